// SPDX-License-Identifier: GPL-2.0-only
/*
 * Editing, and full-screen programs. tests/curses compares whole sessions with tmux.
 */

#include "fixture.h"

#define A00		AUXLCD_ROM_A00
#define FULL		CSI "1;2r"	/* on a terminal of the display's size */
#define LARGER		CSI "1;24r"
#define ENTER		CSI "?1049h"
#define LEAVE		CSI "?1049l"
#define MANY		CSI "999999"

static const struct stream edits[] = {
	{ "delete a character", "10.0 C\r9" CSI "1P", "9.0 C|" },
	{ "insert some", "abcdefgh\r" CSI "2@x", "x abcdef|" },
	{ "erase some", "abcdef\ra" CSI "3X", "a   ef|" },
	{ "repeat one", "=" CSI "6b>", "=======>|" },
	{ "with nothing to repeat", CSI "3ba", "a|" },
	{ "up a row", "\nab" ESC "Mc", "  c|ab" },
	{ "or scroll down", "ab" ESC "Mc", "  c|ab" },
	{ "down a row, or scroll up", "a" ESC "Db" ESC "Dc" ESC "Ed", "  c|d" },
	{ "insert a row", "ab" CSI "1Lc", "c|ab" },
	{ "delete one", "a\nb" CSI "H" CSI "M", "b|" },
	{ "scroll both ways", "a\nb" CSI "S" CSI "T", "|b" },
	{ "insert mode", "ace\r" CSI "C" CSI "4hb" CSI "4ld", "abde|" },
	{ "an edit after a full row", "abcdefgh" CSI "P", "abcdefg|" },
	{ "a scroll that was due comes first", "a\nb\n" ESC "Mc", "c|", A00, AUXLCD_SCROLL },
	{ "lines", ESC "(0lqk0" ESC "(Bq", "┌─┐0q|", A00 },
	{ "the second set has arrows", ESC ")0q\016q+,\017q", "q─→←q|", A00 },
	{ "a script keeps charlcd's controls", "ab\b\tc\nd" CSI "r" LCD "x3;e", "a c|d  e" },
	{ "huge counts", "abc\r" MANY "@x" MANY "b\n" MANY "P" MANY "L" MANY "Z", "xxxxxxxx|" },
};

static const struct stream programs[] = {
	{ "a backspace only moves", FULL "abc\b\bx", "axc|" },
	{ "a newline only goes down", FULL "abc\ra\nb", "abc| b" },
	{ "and scrolls", FULL "a\r\nb\r\nc", "b|c" },
	{ "a tab goes to a stop", FULL "abc\r\tx", "abc    x|" },
	{ "stops of its own", FULL CSI "3g" CSI "4G" ESC "H\r\ta\t" CSI "Zb", "   b|" },
	{ "ESC [ L inserts a row", FULL "a" CSI "Lb", "b|a" },
	{ "a clear leaves the cursor", FULL "ab" CSI "2Jc", "  c|" },
	{ "a bell and padding are no glyphs", FULL "a\a\1\177b", "ab|" },
	{ "text wraps, whatever overflow says", FULL "0123456789", "01234567|89" },
	{ "unless that is off", FULL CSI "?7l0123456789", "01234569|" },
	{ "a region keeps the rows outside it", "a" CSI "2;2r" CSI "2Hb\nc", "a| c" },
	{ "left and right margins",
	  FULL "abcdefgh" CSI "?69h" CSI "3;5s" CSI "3G" CSI "P" CSI "5G12\r3", "abde1fgh|  3" },
	{ "a soft reset ends them",
	  FULL CSI "?69h" CSI "3;5s" CSI "4h" CSI "!pabcdef\rx", "xbcdef|" },
	{ "the alternate screen starts blank", "old" ENTER "a\bb", "b|" },
	{ "and gives the old one back", "old" ENTER "new" LEAVE "\bx", "olx|" },
	{ "with its cursor, even if that was left of the row",
	  LCD "<" LCD "x0y1;a" LCD "k" ENTER "b" LEAVE "cde", "|a" },
	{ "a reset ends it all", FULL CSI "4h" ESC "cab\b\rc", "c|" },
	{ "a ticker that was left ends", LCD "S" LCD "<" LCD "L" FULL "ab", "ab|" },
	{ "a huge repeat ends where it should", FULL "a" CSI "999997bb", "aaaaaaaa|aaaaaab" },

	{ "a larger terminal does not wrap", LARGER "0123456789\r\nb", "01234567|b" },
	{ "nor stop a move at the display's edge", LARGER CSI "20Cx" CSI "19Da", "  a|" },
	{ "nor scroll at its last row", LARGER "a\n\n\nb" CSI "3Ac", "a c|" },
	{ "but at its own", LARGER "a\r\nb" CSI "24H\n", "b|" },
	{ "a repeat goes on beyond the edge", LARGER "-" CSI "70b" CSI "68Dx", "---x----|" },
	{ "its last cell", LARGER CSI "24;80H" CSI "?7lx" CSI "?7h" CSI "23A" CSI "78Dy", " y|" },
	{ "a place beyond the display shows it",
	  ENTER CSI "9;30Hx" CSI "H0123456789", "01234567|" },

	{ "a wide character takes two cells", FULL "中1\r\nガ2", "? 1|カ゛2", A00 },
	{ "and wraps whole", FULL "1234567中8", "1234567|? 8", A00 },
	{ "a narrow one takes one", FULL "℃1ﬁ2", "?1?2|", A00 },
	{ "a mark takes none", FULL "a\u0308b", "äb|", A00 },
	{ "a subscript joins no number", FULL "CO₂ 10₂", "CO2 10?|", A00 },
};

KUNIT_ARRAY_PARAM(edits, edits, stream_name);
KUNIT_ARRAY_PARAM(programs, programs, stream_name);

static void any_writer_can_edit(struct kunit *test)
{
	fixture_expect_stream(test);
}

static void a_full_screen_program_has_a_terminal(struct kunit *test)
{
	fixture_expect_stream(test);
}

static void other_files_keep_their_meanings(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	f->screen.write_mode = AUXLCD_MESSAGE;
	auxlcd_terminal_open(&f->writer, &f->screen, AUXLCD_APPEND);
	fixture_write(f, FULL "ab");
	auxlcd_terminal_print(&f->screen, "\nxy\b");
	fixture_write(f, "c");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "abc|x");
}

static void newer_text_outlasts_the_alternate_screen(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	fixture_write(f, "old" ENTER "new");
	auxlcd_terminal_print(&f->screen, "\fALARM");
	fixture_write(f, LEAVE "\b");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "AL RM|");
}

static void the_cursor_shows_only_where_and_while_it_should(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, A00);

	KUNIT_EXPECT_EQ(test, fixture_write(f, LARGER CSI "?25h" CSI "20G")->control, 0x06);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "x")->control, 0x04);
	fixture_write(f, CSI "H");
	auxlcd_terminal_close(&f->writer, &f->screen);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x04);

	auxlcd_terminal_print(&f->screen, ENTER CSI "?25l" LEAVE CSI "?25h");
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x04);
	auxlcd_terminal_print(&f->screen, ENTER CSI "?25h" LEAVE LCD "B");
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x05);
}

static void a_huge_count_is_little_work(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);
	u32 before;

	fixture_write(f, CSI "1;999999ra");
	before = f->screen.counts.edits;
	fixture_write(f, MANY "b" MANY "S" CSI "H" MANY "L" MANY "@" ESC "c" FULL "a" MANY "b");
	KUNIT_EXPECT_LE(test, f->screen.counts.edits - before, 4 * 8 * 2);
}

static void the_marks_from_before_a_program_come_back(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, A00);

	auxlcd_terminal_print(&f->screen, LCD "B" ENTER CSI "?25h" LEAVE);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x05);
	auxlcd_terminal_print(&f->screen, ENTER LEAVE CSI "?25h" ENTER LEAVE);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x05);

	/* If a writer that is not a full-screen program shows the cursor, it stays shown. */
	auxlcd_terminal_print(&f->screen, CSI "?25h");
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->control, 0x07);
}

static struct kunit_case curses_cases[] = {
	KUNIT_CASE_PARAM(any_writer_can_edit, edits_gen_params),
	KUNIT_CASE_PARAM(a_full_screen_program_has_a_terminal, programs_gen_params),
	KUNIT_CASE(other_files_keep_their_meanings),
	KUNIT_CASE(newer_text_outlasts_the_alternate_screen),
	KUNIT_CASE(the_cursor_shows_only_where_and_while_it_should),
	KUNIT_CASE(a_huge_count_is_little_work),
	KUNIT_CASE(the_marks_from_before_a_program_come_back),
	{}
};

static struct kunit_suite curses_suite = {
	.name = "auxlcd-curses",
	.test_cases = curses_cases,
};

kunit_test_suite(curses_suite);
