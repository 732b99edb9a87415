// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the udev rule must tell apart, on a kernel with no device tree: a
 * display with a label, and a node of another driver that is named like one.
 */
#include <linux/fs.h>
#include <linux/i2c.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/property.h>

static const struct property_entry properties[] = {
	PROPERTY_ENTRY_STRING("label", "front panel"),
	PROPERTY_ENTRY_U32("display-width-chars", 16),
	PROPERTY_ENTRY_U32("display-height-chars", 2),
	{ }
};

static const struct software_node node = { .properties = properties };

static const struct i2c_board_info backpack = {
	I2C_BOARD_INFO("hd44780u", 0x26),
	.swnode = &node,
};

static const struct file_operations no_operations = { .owner = THIS_MODULE };

static struct miscdevice stranger = {
	.minor = MISC_DYNAMIC_MINOR,
	.name = "lcd9",
	.fops = &no_operations,
};

static struct i2c_client *client;

static int __init labelled_init(void)
{
	struct i2c_adapter *adapter;
	int ret;

	ret = misc_register(&stranger);
	if (ret)
		return ret;

	adapter = i2c_get_adapter(1);
	client = adapter ? i2c_new_client_device(adapter, &backpack) : ERR_PTR(-ENODEV);
	i2c_put_adapter(adapter);
	if (IS_ERR(client))
		misc_deregister(&stranger);

	return PTR_ERR_OR_ZERO(client);
}
module_init(labelled_init);

static void __exit labelled_exit(void)
{
	i2c_unregister_device(client);
	misc_deregister(&stranger);
}
module_exit(labelled_exit);

MODULE_DESCRIPTION("Devices for testing auxlcd's udev rule");
MODULE_LICENSE("GPL");
