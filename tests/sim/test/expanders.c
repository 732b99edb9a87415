// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008 and MCP23017: registers, pointer and pins. */

#include "bus.h"

#define MCP		0x20
#define BACKPACK	"wiring=mcp23008 "
#define PLATE		"wiring=mcp23017 "

static __u8 reg(unsigned int port, enum lcdsim_mcp_register which)
{
	return look()->expander.reg[port][which];
}

static void powered(const char *config)
{
	build(config);
	now += 50 * MS;
}

/* Function set, display on and "Hi", on Adafruit's two boards */
static void greet_on_backpack(void)
{
	put(MCP, "05 20, 0a 80, 00 00");
	put(MCP, "09 94 90  94 90 c4 c0  84 80 e4 e0  82 a6 a2 c6 c2  b6 b2 ce ca");
}

static void greet_on_plate(void)
{
	put(MCP, "05 00, 0a a0, 1a 00, 10 00");
	put(MCP, "19 28 08  28 08 22 02  20 00 26 06  80 a4 84 a2 82  ac 8c b2 92");
}

static void boards(void)
{
	powered(BACKPACK);
	EXPECT(!look()->backlight && !try_put(0x27, ""));
	greet_on_backpack();
	EXPECT_ROW(0, "Hi");
	EXPECT(look()->backlight && colour() == 0xffffff);

	powered(PLATE);
	EXPECT(!colour());
	greet_on_plate();
	EXPECT_ROW(0, "Hi");
	EXPECT(colour() == 0x0000ff && look()->counters.light_changes == 1);
	put(MCP, "0a 80, 00 1f, 1a 93");
	EXPECT(colour() == 0xff0000 && look()->backlight);
	put(MCP, "0a 40");
	EXPECT(colour() == 0x00ff00);
	put(MCP, "0a c0");
	EXPECT(!look()->backlight);
}

static void other_maps(void)
{
	powered(PLATE "rs=1 rw=none e=2 data=3,4,5,6 bl=7 rgb=none keys=none");
	put(MCP, "0a a0, 0a 80, 00 00");
	put(MCP, "09 94 90  94 90 c4 c0  84 80 e4 e0  82 a6 a2 c6 c2");
	EXPECT_ROW(0, "H");

	powered(PLATE "bl=5 bl_active=low rgb_active=high");
	put(MCP, "14 60, 00 1f");
	EXPECT(!look()->backlight && colour() == 0xff0000);
	put(MCP, "14 00");
	EXPECT(look()->backlight && !colour());

	EXPECT(no_such_panel(BACKPACK "bl=8") && no_such_panel(PLATE "bl=16"));
	EXPECT(no_such_panel(PLATE "bl=6") && no_such_panel(PLATE "keys=0,1,2,3"));
	EXPECT(no_such_panel(BACKPACK "registers=banked") && no_such_panel("keys=0,1,2,3,4"));
}

static void sequential(void)
{
	powered(BACKPACK);
	EXPECT_READ(MCP, "ff 00 00 00 00 00 00 00 00 7a 00  ff 00");
	put(MCP, "01 11 00 33 44 df 00 77 88 00 01 fe");
	EXPECT_READ(MCP, "11 00 33 44 1e 00 00 00 6b 01 fe");

	powered(PLATE);
	put(MCP, "15 01 ff fe");
	EXPECT(reg(1, LCDSIM_OLAT) == 0x01 && reg(1, LCDSIM_IODIR) == 0xfe);
	put(MCP, "0b 03");
	EXPECT(get_register(MCP, 0x0a) == 0x02);
}

static void byte_mode(void)
{
	powered(BACKPACK);
	put(MCP, "05 20, 03 01 02 03");
	EXPECT_READ(MCP, "03 03");

	powered(PLATE);
	put(MCP, "0a 20, 07 01 02 03");
	EXPECT_READ(MCP, "02 03 02");
	put(MCP, "0a a0, 13 04 05");
	EXPECT(reg(0, LCDSIM_DEFVAL) == 0x02 && reg(1, LCDSIM_DEFVAL) == 0x05);
	EXPECT(get_register(MCP, 0x05) == 0xa0 && get_register(MCP, 0x15) == 0xa0);
	put(MCP, "05 80, 1a");
	EXPECT_READ(MCP, "00 ff");
}

static void missing_registers(void)
{
	powered(BACKPACK);
	put(MCP, "0b 00");
	EXPECT_BROKE(LCDSIM_NO_REGISTER);
	get_register(MCP, 0x10);
	EXPECT_BROKE(LCDSIM_NO_REGISTER);

	powered(PLATE);
	put(MCP, "16 00");
	EXPECT_BROKE(LCDSIM_NO_REGISTER);
	/* BANK acts at once, so the next byte of the message has nowhere to go. */
	put(MCP, "0a 80 80");
	EXPECT_BROKE(LCDSIM_NO_REGISTER);
	EXPECT_READ(MCP, "00 00 00 00 ff");
}

static void reading_the_display(void)
{
	powered(PLATE);
	greet_on_plate();
	put(MCP, "10 1e, 19 40 60");
	EXPECT(get_register(MCP, 0x19) == 0x60);
	put(MCP, "19 40 60");
	EXPECT(get_register(MCP, 0x19) == 0x68);
	put(MCP, "19 40");
	EXPECT(get_register(MCP, 0x19) == 0x5e);

	/* Unlike a PCF8574's, an output that is high fights too. */
	put(MCP, "1a 5e, 10 00, 19 7e");
	EXPECT_BROKE(LCDSIM_CONTENTION);
}

static void bit_7(void)
{
	powered(PLATE);
	get_register(MCP, 0x12);
	put(MCP, "00 ff");
	get_register(MCP, 0x12);
	put(MCP, "00 1f");
	get_register(MCP, 0x12);
	put(MCP, "00 9f");
	get_register(MCP, 0x12);
	EXPECT_BROKE(LCDSIM_OUTPUT_ONLY);
}

static void floating(void)
{
	unsigned int i, seen = 0;

	powered(PLATE "float=noise");
	for (i = 0; i < 16; i++)
		seen |= 1U << (get_register(MCP, 0x12) & 1);
	EXPECT(seen == 3);

	/* E floats up, and falls once the host takes the pins: a byte that nobody sent. */
	powered(BACKPACK "float=high");
	put(MCP, "00 00");
	control("reset_expander");
	put(MCP, "00 00");
	EXPECT(look()->counters.data_writes == 1 && regs()->ddram[0] == 0xff);

	/* A pull-up on E is the host's doing, but one on the light does not light it. */
	powered(BACKPACK);
	put(MCP, "06 84");
	EXPECT(!look()->backlight);
	put(MCP, "00 00");
	EXPECT_BROKE(LCDSIM_HOLD);
}

static void unnoticed_reset(void)
{
	powered(BACKPACK);
	greet_on_backpack();
	control("reset_expander");
	EXPECT_ROW(0, "Hi");
	EXPECT(!look()->backlight && reg(0, LCDSIM_IODIR) == 0xff);
	put(MCP, "09 80 80 83 00 00 00 00 12");
	EXPECT(reg(0, LCDSIM_IODIR) == 0x83 && reg(0, LCDSIM_IOCON) == 0x12);

	powered(PLATE);
	greet_on_plate();
	control("register=0x1a,0x01");
	EXPECT(!colour());
	control("reset_expander");
	put(MCP, "19 00 1f");
	EXPECT_BROKE(LCDSIM_NO_REGISTER);
	EXPECT(reg(0, LCDSIM_IODIR) == 0x1f);
	EXPECT(no_such_control("register=0x0b,0") && no_such_control("register=0x20,0"));

	build("wiring=pcf8574");
	EXPECT(no_such_control("reset_expander") && no_such_control("register=0,0"));
}

static void power_loss(void)
{
	powered(PLATE);
	greet_on_plate();
	control("power=cycle");
	EXPECT(reg(1, LCDSIM_IOCON) == 0xa0 && colour());
	control("unplug");
	EXPECT(!try_put(MCP, "") && !colour());
	control("plug");
	EXPECT(!reg(1, LCDSIM_IOCON) && reg(1, LCDSIM_IODIR) == 0xff && !colour());
}

static void inherited(void)
{
	unsigned int seed, banked = 0, enabled = 0;
	char config[64];

	build(PLATE "registers=banked");
	EXPECT(get_register(MCP, 0x05) == 0xa0 && get_register(MCP, 0x09) == 0x1f);
	build(BACKPACK "registers=seqop");
	EXPECT(reg(0, LCDSIM_IOCON) == 0x20 && !reg(0, LCDSIM_IODIR));

	/* Whatever the pins were doing, a host that sets OLAT and then IODIR breaks no rule. */
	for (seed = 0; seed < 200; seed++) {
		(void)snprintf(config, sizeof(config), PLATE "registers=garbage seed=%u", seed);
		powered(config);
		banked += reg(0, LCDSIM_IOCON) >> 7;
		enabled += panel.chip->enabled;
		greet_on_plate();
		EXPECT_ROW(0, "Hi");
	}
	EXPECT(banked > 50 && banked < 150 && enabled > 50 && enabled < 150);
}

const struct test tests[] = {
	{ "Adafruit's backpack and plate", boards },
	{ "an MCP230xx with other pin maps", other_maps },
	{ "an MCP230xx's pointer runs over all registers", sequential },
	{ "SEQOP and BANK", byte_mode },
	{ "registers that an MCP230xx lacks", missing_registers },
	{ "reading the display through an MCP23017", reading_the_display },
	{ "GPA7 as an input", bit_7 },
	{ "floating pins", floating },
	{ "an expander that resets still acknowledges", unnoticed_reset },
	{ "an MCP230xx module loses power", power_loss },
	{ "registers that other software left", inherited },
	{ NULL, NULL },
};
