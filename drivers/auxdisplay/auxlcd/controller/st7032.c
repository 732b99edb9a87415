// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sitronix ST7032: a second instruction table, for icons and for the voltage
 * that drives the glass.
 */

#include "controller.h"

#define ST7032_TABLE_1		BIT(0)	/* IS, in the function set */
#define ST7032_OSCILLATOR	0x14
#define ST7032_QUARTER_BIAS	BIT(3)
#define ST7032_ICON_ADDRESS	0x40
#define ST7032_POWER		0x50
#define ST7032_POWER_ICONS	BIT(3)
#define ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_FOLLOWER_ON	0x68
#define ST7032_CONTRAST_LOW	0x70

enum { QUARTER_BIAS, FOLLOWER_RATIO };

static void st7032_set_levels(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
			      u32 settle_ns)
{
	u8 bias = ctl->settings[QUARTER_BIAS] ? ST7032_QUARTER_BIAS : 0;
	u8 power = ST7032_POWER | want->contrast >> 4;
	unsigned int i;

	/* The booster is rated for 3.5 V at most. */
	if (!ctl->five_volt)
		power |= ST7032_POWER_BOOSTER;

	auxlcd_instruct(ctl, auxlcd_function_set(ctl) | ST7032_TABLE_1);
	auxlcd_instruct(ctl, ST7032_OSCILLATOR | bias);

	auxlcd_instruct(ctl, ST7032_ICON_ADDRESS);
	for (i = 0; i < AUXLCD_ICONS; i++) {
		auxlcd_send(ctl, BIT(0), want->icons[i], AUXLCD_OP_DATA, ctl->part->data_ns);
		if (want->icons[i])
			power |= ST7032_POWER_ICONS;
	}

	auxlcd_instruct(ctl, ST7032_CONTRAST_LOW | (want->contrast & 0x0f));
	auxlcd_instruct(ctl, power);
	auxlcd_send(ctl, BIT(0), ST7032_FOLLOWER_ON | ctl->settings[FOLLOWER_RATIO], 0,
		    max(settle_ns, ctl->part->instruction_ns));
	auxlcd_instruct(ctl, auxlcd_function_set(ctl));
}

/*
 * 26.3 us and 1.08 ms at 380 kHz, scaled to 350 kHz.
 * V0 = gain x VDD x (contrast + 36) / 100, which the defaults make about 4.5 V.
 */
const struct auxlcd_part auxlcd_st7032 = {
	.name = "st7032",
	.instruction_ns = 28600,
	.data_ns = 28600,
	.clear_ns = 1175000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.settle_ns = 200 * NSEC_PER_MSEC,
	.address = 0x3e,
	.silence_hint = "an ST7032 is at 0x3e, and often too weak for a Pi's 1.8 kOhm pull-ups",
	.has_icons = true,
	.large_font = AUXLCD_DOUBLE_HEIGHT,
	.five_volt = "sitronix,five-volt",
	.contrast = { "default-contrast", .max = 63, .at_3v3 = 32, .at_5v = 36 },
	.settings = {
		[QUARTER_BIAS] = { "sitronix,quarter-bias", .max = 1 },
		[FOLLOWER_RATIO] = { "sitronix,follower-ratio", .max = 7, .at_3v3 = 4, .at_5v = 1 },
	},
	.columns = 16,
	.rows = 2,
	.rom = AUXLCD_ROM_ST7032,
	.repair_ms = AUXLCD_REPAIR_MS,
	.set_levels = st7032_set_levels,
};
