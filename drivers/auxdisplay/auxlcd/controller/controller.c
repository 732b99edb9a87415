// SPDX-License-Identifier: GPL-2.0-only
/*
 * Single instructions.
 */

#include "controller.h"

/* The settings get their defaults. The caller sets the bus before the first resync. */
void auxlcd_controller_init(struct auxlcd_controller *ctl, const struct auxlcd_part *part,
			    bool five_volt)
{
	unsigned int i;

	memset(ctl, 0, sizeof(*ctl));
	ctl->part = part;
	ctl->five_volt = five_volt;
	for (i = 0; i < AUXLCD_SETTINGS; i++)
		ctl->settings[i] = auxlcd_setting_default(&part->settings[i], five_volt);
}

/* The arguments are the members of &struct auxlcd_op. */
void auxlcd_send(struct auxlcd_controller *ctl, u8 chips, u8 value, u8 flags, u32 busy_ns)
{
	struct auxlcd_op op = { value, flags, chips, busy_ns };

	ctl->bus->ops->put(ctl->bus, &op);
}

/*
 * Send a byte to every chip while its mode is still unknown, and allow it the time of its
 * slowest mode. A controller in 8-bit mode that is sent a lone nibble reads the unwired D0
 * to D3 as ones, and on some parts that function set selects a slower mode.
 */
void auxlcd_send_slowed(struct auxlcd_controller *ctl, u8 value, u8 flags, u32 busy_ns)
{
	auxlcd_send(ctl, auxlcd_all_chips(ctl->bus), value, flags,
		    busy_ns * (ctl->part->stray_slowdown ?: 1));
}

/* An ordinary instruction, for every chip. */
void auxlcd_instruct(struct auxlcd_controller *ctl, u8 value)
{
	auxlcd_send(ctl, auxlcd_all_chips(ctl->bus), value, 0, ctl->part->instruction_ns);
}

/* The function set instruction for the modes that are recorded in ctl->held */
u8 auxlcd_function_set(const struct auxlcd_controller *ctl)
{
	return HD_FUNCTION | (ctl->bus->width == 8 ? HD_FUNCTION_8BIT : 0) | ctl->held.function;
}

void auxlcd_forget_counters(struct auxlcd_controller *ctl)
{
	memset(ctl->counter, 0, sizeof(ctl->counter));
}
