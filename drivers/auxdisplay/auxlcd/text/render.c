// SPDX-License-Identifier: GPL-2.0-only
/*
 * Rendering the wanted screen.
 */

#include "render.h"

static u8 function_bits(const struct auxlcd_screen *screen, struct auxlcd_lines lines)
{
	const struct auxlcd_part *part = screen->part;
	u8 bits = part->rom_bits[screen->charset];

	if (lines.count % 2 == 0)
		bits |= HD_FUNCTION_2LINES;
	if (lines.count == 4)
		bits |= part->four_line_bits;
	if (screen->large && part->large_font && !screen->geometry.split)
		bits |= HD_FUNCTION_LARGE;

	return bits;
}

/*
 * The cursor's cell, or -ENOENT if it is nowhere. Off the right of the glass it
 * is out of sight, unless the line goes on into another row or ends there.
 */
static int cursor_cell(const struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	const struct auxlcd_cursor *cursor = &screen->cursor;
	int x = max(cursor->x, 0), span = geometry->columns;

	if (cursor->y >= geometry->rows)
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
	unsigned int x;
	int placed = -ENOENT;

	frame->lines = (struct auxlcd_lines) { 2, AUXLCD_LINE_LENGTH };
	frame->shift = 0;
	memset(frame->ddram, ' ', sizeof(frame->ddram));

	for (x = 0; x < screen->geometry.columns; x++) {
		u8 address = auxlcd_split_address(&screen->geometry, x);
		int cell = auxlcd_screen_visible(screen, x, 0);

		frame->ddram[address] = screen->cells[cell].code;
		if (cell == cursor)
			placed = address;
	}

	return placed;
}

/* Bring the contrast and icons of a frame up to date, and leave its text alone. */
void auxlcd_render_levels(const struct auxlcd_screen *screen, struct auxlcd_frame *frame)
{
	frame->contrast = screen->contrast;
	memcpy(frame->icons, screen->icons, sizeof(frame->icons));
}

/**
 * auxlcd_render_frame() - work out what the controller should hold
 * @screen: the wanted screen, whose glyph loans this settles
 * @frame: the result
 */
void auxlcd_render_frame(struct auxlcd_screen *screen, struct auxlcd_frame *frame)
{
	int cursor = cursor_cell(screen);
	unsigned int i;

	auxlcd_glyphs_lend(screen);

	if (screen->geometry.split) {
		cursor = render_split(screen, frame, cursor);
	} else {
		frame->lines = auxlcd_screen_lines(screen);
		frame->shift = screen->shift % frame->lines.length;
		for (i = 0; i < AUXLCD_CELLS; i++)
			frame->ddram[i] = screen->cells[i].code;
	}

	auxlcd_glyphs_draw(screen, frame->cgram);
	frame->lent = auxlcd_glyphs_lent(screen);
	auxlcd_render_levels(screen, frame);

	frame->function = function_bits(screen, frame->lines);
	frame->control = screen->control;
	if (cursor < 0 || !auxlcd_cell_exists(frame->lines, cursor))
		frame->control &= ~HD_CONTROL_MARKS;
	frame->cursor = frame->control & HD_CONTROL_MARKS ? cursor : 0;
}

static u32 shown_character(const struct auxlcd_screen *screen, u8 index)
{
	struct auxlcd_cell cell = screen->cells[index];

	if (cell.kind == AUXLCD_CELL_ROM || cell.kind == AUXLCD_CELL_DRAWN)
		return cell.ucs;
	if (cell.kind == AUXLCD_CELL_PLAIN && cell.code != '?')
		return auxlcd_plain(screen->charset, cell.ucs);

	return auxlcd_screen_decode(screen, cell.code);
}

/**
 * auxlcd_render_text() - give the visible rows as lines of text
 * @screen: the wanted screen, whose glyph loans this settles
 * @raw: give ROM codes even if the screen has a ROM, and not UTF-8
 * @text: the result, with no terminator
 *
 * Return: its length in bytes.
 */
size_t auxlcd_render_text(struct auxlcd_screen *screen, bool raw, u8 text[AUXLCD_TEXT_SIZE])
{
	unsigned int x, y;
	u8 *out = text;

	auxlcd_glyphs_lend(screen);

	for (y = 0; y < screen->geometry.rows; y++) {
		for (x = 0; x < screen->geometry.columns; x++) {
			int cell = auxlcd_screen_visible(screen, x, y);

			if (cell < 0)
				*out++ = ' ';
			else if (raw || screen->charset == AUXLCD_RAW)
				*out++ = screen->cells[cell].code;
			else
				out += auxlcd_utf8_encode(shown_character(screen, cell), out);
		}
		*out++ = '\n';
	}

	return out - text;
}
