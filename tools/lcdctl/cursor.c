// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl cursor
 */

#include "commands.h"

static const char *const styles[] = { "off", "on", "blink" };
static const char *const escapes[] = { LCD "c" LCD "b", LCD "C" LCD "b", LCD "c" LCD "B" };

void run_cursor(const struct args *args)
{
	struct display *display;
	struct field field;
	unsigned int style;

	if (!args->count && !args->option[OPT_AT])
		misuse("cursor needs off, on or blink, or a place with --at");

	display = display_open(args);
	field = display_field(display, args);
	if (args->option[OPT_AT])
		display_goto(display, field.x, field.y);
	if (args->count) {
		style = parse_choice("the cursor", args->words[0], styles, ARRAY_SIZE(styles));
		display_puts(display, escapes[style]);
	}
	display_flush(display);
}
