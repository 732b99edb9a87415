// SPDX-License-Identifier: GPL-2.0-only
/*
 * Samsung KS0078 and KS0073: four lines, through an extension register.
 */

#include "controller.h"

#define KS0078_EXTENSION	BIT(2)	/* RE, in the function set */
#define KS0078_WAKE		0x02
#define KS0078_LINES		0x08
#define KS0078_LINES_FOUR	BIT(0)
#define KS0078_NO_SCROLL	0x10
#define KS0078_ZERO_SCROLL	0x80

static void ks0078_extend(struct auxlcd_controller *ctl)
{
	auxlcd_send_slowed(ctl, auxlcd_function_set(ctl) | KS0078_EXTENSION, 0,
			   ctl->part->instruction_ns);
	auxlcd_instruct(ctl, KS0078_LINES | (ctl->held.lines.count == 4 ? KS0078_LINES_FOUR : 0));
	auxlcd_instruct(ctl, KS0078_NO_SCROLL);
	auxlcd_instruct(ctl, KS0078_ZERO_SCROLL);

	/*
	 * With RE set, this instruction ends power-down. If the chip missed the setting of
	 * RE, the same byte is Return Home, so allow the time of that. Do not poll the busy
	 * flag: normally it is clear almost at once, and the bus would conclude that it is
	 * stuck low.
	 */
	auxlcd_send(ctl, auxlcd_all_chips(ctl->bus), KS0078_WAKE, AUXLCD_OP_TIMED,
		    ctl->part->clear_ns);
}

/* 39 us, 43 us and 1.53 ms at 270 kHz, scaled to 190 kHz */
const struct auxlcd_part auxlcd_ks0078 = {
	.name = "ks0078",
	.instruction_ns = 55500,
	.data_ns = 61200,
	.clear_ns = 2175000,
	.power_on_ns = AUXLCD_POWER_ON_NS,
	.stray_slowdown = 4,			/* low-power mode */
	.four_line_lengths = { 20, 24 },	/* a KS0073's, a KS0078's */
	.columns = 24,
	.rows = 4,
	.rom = AUXLCD_ROM_A00,
	.repair_ms = AUXLCD_REPAIR_MS,
	.extend = ks0078_extend,
};
