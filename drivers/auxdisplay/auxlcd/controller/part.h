/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A part is a kind of controller. All that sets one apart from an HD44780 is in
 * its struct auxlcd_part: no other file asks who made it.
 */
#ifndef AUXLCD_PART_H
#define AUXLCD_PART_H

#include "../charset/charset.h"
#include "hd44780.h"

#define AUXLCD_POWER_ON_NS	(40 * NSEC_PER_MSEC)	/* the HD44780U's, at 2.7 V */
#define AUXLCD_REPAIR_MS	10000
#define AUXLCD_SETTINGS		3
#define AUXLCD_ICONS		16
#define AUXLCD_ICON_MASK	0x1f

struct auxlcd_controller;
struct auxlcd_frame;

/* What HD_FUNCTION_LARGE does */
enum auxlcd_large_font {
	AUXLCD_NO_LARGE_FONT,	/* the bit means something else */
	AUXLCD_TALL_FONT,	/* 5x10 dots, in one-line mode */
	AUXLCD_DOUBLE_HEIGHT,	/* one line of 40 cells over both rows */
};

/**
 * struct auxlcd_setting - something that depends on the glass around a part
 * @property: the firmware property that gives it; NULL if there is no such setting
 * @max: its highest value; 1 for a flag
 * @at_3v3: its default
 * @at_5v: its default on a 5 V supply
 */
struct auxlcd_setting {
	const char *property;
	u8 max;
	u8 at_3v3;
	u8 at_5v;
};

/**
 * struct auxlcd_part - a controller. Times are for its slowest oscillator, rounded up
 * @name: its compatible string, less the vendor
 * @instruction_ns: how long an ordinary instruction runs
 * @data_ns: the same for a RAM access, the address update included
 * @clear_ns: the same for Clear and Return Home
 * @power_on_ns: how long it is deaf after power comes
 * @settle_ns: how long the voltage that it makes for the glass takes to rise
 * @stray_slowdown: how many times slower it is in a mode that a lone nibble selects
 * @own_sync: for a part that the usual three function sets do not resynchronise. It has a
 *	value, a count and a width: on a bus of that width, the value is sent count times instead
 * @address: its usual address if it speaks I2C itself; 0 if it has a parallel bus
 * @has_address_pin: it can be at the next address too
 * @readable: a read on I2C does it no harm
 * @silence_hint: for a part on I2C, what to tell a user when it does not answer
 * @is_oled: it drives an OLED, which has no backlight, and whose dots wear while they
 *	are lit
 * @has_icons: it has AUXLCD_ICONS bytes of icon RAM
 * @has_light_chip: its boards may have one of those in light.h
 * @has_three_lines: it also has a three-line mode. That has the first three lines of
 *	four-line mode, and is selected with HD_FUNCTION_2LINES clear
 * @large_font: what HD_FUNCTION_LARGE does on it
 * @four_line_lengths: how long its lines can be in four-line mode, shortest first; or none
 * @four_line_bits: function set bits that select that mode
 * @rom_bits: function set bits that select each ROM
 * @swapped_codes: two codes that its own ROM has the other way round from the table for @rom
 * @strict: a firmware property that does not apply to it is an error. False for the
 *	parts whose existing device trees may have such properties
 * @five_volt: the property that tells of a 5 V supply, if it needs to know
 * @contrast: its own contrast control, if it has one
 * @settings: for its hooks
 * @columns: the usual size of its glass
 * @rows: likewise
 * @rom: its usual ROM
 * @repair_ms: the default period of the repair
 * @wake: in a resync, send what it needs after the function set
 * @set_up_dark: send the settings that it accepts only with the display off and a
 *	Clear to follow. A resync does this only if the part may have lost power
 * @extend: before the function set of auxlcd_set_function(), send any further instructions
 *	that the line mode in the controller's held frame needs
 * @set_levels: send @want's contrast and icons, wait @settle_ns for the voltage,
 *	and return to the plain instruction set. The address counter may move.
 *
 * The hooks are optional.
 */
struct auxlcd_part {
	const char *name;

	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 power_on_ns;
	u32 settle_ns;
	u8 stray_slowdown;
	struct {
		u8 value;
		u8 count;
		u8 width;
	} own_sync;

	u8 address;
	bool has_address_pin;
	bool readable;
	const char *silence_hint;
	bool is_oled;
	bool has_icons;
	bool has_light_chip;
	bool has_three_lines;
	enum auxlcd_large_font large_font;
	u8 four_line_lengths[2];
	u8 four_line_bits;
	u8 rom_bits[AUXLCD_CHARSETS];
	u8 swapped_codes[2];

	bool strict;
	const char *five_volt;
	struct auxlcd_setting contrast;
	struct auxlcd_setting settings[AUXLCD_SETTINGS];

	u8 columns;
	u8 rows;
	enum auxlcd_charset rom;
	u32 repair_ms;

	void (*wake)(struct auxlcd_controller *ctl);
	void (*set_up_dark)(struct auxlcd_controller *ctl);
	void (*extend)(struct auxlcd_controller *ctl);
	void (*set_levels)(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
			   u32 settle_ns);
};

/* Each part, and a list of them that ends with NULL */
extern const struct auxlcd_part
#define AUXLCD_PART(name, ...) (auxlcd_##name),
#include "part-list.h"
	*const auxlcd_parts[];

static inline bool auxlcd_has_four_lines(const struct auxlcd_part *part)
{
	return part->four_line_lengths[0];
}

static inline u8 auxlcd_setting_default(const struct auxlcd_setting *setting, bool five_volt)
{
	return five_volt ? setting->at_5v : setting->at_3v3;
}

#endif /* AUXLCD_PART_H */
