// SPDX-License-Identifier: GPL-2.0-only
/*
 * Message mode, and the terminal sequences that scripts use with it.
 */

#include "fixture.h"

#define NEXT		"\377"	/* close the file, and open another as > does */
#define APPEND		"\376"	/* the same, as >> does */

/* Each starts with > on an 8x2 that shows "old|text". */
static const struct stream scripts[] = {
	{ "text replaces the screen", "21.5\n" NEXT "21.6\n" NEXT "21.7\n", "21.7|" },
	{ "a full row does not freeze it", "01234567" NEXT "one", "one|" },
	{ "an empty line is text", "\n", "|" },
	{ "so is a return", "\r50%", "50%|" },
	{ "and a user's glyph", "\1", "\1|" },
	{ "a leading newline", "\ntwo", "|two" },
	{ "an empty file that was not truncated", "", "old|text" },
	{ "settings and glyphs", LCD "-" LCD "G01f;" CSI "m\017" CSI "?25l", "old|text" },
	{ "settings sent with echo", LCD "-\n" LCD "G01f;\n", "old|text" },
	{ "settings, then text", LCD "+" CSI "1mnew", "new|" },
	{ "settings leave the cursor", LCD "+" APPEND "!", "old|text!" },
	{ "a placed cursor", CSI "2;1Hn", "old|next" },
	{ "a newline after it is text", CSI "1;2H\nn", "o|next" },
	{ "even after a setting", CSI "1;2H" LCD "+\nn", "o|next" },
	{ "home is a place", CSI "Hb", "bld|text" },
	{ "a row alone starts at its left", LCD "y1;n", "old|next" },
	{ "a move starts from home", CSI "Cn", "ond|text" },
	{ "appending goes on", "a" APPEND "b\n" APPEND "c", "ab|c" },
	{ "blank lines erase nothing", "one\ntwo\n\n\n", "one|two" },
	{ "nor do spaces", "one\ntwo\n\t\n  \302\240", "one|two" },
	{ "nor does clipped text", "one\ntwo\n        x", "one|two" },
	{ "a log scrolls", "1\n2\n3\n4\n5\n", "4|5" },
	{ "an indent is kept", "one\ntwo\n  x", "two|  x" },
	{ "a blank line is kept", "one\ntwo\n\n" APPEND "x", "|x" },
	{ "a long line is clipped", "0123456789\nx", "01234567|x" },
	{ "or wrapped, and scrolls", "a\n0123456789", "01234567|89", .overflow = AUXLCD_WRAP },
	{ "padding does not scroll", "a\nb            ", "a|b", .overflow = AUXLCD_WRAP },
	{ "each owns a row", CSI "2Hb\n" NEXT CSI "1Ha\n" NEXT CSI "2Hc\n", "a|c" },
	{ "a row that is not there", CSI "3Hx", "old|text" },
	{ "a ticker ends", LCD "SM" NEXT "door", "door|" },
	{ "and right-to-left text", LCD "<" NEXT "door", "door|" },
	{ "and a shift", LCD "L" NEXT "door", "door|" },
	{ "a clear ends them too", LCD "<" LCD "S" NEXT "\fdoor", "door|" },
	{ "so does a terminal's", LCD "S" NEXT CSI "H" CSI "2Jdoor", "door|" },
	{ "and the console's", LCD "S" NEXT CSI "H" CSI "Jdoor", "door|" },
	{ "a file's own direction stays", LCD "<door", "    rood|" },
	{ "a file that only places text leaves them", LCD "<" NEXT CSI "1;3Hab", "oba|text" },
	{ "a reset clears", ESC "c", "|" },
	{ "save and restore", "a" CSI "s" CSI "2Hb" CSI "uc" ESC "7\nd" ESC "8e", "ace|d" },
	{ "with nothing saved, home", "ab" ESC "8c", "cb|" },
	{ "each file saves its own", "ab" ESC "7" APPEND ESC "8c", "cb|" },
	{ "margins are no save", "a" ESC "7b" CSI "1;8s" CSI "1uc" ESC "8d", "adc|" },
	{ "a saved scroll is done once", "a\nb\n" ESC "7x" ESC "8y", "b|y" },
	{ "or waits", "a\nb\n" ESC "7" CSI "Hc" ESC "8y", "b|y" },
};

KUNIT_ARRAY_PARAM(scripts, scripts, stream_name);

static struct fixture *run(struct kunit *test, const char *bytes, enum auxlcd_overflow overflow)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

	fixture_write(f, "old\ntext");
	f->screen.events = 0;
	f->screen.overflow = overflow;
	f->screen.write_mode = AUXLCD_MESSAGE;
	auxlcd_terminal_open(&f->writer, &f->screen, 0);

	for (; *bytes; bytes++) {
		if (*bytes != *NEXT && *bytes != *APPEND) {
			auxlcd_terminal_write(&f->writer, &f->screen, bytes, 1);
			continue;
		}
		auxlcd_terminal_close(&f->writer, &f->screen);
		auxlcd_terminal_open(&f->writer, &f->screen, *bytes == *APPEND ? AUXLCD_APPEND : 0);
	}

	return f;
}

static void does_what_a_script_means(struct kunit *test)
{
	const struct stream *script = test->param_value;

	KUNIT_EXPECT_STREQ(test, fixture_rows(run(test, script->bytes, script->overflow)),
			   script->rows);
}

static bool causes(struct kunit *test, const char *bytes, u8 event)
{
	return run(test, bytes, AUXLCD_CLIP)->screen.events & event;
}

static void knows_a_screen_that_is_only_cleared(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, causes(test, "\f", AUXLCD_EVENT_CLEARED));
	KUNIT_EXPECT_TRUE(test, causes(test, CSI "H" CSI "J", AUXLCD_EVENT_CLEARED));
	KUNIT_EXPECT_TRUE(test, causes(test, "a" ESC "c" NEXT LCD "G01f;", AUXLCD_EVENT_CLEARED));
	KUNIT_EXPECT_FALSE(test, causes(test, "\fa", AUXLCD_EVENT_CLEARED));
	KUNIT_EXPECT_FALSE(test, causes(test, CSI "2H" CSI "J", AUXLCD_EVENT_CLEARED));
	KUNIT_EXPECT_FALSE(test, causes(test, LCD "-", AUXLCD_EVENT_CLEARED));
}

static void a_reset_resets_all_but_the_light(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

	fixture_write(f, LCD "-" LCD "B" LCD "d" LCD "<" LCD "S" LCD "n" LCD "L");
	fixture_write(f, ESC "%@" ESC "c°");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "°|");
	KUNIT_EXPECT_EQ(test, f->frame.control, HD_CONTROL_DISPLAY);
	KUNIT_EXPECT_EQ(test, f->frame.function, HD_FUNCTION_2LINES);
	KUNIT_EXPECT_FALSE(test, f->screen.lit);
}

static void notices_other_encodings(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

	KUNIT_EXPECT_TRUE(test, causes(test, "Caf\351 ", AUXLCD_EVENT_NOT_UTF8));
	KUNIT_EXPECT_TRUE(test, causes(test, "21\260C", AUXLCD_EVENT_NOT_UTF8));
	KUNIT_EXPECT_TRUE(test, causes(test, "5\200", AUXLCD_EVENT_NOT_UTF8));
	KUNIT_EXPECT_TRUE(test, causes(test, "Caf\351" NEXT, AUXLCD_EVENT_NOT_UTF8));
	KUNIT_EXPECT_FALSE(test, causes(test, "Café\1" NEXT, AUXLCD_EVENT_NOT_UTF8));
	KUNIT_EXPECT_FALSE(test, causes(test, ESC "%@21\337C", AUXLCD_EVENT_NOT_UTF8));

	auxlcd_terminal_write(&f->writer, &f->screen, "\0\0\0\0a\0", 6);
	KUNIT_EXPECT_FALSE(test, f->screen.events & AUXLCD_EVENT_NOT_UTF8);
	auxlcd_terminal_write(&f->writer, &f->screen, "b\0c\0", 4);
	KUNIT_EXPECT_TRUE(test, f->screen.events & AUXLCD_EVENT_NOT_UTF8);
}

static void zeros_are_no_utf16_once_glyph_0_is_defined(struct kunit *test)
{
	for (u8 slot = 0; slot < 2; slot++) {
		struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

		auxlcd_glyphs_define(&f->screen, slot, "\37", 1);
		auxlcd_terminal_write(&f->writer, &f->screen, "\0long\0\0a\0b\0c\0", 13);
		KUNIT_EXPECT_EQ(test, !!(f->screen.events & AUXLCD_EVENT_NOT_UTF8), slot);
	}
}

static void a_stream_too_is_cleared_by_erasing_from_home(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	fixture_write(f, "ab" CSI "J" CSI "H" CSI "1J");
	KUNIT_EXPECT_EQ(test, f->screen.events, 0);
	fixture_write(f, LCD "*" CSI "J");
	KUNIT_EXPECT_EQ(test, f->screen.events, AUXLCD_EVENT_FLASH | AUXLCD_EVENT_CLEARED);
	fixture_write(f, "a" LCD "+");
	KUNIT_EXPECT_EQ(test, f->screen.events, AUXLCD_EVENT_FLASH | AUXLCD_EVENT_LIGHT);
}

static void zeros_far_apart_are_no_utf16(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 40, 2, AUXLCD_ROM_A00);

	/* Try several gaps, to vary where auxlcd_put_run() starts and stops taking the ASCII. */
	for (size_t gap = 2; gap < 9; gap++) {
		for (int round = 0; round < 4; round++)
			auxlcd_terminal_write(&f->writer, &f->screen, "\0abcdefgh", 1 + gap);
		auxlcd_terminal_write(&f->writer, &f->screen, "\r\0a\0abc\0a\0abcd\0a\0", 17);
		KUNIT_EXPECT_FALSE(test, f->screen.events & AUXLCD_EVENT_NOT_UTF8);
	}
}

static struct kunit_case message_cases[] = {
	KUNIT_CASE_PARAM(does_what_a_script_means, scripts_gen_params),
	KUNIT_CASE(knows_a_screen_that_is_only_cleared),
	KUNIT_CASE(a_reset_resets_all_but_the_light),
	KUNIT_CASE(notices_other_encodings),
	KUNIT_CASE(zeros_are_no_utf16_once_glyph_0_is_defined),
	KUNIT_CASE(a_stream_too_is_cleared_by_erasing_from_home),
	KUNIT_CASE(zeros_far_apart_are_no_utf16),
	{}
};

static struct kunit_suite message_suite = {
	.name = "auxlcd-message",
	.test_cases = message_cases,
};

kunit_test_suite(message_suite);
