// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on I2C: an ST7032, or any other part behind a PCF8574 backpack.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "adapter.h"
#include "auxlcd.h"

#define PCF8574_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f
#define ST7032_RESET_US		200	/* twice the least */

static const char *backpack_hint(unsigned short address)
{
	if (address == PCF8574_ADDRESS)
		return "the other usual address is 0x3f";
	if (address == PCF8574A_ADDRESS)
		return "the other usual address is 0x27";

	return "the usual addresses are 0x27 and 0x3f";
}

static int make_contact(struct auxlcd_i2c *i2c, const char *hint)
{
	struct i2c_client *client = i2c->client;
	struct auxlcd_bus *bus = &i2c->wire.bus;
	int attempts = 2, ret;

	/* A chip that has just got power, or left reset, may need a moment. */
	for (;;) {
		bus->ops->recover(bus, 0);
		ret = auxlcd_bus_flush(bus);
		if (!ret || !--attempts)
			break;
		msleep(50);
	}

	if (ret)
		return dev_err_probe(&client->dev, ret,
				     "no answer on i2c-%d at 0x%02x; check the wiring; %s\n",
				     i2c_adapter_id(client->adapter), client->addr, hint);

	return 0;
}

static int probe_backpack(struct auxlcd *lcd, struct auxlcd_i2c *i2c)
{
	struct auxlcd_pin_map map;
	int ret;

	ret = auxlcd_read_pin_map(lcd->dev, &map);
	if (ret)
		return ret;

	lcd->module.enables = map.enable[1] ? 2 : 1;
	ret = auxlcd_read_properties(lcd) ?: auxlcd_adapter_init(i2c, 1);
	if (ret)
		return ret;

	auxlcd_pcf8574_init(&i2c->pack, &map);

	return make_contact(i2c, backpack_hint(i2c->client->addr));
}

static int probe_st7032(struct auxlcd *lcd, struct auxlcd_i2c *i2c)
{
	struct gpio_desc *reset;
	int ret;

	lcd->module.enables = 1;
	ret = auxlcd_read_properties(lcd) ?: auxlcd_adapter_init(i2c, AUXLCD_ST7032_MIN_MESSAGE);
	if (ret)
		return ret;

	reset = devm_gpiod_get_optional(lcd->dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(reset))
		return dev_err_probe(lcd->dev, PTR_ERR(reset), "cannot get reset-gpios\n");
	if (reset) {
		fsleep(ST7032_RESET_US);
		gpiod_set_value_cansleep(reset, 0);
	}

	auxlcd_st7032_init(&i2c->st7032);

	return make_contact(i2c, "an ST7032 is at 0x3e");
}

static const struct i2c_device_id auxlcd_i2c_ids[] = {
	{ "hd44780", AUXLCD_HD44780 },
	{ "hd44780u", AUXLCD_HD44780U },
	{ "st7032", AUXLCD_ST7032 },
	{ "ks0078", AUXLCD_KS0078 },
	{ "hdm24416", AUXLCD_HDM24416 },
	{ "ws0010", AUXLCD_WS0010 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);
	const struct auxlcd_part *part = device_get_match_data(&client->dev);
	struct device *dev = &client->dev;
	struct auxlcd_i2c *i2c;
	struct auxlcd *lcd;
	int ret;

	if (!part && !id)
		return -ENODEV;
	part = part ?: &auxlcd_parts[id->driver_data];

	if (device_property_present(dev, "use-busy-flag"))
		return dev_err_probe(dev, -EINVAL, "use-busy-flag is only for displays on GPIO\n");

	lcd = devm_auxlcd_create(dev, part);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->client = client;

	/* A device made through new_device has no way to give a size. */
	lcd->module.columns = auxlcd_has_four_lines(part) ? 24 : 16;
	lcd->module.rows = auxlcd_has_four_lines(part) ? 4 : 2;

	ret = part->dialect == AUXLCD_SITRONIX ? probe_st7032(lcd, i2c) : probe_backpack(lcd, i2c);

	return ret ?: devm_auxlcd_register(lcd, &i2c->wire.bus);
}

static const struct of_device_id auxlcd_i2c_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &auxlcd_parts[AUXLCD_HD44780] },
	{ .compatible = "hit,hd44780u", .data = &auxlcd_parts[AUXLCD_HD44780U] },
	{ .compatible = "sitronix,st7032", .data = &auxlcd_parts[AUXLCD_ST7032] },
	{ .compatible = "samsung,ks0078", .data = &auxlcd_parts[AUXLCD_KS0078] },
	{ .compatible = "hantronix,hdm24416", .data = &auxlcd_parts[AUXLCD_HDM24416] },
	{ .compatible = "winstar,ws0010", .data = &auxlcd_parts[AUXLCD_WS0010] },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_of_match);

struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.auxlcd_i2c_probe_member = auxlcd_i2c_probe,
	.id_table = auxlcd_i2c_ids,
};
