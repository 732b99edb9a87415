// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wanted screen: its cells and modes.
 */

#include "screen.h"

static const struct auxlcd_lines one_line = { 1, 2 * AUXLCD_LINE_LENGTH };
static const struct auxlcd_lines two_lines = { 2, AUXLCD_LINE_LENGTH };
static const struct auxlcd_lines double_height = { 1, AUXLCD_LINE_LENGTH };

/* A lit, empty screen with no cursor. */
void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_part *part,
			const struct auxlcd_geometry *geometry, enum auxlcd_charset charset)
{
	memset(screen, 0, sizeof(*screen));
	screen->part = part;
	screen->geometry = *geometry;
	screen->rom = part->rom;
	auxlcd_screen_set_charset(screen, charset);
	auxlcd_screen_reset(screen);
}

/* Clear the screen and return its modes to their defaults. Glyphs and settings stay. */
void auxlcd_screen_reset(struct auxlcd_screen *screen)
{
	auxlcd_screen_clear(screen);
	screen->cursor = (struct auxlcd_cursor) { };
	screen->control = HD_CONTROL_DISPLAY;
	screen->two_lines = screen->geometry.rows > 1;
	screen->large = false;
	screen->leftward = false;
	screen->shift_on_write = false;
	screen->lit = true;
}

/* Text that has a place in the new geometry keeps its row and column. */
void auxlcd_screen_set_geometry(struct auxlcd_screen *screen,
				const struct auxlcd_geometry *geometry)
{
	unsigned int i, rows = min(screen->geometry.rows, geometry->rows);
	unsigned int columns = min(screen->geometry.columns, geometry->columns);
	u16 kept[AUXLCD_MAX_VISIBLE];

	for (i = 0; i < rows * columns; i++)
		kept[i] = screen->cells[screen->geometry.first[i / columns] + i % columns].symbol;

	auxlcd_screen_clear(screen);
	screen->geometry = *geometry;
	screen->two_lines = geometry->rows > 1;
	for (i = 0; i < rows * columns; i++)
		auxlcd_screen_put(screen, geometry->first[i / columns] + i % columns, kept[i]);
}

void auxlcd_screen_set_charset(struct auxlcd_screen *screen, enum auxlcd_charset charset)
{
	screen->charset = charset;
	if (charset != AUXLCD_RAW)
		screen->rom = charset;
}

/* From a code in the ROM's table to the part's own, or back. */
static int swap_code(const struct auxlcd_screen *screen, int code)
{
	const u8 *pair = screen->part->swapped_codes;

	if (screen->rom != screen->part->rom || (code != pair[0] && code != pair[1]))
		return code;

	return pair[code == pair[0]];
}

/* As auxlcd_rom_encode(), for this screen. */
int auxlcd_screen_encode(const struct auxlcd_screen *screen, u32 ucs)
{
	return swap_code(screen, auxlcd_rom_encode(screen->rom, ucs));
}

u32 auxlcd_screen_decode(const struct auxlcd_screen *screen, u8 code)
{
	return auxlcd_rom_decode(screen->rom, swap_code(screen, code));
}

void auxlcd_screen_put(struct auxlcd_screen *screen, u8 cell, u32 symbol)
{
	if (symbol > U16_MAX) {
		int code = auxlcd_screen_encode(screen, symbol);

		symbol = code < 0 ? AUXLCD_REPLACEMENT : AUXLCD_CODE | code;
	}

	screen->cells[cell] = (struct auxlcd_cell) { symbol, ++screen->counts.edits };
	screen->blank = false;
	if (screen->unreached)
		screen->unreached &= ~auxlcd_row_bit(&screen->geometry, cell);
	screen->events &= ~AUXLCD_EVENT_CLEARED;
}

static struct auxlcd_cell new_blank(struct auxlcd_screen *screen)
{
	return (struct auxlcd_cell) { AUXLCD_BLANK, ++screen->counts.edits };
}

/* Blank the columns from @from up to and with @to, as far as they are on the screen. */
void auxlcd_screen_erase(struct auxlcd_screen *screen, int y, int from, int to)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	struct auxlcd_cell blank;
	int x;

	if (y >= geometry->rows)
		return;

	blank = new_blank(screen);
	screen->unreached &= ~BIT(y);
	for (x = max(from, 0); x <= to && x < geometry->columns; x++)
		screen->cells[geometry->first[y] + x] = blank;
}

/* As the Clear instruction does, this also undoes the shift. */
void auxlcd_screen_clear(struct auxlcd_screen *screen)
{
	struct auxlcd_cell blank = new_blank(screen);
	unsigned int i;

	screen->shift = 0;
	screen->unreached = 0;
	screen->counts.clears++;
	screen->events |= AUXLCD_EVENT_CLEARED;
	if (screen->blank)
		return;

	for (i = 0; i < AUXLCD_CELLS; i++)
		screen->cells[i] = blank;
	screen->blank = true;
}

void auxlcd_screen_scroll(struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	unsigned int y;

	for (y = 1; y < geometry->rows; y++)
		memcpy(screen->cells + geometry->first[y - 1], screen->cells + geometry->first[y],
		       geometry->columns * sizeof(*screen->cells));
	auxlcd_screen_erase(screen, geometry->rows - 1, 0, geometry->columns - 1);
	screen->unreached = 0;
	screen->counts.scrolls++;
}

/*
 * Move what is in @area by @dx columns or by @dy rows. What leaves the area or the screen is
 * lost, and blanks come in. The work is limited by the screen's size alone.
 */
void auxlcd_screen_slide(struct auxlcd_screen *screen, struct auxlcd_area area, int dx, int dy)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	int width = min_t(int, area.right, geometry->columns) - area.left;
	int height = min_t(int, area.bottom, geometry->rows) - area.top;
	struct auxlcd_cell cell = new_blank(screen);
	int row, column, x, y;

	/* Start at the far end, so that no cell is overwritten before it has moved. */
	for (row = 0; row < height; row++) {
		y = dy > 0 ? height - 1 - row : row;
		screen->unreached &= ~BIT(area.top + y);

		for (column = 0; column < width; column++) {
			x = dx > 0 ? width - 1 - column : column;
			cell.symbol = AUXLCD_BLANK;
			if (x - dx >= 0 && x - dx < width && y - dy >= 0 && y - dy < height)
				cell.symbol = screen->cells[geometry->first[area.top + y - dy] +
							    area.left + x - dx].symbol;
			screen->cells[geometry->first[area.top + y] + area.left + x] = cell;
		}
	}
}

static u8 nth_cell(const struct auxlcd_geometry *geometry, unsigned int n)
{
	return geometry->first[n / geometry->columns] + n % geometry->columns;
}

/* Copy the rows, in reading order. */
void auxlcd_screen_save(const struct auxlcd_screen *screen, u16 symbols[AUXLCD_MAX_VISIBLE])
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	unsigned int i;

	for (i = 0; i < geometry->rows * geometry->columns; i++)
		symbols[i] = screen->cells[nth_cell(geometry, i)].symbol;
}

void auxlcd_screen_restore(struct auxlcd_screen *screen, const u16 symbols[AUXLCD_MAX_VISIBLE])
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	unsigned int i;

	for (i = 0; i < geometry->rows * geometry->columns; i++)
		auxlcd_screen_put(screen, nth_cell(geometry, i), symbols[i]);
}

/* A @step of 1 moves the text one column to the left, and -1 one to the right. */
void auxlcd_screen_shift(struct auxlcd_screen *screen, int step)
{
	int length = auxlcd_screen_lines(screen).length;

	screen->shift = (screen->shift + length + step) % length;
}

/* In the 5x10 font a glyph takes an even slot and the odd one after it. */
bool auxlcd_screen_is_tall(const struct auxlcd_screen *screen)
{
	return screen->large && !screen->two_lines && !screen->geometry.split &&
	       screen->part->large_font == AUXLCD_TALL_FONT;
}

/*
 * How the controller's RAM is divided into lines for this screen. A request for two-line
 * mode or the large font counts only if this display's geometry and controller allow it.
 */
struct auxlcd_lines auxlcd_screen_lines(const struct auxlcd_screen *screen)
{
	if (screen->geometry.own_lines.count)
		return screen->geometry.own_lines;
	if (screen->geometry.split)
		return one_line;
	if (screen->large && screen->part->large_font == AUXLCD_DOUBLE_HEIGHT)
		return double_height;

	return screen->two_lines ? two_lines : one_line;
}

/* In one-line mode, the rows that belong to the second line are dark. */
static bool row_is_dark(const struct auxlcd_screen *screen, unsigned int y)
{
	return y % 2 && auxlcd_screen_lines(screen).count == 1;
}

/* The cell of a position in a row that exists. Columns beyond the glass go round the line. */
u8 auxlcd_screen_cell(const struct auxlcd_screen *screen, unsigned int x, unsigned int y)
{
	u8 first = screen->geometry.first[y];

	if (x < screen->geometry.columns)
		return first + x;
	if (row_is_dark(screen, y))
		return auxlcd_cell_after(two_lines, first, x);

	return auxlcd_cell_after(auxlcd_screen_lines(screen), first, x);
}

/* The cell that the shift has brought to a place on the glass, or -ENOENT in a dark row. */
int auxlcd_screen_visible(const struct auxlcd_screen *screen, unsigned int x, unsigned int y)
{
	if (row_is_dark(screen, y))
		return -ENOENT;

	return auxlcd_cell_after(auxlcd_screen_lines(screen), screen->geometry.first[y],
				 x + screen->shift);
}
