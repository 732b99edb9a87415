// SPDX-License-Identifier: GPL-2.0-only
/*
 * A writer from open to close, among others that share its screen.
 *
 * A write can end in bytes that may be half a UTF-8 character or may be ROM codes, and the
 * next write may never come. Those bytes are kept with the writer, not in the screen.
 * Meanwhile they are shown as ROM codes, by adding them to each view (the copy of the text
 * from which a frame is made). If another writer overwrites the cells where they show, its
 * text is the newer, and they are shown no longer. auxlcd_terminal_write() says when the
 * character can still be finished after that.
 *
 * In message mode, what a newly opened file writes is a "message", which replaces the
 * screen.
 */

#include "steps.h"

/*
 * Whether the rules of message mode apply to this writer. They move a writer's cursor when
 * others write, so they do not apply to a full-screen program, which keeps track of its
 * own.
 */
static bool writes_messages(const struct auxlcd_terminal *terminal,
			    const struct auxlcd_screen *screen)
{
	return screen->write_mode == AUXLCD_MESSAGE && !terminal->parser.full_screen;
}

static bool appends(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	return terminal->flags & AUXLCD_APPEND && writes_messages(terminal, screen);
}

/*
 * Whether another writer has cleared the screen in the middle of this writer's message. The
 * rest of the message must then go after the other writer's text, and not land inside it.
 */
static bool was_replaced(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	return terminal->replaced_at && terminal->seen.clears != screen->counts.clears &&
	       terminal->stage == AUXLCD_UNDER_WAY && writes_messages(terminal, screen);
}

/*
 * The cell for one of the unfinished bytes. -ENOENT if that would scroll or replace the
 * screen, and for a full-screen program, which sends no ROM codes.
 */
static int cell_for(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
		    int byte)
{
	if (terminal->stage == AUXLCD_FRESH || terminal->parser.full_screen)
		return -ENOENT;

	return auxlcd_cursor_foresee(&terminal->cursor, screen, byte);
}

/* Remember the screen as this writer leaves it, for catch_up(). */
static void take_note(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	int i, cell;

	terminal->seen = screen->counts;
	for (i = 0; i < terminal->utf8.length; i++) {
		cell = cell_for(terminal, screen, i);
		if (cell >= 0)
			terminal->covered[i] = screen->cells[cell];
	}
}

/*
 * Allow for what others have done since this writer's last write: follow their scrolls, and
 * note whether they have overwritten the cells of its unfinished character. @going_on means
 * that the writer is sending more bytes now; then a cell that the others have only blanked
 * does not count as overwritten.
 */
static void catch_up(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
		     bool going_on)
{
	const struct auxlcd_counts *seen = &terminal->seen;
	u32 scrolled = screen->counts.scrolls - seen->scrolls;
	bool in_place = !scrolled;
	int i, cell;

	if (seen->edits == screen->counts.edits)
		return;

	/*
	 * Do not bring back the text that was saved behind this writer's alternate screen:
	 * what the others have written is newer.
	 */
	terminal->curses.modes &= ~AUXLCD_MODE_ALTERNATE;
	terminal->interrupted = terminal->utf8.length;
	if (terminal->stage == AUXLCD_FRESH)
		return;

	if (writes_messages(terminal, screen))
		in_place = auxlcd_cursor_follow(&terminal->cursor, screen, scrolled);
	in_place &= seen->clears == screen->counts.clears;

	for (i = 0; i < terminal->utf8.length; i++) {
		cell = cell_for(terminal, screen, i);
		if (cell >= 0 && !auxlcd_is_unchanged(screen->cells[cell], terminal->covered[i]))
			in_place &= going_on && screen->cells[cell].symbol == AUXLCD_BLANK;
		terminal->overtaken |= !in_place;
	}
}

static void forget_character(struct auxlcd_terminal *terminal)
{
	terminal->utf8.length = 0;
	terminal->interrupted = false;
	terminal->overtaken = false;
}

static void perform(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		    const struct auxlcd_action *action)
{
	if (terminal->stage == AUXLCD_UNDER_WAY || auxlcd_message_begin(terminal, screen, action))
		auxlcd_do_action(terminal, screen, action);
	if (terminal->stage != AUXLCD_FRESH)
		screen->cursor = terminal->cursor;
}

/* The bytes that looked like the start of a character were ROM codes after all. */
static void give_up_utf8(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	struct auxlcd_action action = { .verb = AUXLCD_DO_SYMBOL };
	unsigned int i;

	/*
	 * Drop the bytes if they would start a message and others have written since they
	 * came. Starting the message would clear that newer text.
	 */
	terminal->overtaken |= terminal->interrupted && terminal->stage == AUXLCD_FRESH;

	for (i = 0; i < terminal->utf8.length && !terminal->overtaken; i++) {
		action.symbol = AUXLCD_CODE | terminal->utf8.bytes[i];
		perform(terminal, screen, &action);
	}

	if (auxlcd_speaks_utf8(terminal, screen))
		screen->events |= AUXLCD_EVENT_NOT_UTF8;
	forget_character(terminal);
}

static void take(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 byte)
{
	struct auxlcd_action action;

	if (terminal->utf8.length && (!auxlcd_speaks_utf8(terminal, screen) ||
				      !auxlcd_utf8_accepts(&terminal->utf8, byte)))
		give_up_utf8(terminal, screen);

	if (!auxlcd_parse(&terminal->parser, byte, &action))
		return;
	if (action.verb == AUXLCD_DO_TEXT && !auxlcd_decode(terminal, screen, &action))
		return;

	if (!terminal->overtaken)
		perform(terminal, screen, &action);
	forget_character(terminal);
}

/**
 * auxlcd_terminal_open() - set up a new writer
 * @terminal: the writer
 * @screen: the screen, which this does not change
 * @flags: AUXLCD_APPEND and AUXLCD_TRUNCATE
 */
void auxlcd_terminal_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			  u8 flags)
{
	*terminal = (struct auxlcd_terminal) {
		.flags = flags,
		.cursor = screen->cursor,
		.seen = screen->counts,
	};
	auxlcd_cursor_home(&terminal->saved, screen);
	auxlcd_message_open(terminal, screen);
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
	const u8 *end = bytes + count;

	if (!count)
		return;

	terminal->flags &= ~AUXLCD_TRUNCATE;
	catch_up(terminal, screen, true);
	if (appends(terminal, screen) || was_replaced(terminal, screen))
		terminal->cursor = screen->cursor;

	/*
	 * In two cases the unfinished character is kept even though others have overwritten
	 * its cells. A writer that appends has just moved to the end of their text, where
	 * there is room. And outside message mode, text is written at the cursor whatever
	 * is there.
	 */
	if (appends(terminal, screen) || !writes_messages(terminal, screen))
		terminal->overtaken = false;

	while (bytes < end) {
		take(terminal, screen, *bytes++);
		if (terminal->letter.symbol && terminal->stage == AUXLCD_UNDER_WAY)
			bytes += auxlcd_put_run(terminal, screen, bytes, end - bytes);
	}
	take_note(terminal, screen);
}

/* Add the bytes of the writer's unfinished character to a view, as ROM codes. */
void auxlcd_terminal_preview(const struct auxlcd_terminal *terminal,
			     const struct auxlcd_screen *screen, struct auxlcd_view *view)
{
	struct auxlcd_terminal now = *terminal;
	int i, cell;

	catch_up(&now, screen, false);
	for (i = 0; i < now.utf8.length && !now.overtaken; i++) {
		cell = cell_for(&now, screen, i);
		if (cell < 0)
			break;
		view->symbols[cell] = AUXLCD_CODE | now.utf8.bytes[i];
	}
}

/*
 * No more of the character will come, so its bytes are ROM codes. Writing them now could
 * wrap, scroll or replace what others have written since. In that case the codes are just
 * left in the cells where views have been showing them, if any.
 */
static void end_character(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	int i, cell;

	if (!terminal->utf8.length)
		return;

	catch_up(terminal, screen, false);
	if (!terminal->interrupted) {
		give_up_utf8(terminal, screen);
		return;
	}

	for (i = 0; i < terminal->utf8.length && !terminal->overtaken; i++) {
		cell = cell_for(terminal, screen, i);
		if (cell < 0)
			break;
		auxlcd_screen_put(screen, cell, AUXLCD_CODE | terminal->utf8.bytes[i]);
	}
	forget_character(terminal);
}

/*
 * The writer has gone back to the start of its file, so what it sends next is a new
 * message. Returns true if it had an unfinished character, which that ends.
 */
bool auxlcd_terminal_rewind(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	bool unfinished = terminal->utf8.length;

	if (!writes_messages(terminal, screen) || terminal->flags & AUXLCD_APPEND)
		return false;

	end_character(terminal, screen);
	terminal->parser = (struct auxlcd_parser) { };
	auxlcd_message_open(terminal, screen);

	return unfinished;
}

void auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	end_character(terminal, screen);
	auxlcd_curses_close(terminal, screen);

	/*
	 * A file that was opened with O_TRUNC and never written is an empty message, which
	 * clears the screen. But if others have written since it was opened, their text
	 * stays, as it would in a regular file.
	 */
	if (terminal->flags & AUXLCD_TRUNCATE && screen->write_mode == AUXLCD_MESSAGE &&
	    terminal->seen.edits == screen->counts.edits) {
		auxlcd_message_replace(terminal, screen);
		screen->cursor = terminal->cursor;
	}

	auxlcd_terminal_sync(terminal, screen);
}

/* Write a whole text, as a writer that appends and goes. */
void auxlcd_terminal_print(struct auxlcd_screen *screen, const char *text)
{
	struct auxlcd_terminal terminal;

	auxlcd_terminal_open(&terminal, screen, AUXLCD_APPEND);
	auxlcd_terminal_write(&terminal, screen, (const u8 *)text, strlen(text));
	auxlcd_terminal_close(&terminal, screen);
}
