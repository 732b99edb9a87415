// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text as people write it: UTF-8, stray ROM codes and the habits of terminals.
 */

#include "../text/steps.h"
#include "fixture.h"

#define A00		AUXLCD_ROM_A00
#define DIAERESIS	"\u0308"
#define BOM		"\ufeff"
#define JOINER		"\u200d"
#define AS_EMOJI	"\ufe0f"

static const struct stream texts[] = {
	{ "in the ROM", "21°C äö", "21°C äö|", A00 },
	{ "drawn", "Привет\nŁódź", "Привет|Łódź", A00 },
	{ "eight drawn, four plain", "ąćęłńśźż\nčřšž", "ąćęłńśźż|crsz", A00 },
	{ "what A00 lacks of ASCII", "\\~", "\\~|", A00 },
	{ "decomposed", "a" DIAERESIS "b", "äb|", A00 },
	{ "a mark with no letter", DIAERESIS "a\n" DIAERESIS, "a|", A00 },
	{ "a mark that does not compose", "1" DIAERESIS "2", "12|", A00 },
	{ "the mark of a clipped letter", "1234567ao" DIAERESIS, "1234567a|", A00 },
	{ "a mark after a full row", "1234567a" DIAERESIS "\nb", "1234567ä|b", A00, AUXLCD_WRAP },
	{ "a mark on a full screen", "a\n1234567a" DIAERESIS, "a|1234567ä", A00, AUXLCD_SCROLL },
	{ "a letter that wraps", "12345678€", "12345678|€", A00, AUXLCD_WRAP },
	{ "a letter that scrolls", "a\nb\n€", "b|€", A00, AUXLCD_SCROLL },
	{ "a letter over others", "abcd\r€", "€bcd|", A00 },
	{ "the mirror of a glyph", "\016\017" ESC "%@\016", "\016|", A00 },
	{ "a file from Windows", BOM "one\r\ntwo\r\n", "one|two", A00 },
	{ "text between CR and LF", "abcd\rx\n", "x|", A00 },
	{ "DEL is a code", "a\177", "a←|", A00 },
	{ "a mode between them", "abcd\r" CSI "?7h\nx", "abcd|x", A00 },
	{ "two returns", "abcd\r\r\nx", "abcd|x", A00 },
	{ "a mark after a code", "a\365" DIAERESIS, "aü|", A00 },
	{ "CR LF when raw, as in charlcd", "one\r\ntwo", "|two" },
	{ "colours", CSI "1;31mFAIL" CSI "0m 3", "FAIL 3|", A00 },
	{ "tput sgr0", "a" ESC "(B" CSI "m\017b", "ab|", A00 },
	{ "a title", ESC "]0;title\aa", "a|", A00 },
	{ "an emoji", "😀" AS_EMOJI "a", "?a|", A00 },
	{ "the one in a ROM", "🔔a", "🔔a|", AUXLCD_ROM_A02 },
	{ "a joiner alone", "a" JOINER "b", "ab|", A00 },
	{ "a family", "👨" JOINER "👩" JOINER "👧a", "?a|", A00 },
	{ "two flags", "🇫🇷🇩🇪a", "??a|", A00 },
	{ "a voiced kana", "ガa", "カ゛a|", A00 },
	{ "codes that are not UTF-8", "\341\357\365", "äöü|", A00 },
	{ "a code before an escape", "\341" LCD "x3;a", "ä  a|", A00 },
	{ "two that began as a character", "\341\261x", "äｱx|", A00 },
	{ "raw and back", ESC "%@\303\261" ESC "%G\303\261", "ﾃｱñ|", A00 },
	{ "no ROM, no decoding", "äöüä!", "äöüä|" },
};

KUNIT_ARRAY_PARAM(texts, texts, stream_name);

static void reads_back(struct kunit *test)
{
	fixture_expect_stream(test);
}

#define EXPECT_CODES(test, frame, codes) \
	KUNIT_EXPECT_EQ(test, memcmp((frame)->ddram, codes, sizeof(codes) - 1), 0)

static void characters_become_rom_codes(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, A00);

	EXPECT_CODES(test, fixture_write(f, "21°C äö"), "\x32\x31\xdf\x43\x20\xe1\xef ");
	EXPECT_CODES(test, fixture_write(f, "\fa" DIAERESIS), "\xe1 ");
}

static void a_code_at_the_end_of_a_write_shows(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, A00);

	EXPECT_CODES(test, fixture_write(f, "21\337"), "21\337 ");
	EXPECT_CODES(test, fixture_write(f, "C"), "21\337C ");
}

static void half_a_character_gives_its_cells_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 1, A00);

	EXPECT_CODES(test, fixture_write(f, "aЖc\r\342\206"), "\342\206c");
	fixture_write(f, "\222");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "→Жc");
}

static void close_keeps_half_a_character_as_codes(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, A00);

	auxlcd_terminal_print(&f->screen, "21\337");
	auxlcd_terminal_print(&f->screen, "C");
	EXPECT_CODES(test, fixture_write(f, ""), "21\337C ");
}

static void close_scrolls_for_half_a_character(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	f->screen.overflow = AUXLCD_SCROLL;
	auxlcd_terminal_print(&f->screen, "a\nb\n\341");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "b|ä");
}

static void close_spares_what_another_writer_wrote(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, "\341");
	auxlcd_terminal_print(&f->screen, "\rx");
	auxlcd_terminal_close(&f->writer, &f->screen);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "x");
}

static void a_new_rom_encodes_characters_afresh(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, "äЖ\365");
	auxlcd_screen_set_charset(&f->screen, AUXLCD_ROM_A02);
	EXPECT_CODES(test, fixture_write(f, ""), "\xe4\x82\365");
	KUNIT_EXPECT_EQ(test, f->frame.lent, 0);
}

static void going_raw_leaves_plain_letters(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, A00);

	fixture_write(f, "äş");
	auxlcd_screen_set_charset(&f->screen, AUXLCD_RAW);
	EXPECT_CODES(test, fixture_write(f, ""), "\341s");
}

static void half_a_character_shows_where_it_would_wrap(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	f->screen.overflow = AUXLCD_WRAP;
	fixture_write(f, "12345678\341");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "12345678|ä");
}

/* The US2066's ROM C is the ST7032's ROM, except that codes 0xf9 and 0xfa are swapped. */
static void a_us2066_has_two_codes_the_other_way_round(struct kunit *test)
{
	const struct auxlcd_layout layout = { 8, 1, 1 };
	struct fixture *f = fixture_for(test, &auxlcd_us2066, &layout, AUXLCD_ROM_ST7032);

	EXPECT_CODES(test, fixture_write(f, "≤≥«\371"), "\xfa\xf9\xfb\xf9");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "≤≥«≥");
	auxlcd_screen_set_charset(&f->screen, AUXLCD_ROM_A02);
	EXPECT_CODES(test, fixture_write(f, "\fùú"), "\xf9\xfa");
}

/*
 * auxlcd_put_run() leaves the first and last characters of a run, and the last cell of a
 * row, to the usual path.
 */
static void a_run_of_ascii_takes_the_short_cut(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	fixture_write(f, "~");
	KUNIT_EXPECT_EQ(test, auxlcd_put_run(&f->writer, &f->screen, " ~c\n", 4), 2);
	KUNIT_EXPECT_EQ(test, auxlcd_put_run(&f->writer, &f->screen, "cde", 2), 1);
	KUNIT_EXPECT_EQ(test, auxlcd_put_run(&f->writer, &f->screen, "defghij", 7), 3);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "~ ~cdef|");
}

static struct kunit_case text_cases[] = {
	KUNIT_CASE_PARAM(reads_back, texts_gen_params),
	KUNIT_CASE(characters_become_rom_codes),
	KUNIT_CASE(a_code_at_the_end_of_a_write_shows),
	KUNIT_CASE(half_a_character_gives_its_cells_back),
	KUNIT_CASE(close_keeps_half_a_character_as_codes),
	KUNIT_CASE(close_scrolls_for_half_a_character),
	KUNIT_CASE(close_spares_what_another_writer_wrote),
	KUNIT_CASE(a_new_rom_encodes_characters_afresh),
	KUNIT_CASE(going_raw_leaves_plain_letters),
	KUNIT_CASE(half_a_character_shows_where_it_would_wrap),
	KUNIT_CASE(a_us2066_has_two_codes_the_other_way_round),
	KUNIT_CASE(a_run_of_ascii_takes_the_short_cut),
	{}
};

static struct kunit_suite text_suite = {
	.name = "auxlcd-text",
	.test_cases = text_cases,
};

kunit_test_suite(text_suite);
