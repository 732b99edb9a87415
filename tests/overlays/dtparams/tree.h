/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An overlay in memory. Each property carries its own unresolved references,
 * so nodes can be renamed, merged and dropped with no fixup table to patch.
 */

#ifndef DTPARAMS_TREE_H
#define DTPARAMS_TREE_H

#include <stdbool.h>
#include <stddef.h>

#define CELL sizeof(unsigned int)

struct reference {
	struct reference *next;
	const char *label; /* in the base tree; NULL for a node of the overlay */
	size_t offset;
};

struct property {
	struct property *next;
	struct reference *references;
	const char *name;
	char *data;
	size_t length;
};

struct node {
	struct node *next, *children;
	struct property *properties;
	const char *name;
};

/* Memory is zeroed, and lasts until the program ends. */
void *allocate(size_t size);
char *format(const char *pattern, ...);

struct node *find_child(const struct node *parent, const char *name);
struct node *find_phandle(struct node *root, unsigned int phandle);
struct node *need_child(struct node *parent, const char *name);
void remove_child(struct node *parent, const char *name);
void merge_node(struct node *target, const struct node *source);

struct property *find_property(const struct node *node, const char *name);
void remove_property(struct node *node, const char *name);
void append_property(struct node *node, const char *name, const void *data, size_t length);
void set_property(struct node *node, const char *name, const void *data, size_t length);
unsigned int get_cell(const char *data);
void set_cell(struct node *node, const char *name, size_t offset, unsigned int value);

/* blob.c */
struct node *load_overlay(const char *path);
void save_overlay(struct node *root, const char *path);

/* parameter.c */
void apply_parameter(struct node *root, const char *name, const char *value);

#endif
