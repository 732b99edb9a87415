// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on I2C: a part that speaks it itself, or any other behind a backpack.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "adapter.h"
#include "auxlcd.h"
#include "bus/native.h"
#include "pinmap.h"

#define PCF8574_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f
#define RESET_US		200	/* twice the least that any part needs */

static const char *backpack_hint(unsigned short address)
{
	if (address == PCF8574_ADDRESS)
		return "the other usual address is 0x3f";
	if (address == PCF8574A_ADDRESS)
		return "the other usual address is 0x27";

	return "the usual addresses are 0x27 and 0x3f";
}

static int make_contact(struct i2c_client *client, struct auxlcd_bus *bus, const char *hint)
{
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

/* A device made through new_device has no way to give a size, so it gets the usual one. */
static struct auxlcd *create(struct device *dev, const struct auxlcd_part *part, u32 enables)
{
	struct auxlcd_layout layout = { part->columns, part->rows, enables };

	return devm_auxlcd_create(dev, part, &layout);
}

static int probe_backpack(struct i2c_client *client, const struct auxlcd_part *part)
{
	struct device *dev = &client->dev;
	struct auxlcd_pcf8574 *pack;
	struct auxlcd_pin_map map;
	struct auxlcd *lcd;
	int ret;

	ret = auxlcd_read_pin_map(dev, &map);
	if (ret)
		return ret;

	lcd = create(dev, part, map.enable[1] ? 2 : 1);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	ret = auxlcd_adapter_init(&pack->batch, client, 1);
	if (ret)
		return ret;
	auxlcd_pcf8574_init(pack, &map);

	return make_contact(client, &pack->batch.bus, backpack_hint(client->addr)) ?:
	       devm_auxlcd_register(lcd, &pack->batch.bus);
}

static int pulse_reset(struct device *dev)
{
	struct gpio_desc *reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset), "cannot get reset-gpios\n");

	if (reset) {
		fsleep(RESET_US);
		gpiod_set_value_cansleep(reset, 0);
	}

	return 0;
}

static int probe_native(struct i2c_client *client, const struct auxlcd_part *part)
{
	struct device *dev = &client->dev;
	struct auxlcd *lcd = create(dev, part, 1);
	struct auxlcd_native *chip;
	int ret;

	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	ret = auxlcd_adapter_init(&chip->batch, client, AUXLCD_NATIVE_MIN_MESSAGE);
	if (ret)
		return ret;
	auxlcd_native_init(chip);

	return pulse_reset(dev) ?: make_contact(client, &chip->batch.bus, part->silence_hint) ?:
	       devm_auxlcd_register(lcd, &chip->batch.bus);
}

static const struct i2c_device_id auxlcd_i2c_ids[] = {
#define AUXLCD_PART(name, ...) { #name, (kernel_ulong_t)&auxlcd_##name },
#include "controller/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);
	const struct auxlcd_part *part = device_get_match_data(&client->dev);
	struct device *dev = &client->dev;

	if (!part && !id)
		return -ENODEV;
	part = part ?: (const void *)id->driver_data;

	if (device_property_present(dev, "use-busy-flag"))
		return dev_err_probe(dev, -EINVAL, "use-busy-flag is only for displays on GPIO\n");

	return part->address ? probe_native(client, part) : probe_backpack(client, part);
}

static const struct of_device_id auxlcd_i2c_of_match[] = {
#define AUXLCD_PART(name, string) { .compatible = (string), .data = &auxlcd_##name },
#include "controller/part-list.h"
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
