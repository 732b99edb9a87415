// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl backlight, contrast and cursor
 */

#include <ctype.h>

#include "commands.h"

static void print_level(struct display *display, const char *name, const char *attribute)
{
	unsigned int level;

	if (!display_get_number(display, attribute, &level))
		fail("only the driver remembers the %s\nGive a level to set it to.", name);
	printf("%u\n", level);
}

static void set_color(struct display *display, const char *word)
{
	u32 color = parse_color("the backlight, if not on, off or a level,", word);
	char value[VALUE_SIZE];

	if (!display->ops->get(display, "color", value))
		fail("this display's backlight has no colors\n"
		     "If it should, name its version with board= in the overlay, or with --board.");

	display->ops->set(display, "color", color);
	display_puts(display, LCD "+");
	display_flush(display);
}

/* @top is the backlight's highest level, or 0 on an OLED that has no pin for one. */
static void switch_light(struct display *display, bool on, unsigned int top)
{
	if (display->hides_text)
		display->ops->set(display, "visible", on);

	if (on && top > 1) {
		/* Only the driver knows the level that it had. */
		display_puts(display, LCD "+");
		display_flush(display);
	} else if (top) {
		display->ops->set(display, "backlight", on);
	}
}

void run_backlight(const struct args *args)
{
	struct display *display = select_display(args);
	const char *word = args->count ? args->words[0] : NULL;
	unsigned int top = 0;

	if (!display_get_number(display, "max_backlight", &top) && !display->hides_text)
		fail("this display has no backlight control\n"
		     "If a pin switches it, name that: pin_bl or backlight_pwm in the overlay, or bl=\n"
		     "in --gpio or --pins.");

	if (!word)
		print_level(display, "backlight", display->hides_text ? "visible" : "backlight");
	else if (!strcmp(word, "on") || !strcmp(word, "off"))
		switch_light(display, !strcmp(word, "on"), top);
	else if (!top)
		misuse("an OLED's backlight must be on or off, not '%s'\n"
		       "Those show and hide its text.", word);
	else if (*word == '#' || isalpha((u8)*word))
		set_color(display, word);
	else
		display->ops->set(display, "backlight",
				  parse_number("the backlight, if not on or off,", word, 0, top));
}

void run_contrast(const struct args *args)
{
	struct display *display = select_display(args);
	unsigned int top;

	if (!display_get_number(display, "max_contrast", &top))
		fail("this display has no contrast control\n"
		     "Turn its trimmer. Software can set it only on an ST7032 or a US2066, or through\n"
		     "the driver with V0 on a PWM pin (the overlay parameter contrast_pwm).");

	if (args->count)
		display->ops->set(display, "contrast",
				  parse_number("the contrast", args->words[0], 0, top));
	else
		print_level(display, "contrast", "contrast");
}

static const char *const styles[] = { "off", "on", "blink" };
static const char *const escapes[] = { LCD "c" LCD "b", LCD "C" LCD "b", LCD "c" LCD "B" };

void run_cursor(const struct args *args)
{
	struct display *display;
	struct field field;
	unsigned int style;

	if (!args->count && !args->option[OPT_AT])
		misuse("cursor needs off, on or blink, or a place with --at");

	display = select_display(args);
	field = select_field(display, args);
	if (args->option[OPT_AT])
		display_goto(display, field.x, field.y);
	if (args->count) {
		style = parse_choice("the cursor", args->words[0], styles, ARRAY_SIZE(styles));
		display_puts(display, escapes[style]);
	}
	display_flush(display);
}
