// SPDX-License-Identifier: GPL-2.0-only
/* A panel as text, for shell scripts. */

#include <linux/slab.h>

#include "module.h"

static int show_snapshot(struct seq_file *m,
			 void (*print)(struct seq_file *m, const struct lcdsim_snapshot *s))
{
	struct lcdsim_snapshot *s = lcdsim_slot_snapshot(m->private);

	if (IS_ERR(s))
		return PTR_ERR(s);
	print(m, s);
	kfree(s);
	return 0;
}

/* Define NAME_fops for a file that shows what print_NAME() makes of a snapshot. */
#define VIEW(name)						\
static int name##_show(struct seq_file *m, void *unused)	\
{								\
	return show_snapshot(m, print_##name);			\
}								\
DEFINE_SHOW_ATTRIBUTE(name)

static void print_text(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int row, column;

	for (row = 0; row < s->rows; row++) {
		for (column = 0; column < s->columns; column++) {
			u8 code = s->cell[row][column].code;

			seq_putc(m, code >= 0x20 && code <= 0x7e ? code : '?');
		}
		seq_putc(m, '\n');
	}
}

static char after(const struct lcdsim_snapshot *s, int column)
{
	return column == s->columns - 1 ? '\n' : ' ';
}

static void print_hex(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int row, column;

	for (row = 0; row < s->rows; row++)
		for (column = 0; column < s->columns; column++)
			seq_printf(m, "%02x%c", s->cell[row][column].code, after(s, column));
}

static void print_flicker(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int row, column;

	for (row = 0; row < s->rows; row++)
		for (column = 0; column < s->columns; column++)
			seq_printf(m, "%u%c", s->flicker.count[row][column], after(s, column));
}

static void print_cell(struct seq_file *m, int row, int column, const struct lcdsim_cell *cell)
{
	seq_printf(m, "%d %d %02x", row, column, cell->code);
	if (cell->glyph_rows)
		seq_printf(m, " %*phN", cell->glyph_rows, cell->glyph);
	seq_putc(m, '\n');
}

static void print_glyphs(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int row, column;

	for (row = 0; row < s->rows; row++)
		for (column = 0; column < s->columns; column++)
			if (s->cell[row][column].glyph_rows)
				print_cell(m, row, column, &s->cell[row][column]);
}

static void print_changes(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	u32 i;

	for (i = 0; i < s->flicker.changes && i < LCDSIM_LOG_SIZE; i++) {
		const struct lcdsim_change *change = &s->flicker.log[i];

		seq_printf(m, "%llu ", change->ns);
		print_cell(m, change->row, change->column, &change->cell);
	}
}

static void print_ddram(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int chip, at;

	for (chip = 0; chip < s->chips; chip++)
		for (at = 0; at < sizeof(s->chip->ddram); at += 16)
			seq_printf(m, "%16ph\n", &s->chip[chip].ddram[at]);
}

static void print_cgram(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int chip, at;

	for (chip = 0; chip < s->chips; chip++)
		for (at = 0; at < sizeof(s->chip->cgram); at += 8)
			seq_printf(m, "%8ph\n", &s->chip[chip].cgram[at]);
}

static int state_show(struct seq_file *m, void *unused)
{
	return show_snapshot(m, lcdsim_print_state);
}
DEFINE_SHOW_ATTRIBUTE(state);

static int trace_show(struct seq_file *m, void *unused)
{
	struct lcdsim_panel **slot = m->private;
	const struct lcdsim_panel *p;
	u32 back;

	spin_lock_irq(&lcdsim_lock);
	p = *slot;
	for (back = p ? min_t(u32, p->traced, LCDSIM_TRACE_SIZE) : 0; back; back--) {
		const struct lcdsim_trace *t = &p->trace[(p->traced - back) % LCDSIM_TRACE_SIZE];

		seq_printf(m, "%llu %u %c %02x\n", t->ns, t->chip, t->rs ? 'd' : 'i', t->byte);
	}
	spin_unlock_irq(&lcdsim_lock);
	return p ? 0 : -ENODEV;
}
DEFINE_SHOW_ATTRIBUTE(trace);

VIEW(text);
VIEW(hex);
VIEW(glyphs);
VIEW(ddram);
VIEW(cgram);
VIEW(flicker);
VIEW(changes);

void lcdsim_views_create_files(struct dentry *dir, struct lcdsim_panel **slot)
{
	debugfs_create_file("text", 0444, dir, slot, &text_fops);
	debugfs_create_file("hex", 0444, dir, slot, &hex_fops);
	debugfs_create_file("glyphs", 0444, dir, slot, &glyphs_fops);
	debugfs_create_file("ddram", 0444, dir, slot, &ddram_fops);
	debugfs_create_file("cgram", 0444, dir, slot, &cgram_fops);
	debugfs_create_file("state", 0444, dir, slot, &state_fops);
	debugfs_create_file("flicker", 0444, dir, slot, &flicker_fops);
	debugfs_create_file("changes", 0444, dir, slot, &changes_fops);
	debugfs_create_file("trace", 0444, dir, slot, &trace_fops);
}
