// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is shown for a character that the ROM lacks: which other characters replace it, and
 * which characters go without a glyph slot when there are too few.
 */

#include "fixture.h"

/* What the first row of a 20x4 shows */
static const struct stream spellings[] = {
	{ "units", "21℃ CO₂ ﬁ ㎡ 5㎏", "21°C CO2 fi m2 5kg" },
	{ "letters in other styles", "𝐁𝐨𝐥𝐝 Ⓐ ™ Ⅳ ǆ", "Bold A ™ IV dž" },
	{ "a fraction stays apart", "1⅕ ⅕5 x⅕", "1 1/5 1/5 5 x1/5" },
	{ "also from a digit after a run of text", "₂ab5 ₂55", "2ab5 2 55" },
	{ "so does a subscript", "10₂ C₆H₁₂O₆", "10 2 C6H12O6" },
	{ "powers are drawn", "10⁻⁴ 2¹⁰", "10⁻⁴ 2¹⁰" },
	{ "a negated sign is not the sign", "≮ <\xcc\xb8", "? ?" },
	{ "players", "⏵⏹⏭⏮⏸⏺", "▶■⏭⏮⏸●" },
	{ "the weather", "☀☁☂❄⚠ ☔\xef\xb8\x8f", "☀☁☂❄⚠ ☂" },
	{ "Vietnamese, composed", "Việt phố ớẽ", "Viêt phô óẽ" },
	{ "Vietnamese, decomposed",
	  "Vie\xcc\xa3\xcc\x82t pho\xcc\x82\xcc\x81 o\xcc\x9b\314\201e\xcc\x83",
	  "Viêt phô óẽ" },
	{ "Vietnamese, half composed", "Viê\xcc\xa3t phô\xcc\x81 ơ\xcc\x81ẽ",
	  "Viêt phô óẽ" },
	{ "a lost accent gives way", "àáâãåæçè€", "àáâãåæçe€" },
	{ "so does a small capital", "вкмнтбгджзилп", "BKMHTбгджзилп" },
	{ "but only if it must", "вкмнт", "вкмнт" },
	{ "a letter's other case serves", "Пбгджзилп", "ПбгджзилП" },
	{ "and its unaccented form", "йбгджзилп", "ибгджзилп" },
	{ "Russian", "Группа крови на рук", "Гpyппa кpoви нa pyк" },
};

/* What that row shows when users' own glyphs are on the screen in all eight slots */
static const struct stream stand_ins[] = {
	{ "a half", "1½ ¼", "1? ?" },
	{ "a power", "10² m² 2¹⁰", "10? m2 2??" },
	{ "about", "~5 a ~ b ≈5", "?5 a - b ?5" },
	{ "limits", "≤5 ≥5 ±5 5‰", "?5 ?5 ?5 5?" },
	{ "a dash is a dash", "10–20 −5", "10-20 -5" },
};

KUNIT_ARRAY_PARAM(spellings, spellings, stream_name);
KUNIT_ARRAY_PARAM(stand_ins, stand_ins, stream_name);

/*
 * Check the first row by its ROM codes and glyph dots. Its text would not do, since a
 * Cyrillic letter shares its code with the Latin letter that it looks like.
 */
static void expect_row(struct kunit *test, struct fixture *f, const struct stream *stream)
{
	struct fixture *model = fixture_new(test, 20, 4, AUXLCD_ROM_A00);

	fixture_write(f, stream->bytes);
	auxlcd_terminal_print(&model->screen, stream->rows);

	for (unsigned int x = 0; x < 20; x++) {
		u8 code = f->frame.ddram[x], rows[AUXLCD_GLYPH_ROWS];
		u32 ucs = auxlcd_value_of(model->screen.cells[x].symbol);
		int wanted = auxlcd_rom_encode(AUXLCD_ROM_A00, ucs);
		bool right = code == wanted;

		if (wanted < 0)
			right = auxlcd_font_glyph(AUXLCD_ROM_A00, ucs, rows) &&
				code < AUXLCD_SLOTS &&
				!memcmp(auxlcd_glyph_of(&f->frame, code), rows, sizeof(rows));
		KUNIT_ASSERT_TRUE_MSG(test, right, "column %u of %s", x, fixture_rows(f));
	}
}

static void is_spelt_readably(struct kunit *test)
{
	expect_row(test, fixture_new(test, 20, 4, AUXLCD_ROM_A00), test->param_value);
}

static void never_changes_a_number(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_ROM_A00);

	for (u8 slot = 0; slot < AUXLCD_SLOTS; slot++)
		auxlcd_screen_put(&f->screen, auxlcd_screen_cell(&f->screen, slot, 3),
				  AUXLCD_CODE | slot);
	expect_row(test, f, test->param_value);
}

static void a_digit_that_comes_later_counts_too(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 1, AUXLCD_ROM_A00);

	fixture_write(f, "бгджзилп~");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "бгджзилп-");
	fixture_write(f, "5");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "бгджзилп?5");
}

static void the_screen_before_a_clear_does_not_matter(struct kunit *test)
{
	static const char *const before[] = {
		"", "àáâãåæçè", "èçæåãâáà", "éè", "ждбзилпф",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(before); i++) {
		struct fixture *f = fixture_new(test, 16, 1, AUXLCD_ROM_A00);

		fixture_write(f, before[i]);
		fixture_write(f, "\fé àáâãåæçè");
		KUNIT_EXPECT_STREQ(test, fixture_rows(f), "é àáâãåæçe");
	}
}

static struct kunit_case spelling_cases[] = {
	KUNIT_CASE_PARAM(is_spelt_readably, spellings_gen_params),
	KUNIT_CASE_PARAM(never_changes_a_number, stand_ins_gen_params),
	KUNIT_CASE(a_digit_that_comes_later_counts_too),
	KUNIT_CASE(the_screen_before_a_clear_does_not_matter),
	{}
};

static struct kunit_suite spelling_suite = {
	.name = "auxlcd-spelling",
	.test_cases = spelling_cases,
};

kunit_test_suite(spelling_suite);
