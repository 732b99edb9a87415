// SPDX-License-Identifier: GPL-2.0-only
/*
 * The escape parser. It knows charlcd's ESC [ L codes, the ECMA-48 sequences
 * that terminal programs send, and enough of the grammar to skip all others.
 */

#include "escape.h"

#define BEL		0x07
#define DEL		0x7f

/* Counted from the letter to the semicolon. The first is charlcd's own limit. */
#define MAX_GOTO	22
#define MAX_DEFINE	(3 + 2 * AUXLCD_TALL_ROWS)

#define MAX_STRING	512	/* room for a window title or a hyperlink */
#define PALETTE_DIGITS	7

enum state {
	GROUND,
	ESCAPE,		/* after ESC */
	CSI,		/* after ESC [ */
	LCD,		/* after ESC [ L */
	OSC,		/* just after ESC ] */
	STRING,		/* in an OSC, or after ESC and P, X, ^ or _ */
	PALETTE,	/* after ESC ] P, which the Linux console does not terminate */
};

static void enter(struct auxlcd_parser *parser, enum state state)
{
	parser->state = state;
	parser->length = 0;
}

/* Add to the body, and give the sequence up once it has reached @limit. */
static bool collect(struct auxlcd_parser *parser, u8 byte, unsigned int limit)
{
	if (parser->length < sizeof(parser->body))
		parser->body[parser->length] = byte;
	if (++parser->length >= limit)
		parser->state = GROUND;

	return false;
}

static bool finish_goto(const u8 *text, struct auxlcd_action *action)
{
	int x = AUXLCD_UNCHANGED, y = AUXLCD_UNCHANGED;

	while (*text == 'x' || *text == 'y') {
		int *axis = *text++ == 'x' ? &x : &y;

		*axis = auxlcd_parse_number(&text);
		if (*axis < 0)
			return false;
	}

	return *text == ';' && auxlcd_act_at(action, AUXLCD_DO_GOTO, x, y);
}

/*
 * Read a glyph's rows, two hex digits each. As in charlcd, a character that is not hex is
 * skipped, but still takes up a digit's place. If that is a row's second place, the row is
 * not stored, and its first digit is ORed into the next row.
 */
static void decode_rows(const u8 *text, struct auxlcd_action *action)
{
	unsigned int i;
	u8 row = 0;

	action->count = 0;
	for (i = 0; text[i] != ';' && action->count < AUXLCD_TALL_ROWS; i++) {
		int digit = hex_to_bin(text[i]);

		if (digit < 0)
			continue;
		if (i % 2 == 0) {
			row |= digit << 4;
			continue;
		}
		action->rows[action->count++] = row | digit;
		row = 0;
	}
}

static bool finish_lcd(const u8 *body, struct auxlcd_action *action)
{
	if (body[0] == 'x' || body[0] == 'y')
		return finish_goto(body, action);
	if (body[1] < '0' || body[1] > '7')
		return false;
	if (body[0] == 'g')
		return body[2] == ';' && auxlcd_act(action, AUXLCD_DO_RELEASE, body[1] - '0');

	decode_rows(body + 2, action);

	return auxlcd_act(action, AUXLCD_DO_DEFINE, body[1] - '0');
}

static bool parse_lcd(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action)
{
	u8 letter = parser->length ? parser->body[0] : byte;

	if (letter != 'x' && letter != 'y' && letter != 'G' && letter != 'g') {
		parser->state = GROUND;
		return auxlcd_act(action, AUXLCD_DO_LETTER, letter);
	}

	collect(parser, byte, letter == 'G' ? MAX_DEFINE : MAX_GOTO);
	if (byte != ';')
		return false;
	parser->state = GROUND;

	return finish_lcd(parser->body, action);
}

static bool parse_csi(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action)
{
	if (!parser->length && byte == 'L' && !parser->full_screen) {
		enter(parser, LCD);
		return false;
	}

	collect(parser, byte, sizeof(parser->body));
	if (byte < '@')
		return false;
	parser->state = GROUND;

	return auxlcd_parse_csi(parser->body, byte, action);
}

/* ESC and one byte */
static bool finish_single(u8 final, struct auxlcd_action *action)
{
	switch (final) {
	case '7':
		return auxlcd_act(action, AUXLCD_DO_SAVE, 0);
	case '8':
		return auxlcd_act(action, AUXLCD_DO_RESTORE, 0);
	case 'D':
	case 'E':
		return auxlcd_act_at(action, AUXLCD_DO_INDEX, final == 'E', 1);
	case 'H':
		return auxlcd_act(action, AUXLCD_DO_SET_TAB, 0);
	case 'M':
		return auxlcd_act_at(action, AUXLCD_DO_INDEX, 0, -1);
	case 'c':
		return auxlcd_act(action, AUXLCD_DO_RESET, 0);
	default:
		return false;
	}
}

/* ESC and two bytes, which choose a character set */
static bool finish_pair(const u8 *body, u8 final, struct auxlcd_action *action)
{
	if (*body == '(')
		return auxlcd_act_mode(action, AUXLCD_MODE_G0_LINES, final == '0');
	if (*body == ')')
		return auxlcd_act_mode(action, AUXLCD_MODE_G1_LINES, final == '0');
	if (*body != '%')
		return false;
	if (final == '@')
		return auxlcd_act(action, AUXLCD_DO_RAW, 0);

	return (final == 'G' || final == '8') && auxlcd_act(action, AUXLCD_DO_UTF8, 0);
}

static bool parse_escape(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action)
{
	if (byte < '0')
		return collect(parser, byte, sizeof(parser->body));

	if (!parser->length && strchr("[]PX^_", byte)) {
		enter(parser, byte == '[' ? CSI : byte == ']' ? OSC : STRING);
		return false;
	}

	parser->state = GROUND;
	if (!parser->length)
		return finish_single(byte, action);

	return parser->length == 1 && finish_pair(parser->body, byte, action);
}

/* The other terminator, ESC \, ends the string as any escape does. */
static bool parse_string(struct auxlcd_parser *parser, u8 byte)
{
	bool opens_osc = parser->state == OSC;

	parser->state = STRING;
	if (byte == BEL || (opens_osc && byte == 'R'))
		enter(parser, GROUND);
	else if (opens_osc && byte == 'P')
		enter(parser, PALETTE);
	else
		collect(parser, byte, MAX_STRING);

	return false;
}

/*
 * What a control character means if the writer is a full-screen program. The caller has dealt
 * with ESC, FF and CR. Any other that is not listed, such as the bell or padding, does nothing.
 */
static bool parse_terminal_control(u8 byte, struct auxlcd_action *action)
{
	switch (byte) {
	case '\b':
		return auxlcd_act_at(action, AUXLCD_DO_MOVE, -1, 0);
	case '\t':
		return auxlcd_act_at(action, AUXLCD_DO_TAB, 1, 0);
	case '\n':
		return auxlcd_act_at(action, AUXLCD_DO_INDEX, 0, 1);
	case AUXLCD_SO:
	case AUXLCD_SI:
		return auxlcd_act_mode(action, AUXLCD_MODE_G1, byte == AUXLCD_SO);
	default:
		return false;
	}
}

static bool parse_ground(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action)
{
	switch (byte) {
	case AUXLCD_ESC:
		enter(parser, ESCAPE);
		return false;
	case '\f':
		return auxlcd_act(action, AUXLCD_DO_CLEAR, byte);
	case '\r':
		return auxlcd_act(action, AUXLCD_DO_RETURN, 0);
	default:
		break;
	}

	if (parser->full_screen && (byte < ' ' || byte == DEL))
		return parse_terminal_control(byte, action);

	switch (byte) {
	case '\b':
		return auxlcd_act(action, AUXLCD_DO_BACKSPACE, 0);
	case '\t':
		return auxlcd_act(action, AUXLCD_DO_TEXT, ' ');
	case '\n':
		return auxlcd_act(action, AUXLCD_DO_NEWLINE, 0);
	default:
		return auxlcd_act(action, AUXLCD_DO_TEXT, byte);
	}
}

/* A byte that can be no part of the sequence ends it, and then counts as usual. */
static bool interrupts(enum state state, u8 byte)
{
	if (state == OSC || state == STRING)
		return byte == AUXLCD_ESC || byte == '\n' || byte == '\f';

	return byte < ' ' || byte >= DEL;
}

/**
 * auxlcd_parse() - take one byte
 * @parser: the state, which may be carried from one write to the next
 * @byte: the byte
 * @action: receives what to do
 *
 * Return: true if @byte completed an action.
 */
bool auxlcd_parse(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action)
{
	if (interrupts(parser->state, byte))
		parser->state = GROUND;

	switch (parser->state) {
	case ESCAPE:
		return parse_escape(parser, byte, action);
	case CSI:
		return parse_csi(parser, byte, action);
	case LCD:
		return parse_lcd(parser, byte, action);
	case OSC:
	case STRING:
		return parse_string(parser, byte);
	case PALETTE:
		return collect(parser, byte, PALETTE_DIGITS);
	default:
		return parse_ground(parser, byte, action);
	}
}
