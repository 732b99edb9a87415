// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a controller holds besides text and glyphs: its function set, its shift,
 * and the levels of its contrast and icons.
 */

#include "controller.h"

/* Send the function set that is recorded in ctl->held. */
void auxlcd_set_function(struct auxlcd_controller *ctl)
{
	if (ctl->part->extend)
		ctl->part->extend(ctl);
	auxlcd_send_slowed(ctl, auxlcd_function_set(ctl), 0, ctl->part->instruction_ns);
	auxlcd_forget_counters(ctl);
}

/* Takes the shorter way round. */
static void set_shift(struct auxlcd_controller *ctl, u8 shift)
{
	unsigned int length = ctl->held.lines.length;
	unsigned int left = (shift + length - ctl->held.shift) % length;
	unsigned int steps = min(left, length - left);

	if (steps)
		auxlcd_forget_counters(ctl);
	while (steps--)
		auxlcd_instruct(ctl, left <= length / 2 ? HD_SHIFT_LEFT : HD_SHIFT_RIGHT);
	ctl->held.shift = shift;
}

/* The shift cannot be read or set, only counted from a Return Home. */
void auxlcd_restore_shift(struct auxlcd_controller *ctl, u8 shift)
{
	auxlcd_send(ctl, auxlcd_all_chips(ctl->bus), HD_HOME, 0, ctl->part->clear_ns);
	auxlcd_forget_counters(ctl);
	ctl->held.shift = 0;
	set_shift(ctl, shift);
}

/* Send the contrast and icons of a part that has them, and then wait @settle_ns. */
void auxlcd_set_levels(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
		       u32 settle_ns)
{
	if (!ctl->part->set_levels)
		return;

	ctl->part->set_levels(ctl, want, settle_ns);
	auxlcd_forget_counters(ctl);
	ctl->held.contrast = want->contrast;
	memcpy(ctl->held.icons, want->icons, sizeof(want->icons));
}

/* Send those of the modes that differ from what is held. */
void auxlcd_update_modes(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	struct auxlcd_frame *held = &ctl->held;
	bool new_lines = memcmp(&held->lines, &want->lines, sizeof(want->lines));

	if (new_lines || held->function != want->function) {
		held->function = want->function;
		held->lines = want->lines;
		auxlcd_set_function(ctl);
	}

	if (new_lines)
		auxlcd_restore_shift(ctl, want->shift);
	else
		set_shift(ctl, want->shift);

	if (held->contrast != want->contrast ||
	    memcmp(held->icons, want->icons, sizeof(want->icons)))
		auxlcd_set_levels(ctl, want, 0);
}
