// SPDX-License-Identifier: GPL-2.0-only
/*
 * The light chips beside an AiP31068.
 */

#include "bench.h"
#include "controller/boards.h"

#define WITH	"part=aip31068 light="

static const struct board {
	const char *name;
	const char *panel;
} boards[] = {
	{ "grove-rgb-v4", WITH "pca9633" },
	{ "grove-rgb-v5", WITH "sgm31323" },
	{ "waveshare-rgb", WITH "pca9633 light_addr=0x60 registers=garbage" },
	{ "dfrobot-v1.1", WITH "sn3193 board=dfrobot" },
	{ "dfrobot-rgb-v2", WITH "dfrobot" },
};

DEFINE_NAMER(board)
KUNIT_ARRAY_PARAM(boards, boards, board_name);

static struct auxlcd_light light;
static unsigned int messages;

/* Bytes take no time here, so that none hides a wait that is too short. */
static int write_light(struct auxlcd_batch *batch, const u8 *bytes, unsigned int count)
{
	const struct auxlcd_board *board = batch->target;

	messages++;
	if (!lcdsim_i2c_start(&rig.model, rig.now, board->light_address, false))
		return -ENXIO;
	while (count--)
		lcdsim_i2c_write(&rig.model, rig.now, *bytes++);
	lcdsim_i2c_stop(&rig.model, rig.now);

	return 0;
}

static void build(struct kunit *test, const struct board *board)
{
	static const struct auxlcd_target_ops ops = { write_light };
	const struct auxlcd_board *known = auxlcd_find_board(board->name);

	KUNIT_ASSERT_NOT_NULL(test, known);
	bench_build(test, known->part, board->panel, 100000);
	light = (struct auxlcd_light) { .chip = known->light_chip };
	auxlcd_batch_init(&light.batch, &ops, (void *)known, 100000, 2);
}

static u32 color_at(u8 level, u32 color)
{
	messages = 0;
	KUNIT_EXPECT_EQ(bench.test, auxlcd_light_set(&light, level, color), 0);

	return bench_color();
}

static void shows_each_colour_at_each_level(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	KUNIT_EXPECT_EQ(test, color_at(255, 0xffffff), 0xffffff);
	KUNIT_EXPECT_EQ(test, color_at(255, 0xff5500), 0xff5500);
	KUNIT_EXPECT_EQ(test, color_at(0xaa, 0x00ffff), 0x00aaaa);
	KUNIT_EXPECT_EQ(test, color_at(1, 0x010001), 0x010001);
	KUNIT_EXPECT_EQ(test, color_at(0, 0xffffff), 0x000000);
	KUNIT_EXPECT_FALSE(test, rig_look()->light.blinks);
	EXPECT_SOUND();
}

static void is_set_up_once_and_again_after_a_failure(struct kunit *test)
{
	const struct board *board = test->param_value;
	u64 start;

	build(test, board);
	start = rig.now;
	color_at(255, 0xffffff);
	KUNIT_EXPECT_LE(test, rig.now - start, 500 * US);
	color_at(255, 0xff0000);
	KUNIT_EXPECT_LE(test, messages, 4);

	bench_control("reset_light mute_light");
	start = rig.now;
	for (messages = 0; messages < 2; )
		KUNIT_ASSERT_EQ(test, auxlcd_light_set(&light, 255, 0x00ff00), -ENXIO);
	KUNIT_EXPECT_EQ(test, messages, 2);
	KUNIT_EXPECT_EQ(test, rig.now, start);

	bench_control("mend");
	rig.now += MS;
	KUNIT_EXPECT_EQ(test, color_at(255, 0x0000ff), 0x0000ff);
	EXPECT_SOUND();
}

static void silence_is_answered_with_the_boards_at_other_addresses(struct kunit *test)
{
	char text[AUXLCD_HINT_SIZE];

	KUNIT_EXPECT_STREQ(test, auxlcd_other_lights(0x60, text),
			   "grove-rgb-v4 (0x62), grove-rgb-v5 (0x30), waveshare (0x6b), dfrobot-rgb-v2 (0x2d), dfrobot-v1.1 (0x6b)");
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_other_lights(0x01, text), "dfrobot-v1.1 (0x6b)"));
}

static struct kunit_case light_cases[] = {
	KUNIT_CASE_PARAM(shows_each_colour_at_each_level, boards_gen_params),
	KUNIT_CASE_PARAM(is_set_up_once_and_again_after_a_failure, boards_gen_params),
	KUNIT_CASE(silence_is_answered_with_the_boards_at_other_addresses),
	{}
};

static struct kunit_suite light_suite = {
	.name = "auxlcd-light",
	.test_cases = light_cases,
};

kunit_test_suite(light_suite);
