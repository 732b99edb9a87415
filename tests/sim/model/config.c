// SPDX-License-Identifier: GPL-2.0-only
/* A panel from a line of key=value words. */

#include "internal.h"

#define NONE LCDSIM_UNWIRED

/* In the order of enum lcdsim_start, and of enum lcdsim_pin from RS on */
#define START_NAMES \
	"8bit 4bit pending0 pending1 pending2 pending3 pending4 pending5 pending6 pending7 " \
	"pending8 pending9 pendinga pendingb pendingc pendingd pendinge pendingf cold failed-reset"
#define PIN_NAMES "rs rw e e2 bl reset"

static const __u8 default_lines[][LCDSIM_PINS] = {
	/* Raspberry Pi's hd44780-lcd overlay */
	[LCDSIM_GPIO] = { NONE, NONE, NONE, NONE, 6, 13, 19, 26, 20, NONE, 21, NONE, NONE, NONE },
	/* YwRobot's backpack and its copies */
	[LCDSIM_PCF8574] = { NONE, NONE, NONE, NONE, 4, 5, 6, 7, 0, 1, 2, NONE, 3, NONE },
};

static int set_flag(bool *flag, const char *value, const char *choices)
{
	int choice = lcdsim_choice(value, choices);

	*flag = choice == 1;
	return choice;
}

static int set_line(struct lcdsim_config *c, int pin, const char *value)
{
	__u32 line = NONE;

	if (strcmp(value, "none") != 0 && lcdsim_number(value, 0, LCDSIM_GPIO_LINES - 1, &line))
		return -EINVAL;
	c->line[pin] = line;
	return 0;
}

static int set_data_lines(struct lcdsim_config *c, const char *value)
{
	__u32 lines[8];
	int count = lcdsim_numbers(value, LCDSIM_GPIO_LINES - 1, lines, 8);
	int i;

	if (count != 4 && count != 8)
		return -EINVAL;
	memset(c->line, NONE, 8);
	for (i = 0; i < count; i++)
		c->line[8 - count + i] = lines[i];
	return 0;
}

static int set_start(struct lcdsim_config *c, const char *value)
{
	int start = lcdsim_choice(value, START_NAMES);

	if (start < 0)
		return lcdsim_number(value, 0, LCDSIM_START_COLD - 1, &c->start);
	c->start = start;
	return 0;
}

static int set_key(struct lcdsim_config *c, const struct lcdsim_word *w)
{
	int pin = lcdsim_choice(w->key, PIN_NAMES);

	if (pin >= 0)
		return set_line(c, LCDSIM_RS + pin, w->value);
	if (lcdsim_is(w, "part") || lcdsim_is(w, "wiring"))
		return 0;
	if (lcdsim_is(w, "layout")) {
		c->layout = lcdsim_find_layout(w->value);
		return c->layout ? 0 : -EINVAL;
	}
	if (lcdsim_is(w, "data"))
		return set_data_lines(c, w->value);
	if (lcdsim_is(w, "start"))
		return set_start(c, w->value);
	if (lcdsim_is(w, "khz"))
		return lcdsim_number(w->value, 10, 10000, &c->khz);
	if (lcdsim_is(w, "bus"))
		return lcdsim_number(w->value, 0, 255, &c->bus);
	if (lcdsim_is(w, "addr"))
		return lcdsim_number(w->value, 0, 0x7f, &c->address);
	if (lcdsim_is(w, "supply"))
		return lcdsim_number(w->value, 2700, 5500, &c->supply_mv);
	if (lcdsim_is(w, "seed"))
		return lcdsim_number(w->value, 0, ~0U, &c->seed);
	if (lcdsim_is(w, "clone"))
		return set_flag(&c->clear_keeps_address, w->value, "0 1");
	if (lcdsim_is(w, "bl_active"))
		return set_flag(&c->backlight_active_low, w->value, "high low");
	if (lcdsim_is(w, "db0_3"))
		return set_flag(&c->low_nibble_grounded, w->value, "high ground");
	return -EINVAL;
}

/* The part and the wiring decide the other defaults, wherever they stand in the line. */
static int set_defaults(struct lcdsim_config *c, const char *line)
{
	struct lcdsim_word w;
	int wiring = -1;

	c->part = lcdsim_find_part("hd44780u");
	while (lcdsim_next_word(&line, &w) > 0) {
		if (lcdsim_is(&w, "part"))
			c->part = lcdsim_find_part(w.value);
		if (!c->part)
			return -EINVAL;
		if (lcdsim_is(&w, "wiring")) {
			wiring = lcdsim_choice(w.value, "gpio pcf8574 i2c");
			if (wiring < 0)
				return wiring;
		}
	}
	if (wiring < 0)
		wiring = c->part->family == LCDSIM_ST7032 ? LCDSIM_NATIVE_I2C : LCDSIM_GPIO;

	c->wiring = wiring;
	if (wiring == LCDSIM_NATIVE_I2C)
		memset(c->line, NONE, sizeof(c->line));
	else
		memcpy(c->line, default_lines[wiring], sizeof(c->line));
	c->layout = lcdsim_find_layout("16x2");
	c->bus = 1;
	c->address = wiring == LCDSIM_NATIVE_I2C ? 0x3e : 0x27;
	c->khz = c->part->slowest_khz;
	c->supply_mv = 3300;
	c->start = LCDSIM_START_COLD;
	c->seed = 1;
	return 0;
}

static bool can_be_built(const struct lcdsim_config *c)
{
	unsigned int lines = c->wiring == LCDSIM_PCF8574 ? 8 : LCDSIM_GPIO_LINES;
	bool st7032 = c->part->family == LCDSIM_ST7032;
	unsigned int pin, wired = 0;
	__u64 used = 0;

	for (pin = 0; pin < LCDSIM_PINS; pin++) {
		if (c->line[pin] == NONE)
			continue;
		if (c->line[pin] >= lines || (used >> c->line[pin] & 1))
			return false;
		used |= 1ULL << c->line[pin];
		wired |= LCDSIM_PIN(pin);
	}
	if (!!(wired & LCDSIM_PIN(LCDSIM_E2)) != (lcdsim_chips(c) == 2))
		return false;
	if (c->wiring == LCDSIM_NATIVE_I2C)
		return st7032 && !(wired & (LCDSIM_PIN(LCDSIM_BACKLIGHT) - 1));
	if (!st7032 && (wired & LCDSIM_PIN(LCDSIM_RESET)))
		return false;
	return (wired & LCDSIM_PIN(LCDSIM_RS)) && (wired & LCDSIM_PIN(LCDSIM_E));
}

int lcdsim_configure(struct lcdsim_panel *p, __u64 now, const char *line)
{
	struct lcdsim_config config = { 0 };
	struct lcdsim_word w;
	int more;

	if (set_defaults(&config, line))
		return -EINVAL;
	while ((more = lcdsim_next_word(&line, &w)) > 0)
		if (set_key(&config, &w) < 0)
			return -EINVAL;
	if (more < 0 || !can_be_built(&config))
		return -EINVAL;

	memset(p, 0, sizeof(*p));
	p->config = config;
	p->now = now;
	lcdsim_plug(p, config.start);
	return 0;
}
