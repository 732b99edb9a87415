// SPDX-License-Identifier: GPL-2.0-only
/*
 * The life of a display: probe, suspend, shutdown and unbind.
 *
 * Everything is managed, so it is undone in reverse: first the ways in, then
 * the worker, then the pins. The structure lives on while a file is open.
 */

#include <linux/debugfs.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "auxlcd.h"
#include "terminal.h"

/* Probe sees the boot message onto the glass, unless the part has a longer wait than this. */
#define QUICK_START_NS	(100 * NSEC_PER_MSEC)

static void auxlcd_free(struct kref *ref)
{
	struct auxlcd *lcd = container_of(ref, struct auxlcd, ref);

	sysfs_put(lcd->flush.status);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void auxlcd_put(struct auxlcd *lcd)
{
	kref_put(&lcd->ref, auxlcd_free);
}

/* Returns 0 with the display locked, or -ENODEV without. */
int auxlcd_lock_if_open(struct auxlcd *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->closed)
		return 0;
	mutex_unlock(&lcd->lock);

	return -ENODEV;
}

static void put_action(void *lcd)
{
	auxlcd_put(lcd);
}

/**
 * devm_auxlcd_create() - make a display that is not yet connected to anything
 * @dev: the device being probed
 * @part: its controller
 *
 * The caller sets the display's module.enables, calls auxlcd_read_properties(),
 * sets up a bus, and ends with devm_auxlcd_register().
 *
 * Return: the display, or an ERR_PTR().
 */
struct auxlcd *devm_auxlcd_create(struct device *dev, const struct auxlcd_part *part)
{
	struct auxlcd *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	int ret;

	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	lcd->dev = dev;
	lcd->panel.part = part;
	auxlcd_flush_init(lcd);
	dev_set_drvdata(dev, lcd);

	ret = devm_add_action_or_reset(dev, put_action, lcd);

	return ret ? ERR_PTR(ret) : lcd;
}

static void greet(struct auxlcd *lcd)
{
	const char *message;

	if (device_property_read_string(lcd->dev, "boot-message", &message)) {
		auxlcd_terminal_print(&lcd->screen, "Linux-");
		message = init_utsname()->release;
	}
	auxlcd_terminal_print(&lcd->screen, message);
	auxlcd_cursor_home(&lcd->screen.cursor, &lcd->screen);
	lcd->greeting = true;
}

/* Show the last screen, and leave the hardware alone from then on. */
static void stop(struct auxlcd *lcd, const char *message, bool lit)
{
	struct auxlcd_screen *screen = &lcd->screen;

	mutex_lock(&lcd->lock);
	if (!lcd->closed && lcd->on_shutdown != AUXLCD_KEEP_SCREEN) {
		bool blank = lcd->on_shutdown == AUXLCD_GO_BLANK;

		auxlcd_screen_reset(screen);
		screen->overflow = AUXLCD_CLIP;
		auxlcd_terminal_print(screen, blank ? "" : message);
		screen->lit = lit && !blank;
		screen->events = AUXLCD_EVENT_LIGHT;
		lcd->backlight.flash_until = 0;
		if (blank)
			memset(lcd->flush.next.icons, 0, sizeof(lcd->flush.next.icons));
	}
	lcd->closed = true;
	mutex_unlock(&lcd->lock);

	auxlcd_flush_pause(lcd);
}

/* The messages are mainline's, which users and their scripts know. */
static void stop_action(void *lcd)
{
	stop(lcd, "LCD driver unloaded.", false);
}

static int reboot_notify(struct notifier_block *block, unsigned long event, void *unused)
{
	struct auxlcd *lcd = container_of(block, struct auxlcd, reboot);

	if (event == SYS_RESTART)
		stop(lcd, "Reloading\nSystem...", true);
	else
		stop(lcd, event == SYS_HALT ? "System Halted." : "Power off.", true);

	return NOTIFY_DONE;
}

static int counters_show(struct seq_file *file, void *unused)
{
	const struct auxlcd_counters *counters = file->private;

	seq_printf(file, "wakeups %u\nupdates %u\nrepairs %u\nerrors %u\n", counters->wakeups,
		   counters->updates, counters->repairs, counters->errors);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(counters);

static void remove_debugfs(void *file)
{
	debugfs_remove(file);
}

static int devm_add_debugfs(struct auxlcd *lcd)
{
	struct dentry *file = debugfs_create_file(lcd->name, 0444, auxlcd_debugfs, &lcd->counters,
						  &counters_fops);

	return devm_add_action_or_reset(lcd->dev, remove_debugfs, file);
}

static int devm_get_contrast_pwm(struct auxlcd *lcd)
{
	int ret;

	/* Its own control, where the controller has one, leaves nothing for a PWM to do. */
	if (lcd->max_contrast)
		return 0;

	lcd->applied_contrast = lcd->flush.next.contrast;
	ret = devm_auxlcd_pwm_get(lcd, "contrast", lcd->applied_contrast, &lcd->contrast_pwm);
	if (lcd->contrast_pwm)
		lcd->max_contrast = AUXLCD_PWM_LEVELS;

	return ret;
}

static int devm_publish(struct auxlcd *lcd)
{
	int ret;

	ret = devm_auxlcd_chardev_register(lcd);
	if (ret)
		return ret;

	ret = devm_auxlcd_led_register(lcd);
	if (ret)
		return ret;

	ret = devm_add_debugfs(lcd);
	if (ret)
		return ret;

	lcd->reboot.notifier_call = reboot_notify;

	return devm_register_reboot_notifier(lcd->dev, &lcd->reboot);
}

/**
 * devm_auxlcd_register() - start a display and offer it to user space
 * @lcd: the display
 * @bus: its bus, which must have been set up with managed resources
 *
 * Return: 0 or a negative errno, which has been logged.
 */
int devm_auxlcd_register(struct auxlcd *lcd, struct auxlcd_bus *bus)
{
	const struct auxlcd_part *part = lcd->panel.part;
	u32 ticket;
	int ret;

	lcd->panel.bus = bus;

	ret = devm_auxlcd_backlight_get(lcd);
	if (ret)
		return ret;

	ret = devm_get_contrast_pwm(lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->lock);
	greet(lcd);
	ticket = auxlcd_commit(lcd);
	mutex_unlock(&lcd->lock);

	auxlcd_flush_resume(lcd);
	ret = devm_add_action_or_reset(lcd->dev, stop_action, lcd);
	if (ret)
		return ret;

	/* A failure here is a display that is offline, not one that is absent. */
	if (part->power_on_ns <= QUICK_START_NS && part->dialect != AUXLCD_SITRONIX)
		auxlcd_wait(lcd, ticket);

	return devm_publish(lcd);
}

static void set_asleep(struct auxlcd *lcd, bool asleep)
{
	mutex_lock(&lcd->lock);
	lcd->backlight.asleep = asleep;
	mutex_unlock(&lcd->lock);
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	set_asleep(lcd, true);
	auxlcd_flush_pause(lcd);

	/* Some PWM drivers refuse to suspend with a channel running. */
	auxlcd_pwm_off(lcd->backlight.pwm);
	auxlcd_pwm_off(lcd->contrast_pwm);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	set_asleep(lcd, false);
	auxlcd_flush_resume(lcd);

	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);
