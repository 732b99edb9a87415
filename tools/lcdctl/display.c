// SPDX-License-Identifier: GPL-2.0-only
/*
 * Putting the byte stream together. One screen goes out in one write, which the
 * driver does not mix with anyone else's.
 */

#include <limits.h>

#include "display.h"
#include "text/utf8.h"

/* Apply --size and --rom, where they were given. */
void display_describe(struct display *display, const struct args *args)
{
	const char *size = args->option[OPT_SIZE], *rom = args->option[OPT_ROM];

	if (size) {
		char columns[VALUE_SIZE];
		const char *rows = split(size, 'x', columns, sizeof(columns));

		if (!rows)
			misuse("--size must be COLUMNSxROWS, such as 20x4, not '%s'", size);
		display->columns = parse_number("the number of columns", columns, 1,
						AUXLCD_MAX_COLUMNS);
		display->rows = parse_number("the number of rows", rows, 1, AUXLCD_MAX_ROWS);
	}

	if (rom)
		display->rom = parse_choice("--rom", rom, auxlcd_charset_names, AUXLCD_CHARSETS);
	display->rom_cure = "Name the display's ROM, such as with --rom a00.";
}

bool display_get_number(struct display *display, const char *name, unsigned int *number)
{
	char value[VALUE_SIZE];

	if (!display->ops->get(display, name, value))
		return false;
	*number = parse_number(name, value, 0, UINT_MAX);

	return true;
}

static void write_stream(struct display *display)
{
	display->ops->write(display, display->stream, display->length);
	display->length = 0;
}

void display_put(struct display *display, const void *bytes, size_t count)
{
	const u8 *next = bytes;

	while (count--) {
		if (display->length == sizeof(display->stream))
			write_stream(display);
		display->stream[display->length++] = *next++;
	}
}

void display_puts(struct display *display, const char *text)
{
	display_put(display, text, strlen(text));
}

/* @ucs is a glyph's slot, or a character that takes one cell: ASCII, if no ROM is named. */
void display_put_cell(struct display *display, u32 ucs)
{
	u8 bytes[AUXLCD_UTF8_MAX];

	display_put(display, bytes, auxlcd_utf8_encode(ucs, bytes));
}

/*
 * Clear the screen. With the auxlcd driver, also turn off shift-on-write and right-to-left
 * text; mainline's driver lacks the codes for that.
 */
void display_clear(struct display *display)
{
	display_puts(display, display->is_shared ? LCD "s" LCD ">\f" : "\f");
}

void display_goto(struct display *display, unsigned int x, unsigned int y)
{
	char escape[32];

	display_puts(display, format(escape, sizeof(escape), LCD "x%uy%u;", x, y));
}

void display_define(struct display *display, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS])
{
	char part[16];
	unsigned int i;

	display_puts(display, format(part, sizeof(part), LCD "G%u", slot));
	for (i = 0; i < AUXLCD_GLYPH_ROWS; i++)
		display_puts(display, format(part, sizeof(part), "%02x", rows[i]));
	display_puts(display, ";");
}

void display_flush(struct display *display)
{
	write_stream(display);
	display->ops->sync(display);
}
