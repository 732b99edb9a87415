// SPDX-License-Identifier: GPL-2.0-only
/*
 * Dividing text into cells, by the driver's rules. What comes out takes exactly
 * one cell a character, wherever it is cut. Its only control byte is the '\n'
 * between lines, which the caller must not send.
 */

#include "text.h"
#include "text/utf8.h"

#define DOS_END_OF_FILE		0x1a
#define DEL			0x7f
#define NEXT_LINE		0x85
#define EN_QUAD			0x2000
#define FIGURE_SPACE		0x2007
#define HAIR_SPACE		0x200a
#define LINE_SEPARATOR		0x2028
#define PARAGRAPH_SEPARATOR	0x2029
#define MATHEMATICAL_SPACE	0x205f
#define IDEOGRAPHIC_SPACE	0x3000

static bool ends_line(u32 ucs)
{
	return ucs == '\n' || ucs == '\r' || ucs == NEXT_LINE || ucs == LINE_SEPARATOR ||
	       ucs == PARAGRAPH_SEPARATOR;
}

static bool is_breaking_space(u32 ucs)
{
	return ucs == ' ' || ucs == '\t' || ucs == MATHEMATICAL_SPACE || ucs == IDEOGRAPHIC_SPACE ||
	       (ucs >= EN_QUAD && ucs <= HAIR_SPACE && ucs != FIGURE_SPACE);
}

static enum cell_kind first_cell_kind(u32 ucs, u32 first_part)
{
	if (is_breaking_space(ucs))
		return CELL_SPACE;

	/*
	 * Two kinds of cell belong with the character before them: a kana's combining sound
	 * mark, and the space that spelling puts between two numbers, so that 1⅕ does not
	 * read 11/5.
	 */
	return !auxlcd_width(ucs) || first_part == ' ' ? CELL_CONTINUATION : CELL_CHARACTER;
}

static u32 make_inert(u32 ucs)
{
	if (ucs == '\t')
		return ' ';
	if (ucs < ' ' || ucs == DEL)
		return '?';

	/*
	 * A flag emoji is a pair of code points, of which only the first gets a cell.
	 * Replace that one, or the driver would pair it with the first of the next flag.
	 */
	return auxlcd_joins(ucs, ucs) ? AUXLCD_REPLACEMENT : ucs;
}

static void add_character(struct cells *cells, enum auxlcd_charset rom, u32 *previous, u32 ucs)
{
	u32 parts[AUXLCD_MAX_SPELLING];
	unsigned int i, count = auxlcd_spell_next(rom, previous, ucs, parts);

	if (!count && cells->count) {
		u32 *letter = &cells->cell[cells->count - 1].ucs;

		*letter = auxlcd_compose(*letter, ucs) ?: *letter;
	}

	for (i = 0; i < count; i++)
		cells->cell[cells->count++] = (struct cell) {
			make_inert(parts[i]), i ? CELL_CONTINUATION : first_cell_kind(ucs, parts[0])
		};
}

static struct cells divide(const struct bytes *text, enum auxlcd_charset rom)
{
	/* No character takes more than two cells for each of its bytes. */
	struct cells cells = { allocate(2 * text->length, sizeof(struct cell)), 0 };
	struct auxlcd_utf8 utf8 = { };
	u32 previous = 0;
	size_t at;

	for (at = 0; at < text->length; at++) {
		u32 ucs = (u8)text->data[at];

		if (ucs >= 0x80 && !auxlcd_utf8_add(&utf8, ucs, &ucs))
			continue;

		if (ends_line(ucs)) {
			if (previous != '\r' || ucs != '\n')
				cells.cell[cells.count++].ucs = '\n';
			previous = ucs;
		} else if (ucs != DOS_END_OF_FILE || at < text->length - 1) {
			add_character(&cells, rom, &previous, ucs);
		}
	}

	if (cells.count && cells.cell[cells.count - 1].ucs == '\n')
		cells.count--;

	return cells;
}

/*
 * Find an ASCII substitute for @ucs. auxlcd_plain() gives the nearest character that one
 * ROM has, which need not be ASCII, so try each ROM in turn.
 */
static u32 nearest_ascii(u32 ucs)
{
	unsigned int rom;

	for (rom = AUXLCD_ROM_A00; rom < AUXLCD_CHARSETS; rom++) {
		/*
		 * Going to the ROM code and back turns a character that shares its code
		 * with an ASCII one into that one, as it turns a no-break space into a
		 * space.
		 */
		u32 plain = auxlcd_rom_decode(rom, auxlcd_rom_encode(rom, auxlcd_plain(rom, ucs)));

		if (plain < DEL && plain != '?')
			return plain;
	}

	return '?';
}

/* With no ROM named, a byte above ASCII could show anything. */
static void keep_to_ascii(struct cells *cells, const struct display *display)
{
	static bool warned;
	bool changed = false;
	size_t i;

	for (i = 0; i < cells->count; i++) {
		if (cells->cell[i].ucs > DEL) {
			cells->cell[i].ucs = nearest_ascii(cells->cell[i].ucs);
			changed = true;
		}
	}

	if (changed && !warned)
		warnx("the display's charset is raw, so the text is shown in plain ASCII\n%s",
		      display->rom_cure);
	warned |= changed;
}

/* @text has been decoded. Its last line end is left out. */
struct cells make_cells(const struct display *display, const struct bytes *text)
{
	bool raw = display->rom == AUXLCD_RAW;
	struct cells cells;

	/*
	 * With no ROM named, divide the text as for ROM A02. That ROM has no kana, so a
	 * voiced kana is not split into two cells, and becomes one question mark.
	 */
	cells = divide(text, raw ? AUXLCD_ROM_A02 : display->rom);
	if (raw)
		keep_to_ascii(&cells, display);

	return cells;
}

/* The command's operands, or else standard input. */
struct cells read_cells(const struct display *display, const struct args *args)
{
	struct bytes text = read_input(args->words, args->count, ' ');
	struct cells cells;

	if (!decode_input(&text, args->option[OPT_ENCODING]))
		exit(EXIT_FAILURE);
	cells = make_cells(display, &text);
	free(text.data);

	return cells;
}
