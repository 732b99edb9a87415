// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions as ST7032 messages. The chip cannot be read, and acknowledges
 * even while it is busy, so only the spacing of the bytes keeps it from being
 * overrun. Bytes are streamed where one lasts long enough, and otherwise each
 * gets a control byte, or a message, of its own.
 */

#include "st7032.h"

#define CONTROL_MORE	BIT(7)	/* Co: one byte follows, and then another control byte */
#define CONTROL_DATA	BIT(6)

static struct auxlcd_st7032 *to_chip(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_st7032, wire.bus);
}

static void start_pair(struct auxlcd_st7032 *chip, u8 control)
{
	struct auxlcd_wire *wire = &chip->wire;

	/* Once a control byte has had two bytes after it, only a STOP ends its run. */
	if (wire->length != chip->control_at + AUXLCD_ST7032_MIN_MESSAGE ||
	    wire->length + AUXLCD_ST7032_MIN_MESSAGE > wire->max_length)
		auxlcd_wire_send(wire);
	else
		wire->message[chip->control_at] |= CONTROL_MORE;

	chip->control_at = wire->length;
	auxlcd_wire_queue(wire, control);
}

static void st7032_put(struct auxlcd_bus *bus, const struct auxlcd_op *op)
{
	struct auxlcd_st7032 *chip = to_chip(bus);
	struct auxlcd_wire *wire = &chip->wire;
	u8 control = op->flags & AUXLCD_OP_DATA ? CONTROL_DATA : 0;
	unsigned int owed;

	if (bus->error)
		return;

	owed = auxlcd_wire_bytes_owed(wire, op->chips);
	if (owed > AUXLCD_ST7032_MIN_MESSAGE)
		auxlcd_wire_sleep(wire, op->chips);

	if (control != CONTROL_DATA || owed > 1 || !wire->length ||
	    wire->length == wire->max_length || wire->message[chip->control_at] != control)
		start_pair(chip, control);

	auxlcd_wire_queue(wire, op->value);
	auxlcd_wire_busy(wire, op->chips, op->busy_ns);
}

static void st7032_flush(struct auxlcd_bus *bus)
{
	auxlcd_wire_send(&to_chip(bus)->wire);
}

/* A control byte alone does nothing, but shows whether the chip is there. */
static void st7032_recover(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_wire *wire = &to_chip(bus)->wire;

	auxlcd_wire_queue(wire, 0);
	auxlcd_wire_send(wire);
	auxlcd_wire_busy(wire, BIT(0), busy_ns);
}

static const struct auxlcd_bus_ops st7032_ops = {
	.recover = st7032_recover,
	.put = st7032_put,
	.flush = st7032_flush,
};

/* Make an ST7032 of a wire that has had auxlcd_wire_init(), and takes two bytes or more. */
void auxlcd_st7032_init(struct auxlcd_st7032 *chip)
{
	chip->wire.bus = (struct auxlcd_bus) { .ops = &st7032_ops, .width = 8, .chips = 1 };
}
