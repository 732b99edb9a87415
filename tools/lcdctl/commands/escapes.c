// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking escape sequences out of text that was meant for a terminal.
 */

#include "text.h"
#include "text/escape.h"

/*
 * The length of the control string at @text: OSC, DCS, SOS, PM or APC; or 0 if there is
 * none or it does not end. Other sequences are left to the driver's parser. That sees one
 * byte at a time and so gives up on a long string, whereas we can look ahead for the end.
 */
static size_t string_length(const char *text)
{
	size_t length;

	if (text[0] != AUXLCD_ESC || !text[1] || !strchr("]PX^_", text[1]))
		return 0;

	length = 2 + strcspn(text + 2, "\a\n" ESC);
	if (text[length] == '\a')
		return length + 1;

	return strncmp(text + length, ESC "\\", 2) ? 0 : length + 2;
}

/*
 * Feed @byte to the parser, and return whether to keep it as text. A control byte other than SI
 * or SO is kept if the parser gives an action for it. That action is always the byte's own,
 * since no escape sequence ends in a control byte.
 */
static bool is_text(struct auxlcd_parser *parser, u8 byte)
{
	struct auxlcd_action action;

	if (!auxlcd_parse(parser, byte, &action))
		return false;

	/* SI and SO select a terminal's charset; "tput sgr0" sends one. */
	if (byte < ' ')
		return byte != AUXLCD_SI && byte != AUXLCD_SO;

	return action.verb == AUXLCD_DO_TEXT;
}

/* @text is valid UTF-8, and stays so. */
void drop_escapes(struct bytes *text)
{
	struct auxlcd_parser parser = { };
	size_t at, string, length = 0;
	bool keep = false;

	for (at = 0; at < text->length; at += string ?: 1) {
		u8 byte = text->data[at];

		string = string_length(text->data + at);
		if (string) {
			parser = (struct auxlcd_parser) { };
			continue;
		}

		/* The further bytes of a character go where its first went. */
		if ((byte & 0xc0) != 0x80)
			keep = is_text(&parser, byte);
		if (keep)
			text->data[length++] = (char)byte;
	}

	text->data[length] = '\0';
	text->length = length;
}
