// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counting time in I2C bytes. The bytes that pass on the bus serve as the controller's
 * delays, so we must know the least time that a byte can take.
 *
 * A Raspberry Pi's bus follows the core clock, and has been seen at 1.6 times its set
 * speed. So we assume that any bus may run that fast, but not above 440 kHz: that is a
 * tenth above Fast-mode, and none of these parts is rated for more. (A bus that is set
 * above 400 kHz gets a tenth on top of its setting.) Every message of queued bytes is also
 * timed. If one ends too soon, the assumed time of a byte is lowered for good.
 */

#include "batch.h"

#define CLOCKS_PER_BYTE		9
#define STANDARD_MODE_KHZ	100
#define FAST_MODE_KHZ		400
#define LONG_MESSAGE		32
#define MIN_BYTE_NS		2000	/* faster than High-speed mode: the clock is at fault */

static u32 byte_time(u32 khz)
{
	return CLOCKS_PER_BYTE * 1000000 / khz;
}

/**
 * auxlcd_batch_init() - set up the I2C side of a bus
 * @batch: the bus
 * @ops: access to the target
 * @target: for @ops
 * @hz: the adapter's speed, or 0 if it does not say; then Fast-mode is assumed
 * @max_length: the longest write that the adapter is known to take
 */
void auxlcd_batch_init(struct auxlcd_batch *batch, const struct auxlcd_target_ops *ops,
		       void *target, u32 hz, unsigned int max_length)
{
	u32 khz = hz ? DIV_ROUND_UP(clamp(hz, 1000U, 3400000U), 1000) : FAST_MODE_KHZ;
	u32 generous = khz * 16 / 10, rated = max_t(u32, khz, FAST_MODE_KHZ) * 11 / 10;

	*batch = (struct auxlcd_batch) {
		.ops = ops,
		.target = target,
		.byte_ns = byte_time(min(generous, rated)),
		.usual_ns = byte_time(hz ? khz : STANDARD_MODE_KHZ),
		.tight = generous > rated,
		.prefix = AUXLCD_NO_REGISTER,
		.max_length = min_t(unsigned int, max_length, AUXLCD_MAX_MESSAGE),
	};
}

/*
 * The part needs @byte_ns between two bytes. We normally assume that the bus may run at 1.6
 * times its set speed. If a byte lasts at least @byte_ns at 1.4 times, save that as hoped_ns.
 * Once check_speed() has timed a long message at about the set speed, we assume that every byte
 * lasts that long, and so need no padding.
 */
void auxlcd_batch_hope(struct auxlcd_batch *batch, u32 byte_ns)
{
	if (!batch->tight && byte_ns > batch->byte_ns && byte_ns <= batch->usual_ns / 14 * 10)
		batch->hoped_ns = byte_ns;
}

static void pass_time(struct auxlcd_batch *batch, u64 ns)
{
	unsigned int chip;

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++)
		batch->owed_ns[chip] -= min_t(u64, batch->owed_ns[chip], ns);
}

static void check_speed(struct auxlcd_batch *batch, u64 elapsed, unsigned int bytes)
{
	u32 kept_ns = batch->usual_ns - batch->usual_ns / 16;

	/* Overhead and preemption only add to @elapsed, so a fast bus is sure to show. */
	if (elapsed < (u64)bytes * kept_ns)
		batch->hoped_ns = 0;
	else if (bytes >= LONG_MESSAGE && elapsed < (u64)bytes * (batch->usual_ns / 8 * 9))
		batch->byte_ns = max(batch->byte_ns, batch->hoped_ns);

	if (elapsed >= (u64)bytes * batch->byte_ns || batch->byte_ns <= MIN_BYTE_NS)
		return;

	batch->byte_ns = max_t(u32, (u32)elapsed / bytes * 3 / 4, MIN_BYTE_NS);
	auxlcd_bus_adapt(&batch->bus, -ETIME);
}

/* Send the bytes that are queued. */
void auxlcd_batch_send(struct auxlcd_batch *batch)
{
	unsigned int length = batch->length;
	u64 start;

	batch->length = 0;
	if (!length || batch->bus.error)
		return;

	start = auxlcd_now();
	batch->bus.error = batch->ops->write(batch, batch->message, length);
	batch->idle_since = auxlcd_now();
	if (!batch->bus.error)
		check_speed(batch, batch->idle_since - start, length + 1);

	/* Whatever comes next starts with an address byte. */
	pass_time(batch, batch->byte_ns);
}

static void append(struct auxlcd_batch *batch, u8 byte)
{
	batch->message[batch->length++] = byte;
	pass_time(batch, batch->byte_ns);
}

/* A full message is kept until more comes, so that auxlcd_batch_busy() counts from its end. */
void auxlcd_batch_queue(struct auxlcd_batch *batch, u8 byte)
{
	if (batch->length == batch->max_length)
		auxlcd_batch_send(batch);

	if (!batch->length && batch->prefix != AUXLCD_NO_REGISTER)
		append(batch, batch->prefix);
	append(batch, byte);
}

/*
 * Write one register, in a message of its own. The message does not serve as a delay, so
 * its speed is not checked.
 */
void auxlcd_batch_store(struct auxlcd_batch *batch, u8 reg, u8 value)
{
	const u8 bytes[] = { reg, value };

	auxlcd_batch_send(batch);
	if (!batch->bus.error)
		batch->bus.error = batch->ops->write(batch, bytes, sizeof(bytes));
}

/* @chips are busy from the last byte queued, or from now if there is none. */
void auxlcd_batch_busy(struct auxlcd_batch *batch, u8 chips, u32 busy_ns)
{
	unsigned int chip;

	if (!batch->length)
		batch->idle_since = auxlcd_now();

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++)
		if (chips & BIT(chip))
			batch->owed_ns[chip] = busy_ns;
}

static u32 owed_ns(struct auxlcd_batch *batch, u8 chips)
{
	unsigned int chip;
	u32 ns = 0;

	if (!batch->length) {
		u64 now = auxlcd_now();

		pass_time(batch, now - batch->idle_since);
		batch->idle_since = now;
	}

	for (chip = 0; chip < AUXLCD_MAX_CHIPS; chip++)
		if (chips & BIT(chip))
			ns = max(ns, batch->owed_ns[chip]);

	return ns;
}

/* How many bytes must still pass, the latching one included, before @chips are ready. */
unsigned int auxlcd_batch_bytes_owed(struct auxlcd_batch *batch, u8 chips)
{
	u32 ns = owed_ns(batch, chips);

	return DIV_ROUND_UP(ns, batch->byte_ns);
}

/* End the message, and leave the bus to others until @chips are @lead bytes from ready. */
void auxlcd_batch_sleep(struct auxlcd_batch *batch, u8 chips, unsigned int lead)
{
	u32 ns;

	auxlcd_batch_send(batch);
	ns = owed_ns(batch, chips);
	ns -= min(ns, lead * batch->byte_ns);
	if (!batch->bus.error)
		auxlcd_wait_until(batch->idle_since + ns);
	pass_time(batch, ns);
	batch->idle_since += ns;
}
