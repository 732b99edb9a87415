/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A bus carries instructions to the controllers, and keeps their timing.
 */
#ifndef AUXLCD_BUS_H
#define AUXLCD_BUS_H

#include "color.h"

#define AUXLCD_MAX_CHIPS	2

#define AUXLCD_OP_DATA		BIT(0)	/* RS is high */
#define AUXLCD_OP_NIBBLE	BIT(1)	/* on a 4-bit bus, send only the high half */
#define AUXLCD_OP_TIMED		BIT(2)	/* the busy flag will not tell when this is done */

/**
 * struct auxlcd_op - one byte for the controllers
 * @value: the instruction or data
 * @flags: AUXLCD_OP_* bits
 * @chips: the controllers that get it, as a mask
 * @busy_ns: how long they then take no other
 */
struct auxlcd_op {
	u8 value;
	u8 flags;
	u8 chips;
	u32 busy_ns;
};

struct auxlcd_bus;

/**
 * struct auxlcd_bus_ops - what a bus does
 * @recover: assume nothing about the pins, bring them to rest, and count the
 *	controllers as busy for @busy_ns from then. Returns true if the bus's own
 *	chip was as a loss of power leaves it
 * @put: send a byte once its controllers are ready, or queue it
 * @flush: send what is queued
 * @read: optional; read a byte of the first controller's RAM
 * @release: optional; leave the hardware as other software expects it
 *
 * The first failure goes in &auxlcd_bus.error, and nothing is sent while that is set.
 */
struct auxlcd_bus_ops {
	bool (*recover)(struct auxlcd_bus *bus, u32 busy_ns);
	void (*put)(struct auxlcd_bus *bus, const struct auxlcd_op *op);
	void (*flush)(struct auxlcd_bus *bus);
	u8 (*read)(struct auxlcd_bus *bus, u32 busy_ns);
	void (*release)(struct auxlcd_bus *bus);
};

/**
 * struct auxlcd_bus - the part of a bus that its users see
 * @ops: its methods
 * @width: 4 or 8 data lines
 * @chips: how many controllers it can enable
 * @pace_ns: about how long it takes to carry a byte, if that is worth counting
 * @has_light: it has a backlight pin of its own
 * @has_colors: and a pin for each colour
 * @light: the state wanted of those pins, which the next flush gives them
 * @color: likewise
 * @error: see &struct auxlcd_bus_ops
 * @adapted: see auxlcd_bus_adapt(); for the bus's user to clear
 */
struct auxlcd_bus {
	const struct auxlcd_bus_ops *ops;
	u8 width;
	u8 chips;
	u32 pace_ns;
	bool has_light;
	bool has_colors;
	bool light;
	u32 color;
	int error;
	bool adapted;
};

static inline u8 auxlcd_all_chips(const struct auxlcd_bus *bus)
{
	return BIT(bus->chips) - 1;
}

/*
 * Fail with @error, but note that another attempt is likely to work, as when the bus has
 * corrected its timing. That attempt must begin with a resync, the instructions that bring a
 * controller to a known state. The note is a flag because no errno is free for it: an
 * adapter may return any of them.
 */
static inline void auxlcd_bus_adapt(struct auxlcd_bus *bus, int error)
{
	bus->error = error;
	bus->adapted = true;
}

/* Returns 0, or the first error since the last flush. After an error only a resync is of use. */
static inline int auxlcd_bus_flush(struct auxlcd_bus *bus)
{
	int error;

	bus->ops->flush(bus);
	error = bus->error;
	bus->error = 0;

	return error;
}

/* After this, too, only a resync is of use. */
static inline void auxlcd_bus_release(struct auxlcd_bus *bus)
{
	if (bus->ops->release)
		bus->ops->release(bus);
	bus->error = 0;
}

/*
 * The clock. Each program that is built with this code defines these three; the kernel
 * driver does so in clock.c. No signal shortens a wait.
 */
u64 auxlcd_now(void);
void auxlcd_wait_until(u64 deadline_ns);
void auxlcd_spin(unsigned int ns);

#endif /* AUXLCD_BUS_H */
