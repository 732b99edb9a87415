/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The controller's own 4-bit or 8-bit bus, over pins that are set one call at a time.
 */
#ifndef AUXLCD_PARALLEL_H
#define AUXLCD_PARALLEL_H

#include "bus.h"

/* Pins 0 to 7 are D0 to D7, of which a 4-bit bus has the upper half. */
enum auxlcd_pin {
	AUXLCD_PIN_RS = 8,
	AUXLCD_PIN_RW,
	AUXLCD_PIN_E1,
	AUXLCD_PIN_E2,
	AUXLCD_PINS
};

struct auxlcd_parallel;

/**
 * struct auxlcd_pin_ops - access to the pins; masks and levels are BIT(pin)
 * @set: drive the outputs in @mask, in any order
 * @output: make the pins in @mask outputs at these levels; slower than @set,
 *	but sure to report a failure
 * @input: make the data pins in @mask inputs
 * @get: read the data pins
 * @stuck: optional; told when the busy flag has been given up
 *
 * The first four return a negative errno on failure.
 */
struct auxlcd_pin_ops {
	int (*set)(struct auxlcd_parallel *port, u16 mask, u16 levels);
	int (*output)(struct auxlcd_parallel *port, u16 mask, u16 levels);
	int (*input)(struct auxlcd_parallel *port, u16 mask);
	int (*get)(struct auxlcd_parallel *port);
	void (*stuck)(struct auxlcd_parallel *port);
};

/**
 * struct auxlcd_strobe - the last byte that a controller was given
 * @before: a time no later than its latching edge
 * @after: a time no earlier
 * @op: the byte
 */
struct auxlcd_strobe {
	u64 before;
	u64 after;
	struct auxlcd_op op;
};

/**
 * struct auxlcd_parallel - a parallel bus
 * @bus: what its users see
 * @pins: how to reach the pins
 * @wired: the pins that exist
 * @slow: setting a pin takes about as long as an instruction, as on an expander
 * @polls: read the busy flag in place of waiting; cleared if the flag is stuck
 * @strikes: how many polls in a row have found it stuck
 * @aim_ns: how long after a strobe the flag is likely to be clear
 * @levels: what the pins were last set to
 * @unconfirmed: some have been set since the last flush
 * @last: for each controller
 */
struct auxlcd_parallel {
	struct auxlcd_bus bus;
	const struct auxlcd_pin_ops *pins;
	u16 wired;
	bool slow;
	bool polls;
	u8 strikes;
	u32 aim_ns;
	u16 levels;
	bool unconfirmed;
	struct auxlcd_strobe last[AUXLCD_MAX_CHIPS];
};

void auxlcd_parallel_init(struct auxlcd_parallel *port, const struct auxlcd_pin_ops *pins,
			  u16 wired, bool may_read);
void auxlcd_parallel_set_slow(struct auxlcd_parallel *port);

#endif /* AUXLCD_PARALLEL_H */
