// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of parts, and those of them that have no instructions of their own.
 */

#include "part.h"

const struct auxlcd_part *const auxlcd_parts[] = {
#define AUXLCD_PART(name, ...) (&auxlcd_##name),
#include "part-list.h"
	NULL
};

/* Mainline's compatible says nothing of the part: allow for an LM016L at 160 kHz. */
const struct auxlcd_part auxlcd_hd44780 = {
	.name = "hd44780",
	.instruction_ns = 120000,
	.data_ns = 120000,
	.clear_ns = 4900000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.large_font = AUXLCD_TALL_FONT,
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_A00,
};

/* 10, 11.5 and 410 clocks at 190 kHz */
const struct auxlcd_part auxlcd_hd44780u = {
	.name = "hd44780u",
	.instruction_ns = 52700,
	.data_ns = 60600,
	.clear_ns = 2160000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.large_font = AUXLCD_TALL_FONT,
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_A00,
	.repair_ms = AUXLCD_REPAIR_MS,
};

/* The sheet does not name the controller, which may well be a KS0078: allow for one. */
const struct auxlcd_part auxlcd_hdm24416 = {
	.name = "hdm24416",
	.instruction_ns = 55500,
	.data_ns = 61200,
	.clear_ns = 2175000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.stray_slowdown = 4,
	.four_line_lengths = { 24 },
	.four_line_bits = BIT(0),
	.columns = 24,
	.rows = 4,
	.rom = AUXLCD_ROM_A00,
	.repair_ms = AUXLCD_REPAIR_MS,
};

/* From DFRobot's sheet for a module: 39 us, 43 us and 1.53 ms at 270 kHz, scaled to 190 kHz */
const struct auxlcd_part auxlcd_aip31068 = {
	.name = "aip31068",
	.instruction_ns = 55500,
	.data_ns = 61200,
	.clear_ns = 2175000,
	.power_on_ns = 50 * NSEC_PER_MSEC,
	.address = 0x3e,
	.silence_hint = "an AiP31068 is at 0x3e; if it was read, switch its power off and on",
	.has_light_chip = true,
	.large_font = AUXLCD_TALL_FONT,
	.strict = true,
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_A00,
	.repair_ms = AUXLCD_REPAIR_MS,
};
