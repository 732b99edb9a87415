// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl info
 */

#include "commands.h"

/* The driver's attributes, under their own names */
static const struct {
	const char *name;
	bool is_number;
} attributes[] = {
	{ "controller", false },
	{ "label", false },
	{ "status", false },
	{ "backlight", true },
	{ "max_backlight", true },
	{ "visible", true },
	{ "backlight_timeout_ms", true },
	{ "color", false },
	{ "contrast", true },
	{ "max_contrast", true },
	{ "icons", false },
	{ "overflow", false },
	{ "write_mode", false },
	{ "repair_ms", true },
	{ "on_shutdown", false },
	{ "line_test", false },
};

static void print_item(bool json, const char *name, const char *value, bool is_number)
{
	static const char *before = "{";

	if (!json) {
		printf("%-21s %s\n", name, value);
		return;
	}

	printf("%s\n  \"%s\": ", before, name);
	before = ",";
	if (is_number)
		printf("%s", value);
	else
		print_json_string(value);
}

void run_info(const struct args *args)
{
	struct display *display = select_display(args);
	bool json = args->option[OPT_JSON];
	const char *way = args->option[OPT_GPIO] ? "gpio" : "device";
	char value[VALUE_SIZE];
	size_t i;

	print_item(json, args->option[OPT_I2C] ? "i2c" : way, display->name, false);
	print_item(json, "columns", format(value, sizeof(value), "%u", display->columns), true);
	print_item(json, "rows", format(value, sizeof(value), "%u", display->rows), true);
	print_item(json, "charset", auxlcd_charset_names[display->rom], false);
	for (i = 0; i < ARRAY_SIZE(attributes); i++)
		if (display->ops->get(display, attributes[i].name, value))
			print_item(json, attributes[i].name, value, attributes[i].is_number);
	if (json)
		puts("\n}");

	if (display->ops->report)
		display->ops->report(display);
}
