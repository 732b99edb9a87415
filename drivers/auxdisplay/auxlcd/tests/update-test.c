// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update planner: its output makes what is held into what is wanted, and is
 * no longer than it must be.
 */

#include "rig.h"

#define SEEDS	4
#define STEPS	150

/* On a 20x4 that shows @before, writing @bytes sends just @traffic. */
static const struct change {
	const char *name;
	const char *before;
	const char *bytes;
	const char *traffic;
} changes[] = {
	{ "nothing", "abc", "", "" },
	{ "the same text again", "abc\nłd", "\fabc\nłd", "" },
	{ "one cell", "12:00", "\f12:10", "@83 31" },
	{ "neighbours share an address", "12:09", "\f12:10", "@83 31 30" },
	{ "the counter is there already", "ab", "c", "63" },
	{ "a clear erases only text", "ab\n c", "\f", "@80 20 20 @c1 20" },
	{ "row 1 runs into row 3", "", LCD "x19;a" LCD "x0y2;b", "@93 61 62" },
	{ "row 3 runs into row 2", "", LCD "x19y2;a" LCD "x0y1;b", "@a7 61 62" },
	{ "an unseen cursor stays put", "a", LCD "x5;", "" },
	{ "a cursor that is seen moves", LCD "Ca", LCD "x5;", "@85" },
	{ "text takes the cursor along", LCD "Ca", "b", "62" },
	{ "the cursor comes back", LCD "Cab", "\rx" LCD "x2;", "@80 78 @82" },
	{ "the cursor moves, then shows", "a", LCD "x5;" LCD "B", "@85 @0d" },
	{ "off before the text changes", "a", "b" LCD "d", "@08 62" },
	{ "on after the text changes", LCD "da", "b" LCD "D", "62 @0c" },
	{ "one row of a glyph", LCD "G10102;", LCD "G10103;", "@49 03" },
	{ "a shift left", "a", LCD "L", "@18" },
	{ "a shift right is one step", "a", LCD "R", "@1c" },
	{ "shifts that cancel", "a", LCD "R" LCD "L", "" },
	{ "the font", "a", LCD "F", "@3c" },
};

DEFINE_NAMER(change)
KUNIT_ARRAY_PARAM(changes, changes, change_name);

static void sends_only_the_difference(struct kunit *test)
{
	const struct change *change = test->param_value;
	struct rig *rig = rig_start(test, 20, 4, change->before);

	auxlcd_update(&rig->ctl, fixture_write(rig->f, change->bytes));
	KUNIT_EXPECT_STREQ(test, rig->controller.log, change->traffic);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
}

/* Make cell @x show @slot, set the slot's top row to @dots, and mark it as the driver's. */
static void lend(struct auxlcd_frame *frame, u8 x, u8 slot, u8 dots)
{
	frame->ddram[x] = slot;
	frame->cgram[slot * AUXLCD_GLYPH_ROWS] = dots;
	frame->lent |= BIT(slot);
}

static void expect_traffic(struct kunit *test, struct rig *rig, const char *traffic)
{
	rig_forget_traffic(rig);
	auxlcd_update(&rig->ctl, &rig->f->frame);
	KUNIT_EXPECT_STREQ(test, rig->controller.log, traffic);
}

static void a_cell_leaves_a_slot_before_it_is_redrawn(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, "");

	lend(&rig->f->frame, 0, 7, 0x0a);
	expect_traffic(test, rig, "@78 0a @80 07");
	rig->f->frame.ddram[0] = 'a';
	lend(&rig->f->frame, 5, 7, 0x0b);
	expect_traffic(test, rig, "@80 61 @78 0b @85 07");
}

static void a_character_moves_before_its_slot_is_lent_again(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, "");

	lend(&rig->f->frame, 0, 6, 0x0a);
	expect_traffic(test, rig, "@70 0a @80 06");
	lend(&rig->f->frame, 0, 7, 0x0a);
	lend(&rig->f->frame, 5, 6, 0x0b);
	expect_traffic(test, rig, "@78 0a @80 07 @70 0b @85 06");
}

static void characters_that_trade_slots_go_blank(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, "");

	lend(&rig->f->frame, 0, 6, 0x0a);
	lend(&rig->f->frame, 1, 7, 0x0b);
	expect_traffic(test, rig, "@70 0a @78 0b @80 06 07");
	lend(&rig->f->frame, 0, 7, 0x0a);
	lend(&rig->f->frame, 1, 6, 0x0b);
	expect_traffic(test, rig, "@80 20 20 @70 0b @78 0a @80 07 06");
}

static void the_cursor_leaves_one_chip_before_it_enters_the_other(struct kunit *test)
{
	struct rig *rig = rig_start(test, 40, 4, LCD "C");

	fixture_write(rig->f, LCD "y3;");
	expect_traffic(test, rig, "@c0 @0c @0e");
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
}

static void a_repair_restores_everything_without_a_clear(struct kunit *test)
{
	struct rig *rig = rig_start(test, 40, 4, LCD "BŁódź\n\n\nd" LCD "L");

	interpreter_init(&rig->controller, 2);
	auxlcd_resync(&rig->ctl, &rig->f->frame, AUXLCD_WARM);
	while (rig->ctl.unrefreshed)
		auxlcd_refresh(&rig->ctl, 16);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
	KUNIT_EXPECT_EQ(test, rig->controller.clears, 0);
}

static void a_slice_keeps_to_its_budget(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, LCD "G0010203;");

	auxlcd_resync(&rig->ctl, &rig->f->frame, AUXLCD_WARM);
	rig_forget_traffic(rig);
	auxlcd_refresh(&rig->ctl, 2);
	KUNIT_EXPECT_STREQ(test, rig->controller.log, "@40 01 02");
}

/* Any frame that an HD44780 can hold, whether or not a screen would lead to it. */
static void mutate(struct auxlcd_frame *frame, unsigned int chips, struct rnd_state *random)
{
	bool two_lines = frame->lines.count == 2;

	for (unsigned int runs = random_below(random, 6); runs; runs--) {
		u8 cell = random_below(random, AUXLCD_CELLS);

		for (unsigned int length = random_below(random, 12); length; length--)
			frame->ddram[cell++] = random_below(random, 48);
	}
	while (random_below(random, 2))
		frame->cgram[random_below(random, AUXLCD_CGRAM_SIZE)] = random_below(random, 2);
	frame->lent = random_below(random, 256);

	if (!random_below(random, 12))
		two_lines = !two_lines;
	frame->lines = (struct auxlcd_lines) { two_lines ? 2 : 1, two_lines ? 40 : 80 };
	frame->function = two_lines ? HD_FUNCTION_2LINES : 0;
	if (!random_below(random, 4))
		frame->shift = random_below(random, 80);
	frame->shift %= frame->lines.length;

	frame->control = random_below(random, 8);
	do {
		frame->cursor = random_below(random, chips * AUXLCD_DDRAM_SIZE);
	} while (!auxlcd_cell_exists(frame->lines, frame->cursor));
}

static void run_seed(struct kunit *test, unsigned int seed)
{
	struct rig *rig = rig_start(test, seed % 2 ? 20 : 40, 4, "");
	struct auxlcd_frame *want = &rig->f->frame;
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	for (unsigned int step = 0; step < STEPS; step++) {
		mutate(want, rig->controller.bus.chips, &random);
		if (random_below(&random, 16))
			auxlcd_update(&rig->ctl, want);
		else
			auxlcd_resync(&rig->ctl, want, AUXLCD_WARM);
		if (random_below(&random, 2))
			auxlcd_refresh(&rig->ctl, random_below(&random, 32));

		KUNIT_ASSERT_STREQ_MSG(test, rig_mismatch(rig), "nothing", "seed %u, step %u", seed,
				       step);
		KUNIT_ASSERT_EQ(test, rig->controller.clears, 0);

		rig_forget_traffic(rig);
		auxlcd_update(&rig->ctl, want);
		KUNIT_ASSERT_STREQ_MSG(test, rig->controller.log, "", "seed %u, step %u", seed,
				       step);
	}
}

static void held_plus_output_is_wanted(struct kunit *test)
{
	for (unsigned int seed = 1; seed <= SEEDS; seed++)
		run_seed(test, seed);
}

static void a_character_moves_before_a_user_takes_its_slot(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, "");

	lend(&rig->f->frame, 0, 7, 0x0a);
	expect_traffic(test, rig, "@78 0a @80 07");
	rig->f->frame.lent = 0;
	rig->f->frame.cgram[0x38] = 0x1f;
	lend(&rig->f->frame, 0, 6, 0x0a);
	expect_traffic(test, rig, "@70 0a @80 06 @78 1f");
}

static struct kunit_case update_cases[] = {
	KUNIT_CASE_PARAM(sends_only_the_difference, changes_gen_params),
	KUNIT_CASE(a_cell_leaves_a_slot_before_it_is_redrawn),
	KUNIT_CASE(a_character_moves_before_its_slot_is_lent_again),
	KUNIT_CASE(characters_that_trade_slots_go_blank),
	KUNIT_CASE(the_cursor_leaves_one_chip_before_it_enters_the_other),
	KUNIT_CASE(a_repair_restores_everything_without_a_clear),
	KUNIT_CASE(a_slice_keeps_to_its_budget),
	KUNIT_CASE(held_plus_output_is_wanted),
	KUNIT_CASE(a_character_moves_before_a_user_takes_its_slot),
	{}
};

static struct kunit_suite update_suite = {
	.name = "auxlcd-update",
	.test_cases = update_cases,
};

kunit_test_suite(update_suite);
