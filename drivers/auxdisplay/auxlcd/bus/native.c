// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions for a controller that speaks I2C itself. We never read its busy flag, and it
 * acknowledges even while it is busy, so only the spacing of the bytes keeps it from being
 * overrun. If the controller can store a data byte in the time that the next takes on the
 * bus, data bytes are sent back to back. Otherwise each is spaced out by a control byte, or
 * an I2C message, of its own.
 */

#include "native.h"

#define CONTROL_MORE	BIT(7)	/* Co: one byte follows, and then another control byte */
#define CONTROL_DATA	BIT(6)

static struct auxlcd_native *to_chip(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_native, batch.bus);
}

static void start_pair(struct auxlcd_native *chip, u8 control)
{
	struct auxlcd_batch *batch = &chip->batch;

	/* Once a control byte has had two bytes after it, only a STOP ends its run. */
	if (batch->length != chip->control_at + AUXLCD_NATIVE_MIN_MESSAGE ||
	    batch->length + AUXLCD_NATIVE_MIN_MESSAGE > batch->max_length)
		auxlcd_batch_send(batch);
	else
		batch->message[chip->control_at] |= CONTROL_MORE;

	chip->control_at = batch->length;
	auxlcd_batch_queue(batch, control);
}

static void native_put(struct auxlcd_bus *bus, const struct auxlcd_op *op)
{
	struct auxlcd_native *chip = to_chip(bus);
	struct auxlcd_batch *batch = &chip->batch;
	u8 control = op->flags & AUXLCD_OP_DATA ? CONTROL_DATA : 0;
	unsigned int owed;

	if (bus->error)
		return;

	owed = auxlcd_batch_bytes_owed(batch, op->chips);
	if (owed > AUXLCD_NATIVE_MIN_MESSAGE)
		auxlcd_batch_sleep(batch, op->chips, AUXLCD_NATIVE_MIN_MESSAGE);

	if (control != CONTROL_DATA || owed > 1 || !batch->length ||
	    batch->length == batch->max_length || batch->message[chip->control_at] != control)
		start_pair(chip, control);

	auxlcd_batch_queue(batch, op->value);
	auxlcd_batch_busy(batch, op->chips, op->busy_ns);
}

static void native_flush(struct auxlcd_bus *bus)
{
	auxlcd_batch_send(&to_chip(bus)->batch);
}

/* A control byte alone does nothing, but shows whether the chip is there. */
static bool native_recover(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_batch *batch = &to_chip(bus)->batch;

	auxlcd_batch_queue(batch, 0);
	auxlcd_batch_send(batch);
	auxlcd_batch_busy(batch, BIT(0), busy_ns);

	return false;
}

static const struct auxlcd_bus_ops native_ops = {
	.recover = native_recover,
	.put = native_put,
	.flush = native_flush,
};

/*
 * The caller has run auxlcd_batch_init() on the chip's batch, with a max_length of at least
 * AUXLCD_NATIVE_MIN_MESSAGE.
 */
void auxlcd_native_init(struct auxlcd_native *chip, u32 data_ns)
{
	auxlcd_batch_hope(&chip->batch, data_ns);
	chip->batch.bus = (struct auxlcd_bus) {
		.ops = &native_ops,
		.width = 8,
		.chips = 1,
		.pace_ns = chip->batch.usual_ns,
	};
}
