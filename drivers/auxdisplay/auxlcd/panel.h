/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controllers at the end of a bus, and what we believe they hold.
 *
 * Each function here puts instructions on the bus; the caller flushes it.
 */
#ifndef AUXLCD_PANEL_H
#define AUXLCD_PANEL_H

#include "bus.h"
#include "frame.h"

/* A refresh goes through CGRAM, then DDRAM. */
#define AUXLCD_REFRESH_ALL	(AUXLCD_CGRAM_SIZE + AUXLCD_DDRAM_SIZE)

/**
 * struct auxlcd_panel - the held screen
 * @part: the kind of controller
 * @bus: the way to it
 * @drive: for an ST7032
 * @held: what has been sent
 * @counter: each address counter, as the instruction that would set it; 0 if unknown
 * @control: each display control instruction as last sent; 0 if unknown
 * @unrefreshed: how many addresses the refresh has still to go through
 */
struct auxlcd_panel {
	const struct auxlcd_part *part;
	struct auxlcd_bus *bus;
	struct auxlcd_drive drive;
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

/* setup.c */
void auxlcd_resync(struct auxlcd_panel *panel, const struct auxlcd_frame *want,
		   enum auxlcd_resync kind);
void auxlcd_set_modes(struct auxlcd_panel *panel, const struct auxlcd_frame *want);

/* update.c */
void auxlcd_update(struct auxlcd_panel *panel, const struct auxlcd_frame *want);
void auxlcd_refresh(struct auxlcd_panel *panel, unsigned int budget);

static inline void auxlcd_send(struct auxlcd_panel *panel, u8 chips, u8 value, u8 flags,
			       u32 busy_ns)
{
	struct auxlcd_op op = { value, flags, chips, busy_ns };

	panel->bus->ops->put(panel->bus, &op);
}

/* An ordinary instruction, for every controller. */
static inline void auxlcd_instruct(struct auxlcd_panel *panel, u8 value)
{
	auxlcd_send(panel, auxlcd_all_chips(panel->bus), value, 0, panel->part->instruction_ns);
}

static inline void auxlcd_forget_counters(struct auxlcd_panel *panel)
{
	memset(panel->counter, 0, sizeof(panel->counter));
}

#endif /* AUXLCD_PANEL_H */
