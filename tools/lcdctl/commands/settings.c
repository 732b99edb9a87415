// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl backlight, contrast and cursor
 */

#include "commands.h"

#define NAME_THE_BOARD "If it should, name its version with board= in the overlay, or with --board."

static void print_level(struct display *display, const char *name, const char *attribute)
{
	unsigned int level;

	if (!display_get_number(display, attribute, &level))
		fail("only the driver remembers the %s\nGive a level to set it to.", name);
	printf("%u\n", level);
}

/* The next three functions give advice, with only parameters that the display's overlay has. */
static const char *backlight_cure(const struct auxlcd_part *part)
{
	if (part && part->has_light_chip)
		return NAME_THE_BOARD;
	if (part && part->address)
		return "If a pin switches it, name that: pin_bl or backlight_pwm in the overlay.";

	return "If a pin switches it, name that: pin_bl or backlight_pwm in the overlay, or bl=\n"
	       "in --gpio or --pins.";
}

static const char *color_cure(const struct display *display)
{
	if (display->has_backpack || (display->part && display->part->has_light_chip))
		return NAME_THE_BOARD;

	return "Only Adafruit's plate and RGB modules with an AiP31068 have them.";
}

static const char *contrast_cure(const struct auxlcd_part *part)
{
	if (part && (part->address || part->is_oled))
		return "Software can set it on an ST7032 or a US2066, but not on this controller.";

	return "Turn its trimmer. Software can set it only on an ST7032 or a US2066, or through\n"
	       "the driver with V0 on a PWM pin (the overlay parameter contrast_pwm).";
}

/* Only an OLED's text can be hidden. */
static void show_text(struct display *display, bool visible)
{
	if (display->hides_text)
		display->ops->set(display, "visible", visible);
}

/* A word such as 000080, which could be a level or a colour in hex, is taken as a level. */
static void set_level_or_color(struct display *display, const char *word, unsigned int top)
{
	char value[VALUE_SIZE];
	bool has_colors = display->ops->get(display, "color", value);
	unsigned int level;
	u32 color;

	/*
	 * On an OLED, "off" hides the text. Scripts undo "off" by setting the level that
	 * they read earlier, so a level above 0 must show the text again.
	 */
	if (read_number(word, top ?: 1, &level)) {
		if (level)
			show_text(display, true);
		if (top)
			display->ops->set(display, "backlight", level);
		return;
	}

	if (!top)
		misuse("an OLED's backlight must be on or off, not '%s'\n"
		       "Those show and hide its text.", word);
	if (!find_color(word, &color))
		misuse("the backlight must be on, off%s or a level from 0 to %u, not '%s'%s%s",
		       has_colors ? ", a color" : "", top, word, has_colors ? "\n" : "",
		       has_colors ? list_colors() : "");
	if (!has_colors)
		fail("this display's backlight has no colors, and takes on, off or 0 to %u\n%s",
		     top, color_cure(display));

	display->ops->set(display, "color", color);
	show_text(display, true);
	display_puts(display, LCD "+");
	display_flush(display);
}

/* @top is the backlight's highest level, or 0 on an OLED that has no pin for one. */
static void switch_light(struct display *display, bool on, unsigned int top)
{
	show_text(display, on);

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
		fail("this display has no backlight control\n%s", backlight_cure(display->part));

	if (!word)
		print_level(display, "backlight", display->hides_text ? "visible" : "backlight");
	else if (!strcmp(word, "on") || !strcmp(word, "off"))
		switch_light(display, !strcmp(word, "on"), top);
	else
		set_level_or_color(display, word, top);
}

void run_contrast(const struct args *args)
{
	struct display *display = select_display(args);
	unsigned int top;

	if (!display_get_number(display, "max_contrast", &top))
		fail("this display has no contrast control\n%s", contrast_cure(display->part));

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
