// SPDX-License-Identifier: GPL-2.0-only
/*
 * Winstar WS0010: an OLED with a graphics mode and several font tables.
 */

#include "controller.h"

#define WS0010_TEXT_POWER_ON	0x17
#define WS0010_RUSSIAN_FONT	0x02	/* in the function set */

static void ws0010_wake(struct auxlcd_controller *ctl)
{
	auxlcd_instruct(ctl, WS0010_TEXT_POWER_ON);
}

/* The sheet lists every time but Clear's as 0; the HD44780U's stand in. */
const struct auxlcd_part auxlcd_ws0010 = {
	.name = "ws0010",
	.instruction_ns = 52700,
	.data_ns = 60600,
	.clear_ns = 6200000,
	.power_on_ns = 500 * NSEC_PER_MSEC,
	.own_sync = { 0x00, .count = 5, .width = 4 },
	.is_oled = true,
	.large_font = AUXLCD_TALL_FONT,
	.rom_bits[AUXLCD_ROM_CYRILLIC] = WS0010_RUSSIAN_FONT,
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_A00,
	.repair_ms = AUXLCD_REPAIR_MS,
	.wake = ws0010_wake,
};
