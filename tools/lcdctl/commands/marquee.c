// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl marquee
 *
 * The controller's own shift would move every row, so the field is rewritten.
 */

#include <limits.h>

#include "commands.h"
#include "text.h"

#define STEP_SECONDS	0.3	/* liquid crystal smears if it is much faster */
#define GAP		3

static void draw(struct display *display, struct field field, const struct cells *cells,
		 size_t period, size_t start)
{
	unsigned int x;

	display_goto(display, field.x, field.y);
	for (x = 0; x < field.width; x++) {
		size_t at = (start + x) % period;
		u32 ucs = at < cells->count ? cells->ucs[at] : ' ';

		display_put_cell(display, ucs == '\n' ? ' ' : ucs);
	}
	display_flush(display);
}

void run_marquee(const struct args *args)
{
	const char *count = args->option[OPT_COUNT];
	unsigned int rounds = count ? parse_number("--count", count, 1, INT_MAX) : 0;
	double interval = interval_option(args, STEP_SECONDS);
	struct display *display = select_display(args);
	struct field field = select_field(display, args);
	struct cells cells = read_cells(display, args);
	size_t period = max_t(size_t, cells.count + GAP, field.width), start = 0;

	draw(display, field, &cells, period, start);
	while (rest(interval)) {
		start = (start + 1) % period;
		draw(display, field, &cells, period, start);
		if (!start && count && !--rounds)
			break;
	}

	free(cells.ucs);
}
