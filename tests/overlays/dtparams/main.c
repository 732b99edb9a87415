// SPDX-License-Identifier: GPL-2.0-only
/*
 * Turns a Raspberry Pi overlay and its parameters into a plain overlay, which
 * fdtoverlay or the kernel can apply.
 *
 * usage: dtparams [-n] IN.dtbo OUT.dtbo [NAME[=VALUE]...]
 *
 * -n keeps only the new nodes. A running kernel warns of a leak when an overlay
 * sets a property, such as "status", on a node that was already there.
 */

#include <err.h>
#include <string.h>

#include "tree.h"

/* Merge a fragment that aims at the overlay itself, and say whether it did. */
static bool fold(struct node *root, const struct node *fragment, const struct node *payload)
{
	const struct property *target = find_property(fragment, "target");
	struct node *node;

	if (!target || !target->references || target->references->label)
		return false;
	node = find_phandle(root, get_cell(target->data));
	if (!node)
		errx(1, "%s has no target", fragment->name);
	merge_node(node, payload);

	return true;
}

/* Labels are left behind too: on a Pi they are private to each overlay. */
static struct node *flatten(struct node *root, bool new_nodes_only)
{
	struct node *plain = allocate(sizeof(*plain));

	plain->name = "";
	for (const struct node *fragment = root->children; fragment; fragment = fragment->next) {
		struct node *payload = find_child(fragment, "__overlay__");

		if (payload && fold(root, fragment, payload))
			payload->name = "__dormant__";
	}
	for (const struct node *fragment = root->children; fragment; fragment = fragment->next) {
		struct node *payload = find_child(fragment, "__overlay__");

		if (!payload)
			continue;
		if (new_nodes_only)
			payload->properties = NULL;
		merge_node(need_child(plain, fragment->name), fragment);
	}

	return plain;
}

int main(int argc, char **argv)
{
	bool new_nodes_only = argc > 1 && strcmp(argv[1], "-n") == 0;
	struct node *root;

	argc -= new_nodes_only;
	argv += new_nodes_only;
	if (argc < 3)
		errx(2, "usage: dtparams [-n] IN.dtbo OUT.dtbo [NAME[=VALUE]...]");

	root = load_overlay(argv[1]);
	for (int i = 3; i < argc; i++) {
		char *value = argv[i];
		const char *name = strsep(&value, "=");

		apply_parameter(root, name, value ? value : "true");
	}
	save_overlay(flatten(root, new_nodes_only), argv[2]);

	return 0;
}
