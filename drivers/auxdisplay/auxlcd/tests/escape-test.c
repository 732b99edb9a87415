// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escape parser alone: which action each sequence is, and where it ends.
 */

#include "fixture.h"

#define KEEP	AUXLCD_UNCHANGED

#define DOES(verb_, code_)	{ .verb = AUXLCD_DO_##verb_, .code = (code_) }
#define AT(verb_, x_, y_)	{ .verb = AUXLCD_DO_##verb_, .x = (x_), .y = (y_) }
#define DEFINES(slot, count_, ...) \
	{ .verb = AUXLCD_DO_DEFINE, .code = (slot), .count = (count_), .rows = { __VA_ARGS__ } }

static const struct sequence {
	const char *name;
	const char *bytes;
	struct auxlcd_action action;
} sequences[] = {
	{ "a letter", "a", DOES(TEXT, 'a') },
	{ "a glyph's code", "\1", DOES(TEXT, 1) },
	{ "tab", "\t", DOES(TEXT, ' ') },
	{ "backspace", "\b", DOES(BACKSPACE, 0) },
	{ "newline", "\n", DOES(NEWLINE, 0) },
	{ "return", "\r", DOES(RETURN, 0) },
	{ "form feed", "\f", DOES(CLEAR, '\f') },
	{ "clear", CSI "2J", DOES(CLEAR, 0) },
	{ "home", CSI "H", AT(GOTO, 0, 0) },
	{ "row and column", CSI "2;5H", AT(GOTO, 4, 1) },
	{ "the same by f", CSI "2;5f", AT(GOTO, 4, 1) },
	{ "no row", CSI ";5H", AT(GOTO, 4, 0) },
	{ "no column", CSI "3H", AT(GOTO, 0, 2) },
	{ "0 counts as 1", CSI "0;0H", AT(GOTO, 0, 0) },
	{ "column alone", CSI "7G", AT(GOTO, 6, KEEP) },
	{ "row alone", CSI "2d", AT(GOTO, KEEP, 1) },
	{ "up", CSI "A", AT(MOVE, 0, -1) },
	{ "down", CSI "2B", AT(MOVE, 0, 2) },
	{ "right", CSI "12C", AT(MOVE, 12, 0) },
	{ "left", CSI "0D", AT(MOVE, -1, 0) },
	{ "erase right", CSI "K", DOES(ERASE_ROW, AUXLCD_FROM_CURSOR) },
	{ "erase left", CSI "1K", DOES(ERASE_ROW, AUXLCD_TO_CURSOR) },
	{ "erase the row", CSI "2K", DOES(ERASE_ROW, AUXLCD_WHOLE) },
	{ "erase below", CSI "J", DOES(ERASE_SCREEN, AUXLCD_FROM_CURSOR) },
	{ "erase above", CSI "1J", DOES(ERASE_SCREEN, AUXLCD_TO_CURSOR) },
	{ "show the cursor", CSI "?25h", AT(MODES, AUXLCD_MODE_CURSOR, 0) },
	{ "hide the cursor", CSI "?25l", AT(MODES, 0, AUXLCD_MODE_CURSOR) },
	{ "25 among other modes", CSI "?12;25h", AT(MODES, AUXLCD_MODE_CURSOR, 0) },
	{ "a charset named G", ESC "(G", AT(MODES, 0, AUXLCD_MODE_G0_LINES) },
	{ "an index", ESC "D", AT(INDEX, 0, 1) },
	{ "margins are no save", CSI "1;8s", AT(MARGINS, 1, 8) },
	{ "raw", ESC "%@", DOES(RAW, 0) },
	{ "UTF-8", ESC "%G", DOES(UTF8, 0) },
	{ "UTF-8 the old way", ESC "%8", DOES(UTF8, 0) },
	{ "a charlcd letter", LCD "+", DOES(LETTER, '+') },
	{ "x and y", LCD "x12y3;", AT(GOTO, 12, 3) },
	{ "y and x", LCD "y3x12;", AT(GOTO, 12, 3) },
	{ "x alone", LCD "x007;", AT(GOTO, 7, KEEP) },
	{ "y alone", LCD "y1;", AT(GOTO, KEEP, 1) },
	{ "the last x counts", LCD "x1x2;", AT(GOTO, 2, KEEP) },
	{ "a glyph", LCD "G3000a1F110e040001;", DEFINES(3, 8, 0, 10, 31, 17, 14, 4, 0, 1) },
	{ "part of a glyph", LCD "G71f0;", DEFINES(7, 1, 31) },
	{ "not hex, as in charlcd", LCD "G0z11z02;", DEFINES(0, 2, 0x01, 0x12) },
	{ "a tall glyph", LCD "G00102030405060708090a0b;",
	  DEFINES(0, 11, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11) },
	{ "release a glyph", LCD "g5;", DOES(RELEASE, 5) },
	{ "an escape restarts", CSI "1" CSI "2C", AT(MOVE, 2, 0) },
	{ "a newline interrupts", LCD "x1\n", DOES(NEWLINE, 0) },
	{ "a newline ends a title", ESC "]0;title\n", DOES(NEWLINE, 0) },
	{ "a high byte interrupts", CSI "1\337", DOES(TEXT, 0xdf) },
	{ "so does DEL", CSI "1\177", DOES(TEXT, 0x7f) },
	{ "a form feed ends a title", ESC "]0;title\f", DOES(CLEAR, '\f') },
	{ "insert mode", CSI "4h", AT(MODES, AUXLCD_MODE_INSERT, 0) },
	{ "no wrapping", CSI "?7;25l", AT(MODES, AUXLCD_MODE_NO_WRAP, AUXLCD_MODE_CURSOR) },
	{ "wrapping", CSI "?7h", AT(MODES, 0, AUXLCD_MODE_NO_WRAP) },
	{ "scroll up", CSI "2S", AT(SCROLL, -2, 0) },
	{ "scroll down", CSI "T", AT(SCROLL, 1, 0) },
};

DEFINE_NAMER(sequence)
KUNIT_ARRAY_PARAM(sequences, sequences, sequence_name);

static void expect_silence(struct kunit *test, struct auxlcd_parser *parser, const char *bytes,
			   size_t count)
{
	struct auxlcd_action action;

	for (size_t i = 0; i < count; i++)
		KUNIT_ASSERT_FALSE_MSG(test, auxlcd_parse(parser, bytes[i], &action), "at %zu", i);
}

static void expect_text_next(struct kunit *test, struct auxlcd_parser *parser)
{
	struct auxlcd_action action;

	KUNIT_ASSERT_TRUE(test, auxlcd_parse(parser, '1', &action));
	KUNIT_EXPECT_EQ(test, action.verb, AUXLCD_DO_TEXT);
	KUNIT_EXPECT_EQ(test, action.code, '1');
}

static void acts_on_its_last_byte(struct kunit *test)
{
	const struct sequence *sequence = test->param_value;
	const struct auxlcd_action *want = &sequence->action;
	size_t last = strlen(sequence->bytes) - 1;
	struct auxlcd_parser parser = { };
	struct auxlcd_action got = { };

	expect_silence(test, &parser, sequence->bytes, last);
	KUNIT_ASSERT_TRUE(test, auxlcd_parse(&parser, sequence->bytes[last], &got));
	KUNIT_EXPECT_EQ(test, got.verb, want->verb);
	KUNIT_EXPECT_EQ(test, got.code, want->code);
	KUNIT_EXPECT_EQ(test, got.x, want->x);
	KUNIT_EXPECT_EQ(test, got.y, want->y);
	KUNIT_EXPECT_EQ(test, got.count, want->count);
	KUNIT_EXPECT_EQ(test, memcmp(got.rows, want->rows, sizeof(got.rows)), 0);
	expect_text_next(test, &parser);
}

static const struct sequence skipped[] = {
	{ "colour", CSI "1;31m" },
	{ "true colour", CSI "38:2::255:0:0m" },
	{ "scrollback", CSI "3J" },
	{ "no such extent", CSI "3K" },
	{ "three numbers", CSI "1;2;3H" },
	{ "an intermediate byte", CSI "2 q" },
	{ "another private mode", CSI "?2004h" },
	{ "mode 250", CSI "?250h" },
	{ "another ANSI mode", CSI "20h" },
	{ "one tab stop cleared", CSI "g" },
	{ "no soft reset", CSI "!q" },
	{ "two intermediates", ESC "(%0" },
	{ "an intermediate before a bracket", ESC " [" },
	{ "a title with P and R in it", ESC "]0;PR and more\a" },
	{ "a string that starts with R", ESC "PRab\a" },
	{ "saving mode 25", CSI "?25s" },
	{ "a request for the cursor's place", CSI "6n" },
	{ "a title pushed", CSI "22;0;0t" },
	{ "a third character set", ESC "*G" },
	{ "an unknown coding", ESC "%A" },
	{ "a title to BEL", ESC "]0;Привет\a" },
	{ "a title to ST", ESC "]0;title" ESC "\\" },
	{ "a palette entry", ESC "]P1ff0000" },
	{ "a palette reset", ESC "]R" },
	{ "x with no number", LCD "xy1;" },
	{ "a negative x", LCD "x-1;" },
	{ "rubbish after x", LCD "x1z;" },
	{ "glyph 8", LCD "G81f;" },
	{ "no glyph", LCD "G;" },
	{ "a release with rows", LCD "g11f;" },
};

KUNIT_ARRAY_PARAM(skipped, skipped, sequence_name);

static void is_skipped_without_eating_text(struct kunit *test)
{
	const struct sequence *sequence = test->param_value;
	struct auxlcd_parser parser = { };

	expect_silence(test, &parser, sequence->bytes, strlen(sequence->bytes));
	expect_text_next(test, &parser);
}

static const struct bound {
	const char *name;
	const char *start;
	char filler;
	unsigned int swallowed;
} bounds[] = {
	{ "intermediates", ESC, ' ', 64 },
	{ "CSI", CSI, '9', 64 },
	{ "OSC", ESC "]", 'a', 512 },
	{ "a position", LCD "x", '9', 21 },
	{ "a glyph", LCD "G0", 'f', 23 },
};

DEFINE_NAMER(bound)
KUNIT_ARRAY_PARAM(bounds, bounds, bound_name);

static void is_given_up_at_its_bound(struct kunit *test)
{
	const struct bound *bound = test->param_value;
	struct auxlcd_parser parser = { };

	expect_silence(test, &parser, bound->start, strlen(bound->start));
	for (unsigned int i = 0; i < bound->swallowed; i++)
		expect_silence(test, &parser, &bound->filler, 1);
	expect_text_next(test, &parser);
}

static void the_longest_csi_still_acts(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, AUXLCD_RAW);
	char bytes[80];

	snprintf(bytes, sizeof(bytes), CSI "%063dCa", 3);
	fixture_write(f, bytes);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "   a");
}

static void huge_numbers_do_not_wrap(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	fixture_write(f, LCD "x4294967297;a" LCD "x0y256;b" CSI "H" CSI "18446744073709551617Cc");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "       c|");
}

static struct kunit_case escape_cases[] = {
	KUNIT_CASE_PARAM(acts_on_its_last_byte, sequences_gen_params),
	KUNIT_CASE_PARAM(is_skipped_without_eating_text, skipped_gen_params),
	KUNIT_CASE_PARAM(is_given_up_at_its_bound, bounds_gen_params),
	KUNIT_CASE(the_longest_csi_still_acts),
	KUNIT_CASE(huge_numbers_do_not_wrap),
	{}
};

static struct kunit_suite escape_suite = {
	.name = "auxlcd-escape",
	.test_cases = escape_cases,
};

kunit_test_suite(escape_suite);
