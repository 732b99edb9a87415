// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl marquee
 *
 * The controller's own shift would move every row, so the field is rewritten.
 */

#include <limits.h>
#include <unistd.h>

#include "bus/bus.h"
#include "commands.h"
#include "text.h"

#define STEP_SECONDS	0.3	/* liquid crystal smears if it is much faster */
#define REST_NS		NSEC_PER_SEC	/* time to read the start of the text */
#define GAP		3

/**
 * struct marquee - a text that goes round in a field
 * @display: where
 * @field: likewise
 * @interval_ns: the pause between steps
 * @rounds: how many times each text goes round; 0 for no limit
 * @follows: --follow: each line of input replaces the text, and a text that fits
 *	stands still
 * @cells: the text
 * @start: the cell of it that is first in the field
 * @moving: there are steps to come
 * @rounds_left: how many rounds are still to come, this one included; 0 for no limit
 * @due_ns: when the next step is due
 */
struct marquee {
	struct display *display;
	struct field field;
	u64 interval_ns;
	unsigned int rounds;
	bool follows;
	struct cells cells;
	size_t start;
	bool moving;
	unsigned int rounds_left;
	u64 due_ns;
};

static size_t period(const struct marquee *marquee)
{
	return max_t(size_t, marquee->cells.count + GAP, marquee->field.width);
}

static void draw(const struct marquee *marquee)
{
	unsigned int x;

	display_goto(marquee->display, marquee->field.x, marquee->field.y);
	for (x = 0; x < marquee->field.width; x++) {
		size_t at = (marquee->start + x) % period(marquee);
		u32 ucs = at < marquee->cells.count ? marquee->cells.cell[at].ucs : ' ';

		display_put_cell(marquee->display, ucs == '\n' ? ' ' : ucs);
	}
	display_flush(marquee->display);
}

static void move_to(struct marquee *marquee, size_t start)
{
	u64 pause_ns = start ? marquee->interval_ns : max_t(u64, marquee->interval_ns, REST_NS);

	marquee->start = start;
	draw(marquee);
	marquee->due_ns = auxlcd_now() + pause_ns;
}

static void step(struct marquee *marquee)
{
	move_to(marquee, marquee->start + 1 < period(marquee) ? marquee->start + 1 : 0);
	if (!marquee->start && marquee->rounds_left && !--marquee->rounds_left)
		marquee->moving = false;
}

/*
 * Show a new text. Music players send the same title again and again, so a text that has
 * not changed keeps its position. It is still drawn, in case another program has erased it.
 */
static void set_text(struct marquee *marquee, struct cells cells)
{
	struct cells *old = &marquee->cells;
	bool same = old->cell && old->count == cells.count &&
		    !memcmp(old->cell, cells.cell, cells.count * sizeof(*cells.cell));

	free(old->cell);
	*old = cells;
	if (same) {
		draw(marquee);
		return;
	}

	marquee->moving = !marquee->follows || cells.count > marquee->field.width;
	marquee->rounds_left = marquee->rounds;
	move_to(marquee, 0);
}

static void take_line(struct marquee *marquee, struct bytes line, const char *encoding, bool ended)
{
	struct cells cells;

	/* One damaged title must not end the program, nor leave the one before showing. */
	if (!decode_input(&line, encoding))
		line.length = 0;
	cells = make_cells(marquee->display, &line);
	free(line.data);

	/*
	 * @ended is false for what follows the last newline when the input ends. If that
	 * has no text, as when it is only an escape that resets the colour, keep the text
	 * that is showing.
	 */
	if (ended || cells.count)
		set_text(marquee, cells);
	else
		free(cells.cell);
}

static void take_input(struct marquee *marquee, struct follower *input, const char *encoding)
{
	struct bytes line;

	if (read_newest_line(input, &line))
		take_line(marquee, line, encoding, input->open);

	/* The last text finishes its round, so that all of it is seen. */
	if (!input->open && !marquee->rounds)
		marquee->rounds_left = 1;
}

static int ms_to_step(const struct marquee *marquee)
{
	u64 now = auxlcd_now();

	if (!marquee->moving)
		return FOR_EVER;

	return marquee->due_ns > now ? (int)DIV_ROUND_UP(marquee->due_ns - now, NSEC_PER_MSEC) : 0;
}

void run_marquee(const struct args *args)
{
	const char *count = args->option[OPT_COUNT], *encoding = args->option[OPT_ENCODING];
	struct marquee marquee = { .follows = args->option[OPT_FOLLOW] };
	struct follower input = { };

	marquee.rounds = count ? parse_number("--count", count, 1, INT_MAX) : 0;
	marquee.interval_ns = (u64)(interval_option(args, STEP_SECONDS) * NSEC_PER_SEC);
	marquee.display = select_display(args);
	marquee.field = select_field(marquee.display, args);

	if (marquee.follows)
		follow_input(&input, encoding);
	if (args->count || !marquee.follows)
		set_text(&marquee, read_cells(marquee.display, args));

	while (marquee.moving || input.open) {
		enum wake wake = wait_for(input.open ? STDIN_FILENO : -1, ms_to_step(&marquee));

		if (wake == WAKE_SIGNAL)
			break;
		if (wake == WAKE_INPUT)
			take_input(&marquee, &input, encoding);
		if (!ms_to_step(&marquee))
			step(&marquee);
	}

	free(input.unread.data);
	free(marquee.cells.cell);
}
