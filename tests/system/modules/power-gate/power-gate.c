// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets a test look at a system that has suspended or shut down, by holding the
 * transition at its end. In /sys/kernel/debug/power-gate:
 *
 *   stay_awake  a write keeps the writer from being frozen
 *   held        Y while a transition is held; writing N lets it go on
 *   notify      a write calls the reboot notifiers with that event, and no more
 */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>
#include <linux/sched.h>

static struct platform_device *gate_device;
static struct dentry *directory;
static bool held;

static void hold(void)
{
	WRITE_ONCE(held, true);
	while (READ_ONCE(held))
		msleep(20);
}

/* Late, so that every device has had its ordinary suspend. */
static int gate_suspend_late(struct device *dev)
{
	hold();

	return 0;
}

/* This comes after the reboot notifiers, and the shutdown of every device added later. */
static void gate_shutdown(struct platform_device *pdev)
{
	hold();
}

static const struct dev_pm_ops gate_pm_ops = { .suspend_late = gate_suspend_late };

static struct platform_driver gate_driver = {
	.driver = { .name = "power-gate", .pm = &gate_pm_ops },
	.shutdown = gate_shutdown,
};

static int stay_awake(void *unused, u64 value)
{
	current->flags |= PF_NOFREEZE;

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(stay_awake_fops, NULL, stay_awake, "%llu\n");

static int ignore(struct notifier_block *block, unsigned long event, void *unused)
{
	return NOTIFY_DONE;
}

/* The head of the chain is not exported, but all of it follows its first block. */
static struct notifier_block first = { .notifier_call = ignore, .priority = INT_MAX };

static int notify(void *unused, u64 event)
{
	struct notifier_block *block;

	for (block = &first; block; block = rcu_dereference_raw(block->next))
		block->notifier_call(block, event, NULL);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(notify_fops, NULL, notify, "%llu\n");

/* The small kernels cannot switch the PC off, and would halt instead. A reset ends QEMU too. */
static int power_off(struct sys_off_data *unused)
{
	emergency_restart();

	return NOTIFY_DONE;
}

/* There is no exit: the guest's own power-off runs through this module. */
static int __init gate_init(void)
{
	int ret = platform_driver_register(&gate_driver);

	if (ret)
		return ret;

	gate_device = platform_device_register_simple("power-gate", PLATFORM_DEVID_NONE, NULL, 0);
	if (IS_ERR(gate_device)) {
		platform_driver_unregister(&gate_driver);
		return PTR_ERR(gate_device);
	}

	register_reboot_notifier(&first);
	register_sys_off_handler(SYS_OFF_MODE_POWER_OFF, SYS_OFF_PRIO_LOW, power_off, NULL);

	directory = debugfs_create_dir("power-gate", NULL);
	debugfs_create_file_unsafe("stay_awake", 0200, directory, NULL, &stay_awake_fops);
	debugfs_create_file_unsafe("notify", 0200, directory, NULL, &notify_fops);
	debugfs_create_bool("held", 0600, directory, &held);

	return 0;
}
module_init(gate_init);

MODULE_DESCRIPTION("Holds suspend and shutdown for tests");
MODULE_LICENSE("GPL");
