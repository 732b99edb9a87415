// SPDX-License-Identifier: GPL-2.0-only
/*
 * In message mode, what a newly opened file writes is a "message", which replaces the
 * screen. This file decides whether, and at which action, that happens.
 */

#include "steps.h"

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
		return auxlcd_is_shift(terminal, screen, action->code) ? SETS : WRITES;
	case AUXLCD_DO_SYMBOL:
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
	case AUXLCD_DO_INSERT_CHARS ... AUXLCD_DO_TAB:
		return PLACES;
	case AUXLCD_DO_LETTER:
		if (action->code == 'I')
			return CLEARS;
		return strchr("Hlr", action->code) ? PLACES : SETS;
	default:
		return SETS;
	}
}

/* Get a writer ready for a message, if the screen takes messages and the writer does not append. */
void auxlcd_message_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	if (screen->write_mode != AUXLCD_MESSAGE || terminal->flags & AUXLCD_APPEND)
		return;

	terminal->stage = AUXLCD_FRESH;
	terminal->after_setting = false;
	auxlcd_cursor_home(&terminal->cursor, screen);
}

/*
 * Clear the screen for this writer's message. The text direction and shift-on-write mode
 * become this writer's own, whatever other files had set.
 */
void auxlcd_message_replace(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	auxlcd_screen_clear(screen);
	screen->leftward = terminal->leftward;
	screen->shift_on_write = terminal->shift_on_write;
	screen->unreached = BIT(screen->geometry.rows) - 1;

	auxlcd_cursor_home(&terminal->cursor, screen);
	terminal->replaced_at = screen->counts.clears;
}

/* As "\f" does, or the clear of any terminal */
static bool erases_all(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
		       const struct auxlcd_action *action)
{
	return action->verb == AUXLCD_DO_CLEAR ||
	       (action->verb == AUXLCD_DO_ERASE_SCREEN && action->code == AUXLCD_FROM_CURSOR &&
		auxlcd_cursor_is_home(&terminal->cursor, screen));
}

/* Comes before each action until the writer is under way. False if nothing is left to do. */
bool auxlcd_message_begin(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			  const struct auxlcd_action *action)
{
	enum intent intent = intent_of(terminal, screen, action);
	bool fresh = terminal->stage == AUXLCD_FRESH, after_setting = terminal->after_setting;

	/* The newline with which echo ends a setting is no text. */
	terminal->after_setting = fresh && intent == SETS;
	if (after_setting && action->verb == AUXLCD_DO_NEWLINE)
		return false;
	if (intent == SETS)
		return true;

	terminal->stage = intent == PLACES ? AUXLCD_PLACED : AUXLCD_UNDER_WAY;
	if (erases_all(terminal, screen, action)) {
		auxlcd_message_replace(terminal, screen);
		return false;
	}
	if (intent == WRITES && fresh)
		auxlcd_message_replace(terminal, screen);

	return true;
}

/* Whether writing @bytes may clear the screen before it puts any text there. */
bool auxlcd_terminal_starts_over(const struct auxlcd_terminal *terminal,
				 const struct auxlcd_screen *screen, const u8 *bytes, size_t count)
{
	struct auxlcd_parser parser = terminal->parser;
	bool fresh = terminal->stage == AUXLCD_FRESH;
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

/* The message is complete as it is, so no row of the one before is shown any longer. */
void auxlcd_terminal_sync(const struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	if (terminal->replaced_at == screen->counts.clears)
		screen->unreached = 0;
}
