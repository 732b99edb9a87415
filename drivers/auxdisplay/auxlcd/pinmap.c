// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack's wiring, from its firmware properties. What they leave out is as
 * on the expander's usual board.
 */

#include <linux/property.h>

#include "board.h"

/**
 * struct claims - who has each of an expander's bits
 * @dev: the device
 * @bits: how many there are
 * @taken: those that have an owner
 * @owner: the name of the property
 */
struct claims {
	struct device *dev;
	unsigned int bits;
	u16 taken;
	const char *owner[AUXLCD_MAX_BITS];
};

/* Give @masks to @name, as far as the first that is 0. */
static int take(struct claims *claims, const char *name, int count, const u16 *masks)
{
	int i;

	for (i = 0; i < count && masks[i]; i++) {
		int bit = fls(masks[i]) - 1;

		if (claims->taken & masks[i])
			return dev_err_probe(claims->dev, -EINVAL,
					     "bit %d is used twice: by %s and %s\n", bit,
					     claims->owner[bit], name);
		claims->taken |= masks[i];
		claims->owner[bit] = name;
	}

	return 0;
}

/* If the property is there, it replaces @masks. Either way it takes them. */
static int claim(struct claims *claims, const char *name, int least, int most, u16 *masks)
{
	struct device *dev = claims->dev;
	int i, count = 0;
	u32 bits[4];

	if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < least || count > most ||
		    device_property_read_u32_array(dev, name, bits, count))
			return dev_err_probe(dev, -EINVAL, "%s has %d entries, but needs %s%d\n",
					     name, max(count, 0), least < most ? "1 or " : "",
					     most);
	}

	for (i = 0; i < count; i++) {
		if (bits[i] >= claims->bits)
			return dev_err_probe(dev, -EINVAL, "%s has bit %u, but the last is %u\n",
					     name, bits[i], claims->bits - 1);
		masks[i] = BIT(bits[i]);
	}

	return take(claims, name, most, masks);
}

/* A board with a map of its own need not have R/W or a backlight where the usual one does. */
static int claim_optional(struct claims *claims, const char *name, bool may_yield, u16 *mask)
{
	if (may_yield && claims->taken & *mask)
		*mask = 0;

	return claim(claims, name, 1, 1, mask);
}

static bool is_wired_as(const struct auxlcd_pin_map *map, const struct auxlcd_pin_map *usual)
{
	return map->rs == usual->rs && map->enable[0] == usual->enable[0] &&
	       !memcmp(map->data, usual->data, sizeof(map->data));
}

/* Port bytes are streamed, so all that changes with an instruction must be in one. */
static int check_port(struct claims *claims, u16 bits, const struct auxlcd_pin_map *map)
{
	u16 astray = bits & ~auxlcd_display_port(map);

	if (!astray)
		return 0;

	return dev_err_probe(claims->dev, -EINVAL,
			     "%s has bit %d, which is not on the same port as rs-bit\n",
			     claims->owner[fls(astray) - 1], fls(astray) - 1);
}

static int claim_the_rest(struct claims *claims, struct auxlcd_pin_map *map)
{
	bool own_map = device_property_present(claims->dev, "data-bits");

	if (device_property_present(claims->dev, "rw-bit"))
		return claim(claims, "rw-bit", 1, 1, &map->rw) ?:
		       claim_optional(claims, "backlight-bit", own_map, &map->light);

	return claim_optional(claims, "backlight-bit", own_map, &map->light) ?:
	       claim_optional(claims, "rw-bit", own_map || map->enable[1] == map->rw, &map->rw);
}

int auxlcd_read_pin_map(struct device *dev, const struct auxlcd_expander *expander,
			struct auxlcd_pin_map *map)
{
	struct claims claims = { .dev = dev, .bits = expander->bits };
	u16 signals;
	int ret;

	*map = expander->usual;
	ret = claim(&claims, "data-bits", 4, 4, map->data) ?:
	      claim(&claims, "enable-bits", 1, AUXLCD_MAX_CHIPS, map->enable) ?:
	      claim(&claims, "rs-bit", 1, 1, &map->rs);
	if (ret)
		return ret;
	signals = claims.taken;

	/* Colours and keys mark a whole board, of which another wiring has nothing. */
	if (map->keys[0] && !is_wired_as(map, &expander->usual))
		*map = (struct auxlcd_pin_map) {
			.rs = map->rs,
			.enable = { map->enable[0], map->enable[1] },
			.data = { map->data[0], map->data[1], map->data[2], map->data[3] },
		};
	map->light_active_low |= device_property_read_bool(dev, "backlight-active-low");

	return take(&claims, "the plate's colours", AUXLCD_CHANNELS, map->colors) ?:
	       take(&claims, "the plate's keys", AUXLCD_KEYS, map->keys) ?:
	       claim_the_rest(&claims, map) ?: check_port(&claims, signals | map->rw, map);
}
