// SPDX-License-Identifier: GPL-2.0-only
/*
 * Backpacks and the plate: their wirings, their power, and the plate's colours and keys.
 */

#include "bench.h"
#include "bus/wiring.h"
#include "controller/boards.h"

#define MCP23008	"wiring=mcp23008 "

/* The wirings are those in the libraries that drive these boards. */
static const struct board {
	const char *name;
	const char *panel;
} boards[] = {
	{ "common", PCF8574 "rs=0 rw=1 e=2 data=4,5,6,7 bl=3" },
	{ "robot-lcm1602", PCF8574 "rs=0 rw=1 e=2 data=4,5,6,7 bl=3 bl_active=low" },
	{ "mjkdz", PCF8574 "rs=6 rw=5 e=4 data=0,1,2,3 bl=7 bl_active=low" },
	{ "lcdxio", PCF8574 "rs=4 rw=5 e=6 data=0,1,2,3 bl=none" },
	{ "lcdproc", PCF8574 "rs=4 rw=5 e=6 data=0,1,2,3 bl=7 bl_active=low" },
	{ "joy-it", PCF8574 "rs=4 rw=5 e=7 data=0,1,2,3 bl=none" },
	{ "textlcd", PCF8574 "rs=4 rw=6 e=5 data=0,1,2,3 bl=7" },
	{ "adafruit", MCP23008 "rs=1 rw=none e=2 data=3,4,5,6 bl=7" },
	{ "wide-hk", MCP23008 "rs=4 rw=5 e=7 data=0,1,2,3 bl=6" },
	{ "jeelabs", MCP23008 "rs=4 rw=none e=6 data=0,1,2,3 bl=7" },
	{ "elecfreaks", MCP23008 "rs=7 rw=none e=6 data=5,4,3,2 bl=1" },
	{ "mlt", MCP23008 "rs=1 rw=none e=3 data=4,5,6,7 bl=0" },
	{ "adafruit-plate", PLATE "bl=5 bl_active=low" },
};

DEFINE_NAMER(board)
KUNIT_ARRAY_PARAM(boards, boards, board_name);

static void build(struct kunit *test, const struct board *board)
{
	const struct auxlcd_board *known = auxlcd_find_board(board->name);

	KUNIT_ASSERT_NOT_NULL(test, known);
	bench_build(test, known->part, board->panel, 100000);
	auxlcd_backpack_init(&rig.pack, known->expander, auxlcd_board_map(known));
}

static void each_board_shows_text_and_switches_its_light(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	bench_start();
	KUNIT_EXPECT_EQ(test, rig.bus->has_light, !strstr(board->panel, "bl=none"));
	for (int step = 0; rig.bus->has_light && step < 4; step++) {
		rig.bus->light = step % 2;
		bench_show(step < 2 ? "" : "x");
		KUNIT_EXPECT_EQ(test, rig_look()->backlight, step % 2);
	}
	EXPECT_SOUND();
}

static void a_repair_sets_the_light_first_and_then_leaves_it(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	bench_start();
	for (int lit = 0; lit < 2; lit++) {
		/* From a port at rest, which may well read as 0 */
		rig.bus->ops->recover(rig.bus, 0);
		rig.bus->light = lit;
		rig.bus->ops->recover(rig.bus, 0);
		KUNIT_EXPECT_EQ(test, rig_look()->backlight, lit && rig.bus->has_light);
		bench_repair(AUXLCD_WARM);
		KUNIT_EXPECT_EQ(test, rig_look()->counters.light_changes, 0);
	}
}

/* The controller is deaf for 40 ms after power comes, and only the expander can show that. */
static void a_loss_of_power_is_seen_and_waited_for(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	bench_start();
	KUNIT_EXPECT_FALSE(test, rig.bus->ops->recover(rig.bus, 0));

	bench_control("unplug plug");
	bench_repair(AUXLCD_WARM);
	KUNIT_EXPECT_STREQ(test, bench_glass(), "old");
	EXPECT_SOUND();
}

static void an_adapter_need_not_be_able_to_read(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	bench.read_error = -EOPNOTSUPP;
	bench_start();
	bench_control("zero");
	KUNIT_EXPECT_FALSE(test, rig.bus->ops->recover(rig.bus, 0));
	KUNIT_EXPECT_EQ(test, rig_look()->counters.rw_rises, 0);
	EXPECT_SOUND();

	bench.read_error = -EIO;
	bench_repair(AUXLCD_WARM);
	KUNIT_EXPECT_EQ(test, bench.job.error, -EIO);
}

/* A message that is cut short can leave E high. Nothing else may change before it falls. */
static void a_strobe_that_was_cut_short_is_ended_by_e_alone(struct kunit *test)
{
	const struct board *board = test->param_value;

	build(test, board);
	bench_start();
	for (unsigned int byte = 1; byte <= 4; byte++) {
		rig.failure_in = byte;
		auxlcd_send(&bench.ctl, BIT(0), 0x7e, AUXLCD_OP_DATA, 0);
		KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -EAGAIN);
		rig.bus->ops->recover(rig.bus, MS);
		KUNIT_EXPECT_EQ(test, rig_look()->violations.count[LCDSIM_ADDRESS_SETUP], 0);
		KUNIT_EXPECT_EQ(test, rig_look()->violations.count[LCDSIM_HOLD], 0);
		bench_repair(AUXLCD_WARM);
	}
}

static void an_unknown_board_is_not_found(struct kunit *test)
{
	KUNIT_EXPECT_NULL(test, auxlcd_find_board("commo"));
}

static void silence_is_answered_with_the_other_addresses(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_pcf8574.silence_hint(0x27), "is 0x3f"));
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_pcf8574.silence_hint(0x3f), "is 0x27"));
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_pcf8574.silence_hint(0x20), "0x27 and 0x3f"));
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_mcp23008.silence_hint(0x20), "0x21 to 0x27"));
	KUNIT_EXPECT_TRUE(test, strstr(auxlcd_mcp23008.silence_hint(0x21), "at 0x20"));
}

static void an_mcp23017_is_set_up_from_any_state_and_left_as_reset(struct kunit *test)
{
	const struct lcdsim_expander *chip;

	bench_run(test, HD44780U, PLATE "registers=garbage", 100000);
	chip = &rig_look()->expander;
	for (int reg = LCDSIM_IPOL; reg <= LCDSIM_INTCON; reg++)
		KUNIT_EXPECT_EQ(test, chip->reg[0][reg] | chip->reg[1][reg], 0);

	auxlcd_bus_release(rig.bus);
	KUNIT_EXPECT_EQ(test, rig_look()->expander.reg[0][LCDSIM_IOCON], 0);
	KUNIT_EXPECT_STREQ(test, bench_glass(), "old");
}

static u32 nearest(u32 color)
{
	rig.bus->color = color;
	bench_show("");

	return bench_color();
}

/* A channel is on if it is more than half of the brightest. */
static void the_plate_takes_the_nearest_colour(struct kunit *test)
{
	bench_run(test, HD44780U, PLATE, 100000);
	KUNIT_EXPECT_EQ(test, nearest(0xff8000), 0xffff00);
	KUNIT_EXPECT_EQ(test, nearest(0xfe7f00), 0xff0000);
	KUNIT_EXPECT_EQ(test, nearest(0x000102), 0x0000ff);
	KUNIT_EXPECT_EQ(test, nearest(0x101010), 0xffffff);
	KUNIT_EXPECT_EQ(test, nearest(0x000000), 0x000000);
}

static void the_plate_reads_each_key(struct kunit *test)
{
	static const char *const presses[AUXLCD_KEYS] = {
		[AUXLCD_KEY_UP] = "press=up", [AUXLCD_KEY_DOWN] = "press=down",
		[AUXLCD_KEY_LEFT] = "press=left", [AUXLCD_KEY_RIGHT] = "press=right",
		[AUXLCD_KEY_SELECT] = "press=select",
	};

	bench_run(test, HD44780U, PLATE "bounce_us=0", 100000);
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, true), 0);
	for (unsigned int key = 0; key < AUXLCD_KEYS; key++) {
		bench_control(presses[key]);
		KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, key % 2), GENMASK(key, 0));
	}
	EXPECT_SOUND();
}

static void keys_are_not_read_from_a_plate_that_was_reset_or_is_gone(struct kunit *test)
{
	bench_run(test, HD44780U, PLATE, 100000);
	bench_control("register=6,0");
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, true), AUXLCD_NOT_SET_UP);
	bench_control("reset_expander");
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, true), AUXLCD_NOT_SET_UP);
	bench_control("unplug");
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, true), -ENXIO);
}

/* These two stand in for the thread that polls the keys, and for the worker. */
static bool set_up_while_polled(struct auxlcd_backpack *pack)
{
	KUNIT_EXPECT_EQ(bench.test, auxlcd_backpack_keys(pack, false), AUXLCD_BEING_SET_UP);

	return auxlcd_mcp23017.come_to_rest(pack);
}

static int poll_while_set_up(struct auxlcd_backpack *pack, bool verify)
{
	bench_repair(AUXLCD_WARM);

	return auxlcd_mcp23017.read_keys(pack, verify);
}

static void keys_that_are_read_during_a_resync_do_not_count(struct kunit *test)
{
	struct auxlcd_expander expander = auxlcd_mcp23017;

	bench_run(test, HD44780U, PLATE, 100000);
	rig.pack.expander = &expander;
	expander.come_to_rest = set_up_while_polled;
	bench_repair(AUXLCD_WARM);
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, false), 0);

	expander = auxlcd_mcp23017;
	expander.read_keys = poll_while_set_up;
	KUNIT_EXPECT_EQ(test, auxlcd_backpack_keys(&rig.pack, false), AUXLCD_BEING_SET_UP);
}

/* After a reset E floats, and may be high. So the set-up is cut short at each byte in turn. */
static void e_is_the_first_pin_of_an_mcp23008_to_be_driven(struct kunit *test)
{
	u8 inputs = 0xff;

	bench_build(test, HD44780U, MCP23008 "float=high", 100000);
	for (unsigned int byte = 1; byte < 20 && inputs == 0xff; byte++) {
		rig.failure_in = byte;
		rig.bus->ops->recover(rig.bus, 0);
		KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -EAGAIN);
		inputs = rig_look()->expander.reg[0][LCDSIM_IODIR];
	}
	KUNIT_EXPECT_EQ(test, inputs, (u8)~BIT(2));
}

/* IOCON, two reads, the latches twice, the directions, and five more registers */
static void a_sound_mcp23008_gets_its_directions_once(struct kunit *test)
{
	bench_run(test, HD44780U, MCP23008, 100000);
	bench.traffic.calls = 0;
	rig.bus->ops->recover(rig.bus, 0);
	KUNIT_EXPECT_EQ(test, bench.traffic.calls, 1 + 2 + 2 + 1 + 5);
}

/* R/W's bit is the second E. Each chip has its own wait, even while the other clears. */
static void the_chips_of_a_40x4_work_at_the_same_time(struct kunit *test)
{
	struct auxlcd_pin_map map = auxlcd_pcf8574.usual;

	bench_build(test, HD44780U, PCF8574 "layout=40x4 rw=none e2=1", 400000);
	map.enable[1] = map.rw;
	auxlcd_backpack_init(&rig.pack, &auxlcd_pcf8574, &map);
	bench_start();
	bench_fill('a');
	KUNIT_EXPECT_LE(test, bench.traffic.bytes, 160 * 4 + 20);

	bench_show(CSI "Hb" CSI "3H" CSI "Jc");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 1);
	EXPECT_SOUND();
}

static const char *fault_of(const struct auxlcd_pin_map *map)
{
	static const char *const names[AUXLCD_SIGNALS] = {
		[4] = "d4", "d5", "d6", "d7", "rs", "rw", "e", "e2", "light",
	};
	static char fault[AUXLCD_FAULT_SIZE];

	return auxlcd_is_miswired(map, names, fault) ? fault : "none";
}

static void a_wiring_that_cannot_work_is_named(struct kunit *test)
{
	struct auxlcd_pin_map map = auxlcd_mcp23017.usual;

	KUNIT_EXPECT_STREQ(test, fault_of(&map), "none");
	map.light = BIT(7);
	KUNIT_EXPECT_STREQ(test, fault_of(&map),
			   "bit 7 is used twice: by the plate's colours and light");
	map.data[0] = BIT(5);
	KUNIT_EXPECT_STREQ(test, fault_of(&map),
			   "d4 has bit 5, which is not on the same port as rs");
}

static struct kunit_case expander_cases[] = {
	KUNIT_CASE_PARAM(each_board_shows_text_and_switches_its_light, boards_gen_params),
	KUNIT_CASE_PARAM(a_repair_sets_the_light_first_and_then_leaves_it, boards_gen_params),
	KUNIT_CASE_PARAM(a_loss_of_power_is_seen_and_waited_for, boards_gen_params),
	KUNIT_CASE_PARAM(an_adapter_need_not_be_able_to_read, boards_gen_params),
	KUNIT_CASE_PARAM(a_strobe_that_was_cut_short_is_ended_by_e_alone, boards_gen_params),
	KUNIT_CASE(an_unknown_board_is_not_found),
	KUNIT_CASE(silence_is_answered_with_the_other_addresses),
	KUNIT_CASE(an_mcp23017_is_set_up_from_any_state_and_left_as_reset),
	KUNIT_CASE(the_plate_takes_the_nearest_colour),
	KUNIT_CASE(the_plate_reads_each_key),
	KUNIT_CASE(keys_are_not_read_from_a_plate_that_was_reset_or_is_gone),
	KUNIT_CASE(keys_that_are_read_during_a_resync_do_not_count),
	KUNIT_CASE(e_is_the_first_pin_of_an_mcp23008_to_be_driven),
	KUNIT_CASE(a_sound_mcp23008_gets_its_directions_once),
	KUNIT_CASE(the_chips_of_a_40x4_work_at_the_same_time),
	KUNIT_CASE(a_wiring_that_cannot_work_is_named),
	{}
};

static struct kunit_suite expander_suite = {
	.name = "auxlcd-expander",
	.test_cases = expander_cases,
};

kunit_test_suite(expander_suite);
