/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780 instruction set, which every part has.
 */
#ifndef AUXLCD_HD44780_H
#define AUXLCD_HD44780_H

#include "../base.h"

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

#define HD_CONTROL_MARKS	(HD_CONTROL_CURSOR | HD_CONTROL_BLINK)

#define AUXLCD_DDRAM_SIZE	128	/* addresses, not all of which exist */
#define AUXLCD_CGRAM_SIZE	64
#define AUXLCD_SLOTS		8

/* Codes 0 to 7 show CGRAM, and 8 to 15 mirror them. Returns the slot as a mask. */
static inline u8 auxlcd_code_slots(u8 code)
{
	return code < 2 * AUXLCD_SLOTS ? BIT(code % AUXLCD_SLOTS) : 0;
}

#endif /* AUXLCD_HD44780_H */
