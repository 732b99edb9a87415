// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies device tree overlays written to debugfs, so that one boot can try
 * many nodes. Mainline has no such interface for user space.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "loader.h"

static struct dentry *directory;

static ssize_t apply_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *fdt = memdup_user(buf, count);
	int ret;

	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

	ret = loader_apply(fdt, count);
	kfree(fdt);

	return ret ?: count;
}

static ssize_t remove_last_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	return loader_remove_last() ?: count;
}

static ssize_t remove_all_write(struct file *file, const char __user *buf, size_t count,
				loff_t *pos)
{
	int ret;

	do {
		ret = loader_remove_last();
	} while (!ret);

	return ret == -ENOENT ? count : ret;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.write = apply_write,
};

static const struct file_operations remove_last_fops = {
	.owner = THIS_MODULE,
	.write = remove_last_write,
};

static const struct file_operations remove_all_fops = {
	.owner = THIS_MODULE,
	.write = remove_all_write,
};

static int __init overlay_loader_init(void)
{
	directory = debugfs_create_dir("overlays", NULL);
	debugfs_create_file("apply", 0200, directory, NULL, &apply_fops);
	debugfs_create_file("remove_last", 0200, directory, NULL, &remove_last_fops);
	debugfs_create_file("remove_all", 0200, directory, NULL, &remove_all_fops);

	return 0;
}
module_init(overlay_loader_init);

static void __exit overlay_loader_exit(void)
{
	debugfs_remove_recursive(directory);
}
module_exit(overlay_loader_exit);

MODULE_DESCRIPTION("Device tree overlays through debugfs, for tests");
MODULE_LICENSE("GPL");
