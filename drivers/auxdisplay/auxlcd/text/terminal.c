// SPDX-License-Identifier: GPL-2.0-only
/*
 * Carrying out what a writer sends.
 */

#include "decode.h"
#include "glyphs.h"

static void set_control(struct auxlcd_screen *screen, u8 bit, bool on)
{
	screen->control = on ? screen->control | bit : screen->control & ~bit;
}

/* charlcd leaves the cursor and blink on and the backlight off, and clients expect it. */
static void reinitialise(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	auxlcd_screen_reset(screen);
	auxlcd_cursor_home(&terminal->cursor, screen);
	screen->control |= HD_CONTROL_MARKS;
	screen->lit = false;
	screen->events |= AUXLCD_EVENT_REINIT;
}

/* A terminal's full reset, which has no business with the light. */
static void reset(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool lit = screen->lit;

	auxlcd_screen_reset(screen);
	screen->lit = lit;
	auxlcd_cursor_home(&terminal->cursor, screen);
	terminal->saved = terminal->cursor;
	terminal->raw = false;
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
		screen->glyphs.unsettled = true;
		break;
	case 'N':
	case 'n':
		screen->two_lines = letter == 'N';
		screen->glyphs.unsettled = true;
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
		screen->leftward = letter == '<';
		break;
	case 'S':
	case 's':
		screen->shift_on_write = letter == 'S';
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

static void do_action(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		      const struct auxlcd_action *action)
{
	struct auxlcd_cursor *cursor = &terminal->cursor;

	switch (action->verb) {
	case AUXLCD_DO_TEXT:
		auxlcd_put_text(terminal, screen, action->code);
		break;
	case AUXLCD_DO_BACKSPACE:
		auxlcd_cursor_backspace(cursor, screen);
		break;
	case AUXLCD_DO_NEWLINE:
		/* In charlcd CR LF erases the row it ends. Raw clients keep that. */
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
		terminal->saved_scrolls = screen->scrolls;
		break;
	case AUXLCD_DO_RESTORE:
		auxlcd_cursor_restore(cursor, screen, &terminal->saved,
				      screen->scrolls - terminal->saved_scrolls);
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
	}

	if (action->verb != AUXLCD_DO_RETURN)
		cursor->returned = false;
	if (action->verb != AUXLCD_DO_TEXT) {
		terminal->letter = 0;
		terminal->previous = 0;
	}
}

/* What an action is, as far as the start of a message goes */
enum intent {
	SETS,
	PLACES,
	CLEARS,
	WRITES,
};

static enum intent intent_of(const struct auxlcd_terminal *terminal,
			     const struct auxlcd_screen *screen, const struct auxlcd_action *action)
{
	switch (action->verb) {
	case AUXLCD_DO_TEXT:
		return auxlcd_is_text(terminal, screen, action->code) ? WRITES : SETS;
	case AUXLCD_DO_NEWLINE:
	case AUXLCD_DO_RETURN:
		return WRITES;
	case AUXLCD_DO_CLEAR:
	case AUXLCD_DO_RESET:
	case AUXLCD_DO_ERASE_SCREEN:
		return CLEARS;
	case AUXLCD_DO_BACKSPACE:
	case AUXLCD_DO_RESTORE:
	case AUXLCD_DO_GOTO:
	case AUXLCD_DO_MOVE:
		return PLACES;
	case AUXLCD_DO_LETTER:
		if (action->code == 'I')
			return CLEARS;
		return strchr("Hlr", action->code) ? PLACES : SETS;
	default:
		return SETS;
	}
}

/*
 * A message's first text replaces the screen, unless the cursor has been placed.
 * Returns false for the newline with which echo ends a setting: that is no text.
 */
static bool begin_message(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			  const struct auxlcd_action *action)
{
	enum intent intent = intent_of(terminal, screen, action);
	bool after_setting = terminal->after_setting;

	terminal->after_setting = intent == SETS;
	if (after_setting && action->verb == AUXLCD_DO_NEWLINE)
		return false;

	terminal->fresh = intent == SETS;
	if (intent == WRITES) {
		auxlcd_screen_clear(screen);
		auxlcd_cursor_home(&terminal->cursor, screen);
	}

	return true;
}

/**
 * auxlcd_terminal_open() - set up a new writer
 * @terminal: the writer
 * @screen: the screen
 * @append: in message mode too, start where the last write left the cursor
 */
void auxlcd_terminal_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			  bool append)
{
	*terminal = (struct auxlcd_terminal) {
		.fresh = screen->write_mode == AUXLCD_MESSAGE && !append,
	};
	auxlcd_cursor_home(&terminal->saved, screen);
	terminal->cursor = terminal->fresh ? terminal->saved : screen->cursor;
}

/* Whether writing @bytes may clear the screen before it put any text there. */
bool auxlcd_terminal_starts_over(const struct auxlcd_terminal *terminal,
				 const struct auxlcd_screen *screen, const u8 *bytes, size_t count)
{
	struct auxlcd_parser parser = terminal->parser;
	bool fresh = terminal->fresh;
	struct auxlcd_action action;
	enum intent intent;

	while (count--) {
		if (!auxlcd_parse(&parser, *bytes++, &action))
			continue;
		intent = intent_of(terminal, screen, &action);
		if (intent == CLEARS || (intent == WRITES && fresh))
			return true;
		if (intent == WRITES && action.verb == AUXLCD_DO_TEXT)
			break;
		fresh &= intent == SETS;
	}

	return false;
}

/**
 * auxlcd_terminal_write() - apply a writer's bytes to the wanted screen
 * @terminal: the writer
 * @screen: the screen, which several writers may share
 * @bytes: any bytes; a sequence or a character may go on in the next call
 * @count: how many
 */
void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *bytes, size_t count)
{
	struct auxlcd_action action;

	auxlcd_remove_stopgaps(terminal, screen);

	for (; count--; bytes++) {
		if (terminal->utf8.length && (!auxlcd_speaks_utf8(terminal, screen) ||
					      !auxlcd_utf8_accepts(&terminal->utf8, *bytes)))
			auxlcd_give_up_utf8(terminal, screen);
		if (auxlcd_parse(&terminal->parser, *bytes, &action) &&
		    (!terminal->fresh || begin_message(terminal, screen, &action)))
			do_action(terminal, screen, &action);
	}

	auxlcd_show_stopgaps(terminal, screen);
	if (!terminal->fresh)
		screen->cursor = terminal->cursor;
}

/* No more bytes will come, so an unfinished character stays as ROM codes. */
void auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool never_shown = terminal->utf8.length && !terminal->stopgaps;

	if (never_shown || auxlcd_remove_stopgaps(terminal, screen)) {
		auxlcd_give_up_utf8(terminal, screen);
		screen->cursor = terminal->cursor;
	}
}

/* Write a whole text, as a writer that appends and goes. */
void auxlcd_terminal_print(struct auxlcd_screen *screen, const char *text)
{
	struct auxlcd_terminal terminal;

	auxlcd_terminal_open(&terminal, screen, true);
	auxlcd_terminal_write(&terminal, screen, (const u8 *)text, strlen(text));
	auxlcd_terminal_close(&terminal, screen);
}
