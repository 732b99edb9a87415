// SPDX-License-Identifier: GPL-2.0-only
/* What each part adds to the HD44780. */

#include "host.h"

static void commands(const char *bytes)
{
	for (; *bytes; bytes++)
		command((__u8)*bytes);
}

static void st7032_voltages(void)
{
	ready("part=st7032");
	print("hi");
	EXPECT_ROW(0, "");
	commands("\x39\x1c\x70\x56\x6c\x38");
	EXPECT_ROW(0, "hi");
	EXPECT(look()->v0_mv == 4488 && regs()->contrast == 32 && regs()->bias == 4);

	ready("part=st7032 supply=5000");
	commands("\x39\x74\x52\x69");
	EXPECT(look()->v0_mv == 4500);
	commands("\x73\x51\x6c");
	EXPECT(look()->v0_mv == 5000);
}

static void st7032_tables(void)
{
	ready("part=st7032");
	commands("\x39\x5e\x6c\x4f");
	print("\xff\x01");
	EXPECT(regs()->icons_on && regs()->icons[15] == 0x1f && regs()->icons[0] == 1);
	command(0x18);
	EXPECT(!regs()->shift);
	commands("\x38\x18\x4f");
	EXPECT(regs()->shift == 1 && regs()->ram == LCDSIM_CGRAM);

	commands("\x34\x02\xa7");
	print("zab");
	EXPECT_ROW(0, "ab");
	EXPECT(regs()->function == LCDSIM_FN_DOUBLE_HEIGHT);
}

static void stream(__u64 byte_ns, const char *bytes)
{
	now += MS;
	lcdsim_i2c_start(&panel, now, 0x3e, false);
	for (; *bytes; bytes++) {
		now += byte_ns;
		lcdsim_i2c_write(&panel, now, (__u8)*bytes);
	}
}

static void st7032_at_400_khz(void)
{
	ready("part=st7032");
	commands("\x39\x6c\x38");
	stream(22500, "\x80\x81\xc0p\xc0q\x40rst");
	EXPECT_ROW(0, " pqrt");
	EXPECT_BROKE(LCDSIM_BUSY);
}

static void ks007x_extension(void)
{
	ready(BUS8 "part=ks0078 layout=24x4");
	print("a");
	commands("\x3c\x09\x85\x03");
	EXPECT(regs()->scroll == 5 && regs()->address == 1);
	EXPECT_ROW(0, "");
	commands("\x02\x38\x97");
	print("bc");
	EXPECT_ROW(0, "a                      b");
	EXPECT_ROW(1, "c");
	command(0x39);
	EXPECT(regs()->function & LCDSIM_FN_REVERSE);

	ready(BUS8 "part=ks0073");
	commands("\x3c\x09\x38\x94");
	EXPECT_BROKE(LCDSIM_BAD_ADDRESS);
	command(0x3d);
	now += 200 * US;
	EXPECT(receive(0) & 0x80);
}

static void nibbles(int count, unsigned int nibble)
{
	while (count--) {
		now += 10 * MS;
		strobe(nibble << 4);
	}
}

static void ws0010_resynchronisation(void)
{
	char config[80];
	int start;

	for (start = 0; start < 18; start++) {
		(void)snprintf(config, sizeof(config), BUS4 "part=ws0010 start=%d seed=%d", start,
			       start);
		build(config);
		nibbles(5, 0);
		nibbles(1, 2);
		commands("\x2a\x17\x0c\x06\x01");
		print("ok");
		EXPECT_ROW(0, "ok");
		EXPECT((regs()->function & LCDSIM_FN_FONT_TABLE) == 2);
	}
	command(0x13);
	EXPECT_ROW(0, "");
	nibbles(4, 3);
	EXPECT(!regs()->eight_bit);

	ready(BUS4);
	nibbles(5, 0);
	EXPECT(!regs()->eight_bit && regs()->pending);
}

static void port(__u8 byte)
{
	now += 90 * US;
	lcdsim_i2c_write(&panel, now, byte);
}

/* mjkdz's board: data on bits 0-3, E 4, R/W 5, RS 6, backlight 7 and active low */
static void another_backpack(void)
{
	static const __u8 bytes[] = { 0xef, 0x44, 0x54, 0x44, 0x51, 0x41 };
	size_t i;

	build("wiring=pcf8574 addr=0x20 data=0,1,2,3 e=4 rw=5 rs=6 bl=7 bl_active=low start=4bit");
	control("instruction=0x28 instruction=1 instruction=6 instruction=0x0c");
	EXPECT(!look()->backlight && !lcdsim_i2c_start(&panel, now, 0x27, false));
	EXPECT(lcdsim_i2c_start(&panel, now, 0x20, false));
	for (i = 0; i < sizeof(bytes); i++)
		port(bytes[i]);
	EXPECT_ROW(0, "A");
	EXPECT(look()->backlight);
	port(0x2f);
	port(0x3f);
	EXPECT(lcdsim_i2c_read(&panel, now + 90 * US) == 0x30);
}

const struct test tests[] = {
	{ "the ST7032's drive voltage", st7032_voltages },
	{ "the ST7032's tables, icons and double height", st7032_tables },
	{ "the ST7032 at 400 kHz takes pairs but not a stream", st7032_at_400_khz },
	{ "the KS0073's and KS0078's extension register", ks007x_extension },
	{ "the WS0010's resynchronisation, power and font", ws0010_resynchronisation },
	{ "a backpack with another pin map", another_backpack },
	{ NULL, NULL },
};
