/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display behind an I2C port expander.
 */
#ifndef AUXLCD_BACKPACK_H
#define AUXLCD_BACKPACK_H

#include "batch.h"

#define AUXLCD_PORT_BITS	8
#define AUXLCD_MAX_BITS		16

enum auxlcd_key {
	AUXLCD_KEY_UP,
	AUXLCD_KEY_DOWN,
	AUXLCD_KEY_LEFT,
	AUXLCD_KEY_RIGHT,
	AUXLCD_KEY_SELECT,
	AUXLCD_KEYS
};

/* What reading the keys can give, besides a port's levels or a mask of keys */
#define AUXLCD_NOT_SET_UP	0x100
#define AUXLCD_BEING_SET_UP	0x200

/**
 * struct auxlcd_pin_map - what each of an expander's bits is wired to, as masks
 * @rs: register select
 * @rw: R/W, or 0. It stays low, like any bit of the display's port that has no job
 * @enable: each chip's E; 0 if there is no second
 * @data: D4 to D7
 * @light: the backlight, or 0
 * @colors: its red, green and blue, or zeros
 * @light_active_low: each of those four is on when its bit is 0
 * @keys: the keys, or zeros; they are on the other port, and pull their bits low
 *
 * RS, E and the data are on one port of eight bits.
 */
struct auxlcd_pin_map {
	u16 rs;
	u16 rw;
	u16 enable[AUXLCD_MAX_CHIPS];
	u16 data[4];
	u16 light;
	u16 colors[AUXLCD_CHANNELS];
	bool light_active_low;
	u16 keys[AUXLCD_KEYS];
};

struct auxlcd_backpack;

/**
 * struct auxlcd_expander - a kind of expander
 * @name: its value of the property "expander"
 * @bits: 8 or 16
 * @min_message: it cannot work unless the adapter writes this many bytes at once
 * @usual: the wiring of its best-known board
 * @silence_hint: what to tell a user when it does not answer at @address
 * @come_to_rest: from any state, first lower E and change nothing else, and then give
 *	all pins their idle levels. If bytes for the port must follow a register address,
 *	this stores that address in the batch's prefix. Returns true if the expander was
 *	found in its power-on state
 * @set_other_port: for 16 bits; set the port that the display is not on
 * @read_keys: optional; returns the levels of the keys' port, AUXLCD_NOT_SET_UP or an errno
 * @release: optional; leave its registers as other software expects them
 */
struct auxlcd_expander {
	const char *name;
	u8 bits;
	u8 min_message;
	struct auxlcd_pin_map usual;
	const char *(*silence_hint)(unsigned int address);
	bool (*come_to_rest)(struct auxlcd_backpack *pack);
	void (*set_other_port)(struct auxlcd_backpack *pack, u8 levels);
	int (*read_keys)(struct auxlcd_backpack *pack, bool verify);
	void (*release)(struct auxlcd_backpack *pack);
};

/* Each expander, and a list of them that ends with NULL */
extern const struct auxlcd_expander
#define AUXLCD_EXPANDER(name) (auxlcd_##name),
#include "expander-list.h"
	*const auxlcd_expanders[];

/**
 * struct auxlcd_backpack - an expander with a display on it
 * @batch: its bus
 * @expander: its kind
 * @map: its wiring
 * @port: the mask of the display's port
 * @lights: the bits of the backlight and its colours
 * @levels: of all bits, as last queued
 * @set_up_edges: counts each start and each end of setting the expander up
 */
struct auxlcd_backpack {
	struct auxlcd_batch batch;
	const struct auxlcd_expander *expander;
	struct auxlcd_pin_map map;
	u16 port;
	u16 lights;
	u16 levels;
	unsigned int set_up_edges;
};

void auxlcd_backpack_init(struct auxlcd_backpack *pack, const struct auxlcd_expander *expander,
			  const struct auxlcd_pin_map *map);
int auxlcd_backpack_keys(struct auxlcd_backpack *pack, bool verify);

/* For the expanders */
void auxlcd_backpack_queue(struct auxlcd_backpack *pack, u16 levels);

static inline u16 auxlcd_any_of(const u16 *masks, unsigned int count)
{
	u16 all = 0;

	while (count--)
		all |= *masks++;

	return all;
}

#define auxlcd_all_bits(masks)	auxlcd_any_of(masks, sizeof(masks) / sizeof(u16))

/* The byte of @bits that is on the port whose mask is @port */
static inline u8 auxlcd_port_byte(u16 port, u16 bits)
{
	return (bits & port) >> (port & 1 ? 0 : AUXLCD_PORT_BITS);
}

/* The mask of the port that has RS, and so the display */
static inline u16 auxlcd_display_port(const struct auxlcd_pin_map *map)
{
	return map->rs & 0x00ff ? 0x00ff : 0xff00;
}

#endif /* AUXLCD_BACKPACK_H */
