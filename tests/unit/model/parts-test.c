// SPDX-License-Identifier: GPL-2.0-only
/*
 * What each part needs besides an HD44780's instructions, and what each kind of resync may do.
 */

#include "bench.h"

static void set(const char *property, u8 value)
{
	for (unsigned int i = 0; i < AUXLCD_SETTINGS; i++)
		if (rig.part->settings[i].property &&
		    strstr(rig.part->settings[i].property, property))
			bench.ctl.settings[i] = value;
}

static void build_on(struct kunit *test, const struct auxlcd_part *part, const char *panel)
{
	bool five_volt = strstr(panel, "supply=5000");

	bench_build(test, part, panel, 100000);
	auxlcd_controller_init(&bench.ctl, part, five_volt);
	bench.f->screen.contrast = auxlcd_setting_default(&part->contrast, five_volt);
}

/* The glass wants 4.2 to 4.8 V, and the booster takes 3.5 V at most. */
static void an_st7032_makes_its_voltage_from_either_supply(struct kunit *test)
{
	static const char *const panels[] = { "part=st7032", "part=st7032 supply=5000" };

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		build_on(test, &auxlcd_st7032, panels[i]);
		bench_start();
		KUNIT_EXPECT_GE(test, rig_look()->v0_mv, 4200);
		KUNIT_EXPECT_LE(test, rig_look()->v0_mv, 4800);
		KUNIT_EXPECT_EQ(test, rig_look()->chip->bias, 5);
		EXPECT_SOUND();
	}
}

static void an_st7032_takes_its_settings_and_icons(struct kunit *test)
{
	const struct lcdsim_regs *chip;

	build_on(test, &auxlcd_st7032, "part=st7032");
	set("quarter-bias", 1);
	set("follower-ratio", 3);
	bench_start();
	chip = rig_look()->chip;
	KUNIT_EXPECT_EQ(test, chip->bias, 4);
	KUNIT_EXPECT_EQ(test, chip->frame_rate, 4);
	KUNIT_EXPECT_EQ(test, chip->gain, 3);
	KUNIT_EXPECT_FALSE(test, chip->icons_on);

	bench.f->screen.icons[15] = 0x11;
	bench_show("");
	chip = rig_look()->chip;
	KUNIT_EXPECT_EQ(test, chip->icons[15], 0x11);
	KUNIT_EXPECT_TRUE(test, chip->icons_on);
	KUNIT_EXPECT_TRUE(test, chip->booster);
}

/* Its voltage takes 200 ms to settle, and a healthy display has it already. */
static void only_a_cold_repair_waits_for_an_st7032(struct kunit *test)
{
	build_on(test, &auxlcd_st7032, "part=st7032");
	bench_start();
	bench_repair(AUXLCD_WARM);
	KUNIT_EXPECT_LE(test, bench.traffic.ns, 40 * MS);
	bench_repair(AUXLCD_COLD);
	KUNIT_EXPECT_GE(test, bench.traffic.ns, 240 * MS);
	KUNIT_EXPECT_EQ(test, rig_look()->counters.data_writes, 16 + 64 + 80);
}

static void a_us2066_is_upright_on_any_glass_and_supply(struct kunit *test)
{
	build_on(test, &auxlcd_us2066, "part=us2066 layout=20x4 start=3");
	bench_start();
	KUNIT_EXPECT_EQ(test, rig_look()->distortions, 0);
	KUNIT_EXPECT_EQ(test, rig_look()->rom, 'c');

	build_on(test, &auxlcd_us2066, "part=us2066 supply=5000 upright=5 segments=0");
	set("rotated", 1);
	set("sequential-segments", 1);
	set("gpio-high", 1);
	bench_start();
	KUNIT_EXPECT_EQ(test, rig_look()->distortions, 0);
	KUNIT_EXPECT_EQ(test, rig_look()->chip->oled.vsl_gpio, 0x03);
	EXPECT_SOUND();
}

static void a_cold_repair_clears_a_us2066_unless_its_text_is_unknown(struct kunit *test)
{
	bench_run(test, &auxlcd_us2066, "part=us2066", 100000);
	bench_repair(AUXLCD_COLD);
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 1);

	bench.ctl.keeps_text = true;
	bench_repair(AUXLCD_COLD);
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 0);
}

static const struct part {
	const char *name;
	const struct auxlcd_part *part;
	const char *panel;
} parts[] = {
	{ "HD44780U", HD44780U, GPIO4 },
	{ "LM016L", &auxlcd_hd44780, GPIO8 "part=lm016l" },
	{ "KS0073", &auxlcd_ks0078, GPIO4 RW "part=ks0073 layout=20x4-ext" },
	{ "KS0078", &auxlcd_ks0078, GPIO4 RW "part=ks0078 layout=24x4" },
	{ "HDM24416", &auxlcd_hdm24416, GPIO4 "part=hdm24416 layout=24x4" },
	{ "WS0010", &auxlcd_ws0010, GPIO4 "part=ws0010" },
	{ "AiP31068", &auxlcd_aip31068, "part=aip31068" },
};

DEFINE_NAMER(part)
KUNIT_ARRAY_PARAM(parts, parts, part_name);

static void a_cold_repair_waits_for_power_and_a_warm_one_does_not(struct kunit *test)
{
	const struct part *part = test->param_value;

	bench_run(test, part->part, part->panel, 400000);
	bench_control("power=brownout");
	bench_repair(AUXLCD_COLD);
	KUNIT_EXPECT_STREQ(test, bench_glass(), "old");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 0);
	EXPECT_SOUND();

	bench_job((struct auxlcd_job) { AUXLCD_JOB_BEGIN_PERIODIC }, "");
	KUNIT_EXPECT_LE(test, bench.traffic.ns, 30 * MS);
}

/* The start clears, so it writes the 64 bytes of CGRAM and then only the text. */
static void the_start_writes_no_blanks(struct kunit *test)
{
	const struct part *part = test->param_value;

	bench_run(test, part->part, part->panel, 400000);
	KUNIT_EXPECT_EQ(test, rig_look()->counters.data_writes, 64 + strlen("old"));
}

static void a_repair_reaches_each_of_three_lines(struct kunit *test)
{
	bench_run(test, &auxlcd_us2066, "part=us2066 layout=20x3", 100000);
	bench_control("flip_ddram=0x13,1 flip_ddram=0x33,1 flip_ddram=0x53,1");
	bench_repair(AUXLCD_WARM);
	KUNIT_EXPECT_STREQ(test, bench_glass(), "old");
	EXPECT_SOUND();
}

static struct kunit_case parts_cases[] = {
	KUNIT_CASE(an_st7032_makes_its_voltage_from_either_supply),
	KUNIT_CASE(an_st7032_takes_its_settings_and_icons),
	KUNIT_CASE(only_a_cold_repair_waits_for_an_st7032),
	KUNIT_CASE(a_us2066_is_upright_on_any_glass_and_supply),
	KUNIT_CASE(a_cold_repair_clears_a_us2066_unless_its_text_is_unknown),
	KUNIT_CASE_PARAM(a_cold_repair_waits_for_power_and_a_warm_one_does_not, parts_gen_params),
	KUNIT_CASE_PARAM(the_start_writes_no_blanks, parts_gen_params),
	KUNIT_CASE(a_repair_reaches_each_of_three_lines),
	{}
};

static struct kunit_suite parts_suite = {
	.name = "auxlcd-parts",
	.test_cases = parts_cases,
};

kunit_test_suite(parts_suite);
