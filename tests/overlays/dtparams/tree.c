// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding and changing nodes and properties.
 */

#include <err.h>
#include <libfdt.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tree.h"

void *allocate(size_t size)
{
	static void *pool[1 << 18];
	static size_t used;
	size_t start = used;

	used += size / sizeof(*pool) + 1;
	if (used > sizeof(pool) / sizeof(*pool))
		errx(1, "the overlay is too large");

	return &pool[start];
}

char *format(const char *pattern, ...)
{
	const int size = 256;
	char *text = allocate(size);
	va_list arguments;
	int length;

	va_start(arguments, pattern);
	length = vsnprintf(text, size, pattern, arguments);
	va_end(arguments);
	if (length >= size)
		errx(1, "too long: %s", text);

	return text;
}

struct node *find_child(const struct node *parent, const char *name)
{
	struct node *child = parent ? parent->children : NULL;

	while (child && strcmp(child->name, name) != 0)
		child = child->next;

	return child;
}

struct node *find_phandle(struct node *root, unsigned int phandle)
{
	const struct property *own = find_property(root, "phandle");
	struct node *found = NULL;

	if (own && get_cell(own->data) == phandle)
		return root;
	for (struct node *child = root->children; child && !found; child = child->next)
		found = find_phandle(child, phandle);

	return found;
}

static struct node **child_link(struct node *parent, const char *name)
{
	struct node **link = &parent->children;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;

	return link;
}

struct node *need_child(struct node *parent, const char *name)
{
	struct node **link = child_link(parent, name);

	if (!*link) {
		*link = allocate(sizeof(**link));
		(*link)->name = name;
	}

	return *link;
}

void remove_child(struct node *parent, const char *name)
{
	struct node **link = child_link(parent, name);

	if (*link)
		*link = (*link)->next;
}

void merge_node(struct node *target, const struct node *source)
{
	for (const struct property *each = source->properties; each; each = each->next) {
		if (strcmp(each->name, "phandle") == 0 && find_property(target, "phandle"))
			continue;
		set_property(target, each->name, each->data, each->length);
		find_property(target, each->name)->references = each->references;
	}
	for (const struct node *child = source->children; child; child = child->next)
		merge_node(need_child(target, child->name), child);
}

struct property *find_property(const struct node *node, const char *name)
{
	struct property *property = node ? node->properties : NULL;

	while (property && strcmp(property->name, name) != 0)
		property = property->next;

	return property;
}

static struct property **property_link(struct node *node, const char *name)
{
	struct property **link = &node->properties;

	while (*link && strcmp((*link)->name, name) != 0)
		link = &(*link)->next;

	return link;
}

void remove_property(struct node *node, const char *name)
{
	struct property **link = property_link(node, name);

	if (*link)
		*link = (*link)->next;
}

/* Write into a property, creating it or padding it with zeros as needed. */
static void patch(struct node *node, const char *name, size_t offset, const void *data,
		  size_t length)
{
	struct property **link = property_link(node, name);
	struct property *property = *link;

	if (!property) {
		property = allocate(sizeof(*property));
		property->name = name;
		property->data = allocate(0);
		*link = property;
	}
	if (property->length < offset + length) {
		property->data = memcpy(allocate(offset + length), property->data,
					property->length);
		property->length = offset + length;
	}
	memcpy(property->data + offset, data, length);
}

void append_property(struct node *node, const char *name, const void *data, size_t length)
{
	const struct property *old = find_property(node, name);

	patch(node, name, old ? old->length : 0, data, length);
}

void set_property(struct node *node, const char *name, const void *data, size_t length)
{
	remove_property(node, name);
	patch(node, name, 0, data, length);
}

unsigned int get_cell(const char *data)
{
	fdt32_t cell;

	memcpy(&cell, data, CELL);

	return fdt32_to_cpu(cell);
}

void set_cell(struct node *node, const char *name, size_t offset, unsigned int value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	patch(node, name, offset, &cell, CELL);
}
