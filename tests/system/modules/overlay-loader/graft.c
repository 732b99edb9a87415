// SPDX-License-Identifier: GPL-2.0-only
/*
 * Overlays for a kernel without CONFIG_OF_OVERLAY, such as Debian's: new nodes are
 * linked into the running tree by hand, and given their platform or I2C devices.
 *
 * Such a kernel takes a node to live for ever, so nothing here is freed. The tree's
 * lock is not exported, and a suite changes nodes only while nothing is probing.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of_fdt.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "loader.h"

static struct device_node *grafted[64];
static unsigned int count;
/* Where each overlay's nodes start in grafted[] */
static unsigned int first_nodes[MAX_OVERLAYS];
static unsigned int applied;

static struct device_node *target_of(struct device_node *fragment)
{
	const char *path;

	if (!of_property_read_string(fragment, "target-path", &path))
		return of_find_node_by_path(path);

	return of_parse_phandle(fragment, "target", 0);
}

/* Where @node is among the children of @parent; for NULL, their end. */
static struct device_node **link_to(struct device_node *parent, struct device_node *node)
{
	struct device_node **link = &parent->child;

	while (*link != node)
		link = &(*link)->sibling;

	return link;
}

static int graft_fragment(struct device_node *fragment)
{
	struct device_node *payload = of_get_child_by_name(fragment, "__overlay__");
	struct device_node *target = target_of(fragment);
	int ret;

	while (payload && payload->child) {
		struct device_node *node = payload->child;

		if (!target || count == ARRAY_SIZE(grafted))
			return -EINVAL;
		ret = kobject_add(&node->kobj, &target->kobj, "%s", node->full_name);
		if (ret)
			return ret;

		payload->child = node->sibling;
		node->sibling = NULL;
		node->parent = target;
		*link_to(target, NULL) = node;
		grafted[count++] = node;
	}

	return 0;
}

/* As with a real overlay, a device that cannot be made is no error. */
static void add_device(struct device_node *node)
{
	struct i2c_adapter *adapter = of_find_i2c_adapter_by_node(node->parent);
	struct i2c_board_info info;

	if (node->parent == of_root)
		of_platform_device_create(node, NULL, NULL);
	if (!adapter)
		return;

	if (of_device_is_available(node) && !of_i2c_get_board_info(&adapter->dev, node, &info) &&
	    !IS_ERR(i2c_new_client_device(adapter, &info)))
		of_node_set_flag(node, OF_POPULATED);
	put_device(&adapter->dev);
}

static void remove_device(struct device_node *node)
{
	struct platform_device *platform = of_find_device_by_node(node);
	struct i2c_client *client = of_find_i2c_device_by_node(node);

	if (platform) {
		of_platform_device_destroy(&platform->dev, NULL);
		put_device(&platform->dev);
	}
	if (client) {
		i2c_unregister_device(client);
		put_device(&client->dev);
	}
}

static void remove_nodes_from(unsigned int first)
{
	while (count > first) {
		struct device_node *node = grafted[--count];

		remove_device(node);
		*link_to(node->parent, node) = node->sibling;
		kobject_del(&node->kobj);
	}
}

int loader_apply(const void *fdt, size_t size)
{
	void *copy = kmemdup(fdt, size, GFP_KERNEL);
	struct device_node *overlay, *fragment;
	unsigned int i = count;
	int ret;

	if (applied == MAX_OVERLAYS)
		return -ENOSPC;
	if (!copy || !of_fdt_unflatten_tree(copy, NULL, &overlay))
		return -EINVAL;

	ret = loader_resolve(overlay);
	for (fragment = overlay->child; fragment && !ret; fragment = fragment->sibling)
		ret = graft_fragment(fragment);
	if (ret) {
		remove_nodes_from(i);
		return ret;
	}

	first_nodes[applied++] = i;
	while (i < count)
		add_device(grafted[i++]);

	return 0;
}

int loader_remove_last(void)
{
	if (!applied)
		return -ENOENT;

	remove_nodes_from(first_nodes[--applied]);

	return 0;
}
