// SPDX-License-Identifier: GPL-2.0-only
/*
 * Colours on the command line.
 */

#include "util.h"

static const struct {
	const char *name;
	u32 color;
} colors[] = {
	{ "white", 0xffffff }, { "red", 0xff0000 }, { "green", 0x00ff00 }, { "blue", 0x0000ff },
	{ "yellow", 0xffff00 }, { "cyan", 0x00ffff }, { "magenta", 0xff00ff },
	{ "orange", 0xff6000 }, { "amber", 0xffa000 }, { "pink", 0xff4080 },
	{ "purple", 0xa000ff }, { "violet", 0x9000ff }, { "teal", 0x00c0a0 },
};

/* Gives 0xrrggbb for a name, or for six hex digits with or without a # before them. */
bool find_color(const char *text, u32 *color)
{
	const char *digits = text + (*text == '#');
	size_t i;

	if (strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6) {
		*color = strtoul(digits, NULL, 16);
		return true;
	}

	for (i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(text, colors[i].name)) {
			*color = colors[i].color;
			return true;
		}
	}

	return false;
}

/* Returns a sentence that lists the ways to write a colour. */
const char *list_colors(void)
{
	const char *names[ARRAY_SIZE(colors)];
	static char text[256];
	size_t i;

	for (i = 0; i < ARRAY_SIZE(colors); i++)
		names[i] = colors[i].name;

	return format(text, sizeof(text), "Colors are rrggbb in hex, '#rrggbb' in quotes, %s.",
		      list_names(names, ARRAY_SIZE(names)));
}

u32 parse_color(const char *what, const char *text)
{
	u32 color;

	if (!find_color(text, &color))
		misuse("%s must be a color, not '%s'\n%s", what, text, list_colors());

	return color;
}
