// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two files on one screen in message mode, with a commit after everything that they do.
 */

#include "fixture.h"

/* In a script, these bytes act on the selected file. All other bytes are written to it. */
#define FIRST		"\370"	/* select the first file, as at the start */
#define SECOND		"\371"
#define OPEN		"\372"	/* as > does */
#define APPEND		"\373"	/* as >> does */
#define CLOSE		"\374"
#define SEEK		"\375"
#define SYNC		"\376"
#define PEEK		"\377"

/* A whole command, on the second file: ECHO or LOG, its text, and DONE */
#define ECHO		"\371\372"
#define LOG		"\371\373"
#define DONE		"\374\370"

#define EIGHT		"БГДЖЗИЛП"

/* What the glass of a 16x2 shows, which began with "old|text" */
static const struct stream scripts[] = {
	{ "opening changes nothing", OPEN, "old|text" },
	{ "an empty message clears", OPEN CLOSE, "|" },
	{ "and ends a ticker", ECHO LCD "SM" DONE OPEN CLOSE LOG "door" DONE, "door|" },
	{ "but spares what came since it was opened", OPEN ECHO "new" DONE CLOSE, "new|" },
	{ "appending nothing does not clear", APPEND CLOSE, "old|text" },
	{ "nor does a setting", OPEN LCD "+" CLOSE, "old|text" },
	{ "nor half an escape", OPEN CSI CLOSE, "old|text" },

	{ "a row not yet reached keeps its text", OPEN "T 22\n", "T 22|text" },
	{ "also after a clear", OPEN CSI "H" CSI "2JT 22\n", "T 22|text" },
	{ "and when a second message begins", OPEN "a\n" SECOND OPEN "b\n", "b|text" },
	{ "a row is never mixed", OPEN "1\n2", "1|2" },
	{ "a newline reaches a row", OPEN "1\n\n", "1|" },
	{ "so does another writer", OPEN "1\n" LOG CSI "2;2Hx" DONE, "1| x" },
	{ "a backspace too", OPEN "1" CSI "2;3H\b", "1|" },
	{ "an edit reaches its own row", OPEN "1" CSI "2H" CSI "P", "1|" },
	{ "and no other", OPEN "1" CSI "P", "1|text" },
	{ "closing ends the wait", OPEN "1\n" CLOSE, "1|" },
	{ "so does fsync", OPEN "1\n" SYNC, "1|" },
	{ "but not another file's", OPEN "1\n" LOG SYNC DONE, "1|text" },
	{ "a later clear means it", OPEN "1\n\f1", "1|" },
	{ "shifted text is not kept", ECHO LCD "L" DONE OPEN "1\n", "1|" },
	{ "nor is it shifted", OPEN "12" LCD "L", "2|" },

	{ "a seek begins a new message", OPEN "T 21" SEEK "T 22" SEEK "T 23" SYNC, "T 23|" },
	{ "but alone changes nothing", OPEN "T 21" SYNC SEEK CLOSE, "T 21|" },
	{ "it ends an escape", OPEN "a" CSI SEEK "b" SYNC, "b|" },
	{ "a file that appends ignores it", APPEND "1" SEEK "2", "old|text12" },
	{ "even in an escape", APPEND CSI "2" SEEK "Dy", "old|teyt" },

	{ "two logs", ECHO "" DONE APPEND SECOND APPEND FIRST "one\n" SECOND "two\n", "one|two" },
	{ "which scroll", APPEND SECOND APPEND "\n1\n" FIRST "2\n" SECOND "3\n", "2|3" },
	{ "the rest of a message follows a newer one",
	  OPEN "Load" ECHO "ALARM 12\n" DONE "ed", "ALARM 12|ed" },
	{ "a file that owns a row keeps it", OPEN CSI "2Ha" ECHO "new" DONE "\rb", "new|b" },
	{ "a cursor follows its row up", OPEN "a\n21" LOG "\nnext" DONE "C", "21C|next" },
	{ "but not for its own scrolls", OPEN "a\nb\nc" LOG CSI "1;3Hx" DONE "d", "b x|cd" },
	{ "as far as the top", OPEN "a" LOG "\n\n\nb" DONE "c", " c|b" },
	{ "or stays below the rows", OPEN "a\nb\n" LOG "c\n" DONE "d", "c|d" },

	{ "half a character shows as a code", OPEN "21\341" SYNC, "21ä|" },
	{ "while others write elsewhere", OPEN "21\341" LOG CSI "2Hx" DONE, "21ä|x" },
	{ "also in the first cell", OPEN CSI "H\341" LOG CSI "2Hx" DONE, "äld|xext" },
	{ "and to the close", OPEN CSI "H\341" LOG CSI "2Hx" DONE CLOSE, "äld|xext" },
	{ "unless they write there", OPEN CSI "H\341" LOG CSI "Hx" DONE, "xld|text" },
	{ "two bytes show as two", OPEN "2\341\261" LOG CSI "2Hx" DONE CLOSE, "2äｱ|x" },
	{ "a blank hides it", OPEN "21\341" LOG CSI "1;3H" CSI "K" DONE, "21|text" },
	{ "but does not stop it", OPEN "21\302" LOG CSI "1;3H" CSI "K" DONE "\260", "21°|text" },
	{ "and stays at the close", OPEN "21\341" LOG CSI "2Hx" DONE CLOSE, "21ä|x" },
	{ "which leaves the cursor",
	  OPEN "21\341" LOG CSI "2Hx" DONE CLOSE LOG "y" DONE, "21ä|xy" },
	{ "it follows a scroll", OPEN "a\n21\341" LOG CSI "2;16H\nx" DONE, "21ä|x" },
	{ "and is completed in its place", OPEN "21\302" LOG CSI "2Hx" DONE "\260", "21°|x" },
	{ "it gives way to newer text", OPEN "a\341" LOG "\rab" DONE, "ab|text" },
	{ "even if that is what it covered", OPEN "ab\r\341" LOG "\rab" DONE CLOSE, "ab|" },
	{ "it replaces no screen", OPEN "\303", "old|text" },
	{ "until it is complete", OPEN "\303" ECHO "ALARM" DONE "\251" SYNC, "é|" },
	{ "or its file closes", OPEN "\341" CLOSE, "ä|" },
	{ "unless that is too late", OPEN "\341" ECHO "ALARM" DONE CLOSE, "ALARM|" },
	{ "it scrolls no newer text",
	  OPEN "a\nb\n\303" ECHO "ALARM\nzone" DONE CLOSE, "ALARM|zone" },
	{ "and overwrites none", OPEN "a\n21\302" LOG "\nnext" DONE "\260C", "21°C|next" },
	{ "not even to be completed", OPEN "2\302" LOG "1" DONE "\260" SYNC, "21|" },
	{ "nor does it follow a new message", OPEN "abc\302" ECHO "x" DONE "\260" SYNC, "x|" },
	{ "two parts are no more than one", OPEN "\342" ECHO "ALARM" DONE "\202" CLOSE, "ALARM|" },
	{ "nor is one with half an escape", OPEN "\303" ECHO "ALARM" DONE ESC, "ALARM|" },
	{ "a log's character is not lost", APPEND "\302" LOG "\nx" DONE "\260", "text|x°" },
	{ "half an escape moves no log", OPEN "a" SYNC LOG "b" DONE CSI LOG "c" DONE, "abc|" },
	{ "a mark spares the same letter", OPEN "a" SYNC LOG "\ra" DONE "\314\210", "a|" },

	{ "a freed slot is used",
	  ECHO EIGHT "\n" DONE LOG "ЮЯЩ\n" DONE LOG "ok\n" DONE, "ЮЯЩ|ok" },
	{ "a read lends nothing",
	  ECHO "\n" EIGHT DONE APPEND CSI "HЮЯЩ" PEEK "\n\n", "ЮЯЩ|" },
	{ "a drawn letter stays so", ECHO "\n" EIGHT DONE LOG CSI "HЮЯЩ" DONE, "UAS|" EIGHT },

	{ "control strings",
	  OPEN ESC "P+q544e" ESC "\\h" ESC "_a" ESC "\\" ESC "^b\ai" SYNC, "hi|" },
	{ "one that a newline ends", OPEN "a" ESC "Xsos\nb", "a|b" },
};

KUNIT_ARRAY_PARAM(scripts, scripts, stream_name);

static struct fixture *run(struct kunit *test, const char *script)
{
	struct fixture *f = fixture_new(test, 16, 2, AUXLCD_ROM_A00);
	struct auxlcd_terminal *file = &f->writer;

	fixture_write(f, "old\ntext");
	f->screen.write_mode = AUXLCD_MESSAGE;

	for (; *script; script++) {
		if (*script == *FIRST || *script == *SECOND)
			file = *script == *FIRST ? &f->writer : &f->other;
		else if (*script == *OPEN || *script == *APPEND)
			auxlcd_terminal_open(file, &f->screen,
					     *script == *OPEN ? AUXLCD_TRUNCATE : AUXLCD_APPEND);
		else if (*script == *CLOSE)
			auxlcd_terminal_close(file, &f->screen);
		else if (*script == *SEEK)
			auxlcd_terminal_rewind(file, &f->screen);
		else if (*script == *SYNC)
			auxlcd_terminal_sync(file, &f->screen);
		else if (*script == *PEEK)
			fixture_rows(f);
		else
			auxlcd_terminal_write(file, &f->screen, script, 1);

		/* A screen that has only been cleared is held, until the script ends. */
		if (!(f->screen.events & AUXLCD_EVENT_CLEARED) || !script[1])
			fixture_write(f, "");
	}

	return f;
}

static void shows_what_the_files_mean(struct kunit *test)
{
	const struct stream *script = test->param_value;

	KUNIT_EXPECT_STREQ(test, fixture_glass(run(test, script->bytes)), script->rows);
}

static void a_read_gives_no_old_text(struct kunit *test)
{
	struct fixture *f = run(test, OPEN "new");

	KUNIT_EXPECT_TRUE(test, f->view.has_old_text);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "new|");
}

static void blank_rows_are_no_old_text(struct kunit *test)
{
	KUNIT_EXPECT_FALSE(test, run(test, ECHO "one\n  " DONE OPEN "new")->view.has_old_text);
}

static void another_rom_shows_the_text_as_it_was_written(struct kunit *test)
{
	struct fixture *f = run(test, OPEN "Дождь идёт\nЖара Град Пыль");

	auxlcd_screen_set_charset(&f->screen, AUXLCD_RAW);
	fixture_write(f, "");
	auxlcd_screen_set_charset(&f->screen, AUXLCD_ROM_CYRILLIC);
	fixture_write(f, "");
	KUNIT_EXPECT_STREQ(test, fixture_glass(f),
			   "Дождь идёт|Жара Град Пыль");
}

static void stream_mode_has_none_of_this(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, AUXLCD_ROM_A00);

	auxlcd_terminal_open(&f->writer, &f->screen, AUXLCD_APPEND);
	auxlcd_terminal_print(&f->screen, "one");
	auxlcd_terminal_open(&f->other, &f->screen, AUXLCD_TRUNCATE);
	auxlcd_terminal_close(&f->other, &f->screen);
	fixture_write(f, "t");

	auxlcd_terminal_open(&f->writer, &f->screen, AUXLCD_TRUNCATE);
	auxlcd_terminal_rewind(&f->writer, &f->screen);
	fixture_write(f, "o");
	KUNIT_EXPECT_STREQ(test, fixture_glass(f), "toe|");
}

static void stream_mode_drops_no_character(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, AUXLCD_ROM_A00);

	fixture_write(f, "caf\303");
	auxlcd_terminal_print(&f->screen, "\f");
	fixture_write(f, "\251!");
	KUNIT_EXPECT_STREQ(test, fixture_glass(f), "   é!|");
}

/* Row 2 of a 20x4 is the far end of row 0's line. */
static void a_ticker_reaches_the_row_that_it_runs_into(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_ROM_A00);

	f->screen.write_mode = AUXLCD_MESSAGE;
	fixture_write(f, "");
	auxlcd_terminal_open(&f->writer, &f->screen, 0);
	fixture_write(f, LCD "S01234567890123456789more" LCD "H");
	KUNIT_EXPECT_STREQ(test, fixture_glass(f), "01234567890123456789||more|");
}

static void a_seek_says_if_it_ended_a_character(struct kunit *test)
{
	struct fixture *f = run(test, OPEN "21\341");

	KUNIT_EXPECT_TRUE(test, auxlcd_terminal_rewind(&f->writer, &f->screen));
	KUNIT_EXPECT_FALSE(test, auxlcd_terminal_rewind(&f->writer, &f->screen));
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "21ä|");
}

static void in_stream_mode_only_a_scroll_hides_half_a_character(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, AUXLCD_ROM_A00);

	f->screen.overflow = AUXLCD_SCROLL;
	fixture_write(f, "21\341");
	auxlcd_terminal_print(&f->screen, CSI "2Hx");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "21ä|x");
	auxlcd_terminal_print(&f->screen, "\ny");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "x|y");
}

static struct kunit_case writers_cases[] = {
	KUNIT_CASE_PARAM(shows_what_the_files_mean, scripts_gen_params),
	KUNIT_CASE(a_read_gives_no_old_text),
	KUNIT_CASE(blank_rows_are_no_old_text),
	KUNIT_CASE(another_rom_shows_the_text_as_it_was_written),
	KUNIT_CASE(stream_mode_has_none_of_this),
	KUNIT_CASE(stream_mode_drops_no_character),
	KUNIT_CASE(a_ticker_reaches_the_row_that_it_runs_into),
	KUNIT_CASE(a_seek_says_if_it_ended_a_character),
	KUNIT_CASE(in_stream_mode_only_a_scroll_hides_half_a_character),
	{}
};

static struct kunit_suite writers_suite = {
	.name = "auxlcd-writers",
	.test_cases = writers_cases,
};

kunit_test_suite(writers_suite);
