// SPDX-License-Identifier: GPL-2.0-only
/*
 * The framed glass, with a line of state below it. A cell whose dots are no
 * known character shows a number, and its dots are drawn under that number to
 * the right of the frame.
 */
#include <string.h>
#include <wchar.h>

#include "letter.h"
#include "picture.h"

#define DOT_COLUMNS	5
#define DOT_ROWS	8
#define MAX_GLYPHS	8
#define FIRST_NUMBER	0x2460	/* a circled 1 */

#define LIT		"\033[0;38;5;16;48;5;148m"
#define UNLIT		"\033[0;38;5;245;48;5;236m"
#define UNDERLINE	"\033[4m"
#define BLINK		"\033[5;7m"
#define PLAIN		"\033[0m"

struct legend {
	int count;
	const __u8 *dots[MAX_GLYPHS];
};

static int number_of(struct legend *legend, const __u8 *dots)
{
	for (int i = 0; i < legend->count; i++) {
		if (!memcmp(legend->dots[i], dots, DOT_ROWS))
			return i;
	}
	if (legend->count < MAX_GLYPHS)
		legend->dots[legend->count++] = dots;
	return legend->count - 1;
}

static void fill_legend(struct legend *legend, const struct lcdsim_snapshot *glass)
{
	for (int row = 0; row < glass->rows; row++) {
		for (int column = 0; column < glass->columns; column++) {
			if (!letter_in(&glass->cell[row][column]))
				number_of(legend, glass->cell[row][column].glyph);
		}
	}
}

static const char *glass_colour(const struct lcdsim_snapshot *glass)
{
	return glass->backlight ? LIT : UNLIT;
}

static void draw_edge(FILE *out, int columns, const char *left, const char *right)
{
	fputs(left, out);
	for (int column = 0; column < columns; column++)
		fputs("─", out);
	fputs(right, out);
}

static void draw_row(FILE *out, const struct lcdsim_snapshot *glass, struct legend *legend,
		     int row, bool colour)
{
	int excess = 0;

	fprintf(out, "│%s", colour ? glass_colour(glass) : "");
	for (int column = 0; column < glass->columns; column++) {
		const struct lcdsim_cell *cell = &glass->cell[row][column];
		bool cursor = colour && glass->cursors && row == glass->cursor_row &&
			      column == glass->cursor_column;
		wchar_t letter = (wchar_t)letter_in(cell);

		if (!letter)
			letter = (wchar_t)(FIRST_NUMBER + number_of(legend, cell->glyph));
		/* The ROM's kanji take two columns of a terminal; spaces make up for them. */
		if (letter == ' ' && excess && !cursor) {
			excess--;
			continue;
		}
		excess += wcwidth(letter) == 2;

		if (cursor)
			fprintf(out, "%s%s%lc%s", glass->chip[0].cursor ? UNDERLINE : "",
				glass->chip[0].blink ? BLINK : "", (wint_t)letter,
				glass_colour(glass));
		else
			fprintf(out, "%lc", (wint_t)letter);
	}
	fprintf(out, "%s│", colour ? PLAIN : "");
}

/* Two rows of dots to a line, below a line of numbers */
static void draw_legend(FILE *out, const struct legend *legend, int line, const char *colour)
{
	static const char *const halves[2][2] = { { " ", "▄" }, { "▀", "█" } };
	int top = 2 * (line - 1);

	for (int i = 0; i < legend->count && top < DOT_ROWS; i++) {
		const __u8 *dots = legend->dots[i];

		if (!line) {
			fprintf(out, "    %lc  ", (wint_t)(FIRST_NUMBER + i));
			continue;
		}
		fprintf(out, "  %s", colour ? colour : "");
		for (int bit = DOT_COLUMNS - 1; bit >= 0; bit--)
			fputs(halves[dots[top] >> bit & 1][dots[top + 1] >> bit & 1], out);
		fputs(colour ? PLAIN : "", out);
	}
}

static void draw_state(FILE *out, const struct lcdsim_snapshot *glass)
{
	const struct lcdsim_regs *chip = &glass->chip[0];

	fprintf(out, "simulated; %sbacklight %s, ", chip->display ? "" : "display off, ",
		glass->backlight ? "on" : "off");
	if (glass->cursors)
		fprintf(out, "%scursor at column %d, row %d", chip->blink ? "blinking " : "",
			glass->cursor_column, glass->cursor_row);
	else
		fputs("no cursor", out);
}

int picture_height(const struct lcdsim_snapshot *glass)
{
	int frame = glass->rows + 2;
	int legend = 1 + DOT_ROWS / 2;

	return (frame > legend ? frame : legend) + 1;
}

void picture_line(FILE *out, const struct lcdsim_snapshot *glass, int line, bool colour)
{
	struct legend legend = { 0 };

	if (line == picture_height(glass) - 1) {
		draw_state(out, glass);
		return;
	}

	fill_legend(&legend, glass);
	if (!line)
		draw_edge(out, glass->columns, "┌", "┐");
	else if (line <= glass->rows)
		draw_row(out, glass, &legend, line - 1, colour);
	else if (line == glass->rows + 1)
		draw_edge(out, glass->columns, "└", "┘");
	else if (legend.count)
		fprintf(out, "%*s", glass->columns + 2, "");
	draw_legend(out, &legend, line, colour ? glass_colour(glass) : NULL);
}
