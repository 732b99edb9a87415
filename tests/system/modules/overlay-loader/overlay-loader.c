// SPDX-License-Identifier: GPL-2.0-only
/*
 * Applies device tree overlays written to debugfs, so that one boot can try
 * many nodes. Mainline has no such interface for user space.
 */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/version.h>

static struct dentry *directory;

/* of_overlay_remove_all() loses track of what it has removed, so keep a stack. */
static int ids[32];
static unsigned int applied;

static int apply(const void *fdt, size_t size, int *id)
{
#if KERNEL_VERSION(6, 6, 0) <= LINUX_VERSION_CODE
	return of_overlay_fdt_apply(fdt, size, id, NULL);
#else
	return of_overlay_fdt_apply(fdt, size, id);
#endif
}

static ssize_t apply_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	int id = 0, ret;
	void *fdt;

	if (applied == ARRAY_SIZE(ids))
		return -ENOSPC;

	fdt = memdup_user(buf, count);
	if (IS_ERR(fdt))
		return PTR_ERR(fdt);

	ret = apply(fdt, count, &id);
	if (ret)
		of_overlay_remove(&id);
	else
		ids[applied++] = id;
	kfree(fdt);

	return ret ?: count;
}

static ssize_t remove_all_write(struct file *file, const char __user *buf, size_t count,
				loff_t *pos)
{
	int ret = 0;

	while (applied && !ret)
		ret = of_overlay_remove(&ids[--applied]);

	return ret ?: count;
}

static const struct file_operations apply_fops = {
	.owner = THIS_MODULE,
	.write = apply_write,
};

static const struct file_operations remove_all_fops = {
	.owner = THIS_MODULE,
	.write = remove_all_write,
};

static int __init overlay_loader_init(void)
{
	directory = debugfs_create_dir("overlays", NULL);
	debugfs_create_file("apply", 0200, directory, NULL, &apply_fops);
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
