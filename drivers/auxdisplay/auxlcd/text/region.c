// SPDX-License-Identifier: GPL-2.0-only
/*
 * A cursor that moves as a terminal's does, within a scrolling region.
 *
 * The terminal is taken to have the display's size, until a program names a row or column
 * beyond the display. From then on, the display shows the top left corner of a larger
 * terminal. That terminal has no right edge, since programs never say how wide they think
 * it is. This is safe because curses never counts on text wrapping at the edge.
 */

#include "steps.h"

#define FAR	10000	/* beyond the edge of any terminal */

static struct auxlcd_area whole(const struct auxlcd_terminal *terminal,
				const struct auxlcd_screen *screen)
{
	return (struct auxlcd_area) {
		.right = terminal->curses.wide ? FAR : screen->geometry.columns,
		.bottom = clamp_t(int, terminal->curses.rows, screen->geometry.rows, FAR),
	};
}

/* The part of the terminal that scrolls. It is never empty. */
struct auxlcd_area auxlcd_region(const struct auxlcd_terminal *terminal,
				 const struct auxlcd_screen *screen)
{
	struct auxlcd_area all = whole(terminal, screen), area = terminal->curses.margins;

	area.right = min(area.right ?: FAR, all.right);
	area.bottom = min(area.bottom ?: FAR, all.bottom);
	area.left = min(area.left, area.right - 1);
	area.top = min(area.top, area.bottom - 1);

	return area;
}

/* A move stops at a margin, unless it starts beyond that. */
void auxlcd_region_move(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			int dx, int dy)
{
	struct auxlcd_area all = whole(terminal, screen), area = auxlcd_region(terminal, screen);
	int x = terminal->cursor.x, y = terminal->cursor.y;
	int left = x >= area.left ? area.left : 0, right = x < area.right ? area.right : all.right;
	int top = y >= area.top ? area.top : 0, bottom = y < area.bottom ? area.bottom : all.bottom;

	auxlcd_cursor_goto(&terminal->cursor, dx ? clamp(x + dx, left, right - 1) : x,
			   dy ? clamp(y + dy, top, bottom - 1) : y);
}

/* A place beyond the display shows that the program's terminal is larger. */
void auxlcd_region_goto(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			int x, int y)
{
	if (y >= whole(terminal, screen).bottom)
		terminal->curses.rows = FAR;
	if (x >= screen->geometry.columns || y >= screen->geometry.rows)
		terminal->curses.wide = true;

	auxlcd_cursor_goto(&terminal->cursor, min(x, FAR - 1), min(y, FAR - 1));
}

/* Go one row down or up, as @dy is 1 or -1. At the region's edge the text moves instead. */
void auxlcd_region_index(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, int dy)
{
	struct auxlcd_area area = auxlcd_region(terminal, screen);

	if (terminal->cursor.y == (dy > 0 ? area.bottom - 1 : area.top))
		auxlcd_screen_slide(screen, area, 0, -dy);
	else
		auxlcd_region_move(terminal, screen, 0, dy);
}

/*
 * Whether the cursor is in the last column of the region or of the terminal.
 *
 * The width of a terminal that is larger than the display is unknown, but one case gives it
 * away. Curses turns wrapping off only to write the bottom right cell, so a cursor that
 * writes with wrapping off in the last row is at the edge. It must then stay where it is,
 * because curses makes its next move relative to that cell.
 */
static bool is_at_edge(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	const struct auxlcd_cursor *cursor = &terminal->cursor;
	struct auxlcd_area all = whole(terminal, screen);

	if (terminal->curses.modes & AUXLCD_MODE_NO_WRAP && cursor->y == all.bottom - 1 &&
	    cursor->x >= screen->geometry.columns)
		return true;

	return cursor->x + 1 == auxlcd_region(terminal, screen).right || cursor->x + 1 >= all.right;
}

/* Move past a character. Returns its cell, or -ENOENT if that is beyond the display. */
int auxlcd_region_take(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool wraps = !(terminal->curses.modes & AUXLCD_MODE_NO_WRAP), at_edge;
	struct auxlcd_cursor *cursor = &terminal->cursor;
	int x;

	if (cursor->parked) {
		cursor->x = wraps ? auxlcd_region(terminal, screen).left : cursor->x - 1;
		if (wraps)
			auxlcd_region_index(terminal, screen, 1);
	}

	x = cursor->x;
	at_edge = is_at_edge(terminal, screen);
	cursor->parked = at_edge && wraps;
	cursor->x += !at_edge || wraps;

	if (x >= screen->geometry.columns || cursor->y >= screen->geometry.rows)
		return -ENOENT;

	return auxlcd_screen_cell(screen, x, cursor->y);
}

/* Insert so many blanks at column @x of the cursor's row, or delete if @count is negative. */
void auxlcd_region_insert(const struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			  int x, int count)
{
	struct auxlcd_area area = auxlcd_region(terminal, screen);
	struct auxlcd_area rest = { x, terminal->cursor.y, area.right, terminal->cursor.y + 1 };

	if (x >= area.left)
		auxlcd_screen_slide(screen, rest, count, 0);
}
