// SPDX-License-Identifier: GPL-2.0-only
/* What a test does to a panel from outside: faults, the watch and the counters. */

#include "light.h"

#define LONGEST_PRESS_MS 3600000

struct request {
	struct lcdsim_panel *p;
	struct lcdsim_chip *chip;
	__u64 now;		/* the caller's; a message may have taken the panel's further */
	__u32 arg[3];
};

/*
 * A word takes one of its choices, whose place is arg[0], or else so many
 * numbers, unless it has a parser of its own.
 */
struct verb {
	const char *key;
	void (*act)(struct request *r);
	bool (*parse)(struct request *r, const char *value);
	const char *choices;
	int numbers;
	__u32 min;
	__u32 max;
};

static void zero(struct request *r)
{
	memset(&r->p->counters, 0, sizeof(r->p->counters));
}

static void forgive(struct request *r)
{
	memset(&r->p->violations, 0, sizeof(r->p->violations));
}

static void watch(struct request *r)
{
	lcdsim_watch_arm(r->p);
}

static void unwatch(struct request *r)
{
	lcdsim_watch_stop(r->p);
}

static void lose_strobe(struct request *r)
{
	r->p->faults.strobe_in = r->arg[0];
	r->p->faults.strobe_added = false;
}

static void add_strobe(struct request *r)
{
	r->p->faults.strobe_in = r->arg[0];
	r->p->faults.strobe_added = true;
}

static void choose_chip(struct request *r)
{
	r->chip = &r->p->chip[r->arg[0]];
}

static void stray_instruction(struct request *r)
{
	lcdsim_stray(r->p, r->chip, false, r->arg[0]);
}

static void stray_data(struct request *r)
{
	lcdsim_stray(r->p, r->chip, true, r->arg[0]);
}

static void flip_ddram(struct request *r)
{
	r->chip->regs.ddram[r->arg[0]] ^= r->arg[1];
	lcdsim_watch_look(r->p);
}

static void flip_cgram(struct request *r)
{
	r->chip->regs.cgram[r->arg[0]] ^= r->arg[1];
	lcdsim_watch_look(r->p);
}

static void power(struct request *r)
{
	enum { OFF, ON, CYCLE, BROWNOUT } how = r->arg[0];

	if (how != ON)
		lcdsim_power_off(r->p);
	if (how != OFF && r->p->plugged && !r->p->powered)
		lcdsim_power_on(r->p, how == BROWNOUT ? LCDSIM_START_FAILED_RESET :
							LCDSIM_START_COLD);
}

static void unplug(struct request *r)
{
	r->p->plugged = false;
	lcdsim_power_off(r->p);
	lcdsim_count_colour(r->p);
}

static void plug(struct request *r)
{
	if (!r->p->plugged)
		lcdsim_plug(r->p, LCDSIM_START_COLD);
}

static void stick_busy_flag(struct request *r)
{
	r->p->faults.busy_high = r->arg[0] == 0;
	r->p->faults.busy_low = r->arg[0] == 1;
}

static void stuck_high(struct request *r)
{
	r->p->faults.stuck_high |= LCDSIM_PIN(r->arg[0]);
}

static void stuck_low(struct request *r)
{
	r->p->faults.stuck_low |= LCDSIM_PIN(r->arg[0]);
}

static void short_lines(struct request *r)
{
	r->p->faults.shorted = LCDSIM_PIN(r->arg[0]) | LCDSIM_PIN(r->arg[1]);
}

static void ground_rw(struct request *r)
{
	r->p->faults.rw_grounded = true;
}

static void mend(struct request *r)
{
	memset(&r->p->faults, 0, sizeof(r->p->faults));
}

static bool parse_expander(struct request *r, const char *value)
{
	return !*value && lcdsim_mcp_ports(&r->p->config);
}

static void reset_expander(struct request *r)
{
	lcdsim_mcp_reset(r->p);
	lcdsim_ports_drive(r->p, false);
}

/* The address is that under BANK=1, whatever IOCON holds. */
static bool parse_register(struct request *r, const char *value)
{
	return lcdsim_numbers(value, 0xff, r->arg, 2) == 2 &&
	       r->arg[0] >> 4 < lcdsim_mcp_ports(&r->p->config) &&
	       (r->arg[0] & 0x0f) < LCDSIM_MCP_REGISTERS;
}

static void set_register(struct request *r)
{
	lcdsim_mcp_store(r->p, r->arg[0] >> 4, r->arg[0] & 0x0f, r->arg[1]);
	lcdsim_ports_drive(r->p, false);
}

static bool parse_light(struct request *r, const char *value)
{
	return !*value && r->p->config.light;
}

static void reset_light(struct request *r)
{
	lcdsim_light_reset(r->p);
}

static void mute_light(struct request *r)
{
	r->p->faults.light_mute = true;
}

static bool parse_key(struct request *r, const char *value)
{
	int key = lcdsim_choice(value, LCDSIM_KEY_NAMES);

	r->arg[0] = key;
	return key >= 0 && r->p->config.key_line[key] != LCDSIM_UNWIRED;
}

/* KEY[,MS[,DELAY]] */
static bool parse_press(struct request *r, const char *value)
{
	size_t length = strcspn(value, ",");
	char name[8] = "";

	if (length >= sizeof(name))
		return false;
	memcpy(name, value, length);
	r->arg[1] = 0;
	r->arg[2] = 0;
	if (value[length] &&
	    (lcdsim_numbers(value + length + 1, LONGEST_PRESS_MS, r->arg + 1, 2) < 0 || !r->arg[1]))
		return false;
	return parse_key(r, name);
}

static void press(struct request *r)
{
	__u64 down_at = r->now + r->arg[2] * LCDSIM_MS;

	lcdsim_key_press(r->p, r->arg[0], down_at,
			 r->arg[1] ? down_at + r->arg[1] * LCDSIM_MS : LCDSIM_NEVER);
}

static void release(struct request *r)
{
	lcdsim_key_release(r->p, r->arg[0], r->now);
}

static const struct verb verbs[] = {
	{ .key = "zero", .act = zero },
	{ .key = "forgive", .act = forgive },
	{ .key = "watch", .act = watch },
	{ .key = "unwatch", .act = unwatch },
	{ .key = "lose_strobe", .act = lose_strobe, .numbers = 1, .min = 1, .max = ~0U },
	{ .key = "add_strobe", .act = add_strobe, .numbers = 1, .min = 1, .max = ~0U },
	{ .key = "chip", .act = choose_chip, .numbers = 1, .max = LCDSIM_MAX_CHIPS - 1 },
	{ .key = "instruction", .act = stray_instruction, .numbers = 1, .max = 0xff },
	{ .key = "data", .act = stray_data, .numbers = 1, .max = 0xff },
	{ .key = "flip_ddram", .act = flip_ddram, .numbers = 2, .max = 0x7f },
	{ .key = "flip_cgram", .act = flip_cgram, .numbers = 2, .max = 0x3f },
	{ .key = "power", .act = power, .choices = "off on cycle brownout" },
	{ .key = "unplug", .act = unplug },
	{ .key = "plug", .act = plug },
	{ .key = "busy", .act = stick_busy_flag, .choices = "high low ok" },
	{ .key = "stuck_high", .act = stuck_high, .numbers = 1, .max = 7 },
	{ .key = "stuck_low", .act = stuck_low, .numbers = 1, .max = 7 },
	{ .key = "short", .act = short_lines, .numbers = 2, .max = 7 },
	{ .key = "ground_rw", .act = ground_rw },
	{ .key = "mend", .act = mend },
	{ .key = "reset_expander", .act = reset_expander, .parse = parse_expander },
	{ .key = "register", .act = set_register, .parse = parse_register },
	{ .key = "reset_light", .act = reset_light, .parse = parse_light },
	{ .key = "mute_light", .act = mute_light, .parse = parse_light },
	{ .key = "press", .act = press, .parse = parse_press },
	{ .key = "release", .act = release, .parse = parse_key },
};

static bool parse_arguments(struct request *r, const struct verb *v, const char *value)
{
	if (v->parse)
		return v->parse(r, value);
	if (v->choices) {
		int choice = lcdsim_choice(value, v->choices);

		r->arg[0] = choice;
		return choice >= 0;
	}
	if (!v->numbers)
		return !*value;
	if (lcdsim_numbers(value, ~0U, r->arg, 2) != v->numbers)
		return false;
	/* A second number is a mask, but for the other line of a short. */
	if (v->numbers == 2 && r->arg[1] > (v->act == short_lines ? v->max : 0xff))
		return false;
	if (v->act == choose_chip && r->arg[0] >= lcdsim_chips(&r->p->config))
		return false;
	return r->arg[0] >= v->min && r->arg[0] <= v->max;
}

static int obey(struct lcdsim_panel *p, __u64 now, const char *line, bool rehearsal)
{
	struct request r = { .p = p, .chip = p->chip, .now = now };
	struct lcdsim_word w;
	int more;

	while ((more = lcdsim_next_word(&line, &w)) > 0) {
		int i = 0;

		while (i < LCDSIM_COUNT(verbs) && !lcdsim_is(&w, verbs[i].key))
			i++;
		if (i == LCDSIM_COUNT(verbs) || !parse_arguments(&r, &verbs[i], w.value))
			return -EINVAL;
		if (!rehearsal)
			verbs[i].act(&r);
	}
	return more;
}

int lcdsim_control(struct lcdsim_panel *p, __u64 now, const char *line)
{
	if (obey(p, now, line, true))
		return -EINVAL;
	lcdsim_advance(p, now);
	obey(p, now, line, false);
	/* A wiring fault changes levels, but is no edge of the host's. */
	p->pins = lcdsim_pin_levels(p);
	return 0;
}
