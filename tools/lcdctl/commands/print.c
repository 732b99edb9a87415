// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl print and lcdctl clear
 *
 * Except with --verbatim, each row is reached by a goto and cut to its field here, so
 * the result is the same whatever the driver's overflow is set to.
 */

#include "commands.h"
#include "text.h"

/* How many halves of the spare room go before the text */
enum alignment { LEFT, CENTER, RIGHT };

static const char *const alignments[] = { "left", "center", "right" };

static enum alignment parse_alignment(const char *text)
{
	if (!text)
		return LEFT;
	if (!strcmp(text, "centre"))
		return CENTER;

	return parse_choice("--align", text, alignments, ARRAY_SIZE(alignments));
}

static void put_spaces(struct display *display, size_t count)
{
	while (count--)
		display_put_cell(display, ' ');
}

static void print_text(struct display *display, const struct args *args, struct field field)
{
	enum alignment alignment = parse_alignment(args->option[OPT_ALIGN]);
	bool fills = args->option[OPT_AT] && (args->option[OPT_ALIGN] || args->option[OPT_WIDTH]);
	struct cells cells = read_cells(display, args);
	size_t at = 0;

	while (at <= cells.count && field.y < display->rows) {
		struct cells row = args->option[OPT_WRAP] ? wrap_row(&cells, &at, field.width) :
							    cut_row(&cells, &at, field.width);
		size_t i, before = (field.width - row.count) * alignment / 2;

		display_goto(display, field.x, field.y++);
		put_spaces(display, before);
		for (i = 0; i < row.count; i++)
			display_put_cell(display, row.cell[i].ucs);
		if (fills)
			put_spaces(display, field.width - row.count - before);
	}

	free(cells.cell);
}

static void print_verbatim(struct display *display, const struct args *args, struct field field)
{
	struct bytes bytes;

	refuse_options(args, OPT(ALIGN) | OPT(WIDTH) | OPT(WRAP) | OPT(ENCODING),
		       "cannot go with --verbatim, which leaves the bytes as they are");

	bytes = read_input(args->words, args->count, ' ');
	if (args->option[OPT_AT])
		display_goto(display, field.x, field.y);
	display_put(display, bytes.data, bytes.length);
	free(bytes.data);
}

void run_print(const struct args *args)
{
	struct display *display = select_display(args);
	struct field field = select_field(display, args);

	if (!args->option[OPT_AT])
		display_clear(display);

	if (args->option[OPT_VERBATIM])
		print_verbatim(display, args, field);
	else
		print_text(display, args, field);
	display_flush(display);
}

void run_clear(const struct args *args)
{
	struct display *display = select_display(args);

	display_clear(display);
	display_flush(display);
}
