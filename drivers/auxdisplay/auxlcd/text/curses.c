// SPDX-License-Identifier: GPL-2.0-only
/*
 * What curses sends: editing rows, scrolling, tabs and modes. This is not a tty, and
 * answers nothing.
 *
 * Any writer may edit. One that sets a scrolling region or the alternate screen is a
 * full-screen program, and its cursor then moves as a terminal's does, not as charlcd's.
 */

#include "steps.h"

#define TAB_WIDTH	8

/*
 * Treat the writer as a full-screen program from now on. Right-to-left text and display
 * shifts are turned off: another file may have left them on, and the program cannot know.
 */
static void begin_full_screen(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	if (terminal->parser.full_screen)
		return;

	terminal->parser.full_screen = true;
	terminal->stage = AUXLCD_UNDER_WAY;
	terminal->curses.cursor_before = screen->cursor;
	if (!terminal->curses.has_run)
		terminal->curses.marks_before = screen->control & HD_CONTROL_MARKS;
	terminal->curses.has_run = true;

	screen->leftward = false;
	screen->shift_on_write = false;
	screen->shift = 0;
	auxlcd_cursor_home(&terminal->cursor, screen);
	terminal->saved = terminal->cursor;
}

/*
 * Put the cursor's underline and blink back as they were before the full-screen program.
 * Programs show the cursor as they exit, since a terminal usually has one; a display
 * usually has not.
 */
static void restore_marks(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	screen->control = (screen->control & ~HD_CONTROL_MARKS) | terminal->curses.marks_before;
}

/*
 * Some programs show the cursor only after they have left the alternate screen. Undo that
 * too, when the file is closed.
 */
void auxlcd_curses_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	if (terminal->curses.has_run && terminal->curses.modes & AUXLCD_MODE_CURSOR)
		restore_marks(terminal, screen);
}

static void end_full_screen(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	if (!terminal->parser.full_screen)
		return;

	restore_marks(terminal, screen);
	terminal->curses.modes &= ~AUXLCD_MODE_CURSOR;
	terminal->parser.full_screen = false;
	terminal->curses.wide = false;
	terminal->curses.rows = 0;
	terminal->curses.margins = (struct auxlcd_area) { };
}

static void set_modes(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		      const struct auxlcd_action *action)
{
	struct auxlcd_curses *curses = &terminal->curses;
	int on = action->x, off = action->y;

	if (on & ~curses->modes & AUXLCD_MODE_ALTERNATE) {
		begin_full_screen(terminal, screen);
		auxlcd_screen_save(screen, curses->behind);
		auxlcd_screen_clear(screen);
	}
	if (off & curses->modes & AUXLCD_MODE_ALTERNATE) {
		auxlcd_screen_restore(screen, curses->behind);
		terminal->cursor = curses->cursor_before;
	}
	if (off & AUXLCD_MODE_ALTERNATE)
		end_full_screen(terminal, screen);

	if (on & AUXLCD_MODE_CURSOR)
		screen->control |= HD_CONTROL_CURSOR;
	if (off & AUXLCD_MODE_CURSOR)
		screen->control &= ~HD_CONTROL_CURSOR;

	if (off & AUXLCD_MODE_MARGINS) {
		curses->margins.left = 0;
		curses->margins.right = 0;
	}
	curses->modes = (curses->modes | on) & ~off;
}

/* With no numbers this is a part of "tput reset", and does not make a full-screen program. */
static void set_region(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		       const struct auxlcd_action *action)
{
	struct auxlcd_curses *curses = &terminal->curses;
	int first = action->x, last = action->y;

	if (first || last)
		begin_full_screen(terminal, screen);
	if (!terminal->parser.full_screen || (last && first > last))
		return;

	curses->margins.top = max(first, 1) - 1;
	curses->margins.bottom = last;
	curses->rows = max(curses->rows, last);
	curses->wide |= last > screen->geometry.rows;
	auxlcd_cursor_goto(&terminal->cursor, 0, 0);
}

static void set_margins(struct auxlcd_terminal *terminal, const struct auxlcd_action *action)
{
	struct auxlcd_curses *curses = &terminal->curses;
	int first = action->x, last = action->y;

	if (!terminal->parser.full_screen || !(curses->modes & AUXLCD_MODE_MARGINS) ||
	    (last && first >= last))
		return;

	curses->margins.left = max(first, 1) - 1;
	curses->margins.right = last;
	auxlcd_cursor_goto(&terminal->cursor, 0, 0);
}

static bool is_tab_stop(const struct auxlcd_curses *curses, int x)
{
	if (!curses->own_tabs || x >= AUXLCD_MAX_COLUMNS)
		return x % TAB_WIDTH == 0;

	return curses->tabs[x / 8] & BIT(x % 8);
}

static void set_tab_stop(struct auxlcd_curses *curses, int x)
{
	/* The stops so far are bit 0 of each byte. */
	if (!curses->own_tabs)
		memset(curses->tabs, BIT(0), sizeof(curses->tabs));
	curses->own_tabs = true;

	if (x < AUXLCD_MAX_COLUMNS)
		curses->tabs[x / 8] |= BIT(x % 8);
}

static void tab(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen, int count)
{
	int step = count > 0 ? 1 : -1, x = terminal->cursor.x, limit = 2 * AUXLCD_MAX_COLUMNS;

	while (count && limit-- && x + step >= 0) {
		x += step;
		if (is_tab_stop(&terminal->curses, x))
			count -= step;
	}

	auxlcd_region_move(terminal, screen, x - terminal->cursor.x, 0);
}

/* Once the symbol has filled the screen, each further screenful of it changes nothing. */
static void repeat(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, int count)
{
	struct auxlcd_area area = auxlcd_region(terminal, screen);
	struct auxlcd_curses *curses = &terminal->curses;
	int screenful = (area.right - area.left) * screen->geometry.rows, unseen = 0;
	u8 modes = curses->modes;

	if (!curses->repeatable)
		return;

	if (curses->wide)
		unseen = max(count - screen->geometry.columns, 0);
	else if (count > screenful)
		count = screenful + count % screenful;

	/* Make room for all at once. */
	if (modes & AUXLCD_MODE_INSERT)
		auxlcd_region_insert(terminal, screen, terminal->cursor.x, count);
	curses->modes &= ~AUXLCD_MODE_INSERT;
	for (count -= unseen; count; count--)
		auxlcd_put_cell(terminal, screen, curses->repeatable);
	curses->modes = modes;

	if (unseen)
		auxlcd_region_move(terminal, screen, unseen, 0);
}

static void insert_rows(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, int count)
{
	struct auxlcd_area area = auxlcd_region(terminal, screen);
	struct auxlcd_cursor *cursor = &terminal->cursor;

	if (cursor->y < area.top || cursor->y >= area.bottom)
		return;

	area.top = cursor->y;
	auxlcd_screen_slide(screen, area, 0, count);
	cursor->x = area.left;
}

static void go_to_row_start(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	auxlcd_region_move(terminal, screen, -terminal->cursor.x, 0);
}

/*
 * Carry out @action if it must see the cursor as it is, and else return false. The cursor may
 * be just past a full row, with a wrap pending. auxlcd_curses_do() cancels that wrap only if
 * this returns false.
 */
static bool do_setting(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		       const struct auxlcd_action *action)
{
	struct auxlcd_curses *curses = &terminal->curses;

	switch (action->verb) {
	case AUXLCD_DO_MODES:
		set_modes(terminal, screen, action);
		return true;
	case AUXLCD_DO_SOFT_RESET:
		curses->modes &= AUXLCD_MODE_ALTERNATE;
		curses->margins = (struct auxlcd_area) { };
		return true;
	case AUXLCD_DO_REGION:
		set_region(terminal, screen, action);
		return true;
	case AUXLCD_DO_MARGINS:
		set_margins(terminal, action);
		return true;
	case AUXLCD_DO_CLEAR_TABS:
		curses->own_tabs = true;
		memset(curses->tabs, 0, sizeof(curses->tabs));
		return true;
	case AUXLCD_DO_REPEAT:
		repeat(terminal, screen, action->x);
		return true;
	default:
		return false;
	}
}

static bool do_edit(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		    const struct auxlcd_action *action)
{
	const struct auxlcd_cursor *cursor = &terminal->cursor;

	switch (action->verb) {
	case AUXLCD_DO_INSERT_CHARS:
		auxlcd_region_insert(terminal, screen, cursor->x, action->x);
		return true;
	case AUXLCD_DO_ERASE_CHARS:
		auxlcd_screen_erase(screen, cursor->y, cursor->x, cursor->x + action->x - 1);
		return true;
	case AUXLCD_DO_INSERT_ROWS:
		insert_rows(terminal, screen, action->x);
		return true;
	case AUXLCD_DO_SCROLL:
		auxlcd_screen_slide(screen, auxlcd_region(terminal, screen), 0, action->x);
		return true;
	case AUXLCD_DO_INDEX:
		auxlcd_region_index(terminal, screen, action->y);
		if (action->x)
			go_to_row_start(terminal, screen);
		return true;
	case AUXLCD_DO_TAB:
		tab(terminal, screen, action->x);
		return true;
	case AUXLCD_DO_SET_TAB:
		set_tab_stop(&terminal->curses, cursor->x);
		return true;

	/* These get here only from a full-screen program. */
	case AUXLCD_DO_RETURN:
		go_to_row_start(terminal, screen);
		return true;
	case AUXLCD_DO_MOVE:
		auxlcd_region_move(terminal, screen, action->x, action->y);
		return true;
	case AUXLCD_DO_GOTO:
		auxlcd_region_goto(terminal, screen, action->x, action->y);
		return true;
	case AUXLCD_DO_CLEAR:
		if (action->code)
			return false;
		auxlcd_screen_clear(screen);
		return true;
	default:
		return false;
	}
}

/*
 * Carry out @action if it is one that curses sends, or if it means something else to a
 * full-screen program. Otherwise returns false, and the caller gives the action its
 * ordinary meaning. @action is never AUXLCD_DO_SYMBOL.
 */
bool auxlcd_curses_do(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		      const struct auxlcd_action *action)
{
	struct auxlcd_cursor *cursor = &terminal->cursor;

	if (action->verb == AUXLCD_DO_SAVE ||
	    (action->verb < AUXLCD_DO_INSERT_CHARS && !terminal->parser.full_screen))
		return false;
	if (do_setting(terminal, screen, action))
		return true;

	/* After a full row a terminal's cursor is on the last cell, and it has no scroll due. */
	auxlcd_cursor_settle(cursor, screen);
	auxlcd_cursor_goto(cursor, max(cursor->x - cursor->parked, 0), cursor->y);

	return do_edit(terminal, screen, action);
}
