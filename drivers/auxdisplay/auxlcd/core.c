// SPDX-License-Identifier: GPL-2.0-only
/*
 * The life of a display: probe, suspend, shutdown and unbind.
 *
 * Everything is managed, so it is undone in reverse: first the ways in, then
 * the worker, then the pins. The structure lives on while a file is open.
 */

#include <linux/pm.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/utsname.h>

#include "auxlcd.h"

/*
 * Probe waits until the boot message is shown, unless the part needs longer than this to
 * power up.
 */
#define QUICK_START_NS	(100 * NSEC_PER_MSEC)

/**
 * devm_auxlcd_create() - make a display as the firmware describes it
 * @dev: the device being probed
 * @part: its controller
 * @layout: how many enables are wired, and the size if the firmware need not give one
 *
 * No hardware is touched. The caller sets up a bus, and ends with devm_auxlcd_register().
 *
 * Return: the display, or an ERR_PTR() after a message that names the property.
 */
struct auxlcd *devm_auxlcd_create(struct device *dev, const struct auxlcd_part *part,
				  const struct auxlcd_layout *layout)
{
	struct auxlcd *lcd = devm_auxlcd_alloc(dev);
	int ret;

	if (!lcd)
		return ERR_PTR(-ENOMEM);

	lcd->layout = *layout;
	auxlcd_commit_init(lcd);
	auxlcd_worker_init(&lcd->worker, part);
	ret = auxlcd_read_properties(lcd, part);

	return ret ? ERR_PTR(ret) : lcd;
}

/*
 * Print the kernel's release as the boot message. It is clipped whatever the overflow
 * setting: on a small display, a long release would wrap round and overwrite its own start.
 */
static void print_release(struct auxlcd_screen *screen)
{
	enum auxlcd_overflow overflow = screen->overflow;

	screen->overflow = AUXLCD_CLIP;
	auxlcd_terminal_print(screen, "Linux-");
	auxlcd_terminal_print(screen, init_utsname()->release);
	screen->overflow = overflow;
}

static void greet(struct auxlcd *lcd)
{
	const char *message;

	if (device_property_read_string(lcd->dev, "boot-message", &message))
		print_release(&lcd->screen);
	else
		auxlcd_terminal_print(&lcd->screen, message);
	auxlcd_cursor_home(&lcd->screen.cursor, &lcd->screen);
	/* The firmware's message may well be in ROM codes. */
	lcd->screen.events &= ~AUXLCD_EVENT_NOT_UTF8;
	lcd->greeting = true;
}

static void say_goodbye(struct auxlcd *lcd, const char *message, bool lit)
{
	bool blank = lcd->on_shutdown == AUXLCD_GO_BLANK;
	struct auxlcd_backlight *light = &lcd->backlight;
	struct auxlcd_screen *screen = &lcd->screen;

	auxlcd_screen_reset(screen);
	screen->overflow = AUXLCD_CLIP;
	auxlcd_terminal_print(screen, blank ? "" : message);
	screen->lit = lit && !blank;
	screen->events = AUXLCD_EVENT_LIGHT;
	if (blank)
		memset(screen->icons, 0, sizeof(screen->icons));

	/*
	 * The worker is about to stop, so no time-out could expire any more. If this screen
	 * leaves the backlight off, hide now the text of an OLED that had a time-out.
	 */
	light->hidden = !screen->lit && (light->hidden || light->timeout_ms);
	light->timeout_ms = 0;
	light->flash_until = 0;
	auxlcd_commit(lcd);
}

/* Show the last screen, and leave the hardware alone from then on. */
static void stop(struct auxlcd *lcd, const char *message, bool lit)
{
	scoped_guard(mutex, &lcd->lock) {
		if (!lcd->closed && lcd->on_shutdown != AUXLCD_KEEP_SCREEN)
			say_goodbye(lcd, message, lit);
		WRITE_ONCE(lcd->closed, true);
	}

	auxlcd_pause(lcd);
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

static int devm_get_contrast_pwm(struct auxlcd *lcd)
{
	int ret;

	/* Its own control, where the controller has one, leaves nothing for a PWM to do. */
	if (lcd->max_contrast)
		return 0;

	lcd->applied_contrast = lcd->screen.contrast;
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

	ret = devm_auxlcd_debugfs_register(lcd);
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
 * Return: 0 or a negative errno.
 */
int devm_auxlcd_register(struct auxlcd *lcd, struct auxlcd_bus *bus)
{
	const struct auxlcd_part *part = lcd->ctl.part;
	u32 ticket;
	int ret;

	lcd->ctl.bus = bus;

	ret = devm_auxlcd_backlight_get(lcd);
	if (ret)
		return ret;

	ret = devm_get_contrast_pwm(lcd);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->lock) {
		greet(lcd);
		ticket = auxlcd_commit(lcd);
	}

	auxlcd_start(lcd);
	ret = devm_add_action_or_reset(lcd->dev, stop_action, lcd);
	if (ret)
		return ret;

	/* A failure here is a display that is offline, not one that is absent. */
	if (part->power_on_ns + part->settle_ns <= QUICK_START_NS)
		auxlcd_wait(lcd, ticket);

	return devm_publish(lcd);
}

static void set_asleep(struct auxlcd *lcd, bool asleep)
{
	guard(mutex)(&lcd->lock);
	lcd->backlight.asleep = asleep;
}

static int auxlcd_suspend(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	set_asleep(lcd, true);
	auxlcd_pause(lcd);

	/* Some PWM drivers refuse to suspend with a channel running. */
	auxlcd_pwm_off(lcd->backlight.pwm);
	auxlcd_pwm_off(lcd->contrast_pwm);

	return 0;
}

static int auxlcd_resume(struct device *dev)
{
	struct auxlcd *lcd = dev_get_drvdata(dev);

	set_asleep(lcd, false);
	auxlcd_start(lcd);

	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(auxlcd_pm_ops, auxlcd_suspend, auxlcd_resume);
