// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack's wiring, from its firmware properties. What they leave out is as
 * on the expander's usual board.
 */

#include <linux/property.h>

#include "board.h"
#include "bus/wiring.h"

static const char *const properties[AUXLCD_SIGNALS] = {
	[4 ... 7] = "data-bits",
	[AUXLCD_PIN_RS] = "rs-bit",
	[AUXLCD_PIN_RW] = "rw-bit",
	[AUXLCD_PIN_E1 ... AUXLCD_PIN_E2] = "enable-bits",
	[AUXLCD_PIN_LIGHT] = "backlight-bit",
};

/* If the property is there, it replaces @masks. */
static int read_bits(struct device *dev, const struct auxlcd_expander *expander, const char *name,
		     int least, int most, u16 *masks)
{
	int i, count;
	u32 bits[4];

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count < least || count > most || device_property_read_u32_array(dev, name, bits, count))
		return dev_err_probe(dev, -EINVAL, "%s has %d entries, but needs %s%d\n", name,
				     max(count, 0), least < most ? "1 or " : "", most);

	for (i = 0; i < count; i++) {
		if (bits[i] >= expander->bits)
			return dev_err_probe(dev, -EINVAL, "%s has bit %u, but the last is %u\n",
					     name, bits[i], expander->bits - 1);
		masks[i] = BIT(bits[i]);
	}

	return 0;
}

static bool is_wired_as(const struct auxlcd_pin_map *map, const struct auxlcd_pin_map *usual)
{
	return map->rs == usual->rs && map->enable[0] == usual->enable[0] &&
	       !memcmp(map->data, usual->data, sizeof(map->data));
}

/*
 * A board that gives data-bits need not have its backlight or R/W where the usual board does.
 * So on such a board, drop either default if the properties give its bit another job.
 */
static void drop_defaults_in_the_way(struct device *dev, struct auxlcd_pin_map *map)
{
	u16 taken = map->rs | auxlcd_all_bits(map->enable) | auxlcd_all_bits(map->data);
	bool own_map = device_property_present(dev, "data-bits");
	bool own_rw = device_property_present(dev, "rw-bit");

	if (own_rw)
		taken |= map->rw;
	if (own_map && taken & map->light && !device_property_present(dev, "backlight-bit"))
		map->light = 0;
	taken |= map->light;

	/* A second enable takes R/W's place even on the usual board. */
	if (!own_rw && ((own_map && taken & map->rw) || map->enable[1] == map->rw))
		map->rw = 0;
}

int auxlcd_read_pin_map(struct device *dev, const struct auxlcd_expander *expander,
			struct auxlcd_pin_map *map)
{
	char fault[AUXLCD_FAULT_SIZE];
	int ret;

	*map = expander->usual;
	ret = read_bits(dev, expander, "data-bits", 4, 4, map->data) ?:
	      read_bits(dev, expander, "enable-bits", 1, AUXLCD_MAX_CHIPS, map->enable) ?:
	      read_bits(dev, expander, "rs-bit", 1, 1, &map->rs);
	if (ret)
		return ret;

	/*
	 * A usual map that has keys is that of Adafruit's plate. If the properties give
	 * other wiring, this is not that plate, so drop the plate's colours, keys, light and
	 * R/W.
	 */
	if (map->keys[0] && !is_wired_as(map, &expander->usual))
		*map = (struct auxlcd_pin_map) {
			.rs = map->rs,
			.enable = { map->enable[0], map->enable[1] },
			.data = { map->data[0], map->data[1], map->data[2], map->data[3] },
		};
	map->light_active_low |= device_property_read_bool(dev, "backlight-active-low");

	ret = read_bits(dev, expander, "rw-bit", 1, 1, &map->rw) ?:
	      read_bits(dev, expander, "backlight-bit", 1, 1, &map->light);
	if (ret)
		return ret;
	drop_defaults_in_the_way(dev, map);

	if (auxlcd_is_miswired(map, properties, fault))
		return dev_err_probe(dev, -EINVAL, "%s\n", fault);

	return 0;
}
