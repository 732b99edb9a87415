// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pin maps, for GPIO pins and for a backpack's bits.
 */

#include "../util.h"
#include "pinmap.h"

#define DATA_PINS	8

const char *const signal_names[AUXLCD_SIGNALS] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7",
	[AUXLCD_PIN_RS] = "rs",
	[AUXLCD_PIN_RW] = "rw",
	[AUXLCD_PIN_E1] = "e",
	[AUXLCD_PIN_E2] = "e2",
	[AUXLCD_PIN_LIGHT] = "bl",
};

static void set_pin(char pin[PIN_SIZE], const char *option, const char *key, const char *value)
{
	if (!*value)
		misuse("%s lacks a value for %s", option, key);
	if (*pin)
		misuse("%s gives %s twice", option, key);
	format(pin, PIN_SIZE, "%s", value);
}

static void parse_data(struct pinmap *map, const char *option, const char *list)
{
	unsigned int signal, count = 1;
	char value[PIN_SIZE];
	const char *colon;

	for (colon = strchr(list, ':'); colon; colon = strchr(colon + 1, ':'))
		count++;
	if (count != DATA_PINS && count != DATA_PINS / 2)
		misuse("data in %s needs 4 pins (D4:D5:D6:D7) or 8, not %u", option, count);

	for (signal = DATA_PINS - count; list; signal++) {
		list = split(list, ':', value, sizeof(value));
		set_pin(map->pin[signal], option, "data", value);
	}
}

static void parse_item(struct pinmap *map, const char *option, const char *item)
{
	char key[DATA_PINS * PIN_SIZE];
	const char *value = split(item, '=', key, sizeof(key));
	unsigned int signal;

	for (signal = DATA_PINS; signal < AUXLCD_SIGNALS; signal++)
		if (!strcmp(key, signal_names[signal]))
			break;

	if (value && signal < AUXLCD_SIGNALS)
		set_pin(map->pin[signal], option, key, value);
	else if (value && !strcmp(key, "data"))
		parse_data(map, option, value);
	else if (value && !strcmp(key, "chip"))
		set_pin(map->chip, option, key, value);
	else
		misuse("%s cannot have '%s'\n"
		       "It takes rs=PIN,e=PIN,data=D4:D5:D6:D7, and rw=, e2= and bl= if they are wired.",
		       option, item);
}

/* @option is for the messages. */
void parse_pinmap(struct pinmap *map, const char *option, const char *text)
{
	char item[DATA_PINS * PIN_SIZE];

	*map = (struct pinmap) { };
	while (text) {
		text = split(text, ',', item, sizeof(item));
		parse_item(map, option, item);
	}

	if (!*map->pin[AUXLCD_PIN_RS] || !*map->pin[AUXLCD_PIN_E1] ||
	    !*map->pin[DATA_PINS - 1])
		misuse("%s needs all of rs=PIN,e=PIN,data=D4:D5:D6:D7", option);
}
