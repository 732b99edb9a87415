// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl glyph
 */

#include "commands.h"
#include "text.h"

#define DARK		"#*@X"
#define LIGHT		"._ "
#define LINE_ENDS	"\r\n"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define MAX_ROW		GENMASK(CELL_DOTS - 1, 0)

struct glyph {
	u8 rows[AUXLCD_GLYPH_ROWS];
	unsigned int count;
};

static void add_row(struct glyph *glyph, unsigned int dots)
{
	if (glyph->count == AUXLCD_GLYPH_ROWS)
		misuse("a glyph has at most %u rows", AUXLCD_GLYPH_ROWS);
	if (dots > MAX_ROW)
		misuse("row %u of the glyph is %02x, but %u dots go only up to %02lx",
		       glyph->count + 1, dots, CELL_DOTS, MAX_ROW);
	glyph->rows[glyph->count++] = dots;
}

/* An empty line is a blank row, since editors trim spaces. */
static void parse_art(struct glyph *glyph, const char *text)
{
	while (text[strspn(text, LINE_ENDS)]) {
		size_t i, length = strcspn(text, LINE_ENDS);
		unsigned int dots = 0;

		for (i = 0; i < length; i++) {
			if (i >= CELL_DOTS && text[i] != ' ')
				misuse("row %u of the glyph is wider than %u dots",
				       glyph->count + 1, CELL_DOTS);
			if (strchr(DARK, text[i]))
				dots |= BIT(CELL_DOTS - 1) >> i;
		}
		add_row(glyph, dots);

		text += length;
		text += *text == '\r';
		text += *text == '\n';
	}
}

static void parse_hex(struct glyph *glyph, const char *text)
{
	while (*(text += strspn(text, " \t," LINE_ENDS))) {
		int high, low;

		if (!strncasecmp(text, "0x", 2))
			text += 2;
		high = hex_to_bin(text[0]);
		low = high < 0 ? -1 : hex_to_bin(text[1]);
		if (low < 0)
			misuse("row %u of the glyph is neither hex nor a picture\n"
			       "Give two hex digits a row, or draw each row with # and . as in .###.",
			       glyph->count + 1);
		add_row(glyph, high << 4 | low);
		text += 2;
	}
}

static struct glyph read_glyph(const struct args *args)
{
	struct bytes input = read_input(args->words + 1, args->count - 1, '\n');
	struct glyph glyph = { };
	const char *text;

	if (!decode_input(&input, NULL))
		exit(EXIT_FAILURE);
	text = input.data;
	if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		text += strlen(BYTE_ORDER_MARK);

	if (text[strspn(text, DARK LIGHT LINE_ENDS)])
		parse_hex(&glyph, text);
	else
		parse_art(&glyph, text);
	free(input.data);

	if (!glyph.count)
		misuse("the glyph has no rows\nGive them after the slot, or on standard input.");

	return glyph;
}

void run_glyph(const struct args *args)
{
	unsigned int slot = parse_number("the slot", args->words[0], 0, AUXLCD_SLOTS - 1);
	struct display *display = select_display(args);
	struct field field = select_field(display, args);
	char escape[16];

	if (args->option[OPT_RELEASE]) {
		refuse_options(args, OPT(AT) | OPT(GPIO) | OPT(I2C), "cannot go with --release");
		if (args->count > 1)
			misuse("--release takes a slot, and no rows");
		display_puts(display, format(escape, sizeof(escape), LCD "g%u;", slot));
	} else {
		struct glyph glyph = read_glyph(args);

		display_define(display, slot, glyph.rows);
	}

	if (args->option[OPT_AT]) {
		display_goto(display, field.x, field.y);
		display_put_cell(display, slot);
	}
	display_flush(display);
}
