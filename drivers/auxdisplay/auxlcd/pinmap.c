// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack's wiring, from its firmware properties.
 */

#include <linux/property.h>

#include "pinmap.h"

#define PORT_BITS	8

/* The usual board's */
static const u32 default_rs[] = { 0 }, default_rw[] = { 1 }, default_enable[] = { 2 };
static const u32 default_light[] = { 3 }, default_data[] = { 4, 5, 6, 7 };

struct port {
	struct device *dev;
	const char *owner[PORT_BITS];
};

/* Give the bits of a property, or else @least default ones, to @masks. */
static int claim(struct port *port, const char *name, const u32 *defaults, int least, int most,
		 u8 *masks)
{
	u32 bits[ARRAY_SIZE(default_data)];
	struct device *dev = port->dev;
	int i, count = least;

	memcpy(bits, defaults, least * sizeof(*bits));
	if (device_property_present(dev, name)) {
		count = device_property_count_u32(dev, name);
		if (count < least || count > most ||
		    device_property_read_u32_array(dev, name, bits, count))
			return dev_err_probe(dev, -EINVAL, "%s has %d entries, but needs %s%d\n",
					     name, max(count, 0), least < most ? "1 or " : "",
					     most);
	}

	for (i = 0; i < count; i++) {
		if (bits[i] >= PORT_BITS)
			return dev_err_probe(dev, -EINVAL, "%s has bit %u, but the last is 7\n",
					     name, bits[i]);
		if (port->owner[bits[i]])
			return dev_err_probe(dev, -EINVAL, "bit %u is used twice: by %s and %s\n",
					     bits[i], port->owner[bits[i]], name);
		port->owner[bits[i]] = name;
		masks[i] = BIT(bits[i]);
	}

	return 0;
}

/* A board with a map of its own need not have R/W or a backlight where the usual one does. */
static int claim_optional(struct port *port, const char *name, const u32 *defaults, bool may_yield,
			  u8 *mask)
{
	if (may_yield && port->owner[*defaults] && !device_property_present(port->dev, name))
		return 0;

	return claim(port, name, defaults, 1, 1, mask);
}

/* Returns 0, or -EINVAL after a message that names the property. */
int auxlcd_read_pin_map(struct device *dev, struct auxlcd_pin_map *map)
{
	bool own_map = device_property_present(dev, "data-bits");
	struct port port = { .dev = dev };
	int ret;
	u8 rw;

	*map = (struct auxlcd_pin_map) {
		.light_active_low = device_property_read_bool(dev, "backlight-active-low"),
	};

	ret = claim(&port, "data-bits", default_data, 4, 4, map->data) ?:
	      claim(&port, "enable-bits", default_enable, 1, AUXLCD_MAX_CHIPS, map->enable) ?:
	      claim(&port, "rs-bit", default_rs, 1, 1, &map->rs);
	if (ret)
		return ret;

	/* R/W is only checked: it stays low, like any bit with no job. */
	if (device_property_present(dev, "rw-bit"))
		return claim(&port, "rw-bit", default_rw, 1, 1, &rw) ?:
		       claim_optional(&port, "backlight-bit", default_light, own_map, &map->light);

	return claim_optional(&port, "backlight-bit", default_light, own_map, &map->light) ?:
	       claim_optional(&port, "rw-bit", default_rw,
			      own_map || map->enable[1] == BIT(*default_rw), &rw);
}
