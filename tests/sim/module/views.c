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

static void put(struct seq_file *m, const char *prefix, const char *key, s64 value)
{
	seq_printf(m, "%s%s=%lld\n", prefix, key, value);
}

static int line_count(const struct lcdsim_regs *r)
{
	if (r->function & LCDSIM_FN_FOUR_LINES)
		return 4;
	return r->function & LCDSIM_FN_TWO_LINES ? 2 : 1;
}

static void print_chip(struct seq_file *m, const char *prefix, const struct lcdsim_regs *r)
{
	static const char *const rams[] = { "ddram", "cgram", "icon" };

	put(m, prefix, "bits", r->eight_bit ? 8 : 4);
	put(m, prefix, "pending", r->pending);
	put(m, prefix, "lines", line_count(r));
	put(m, prefix, "tall_font", !!(r->function & LCDSIM_FN_TALL_FONT));
	put(m, prefix, "double_height", !!(r->function & LCDSIM_FN_DOUBLE_HEIGHT));
	put(m, prefix, "extended", !!(r->function & LCDSIM_FN_EXTENDED));
	put(m, prefix, "reverse", !!(r->function & LCDSIM_FN_REVERSE));
	put(m, prefix, "font_table", r->function & LCDSIM_FN_FONT_TABLE);
	put(m, prefix, "function", r->function);
	seq_printf(m, "%sram=%s\n", prefix, rams[r->ram]);
	put(m, prefix, "address", r->address);
	put(m, prefix, "increment", r->increment);
	put(m, prefix, "shift_on_write", r->shift_on_write);
	put(m, prefix, "display", r->display);
	put(m, prefix, "cursor", r->cursor);
	put(m, prefix, "blink", r->blink);
	put(m, prefix, "shift", r->shift);
	put(m, prefix, "asleep", r->asleep);
	put(m, prefix, "graphics", r->graphics);
	put(m, prefix, "scroll", r->scroll);
}

static void print_analogue(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	const struct lcdsim_regs *r = s->chip;

	put(m, "", "contrast", r->contrast);
	put(m, "", "booster", r->booster);
	put(m, "", "follower", r->follower);
	put(m, "", "gain", r->gain);
	put(m, "", "bias", r->bias);
	put(m, "", "frame_rate", r->frame_rate);
	put(m, "", "v0_mv", s->v0_mv);
	put(m, "", "icons_on", r->icons_on);
	seq_printf(m, "icons=%16phN\n", r->icons);
}

static void print_counters(struct seq_file *m, const struct lcdsim_counters *c)
{
	put(m, "", "instructions", c->instructions);
	put(m, "", "data_writes", c->data_writes);
	put(m, "", "reads", c->reads);
	put(m, "", "strobes", c->strobes);
	put(m, "", "clears", c->clears);
	put(m, "", "homes", c->homes);
	put(m, "", "display_offs", c->display_offs);
	put(m, "", "rw_rises", c->rw_rises);
	put(m, "", "first_latch_ns", c->first_latch_ns);
	put(m, "", "last_latch_ns", c->last_latch_ns);
}

static void print_state(struct seq_file *m, const struct lcdsim_snapshot *s)
{
	int rule;

	put(m, "", "columns", s->columns);
	put(m, "", "rows", s->rows);
	put(m, "", "powered", s->powered);
	put(m, "", "backlight", s->backlight);
	put(m, "", "cursors", s->cursors);
	put(m, "", "cursor_row", s->cursor_row);
	put(m, "", "cursor_column", s->cursor_column);
	put(m, "", "strobe_fault_in", s->strobe_fault_in);
	print_chip(m, "", &s->chip[0]);
	if (s->chips > 1)
		print_chip(m, "chip1_", &s->chip[1]);
	print_analogue(m, s);
	print_counters(m, &s->counters);
	put(m, "", "changes", s->flicker.changes);
	put(m, "", "function_periods", s->flicker.function_periods);
	put(m, "", "function_longest_ns", s->flicker.function_longest_ns);
	put(m, "", "violations", s->violations.total);
	for (rule = 0; rule < LCDSIM_RULES; rule++)
		put(m, "broke_", lcdsim_rule_names[rule], s->violations.count[rule]);
	seq_printf(m, "first_violation=%s\n", s->violations.first);
}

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
VIEW(state);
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
