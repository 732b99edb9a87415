// SPDX-License-Identifier: GPL-2.0-only
/*
 * Instructions as port bytes. The port follows every byte of a message, so a
 * nibble is two bytes: one sets the data and raises E, the other lowers E.
 */

#include "backpack.h"

#define STROBE_BYTES	2
#define MAX_PADDING	12	/* a longer wait is slept, which leaves the bus free */

static struct auxlcd_backpack *to_pack(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_backpack, batch.bus);
}

static u16 bits_of(const u16 *masks, unsigned int count, u8 chosen)
{
	unsigned int i;
	u16 bits = 0;

	for (i = 0; i < count; i++)
		if (chosen & BIT(i))
			bits |= masks[i];

	return bits;
}

/* The levels at rest: the lights as they are wanted, and all else low. */
static u16 idle_levels(const struct auxlcd_backpack *pack)
{
	const struct auxlcd_bus *bus = &pack->batch.bus;
	const struct auxlcd_pin_map *map = &pack->map;
	u16 on = bus->light ? map->light : 0;

	if (bus->light && bus->has_colors)
		on |= bits_of(map->colors, AUXLCD_CHANNELS, auxlcd_nearest_channels(bus->color));

	return map->light_active_low ? on ^ pack->lights : on;
}

/* Queue a byte that gives the display's port these @levels, with the lights as they are. */
void auxlcd_backpack_queue(struct auxlcd_backpack *pack, u16 levels)
{
	u16 signals = pack->port & ~pack->lights;

	pack->levels = (pack->levels & ~signals) | (levels & signals);
	auxlcd_batch_queue(&pack->batch, auxlcd_port_byte(pack->port, pack->levels));
}

/* Returns whether a light on the display's port has changed; the next byte carries that. */
static bool update_lights(struct auxlcd_backpack *pack)
{
	u16 changes = (pack->levels ^ idle_levels(pack)) & pack->lights;

	pack->levels ^= changes;
	if (changes & ~pack->port)
		pack->expander->set_other_port(pack, auxlcd_port_byte(~pack->port, pack->levels));

	return changes & pack->port;
}

static void strobe(struct auxlcd_backpack *pack, u16 rs, u8 nibble, u16 enable)
{
	u16 levels = rs | bits_of(pack->map.data, ARRAY_SIZE(pack->map.data), nibble);

	auxlcd_backpack_queue(pack, levels | enable);
	auxlcd_backpack_queue(pack, levels);
}

static void backpack_put(struct auxlcd_bus *bus, const struct auxlcd_op *op)
{
	struct auxlcd_backpack *pack = to_pack(bus);
	const struct auxlcd_pin_map *map = &pack->map;
	u16 enable = bits_of(map->enable, AUXLCD_MAX_CHIPS, op->chips);
	u16 rs = op->flags & AUXLCD_OP_DATA ? map->rs : 0;

	if (bus->error)
		return;

	if (!pack->batch.length)
		update_lights(pack);
	if (auxlcd_batch_bytes_owed(&pack->batch, op->chips) > MAX_PADDING + STROBE_BYTES)
		auxlcd_batch_sleep(&pack->batch, op->chips, 0);

	/* RS must be steady before E rises, so it takes a byte of its own. */
	if ((pack->levels & map->rs) != rs)
		auxlcd_backpack_queue(pack, pack->levels ^ map->rs);
	while (auxlcd_batch_bytes_owed(&pack->batch, op->chips) > STROBE_BYTES)
		auxlcd_backpack_queue(pack, pack->levels);

	strobe(pack, rs, op->value >> 4, enable);
	if (!(op->flags & AUXLCD_OP_NIBBLE))
		strobe(pack, rs, op->value, enable);
	auxlcd_batch_busy(&pack->batch, op->chips, op->busy_ns);
}

static void backpack_flush(struct auxlcd_bus *bus)
{
	struct auxlcd_backpack *pack = to_pack(bus);

	if (update_lights(pack))
		auxlcd_backpack_queue(pack, pack->levels);
	auxlcd_batch_send(&pack->batch);
}

static bool backpack_recover(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_backpack *pack = to_pack(bus);
	struct auxlcd_batch *batch = &pack->batch;
	u32 byte_ns = batch->byte_ns;
	bool was_reset;

	pack->levels = (pack->levels & ~pack->lights) | idle_levels(pack);
	WRITE_ONCE(pack->set_up_edges, pack->set_up_edges + 1);
	was_reset = pack->expander->come_to_rest(pack);
	WRITE_ONCE(pack->set_up_edges, pack->set_up_edges + 1);

	/* Learn the real speed from a message that does nothing. */
	while (batch->tight && batch->length < batch->max_length)
		auxlcd_backpack_queue(pack, 0);
	auxlcd_batch_send(batch);

	/*
	 * If the bus proved faster than assumed, the batch has corrected its timing and set
	 * an error. Clear that error: no instruction has yet relied on the wrong timing.
	 */
	if (batch->byte_ns < byte_ns) {
		bus->error = 0;
		bus->adapted = false;
	}

	auxlcd_batch_busy(batch, auxlcd_all_chips(bus), busy_ns);

	return was_reset;
}

static void backpack_release(struct auxlcd_bus *bus)
{
	struct auxlcd_backpack *pack = to_pack(bus);

	if (pack->expander->release)
		pack->expander->release(pack);
}

static const struct auxlcd_bus_ops backpack_ops = {
	.recover = backpack_recover,
	.put = backpack_put,
	.flush = backpack_flush,
	.release = backpack_release,
};

/**
 * auxlcd_backpack_keys() - read the keys of a backpack that has some
 * @pack: the backpack; this alone may run while another thread uses its bus
 * @verify: also make sure that the expander is still set up, which takes longer
 *
 * Return: BIT(key) for each that is down; AUXLCD_NOT_SET_UP if the expander has lost
 * its set-up; AUXLCD_BEING_SET_UP if a resync got in the way; or a negative errno.
 */
int auxlcd_backpack_keys(struct auxlcd_backpack *pack, bool verify)
{
	unsigned int edges = READ_ONCE(pack->set_up_edges);
	int levels = pack->expander->read_keys(pack, verify), key, down = 0;

	if (levels < 0)
		return levels;
	if (edges % 2 || edges != READ_ONCE(pack->set_up_edges))
		return AUXLCD_BEING_SET_UP;
	if (levels == AUXLCD_NOT_SET_UP)
		return levels;

	for (key = 0; key < AUXLCD_KEYS; key++)
		if (auxlcd_port_byte(~pack->port, pack->map.keys[key]) & ~levels)
			down |= 1 << key;

	return down;
}

/*
 * The caller has run auxlcd_batch_init() on the pack's batch, with a max_length of at least
 * the expander's min_message.
 */
void auxlcd_backpack_init(struct auxlcd_backpack *pack, const struct auxlcd_expander *expander,
			  const struct auxlcd_pin_map *map)
{
	pack->expander = expander;
	pack->map = *map;
	pack->port = auxlcd_display_port(map);
	pack->lights = map->light | auxlcd_all_bits(map->colors);
	/* As a PCF8574 is at power-on, in case its adapter cannot read */
	pack->levels = pack->port;
	pack->batch.bus = (struct auxlcd_bus) {
		.ops = &backpack_ops,
		.width = 4,
		.chips = map->enable[1] ? 2 : 1,
		.pace_ns = 2 * STROBE_BYTES * pack->batch.usual_ns,
		.has_light = pack->lights,
		.has_colors = map->colors[0],
		.light = true,
		.color = AUXLCD_WHITE,
	};
}
