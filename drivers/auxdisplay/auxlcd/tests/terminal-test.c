// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escapes that set modes, and writers that share a screen.
 */

#include "fixture.h"

static const struct mode {
	const char *name;
	const char *bytes;
	u8 control;
	u8 function;
	bool lit;
	u8 events;
} modes[] = {
	{ "at first", "", 0x04, 0x08, true },
	{ "display off", LCD "d", 0x00, 0x08, true },
	{ "display on", LCD "d" LCD "D", 0x04, 0x08, true },
	{ "cursor on", LCD "C", 0x06, 0x08, true },
	{ "blink on", LCD "B", 0x05, 0x08, true },
	{ "cursor off", LCD "C" LCD "B" LCD "c", 0x05, 0x08, true },
	{ "a terminal's cursor on", LCD "B" CSI "?25h", 0x07, 0x08, true },
	{ "and off", LCD "C" LCD "B" CSI "?25l", 0x05, 0x08, true },
	{ "blink off", LCD "C" LCD "B" LCD "b", 0x06, 0x08, true },
	{ "one line", LCD "n", 0x04, 0x00, true },
	{ "the large font", LCD "n" LCD "F", 0x04, 0x04, true },
	{ "the small font", LCD "F" LCD "f", 0x04, 0x08, true },
	{ "light off", LCD "-", 0x04, 0x08, false, AUXLCD_EVENT_LIGHT },
	{ "light on", LCD "-" LCD "+", 0x04, 0x08, true, AUXLCD_EVENT_LIGHT },
	{ "a flash", LCD "*", 0x04, 0x08, true, AUXLCD_EVENT_FLASH },
	{ "reinitialise", LCD "n" LCD "F" LCD "d" LCD "I", 0x07, 0x08, false,
	  AUXLCD_EVENT_REINIT | AUXLCD_EVENT_CLEARED },
	{ "an unknown letter", LCD "Z", 0x04, 0x08, true },
};

DEFINE_NAMER(mode)
KUNIT_ARRAY_PARAM(modes, modes, mode_name);

static void sets_its_mode(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 16, 2, AUXLCD_RAW);
	const struct mode *mode = test->param_value;

	fixture_write(f, mode->bytes);
	KUNIT_EXPECT_EQ(test, f->frame.control, mode->control);
	KUNIT_EXPECT_EQ(test, f->frame.function, mode->function);
	KUNIT_EXPECT_EQ(test, f->screen.lit, mode->lit);
	KUNIT_EXPECT_EQ(test, f->screen.events, mode->events);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "|");
}

static const struct stream mixtures[] = {
	{ "modes between text", "a" LCD "B" LCD "-b" LCD "F" LCD "*c" CSI "?25ld", "abcd|" },
	{ "a glyph between text", "a" LCD "G1000a1f110e040001;\1b", "a\1b|" },
	{ "reinitialise clears", "ab" LCD "L" LCD "<" LCD "S" LCD "Icd", "cd|" },
	{ "unknown escapes", "a" LCD "Zb" CSI "5nc" ESC "=d", "abcd|" },
};

KUNIT_ARRAY_PARAM(mixtures, mixtures, stream_name);

static void leaves_text_alone(struct kunit *test)
{
	fixture_expect_stream(test);
}

static void each_writer_has_its_own_state(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

	fixture_write(f, "a" LCD "x");
	auxlcd_terminal_print(&f->screen, ESC "%@" CSI "2;1H1;");
	fixture_write(f, "3;\303");
	auxlcd_terminal_print(&f->screen, CSI "2;3H2");
	fixture_write(f, "\244");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "a  ä|1;2");
}

static void a_new_writer_goes_on_from_the_last(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	f->screen.overflow = AUXLCD_SCROLL;
	auxlcd_terminal_print(&f->screen, "a\nb");
	auxlcd_terminal_print(&f->screen, "c\n");
	auxlcd_terminal_print(&f->screen, "d");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "bc|d");
}

static void a_mark_spares_another_writers_letter(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 1, AUXLCD_ROM_A00);

	fixture_write(f, "a");
	auxlcd_terminal_print(&f->screen, "\ro");
	fixture_write(f, "\u0308");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "o");
}

static bool starts_over(const struct fixture *f, const char *bytes)
{
	return auxlcd_terminal_starts_over(&f->writer, &f->screen, bytes, strlen(bytes));
}

static void a_clear_before_any_text_starts_over(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_RAW);

	KUNIT_EXPECT_TRUE(test, starts_over(f, "\fa"));
	KUNIT_EXPECT_TRUE(test, starts_over(f, CSI "H" CSI "Ja"));
	KUNIT_EXPECT_TRUE(test, starts_over(f, LCD "I"));
	KUNIT_EXPECT_TRUE(test, starts_over(f, "\r\n\f"));
	KUNIT_EXPECT_FALSE(test, starts_over(f, "a\f"));
	KUNIT_EXPECT_FALSE(test, starts_over(f, LCD "C"));
	KUNIT_EXPECT_FALSE(test, starts_over(f, CSI "H" CSI "K"));
	fixture_write(f, CSI "2");
	KUNIT_EXPECT_TRUE(test, starts_over(f, "J"));
}

static void a_ws0010_selects_the_font_of_its_rom(struct kunit *test)
{
	const struct auxlcd_layout layout = { 16, 2, 1 };
	struct fixture *f = fixture_for(test, &auxlcd_ws0010, &layout, AUXLCD_ROM_CYRILLIC);

	KUNIT_EXPECT_EQ(test, fixture_write(f, "Ж")->function, 0x0a);
	/* The letter keeps its code, so it needs the same font. */
	auxlcd_screen_set_charset(&f->screen, AUXLCD_RAW);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->function, 0x0a);
	auxlcd_screen_set_charset(&f->screen, AUXLCD_ROM_A00);
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->function, 0x08);
}

static void an_st7032_has_one_line_at_double_height(struct kunit *test)
{
	const struct auxlcd_layout layout = { 16, 2, 1 };
	struct fixture *f = fixture_for(test, &auxlcd_st7032, &layout, AUXLCD_RAW);

	KUNIT_EXPECT_EQ(test, fixture_write(f, "a\nb" LCD "F")->function, 0x04);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "a|");
}

static void the_first_text_of_a_message_starts_over(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 8, 2, AUXLCD_ROM_A00);

	KUNIT_EXPECT_FALSE(test, starts_over(f, "a"));
	KUNIT_EXPECT_TRUE(test, starts_over(f, "\017\f"));
	f->screen.write_mode = AUXLCD_MESSAGE;
	auxlcd_terminal_open(&f->writer, &f->screen, 0);
	KUNIT_EXPECT_TRUE(test, starts_over(f, "a"));
	KUNIT_EXPECT_TRUE(test, starts_over(f, LCD "+a"));
	KUNIT_EXPECT_FALSE(test, starts_over(f, LCD "+"));
	KUNIT_EXPECT_FALSE(test, starts_over(f, CSI "H" LCD "+a"));
}

static struct kunit_case terminal_cases[] = {
	KUNIT_CASE_PARAM(sets_its_mode, modes_gen_params),
	KUNIT_CASE_PARAM(leaves_text_alone, mixtures_gen_params),
	KUNIT_CASE(each_writer_has_its_own_state),
	KUNIT_CASE(a_new_writer_goes_on_from_the_last),
	KUNIT_CASE(a_mark_spares_another_writers_letter),
	KUNIT_CASE(a_clear_before_any_text_starts_over),
	KUNIT_CASE(a_ws0010_selects_the_font_of_its_rom),
	KUNIT_CASE(an_st7032_has_one_line_at_double_height),
	KUNIT_CASE(the_first_text_of_a_message_starts_over),
	{}
};

static struct kunit_suite terminal_suite = {
	.name = "auxlcd-terminal",
	.test_cases = terminal_cases,
};

kunit_test_suite(terminal_suite);
