// SPDX-License-Identifier: GPL-2.0-only
/*
 * The client's screen as one write to /dev/lcd. It holds only what can be seen,
 * so screens that look the same give the same bytes.
 */

#include <stdarg.h>

#include "frame.h"
#include "text/utf8.h"

#define CODE		"\033[L"

static void __attribute((format(printf, 2, 3))) add(struct frame *frame, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	frame->length += vsnprintf(frame->bytes + frame->length, FRAME_SIZE - frame->length, format,
				   arguments);
	va_end(arguments);
}

/* A control character, such as ESC, is a blank: the client has counted a cell for it. */
static void add_cell(struct frame *frame, const struct orbital *module, int x, int y,
		     const struct encoding *encoding)
{
	u8 byte = module->cells[y][x], utf8[AUXLCD_UTF8_MAX];

	if (byte >= GLYPHS && byte < ' ') {
		add(frame, " ");
	} else if (!encoding || byte < GLYPHS) {
		add(frame, "%c", byte);
	} else {
		u32 ucs = encoding_read(encoding, module->cells[y], module->columns, x);

		add(frame, "%.*s", (int)auxlcd_utf8_encode(ucs, utf8), utf8);
	}
}

static bool is_shown(const struct orbital *module, int glyph)
{
	for (int y = 0; y < module->rows; y++)
		if (memchr(module->cells[y], glyph, module->columns))
			return true;

	return false;
}

static void add_glyph(struct frame *frame, const struct orbital *module, int glyph)
{
	add(frame, CODE "G%d", glyph);
	for (int row = 0; row < GLYPH_ROWS; row++)
		add(frame, "%02x", module->glyphs[glyph][row]);
	add(frame, ";");
}

/*
 * Each row starts with a cursor move and ends at the display's edge, so the driver's
 * settings write_mode and overflow make no difference. With no @encoding, the client's
 * bytes are sent as they are, as ROM codes.
 */
void frame_draw(struct frame *frame, const struct orbital *module, const struct encoding *encoding)
{
	frame->length = 0;

	/* Undo what another writer may have left: shift-on-write, right-to-left text, a shift. */
	add(frame, CODE "s" CODE ">" CODE "H");

	for (int glyph = 0; glyph < GLYPHS; glyph++)
		if (is_shown(module, glyph))
			add_glyph(frame, module, glyph);

	for (int y = 0; y < module->rows; y++) {
		add(frame, CODE "x0y%d;", y);
		for (int x = 0; x < module->columns; x++)
			add_cell(frame, module, x, y, encoding);
	}

	add(frame, CODE "%c" CODE "%c", module->underline ? 'C' : 'c', module->block ? 'B' : 'b');
	if (module->underline || module->block)
		add(frame, CODE "x%dy%d;", min(module->x, module->columns - 1),
		    min(module->y, module->rows - 1));
}

bool frame_equals(const struct frame *one, const struct frame *other)
{
	return one->length == other->length && !memcmp(one->bytes, other->bytes, one->length);
}
