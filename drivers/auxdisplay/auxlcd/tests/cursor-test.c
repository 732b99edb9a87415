// SPDX-License-Identifier: GPL-2.0-only
/*
 * Where text goes: moves, erasing, the ends of rows, wrapping and scrolling.
 */

#include "fixture.h"

#define WRAP	.overflow = AUXLCD_WRAP
#define SCROLL	.overflow = AUXLCD_SCROLL
#define FULL	"abcdefgh\nijklmnop"

static const struct stream movements[] = {
	{ "a long row is clipped", "0123456789\nb", "01234567|b" },
	{ "newline erases the rest", "abcd\rx\ny", "x|y" },
	{ "newline after the last row", "a\nb\nc", "c|b" },
	{ "return overwrites", "abcd\rx", "xbcd|" },
	{ "form feed clears and homes", "ab\ncd\fe", "e|" },
	{ "backspace erases", "abc\b\bx", "ax|" },
	{ "backspace after a full row", "0123456789\b", "0123456|" },
	{ "backspace to the first cell", "a\b", "|" },
	{ "backspace stays in its row", "ab\ncd\r\b", "ab| d" },
	{ "goto", LCD "x3y1;a" LCD "y0;b" LCD "x0;c", "c   b|   a" },
	{ "text right of the screen", LCD "x8;ab", "|" },
	{ "text below the screen", LCD "y2;ab" LCD "y0;c", "c|" },
	{ "a run of text ends with its row", LCD "x5;bcdef", "     bcd|" },
	{ "steps", LCD "l" LCD "ra" LCD "l" LCD "lb", "ba|" },
	{ "a step back from the end", "01234567" LCD "r" LCD "lx", "0123456x|" },
	{ "moves stop at the edges", CSI "9B" CSI "9Ca" CSI "9A" CSI "9Db", "b|       a" },
	{ "kill to the end", FULL CSI "1;3H" LCD "kx", "abx|ijklmnop" },
	{ "erase left", FULL CSI "2;3H" CSI "1K", "abcdefgh|   lmnop" },
	{ "erase the row", FULL CSI "1;3H" CSI "2Kx", "  x|ijklmnop" },
	{ "erase below", FULL CSI "1;3H" CSI "J", "ab|" },
	{ "erase above", FULL CSI "2;3H" CSI "1J", "|   lmnop" },
	{ "erase below the screen", "ab" LCD "x0y2;" LCD "k", "ab|" },
	{ "erase below from the second row", FULL CSI "2;3H" CSI "J", "abcdefgh|ij" },
	{ "the clear command", FULL CSI "H" CSI "2J" CSI "3Jx", "x|" },
	{ "shift left", "abc\nde" LCD "L", "bc|e" },
	{ "shift right", "abc\nde" LCD "R", " abc| de" },
	{ "home undoes the shift", "abc" LCD "L" LCD "Hx", "xbc|" },
	{ "one line darkens row two", "a\nb" LCD "n", "a|" },
	{ "two lines bring it back", "a\nb" LCD "n" LCD "N", "a|b" },
	{ "leftward", LCD "<\fabc\nd", "     cba|       d" },
	{ "leftward is clipped", LCD "<\f0123456789", "76543210|" },
	{ "leftward backspace", LCD "<\fabc\b", "      ba|" },
	{ "leftward, the first cell is not past the row", LCD "<\f0123456" CSI "P", "6543210|" },
	{ "leftward erasing", FULL LCD "<" CSI "1;3H" CSI "K", "   defgh|ijklmnop" },
	{ "rightward again", LCD "<" LCD ">ab", "ab|" },
	{ "shift on write", LCD "x7;" LCD "Sabc", "    abc|" },
	{ "backspace shifts back", LCD "x7;" LCD "Sabc\b", "     ab|" },
	{ "shift on write ends", LCD "x3;" LCD "Sa" LCD "sbc", "  abc|" },

	{ "wrap", "0123456789", "01234567|89", WRAP },
	{ "wrap to the top", "0123456789abcdefg", "g1234567|89abcdef", WRAP },
	{ "no blank row after a full one", "01234567\nb", "01234567|b", WRAP },
	{ "return after a full row", "01234567\rx", "x1234567|", WRAP },
	{ "backspace before the wrap", "01234567\bx", "0123456x|", WRAP },
	{ "no wrap from off the screen", LCD "x9;ab", "|", WRAP },
	{ "leftward wrap", LCD "<\f012345678", "76543210|       8", WRAP },
	{ "a turn at the start of a row wraps too", LCD "<a" LCD ">bcde", "a|bcde", WRAP },

	{ "scroll", "a\nb\nc", "b|c", SCROLL },
	{ "the final newline takes no row", "a\nb\nc\n", "b|c", SCROLL },
	{ "an empty line scrolls", "a\nb\n\n", "b|", SCROLL },
	{ "a long line scrolls", "0123456789abcdefg", "89abcdef|g", SCROLL },
	{ "a full last row scrolls once", "a\n01234567\nb", "01234567|b", SCROLL },
	{ "erasing spares the last line", "a\nb\n" CSI "2K", "a|b", SCROLL },
	{ "up from the row to come", "a\nb\n" CSI "Ac", "a|c", SCROLL },
	{ "a column in the row to come", "a\nb\n" CSI "3G" CSI "Cc", "b|   c", SCROLL },
	{ "goto drops the scroll", "a\nb\n" CSI "Hc", "c|b", SCROLL },
};

KUNIT_ARRAY_PARAM(movements, movements, stream_name);

static void puts_text_in_place(struct kunit *test)
{
	fixture_expect_stream(test);
}

static void four_rows_scroll_in_reading_order(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_RAW);

	f->screen.overflow = AUXLCD_SCROLL;
	fixture_write(f, "1\n2\n3\n4\n5\n6\n");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "3|4|5|6");
}

static void leaving_scroll_mode_drops_the_scroll(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	f->screen.overflow = AUXLCD_SCROLL;
	fixture_write(f, "a\nb\n");
	f->screen.overflow = AUXLCD_CLIP;
	fixture_write(f, "c");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "c|b");
}

static void cursor_rests_on_a_full_row(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "C\n01234567")->cursor, 0x47);
	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "k")->cursor, 0x48);
}

static void cursor_never_strays_into_row_three(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_RAW);

	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "C" LCD "x25;")->cursor, 0x13);
}

static void cursor_below_the_screen_is_hidden(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	KUNIT_EXPECT_EQ(test, fixture_write(f, LCD "B" LCD "y2;")->control, HD_CONTROL_DISPLAY);
}

static void split_row_shifts_as_one(struct kunit *test)
{
	const struct auxlcd_layout layout = { 16, 1, 1, .split = true };
	struct fixture *f = fixture_for(test, &auxlcd_hd44780u, &layout, AUXLCD_RAW);

	fixture_write(f, LCD "C012345678" LCD "L");
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x07], '8');
	KUNIT_EXPECT_EQ(test, f->frame.cursor, 0x40);
	KUNIT_EXPECT_EQ(test, f->frame.shift, 0);
}

static void a_split_row_sends_nothing_from_beyond_the_glass(struct kunit *test)
{
	const struct auxlcd_layout layout = { 16, 1, 1, .split = true };
	struct fixture *f = fixture_for(test, &auxlcd_hd44780u, &layout, AUXLCD_RAW);

	fixture_write(f, LCD "S" LCD "x15;ab" LCD "H");
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x47], 'a');
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x48], ' ');
}

static void a_ticker_in_row_three_goes_round_to_row_one(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_RAW);

	fixture_write(f, LCD "S" LCD "x19y2;ab" LCD "H");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "b||                   a|");
}

static struct kunit_case cursor_cases[] = {
	KUNIT_CASE_PARAM(puts_text_in_place, movements_gen_params),
	KUNIT_CASE(four_rows_scroll_in_reading_order),
	KUNIT_CASE(leaving_scroll_mode_drops_the_scroll),
	KUNIT_CASE(cursor_rests_on_a_full_row),
	KUNIT_CASE(cursor_never_strays_into_row_three),
	KUNIT_CASE(cursor_below_the_screen_is_hidden),
	KUNIT_CASE(split_row_shifts_as_one),
	KUNIT_CASE(a_split_row_sends_nothing_from_beyond_the_glass),
	KUNIT_CASE(a_ticker_in_row_three_goes_round_to_row_one),
	{}
};

static struct kunit_suite cursor_suite = {
	.name = "auxlcd-cursor",
	.test_cases = cursor_cases,
};

kunit_test_suite(cursor_suite);
