/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780 instruction set, and the parts that implement it.
 */
#ifndef AUXLCD_CONTROLLER_H
#define AUXLCD_CONTROLLER_H

#include "base.h"

#define HD_CLEAR		0x01
#define HD_HOME			0x02
#define HD_ENTRY_INCREMENT	0x06
#define HD_CONTROL		0x08
#define HD_CONTROL_DISPLAY	BIT(2)
#define HD_CONTROL_CURSOR	BIT(1)
#define HD_CONTROL_BLINK	BIT(0)
#define HD_SHIFT_LEFT		0x18
#define HD_SHIFT_RIGHT		0x1c
#define HD_FUNCTION		0x20
#define HD_FUNCTION_8BIT	BIT(4)
#define HD_FUNCTION_2LINES	BIT(3)
#define HD_FUNCTION_LARGE	BIT(2)
#define HD_CGRAM		0x40
#define HD_DDRAM		0x80
#define HD_STATUS_BUSY		BIT(7)

#define HD_CONTROL_MARKS	(HD_CONTROL_CURSOR | HD_CONTROL_BLINK)

#define AUXLCD_MAX_CHIPS	2
#define AUXLCD_DDRAM_SIZE	128	/* addresses, not all of which exist */
#define AUXLCD_CGRAM_SIZE	64
#define AUXLCD_SLOTS		8
#define AUXLCD_ICONS		16
#define AUXLCD_ICON_MASK	0x1f

#define ST7032_MAX_CONTRAST	63
#define ST7032_MAX_RATIO	7

/* The ways in which parts depart from the HD44780; each has at most one. */
enum auxlcd_dialect {
	AUXLCD_HITACHI,
	AUXLCD_SITRONIX,	/* a second instruction table; double height for large */
	AUXLCD_SAMSUNG,		/* four lines through an extension register */
	AUXLCD_HANTRONIX,	/* four lines through bit 0 of the function set */
	AUXLCD_WINSTAR,		/* an OLED with its own resync and font tables */
};

/**
 * struct auxlcd_part - a controller, at its slowest oscillator
 * @name: its compatible string, less the vendor
 * @dialect: how its instructions differ
 * @instruction_ns: how long an ordinary instruction runs
 * @data_ns: the same for a RAM access, the address update included
 * @clear_ns: the same for Clear and Return Home
 * @power_on_ns: how long it is deaf after power comes
 * @repair_ms: the default period of the self-repair
 */
struct auxlcd_part {
	const char *name;
	enum auxlcd_dialect dialect;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 power_on_ns;
	u32 repair_ms;
};

enum auxlcd_part_id {
	AUXLCD_HD44780,
	AUXLCD_HD44780U,
	AUXLCD_ST7032,
	AUXLCD_KS0078,
	AUXLCD_HDM24416,
	AUXLCD_WS0010,
	AUXLCD_PARTS
};

extern const struct auxlcd_part auxlcd_parts[AUXLCD_PARTS];

/**
 * struct auxlcd_drive - how an ST7032 makes the voltage for its glass
 * @booster: double the supply
 * @quarter_bias: 1/4 bias in place of 1/5
 * @ratio: the follower's gain step
 * @contrast: the contrast that then gives about 4.5 V
 */
struct auxlcd_drive {
	bool booster;
	bool quarter_bias;
	u8 ratio;
	u8 contrast;
};

extern const struct auxlcd_drive auxlcd_drive_3v3, auxlcd_drive_5v;

/* These parts use bit 2 of the function set for something other than the font. */
static inline bool auxlcd_has_four_lines(const struct auxlcd_part *part)
{
	return part->dialect == AUXLCD_SAMSUNG || part->dialect == AUXLCD_HANTRONIX;
}

#endif /* AUXLCD_CONTROLLER_H */
