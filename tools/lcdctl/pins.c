// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pin maps, for GPIO lines and for a backpack's bits.
 */

#include "pins.h"
#include "util.h"

#define DATA_LINES	8

const char *const signal_names[PINS] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7",
	[AUXLCD_PIN_RS] = "rs",
	[AUXLCD_PIN_RW] = "rw",
	[AUXLCD_PIN_E1] = "e",
	[AUXLCD_PIN_E2] = "e2",
	[PIN_LIGHT] = "bl",
};

static void set_pin(char pin[PIN_SIZE], const char *option, const char *key, const char *value)
{
	if (!*value)
		misuse("%s lacks a value for %s", option, key);
	if (*pin)
		misuse("%s gives %s twice", option, key);
	format(pin, PIN_SIZE, "%s", value);
}

static void parse_data(struct pins *pins, const char *option, const char *list)
{
	unsigned int line, count = 1;
	char value[PIN_SIZE];
	const char *colon;

	for (colon = strchr(list, ':'); colon; colon = strchr(colon + 1, ':'))
		count++;
	if (count != DATA_LINES && count != DATA_LINES / 2)
		misuse("data in %s needs 4 pins (D4:D5:D6:D7) or 8, not %u", option, count);

	for (line = DATA_LINES - count; list; line++) {
		list = split(list, ':', value, sizeof(value));
		set_pin(pins->pin[line], option, "data", value);
	}
}

static void parse_item(struct pins *pins, const char *option, const char *item)
{
	char key[DATA_LINES * PIN_SIZE];
	const char *value = split(item, '=', key, sizeof(key));
	unsigned int line;

	for (line = DATA_LINES; line < PINS; line++)
		if (!strcmp(key, signal_names[line]))
			break;

	if (value && line < PINS)
		set_pin(pins->pin[line], option, key, value);
	else if (value && !strcmp(key, "data"))
		parse_data(pins, option, value);
	else if (value && !strcmp(key, "chip"))
		set_pin(pins->chip, option, key, value);
	else
		misuse("%s cannot have '%s'\n"
		       "It takes rs=PIN,e=PIN,data=D4:D5:D6:D7, and rw=, e2= and bl= if they are wired.",
		       option, item);
}

/* @option is for the messages. */
void parse_pins(struct pins *pins, const char *option, const char *text)
{
	char item[DATA_LINES * PIN_SIZE];

	*pins = (struct pins) { };
	while (text) {
		text = split(text, ',', item, sizeof(item));
		parse_item(pins, option, item);
	}

	if (!*pins->pin[AUXLCD_PIN_RS] || !*pins->pin[AUXLCD_PIN_E1] ||
	    !*pins->pin[DATA_LINES - 1])
		misuse("%s needs all of rs=PIN,e=PIN,data=D4:D5:D6:D7", option);
}
