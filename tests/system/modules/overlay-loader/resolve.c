// SPDX-License-Identifier: GPL-2.0-only
/* Turns the references of an unflattened overlay into phandles of the running tree. */

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "loader.h"

/* The kernel caches nodes by phandle, so none is ever used twice. QEMU's start at 0x8000. */
#define PHANDLES_EACH	0x100
static u32 first_phandle = 0x10000;

static __be32 *cell_of(struct device_node *node, const char *name, u32 offset)
{
	struct property *property = of_find_property(node, name, NULL);

	if (!property || offset + sizeof(__be32) > property->length)
		return NULL;

	return property->value + offset;
}

static struct device_node *child_of(struct device_node *parent, const char *name)
{
	struct device_node *node = parent ? parent->child : NULL;

	while (node && strcmp(node->full_name, name))
		node = node->sibling;

	return node;
}

/* Unflattening gives each node a "name", which the overlay's author did not. */
static bool is_generated(const struct property *property)
{
	return !strcmp(property->name, "name");
}

/* @uses mirrors @node, and has the offsets at which each property names a node of the overlay. */
static int renumber(struct device_node *node, struct device_node *uses)
{
	struct property *list;
	int i, ret = 0;

	if (node->phandle)
		node->phandle += first_phandle;

	for (list = uses ? uses->properties : NULL; list; list = list->next) {
		for (i = 0; !is_generated(list) && i < list->length; i += sizeof(__be32)) {
			__be32 *cell = cell_of(node, list->name, be32_to_cpup(list->value + i));

			if (!cell)
				return -EINVAL;
			be32_add_cpu(cell, first_phandle);
		}
	}

	for (node = node->child; node && !ret; node = node->sibling)
		ret = renumber(node, child_of(uses, node->full_name));

	return ret;
}

/* @place is "/path/to/node:property:offset". */
static __be32 *cell_at(struct device_node *node, const char *place)
{
	char text[128], *rest = text, *path, *name;
	u32 offset;

	if (strscpy(text, place, sizeof(text)) < 2)
		return NULL;
	path = strsep(&rest, ":") + 1;
	name = strsep(&rest, ":");
	if (!rest || kstrtou32(rest, 10, &offset))
		return NULL;
	while (path)
		node = child_of(node, strsep(&path, "/"));

	return cell_of(node, name, offset);
}

static int fill_in_label(struct device_node *overlay, struct property *places)
{
	struct device_node *node;
	const char *path, *place;

	if (of_property_read_string(child_of(of_root, "__symbols__"), places->name, &path))
		return -ENOENT;
	node = of_find_node_by_path(path);
	if (!node)
		return -ENOENT;

	for (place = of_prop_next_string(places, NULL); place;
	     place = of_prop_next_string(places, place)) {
		__be32 *cell = cell_at(overlay, place);

		if (!cell)
			return -EINVAL;
		*cell = cpu_to_be32(node->phandle);
	}

	return 0;
}

int loader_resolve(struct device_node *overlay)
{
	struct device_node *labels = child_of(overlay, "__fixups__");
	struct property *places;
	int ret;

	first_phandle += PHANDLES_EACH;
	ret = renumber(overlay, child_of(overlay, "__local_fixups__"));
	for (places = labels ? labels->properties : NULL; places && !ret; places = places->next)
		if (!is_generated(places))
			ret = fill_in_label(overlay, places);

	return ret;
}
