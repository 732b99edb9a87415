// SPDX-License-Identifier: GPL-2.0-only
/*
 * When an update starts with a Clear.
 */

#include "../controller/job.h"
#include "rig.h"

#define ROW		"abcdefghijabcdefghij"
#define FULL		ROW "\n" ROW "\n" ROW "\n" ROW
#define WIDE		ROW ROW "\n" ROW ROW "\n" ROW ROW "\n" ROW ROW
#define BACKPACK_NS	360000

/* On four rows that show @before, writing @bytes sends @clears, and @traffic if that is given. */
static const struct turn {
	const char *name;
	u32 columns;
	u32 pace_ns;
	const char *before;
	const char *bytes;
	unsigned int clears;
	const char *traffic;
} turns[] = {
	{ "a word replaces a screen", 20, 0, FULL, "\fHI", 1, "@01 @80 48 49" },
	{ "nothing replaces it", 20, 0, FULL, "\f", 1, "@01" },
	{ "a letter stays", 20, 0, FULL, "\fa" },
	{ "so does a glyph", 20, 0, FULL "\rł", "\f\n\n\nł" },
	{ "also if its slot is taken", 20, 0, FULL "\rł", "\f\7\n\n\nł" },
	{ "but not if it changes", 20, 0, FULL "\rł", "\f\n\n\ną", 1 },
	{ "nor is a blank one a letter", 20, 0, FULL "\r\1", "\f\n\n\nH", 1 },
	{ "or the other way round", 20, 0, FULL, "\f\1", 1 },
	{ "a space that stays is no matter", 20, 0, FULL "\r ", "\fHI", 1 },
	{ "a row is quicker to erase", 20, 0, ROW, "\fHI" },
	{ "but not on a slow bus", 20, BACKPACK_NS, ROW, "\fHI", 1 },
	{ "unless it is short", 20, BACKPACK_NS, "abcde", "\fHI" },
	{ "or takes just as long", 20, BACKPACK_NS, "abcdef", "\f" },
	{ "as much text again", 20, BACKPACK_NS, FULL, "\f " ROW "\n " ROW "\n " ROW "\n " ROW },
	{ "the shift is undone first", 20, 0, FULL LCD "L", "\fH", 1, "@1c @01 @80 48" },
	{ "a shift is wanted", 20, 0, FULL, "\fH" LCD "L" },
	{ "the cursor is put back", 20, 0, LCD "C" FULL, "\f", 1, "@01 @80" },
	{ "the counter is lost", 20, 0, ROW "\n" ROW "\n" ROW "\nabc", "\f" LCD "x3y3;Z", 1,
	  "@01 @d7 5a" },
	{ "both halves at once", 40, 0, WIDE, "\fHI", 1, "@01 @80 48 49" },
	{ "one half stays", 40, 0, WIDE, CSI "3H" CSI "J", 1, "@01" },
	{ "or the other", 40, 0, WIDE, CSI "2;40H" CSI "1J", 1, "@01" },
	{ "a half that is blank needs none", 40, 0, ROW ROW "\n" ROW ROW, "\f", 1, "@01" },
	{ "the halves work at the same time", 40, 0, ROW "\n\n" ROW, "\f" },
	{ "but share a slow bus", 40, BACKPACK_NS, "abcd\n\nabcd", "\f", 1 },
};

DEFINE_NAMER(turn)
KUNIT_ARRAY_PARAM(turns, turns, turn_name);

static void clears_only_if_faster_and_unseen(struct kunit *test)
{
	const struct turn *turn = test->param_value;
	struct rig *rig = rig_start(test, turn->columns, 4, turn->before);
	struct auxlcd_job job = { .kind = AUXLCD_JOB_UPDATE };

	rig->controller.bus.pace_ns = turn->pace_ns;
	auxlcd_do_job(&rig->ctl, &job, fixture_write(rig->f, turn->bytes));
	KUNIT_EXPECT_EQ(test, rig->controller.clears, turn->clears);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
	if (turn->traffic)
		KUNIT_EXPECT_STREQ(test, rig->controller.log, turn->traffic);
}

static void a_repair_sends_none_even_with_a_new_page(struct kunit *test)
{
	struct auxlcd_job job = { .kind = AUXLCD_JOB_BEGIN_PERIODIC };
	struct rig *rig = rig_start(test, 20, 4, FULL);

	auxlcd_do_job(&rig->ctl, &job, fixture_write(rig->f, "\fHI"));
	KUNIT_EXPECT_EQ(test, rig->controller.clears, 0);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
}

static struct kunit_case clear_cases[] = {
	KUNIT_CASE_PARAM(clears_only_if_faster_and_unseen, turns_gen_params),
	KUNIT_CASE(a_repair_sends_none_even_with_a_new_page),
	{}
};

static struct kunit_suite clear_suite = {
	.name = "auxlcd-clear",
	.test_cases = clear_cases,
};

kunit_test_suite(clear_suite);
