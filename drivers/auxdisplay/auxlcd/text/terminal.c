// SPDX-License-Identifier: GPL-2.0-only
/*
 * Carrying out what a writer sends.
 */

#include "glyphs.h"
#include "terminal.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

static bool speaks_utf8(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	return screen->charset != AUXLCD_RAW && !terminal->raw;
}

static void put_code(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 code)
{
	int cell = auxlcd_cursor_take(&terminal->cursor, screen);

	if (cell >= 0)
		auxlcd_screen_put_code(screen, cell, code);
	terminal->letter = 0;
	terminal->previous = 0;
}

static void put_mark(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 mark)
{
	u32 composed;

	if (!terminal->letter || screen->cells[terminal->letter_cell].ucs != terminal->letter)
		return;

	composed = auxlcd_compose(terminal->letter, mark);
	if (composed) {
		auxlcd_screen_put_char(screen, terminal->letter_cell, composed);
		terminal->letter = composed;
	}
}

static void put_char(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ucs)
{
	bool joins = auxlcd_joins(terminal->previous, ucs);
	u32 parts[AUXLCD_MAX_SPELLING];
	unsigned int i, count;

	terminal->previous = joins ? 0 : ucs;
	if (joins)
		return;

	count = auxlcd_spell(screen->charset, ucs, parts);
	if (!count)
		put_mark(terminal, screen, ucs);

	for (i = 0; i < count; i++) {
		int cell = auxlcd_cursor_take(&terminal->cursor, screen);

		terminal->letter = 0;
		if (cell < 0)
			break;
		auxlcd_screen_put_char(screen, cell, parts[i]);
		terminal->letter = parts[i];
		terminal->letter_cell = cell;
	}
}

/* The bytes that looked like the start of a character were ROM codes after all. */
static void give_up_utf8(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < terminal->utf8.length; i++)
		put_code(terminal, screen, terminal->utf8.bytes[i]);
	terminal->utf8.length = 0;
}

static void put_text(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 byte)
{
	u32 ucs;

	if (!speaks_utf8(terminal, screen)) {
		put_code(terminal, screen, byte);
	} else if (byte >= ' ' && byte <= '~') {
		put_char(terminal, screen, byte);
	} else if (auxlcd_utf8_accepts(&terminal->utf8, byte)) {
		if (auxlcd_utf8_add(&terminal->utf8, byte, &ucs))
			put_char(terminal, screen, ucs);
	} else if (byte != SHIFT_IN && byte != SHIFT_OUT) {
		/* Those two select a terminal's charset; "tput sgr0" sends one. */
		put_code(terminal, screen, byte);
	}
}

/*
 * A write can end in what may be half a character or may be ROM codes, and the
 * next write may never come. Show them as codes, in a way that can be undone.
 * A scroll cannot, and the character may take no cell, so that has to wait.
 */
static void show_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < terminal->utf8.length; i++) {
		int cell = auxlcd_cursor_foresee(&terminal->cursor, screen, i);

		if (cell < 0)
			break;
		terminal->stopgap_cells[i] = cell;
		terminal->covered[i] = screen->cells[cell];
		auxlcd_screen_put_code(screen, cell, terminal->utf8.bytes[i]);
		screen->cells[cell].kind = AUXLCD_CELL_STOPGAP;
	}
	terminal->stopgaps = i;
}

/* Returns how many were still there, not overwritten by another writer. */
static unsigned int remove_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i, removed = 0;

	for (i = 0; i < terminal->stopgaps; i++) {
		u8 cell = terminal->stopgap_cells[i];

		if (screen->cells[cell].kind == AUXLCD_CELL_STOPGAP) {
			auxlcd_screen_put_back(screen, cell, terminal->covered[i]);
			removed++;
		}
	}
	terminal->stopgaps = 0;

	return removed;
}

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
		put_text(terminal, screen, action->code);
		break;
	case AUXLCD_DO_BACKSPACE:
		auxlcd_cursor_backspace(cursor, screen);
		break;
	case AUXLCD_DO_NEWLINE:
		/* In charlcd CR LF erases the row it ends. Raw clients keep that. */
		if (cursor->returned && speaks_utf8(terminal, screen))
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

/* A new writer starts where the last write left the cursor. */
void auxlcd_terminal_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	*terminal = (struct auxlcd_terminal) { .cursor = screen->cursor };
}

/* Whether writing @bytes would clear the screen before it put any text there. */
bool auxlcd_terminal_starts_over(const struct auxlcd_terminal *terminal, const u8 *bytes,
				 size_t count)
{
	struct auxlcd_parser parser = terminal->parser;
	struct auxlcd_action action;

	while (count--) {
		if (!auxlcd_parse(&parser, *bytes++, &action))
			continue;
		if (action.verb == AUXLCD_DO_TEXT)
			break;
		if (action.verb == AUXLCD_DO_CLEAR || action.verb == AUXLCD_DO_ERASE_SCREEN ||
		    (action.verb == AUXLCD_DO_LETTER && action.code == 'I'))
			return true;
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

	remove_stopgaps(terminal, screen);

	for (; count--; bytes++) {
		if (terminal->utf8.length && (!speaks_utf8(terminal, screen) ||
					      !auxlcd_utf8_accepts(&terminal->utf8, *bytes)))
			give_up_utf8(terminal, screen);
		if (auxlcd_parse(&terminal->parser, *bytes, &action))
			do_action(terminal, screen, &action);
	}

	show_stopgaps(terminal, screen);
	screen->cursor = terminal->cursor;
}

/* No more bytes will come, so an unfinished character stays as ROM codes. */
void auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool never_shown = terminal->utf8.length && !terminal->stopgaps;

	if (never_shown || remove_stopgaps(terminal, screen)) {
		give_up_utf8(terminal, screen);
		screen->cursor = terminal->cursor;
	}
}

/* Write a whole message, as a writer that comes and goes. */
void auxlcd_terminal_print(struct auxlcd_screen *screen, const char *text)
{
	struct auxlcd_terminal terminal;

	auxlcd_terminal_open(&terminal, screen);
	auxlcd_terminal_write(&terminal, screen, (const u8 *)text, strlen(text));
	auxlcd_terminal_close(&terminal, screen);
}
