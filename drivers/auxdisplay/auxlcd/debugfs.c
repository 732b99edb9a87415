// SPDX-License-Identifier: GPL-2.0-only
/*
 * /sys/kernel/debug/auxlcd: each display's counters. Not a stable interface.
 */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "auxlcd.h"

static struct dentry *directory;

void auxlcd_debugfs_init(void)
{
	directory = debugfs_create_dir("auxlcd", NULL);
}

void auxlcd_debugfs_exit(void)
{
	debugfs_remove_recursive(directory);
}

static int counters_show(struct seq_file *file, void *unused)
{
	const struct auxlcd_counters *counters = file->private;

	seq_printf(file, "wakeups %u\nupdates %u\nrepairs %u\nerrors %u\n", counters->wakeups,
		   counters->updates, counters->repairs, counters->errors);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void remove_action(void *file)
{
	debugfs_remove(file);
}

int devm_auxlcd_debugfs_register(struct auxlcd *lcd)
{
	struct dentry *file = debugfs_create_file(lcd->name, 0444, directory, &lcd->worker.counters,
						  &counters_fops);

	return devm_add_action_or_reset(lcd->dev, remove_action, file);
}
