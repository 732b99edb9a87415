// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl show
 */

#include "commands.h"
#include "text/render.h"

#define SUBSCRIPT_ZERO	0x2080
#define FIRST_WIDE	0x3000	/* from here on, a terminal may give a character two columns */

static void print_edge(unsigned int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

static u32 printable(enum auxlcd_charset rom, u32 ucs)
{
	int code;

	if (ucs < 2 * AUXLCD_SLOTS)
		return SUBSCRIPT_ZERO + ucs % AUXLCD_SLOTS;
	if (rom == AUXLCD_RAW)
		return ucs >= ' ' && ucs <= '~' ? ucs : AUXLCD_REPLACEMENT;

	/* Going to the ROM code and back turns a kana into its half-width form, one column wide. */
	code = ucs < FIRST_WIDE ? -ENOENT : auxlcd_rom_encode(rom, ucs);

	return code < 0 ? ucs : auxlcd_rom_decode(rom, code);
}

void run_show(const struct args *args)
{
	struct display *display = select_display(args);
	u8 text[AUXLCD_TEXT_SIZE], bytes[AUXLCD_UTF8_MAX];
	struct auxlcd_utf8 utf8 = { };
	unsigned int x = 0;
	size_t at, length;

	if (!display->ops->read)
		fail("only the driver remembers the screen\nshow cannot go with --gpio or --i2c.");
	length = display->ops->read(display, text, sizeof(text));

	/*
	 * Count the cells of each row, and do not split at newlines. Codes 8 to 15 also
	 * show glyphs 0 to 7, so a cell may hold byte 10.
	 */
	print_edge(display->columns);
	for (at = 0; at < length; at++) {
		u32 ucs = text[at];

		if (display->rom != AUXLCD_RAW && ucs >= 0x80 && !auxlcd_utf8_add(&utf8, ucs, &ucs))
			continue;

		if (!x)
			putchar('|');
		if (x++ < display->columns) {
			printf("%.*s", (int)auxlcd_utf8_encode(printable(display->rom, ucs), bytes),
			       (const char *)bytes);
		} else {
			puts("|");
			x = 0;
		}
	}
	print_edge(display->columns);

	if (display->ops->report(display))
		exit(EXIT_FAILURE);
}
