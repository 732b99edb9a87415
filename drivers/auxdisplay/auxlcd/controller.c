// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of parts. Times are rounded up from the datasheets.
 */

#include "controller.h"

#define POWER_ON_NS	(40 * NSEC_PER_MSEC)
#define REPAIR_MS	10000

const struct auxlcd_part auxlcd_parts[AUXLCD_PARTS] = {
	/* Mainline's compatible says nothing of the part: allow for an LM016L at 160 kHz. */
	[AUXLCD_HD44780] = {
		.name = "hd44780",
		.instruction_ns = 120000,
		.data_ns = 120000,
		.clear_ns = 4900000,
		.power_on_ns = POWER_ON_NS,
	},
	/* 10, 11.5 and 410 clocks at 190 kHz */
	[AUXLCD_HD44780U] = {
		.name = "hd44780u",
		.instruction_ns = 52700,
		.data_ns = 60600,
		.clear_ns = 2160000,
		.power_on_ns = POWER_ON_NS,
		.repair_ms = REPAIR_MS,
	},
	/* 26.3 us and 1.08 ms at 380 kHz, scaled to 350 kHz */
	[AUXLCD_ST7032] = {
		.name = "st7032",
		.dialect = AUXLCD_SITRONIX,
		.instruction_ns = 28600,
		.data_ns = 28600,
		.clear_ns = 1175000,
		.power_on_ns = POWER_ON_NS,
		.repair_ms = REPAIR_MS,
	},
	/* 39 us, 43 us and 1.53 ms at 270 kHz, scaled to 190 kHz */
	[AUXLCD_KS0078] = {
		.name = "ks0078",
		.dialect = AUXLCD_SAMSUNG,
		.instruction_ns = 55500,
		.data_ns = 61200,
		.clear_ns = 2175000,
		.power_on_ns = POWER_ON_NS,
		.repair_ms = REPAIR_MS,
	},
	/* The sheet does not name the controller, and it may well be the one above. */
	[AUXLCD_HDM24416] = {
		.name = "hdm24416",
		.dialect = AUXLCD_HANTRONIX,
		.instruction_ns = 55500,
		.data_ns = 61200,
		.clear_ns = 2175000,
		.power_on_ns = POWER_ON_NS,
		.repair_ms = REPAIR_MS,
	},
	/* The sheet lists every time but Clear's as 0; the HD44780U's stand in. */
	[AUXLCD_WS0010] = {
		.name = "ws0010",
		.dialect = AUXLCD_WINSTAR,
		.instruction_ns = 52700,
		.data_ns = 60600,
		.clear_ns = 6200000,
		.power_on_ns = 500 * NSEC_PER_MSEC,
		.repair_ms = REPAIR_MS,
	},
};

/* V0 = gain x VDD x (contrast + 36) / 100. The booster is rated for 3.5 V at most. */
const struct auxlcd_drive auxlcd_drive_3v3 = { .booster = true, .ratio = 4, .contrast = 32 };
const struct auxlcd_drive auxlcd_drive_5v = { .ratio = 1, .contrast = 36 };
