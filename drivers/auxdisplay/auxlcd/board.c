// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which chips an I2C display has besides its controller.
 */

#include <linux/property.h>

#include "auxlcd.h"
#include "board.h"

static const char *const pin_properties[] = {
	"data-bits", "enable-bits", "rs-bit", "rw-bit", "backlight-bit", "backlight-active-low",
	NULL
};

static const char *const gpio_properties[] = {
	"data-gpios", "enable-gpios", "rs-gpios", "rw-gpios", NULL
};

static const char *const light_properties[] = { AUXLCD_LIGHT_PROPERTIES, NULL };

static int read_expander(struct device *dev, struct auxlcd_board *board)
{
	const char *name = auxlcd_read_name(dev, "expander") ?: auxlcd_pcf8574.name;
	const struct auxlcd_expander *const *expander;

	for (expander = auxlcd_expanders; *expander; expander++) {
		if (strcmp((*expander)->name, name))
			continue;
		board->expander = *expander;

		return auxlcd_read_pin_map(dev, *expander, &board->map);
	}

	return dev_err_probe(dev, -EINVAL, "expander cannot be \"%s\"\n", name);
}

static int read_light_chip(struct i2c_client *client, struct auxlcd_board *board)
{
	struct device *dev = &client->dev;
	const char *name = auxlcd_read_name(dev, "backlight-chip");
	const struct auxlcd_light_chip *chip = auxlcd_light_chips;
	u32 address, colors;
	int ret;

	if (!name)
		return auxlcd_refuse_all(dev, light_properties, "needs backlight-chip");
	if (!board->part->has_light_chip)
		return auxlcd_refuse(dev, "backlight-chip", "is not for this controller");

	while (strcmp(chip->name, name))
		if (++chip == auxlcd_light_chips + AUXLCD_LIGHT_CHIPS)
			return dev_err_probe(dev, -EINVAL, "backlight-chip cannot be \"%s\"\n",
					     name);

	address = chip->address;
	colors = chip->monochrome ? 1 : AUXLCD_CHANNELS;
	ret = auxlcd_read_number(dev, "backlight-address", AUXLCD_LAST_ADDRESS, &address) ?:
	      auxlcd_read_number(dev, "backlight-colors", AUXLCD_CHANNELS, &colors);
	if (ret)
		return ret;
	if (address < AUXLCD_FIRST_ADDRESS || address == client->addr)
		return dev_err_probe(dev, -EINVAL, "backlight-address cannot be 0x%02x\n", address);
	if (colors != 1 && colors != AUXLCD_CHANNELS)
		return dev_err_probe(dev, -EINVAL, "backlight-colors must be 1 or 3\n");
	if (device_property_match_string(dev, "pwm-names", "backlight") >= 0)
		return auxlcd_refuse(dev, "backlight-chip", "dims the light, so pwms must not");

	board->light_chip = chip;
	board->light_address = address;
	board->monochrome = colors == 1;

	return 0;
}

/* The caller has set @board->part. This fills in the rest of @board from the properties. */
int auxlcd_read_board(struct i2c_client *client, struct auxlcd_board *board)
{
	const struct auxlcd_part *part = board->part;
	struct device *dev = &client->dev;
	int ret;

	ret = auxlcd_refuse(dev, "use-busy-flag", "is only for displays on GPIO");
	if (!ret && auxlcd_is_strict(dev, part))
		ret = auxlcd_refuse_all(dev, gpio_properties, "is only for displays on GPIO");
	if (ret)
		return ret;

	if (!part->address)
		ret = read_expander(dev, board);
	else if (auxlcd_is_strict(dev, part))
		ret = auxlcd_refuse(dev, "expander", "is not for a controller with its own I2C") ?:
		      auxlcd_refuse_all(dev, pin_properties, "is only for a backpack");

	return ret ?: read_light_chip(client, board);
}
