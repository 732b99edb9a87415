// SPDX-License-Identifier: GPL-2.0-only
/*
 * Carrying out one action of a writer.
 */

#include "glyphs.h"
#include "steps.h"

static void set_control(struct auxlcd_screen *screen, u8 bit, bool on)
{
	screen->control = on ? screen->control | bit : screen->control & ~bit;
}

static void reset_screen(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	auxlcd_screen_reset(screen);
	auxlcd_cursor_home(&terminal->cursor, screen);
	terminal->leftward = false;
	terminal->shift_on_write = false;
}

/* charlcd leaves the cursor and blink on and the backlight off, and programs expect that. */
static void reinitialise(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	reset_screen(terminal, screen);
	screen->control |= HD_CONTROL_MARKS;
	screen->lit = false;
	screen->events |= AUXLCD_EVENT_REINIT;
}

/* A terminal's full reset, which has no business with the light. */
static void reset(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool lit = screen->lit;

	reset_screen(terminal, screen);
	screen->lit = lit;
	terminal->saved = terminal->cursor;
	terminal->raw = false;
	terminal->parser.full_screen = false;
	memset(&terminal->curses, 0, sizeof(terminal->curses));
}

/* After these actions charlcd shows the cursor past a full row, not on its last cell. */
static void unpark(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	if (screen->overflow == AUXLCD_CLIP)
		terminal->cursor.parked = false;
}

static void do_letter(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		set_control(screen, HD_CONTROL_DISPLAY, letter == 'D');
		break;
	case 'C':
	case 'c':
		set_control(screen, HD_CONTROL_CURSOR, letter == 'C');
		break;
	case 'B':
	case 'b':
		set_control(screen, HD_CONTROL_BLINK, letter == 'B');
		break;
	case '+':
	case '-':
		screen->lit = letter == '+';
		screen->events |= AUXLCD_EVENT_LIGHT;
		break;
	case '*':
		screen->events |= AUXLCD_EVENT_FLASH;
		break;
	case 'F':
	case 'f':
		screen->large = letter == 'F';
		break;
	case 'N':
	case 'n':
		screen->two_lines = letter == 'N';
		break;
	case 'l':
	case 'r':
		auxlcd_cursor_step(&terminal->cursor, screen, letter == 'r' ? 1 : -1);
		break;
	case 'L':
	case 'R':
		auxlcd_screen_shift(screen, letter == 'L' ? 1 : -1);
		break;
	case '<':
	case '>':
		terminal->leftward = letter == '<';
		screen->leftward = terminal->leftward;
		break;
	case 'S':
	case 's':
		terminal->shift_on_write = letter == 'S';
		screen->shift_on_write = terminal->shift_on_write;
		break;
	case 'H':
		auxlcd_cursor_home(&terminal->cursor, screen);
		screen->shift = 0;
		break;
	case 'k':
		auxlcd_cursor_erase_row(&terminal->cursor, screen, AUXLCD_FROM_CURSOR);
		unpark(terminal, screen);
		break;
	case 'I':
		reinitialise(terminal, screen);
		break;
	default:
		break;
	}
}

static void do_basic(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		     const struct auxlcd_action *action)
{
	struct auxlcd_cursor *cursor = &terminal->cursor;

	switch (action->verb) {
	case AUXLCD_DO_BACKSPACE:
		auxlcd_cursor_backspace(cursor, screen);
		break;
	case AUXLCD_DO_NEWLINE:
		/*
		 * In charlcd, CR LF erases the row that it ends. That is kept for writers
		 * of raw ROM codes. For UTF-8 text, undo the CR first, so that the row
		 * stays.
		 */
		if (cursor->returned && auxlcd_speaks_utf8(terminal, screen))
			cursor->x = cursor->return_x;
		auxlcd_cursor_newline(cursor, screen);
		break;
	case AUXLCD_DO_RETURN:
		auxlcd_cursor_return(cursor, screen);
		break;
	case AUXLCD_DO_CLEAR:
		auxlcd_screen_clear(screen);
		auxlcd_cursor_home(cursor, screen);
		break;
	case AUXLCD_DO_RESET:
		reset(terminal, screen);
		break;
	case AUXLCD_DO_SAVE:
		terminal->saved = *cursor;
		terminal->saved_scrolls = screen->counts.scrolls;
		break;
	case AUXLCD_DO_RESTORE:
		auxlcd_cursor_restore(cursor, screen, &terminal->saved,
				      screen->counts.scrolls - terminal->saved_scrolls);
		break;
	case AUXLCD_DO_GOTO:
		auxlcd_cursor_goto(cursor, action->x, action->y);
		break;
	case AUXLCD_DO_MOVE:
		auxlcd_cursor_move(cursor, screen, action->x, action->y);
		break;
	case AUXLCD_DO_ERASE_ROW:
		auxlcd_cursor_erase_row(cursor, screen, action->code);
		break;
	case AUXLCD_DO_ERASE_SCREEN:
		auxlcd_cursor_erase_screen(cursor, screen, action->code);
		break;
	case AUXLCD_DO_LETTER:
		do_letter(terminal, screen, action->code);
		break;
	case AUXLCD_DO_DEFINE:
		auxlcd_glyphs_define(screen, action->code, action->rows, action->count);
		unpark(terminal, screen);
		break;
	case AUXLCD_DO_RELEASE:
		auxlcd_glyphs_release(screen, action->code);
		break;
	case AUXLCD_DO_RAW:
	case AUXLCD_DO_UTF8:
		terminal->raw = action->verb == AUXLCD_DO_RAW;
		break;
	default:
		break;
	}
}

void auxlcd_do_action(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		      const struct auxlcd_action *action)
{
	struct auxlcd_cursor *cursor = &terminal->cursor;

	if (action->verb == AUXLCD_DO_SYMBOL)
		auxlcd_put_symbol(terminal, screen, action->symbol);
	else if (!auxlcd_curses_do(terminal, screen, action))
		do_basic(terminal, screen, action);
	cursor->far_right = terminal->curses.wide;

	/*
	 * Any other action makes us forget the last CR and the last letter, but a change of mode
	 * does not. "tput sgr0" selects a character set, which is such a change, and it may come
	 * between CR and LF, or between a letter and its combining mark.
	 */
	if (action->verb == AUXLCD_DO_MODES)
		return;

	if (action->verb != AUXLCD_DO_RETURN)
		cursor->returned = false;
	if (action->verb != AUXLCD_DO_SYMBOL) {
		terminal->letter.symbol = 0;
		terminal->previous = 0;
	}
}
