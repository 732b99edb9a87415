// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the sequences that start with ESC [ mean. They are those in the terminfo entries
 * for xterm-256color, linux, screen, tmux-256color and vt100, less the attributes.
 */

#include "escape.h"

#define MAX_NUMBER	999999

#define ANSI_INSERT	4
#define DEC_WRAP	7
#define DEC_CURSOR	25
#define DEC_MARGINS	69
#define XTERM_ALTERNATE	1049
#define ALL_TABS	3

/* Returns AUXLCD_UNCHANGED if there are no digits. The text ends in a non-digit. */
int auxlcd_parse_number(const u8 **text)
{
	int value = AUXLCD_UNCHANGED;

	for (; **text >= '0' && **text <= '9'; (*text)++)
		value = min(max(value, 0) * 10 + **text - '0', MAX_NUMBER);

	return value;
}

static int private_mode(int number)
{
	switch (number) {
	case DEC_WRAP:
		return AUXLCD_MODE_NO_WRAP;
	case DEC_CURSOR:
		return AUXLCD_MODE_CURSOR;
	case DEC_MARGINS:
		return AUXLCD_MODE_MARGINS;
	case XTERM_ALTERNATE:
		return AUXLCD_MODE_ALTERNATE;
	default:
		return 0;
	}
}

static bool parse_private(const u8 *text, u8 final, struct auxlcd_action *action)
{
	int named = 0, on;

	if (final != 'h' && final != 'l')
		return false;

	do
		named |= private_mode(auxlcd_parse_number(&text));
	while (*text++ == ';');

	/*
	 * DEC_WRAP turns wrapping on, but our bit is AUXLCD_MODE_NO_WRAP, so that all modes
	 * start at 0. For that bit alone, 'h' clears and 'l' sets.
	 */
	on = named & (final == 'h' ? ~AUXLCD_MODE_NO_WRAP : AUXLCD_MODE_NO_WRAP);

	return named && auxlcd_act_at(action, AUXLCD_DO_MODES, on, named & ~on);
}

/* The sequences that take a count, which is 1 if it is left out */
static bool parse_counted(u8 final, struct auxlcd_action *action, int count)
{
	switch (final) {
	case 'A':
	case 'B':
		return auxlcd_act_at(action, AUXLCD_DO_MOVE, 0, final == 'B' ? count : -count);
	case 'C':
	case 'D':
		return auxlcd_act_at(action, AUXLCD_DO_MOVE, final == 'C' ? count : -count, 0);
	case 'G':
		return auxlcd_act_at(action, AUXLCD_DO_GOTO, count - 1, AUXLCD_UNCHANGED);
	case 'd':
		return auxlcd_act_at(action, AUXLCD_DO_GOTO, AUXLCD_UNCHANGED, count - 1);
	case '@':
		return auxlcd_act_at(action, AUXLCD_DO_INSERT_CHARS, count, 0);
	case 'P':
		return auxlcd_act_at(action, AUXLCD_DO_INSERT_CHARS, -count, 0);
	case 'L':
		return auxlcd_act_at(action, AUXLCD_DO_INSERT_ROWS, count, 0);
	case 'M':
		return auxlcd_act_at(action, AUXLCD_DO_INSERT_ROWS, -count, 0);
	case 'S':
	case 'T':
		return auxlcd_act_at(action, AUXLCD_DO_SCROLL, final == 'T' ? count : -count, 0);
	case 'X':
		return auxlcd_act_at(action, AUXLCD_DO_ERASE_CHARS, count, 0);
	case 'Z':
		return auxlcd_act_at(action, AUXLCD_DO_TAB, -count, 0);
	case 'b':
		return auxlcd_act_at(action, AUXLCD_DO_REPEAT, count, 0);
	default:
		return false;
	}
}

/* @text is what came after ESC [, up to and with @final. Returns true if it means an @action. */
bool auxlcd_parse_csi(const u8 *text, u8 final, struct auxlcd_action *action)
{
	bool bare = *text == final;
	int first, second = 0;

	if (*text == '?')
		return parse_private(text + 1, final, action);
	if (*text == '!')
		return final == 'p' && auxlcd_act(action, AUXLCD_DO_SOFT_RESET, 0);

	first = auxlcd_parse_number(&text);
	if (*text == ';') {
		text++;
		second = auxlcd_parse_number(&text);
	}
	if (*text != final)
		return false;
	first = max(first, 0);
	second = max(second, 0);

	switch (final) {
	case 'H':
	case 'f':
		return auxlcd_act_at(action, AUXLCD_DO_GOTO, max(second, 1) - 1, max(first, 1) - 1);
	case 'J':
		if (first == AUXLCD_WHOLE)
			return auxlcd_act(action, AUXLCD_DO_CLEAR, 0);
		return first < AUXLCD_WHOLE && auxlcd_act(action, AUXLCD_DO_ERASE_SCREEN, first);
	case 'K':
		return first <= AUXLCD_WHOLE && auxlcd_act(action, AUXLCD_DO_ERASE_ROW, first);
	case 'g':
		return first == ALL_TABS && auxlcd_act(action, AUXLCD_DO_CLEAR_TABS, 0);
	case 'h':
	case 'l':
		return first == ANSI_INSERT &&
		       auxlcd_act_mode(action, AUXLCD_MODE_INSERT, final == 'h');
	case 'r':
		return auxlcd_act_at(action, AUXLCD_DO_REGION, first, second);
	case 's':
		return bare ? auxlcd_act(action, AUXLCD_DO_SAVE, 0) :
			      auxlcd_act_at(action, AUXLCD_DO_MARGINS, first, second);
	case 'u':
		return bare && auxlcd_act(action, AUXLCD_DO_RESTORE, 0);
	default:
		return parse_counted(final, action, max(first, 1));
	}
}
