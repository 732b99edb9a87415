// SPDX-License-Identifier: GPL-2.0-only
/* The flicker watch: every change of a visible cell, however brief. */

#include "internal.h"

static void note_period(const struct lcdsim_watch *w, __u64 now, struct lcdsim_flicker *f)
{
	if (w->function_differs && now - w->differs_since > f->function_longest_ns)
		f->function_longest_ns = now - w->differs_since;
}

static void look_at_function(struct lcdsim_panel *p)
{
	struct lcdsim_watch *w = &p->watch;
	bool differs = false;
	unsigned int chip;

	for (chip = 0; chip < lcdsim_chips(&p->config); chip++)
		differs |= p->chip[chip].regs.function != w->function[chip];
	note_period(w, p->now, &w->flicker);
	if (differs && !w->function_differs) {
		w->flicker.function_periods++;
		w->differs_since = p->now;
	}
	w->function_differs = differs;
}

static void look_at_cell(struct lcdsim_panel *p, __u8 row, __u8 column)
{
	struct lcdsim_flicker *f = &p->watch.flicker;
	struct lcdsim_cell *shown = &p->watch.shown[row][column];
	struct lcdsim_cell cell;

	lcdsim_draw_cell(p, p->watch.function, row, column, &cell);
	if (cell.code == shown->code && !memcmp(cell.glyph, shown->glyph, cell.glyph_rows))
		return;
	*shown = cell;
	f->count[row][column]++;
	if (f->changes < LCDSIM_LOG_SIZE) {
		struct lcdsim_change *change = &f->log[f->changes];

		change->ns = p->now;
		change->row = row;
		change->column = column;
		change->cell = cell;
	}
	f->changes++;
}

void lcdsim_watch_look(struct lcdsim_panel *p)
{
	__u8 row, column;

	if (!p->watch.armed)
		return;
	look_at_function(p);
	for (row = 0; row < p->config.layout->rows; row++)
		for (column = 0; column < p->config.layout->columns; column++)
			look_at_cell(p, row, column);
}

void lcdsim_watch_arm(struct lcdsim_panel *p)
{
	struct lcdsim_watch *w = &p->watch;
	unsigned int chip;

	for (chip = 0; chip < LCDSIM_MAX_CHIPS; chip++)
		w->function[chip] = p->chip[chip].regs.function;
	w->armed = true;
	lcdsim_watch_look(p);
	memset(&w->flicker, 0, sizeof(w->flicker));
}

void lcdsim_watch_stop(struct lcdsim_panel *p)
{
	note_period(&p->watch, p->now, &p->watch.flicker);
	p->watch.function_differs = false;
	p->watch.armed = false;
}

/* A period that has not ended counts with its length so far. */
void lcdsim_watch_report(const struct lcdsim_panel *p, __u64 now, struct lcdsim_flicker *f)
{
	*f = p->watch.flicker;
	note_period(&p->watch, now, f);
}
