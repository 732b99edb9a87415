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

/* Returns 0xrrggbb. Six digits need their #, or they could be a level. */
u32 parse_color(const char *what, const char *text)
{
	const char *names[ARRAY_SIZE(colors)];
	size_t i;

	if (*text == '#' && strlen(text) == 7 && strspn(text + 1, "0123456789abcdefABCDEF") == 6)
		return strtoul(text + 1, NULL, 16);

	for (i = 0; i < ARRAY_SIZE(colors); i++) {
		if (!strcasecmp(text, colors[i].name))
			return colors[i].color;
		names[i] = colors[i].name;
	}

	misuse("%s must be a color, not '%s'\nColors are '#rrggbb' in quotes, %s.", what, text,
	       list_names(names, ARRAY_SIZE(names)));
}
