// SPDX-License-Identifier: GPL-2.0-only
/*
 * A full-screen program's margins, tab stops and repeats, as xterm has them.
 */

#include "fixture.h"

#define FULL		CSI "1;4r"	/* on a terminal of the display's size */
#define LARGER		CSI "1;24r"
#define ENTER		CSI "?1049h"
#define LEAVE		CSI "?1049l"
#define NO_WRAP		CSI "?7l"
#define ABCD		"a\r\nb\r\nc\r\nd"
#define MIDDLE		CSI "2;3r"
#define MARGINS		CSI "?69h" CSI "3;5s"

/* What an 8x4 shows */
static const struct stream programs[] = {
	{ "a move up stops at the region", MIDDLE CSI "3H" CSI "9Ax", "|x||" },
	{ "also from its edge", MIDDLE CSI "2H" CSI "Ax", "|x||" },
	{ "but not from above it", CSI "3;4r" CSI "2H" CSI "9Ax", "x|||" },
	{ "a move down stops at it", MIDDLE CSI "2H" CSI "9Bx", "||x|" },
	{ "but not from below it", CSI "1;2r" CSI "3H" CSI "9Bx", "|||x" },
	{ "its last row scrolls it", FULL ABCD MIDDLE CSI "3H\n", "a|c||d" },
	{ "and its first, going up", FULL ABCD MIDDLE CSI "2H" ESC "M", "a||b|d" },
	{ "a row is inserted within it", FULL ABCD MIDDLE CSI "2;3H" CSI "Lx", "a|x|b|d" },
	{ "but not above", FULL ABCD MIDDLE CSI "L", "a|b|c|d" },
	{ "or below", FULL ABCD MIDDLE CSI "4;3H" CSI "Lx", "a|b|c|d x" },
	{ "it may give only its top", ABCD CSI "2r" CSI "S", "a|c|d|" },
	{ "or only its bottom", ABCD CSI ";2r" CSI "S", "b||c|d" },
	{ "it is never empty", ABCD CSI "9r" CSI "S", "a|b|c|" },
	{ "nor upside down", FULL ABCD CSI "3;2rx", "a|b|c|dx" },

	{ "a move left stops at the margin", FULL MARGINS CSI "4G" CSI "9Dx", "  x|||" },
	{ "also from the margin", FULL MARGINS CSI "3G" CSI "Dx", "  x|||" },
	{ "but not from beyond it", FULL MARGINS CSI "2G" CSI "9Dx", "x|||" },
	{ "a move right stops at the other", FULL MARGINS CSI "4G" CSI "9Cx", "    x|||" },
	{ "but not from beyond that", FULL MARGINS CSI "6G" CSI "9Cx", "       x|||" },
	{ "text there wraps at the edge", FULL MARGINS CSI "7Gabc", "      ab|  c||" },
	{ "only what is between them scrolls",
	  FULL "abcdefghijklmnop" MARGINS CSI "S", "abklmfgh|ij   nop||" },
	{ "or is pushed aside", FULL "abcdefgh" MARGINS CSI "@" CSI "3G" CSI "@", "ab cdfgh|||" },
	{ "the right one may be left out", FULL CSI "?69h" CSI "3sabcdefghi", "abcdefgh|  i||" },
	{ "they keep a column", FULL CSI "?69h" CSI "20;30sabcdefghi", "abcdefgh|       i||" },
	{ "and must be apart", FULL CSI "?69hab" CSI "3;3scd", "abcd|||" },
	{ "they need their mode", FULL "ab" CSI "3;5scdef", "abcdef|||" },
	{ "and end with it", FULL MARGINS CSI "?69labcdef", "abcdef|||" },
	{ "but not with another", FULL MARGINS CSI "?7habcdef", "abcde|  f||" },
	{ "a plain file has none", "ab" MARGINS "cdef", "abcdef|||" },

	{ "the last column is no sign of a wider terminal",
	  FULL CSI "8G\r0123456789", "01234567|89||" },
	{ "the next is", FULL CSI "9G\r0123456789", "01234567|||" },
	{ "and so is the next row", FULL CSI "5H" CSI "H0123456789", "01234567|||" },
	{ "which then ends the scrolling", ENTER ABCD CSI "5H" CSI "4H\n", "a|b|c|d" },
	{ "nothing is erased from there", LARGER ABCD CSI "5H" CSI "X" CSI "K", "a|b|c|d" },
	{ "nor from the row that follows in RAM", FULL ABCD CSI "H" CSI "99X", "|b|c|d" },
	{ "a terminal ends somewhere", ENTER CSI "99999;99999H" CSI "9999A" CSI "9999Dx", "x|||" },

	{ "wrapping goes off after a full row", FULL "01234567" NO_WRAP "x", "0123456x|||" },
	{ "and on again", FULL NO_WRAP CSI "?7h0123456789", "01234567|89||" },
	{ "without it a larger terminal ends in its last row",
	  LARGER NO_WRAP CSI "24;9Hx" CSI "23A" CSI "7Dy", " y|||" },
	{ "not in the others", LARGER NO_WRAP CSI "9Gx" CSI "7Dy", "  y|||" },
	{ "nor within the display", LARGER NO_WRAP CSI "24;3Hx" CSI "23Ay", "   y|||" },
	{ "nor with wrapping", LARGER CSI "24;9Hx" CSI "23A" CSI "7Dy", "  y|||" },
	{ "what is just beyond the display is not kept", LARGER CSI "9Gx", "|||" },
	{ "a wrap that is due is saved", FULL "01234567" ESC "7" CSI "H" ESC "8x", "01234567|x||" },
	{ "a narrow letter fits the last cell", FULL "1234567ä8", "1234567ä|8||" },
	{ "a letter in another style is spelt", FULL "𝐁㎡", "Bm2|||" },

	{ "tab stops are eight apart", LARGER "\t\t" CSI "14Dx", "  x|||" },
	{ "a new one is among them", LARGER CSI "12G" ESC "H\r\t\t" CSI "9Dx", "  x|||" },
	{ "and leaves the next", LARGER CSI "12G" ESC "H\t" CSI "14Dx", "  x|||" },
	{ "from column 80 on they are fixed",
	  LARGER CSI "81G" ESC "H" CSI "3g\r\t" CSI "78Dx", "  x|||" },
	{ "back by two", LARGER CSI "20G" CSI "2Z" CSI "6Dx", "  x|||" },
	{ "back to the first", FULL "abc" CSI "Zx", "xbc|||" },

	{ "insert mode", FULL "\nace\r" CSI "C" CSI "4hb" CSI "4lx", "|abxe||" },
	{ "a repeat inserts, and the mode stays",
	  FULL "ab\r" CSI "4h-" CSI "2b+", "---+ab|||" },
	{ "it keeps other modes", FULL NO_WRAP "-" CSI "9b", "--------|||" },
	{ "and otherwise overwrites", FULL "abcd\r-" CSI "2b", "---d|||" },
	{ "a form feed still goes home", FULL "ab\fc", "c|||" },
	{ "all rows come back", "01234567\nb\nc\n01234567" ENTER LEAVE, "01234567|b|c|01234567" },
	{ "entering twice is entering once", "old" ENTER "a" ENTER "b", "ab|||" },
	{ "leaving alone does nothing", "ab" LEAVE "c", "abc|||" },
	{ "a soft reset does not leave", "old" ENTER CSI "!p" LEAVE, "old|||" },
	{ "leaving keeps the character set", ENTER ESC "(0" LEAVE "q", "─|||" },
	{ "which changes only some of ASCII", ESC "(0^_~ä+", "^ ·ä+|||" },
};

KUNIT_ARRAY_PARAM(programs, programs, stream_name);

static const char *rows_after(struct kunit *test, const char *bytes)
{
	struct fixture *f = fixture_new(test, 8, 4, AUXLCD_ROM_A00);

	fixture_write(f, bytes);

	return fixture_rows(f);
}

static void does_what_a_terminal_does(struct kunit *test)
{
	const struct stream *program = test->param_value;

	KUNIT_EXPECT_STREQ(test, rows_after(test, program->bytes), program->rows);
}

static void a_repeat_is_as_many_characters(struct kunit *test)
{
	static const char *const starts[] = { "ab", FULL ABCD, FULL MARGINS CSI "3G", LARGER };
	char repeated[48], written[144];

	for (unsigned int i = 0; i < ARRAY_SIZE(starts); i++) {
		for (unsigned int count = 1; count < 100; count += 7) {
			int length = scnprintf(written, sizeof(written), "%s-", starts[i]);

			scnprintf(repeated, sizeof(repeated), "%s" CSI "%ub!", written, count);
			memset(written + length, '-', count);
			strscpy(written + length + count, "!", 2);
			KUNIT_ASSERT_STREQ_MSG(test, rows_after(test, repeated),
					       rows_after(test, written), "%u, %u", i, count);
		}
	}
}

static struct kunit_case region_cases[] = {
	KUNIT_CASE_PARAM(does_what_a_terminal_does, programs_gen_params),
	KUNIT_CASE(a_repeat_is_as_many_characters),
	{}
};

static struct kunit_suite region_suite = {
	.name = "auxlcd-region",
	.test_cases = region_cases,
};

kunit_test_suite(region_suite);
