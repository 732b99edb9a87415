// SPDX-License-Identifier: GPL-2.0-only
/*
 * I2C adapters that are faster than they say, take only short messages, or offer only SMBus.
 */

#include "bench.h"
#include "bus/smbus.h"

#define WRITE_BYTE	I2C_FUNC_SMBUS_WRITE_BYTE
#define BYTE_DATA	(WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
#define PIIX4		(BYTE_DATA | I2C_FUNC_SMBUS_WRITE_WORD_DATA)
#define I801		(PIIX4 | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

/* The margin is 1.6 up to 275 kHz, and a tenth above. */
static const struct speed {
	const char *name;
	u32 declared_hz;
	u32 real_hz;
	bool is_noticed;
} speeds[] = {
	{ "100 kHz, as fast as a Pi makes it", 100000, 160000 },
	{ "and faster", 100000, 170000, true },
	{ "much faster", 100000, 1000000, true },
	{ "275 kHz, 1.6 times", 275000, 440000 },
	{ "and more", 275000, 480000, true },
	/* With so small a margin the speed is measured before anything depends on it. */
	{ "400 kHz, much faster", 400000, 1000000 },
	{ "no speed declared", 0, 1000000 },
};

DEFINE_NAMER(speed)
KUNIT_ARRAY_PARAM(speeds, speeds, speed_name);

static void a_bus_that_is_too_fast_costs_one_repair_at_most(struct kunit *test)
{
	const struct speed *speed = test->param_value;

	bench_build(test, HD44780U, PCF8574, 100000);
	bench_i2c(speed->declared_hz, speed->real_hz, AUXLCD_MAX_MESSAGE);
	bench_start();
	KUNIT_EXPECT_LE(test, bench.job.failures, speed->is_noticed);
	bench_fill('a');
	EXPECT_SOUND();
}

static void a_bus_that_speeds_up_is_padded_from_then_on(struct kunit *test)
{
	bench_run(test, HD44780U, PCF8574, 100000);
	rig.step_ns = NSEC_PER_SEC / 1000000;
	bench_fill('a');
	KUNIT_EXPECT_EQ(test, bench.job.failures, 1);

	/* 60.6 us are seven bytes of 9 us, or nine with the margin. Then comes a nibble. */
	bench_control("forgive");
	bench_fill('b');
	KUNIT_EXPECT_LE(test, bench.traffic.bytes, (32 + 2) * (9L + 2));
	KUNIT_EXPECT_LE(test, bench.traffic.calls, 7);
	EXPECT_SOUND();
}

static void a_clock_that_stands_still_is_believed_only_once(struct kunit *test)
{
	bench_run(test, HD44780U, PCF8574, 100000);
	rig.step_ns = 0;
	bench_show("a");
	KUNIT_EXPECT_EQ(test, bench.job.error, 0);
	KUNIT_EXPECT_EQ(test, bench.job.failures, 1);
}

static void a_long_wait_leaves_the_bus_free(struct kunit *test)
{
	bench_run(test, HD44780U, PCF8574, 100000);
	bench_fill('a');
	bench_show("\fb");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 1);

	/* Clear, an address and the letter, and a byte for each change of RS */
	KUNIT_EXPECT_EQ(test, bench.traffic.bytes, 3 * 4 + 2);
	KUNIT_EXPECT_LE(test, bench.traffic.ns, 2160 * US + 17 * (90 * US));
	EXPECT_SOUND();
}

static void messages_are_as_long_as_the_adapter_allows(struct kunit *test)
{
	static const char *const panels[] = { PCF8574, PLATE, "part=aip31068 layout=40x2" };

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		for (unsigned int limit = 2; limit < 100; limit = limit * 3 - 2) {
			bench_build(test, &auxlcd_aip31068, panels[i], 50000);
			bench_i2c(50000, 50000, limit);
			bench_start();
			KUNIT_EXPECT_EQ(test, bench.traffic.longest, min(limit, 60));
			EXPECT_SOUND();
		}
	}
}

static void instructions_share_a_message_if_it_has_room(struct kunit *test)
{
	bench_build(test, &auxlcd_st7032, "part=st7032", 100000);
	bench_i2c(100000, 100000, 4);
	bench_start();
	bench_show(CSI "2;5Ha");
	KUNIT_EXPECT_EQ(test, bench.traffic.calls, 1);
}

static bool streams(u32 declared_hz, u32 real_hz, unsigned int max_length)
{
	bench_i2c(declared_hz, real_hz, max_length);
	bench_start();
	bench_fill('a');
	EXPECT_SOUND();
	fixture_write(bench.f, "\f");

	return bench.traffic.bytes < 2 * 32;
}

/* One byte a character leaves it a margin of 1.47 at 100 kHz, and 1.4 is the least. */
static void an_aip31068_is_streamed_only_on_a_bus_that_keeps_its_speed(struct kunit *test)
{
	bench_build(test, &auxlcd_aip31068, "part=aip31068", 100000);
	KUNIT_EXPECT_TRUE(test, streams(100000, 100000, 60));
	KUNIT_EXPECT_TRUE(test, streams(100000, 104000, 60));
	KUNIT_EXPECT_TRUE(test, streams(100000, 92000, 60));
	KUNIT_EXPECT_FALSE(test, streams(100000, 110000, 60));
	KUNIT_EXPECT_FALSE(test, streams(110000, 110000, 60));

	/* Overhead could hide a fast bus in a message that is slow, or short. */
	KUNIT_EXPECT_FALSE(test, streams(100000, 85000, 60));
	KUNIT_EXPECT_FALSE(test, streams(100000, 100000, 30));
	KUNIT_EXPECT_TRUE(test, streams(100000, 100000, 32));
}

static void after_a_failure_nothing_is_sent_or_waited_for(struct kunit *test)
{
	static const char *const panels[] = { PCF8574, PLATE, "part=aip31068" };

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		bench_run(test, &auxlcd_aip31068, panels[i], 100000);
		for (unsigned int byte = 1; byte < 16; byte++) {
			bench.traffic = (struct traffic) { };
			rig.failure_in = byte;
			auxlcd_resync(&bench.ctl, &bench.f->frame, AUXLCD_COLD);
			KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -EAGAIN);
			KUNIT_EXPECT_EQ(test, bench.traffic.after_failure, 0);
			KUNIT_EXPECT_EQ(test, rig.now, bench.traffic.failed);
		}
	}
}

static void smbus_limits_the_length_of_a_write(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(I2C_FUNC_I2C), 60);
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(I801), 33);
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(PIIX4), 3);
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(BYTE_DATA), 2);
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(WRITE_BYTE), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_longest_write(I801 & ~WRITE_BYTE), 0);
}

/* The first byte is the command, and a word goes out low byte first. */
static void smbus_carries_the_bytes_in_their_order(struct kunit *test)
{
	static const u8 bytes[] = { 0x11, 0x22, 0x33, 0x44 };
	union i2c_smbus_data data = { };

	KUNIT_EXPECT_EQ(test, auxlcd_smbus_pack(I801, bytes, 1, &data), I2C_SMBUS_BYTE);
	KUNIT_EXPECT_EQ(test, auxlcd_smbus_pack(I801, bytes, 4, &data), I2C_SMBUS_I2C_BLOCK_DATA);
	KUNIT_EXPECT_STREQ(test, (char *)data.block, "\x03\x22\x33\x44");
	KUNIT_EXPECT_EQ(test, auxlcd_smbus_pack(PIIX4, bytes, 2, &data), I2C_SMBUS_BYTE_DATA);
	KUNIT_EXPECT_EQ(test, data.byte, 0x22);
	KUNIT_EXPECT_EQ(test, auxlcd_smbus_pack(PIIX4, bytes, 3, &data), I2C_SMBUS_WORD_DATA);
	KUNIT_EXPECT_EQ(test, data.word, 0x3322);
}

static struct kunit_case adapter_cases[] = {
	KUNIT_CASE_PARAM(a_bus_that_is_too_fast_costs_one_repair_at_most, speeds_gen_params),
	KUNIT_CASE(a_bus_that_speeds_up_is_padded_from_then_on),
	KUNIT_CASE(a_clock_that_stands_still_is_believed_only_once),
	KUNIT_CASE(a_long_wait_leaves_the_bus_free),
	KUNIT_CASE(messages_are_as_long_as_the_adapter_allows),
	KUNIT_CASE(instructions_share_a_message_if_it_has_room),
	KUNIT_CASE(an_aip31068_is_streamed_only_on_a_bus_that_keeps_its_speed),
	KUNIT_CASE(after_a_failure_nothing_is_sent_or_waited_for),
	KUNIT_CASE(smbus_limits_the_length_of_a_write),
	KUNIT_CASE(smbus_carries_the_bytes_in_their_order),
	{}
};

static struct kunit_suite adapter_suite = {
	.name = "auxlcd-adapter",
	.test_cases = adapter_cases,
};

kunit_test_suite(adapter_suite);
