// SPDX-License-Identifier: GPL-2.0-only
/*
 * The slot allocator, judged by the frames that it leads to.
 */

#include "fixture.h"

#define A00		AUXLCD_ROM_A00
#define EIGHT		"ąćęłńśźż"
#define BOX		"1f1111111111111f;"
#define NINE_ROWS	"1f" BOX
#define TEN_ROWS	"1f" NINE_ROWS

#define COLUMNS		16
#define SEEDS		8
#define STEPS		250

static const u8 *dots_at(const struct auxlcd_frame *frame, u8 cell)
{
	return auxlcd_glyph_of(frame, frame->ddram[cell]);
}

static bool is_drawn(const struct auxlcd_frame *frame, u8 cell, u32 ucs)
{
	u8 rows[AUXLCD_GLYPH_ROWS];

	return frame->ddram[cell] < AUXLCD_SLOTS && auxlcd_font_glyph(A00, ucs, rows) &&
	       !memcmp(dots_at(frame, cell), rows, sizeof(rows));
}

static void equal_characters_share_a_slot(struct kunit *test)
{
	const struct auxlcd_frame *frame = fixture_write(fixture_new(test, 8, 1, A00), "łał");

	KUNIT_EXPECT_TRUE(test, is_drawn(frame, 0, U'ł'));
	KUNIT_EXPECT_EQ(test, frame->ddram[2], frame->ddram[0]);
	KUNIT_EXPECT_EQ(test, hweight8(frame->lent), 1);
}

static void overwritten_text_gives_its_slots_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, EIGHT);
	fixture_write(f, "\rБГДЖЗИЙЛ");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "БГДЖЗИЙЛ");
}

static void rewritten_text_keeps_its_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 1, A00);
	u8 slot = fixture_write(f, " ą")->ddram[1];

	KUNIT_EXPECT_EQ(test, fixture_write(f, "\fćą")->ddram[1], slot);
}

static void a_user_takes_a_slot_on_loan(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	KUNIT_ASSERT_EQ(test, fixture_write(f, "ł")->ddram[0], 7);
	fixture_write(f, LCD "G71f;\7");
	KUNIT_EXPECT_TRUE(test, is_drawn(&f->frame, 0, U'ł'));
	KUNIT_EXPECT_EQ(test, memcmp(dots_at(&f->frame, 1), "\x1f\0\0\0\0\0\0", 8), 0);
}

static void with_nowhere_to_go_a_letter_turns_plain(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, EIGHT);
	fixture_write(f, LCD "G7" BOX LCD "S" LCD "x20;\7" LCD "H");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "aćęłńśźż");
}

static void an_unshown_glyph_lends_its_slot_and_comes_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, LCD "G1" BOX EIGHT);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), EIGHT);
	fixture_write(f, LCD "G10e;\r\1");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "\1ćęłńśźż");
	KUNIT_EXPECT_EQ(test, memcmp(dots_at(&f->frame, 0), "\16\21\21\21\21\21\21\37", 8), 0);
}

static void a_free_slot_is_lent_before_a_users(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "G7" BOX "ł")->ddram[0], 6);
	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "g7;ą")->ddram[1], 7);
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, LCD "F" EIGHT);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "ąćęłnszz");
	KUNIT_EXPECT_EQ(test, f->frame.lent, 0xff);
}

static void a_tall_glyph_takes_two_slots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, AUXLCD_RAW);

	fixture_write(f, LCD "F" LCD "G30102030405060708090a0b;");
	KUNIT_EXPECT_EQ(test, memcmp(f->frame.cgram + 16, "\1\2\3\4\5\6\7\10\11\12\13", 12), 0);
	fixture_write(f, LCD "g3;");
	KUNIT_EXPECT_NULL(test, memchr_inv(f->frame.cgram, 0, sizeof(f->frame.cgram)));
}

/**
 * struct ledger - what the user did, kept apart from the screen
 * @cells: a letter that the ROM lacks, a glyph's code, or a space
 * @was_drawn: the cell has shown its letter from CGRAM since it was written
 * @top_row: of each user's glyph; 0 if that is not defined
 */
struct ledger {
	u32 cells[COLUMNS];
	bool was_drawn[COLUMNS];
	u8 top_row[AUXLCD_SLOTS];
};

static const u32 letters[] = {
	U'ą', U'ć', U'ę', U'ł', U'ń', U'ś', U'ź', U'ż', U'č', U'ř', U'š', U'ž',
};

static void put(struct fixture *f, struct ledger *ledger, unsigned int x, u32 ucs)
{
	auxlcd_screen_put(&f->screen, x, ucs > ' ' ? ucs : AUXLCD_CODE | ucs);
	ledger->cells[x] = ucs;
	ledger->was_drawn[x] = false;
}

static void act_at_random(struct fixture *f, struct ledger *ledger, struct rnd_state *random)
{
	unsigned int x = random_below(random, COLUMNS), slot = random_below(random, AUXLCD_SLOTS);

	switch (random_below(random, 16)) {
	case 0:
		ledger->top_row[slot] = 1 + random_below(random, 31);
		auxlcd_glyphs_define(&f->screen, slot, &ledger->top_row[slot], 1);
		break;
	case 1 ... 3:
		ledger->top_row[slot] = 0;
		auxlcd_glyphs_release(&f->screen, slot);
		break;
	case 4:
		put(f, ledger, x, random_below(random, 2 * AUXLCD_SLOTS));
		break;
	case 5 ... 7:
		put(f, ledger, x, ' ');
		break;
	default:
		put(f, ledger, x, letters[random_below(random, ARRAY_SIZE(letters))]);
		break;
	}
}

/* Those that a cell shows; any other may be borrowed. */
static u8 users_slots(const struct ledger *ledger)
{
	u8 slots = 0;

	for (unsigned int x = 0; x < COLUMNS; x++)
		if (ledger->cells[x] < ' ')
			slots |= BIT(ledger->cells[x] % AUXLCD_SLOTS);

	return slots;
}

/* Each of these returns the promise that is broken, or NULL. */
static const char *audit_users(const struct ledger *ledger, const struct auxlcd_frame *frame)
{
	for (unsigned int slot = 0; slot < AUXLCD_SLOTS; slot++) {
		const u8 rows[AUXLCD_GLYPH_ROWS] = { ledger->top_row[slot] };

		if (users_slots(ledger) & BIT(slot) &&
		    memcmp(frame->cgram + slot * sizeof(rows), rows, sizeof(rows)))
			return "a user's slot holds the user's dots";
	}
	for (unsigned int x = 0; x < COLUMNS; x++)
		if (ledger->cells[x] <= ' ' && frame->ddram[x] != ledger->cells[x])
			return "a code stays as it was written";

	return NULL;
}

static const char *audit_letter(const struct ledger *ledger, unsigned int x, const u8 *before,
				const struct auxlcd_frame *frame, bool full)
{
	u8 code = frame->ddram[x];
	u32 ucs = ledger->cells[x];

	if (!is_drawn(frame, x, ucs)) {
		if (code != auxlcd_plain(A00, ucs))
			return "a cell shows its own letter, drawn or plain";
		if (!full)
			return "a letter is plain only when no slot is left";
	}

	if (ledger->was_drawn[x] && code != before[x] && !(users_slots(ledger) & BIT(before[x])))
		return "only a user turns a letter out of its slot";

	for (unsigned int other = 0; other < x; other++)
		if (ledger->cells[other] == ucs && code < AUXLCD_SLOTS &&
		    frame->ddram[other] < AUXLCD_SLOTS && frame->ddram[other] != code)
			return "equal letters share a slot";

	return NULL;
}

static const char *audit(struct ledger *ledger, const u8 *before, const struct auxlcd_frame *frame)
{
	const char *broken = audit_users(ledger, frame);
	u8 in_use = users_slots(ledger);

	for (unsigned int x = 0; x < COLUMNS; x++)
		if (frame->ddram[x] < AUXLCD_SLOTS)
			in_use |= BIT(frame->ddram[x]);

	for (unsigned int x = 0; x < COLUMNS && !broken; x++) {
		if (ledger->cells[x] <= ' ')
			continue;
		broken = audit_letter(ledger, x, before, frame, in_use == 0xff);
		ledger->was_drawn[x] = frame->ddram[x] < AUXLCD_SLOTS;
	}

	return broken;
}

static void run_seed(struct kunit *test, unsigned int seed)
{
	struct fixture *f = fixture_new(test, COLUMNS, 1, A00);
	struct ledger ledger = { };
	struct rnd_state random;

	prandom_seed_state(&random, seed);
	for (unsigned int x = 0; x < COLUMNS; x++)
		put(f, &ledger, x, ' ');

	for (unsigned int step = 0; step < STEPS; step++) {
		const char *broken;
		u8 before[COLUMNS];

		memcpy(before, f->frame.ddram, sizeof(before));
		act_at_random(f, &ledger, &random);
		/* Letters also come several to a frame. */
		while (random_below(&random, 2))
			put(f, &ledger, random_below(&random, COLUMNS),
			    letters[random_below(&random, ARRAY_SIZE(letters))]);

		broken = audit(&ledger, before, fixture_write(f, ""));
		KUNIT_ASSERT_TRUE_MSG(test, !broken, "seed %u, step %u: %s", seed, step, broken);
	}
}

static void random_use_breaks_no_promise(struct kunit *test)
{
	for (unsigned int seed = 1; seed <= SEEDS; seed++)
		run_seed(test, seed);
}

static void slots_go_in_reading_order(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, A00);

	fixture_write(f, "\n\nčřšž" CSI "2;1H" EIGHT);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "|" EIGHT "|crsz|");
}

static void a_letter_beyond_the_glass_is_drawn_too(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	KUNIT_EXPECT_TRUE(test, is_drawn(fixture_write(f, LCD "S" LCD "x20;ł"), 20, U'ł'));
}

static void a_change_of_font_lends_afresh(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	fixture_write(f, LCD "F" EIGHT);
	fixture_write(f, LCD "n");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "aćełnśzż|");
}

static void a_small_glyph_never_spills_into_the_next(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, AUXLCD_RAW);

	fixture_write(f, LCD "G20102030405060708090a0b;");
	KUNIT_EXPECT_EQ(test, memcmp(f->frame.cgram + 16, "\1\2\3\4\5\6\7\10", 9), 0);
}

/* The slot that a letter gets on an 8x1, after @bytes */
static u8 slot_lent_after(struct kunit *test, const char *bytes)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, bytes);

	return fixture_write(f, LCD "x7;ł")->ddram[7];
}

static void a_users_slots_are_lent_last_in_either_font(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "G7" BOX LCD "G6" BOX LCD "g6;"), 6);
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "G7" BOX LCD "F"), 4);
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "G6" BOX LCD "F"), 4);
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "F" LCD "G6" TEN_ROWS LCD "f"), 5);
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "F" LCD "G6" NINE_ROWS LCD "f"), 7);
}

static void a_tall_glyph_that_is_shown_lends_neither_slot(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "F\6"), 4);
	KUNIT_EXPECT_EQ(test, slot_lent_after(test, LCD "F\7"), 4);
}

static void an_old_loan_is_kept_while_another_slot_is_free(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	KUNIT_EXPECT_EQ(test, fixture_write(f, "ł")->ddram[0], 7);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "\fą")->ddram[0], 6);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "\fł")->ddram[0], 7);
}

static void a_tall_letter_has_none_of_a_users_dots(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, LCD "F" LCD "G6" TEN_ROWS "ąćęł");
	KUNIT_EXPECT_NULL(test, memchr_inv(auxlcd_glyph_of(&f->frame, 7), 0, AUXLCD_GLYPH_ROWS));
}

static void only_codes_below_16_keep_a_slot(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 1, A00);

	KUNIT_EXPECT_EQ(test, fixture_write(f, "\20" EIGHT)->lent, 0xff);
}

static struct kunit_case glyphs_cases[] = {
	KUNIT_CASE(equal_characters_share_a_slot),
	KUNIT_CASE(overwritten_text_gives_its_slots_back),
	KUNIT_CASE(rewritten_text_keeps_its_slots),
	KUNIT_CASE(a_user_takes_a_slot_on_loan),
	KUNIT_CASE(with_nowhere_to_go_a_letter_turns_plain),
	KUNIT_CASE(an_unshown_glyph_lends_its_slot_and_comes_back),
	KUNIT_CASE(a_free_slot_is_lent_before_a_users),
	KUNIT_CASE(the_tall_font_has_four_slots),
	KUNIT_CASE(a_tall_glyph_takes_two_slots),
	KUNIT_CASE(random_use_breaks_no_promise),
	KUNIT_CASE(slots_go_in_reading_order),
	KUNIT_CASE(a_letter_beyond_the_glass_is_drawn_too),
	KUNIT_CASE(a_change_of_font_lends_afresh),
	KUNIT_CASE(a_small_glyph_never_spills_into_the_next),
	KUNIT_CASE(a_users_slots_are_lent_last_in_either_font),
	KUNIT_CASE(a_tall_glyph_that_is_shown_lends_neither_slot),
	KUNIT_CASE(an_old_loan_is_kept_while_another_slot_is_free),
	KUNIT_CASE(a_tall_letter_has_none_of_a_users_dots),
	KUNIT_CASE(only_codes_below_16_keep_a_slot),
	{}
};

static struct kunit_suite glyphs_suite = {
	.name = "auxlcd-glyphs",
	.test_cases = glyphs_cases,
};

kunit_test_suite(glyphs_suite);
