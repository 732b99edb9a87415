// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rendering a view, which is the screen's text as it is to be shown; see view.h.
 */

#include "glyphs.h"
#include "render.h"

static u8 function_bits(const struct auxlcd_screen *screen, struct auxlcd_lines lines)
{
	const struct auxlcd_part *part = screen->part;
	u8 bits = part->rom_bits[screen->rom];

	if (lines.count % 2 == 0)
		bits |= HD_FUNCTION_2LINES;
	if (lines.count == 4)
		bits |= part->four_line_bits;
	if (screen->large && part->large_font && !screen->geometry.split)
		bits |= HD_FUNCTION_LARGE;

	return bits;
}

/*
 * The cell on which to show the cursor, or -ENOENT for none.
 *
 * A cursor beyond the last column is not shown if far_right is set. Otherwise it goes on into
 * the hidden part of the row's line of RAM, or stops at the last column. It goes on in
 * shift-on-write mode. It also does if the display has at most two rows (with more, the line
 * may continue in another row), unless text has just filled the row.
 */
static int cursor_cell(const struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	const struct auxlcd_cursor *cursor = &screen->cursor;
	int x = max(cursor->x, 0), span = geometry->columns;

	if (cursor->y >= geometry->rows || (cursor->far_right && x >= span))
		return -ENOENT;

	if (geometry->rows <= 2 && !cursor->parked)
		span = max(span, AUXLCD_LINE_LENGTH);
	if (!screen->shift_on_write)
		x = min(x, span - 1);

	return auxlcd_screen_cell(screen, x, cursor->y);
}

/* The controller would shift each half of a split row by itself, so shift it here. */
static int render_split(const struct auxlcd_screen *screen, struct auxlcd_frame *frame, int cursor)
{
	u8 codes[AUXLCD_CELLS];
	unsigned int x;
	int placed = -ENOENT;

	frame->lines = (struct auxlcd_lines) { 2, AUXLCD_LINE_LENGTH };
	frame->shift = 0;
	memcpy(codes, frame->ddram, sizeof(codes));
	memset(frame->ddram, ' ', sizeof(frame->ddram));

	for (x = 0; x < screen->geometry.columns; x++) {
		u8 address = auxlcd_split_address(&screen->geometry, x);
		int cell = auxlcd_screen_visible(screen, x, 0);

		frame->ddram[address] = codes[cell];
		if (cell == cursor)
			placed = address;
	}

	return placed;
}

static void render_glyphs(const struct auxlcd_view *view, const struct auxlcd_screen *screen,
			  struct auxlcd_frame *frame)
{
	unsigned int slot;

	frame->lent = auxlcd_view_lent(view, screen);
	memcpy(frame->cgram, screen->glyphs.rows, sizeof(frame->cgram));

	for (slot = 0; slot < AUXLCD_SLOTS; slot++) {
		u8 *rows = auxlcd_slot_rows(frame->cgram, slot);

		if (view->loans.chars[slot])
			auxlcd_font_glyph(screen->rom, view->loans.chars[slot], rows);
		else if (frame->lent & BIT(slot))
			memset(rows, 0, AUXLCD_GLYPH_ROWS);
	}
}

/* Bring the contrast and icons of a frame up to date, and leave its text alone. */
void auxlcd_render_levels(const struct auxlcd_screen *screen, struct auxlcd_frame *frame)
{
	frame->contrast = screen->contrast;
	memcpy(frame->icons, screen->icons, sizeof(frame->icons));
}

/**
 * auxlcd_render_frame() - work out what the controller should hold
 * @view: the view; this updates its record of which characters are drawn in glyph
 *	slots
 * @screen: the screen that it was taken of
 * @frame: the result
 */
void auxlcd_render_frame(struct auxlcd_view *view, const struct auxlcd_screen *screen,
			 struct auxlcd_frame *frame)
{
	int cursor = cursor_cell(screen);

	auxlcd_view_settle(view, screen, frame->ddram);

	if (screen->geometry.split) {
		cursor = render_split(screen, frame, cursor);
	} else {
		frame->lines = auxlcd_screen_lines(screen);
		frame->shift = screen->shift % frame->lines.length;
	}

	render_glyphs(view, screen, frame);
	auxlcd_render_levels(screen, frame);

	frame->function = function_bits(screen, frame->lines);
	frame->control = screen->control;
	if (cursor < 0 || !auxlcd_cell_exists(frame->lines, cursor))
		frame->control &= ~HD_CONTROL_MARKS;
	frame->cursor = frame->control & HD_CONTROL_MARKS ? cursor : 0;
}

/**
 * auxlcd_render_text() - give the visible rows as lines of text
 * @view: the view. Its glyph slots are assigned afresh, as for a frame, so a caller
 *	that must not affect the display passes a copy
 * @screen: the screen that it was taken of
 * @raw: give ROM codes even if the screen has a ROM, and not UTF-8
 * @text: the result, with no terminator
 *
 * Return: its length in bytes.
 */
size_t auxlcd_render_text(struct auxlcd_view *view, const struct auxlcd_screen *screen, bool raw,
			  u8 text[AUXLCD_TEXT_SIZE])
{
	unsigned int x, y;
	u8 codes[AUXLCD_CELLS], *out = text;

	auxlcd_view_settle(view, screen, codes);

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			int cell = auxlcd_screen_visible(screen, x, y);

			if (cell < 0)
				*out++ = ' ';
			else if (raw || screen->charset == AUXLCD_RAW)
				*out++ = codes[cell];
			else
				out += auxlcd_utf8_encode(auxlcd_view_shows(view, screen, codes,
									    cell), out);
		}
		*out++ = '\n';
	}

	return out - text;
}
