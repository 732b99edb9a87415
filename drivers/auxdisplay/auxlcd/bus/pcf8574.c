// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions as port bytes. The port follows every byte of a message, so a
 * nibble is two bytes: one sets the data and raises E, the other lowers E.
 */

#include "pcf8574.h"

#define STROBE_BYTES	2
#define MAX_PADDING	12	/* a longer wait is slept, which leaves the bus free */
#define POWER_ON_PORT	0xff

static struct auxlcd_pcf8574 *to_pack(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_pcf8574, batch.bus);
}

static u8 enables(const struct auxlcd_pin_map *map, u8 chips)
{
	return (chips & BIT(0) ? map->enable[0] : 0) | (chips & BIT(1) ? map->enable[1] : 0);
}

static u8 data_bits(const struct auxlcd_pin_map *map, u8 nibble)
{
	unsigned int i;
	u8 bits = 0;

	for (i = 0; i < ARRAY_SIZE(map->data); i++)
		if (nibble & BIT(i))
			bits |= map->data[i];

	return bits;
}

static u8 with_light(const struct auxlcd_pcf8574 *pack, u8 port)
{
	if (pack->batch.bus.light != pack->map.light_active_low)
		return port | pack->map.light;

	return port & ~pack->map.light;
}

static void set_port(struct auxlcd_pcf8574 *pack, u8 port)
{
	pack->port = with_light(pack, port);
	auxlcd_batch_queue(&pack->batch, pack->port);
}

static void strobe(struct auxlcd_pcf8574 *pack, u8 port, u8 enable)
{
	set_port(pack, port | enable);
	set_port(pack, port);
}

static void pcf8574_put(struct auxlcd_bus *bus, const struct auxlcd_op *op)
{
	struct auxlcd_pcf8574 *pack = to_pack(bus);
	const struct auxlcd_pin_map *map = &pack->map;
	u8 rs = op->flags & AUXLCD_OP_DATA ? map->rs : 0;
	u8 enable = enables(map, op->chips);

	if (bus->error)
		return;

	if (auxlcd_batch_bytes_owed(&pack->batch, op->chips) > MAX_PADDING + STROBE_BYTES)
		auxlcd_batch_sleep(&pack->batch, op->chips);

	/* RS must be steady before E rises, so it takes a byte of its own. */
	if ((pack->port & map->rs) != rs)
		set_port(pack, pack->port ^ map->rs);
	while (auxlcd_batch_bytes_owed(&pack->batch, op->chips) > STROBE_BYTES)
		set_port(pack, pack->port);

	strobe(pack, rs | data_bits(map, op->value >> 4), enable);
	if (!(op->flags & AUXLCD_OP_NIBBLE))
		strobe(pack, rs | data_bits(map, op->value), enable);
	auxlcd_batch_busy(&pack->batch, op->chips, op->busy_ns);
}

static void pcf8574_flush(struct auxlcd_bus *bus)
{
	struct auxlcd_pcf8574 *pack = to_pack(bus);

	if (with_light(pack, pack->port) != pack->port)
		set_port(pack, pack->port);
	auxlcd_batch_send(&pack->batch);
}

/*
 * At power-on every bit is high, which is the middle of a read; a message that
 * was cut short can leave E high too. Then E must fall before anything else
 * changes. While the display is being read, the data bits show what it drives.
 */
static void come_to_rest(struct auxlcd_pcf8574 *pack)
{
	struct auxlcd_batch *batch = &pack->batch;
	u8 enable = enables(&pack->map, auxlcd_all_chips(&batch->bus));
	u8 data = data_bits(&pack->map, 0x0f);
	int pins = batch->ops->read(batch);

	if (pins == -EOPNOTSUPP)
		pins = pack->port;
	if (pins < 0) {
		batch->bus.error = pins;
		return;
	}

	if ((pins | data | pack->map.light) == POWER_ON_PORT)
		pins = POWER_ON_PORT;
	if (pins & enable)
		set_port(pack, pins & ~enable);
	set_port(pack, 0);
	auxlcd_batch_send(batch);
}

static void pcf8574_recover(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_pcf8574 *pack = to_pack(bus);
	struct auxlcd_batch *batch = &pack->batch;
	unsigned int i;

	come_to_rest(pack);

	/* Learn the real speed from a message that does nothing. */
	for (i = 0; batch->tight && i < batch->max_length; i++)
		set_port(pack, 0);
	auxlcd_batch_send(batch);
	if (bus->error == -EAGAIN)
		bus->error = 0;

	auxlcd_batch_busy(batch, auxlcd_all_chips(bus), busy_ns);
}

static const struct auxlcd_bus_ops pcf8574_ops = {
	.recover = pcf8574_recover,
	.put = pcf8574_put,
	.flush = pcf8574_flush,
};

/* The batch has had auxlcd_batch_init(). */
void auxlcd_pcf8574_init(struct auxlcd_pcf8574 *pack, const struct auxlcd_pin_map *map)
{
	pack->map = *map;
	pack->port = POWER_ON_PORT;
	pack->batch.bus = (struct auxlcd_bus) {
		.ops = &pcf8574_ops,
		.width = 4,
		.chips = map->enable[1] ? 2 : 1,
		.pace_ns = 2 * STROBE_BYTES * pack->batch.usual_ns,
		.has_light = map->light,
		.light = true,
	};
}
