// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on GPIO pins, which may be an expander's.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "auxlcd.h"
#include "board.h"
#include "bus/parallel.h"

struct auxlcd_gpio {
	struct auxlcd_parallel port;
	struct device *dev;
	struct gpio_desc *pins[AUXLCD_PINS];
	u16 wired;
};

static struct auxlcd_gpio *to_gpio(struct auxlcd_parallel *port)
{
	return container_of(port, struct auxlcd_gpio, port);
}

/* One call for all pins, so that an expander that can takes them in one transfer. */
static int pins_set(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	struct gpio_desc *descs[AUXLCD_PINS];
	unsigned long pins = mask, values = 0;
	unsigned int pin, count = 0;
	int ret = 0;

	for_each_set_bit(pin, &pins, AUXLCD_PINS) {
		if (levels & BIT(pin))
			values |= BIT(count);
		descs[count++] = to_gpio(port)->pins[pin];
	}

	/* Most calls are E alone, where the array call's set-up takes longer than the pulse. */
	if (count == 1 && !port->slow)
		gpiod_set_value_cansleep(descs[0], values);
	else
		ret = gpiod_set_array_value_cansleep(count, descs, NULL, &values);

	/*
	 * A write to a register can still be on its way, as over the Raspberry
	 * Pi 5's PCIe link, where two that are a pulse apart may arrive together.
	 * A read waits for it, so that the delay that follows counts from the pin.
	 */
	if (!port->slow && mask >= BIT(AUXLCD_PIN_RS))
		gpiod_get_value_cansleep(descs[count - 1]);

	return ret;
}

static int pins_output(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned long pins = mask;
	unsigned int pin;
	int ret = 0;

	for_each_set_bit(pin, &pins, AUXLCD_PINS)
		ret = ret ?: gpiod_direction_output(to_gpio(port)->pins[pin], levels >> pin & 1);

	return ret;
}

static int pins_input(struct auxlcd_parallel *port, u16 mask)
{
	unsigned long pins = mask;
	unsigned int pin;
	int ret = 0;

	for_each_set_bit(pin, &pins, AUXLCD_PINS)
		ret = ret ?: gpiod_direction_input(to_gpio(port)->pins[pin]);

	return ret;
}

static int pins_get(struct auxlcd_parallel *port)
{
	unsigned int first = 8 - port->bus.width;
	unsigned long values = 0;

	return gpiod_get_array_value_cansleep(port->bus.width, to_gpio(port)->pins + first, NULL,
					      &values) ?: values << first;
}

static void pins_stuck(struct auxlcd_parallel *port)
{
	dev_warn(to_gpio(port)->dev, "the busy flag is stuck; using timed waits instead\n");
}

static const struct auxlcd_pin_ops auxlcd_gpio_ops = {
	.set = pins_set,
	.output = pins_output,
	.input = pins_input,
	.get = pins_get,
	.stuck = pins_stuck,
};

/* Get @count pins from @first on, as outputs that are low. */
static int get_pins(struct auxlcd_gpio *gpio, const char *name, unsigned int first, int count)
{
	int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *desc = devm_gpiod_get_index(gpio->dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(desc))
			return dev_err_probe(gpio->dev, PTR_ERR(desc),
					     "cannot get %s-gpios[%d]%s\n", name, i,
					     desc == ERR_PTR(-EBUSY) ?
					     ": the line is used twice, or by another driver" : "");
		auxlcd_depend_on_gpio(gpio->dev, desc);
		gpio->pins[first + i] = desc;
		gpio->wired |= BIT(first + i);
	}

	return 0;
}

static int count_pins(struct device *dev, const char *name, int one, int other)
{
	int count = max(gpiod_count(dev, name), 0);

	if (count == one || count == other)
		return count;
	if (one == other)
		return dev_err_probe(dev, -EINVAL, "%s-gpios has %d lines, but needs %d\n", name,
				     count, one);

	return dev_err_probe(dev, -EINVAL, "%s-gpios has %d lines, but needs %d or %d\n", name,
			     count, one, other);
}

static const char *const i2c_properties[] = {
	"expander", "backlight-chip", AUXLCD_LIGHT_PROPERTIES, "backlight-color", "linux,keycodes",
	NULL
};

static int auxlcd_gpio_probe(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);
	const struct auxlcd_part *part = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	bool polls = device_property_read_bool(dev, "use-busy-flag");
	int width, enables, rw, ret;
	struct auxlcd_gpio *gpio;
	struct auxlcd *lcd;

	if (!part && !id)
		return -ENODEV;

	ret = auxlcd_refuse_all(dev, i2c_properties, "is only for displays on I2C");
	if (ret)
		return ret;

	width = count_pins(dev, "data", 4, 8);
	enables = count_pins(dev, "enable", 1, 2);
	rw = count_pins(dev, "rw", 0, 1);
	if (width < 0 || enables < 0 || rw < 0 || count_pins(dev, "rs", 1, 1) < 0)
		return -EINVAL;
	if (polls && !rw)
		return dev_err_probe(dev, -EINVAL, "use-busy-flag needs rw-gpios\n");

	lcd = devm_auxlcd_create(dev, part ?: (const void *)id->driver_data,
				 &(struct auxlcd_layout) { .enables = enables });
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->dev = dev;

	/*
	 * An expander powers up with all pins high, and with E and R/W high the display
	 * drives the data pins. So lower those two before we drive the data pins ourselves.
	 */
	ret = get_pins(gpio, "enable", AUXLCD_PIN_E1, enables) ?:
	      get_pins(gpio, "rw", AUXLCD_PIN_RW, rw) ?:
	      get_pins(gpio, "rs", AUXLCD_PIN_RS, 1) ?:
	      get_pins(gpio, "data", 8 - width, width);
	if (ret)
		return ret;

	auxlcd_parallel_init(&gpio->port, &auxlcd_gpio_ops, gpio->wired, polls);
	gpio->port.polls = polls;
	if (gpiod_cansleep(gpio->pins[AUXLCD_PIN_E1]) > 0)
		auxlcd_parallel_set_slow(&gpio->port);

	return devm_auxlcd_register(lcd, &gpio->port.bus);
}

static const struct of_device_id auxlcd_gpio_of_match[] = {
#define AUXLCD_PART(name, string) { .compatible = (string), .data = &auxlcd_##name },
#define AUXLCD_I2C_PART(...)
#include "controller/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_gpio_of_match);

/* For devices made in code, with a software node */
static const struct platform_device_id auxlcd_gpio_ids[] = {
#define AUXLCD_PART(name, ...) { #name, (kernel_ulong_t)&auxlcd_##name },
#define AUXLCD_I2C_PART(...)
#include "controller/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(platform, auxlcd_gpio_ids);

struct platform_driver auxlcd_gpio_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_gpio_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.probe = auxlcd_gpio_probe,
	.id_table = auxlcd_gpio_ids,
};
