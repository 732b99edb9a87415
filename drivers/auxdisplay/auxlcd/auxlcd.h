/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the Linux side of the driver sees it.
 *
 * Writers change the screen. A commit renders it into the next frame, and the
 * worker takes that to the glass. One mutex covers all that they share, and is
 * never held across the bus; the bus and the panel are the worker's alone.
 */
#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "linetest.h"
#include "panel.h"
#include "screen.h"

#define AUXLCD_PWM_LEVELS	255
#define AUXLCD_MAX_PERIOD_MS	(24 * 60 * 60 * MSEC_PER_SEC)

enum auxlcd_on_shutdown {
	AUXLCD_SHOW_MESSAGE,
	AUXLCD_GO_BLANK,
	AUXLCD_KEEP_SCREEN,
	AUXLCD_SHUTDOWN_MODES
};

/**
 * struct auxlcd_backlight - the backlight; from @level on, under the lock
 * @gpio: its switch, or NULL
 * @pwm: its dimmer, or NULL
 * @max: the highest level; 0 if there is no backlight
 * @led: the same light as an LED class device
 * @applied: the level that @gpio and @pwm have; the worker's
 * @level: the level when it is on; never 0
 * @lit: it was on at the last commit
 * @asleep: the system is suspending
 * @timeout_ms: see the sysfs attribute
 * @active_at: when the screen or the light last changed
 * @flash_until: when the flash escape's light ends
 */
struct auxlcd_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	unsigned int max;
	struct led_classdev led;
	unsigned int applied;
	unsigned int level;
	bool lit;
	bool asleep;
	unsigned int timeout_ms;
	ktime_t active_at;
	ktime_t flash_until;
};

/**
 * struct auxlcd_flush - the worker and its orders; from @next on, under the lock
 * @work: takes frames to the glass, and repairs it
 * @hold: commits the writes that nobody has asked to see at once
 * @done: woken when @shown, @offline or @paused changes
 * @frame: the frame in hand; the worker's
 * @next: the last frame committed
 * @holding: the screen has changed since then
 * @held_since: when it first did, in jiffies
 * @asked: counts the requests
 * @shown: the last request that is on the glass
 * @needs_repair: the next request includes a whole repair
 * @needs_test: it includes a line test
 * @repair: the kind of the next repair that is not a periodic one
 * @refreshed_last: the last job was part of a refresh, so a request goes next
 * @offline: the last job failed
 * @paused: the worker must not run: not yet started, suspended or stopped
 * @repair_ms: see the sysfs attribute
 * @repair_began: when the last repair began
 * @repair_ended: when it ended, or its last part so far
 * @recheck_at: when to repair once more after a bus error, or KTIME_MAX
 * @retry_ms: the present back-off
 * @retry_at: when to try again if @offline
 * @verdict: the result of the last line test
 * @status: the sysfs attribute to notify, or NULL
 */
struct auxlcd_flush {
	struct delayed_work work;
	struct delayed_work hold;
	wait_queue_head_t done;
	struct auxlcd_frame frame;
	struct auxlcd_frame next;
	bool holding;
	unsigned long held_since;
	u32 asked;
	u32 shown;
	bool needs_repair;
	bool needs_test;
	enum auxlcd_resync repair;
	bool refreshed_last;
	bool offline;
	bool paused;
	unsigned int repair_ms;
	ktime_t repair_began;
	ktime_t repair_ended;
	ktime_t recheck_at;
	unsigned int retry_ms;
	ktime_t retry_at;
	char verdict[AUXLCD_VERDICT_SIZE];
	struct kernfs_node *status;
};

/**
 * struct auxlcd_counters - for debugfs
 * @wakeups: runs of the worker
 * @updates: requests carried out, or batches of them
 * @repairs: resyncs begun
 * @errors: attempts that failed
 */
struct auxlcd_counters {
	u32 wakeups;
	u32 updates;
	u32 repairs;
	u32 errors;
};

/**
 * struct auxlcd - one display
 * @ref: held by the bound device and by each open file
 * @dev: the bound device; like the panel's bus, not to be used once stopped
 * @misc: /dev/lcd
 * @id: its number
 * @name: its name
 * @label: the firmware's name for the display, or NULL
 * @module: the module as the firmware describes it
 * @reboot: for the shutdown message
 * @panel: the held screen
 * @contrast_pwm: the PWM on V0, or NULL
 * @max_contrast: 0 if the contrast cannot be set
 * @applied_contrast: what @contrast_pwm has; the worker's
 * @counters: the worker's
 * @lock: covers the rest, and the terminals of open files
 * @screen: the wanted screen
 * @backlight: see there
 * @flush: see there
 * @on_shutdown: see the sysfs attribute
 * @greeting: the boot message is still up
 * @closed: the screen takes no more changes
 */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	struct miscdevice misc;
	int id;
	char name[16];
	const char *label;
	struct auxlcd_module module;
	struct notifier_block reboot;
	struct auxlcd_panel panel;
	struct pwm_device *contrast_pwm;
	unsigned int max_contrast;
	unsigned int applied_contrast;
	struct auxlcd_counters counters;

	struct mutex lock;	/* see above */
	struct auxlcd_screen screen;
	struct auxlcd_backlight backlight;
	struct auxlcd_flush flush;
	enum auxlcd_on_shutdown on_shutdown;
	bool greeting;
	bool closed;
};

/* module.c */
extern struct workqueue_struct *auxlcd_workqueue;
extern struct dentry *auxlcd_debugfs;

/* gpio.c, i2c.c */
extern struct platform_driver auxlcd_gpio_driver;
extern struct i2c_driver auxlcd_i2c_driver;
void auxlcd_depend_on_gpio(struct device *dev, struct gpio_desc *desc);

/* core.c */
extern const struct dev_pm_ops auxlcd_pm_ops;
struct auxlcd *devm_auxlcd_create(struct device *dev, const struct auxlcd_part *part);
int devm_auxlcd_register(struct auxlcd *lcd, struct auxlcd_bus *bus);
void auxlcd_put(struct auxlcd *lcd);
int auxlcd_lock_if_open(struct auxlcd *lcd);

/* properties.c */
extern const char *const auxlcd_shutdown_names[AUXLCD_SHUTDOWN_MODES];
int auxlcd_read_number(struct device *dev, const char *name, u32 max, u32 *value);
int auxlcd_read_properties(struct auxlcd *lcd);

/* flush.c */
void auxlcd_flush_init(struct auxlcd *lcd);
void auxlcd_flush_resume(struct auxlcd *lcd);
void auxlcd_flush_pause(struct auxlcd *lcd);
void auxlcd_hold(struct auxlcd *lcd);
u32 auxlcd_request(struct auxlcd *lcd);
u32 auxlcd_commit(struct auxlcd *lcd);
int auxlcd_wait(struct auxlcd *lcd, u32 ticket);

/* worker.c */
void auxlcd_work(struct work_struct *work);
void auxlcd_schedule(struct auxlcd *lcd);

/* chardev.c */
int devm_auxlcd_chardev_register(struct auxlcd *lcd);

/* sysfs.c */
extern const struct attribute_group *auxlcd_groups[];

/* backlight.c */
int devm_auxlcd_backlight_get(struct auxlcd *lcd);
int devm_auxlcd_led_register(struct auxlcd *lcd);
unsigned int auxlcd_backlight_level(struct auxlcd *lcd, bool lit);
ktime_t auxlcd_backlight_next_change(struct auxlcd *lcd, ktime_t since);
void auxlcd_backlight_commit(struct auxlcd *lcd, bool screen_changed);
unsigned int auxlcd_backlight_get(struct auxlcd *lcd);
int auxlcd_backlight_set(struct auxlcd *lcd, unsigned int level);
int auxlcd_backlight_apply(struct auxlcd *lcd, unsigned int level, bool always);

/* pwm.c */
int devm_auxlcd_pwm_get(struct auxlcd *lcd, const char *name, unsigned int level,
			struct pwm_device **pwm);
int auxlcd_pwm_set(struct pwm_device *pwm, unsigned int level);
void auxlcd_pwm_off(struct pwm_device *pwm);

#endif /* AUXLCD_H */
