// SPDX-License-Identifier: GPL-2.0-only
/* The panels: their making, control and removal through debugfs. */

#include <linux/ktime.h>
#include <linux/slab.h>

#include "module.h"

struct lcdsim_panel *lcdsim_slots[LCDSIM_SLOTS];

static void fill_slot(struct lcdsim_panel **slot, struct lcdsim_panel *p)
{
	spin_lock_irq(&lcdsim_lock);
	if (p)
		lcdsim_gpio_connect(p);
	swap(*slot, p);
	spin_unlock_irq(&lcdsim_lock);
	kfree(p);
}

void lcdsim_slots_empty(void)
{
	int i;

	for (i = 0; i < LCDSIM_SLOTS; i++)
		fill_slot(&lcdsim_slots[i], NULL);
}

/* The caller frees the result. */
struct lcdsim_snapshot *lcdsim_slot_snapshot(struct lcdsim_panel **slot)
{
	struct lcdsim_snapshot *s = kmalloc(sizeof(*s), GFP_KERNEL);
	bool filled;

	if (!s)
		return ERR_PTR(-ENOMEM);
	spin_lock_irq(&lcdsim_lock);
	filled = *slot;
	if (filled)
		lcdsim_snapshot(*slot, ktime_get_ns(), s);
	spin_unlock_irq(&lcdsim_lock);
	if (filled)
		return s;
	kfree(s);
	return ERR_PTR(-ENODEV);
}

static int config(void *slot, const char *line)
{
	struct lcdsim_panel *p = NULL;

	if (strcmp(line, "none")) {
		p = kmalloc(sizeof(*p), GFP_KERNEL);
		if (!p)
			return -ENOMEM;
		if (lcdsim_configure(p, ktime_get_ns(), line)) {
			kfree(p);
			return -EINVAL;
		}
	}
	fill_slot(slot, p);
	return 0;
}

LCDSIM_LINE_FILE(config);

static int control(void *data, const char *line)
{
	struct lcdsim_panel **slot = data;
	int err;

	spin_lock_irq(&lcdsim_lock);
	err = *slot ? lcdsim_control(*slot, ktime_get_ns(), line) : -ENODEV;
	spin_unlock_irq(&lcdsim_lock);
	return err;
}

LCDSIM_LINE_FILE(control);

static ssize_t snapshot_read(struct file *file, char __user *to, size_t size, loff_t *pos)
{
	struct lcdsim_snapshot *s = lcdsim_slot_snapshot(file->private_data);
	ssize_t done;

	if (IS_ERR(s))
		return PTR_ERR(s);
	done = simple_read_from_buffer(to, size, pos, s, sizeof(*s));
	kfree(s);
	return done;
}

static const struct file_operations snapshot_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = snapshot_read,
	.llseek = default_llseek,
};

static void describe_violations(struct seq_file *m, int slot, const struct lcdsim_violations *v)
{
	int rule;

	seq_printf(m, "panel%d:", slot);
	for (rule = 0; rule < LCDSIM_RULES; rule++)
		if (v->count[rule])
			seq_printf(m, " %s=%u", lcdsim_rule_names[rule], v->count[rule]);
	seq_printf(m, "; the first was %s\n", v->first);
}

static int violations_show(struct seq_file *m, void *unused)
{
	int i;

	spin_lock_irq(&lcdsim_lock);
	for (i = 0; i < LCDSIM_SLOTS; i++)
		if (lcdsim_slots[i] && lcdsim_slots[i]->violations.total)
			describe_violations(m, i, &lcdsim_slots[i]->violations);
	spin_unlock_irq(&lcdsim_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(violations);

void lcdsim_slots_create_files(void)
{
	int i;

	debugfs_create_file("violations", 0444, lcdsim_debugfs, NULL, &violations_fops);
	for (i = 0; i < LCDSIM_SLOTS; i++) {
		struct lcdsim_panel **slot = &lcdsim_slots[i];
		struct dentry *dir;
		char name[16];

		snprintf(name, sizeof(name), "panel%d", i);
		dir = debugfs_create_dir(name, lcdsim_debugfs);
		debugfs_create_file("config", 0200, dir, slot, &config_fops);
		debugfs_create_file("control", 0200, dir, slot, &control_fops);
		debugfs_create_file("snapshot", 0444, dir, slot, &snapshot_fops);
		lcdsim_views_create_files(dir, slot);
	}
}
