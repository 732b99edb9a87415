// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the options select: a display, and a field on it.
 */

#include "commands.h"

struct display *select_display(const struct args *args)
{
	const char *const *option = args->option;

	if (!!option[OPT_DEVICE] + !!option[OPT_GPIO] + !!option[OPT_I2C] > 1)
		misuse("give only one of --device, --gpio and --i2c");

	return option[OPT_GPIO] || option[OPT_I2C] ? direct_open(args) : device_open(args);
}

/* What --at and --width select: unless told, from the top left to the end of the row. */
struct field select_field(const struct display *display, const struct args *args)
{
	const char *at = args->option[OPT_AT], *width = args->option[OPT_WIDTH];
	struct field field = { };

	if (at) {
		char column[VALUE_SIZE];
		const char *row = split(at, ',', column, sizeof(column));

		if (!row)
			misuse("--at must be COLUMN,ROW, counted from 0,0, not '%s'", at);
		field.x = parse_number("the column", column, 0, display->columns - 1);
		field.y = parse_number("the row", row, 0, display->rows - 1);
	}

	field.width = display->columns - field.x;
	if (width)
		field.width = parse_number("--width", width, 1, field.width);

	return field;
}
