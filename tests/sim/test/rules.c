// SPDX-License-Identifier: GPL-2.0-only
/* Each rule is kept at its limit, then broken by a nanosecond. */

#include "host.h"

static void e_cycle(void)
{
	ready(BUS8);
	pins(US, RW);
	pins(US, RW | E);
	pins(500, RW);
	pins(500, RW | E);
	pins(500, RW);
	pins(499, RW | E);
	EXPECT_BROKE(LCDSIM_E_CYCLE);
}

static void e_high(void)
{
	ready(BUS8);
	pins(MS, 0x0c | E);
	pins(450, 0x0c);
	pins(MS, 0x0c | E);
	pins(449, 0x0c);
	EXPECT_BROKE(LCDSIM_E_HIGH);
}

static void address_setup(void)
{
	ready(BUS8);
	pins(MS, RS);
	pins(140, RS | E);
	pins(US, RS);
	pins(MS, RW);
	pins(139, RW | E);
	EXPECT_BROKE(LCDSIM_ADDRESS_SETUP);
	pins(US, RW | RS | E);
	EXPECT_BROKE(LCDSIM_ADDRESS_SETUP);
}

static void data_setup(void)
{
	ready(BUS8);
	pins(MS, E);
	pins(US, 0x0c | E);
	pins(195, 0x0c);
	pins(MS, E);
	pins(US, 0x0c | E);
	pins(194, 0x0c);
	EXPECT_BROKE(LCDSIM_DATA_SETUP);
}

/* At 190 kHz the flag clears after 52.6 us, and the address moves on 7.9 us later. */
static void address_update(void)
{
	ready(BUS8);
	print("a");
	pins(52 * US, RS);
	EXPECT(!(receive(0) & 0x80));
	send(RS, 'b');
	EXPECT_BROKE(LCDSIM_BUSY);
}

static void hold(void)
{
	ready(BUS8);
	command(0x0c);
	pins(20, RS);
	command(0x0c);
	pins(19, 0x0d);
	EXPECT_BROKE(LCDSIM_HOLD);
	command(0x0c);
	pins(19, 0x0c | RS);
	EXPECT_BROKE(LCDSIM_HOLD);
	pins(MS, 'a' | RS | E);
	pins(US, 'b' | RS);
	EXPECT_BROKE(LCDSIM_HOLD);
	EXPECT_ROW(0, "a");
}

static void read_delay(void)
{
	ready(BUS8);
	pins(US, RW);
	pins(US, RW | E);
	lcdsim_gpio_sample(&panel, now + 359, 7);
	lcdsim_gpio_sample(&panel, now + 360, 7);
	EXPECT_BROKE(LCDSIM_READ_DELAY);
}

/* Whether a data byte is taken that is latched this long after the given byte */
static bool taken_after(const char *config, unsigned int rs, __u8 byte, __u64 ns)
{
	bool taken;

	ready(config);
	send(rs, byte);
	control("zero");
	now += ns - 2 * US;
	send(RS, 'a');
	taken = look()->counters.data_writes;
	if (!taken)
		EXPECT_BROKE(LCDSIM_BUSY);
	return taken;
}

static void busy(void)
{
	static const struct {
		const char *config;
		__u64 ns[3];
	} parts[] = {
		{ BUS8, { 52578, 60474, 2160000 } },
		{ BUS8 "khz=270", { 37000, 42556, 1520000 } },
		{ BUS8 "part=lm016l", { 120000, 120000, 4900000 } },
		{ BUS8 "part=ks0073 khz=270", { 39000, 43000, 1530000 } },
		{ BUS8 "part=hdm24416", { 44000, 50600, 1804000 } },
		{ BUS8 "part=ws0010", { 37000, 42556, 6200000 } },
		{ "part=st7032", { 28554, 28554, 1172571 } },
	};
	static const __u8 bytes[] = { 0x06, 'x', 0x01 };
	size_t i, kind;

	for (i = 0; i < sizeof(parts) / sizeof(*parts); i++) {
		for (kind = 0; kind < 3; kind++) {
			const char *config = parts[i].config;
			unsigned int rs = kind == 1 ? RS : 0;
			__u64 ns = parts[i].ns[kind];

			expect(taken_after(config, rs, bytes[kind], ns), config, __LINE__);
			expect(!taken_after(config, rs, bytes[kind], ns - 1), config, __LINE__);
		}
	}
}

static void busy_nibble(void)
{
	ready(BUS4);
	command(0x02);
	strobe(RS | 0x40);
	EXPECT_BROKE(LCDSIM_BUSY);
	EXPECT(!regs()->pending);
}

static void power_on(void)
{
	build(BUS8);
	EXPECT(receive(0) & 0x80);
	now = 40 * MS - 2 * US - 1;
	send(0, 0x0c);
	EXPECT_BROKE(LCDSIM_POWER_ON);
	EXPECT(!regs()->display);
	build(BUS8);
	now += 40 * MS - 2 * US;
	send(0, 0x0c);
	EXPECT(regs()->display);
}

static void initialise(__u64 first_ns, __u64 second_ns)
{
	build(BUS8 "start=failed-reset");
	now += 40 * MS;
	send(0, 0x30);
	now += first_ns - 2 * US;
	send(0, 0x30);
	now += second_ns - 2 * US;
	send(0, 0x30);
}

static void init_wait(void)
{
	initialise(4100 * US, 100 * US);
	initialise(4100 * US - 1, 100 * US);
	EXPECT_BROKE(LCDSIM_INIT_WAIT);
	initialise(4100 * US, 100 * US - 1);
	EXPECT_BROKE(LCDSIM_INIT_WAIT);
}

static void bad_address(void)
{
	ready(BUS8);
	command(0x80 | 0x28);
	EXPECT_BROKE(LCDSIM_BAD_ADDRESS);
	command(0x80 | 0x67);
	command(0x30);
	print("a");
	EXPECT_BROKE(LCDSIM_BAD_ADDRESS);
	command(0x80 | 0x4f);
	command(0x80 | 0x50);
	EXPECT_BROKE(LCDSIM_BAD_ADDRESS);
	control("instruction=0xff");
}

static void contention(void)
{
	ready(BUS4);
	lcdsim_gpio_drive(&panel, now + US, RW, RS | RW | E | 0x80);
	lcdsim_gpio_drive(&panel, now + 2 * US, RW | E, RS | RW | E | 0x80);
	EXPECT_BROKE(LCDSIM_CONTENTION);

	build("wiring=pcf8574");
	lcdsim_i2c_write(&panel, now + MS, 0xf7);
	lcdsim_i2c_write(&panel, now + 2 * MS, 0x77);
	EXPECT_BROKE(LCDSIM_CONTENTION);
}

static void reset_pulse(void)
{
	ready("part=st7032 reset=13");
	pins(US, 0);
	EXPECT(!regs()->display && !lcdsim_i2c_start(&panel, now, 0x3e, false));
	pins(100 * US + 1, RESET);
	pins(MS, 0);
	pins(100 * US, RESET);
	EXPECT_BROKE(LCDSIM_RESET_PULSE);
	command(0x38);
	EXPECT_BROKE(LCDSIM_POWER_ON);
}

static void forbidden(void)
{
	ready("part=st7032 supply=5000");
	command(0x3a);
	EXPECT_BROKE(LCDSIM_FORBIDDEN);
	command(0x3c);
	EXPECT_BROKE(LCDSIM_FORBIDDEN);
	command(0x39);
	command(0x54);
	EXPECT_BROKE(LCDSIM_FORBIDDEN);
	lcdsim_i2c_start(&panel, now, 0x3e, false);
	lcdsim_i2c_write(&panel, now, 0x41);
	EXPECT_BROKE(LCDSIM_FORBIDDEN);
}

static void read_attempt(void)
{
	ready("part=st7032");
	EXPECT(!lcdsim_i2c_start(&panel, now, 0x3e, true));
	EXPECT_BROKE(LCDSIM_READ_ATTEMPT);
}

static void switch_on_after(__u64 ns)
{
	ready("part=st7032");
	command(0x08);
	command(0x39);
	command(0x6c);
	now += ns - 2 * US;
	send(0, 0x0c);
}

static void settling(void)
{
	switch_on_after(200 * MS);
	switch_on_after(200 * MS - 1);
	EXPECT_BROKE(LCDSIM_SETTLING);
}

const struct test tests[] = {
	{ "a write just after the busy flag clears is too early", address_update },
	{ "rule: E cycle", e_cycle },
	{ "rule: E high", e_high },
	{ "rule: RS and R/W set-up", address_setup },
	{ "rule: data set-up", data_setup },
	{ "rule: hold", hold },
	{ "rule: read delay", read_delay },
	{ "rule: busy, for each part", busy },
	{ "rule: busy, for a first nibble", busy_nibble },
	{ "rule: power-on wait", power_on },
	{ "rule: the waits after a failed reset", init_wait },
	{ "rule: undefined address", bad_address },
	{ "rule: bus contention", contention },
	{ "rule: ST7032 reset pulse", reset_pulse },
	{ "rule: ST7032 forbidden bits", forbidden },
	{ "rule: ST7032 read", read_attempt },
	{ "rule: ST7032 settling time", settling },
	{ NULL, NULL },
};
