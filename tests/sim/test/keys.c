// SPDX-License-Identifier: GPL-2.0-only
/* The keys of Adafruit's plate. */

#include "bus.h"

#define MCP	0x20
#define INTFA	0x0e
#define INTCAPA	0x10
#define GPIOA	0x12
#define PLATE	"wiring=mcp23017 registers=plain "

static __u8 pressed(void)
{
	return get_register(MCP, GPIOA) ^ 0x1f;
}

static void five_keys(void)
{
	build(PLATE "bounce_us=0");
	EXPECT(!pressed());
	control("press=select press=up");
	EXPECT(pressed() == 0x09 && look()->keys == 0x09);
	control("release=select press=right press=down press=left release=up");
	EXPECT(pressed() == 0x16);
	put(MCP, "02 1f");
	EXPECT(get_register(MCP, GPIOA) == 0x16);

	EXPECT(no_such_control("press=enter") && no_such_control("press=up,0"));
	EXPECT(no_such_control("press=up,") && no_such_control("release=up,5"));
	build("wiring=mcp23008");
	EXPECT(no_such_control("press=up"));
}

static void pull_ups(void)
{
	build("wiring=mcp23017");
	put(MCP, "00 1f, 0c 0f");
	EXPECT(pressed() == 0x10);

	put(MCP, "14 01, 00 1e");
	control("press=select");
	EXPECT_BROKE(LCDSIM_CONTENTION);
}

/* How often the contact moves in that time */
static unsigned int moves(__u64 ns)
{
	unsigned int count = 0;
	__u8 last = look()->keys;
	__u64 end;

	for (end = now + ns; now < end; last = look()->keys) {
		now += 100 * US;
		count += look()->keys != last;
	}
	return count;
}

static void bounce(void)
{
	build(PLATE);
	control("press=down");
	EXPECT(look()->keys && moves(5 * MS) >= 2 && look()->keys && !moves(10 * MS));
	control("release=down");
	EXPECT(!look()->keys && moves(5 * MS) >= 2 && !look()->keys && !moves(10 * MS));
}

static void timed_press(void)
{
	build(PLATE "bounce_us=0");
	control("press=left,50,10");
	now += 10 * MS - 1;
	EXPECT(!look()->keys);
	now += 1;
	EXPECT(look()->keys);
	now += 50 * MS - 1;
	EXPECT(look()->keys);
	now += 1;
	EXPECT(!look()->keys);

	build(PLATE);
	control("press=left,50,10 release=left");
	EXPECT(!moves(20 * MS));
}

static void press_during_a_message(void)
{
	build(PLATE "bounce_us=0");
	put(MCP, "04 1f");
	lcdsim_i2c_start(&panel, now + 100 * MS, MCP, false);
	control("press=up,50");
	now += 100 * MS;
	EXPECT(get_register(MCP, INTFA) == 0x08 && !pressed());
}

static void capture(void)
{
	build(PLATE);
	control("press=up,20");
	now += 30 * MS;
	EXPECT(!get_register(MCP, INTFA));

	put(MCP, "04 1f");
	control("press=up,20,1 press=left,20,2");
	now += 30 * MS;
	EXPECT(look()->expander.reg[0][LCDSIM_INTF] == 0x08);
	EXPECT(get_register(MCP, INTCAPA) == 0x17 && !get_register(MCP, INTFA));

	/* Against DEFVAL, the flag comes back for as long as the key is held. */
	put(MCP, "06 1f, 08 1f");
	control("press=right");
	now += 10 * MS;
	EXPECT(pressed() == 0x02 && get_register(MCP, INTFA) == 0x02);
}

const struct test tests[] = {
	{ "five keys", five_keys },
	{ "a key needs its pull-up, and shorts an output", pull_ups },
	{ "contacts bounce", bounce },
	{ "a timed press", timed_press },
	{ "a long message hides a short press", press_during_a_message },
	{ "INTF and INTCAP keep a press", capture },
	{ NULL, NULL },
};
