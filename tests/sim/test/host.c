// SPDX-License-Identifier: GPL-2.0-only
/* A host that works one panel's pins by hand, for the tests of the model. */

#include <stdlib.h>

#include "host.h"

#define ALL_LINES	0x3fffU
#define LONGEST_WAIT	(10 * MS)

struct lcdsim_panel panel;
__u64 now;

static bool failed;

void expect(bool holds, const char *what, int line)
{
	if (holds)
		return;
	printf("# line %d: %s\n", line, what);
	failed = true;
}

void expect_row(int row, const char *text, int line)
{
	const struct lcdsim_snapshot *s = look();
	char shown[LCDSIM_MAX_COLUMNS + 1] = "";
	int i;

	for (i = 0; i < s->columns; i++)
		shown[i] = (char)s->cell[row][i].code;
	while (i && shown[i - 1] == ' ')
		shown[--i] = '\0';
	if (strcmp(shown, text) != 0) {
		printf("# line %d: row %d is [%s], not [%s]\n", line, row, shown, text);
		failed = true;
	}
}

void expect_broke(enum lcdsim_rule rule, int line)
{
	const struct lcdsim_violations *v = &look()->violations;
	const char *name = lcdsim_rule_names[rule];

	if (v->total != 1 || v->count[rule] != 1 || strncmp(v->first, name, strlen(name)) != 0) {
		printf("# line %d: expected %s, got %u [%s]\n", line, name, v->total, v->first);
		failed = true;
	}
	control("forgive");
}

static void expect_no_violation(void)
{
	expect(!panel.violations.total, panel.violations.first, 0);
}

void build(const char *config)
{
	expect_no_violation();
	if (lcdsim_configure(&panel, now, config)) {
		printf("not ok - model: no such panel [%s]\n", config);
		exit(1);
	}
}

static bool narrow(void)
{
	return panel.config.wiring == LCDSIM_GPIO && panel.config.line[0] == LCDSIM_UNWIRED;
}

void ready(const char *config)
{
	build(config);
	now += 500 * MS;
	if (narrow())
		strobe(0x20);
	command(narrow() ? 0x28 : 0x38);
	command(0x0c);
	now += LONGEST_WAIT;
	control("zero");
}

void control(const char *line)
{
	expect(!lcdsim_control(&panel, now, line), line, 0);
}

const struct lcdsim_snapshot *look(void)
{
	static struct lcdsim_snapshot s;

	lcdsim_snapshot(&panel, now, &s);
	return &s;
}

const struct lcdsim_regs *regs(void)
{
	return look()->chip;
}

void pins(__u64 wait_ns, unsigned int levels)
{
	now += wait_ns;
	lcdsim_gpio_drive(&panel, now, levels, levels & RW ? ALL_LINES & ~0xffU : ALL_LINES);
}

void strobe(unsigned int levels)
{
	pins(500, levels);
	pins(500, levels | E);
	pins(1000, levels);
}

void send(unsigned int rs, __u8 byte)
{
	if (panel.config.wiring == LCDSIM_NATIVE_I2C) {
		now += 2 * US;
		expect(lcdsim_i2c_start(&panel, now, panel.config.address, false),
		       "no acknowledge", 0);
		lcdsim_i2c_write(&panel, now, rs ? 0x40 : 0x00);
		lcdsim_i2c_write(&panel, now, byte);
		return;
	}
	strobe(rs | byte);
	if (narrow())
		strobe(rs | (byte & 0x0fU) << 4);
}

void command(__u8 byte)
{
	now += LONGEST_WAIT;
	send(0, byte);
}

void print(const char *text)
{
	for (; *text; text++) {
		now += LONGEST_WAIT;
		send(RS, (__u8)*text);
	}
}

static __u8 read_strobe(unsigned int rs)
{
	unsigned int line, byte = 0;

	pins(500, rs | RW);
	pins(500, rs | RW | E);
	now += 500;
	for (line = 0; line < 8; line++)
		if (lcdsim_gpio_sample(&panel, now, line) > 0)
			byte |= 1U << line;
	pins(500, rs | RW);
	return byte;
}

/* The busy flag is read at once. */
__u8 receive(unsigned int rs)
{
	__u8 byte;

	if (rs)
		now += LONGEST_WAIT;
	byte = read_strobe(rs);
	return narrow() ? byte | read_strobe(rs) >> 4 : byte;
}

int main(void)
{
	const struct test *test;
	int status = 0;

	for (test = tests; test->name; test++) {
		failed = false;
		memset(&panel, 0, sizeof(panel));
		now = 0;
		test->run();
		expect_no_violation();
		printf("%s - model: %s\n", failed ? "not ok" : "ok", test->name);
		status |= failed;
	}
	return status;
}
