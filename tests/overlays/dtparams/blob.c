// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading and writing compiled overlays, with their two tables of fixups.
 */

#include <err.h>
#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"

#define BLOB_SIZE 65536

static void must(int status)
{
	if (status < 0)
		errx(1, "%s", fdt_strerror(status));
}

static void read_node(const void *blob, int offset, struct node *node)
{
	int each;

	fdt_for_each_property_offset(each, blob, offset) {
		const char *name;
		int length;
		const void *data = fdt_getprop_by_offset(blob, each, &name, &length);

		set_property(node, name, data, length);
	}
	fdt_for_each_subnode(each, blob, offset)
		read_node(blob, each, need_child(node, fdt_get_name(blob, each, NULL)));
}

static void add_reference(struct node *node, const char *name, size_t offset, const char *label)
{
	struct property *property = find_property(node, name);
	struct reference *reference = allocate(sizeof(*reference));

	if (!property || offset + CELL > property->length)
		errx(1, "a fixup points outside %s", name);
	reference->label = label;
	reference->offset = offset;
	reference->next = property->references;
	property->references = reference;
}

/* The value is a list of "/path/to/node:property:offset". */
static void read_fixups(struct node *root, const struct property *label)
{
	for (size_t at = 0; at < label->length; at += strlen(label->data + at) + 1) {
		char *rest = format("%s", label->data + at + 1);
		char *path = strsep(&rest, ":");
		const char *name = strsep(&rest, ":");
		struct node *node = root;

		if (!rest)
			errx(1, "a fixup for %s is malformed", label->name);
		while (path)
			node = find_child(node, strsep(&path, "/"));
		add_reference(node, name, strtoul(rest, NULL, 10), label->name);
	}
}

/* The table has the shape of the overlay, with offsets for values. */
static void read_local_fixups(struct node *node, const struct node *table)
{
	for (const struct property *each = table->properties; each; each = each->next)
		for (size_t at = 0; at < each->length; at += CELL)
			add_reference(node, each->name, get_cell(each->data + at), NULL);
	for (const struct node *child = table->children; child; child = child->next)
		read_local_fixups(find_child(node, child->name), child);
}

struct node *load_overlay(const char *path)
{
	struct node *root = allocate(sizeof(*root));
	void *blob = allocate(BLOB_SIZE);
	FILE *file = fopen(path, "rb");
	const struct property *label;

	if (!file)
		err(1, "%s", path);
	must(fdt_check_full(blob, fread(blob, 1, BLOB_SIZE, file)));
	if (fclose(file))
		err(1, "%s", path);

	root->name = "";
	read_node(blob, 0, root);
	for (label = need_child(root, "__fixups__")->properties; label; label = label->next)
		read_fixups(root, label);
	read_local_fixups(root, need_child(root, "__local_fixups__"));
	remove_child(root, "__fixups__");
	remove_child(root, "__local_fixups__");

	return root;
}

static void list_fixups(const struct node *node, const char *path, struct node *fixups,
			struct node *local)
{
	for (const struct property *each = node->properties; each; each = each->next) {
		for (const struct reference *ref = each->references; ref; ref = ref->next) {
			const char *place = format("%s:%s:%zu", path, each->name, ref->offset);
			fdt32_t offset = cpu_to_fdt32(ref->offset);

			if (ref->label)
				append_property(fixups, ref->label, place, strlen(place) + 1);
			else
				append_property(local, each->name, &offset, CELL);
		}
	}
	for (const struct node *child = node->children; child; child = child->next)
		list_fixups(child, format("%s/%s", path, child->name), fixups,
			    need_child(local, child->name));
}

static void write_node(void *blob, const struct node *node)
{
	must(fdt_begin_node(blob, node->name));
	for (const struct property *each = node->properties; each; each = each->next)
		must(fdt_property(blob, each->name, each->data, (int)each->length));
	for (const struct node *child = node->children; child; child = child->next)
		write_node(blob, child);
	must(fdt_end_node(blob));
}

void save_overlay(struct node *root, const char *path)
{
	struct node tables = { .name = "" };
	void *blob = allocate(BLOB_SIZE);
	FILE *file;

	list_fixups(root, "", need_child(&tables, "__fixups__"),
		    need_child(&tables, "__local_fixups__"));
	merge_node(root, &tables);

	must(fdt_create(blob, BLOB_SIZE));
	must(fdt_finish_reservemap(blob));
	write_node(blob, root);
	must(fdt_finish(blob));

	file = fopen(path, "wb");
	if (!file || fwrite(blob, fdt_totalsize(blob), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}
