// SPDX-License-Identifier: GPL-2.0-only
/*
 * WiseChip US2066 and Solomon SSD1311: OLEDs of one to four rows. The bits RE, IS
 * and SD choose among four instruction sets; each hook starts and ends in the first.
 */

#include "controller.h"

/* In the function set */
#define US2066_RE		BIT(1)
#define US2066_IS		BIT(0)	/* with RE, this bit inverts the screen instead */

/* With RE */
#define US2066_SCAN_UPRIGHT	0x06
#define US2066_SCAN_ROTATED	0x05
#define US2066_LINES		0x08
#define US2066_LINES_MORE	BIT(0)	/* NW: three in place of one, or four in place of two */
#define US2066_SHIFT_BY_CELLS	0x1d
#define US2066_SHIFT_ALL_LINES	0x1f	/* with IS too */
#define US2066_REGULATOR	0x71
#define US2066_REGULATOR_ON	0x5c
#define US2066_CHARACTERS	0x72
#define US2066_ROM_C_8_SLOTS	0x08
#define US2066_LEAVE_SD		0x78
#define US2066_ENTER_SD		0x79
#define US2066_NO_SCROLL	0x80

/* With SD; each takes a parameter */
#define US2066_FADE		0x23
#define US2066_BRIGHTNESS	0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASES		0xd9
#define US2066_SEGMENTS		0xda
#define US2066_DESELECT_LEVEL	0xdb
#define US2066_GPIO		0xdc

enum { ROTATED, SEQUENTIAL_SEGMENTS, GPIO_HIGH };

static void select_set(struct auxlcd_controller *ctl, u8 bits)
{
	auxlcd_instruct(ctl, auxlcd_function_set(ctl) | bits);
}

/* With RE the parameter is data; with SD it is an instruction. */
static void set(struct auxlcd_controller *ctl, u8 setting, u8 flags, u8 value)
{
	auxlcd_instruct(ctl, setting);
	auxlcd_send(ctl, BIT(0), value, flags, ctl->part->data_ns);
}

static void us2066_extend(struct auxlcd_controller *ctl)
{
	/* Only a function set with no RE clears IS. */
	select_set(ctl, 0);
	select_set(ctl, US2066_RE);
	auxlcd_instruct(ctl, US2066_LINES | (ctl->held.lines.count > 2 ? US2066_LINES_MORE : 0));
	auxlcd_instruct(ctl, US2066_SHIFT_BY_CELLS);
	auxlcd_instruct(ctl, US2066_NO_SCROLL);

	select_set(ctl, 0);
	select_set(ctl, US2066_IS);
	select_set(ctl, US2066_RE);
	auxlcd_instruct(ctl, US2066_SHIFT_ALL_LINES);
	select_set(ctl, 0);
}

/* The resync's first byte may have been taken as any of these parameters. */
static void us2066_wake(struct auxlcd_controller *ctl)
{
	const u8 *settings = ctl->settings;

	select_set(ctl, US2066_RE);
	set(ctl, US2066_REGULATOR, AUXLCD_OP_DATA, ctl->five_volt ? US2066_REGULATOR_ON : 0);
	auxlcd_instruct(ctl, settings[ROTATED] ? US2066_SCAN_ROTATED : US2066_SCAN_UPRIGHT);

	auxlcd_instruct(ctl, US2066_ENTER_SD);
	set(ctl, US2066_CLOCK, 0, 0x70);
	set(ctl, US2066_PHASES, 0, 0xf1);
	set(ctl, US2066_SEGMENTS, 0, settings[SEQUENTIAL_SEGMENTS] ? 0x00 : 0x10);
	set(ctl, US2066_DESELECT_LEVEL, 0, 0x30);
	set(ctl, US2066_GPIO, 0, settings[GPIO_HIGH] ? 0x03 : 0x00);
	set(ctl, US2066_FADE, 0, 0x00);
	auxlcd_instruct(ctl, US2066_LEAVE_SD);
	select_set(ctl, 0);
}

/* The datasheet wants the display off for this, and a Clear after it. */
static void us2066_choose_rom(struct auxlcd_controller *ctl)
{
	select_set(ctl, US2066_RE);
	set(ctl, US2066_CHARACTERS, AUXLCD_OP_DATA, US2066_ROM_C_8_SLOTS);
	select_set(ctl, 0);
}

static void us2066_set_levels(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
			      u32 settle_ns)
{
	select_set(ctl, US2066_RE);
	auxlcd_instruct(ctl, US2066_ENTER_SD);
	set(ctl, US2066_BRIGHTNESS, 0, want->contrast);
	auxlcd_instruct(ctl, US2066_LEAVE_SD);
	select_set(ctl, 0);
}

/* Neither datasheet gives any time, so the slowest HD44780U's stand in. */
const struct auxlcd_part auxlcd_us2066 = {
	.name = "us2066",
	.instruction_ns = 52700,
	.data_ns = 60600,
	.clear_ns = 2160000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.own_sync = { US2066_LEAVE_SD, .count = 3, .width = 8 },
	.address = 0x3c,
	.has_address_pin = true,
	.readable = true,
	.silence_hint = "a US2066 is at 0x3c or 0x3d, and needs both its SDA pins joined",
	.is_oled = true,
	.has_three_lines = true,
	.four_line_lengths = { 20 },
	.swapped_codes = { 0xf9, 0xfa },	/* ROM C is otherwise the ST7032's */
	.strict = true,
	.five_volt = "wisechip,five-volt",
	.contrast = { "default-contrast", .max = 255, .at_3v3 = 127, .at_5v = 127 },
	.settings = {
		[ROTATED] = { "wisechip,rotated", .max = 1 },
		[SEQUENTIAL_SEGMENTS] = { "wisechip,sequential-segments", .max = 1 },
		[GPIO_HIGH] = { "wisechip,gpio-high", .max = 1 },
	},
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_ST7032,
	.repair_ms = AUXLCD_REPAIR_MS,
	.wake = us2066_wake,
	.set_up_dark = us2066_choose_rom,
	.extend = us2066_extend,
	.set_levels = us2066_set_levels,
};
