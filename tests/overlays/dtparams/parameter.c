// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part of Raspberry Pi's __overrides__ language that dts/ uses. A parameter
 * is a list of pairs: a phandle, and a string that says what to do there.
 *
 *	NAME		set a string; "name" renames the node
 *	NAME:OFFSET	set a cell; "reg" also changes the unit address
 *	NAME?		add or remove an empty property
 *	...=VALUE	use VALUE in place of the user's
 *	...{A=1,B,=2}	turn A into 1, leave B, turn the rest into 2
 *	+1-2		at phandle 0: wake fragment 1, put fragment 2 to sleep
 *
 * The rest of the language is refused, so that it cannot be misread.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"

static unsigned int to_cell(const char *text)
{
	unsigned long value;
	char *end;

	if (strstr(" true on yes y ", format(" %s ", text)))
		return 1;
	if (strstr(" false off no n ", format(" %s ", text)))
		return 0;
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "'%s' is not a number", text);

	return value;
}

/* Take the text up to the first of @stops, and leave @cursor on that. */
static char *take(const char **cursor, const char *stops)
{
	int length = (int)strcspn(*cursor, stops);

	*cursor += length;

	return format("%.*s", length, *cursor - length);
}

static const char *look_up(const char *table, const char *wanted)
{
	while (*table && *table != '}') {
		const char *key = take(&table, "=,}"), *value = wanted;

		if (strncmp(table, "='", 2) == 0) {
			table += 2;
			value = take(&table, "'");
			table += *table == '\'';
		} else if (*table == '=') {
			table++;
			value = take(&table, ",}");
		}
		if (strcmp(key, wanted) == 0 || (!*key && *table == '}'))
			return value;
		table += *table == ',';
	}
	errx(1, "'%s' is not one of the choices", wanted);
}

static const char *unescape(const char *text)
{
	char *plain = allocate(strlen(text) + 1), *end = plain;

	for (; *text; text++) {
		if (*text != '\\')
			*end++ = *text;
		else if (*++text == 'n')
			*end++ = '\n';
		else
			errx(1, "the only escape supported is \\n");
	}

	return plain;
}

static void assign_cell(struct node *node, const char *name, size_t offset, unsigned int value)
{
	const char *stem = node->name;

	if (strcmp(name, "reg") == 0) {
		if (strchr(stem, '@'))
			node->name = format("%s@%x", take(&stem, "@"), value);
		if (!find_property(node, name))
			return;
	}
	set_cell(node, name, offset, value);
}

static void assign(struct node *node, const char *action, const char *value)
{
	const char *name = take(&action, ":?={.;#![");
	const char *type = take(&action, "={");

	if (*action == '{')
		value = look_up(action + 1, value);
	else if (*action == '=' && action[1])
		value = action + 1;
	else if (*action)
		errx(1, "%s: a value outside the string is not supported", name);

	if (*type == ':')
		assign_cell(node, name, to_cell(type + 1), to_cell(value));
	else if (*type == '?' && to_cell(value))
		set_property(node, name, "", 0);
	else if (*type == '?')
		remove_property(node, name);
	else if (*type)
		errx(1, "%s: '%c' is not supported", name, *type);
	else if (strcmp(name, "name") == 0)
		node->name = value;
	else
		set_property(node, name, unescape(value), strlen(unescape(value)) + 1);
}

static void switch_fragments(struct node *root, const char *action, const char *value)
{
	/* All but the newest dtmerge want a number here, used or not. */
	to_cell(value);

	while (*action) {
		bool wake = *action == '+';
		struct node *fragment;

		if (!wake && *action != '-')
			errx(1, "'%s' is not supported", action);
		action++;
		fragment = find_child(root, format("fragment@%s", take(&action, "+-")));
		if (!fragment || !fragment->children)
			errx(1, "a parameter switches a fragment that does not exist");
		fragment->children->name = wake ? "__overlay__" : "__dormant__";
	}
}

void apply_parameter(struct node *root, const char *name, const char *value)
{
	const struct property *pairs = find_property(find_child(root, "__overrides__"), name);

	if (!pairs)
		errx(1, "there is no parameter '%s'", name);

	for (size_t at = 0; at + CELL < pairs->length;) {
		unsigned int phandle = get_cell(pairs->data + at);
		const char *action = pairs->data + at + CELL;
		struct node *node = find_phandle(root, phandle);

		if (!phandle)
			switch_fragments(root, action, value);
		else if (node)
			assign(node, action, value);
		else
			errx(1, "'%s' points outside the overlay", name);
		at += CELL + strlen(action) + 1;
	}
}
