/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controller at the end of a bus, and what we believe it holds. The two
 * chips of a 40x4 count as one controller.
 *
 * No function here flushes the bus; the caller does that.
 */
#ifndef AUXLCD_CONTROLLER_H
#define AUXLCD_CONTROLLER_H

#include "../bus/bus.h"
#include "frame.h"

/* A refresh goes through CGRAM, then DDRAM. */
#define AUXLCD_REFRESH_ALL	(AUXLCD_CGRAM_SIZE + AUXLCD_DDRAM_SIZE)

/**
 * struct auxlcd_controller - a controller, and our record of what it holds
 * @part: its kind
 * @bus: the way to it
 * @five_volt: its supply is 5 V and not 3.3 V, for a part that needs to know
 * @settings: the values of the part's settings
 * @keeps_text: its RAM has text that we do not know, which neither AUXLCD_COLD nor a
 *	refresh may erase
 * @kept_slots: a mask of the glyph slots whose dots we do not know, which a refresh
 *	must not overwrite
 * @held: what has been sent
 * @counter: each address counter, as the instruction that would set it; 0 if unknown
 * @control: each display control instruction as last sent; 0 if unknown
 * @unrefreshed: how many addresses the refresh has still to go through
 */
struct auxlcd_controller {
	const struct auxlcd_part *part;
	struct auxlcd_bus *bus;
	bool five_volt;
	u8 settings[AUXLCD_SETTINGS];
	bool keeps_text;
	u8 kept_slots;
	struct auxlcd_frame held;
	u8 counter[AUXLCD_MAX_CHIPS];
	u8 control[AUXLCD_MAX_CHIPS];
	unsigned int unrefreshed;
};

enum auxlcd_resync {
	AUXLCD_WARM,	/* the display is probably well: disturb it as little as can be */
	AUXLCD_COLD,	/* the same, but it may just have got power: wait for it */
	AUXLCD_FIRST,	/* cold, and what it shows is not ours: start from a clear */
};

/* Each of these files calls only those that follow it. */

/* resync.c */
void auxlcd_resync(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
		   enum auxlcd_resync kind);

/* clear.c */
void auxlcd_clear_if_faster(struct auxlcd_controller *ctl, const struct auxlcd_frame *want);

/* update.c */
void auxlcd_update(struct auxlcd_controller *ctl, const struct auxlcd_frame *want);
void auxlcd_refresh(struct auxlcd_controller *ctl, unsigned int budget);

/* modes.c */
void auxlcd_set_function(struct auxlcd_controller *ctl);
void auxlcd_restore_shift(struct auxlcd_controller *ctl, u8 shift);
void auxlcd_set_levels(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
		       u32 settle_ns);
void auxlcd_update_modes(struct auxlcd_controller *ctl, const struct auxlcd_frame *want);

/* controller.c, on which the parts' hooks build too */
void auxlcd_controller_init(struct auxlcd_controller *ctl, const struct auxlcd_part *part,
			    bool five_volt);
void auxlcd_send(struct auxlcd_controller *ctl, u8 chips, u8 value, u8 flags, u32 busy_ns);
void auxlcd_send_slowed(struct auxlcd_controller *ctl, u8 value, u8 flags, u32 busy_ns);
void auxlcd_instruct(struct auxlcd_controller *ctl, u8 value);
u8 auxlcd_function_set(const struct auxlcd_controller *ctl);
void auxlcd_forget_counters(struct auxlcd_controller *ctl);

#endif /* AUXLCD_CONTROLLER_H */
