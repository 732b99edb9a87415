// SPDX-License-Identifier: GPL-2.0-only
/*
 * DDRAM address math, against the Hantronix sheet's "Display character position
 * and character address".
 */

#include "fixture.h"

#define E2		AUXLCD_DDRAM_SIZE	/* on the second controller */
#define MARK		0x21

/**
 * struct layout - one of the sheet's tables
 * @name: its heading
 * @told: the size and wiring
 * @runs: the first and last address of each run of cells, in reading order
 * @lines: how many lines the controller must be set to
 */
static const struct layout {
	const char *name;
	struct auxlcd_layout told;
	u8 runs[4][2];
	u8 lines;
} layouts[] = {
	{ "1: 8x1", { 8, 1, 1 }, { { 0x00, 0x07 } }, 1 },
	{ "2: 8x2", { 8, 2, 1 }, { { 0x00, 0x07 }, { 0x40, 0x47 } }, 2 },
	{ "3: 12x2", { 12, 2, 1 }, { { 0x00, 0x0b }, { 0x40, 0x4b } }, 2 },
	{ "4: 16x1", { 16, 1, 1 }, { { 0x00, 0x0f } }, 1 },
	{ "5: 16x1 split", { 16, 1, 1, .split = true }, { { 0x00, 0x07 }, { 0x40, 0x47 } }, 2 },
	{ "6: 16x2", { 16, 2, 1 }, { { 0x00, 0x0f }, { 0x40, 0x4f } }, 2 },
	{ "7: 16x4", { 16, 4, 1 },
	  { { 0x00, 0x0f }, { 0x40, 0x4f }, { 0x10, 0x1f }, { 0x50, 0x5f } }, 2 },
	{ "8: 20x2", { 20, 2, 1 }, { { 0x00, 0x13 }, { 0x40, 0x53 } }, 2 },
	{ "9: 20x4", { 20, 4, 1 },
	  { { 0x00, 0x13 }, { 0x40, 0x53 }, { 0x14, 0x27 }, { 0x54, 0x67 } }, 2 },
	{ "10: 24x2", { 24, 2, 1 }, { { 0x00, 0x17 }, { 0x40, 0x57 } }, 2 },
	{ "11: 24x4", { 24, 4, 1 },
	  { { 0x00, 0x17 }, { 0x20, 0x37 }, { 0x40, 0x57 }, { 0x60, 0x77 } }, 4 },
	{ "12: 40x1", { 40, 1, 1 }, { { 0x00, 0x27 } }, 1 },
	{ "13: 40x2", { 40, 2, 1 }, { { 0x00, 0x27 }, { 0x40, 0x67 } }, 2 },
	{ "14: 40x4", { 40, 4, 2 },
	  { { 0x00, 0x27 }, { 0x40, 0x67 }, { E2 + 0x00, E2 + 0x27 }, { E2 + 0x40, E2 + 0x67 } },
	  2 },
};

DEFINE_NAMER(layout)
KUNIT_ARRAY_PARAM(layouts, layouts, layout_name);

/* Each place gets the cursor and then a code of its own, which must land there and only there. */
static void expect_layout(struct kunit *test, const struct layout *layout,
			  const struct auxlcd_part *part)
{
	struct fixture *f = fixture_for(test, part, &layout->told, AUXLCD_RAW);
	unsigned int place = 0, written = 0, columns = layout->told.columns;
	char bytes[24];

	for (unsigned int run = 0; run < ARRAY_SIZE(layout->runs) && layout->runs[run][1]; run++) {
		for (unsigned int at = layout->runs[run][0]; at <= layout->runs[run][1]; at++) {
			snprintf(bytes, sizeof(bytes), LCD "C" LCD "x%uy%u;", place % columns,
				 place / columns);
			KUNIT_ASSERT_EQ(test, fixture_write(f, bytes)->cursor, at);
			snprintf(bytes, sizeof(bytes), "%c", MARK + place);
			KUNIT_ASSERT_EQ(test, fixture_write(f, bytes)->ddram[at], MARK + place);
			KUNIT_ASSERT_TRUE(test, auxlcd_cell_exists(f->frame.lines, at));
			place++;
		}
	}

	for (unsigned int at = 0; at < AUXLCD_CELLS; at++)
		written += f->frame.ddram[at] != ' ';
	KUNIT_EXPECT_EQ(test, place, columns * layout->told.rows);
	KUNIT_EXPECT_EQ(test, written, place);
	KUNIT_EXPECT_EQ(test, f->frame.lines.count, layout->lines);
	KUNIT_EXPECT_EQ(test, !!(f->frame.function & HD_FUNCTION_2LINES), layout->lines > 1);
}

static void every_cell_is_where_the_sheet_says(struct kunit *test)
{
	const struct layout *layout = test->param_value;

	if (layout->lines == 4) {
		expect_layout(test, layout, &auxlcd_ks0078);
		expect_layout(test, layout, &auxlcd_hdm24416);
	} else {
		expect_layout(test, layout, &auxlcd_hd44780u);
	}
}

static const struct misfit {
	const char *name;
	struct auxlcd_layout layout;
	enum auxlcd_misfit verdict;
	const struct auxlcd_part *part;
} misfits[] = {
	{ "no rows", { 16, 0, 1 }, AUXLCD_BAD_ROWS },
	{ "five rows", { 16, 5, 2 }, AUXLCD_BAD_ROWS },
	{ "258 rows", { 16, 258, 1 }, AUXLCD_BAD_ROWS },
	{ "no columns", { 0, 2, 1 }, AUXLCD_BAD_COLUMNS },
	{ "272 columns", { 272, 2, 1 }, AUXLCD_BAD_COLUMNS },
	{ "80x1 just fits", { 80, 1, 1 }, AUXLCD_FITS },
	{ "81x1", { 81, 1, 1 }, AUXLCD_BAD_COLUMNS },
	{ "41x2", { 41, 2, 1 }, AUXLCD_BAD_COLUMNS },
	{ "41x4 with two enables", { 41, 4, 2 }, AUXLCD_BAD_COLUMNS },
	{ "21x3", { 21, 3, 1 }, AUXLCD_NEEDS_ENABLE },
	{ "24x4 on two lines", { 24, 4, 1 }, AUXLCD_NEEDS_ENABLE },
	{ "40x4 with one enable", { 40, 4, 1 }, AUXLCD_NEEDS_ENABLE },
	{ "25x4 on four lines", { 25, 4, 1 }, AUXLCD_BAD_COLUMNS, &auxlcd_ks0078 },
	{ "a part on I2C has no enable to add", { 24, 4, 1 }, AUXLCD_BAD_COLUMNS, &auxlcd_st7032 },
	{ "row 3 ends with the line", { 16, 4, 1, 24 }, AUXLCD_FITS },
	{ "row 3 runs off the line", { 16, 4, 1, 25 }, AUXLCD_BAD_BUFFER_WIDTH },
	{ "a buffer wider than RAM", { 16, 2, 1, 81 }, AUXLCD_BAD_BUFFER_WIDTH },
	{ "one as wide", { 16, 2, 1, 80 }, AUXLCD_FITS },
	{ "two rows split", { 16, 2, 1, .split = true }, AUXLCD_BAD_SPLIT },
	{ "an odd width split", { 15, 1, 1, .split = true }, AUXLCD_BAD_SPLIT },
};

DEFINE_NAMER(misfit)
KUNIT_ARRAY_PARAM(misfits, misfits, misfit_name);

static void misfits_are_named(struct kunit *test)
{
	const struct misfit *misfit = test->param_value;
	const struct auxlcd_part *part = misfit->part ?: &auxlcd_hd44780;
	struct auxlcd_geometry geometry;

	KUNIT_EXPECT_EQ(test, auxlcd_geometry_init(&geometry, part, &misfit->layout),
			misfit->verdict);
}

static void buffer_width_places_row_three(struct kunit *test)
{
	const struct auxlcd_layout layout = { 16, 4, 1, 20 };
	struct fixture *f = fixture_for(test, &auxlcd_hd44780, &layout, AUXLCD_RAW);

	fixture_write(f, "\n\nc\nd");
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x14], 'c');
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x54], 'd');
}

static void lines_have_gaps_between_them(struct kunit *test)
{
	const struct auxlcd_lines one = { 1, 80 }, two = { 2, 40 }, four = { 4, 24 };

	for (unsigned int at = 0; at < AUXLCD_DDRAM_SIZE; at++) {
		KUNIT_ASSERT_EQ(test, auxlcd_cell_exists(one, at), at <= 0x4f);
		KUNIT_ASSERT_EQ(test, auxlcd_cell_exists(two, at),
				at <= 0x27 || (at >= 0x40 && at <= 0x67));
		KUNIT_ASSERT_EQ(test, auxlcd_cell_exists(four, at), (at & 0x1f) <= 0x17);
	}
}

static void lines_are_rings(struct kunit *test)
{
	const struct auxlcd_lines one = { 1, 80 }, two = { 2, 40 };

	KUNIT_EXPECT_EQ(test, auxlcd_cell_after(one, 0x27, 1), 0x28);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_after(one, 0x4f, 1), 0x00);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_after(two, 0x27, 1), 0x00);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_after(two, 0x54, 21), 0x41);
	KUNIT_EXPECT_EQ(test, auxlcd_cell_after(two, E2 + 0x67, 1), E2 + 0x40);
}

static void new_geometry_keeps_rows_and_columns(struct kunit *test)
{
	struct fixture *f = fixture_new(test, 20, 4, AUXLCD_RAW);
	struct fixture *narrow = fixture_new(test, 16, 4, AUXLCD_RAW);

	fixture_write(f, "0123456789abcdefghij\nb\nc\nd");
	auxlcd_screen_set_geometry(&f->screen, &narrow->screen.geometry);
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "0123456789abcdef|b|c|d");
	KUNIT_EXPECT_EQ(test, fixture_write(f, "")->ddram[0x10], 'c');
	KUNIT_EXPECT_EQ(test, f->frame.ddram[0x14], ' ');
	fixture_write(f, "\f");
	KUNIT_EXPECT_STREQ(test, fixture_rows(f), "|||");
}

static void four_line_parts_get_their_own_mode(struct kunit *test)
{
	const struct auxlcd_layout wide = { 24, 4, 1 }, narrow = { 20, 4, 1 };
	const struct auxlcd_frame *frame;

	frame = fixture_write(fixture_for(test, &auxlcd_hdm24416, &wide, AUXLCD_RAW), "");
	KUNIT_EXPECT_EQ(test, frame->function, 0x09);
	frame = fixture_write(fixture_for(test, &auxlcd_ks0078, &narrow, AUXLCD_RAW), "\nb");
	KUNIT_EXPECT_EQ(test, frame->function, 0x08);
	KUNIT_EXPECT_EQ(test, frame->lines.length, 20);
	KUNIT_EXPECT_EQ(test, frame->ddram[0x20], 'b');
}

static struct kunit_case geometry_cases[] = {
	KUNIT_CASE_PARAM(every_cell_is_where_the_sheet_says, layouts_gen_params),
	KUNIT_CASE_PARAM(misfits_are_named, misfits_gen_params),
	KUNIT_CASE(buffer_width_places_row_three),
	KUNIT_CASE(lines_have_gaps_between_them),
	KUNIT_CASE(lines_are_rings),
	KUNIT_CASE(new_geometry_keeps_rows_and_columns),
	KUNIT_CASE(four_line_parts_get_their_own_mode),
	{}
};

static struct kunit_suite geometry_suite = {
	.name = "auxlcd-geometry",
	.test_cases = geometry_cases,
};

kunit_test_suite(geometry_suite);
