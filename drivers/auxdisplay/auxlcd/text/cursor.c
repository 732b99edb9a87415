// SPDX-License-Identifier: GPL-2.0-only
/*
 * Cursor movement.
 *
 * A wrap or a scroll is put off until there is something to put in the new row.
 * So an exactly full row and its newline use one row, and the last line of a
 * log stays on the last row. In message mode newlines and spaces do not count
 * as something, so several scrolls may be due.
 */

#include "cursor.h"

static int direction(const struct auxlcd_screen *screen)
{
	return screen->leftward ? -1 : 1;
}

static int row_start(const struct auxlcd_screen *screen)
{
	return screen->leftward ? screen->geometry.columns - 1 : 0;
}

/* Text that shifts the display runs on past the glass, round the controller's whole line. */
static int row_length(const struct auxlcd_screen *screen)
{
	if (screen->shift_on_write)
		return auxlcd_screen_lines(screen).length;

	return screen->geometry.columns;
}

static void place(struct auxlcd_cursor *cursor, int x, int y)
{
	*cursor = (struct auxlcd_cursor) { .x = x, .y = y };
}

static bool scrolls(const struct auxlcd_screen *screen)
{
	return screen->overflow == AUXLCD_SCROLL || screen->write_mode == AUXLCD_MESSAGE;
}

static void next_row(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen)
{
	int rows = screen->geometry.rows, due = cursor->scrolls_due;

	if (scrolls(screen) && cursor->y >= rows - 1) {
		/* Below any screen, so that nothing is erased or shown there meanwhile. */
		place(cursor, row_start(screen), AUXLCD_MAX_ROWS);
		cursor->scrolls_due = min(due + 1, rows);
	} else {
		place(cursor, row_start(screen), (cursor->y + 1) % rows);
	}
}

/* Do the scrolls that were put off, if there is something @visible to make room for. */
static void catch_up(struct auxlcd_cursor *cursor, struct auxlcd_screen *screen, bool visible)
{
	if (!cursor->scrolls_due || (screen->write_mode == AUXLCD_MESSAGE && !visible))
		return;

	while (scrolls(screen) && cursor->scrolls_due--)
		auxlcd_screen_scroll(screen);
	place(cursor, cursor->x, scrolls(screen) ? screen->geometry.rows - 1 : 0);
}

/* Catch up with the scrolls that were deferred; a terminal would have done them already. */
void auxlcd_cursor_settle(struct auxlcd_cursor *cursor, struct auxlcd_screen *screen)
{
	catch_up(cursor, screen, true);
}

static bool is_in_row(const struct auxlcd_screen *screen, int x)
{
	return x >= 0 && x < row_length(screen);
}

/* The cell @steps characters on from the cursor, or -ENOENT if that is off the screen. */
static int ahead(const struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen, int steps)
{
	int x = cursor->x + steps * direction(screen);

	if (cursor->y >= screen->geometry.rows || !is_in_row(screen, x))
		return -ENOENT;

	return auxlcd_screen_cell(screen, x, cursor->y);
}

/* A character is coming: do the wrap that was put off. */
static void wrap(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen)
{
	if (cursor->parked && ahead(cursor, screen, 0) < 0) {
		if (screen->shift_on_write)
			auxlcd_cursor_step(cursor, screen, 0);
		else if (screen->overflow != AUXLCD_CLIP)
			next_row(cursor, screen);
	}
}

/*
 * The cell for the character after @steps others. -ENOENT if it needs a scroll, or does not fit
 * in the same row as the next character.
 */
int auxlcd_cursor_foresee(const struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen,
			  int steps)
{
	struct auxlcd_cursor next = *cursor;

	wrap(&next, screen);

	return ahead(&next, screen, steps);
}

/* Move past a character, which may be a @space. Returns its cell, or -ENOENT if it is dropped. */
int auxlcd_cursor_take(struct auxlcd_cursor *cursor, struct auxlcd_screen *screen, bool space)
{
	int cell;

	wrap(cursor, screen);
	catch_up(cursor, screen, !space && is_in_row(screen, cursor->x));
	cell = ahead(cursor, screen, 0);
	if (cell < 0 && !(cursor->scrolls_due && is_in_row(screen, cursor->x)))
		return cell;

	if (screen->shift_on_write) {
		auxlcd_cursor_step(cursor, screen, direction(screen));
		auxlcd_screen_shift(screen, direction(screen));
	} else {
		cursor->x += direction(screen);
		cursor->parked = cursor->x < 0 || cursor->x >= screen->geometry.columns;
	}

	return cell;
}

void auxlcd_cursor_home(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen)
{
	place(cursor, row_start(screen), 0);
}

/* Either coordinate may be AUXLCD_UNCHANGED, or off the screen. */
void auxlcd_cursor_goto(struct auxlcd_cursor *cursor, int x, int y)
{
	if (y == AUXLCD_UNCHANGED && cursor->scrolls_due)
		cursor->x = x;
	else
		place(cursor, x == AUXLCD_UNCHANGED ? cursor->x : x,
		      y == AUXLCD_UNCHANGED ? cursor->y : y);
}

/*
 * Other writers have scrolled the screen by @rows, so move up with the cursor's own row.
 * Returns false if that row has gone. A cursor below the last row stays there: its next
 * line then comes after the others' lines.
 */
bool auxlcd_cursor_follow(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen,
			  u32 rows)
{
	bool gone = rows > (u32)cursor->y;

	if (cursor->y >= screen->geometry.rows)
		return true;

	cursor->y = gone ? 0 : cursor->y - (int)rows;

	return !gone;
}

/*
 * Go back to @saved. The screen has scrolled by @scrolled rows since the cursor was saved,
 * so subtract that from the scrolls that were due then.
 */
void auxlcd_cursor_restore(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen,
			   const struct auxlcd_cursor *saved, u32 scrolled)
{
	*cursor = *saved;
	if (cursor->scrolls_due > scrolled)
		cursor->scrolls_due -= scrolled;
	else if (cursor->scrolls_due)
		place(cursor, cursor->x, screen->geometry.rows - 1);
}

/* A terminal's relative move, which stops at the edges. */
void auxlcd_cursor_move(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen,
			int dx, int dy)
{
	int last_column = row_length(screen) - 1, last_row = screen->geometry.rows - 1;
	int y = cursor->scrolls_due ? last_row + cursor->scrolls_due : cursor->y;
	int x = clamp(cursor->x + dx, 0, last_column);

	if (cursor->scrolls_due && dy >= 0)
		cursor->x = x;
	else
		place(cursor, x, clamp(y + dy, 0, last_row));
}

/* charlcd's move by one column, which may end just past the last. */
void auxlcd_cursor_step(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen, int dx)
{
	int length = row_length(screen);

	if (screen->shift_on_write) {
		cursor->x = (cursor->x + dx + length) % length;
		cursor->parked = false;
	} else if (dx < 0 ? cursor->x > 0 : cursor->x < length) {
		cursor->x += dx;
		cursor->parked = false;
	}
}

/* As in charlcd, at the start of a row this erases the character under the cursor. */
void auxlcd_cursor_backspace(struct auxlcd_cursor *cursor, struct auxlcd_screen *screen)
{
	int cell;

	if (screen->shift_on_write)
		auxlcd_screen_shift(screen, -direction(screen));
	if (screen->shift_on_write || cursor->x != row_start(screen))
		auxlcd_cursor_step(cursor, screen, -direction(screen));

	cell = ahead(cursor, screen, 0);
	if (cell >= 0)
		auxlcd_screen_put(screen, cell, AUXLCD_BLANK);
}

void auxlcd_cursor_return(struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen)
{
	if (!cursor->returned)
		cursor->return_x = cursor->x;
	cursor->returned = true;
	cursor->parked = false;
	cursor->x = row_start(screen);
}

void auxlcd_cursor_newline(struct auxlcd_cursor *cursor, struct auxlcd_screen *screen)
{
	catch_up(cursor, screen, false);
	auxlcd_cursor_erase_row(cursor, screen, AUXLCD_FROM_CURSOR);
	next_row(cursor, screen);
}

/* "From" and "to" follow the direction of the text. */
void auxlcd_cursor_erase_row(const struct auxlcd_cursor *cursor, struct auxlcd_screen *screen,
			     enum auxlcd_extent extent)
{
	int from = 0, to = screen->geometry.columns - 1;

	if (extent == (screen->leftward ? AUXLCD_TO_CURSOR : AUXLCD_FROM_CURSOR))
		from = cursor->x;
	else if (extent != AUXLCD_WHOLE)
		to = cursor->x;

	auxlcd_screen_erase(screen, cursor->y, from, to);
}

bool auxlcd_cursor_is_home(const struct auxlcd_cursor *cursor, const struct auxlcd_screen *screen)
{
	return !cursor->y && cursor->x == row_start(screen);
}

void auxlcd_cursor_erase_screen(const struct auxlcd_cursor *cursor, struct auxlcd_screen *screen,
				enum auxlcd_extent extent)
{
	int y;

	/* This is how the Linux console's terminfo clears. */
	if (extent == AUXLCD_FROM_CURSOR && auxlcd_cursor_is_home(cursor, screen))
		screen->events |= AUXLCD_EVENT_CLEARED;

	auxlcd_cursor_erase_row(cursor, screen, extent);
	for (y = 0; y < screen->geometry.rows; y++)
		if (extent == AUXLCD_FROM_CURSOR ? y > cursor->y : y < cursor->y)
			auxlcd_screen_erase(screen, y, 0, screen->geometry.columns - 1);
}
