// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on GPIO lines, which may be an expander's.
 */

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "auxlcd.h"
#include "parallel.h"

struct auxlcd_gpio {
	struct auxlcd_parallel port;
	struct device *dev;
	struct gpio_desc *lines[AUXLCD_LINES];
	u16 wired;
};

static struct auxlcd_gpio *to_gpio(struct auxlcd_parallel *port)
{
	return container_of(port, struct auxlcd_gpio, port);
}

/* One call for all lines, so that an expander that can takes them in one transfer. */
static int lines_set(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	struct gpio_desc *descs[AUXLCD_LINES];
	unsigned long lines = mask, values = 0;
	unsigned int line, count = 0;
	int ret = 0;

	for_each_set_bit(line, &lines, AUXLCD_LINES) {
		if (levels & BIT(line))
			values |= BIT(count);
		descs[count++] = to_gpio(port)->lines[line];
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
	if (!port->slow && mask >= BIT(AUXLCD_LINE_RS))
		gpiod_get_value_cansleep(descs[count - 1]);

	return ret;
}

static int lines_output(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned long lines = mask;
	unsigned int line;
	int ret = 0;

	for_each_set_bit(line, &lines, AUXLCD_LINES)
		ret = ret ?: gpiod_direction_output(to_gpio(port)->lines[line], levels >> line & 1);

	return ret;
}

static int lines_input(struct auxlcd_parallel *port, u16 mask)
{
	unsigned long lines = mask;
	unsigned int line;
	int ret = 0;

	for_each_set_bit(line, &lines, AUXLCD_LINES)
		ret = ret ?: gpiod_direction_input(to_gpio(port)->lines[line]);

	return ret;
}

static int lines_get(struct auxlcd_parallel *port)
{
	unsigned int first = 8 - port->bus.width;
	unsigned long values = 0;

	return gpiod_get_array_value_cansleep(port->bus.width, to_gpio(port)->lines + first, NULL,
					      &values) ?: values << first;
}

static void lines_stuck(struct auxlcd_parallel *port)
{
	dev_warn(to_gpio(port)->dev, "the busy flag is stuck; using timed waits instead\n");
}

static const struct auxlcd_line_ops auxlcd_gpio_ops = {
	.set = lines_set,
	.output = lines_output,
	.input = lines_input,
	.get = lines_get,
	.stuck = lines_stuck,
};

/*
 * Have @dev unbound before the chip of @desc, which may be NULL. The driver core
 * can miss that tie even with a device tree, as for nodes that an overlay adds.
 */
void auxlcd_depend_on_gpio(struct device *dev, struct gpio_desc *desc)
{
	struct device *provider = desc ? auxlcd_fragile_provider(desc) : NULL;

	if (provider && provider->driver)
		device_link_add(dev, provider, DL_FLAG_AUTOREMOVE_CONSUMER);
}

/* Get @count lines from @first on, as outputs that are low. */
static int get_lines(struct auxlcd_gpio *gpio, const char *name, unsigned int first, int count)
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
		gpio->lines[first + i] = desc;
		gpio->wired |= BIT(first + i);
	}

	return 0;
}

static int count_lines(struct device *dev, const char *name, int one, int other)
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

	width = count_lines(dev, "data", 4, 8);
	enables = count_lines(dev, "enable", 1, 2);
	rw = count_lines(dev, "rw", 0, 1);
	if (width < 0 || enables < 0 || rw < 0 || count_lines(dev, "rs", 1, 1) < 0)
		return -EINVAL;
	if (polls && !rw)
		return dev_err_probe(dev, -EINVAL, "use-busy-flag needs rw-gpios\n");

	lcd = devm_auxlcd_create(dev, part ?: &auxlcd_parts[id->driver_data]);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	lcd->module.enables = enables;
	ret = auxlcd_read_properties(lcd);
	if (ret)
		return ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;
	gpio->dev = dev;

	/* An expander starts all high, in a read. End that before driving the data lines. */
	ret = get_lines(gpio, "enable", AUXLCD_LINE_E1, enables) ?:
	      get_lines(gpio, "rw", AUXLCD_LINE_RW, rw) ?:
	      get_lines(gpio, "rs", AUXLCD_LINE_RS, 1) ?:
	      get_lines(gpio, "data", 8 - width, width);
	if (ret)
		return ret;

	auxlcd_parallel_init(&gpio->port, &auxlcd_gpio_ops, gpio->wired, polls);
	gpio->port.polls = polls;
	gpio->port.slow = gpiod_cansleep(gpio->lines[AUXLCD_LINE_E1]) > 0;

	return devm_auxlcd_register(lcd, &gpio->port.bus);
}

static const struct of_device_id auxlcd_gpio_of_match[] = {
	{ .compatible = "hit,hd44780", .data = &auxlcd_parts[AUXLCD_HD44780] },
	{ .compatible = "hit,hd44780u", .data = &auxlcd_parts[AUXLCD_HD44780U] },
	{ .compatible = "samsung,ks0078", .data = &auxlcd_parts[AUXLCD_KS0078] },
	{ .compatible = "hantronix,hdm24416", .data = &auxlcd_parts[AUXLCD_HDM24416] },
	{ .compatible = "winstar,ws0010", .data = &auxlcd_parts[AUXLCD_WS0010] },
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_gpio_of_match);

/* For devices made in code, with a software node */
static const struct platform_device_id auxlcd_gpio_ids[] = {
	{ "hd44780", AUXLCD_HD44780 },
	{ "hd44780u", AUXLCD_HD44780U },
	{ "ks0078", AUXLCD_KS0078 },
	{ "hdm24416", AUXLCD_HDM24416 },
	{ "ws0010", AUXLCD_WS0010 },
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
