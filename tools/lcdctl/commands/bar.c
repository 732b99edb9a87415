// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl bar
 */

#include "commands.h"

#define USUAL_MAX	100
#define SMALLEST_MAX	0.001
#define LARGEST_MAX	1e15

/* Users number their glyphs from 0, so bars take the last five slots. */
#define SLOT_BEFORE	(AUXLCD_SLOTS - CELL_DOTS - 1)

/*
 * What to write for a cell with its first @dots columns dark. If the ROM is known, write a
 * Unicode block element, which the driver draws itself. Define a glyph only on a raw
 * display, because the driver otherwise needs the slots for accented letters.
 */
static u32 block(struct display *display, unsigned int dots)
{
	static const u32 elements[CELL_DOTS + 1] = { ' ', 0x258f, 0x258d, 0x258b, 0x2589, 0x2588 };
	u8 rows[AUXLCD_GLYPH_ROWS];

	if (!dots || display->rom != AUXLCD_RAW)
		return elements[dots];

	memset(rows, GENMASK(CELL_DOTS - 1, CELL_DOTS - dots), sizeof(rows));
	display_define(display, SLOT_BEFORE + dots, rows);

	return SLOT_BEFORE + dots;
}

void draw_bar(struct display *display, struct field field, unsigned int dots)
{
	unsigned int x, whole = dots / CELL_DOTS;
	u32 full = block(display, whole ? CELL_DOTS : 0), tip = block(display, dots % CELL_DOTS);

	display_goto(display, field.x, field.y);
	for (x = 0; x < field.width; x++) {
		if (x < whole)
			display_put_cell(display, full);
		else
			display_put_cell(display, x == whole ? tip : ' ');
	}
}

void run_bar(const struct args *args)
{
	double top = args->count > 1 ?
		parse_decimal("the maximum", args->words[1], SMALLEST_MAX, LARGEST_MAX) : USUAL_MAX;
	double value = parse_decimal("the value", args->words[0], 0, top);
	struct display *display = select_display(args);
	struct field field = select_field(display, args);
	unsigned int half_dots = (unsigned int)(2 * CELL_DOTS * field.width * value / top);

	draw_bar(display, field, (half_dots + 1) / 2);
	display_flush(display);
}
