// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display declared in code, as a board without a device tree would do it.
 */

#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define CHIP	"pinctrl-bcm2835"

static struct gpiod_lookup_table lines = {
	.dev_id = "hd44780u",
	.table = {
		GPIO_LOOKUP_IDX(CHIP, 6, "data", 0, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 13, "data", 1, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 19, "data", 2, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP_IDX(CHIP, 26, "data", 3, GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(CHIP, 21, "enable", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(CHIP, 20, "rs", GPIO_ACTIVE_HIGH),
		{ }
	},
};

static const struct property_entry properties[] = {
	PROPERTY_ENTRY_U32("display-width-chars", 16),
	PROPERTY_ENTRY_U32("display-height-chars", 2),
	{ }
};

static const struct platform_device_info info = {
	.name = "hd44780u",
	.id = PLATFORM_DEVID_NONE,
	.properties = properties,
};

static struct platform_device *display;

static int __init board_init(void)
{
	gpiod_add_lookup_table(&lines);
	display = platform_device_register_full(&info);
	if (IS_ERR(display))
		gpiod_remove_lookup_table(&lines);

	return PTR_ERR_OR_ZERO(display);
}
module_init(board_init);

static void __exit board_exit(void)
{
	platform_device_unregister(display);
	gpiod_remove_lookup_table(&lines);
}
module_exit(board_exit);

MODULE_DESCRIPTION("A display with a software node, for tests");
MODULE_LICENSE("GPL");
