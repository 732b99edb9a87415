/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the Linux side of the driver sees it.
 *
 * Writers change the screen, the driver's copy of what they want shown. A commit renders
 * the screen into the next frame, the complete contents that the controller should have,
 * and the worker sends that frame. One mutex covers all that they share, and is never held
 * during a bus transfer. Only the worker uses the controller.
 */
#ifndef AUXLCD_H
#define AUXLCD_H

#include <linux/device.h>
#include <linux/kref.h>
#include <linux/ktime.h>
#include <linux/led-class-multicolor.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "bus/backpack.h"
#include "bus/light.h"
#include "controller/schedule.h"
#include "text/terminal.h"

#define AUXLCD_PWM_LEVELS	255
#define AUXLCD_MAX_PERIOD_MS	(24 * 60 * 60 * MSEC_PER_SEC)
#define AUXLCD_CHIP_SILENT	3
#define AUXLCD_UNTESTED		"untested"

enum auxlcd_on_shutdown {
	AUXLCD_SHOW_MESSAGE,
	AUXLCD_GO_BLANK,
	AUXLCD_KEEP_SCREEN,
	AUXLCD_SHUTDOWN_MODES
};

/* What a backlight gives at one moment */
struct auxlcd_shine {
	unsigned int level;
	u32 color;
};

/**
 * struct auxlcd_backlight - the backlight; from @level on, under the lock
 * @gpio: its switch, or NULL
 * @pwm: its dimmer, or NULL
 * @chip: its light chip, or NULL
 * @chip_address: where that is
 * @max: the highest level; 0 if there is no backlight
 * @has_colors: it has red, green and blue
 * @hides_text: the time-out hides the text, because the display is an OLED with no
 *	backlight GPIO or PWM
 * @led: the same light as an LED class device
 * @subleds: its colours there
 * @applied: what @gpio, @pwm and @chip were last set to; only the worker uses it
 * @chip_failures: how many times in a row @chip has failed, up to AUXLCD_CHIP_SILENT;
 *	only the worker uses it
 * @level: the level when it is on; not 0 unless @max is
 * @color: its colour
 * @lit: it is switched on; an escape changes this only at the next commit
 * @hidden: the user has switched an OLED's text off
 * @asleep: the system is suspending
 * @timeout_ms: see the sysfs attribute
 * @active_at: when the time-out began to run
 * @key_watch: the work that polls the board's keys, so that a press can restart the
 *	time-out; NULL if the board has no keys
 * @flash_until: when the flash escape's light ends
 */
struct auxlcd_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct auxlcd_light *chip;
	u8 chip_address;
	unsigned int max;
	bool has_colors;
	bool hides_text;
	struct led_classdev_mc led;
	struct mc_subled subleds[AUXLCD_CHANNELS];
	struct auxlcd_shine applied;
	u8 chip_failures;
	unsigned int level;
	u32 color;
	bool lit;
	bool hidden;
	bool asleep;
	unsigned int timeout_ms;
	ktime_t active_at;
	struct delayed_work *key_watch;
	ktime_t flash_until;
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
 * struct auxlcd_worker - what takes frames to the glass; from @next on, under the lock
 * @work: does one job
 * @done: woken when a job has ended, or @paused has changed
 * @frame: the frame that the worker is sending, or sent last
 * @frame_at: when @frame was copied from @next
 * @levels_failed: the last attempt to set the contrast or the backlight failed
 * @counters: statistics for debugfs
 * @next: the last frame committed
 * @schedule: what the worker has been asked to do, and how far it has got
 * @paused: it must not run: not yet started, suspended or stopped
 * @verdict: the result of the last pin test
 * @status: the sysfs attribute to notify, or NULL
 */
struct auxlcd_worker {
	struct delayed_work work;
	wait_queue_head_t done;
	struct auxlcd_frame frame;
	ktime_t frame_at;
	bool levels_failed;
	struct auxlcd_counters counters;
	struct auxlcd_frame next;
	struct auxlcd_schedule schedule;
	bool paused;
	char verdict[AUXLCD_VERDICT_SIZE];
	struct kernfs_node *status;
};

/**
 * struct auxlcd_hold - the short wait between a write and its commit; under the lock
 * @work: commits when the wait ends
 * @active: the screen has changed since the last commit
 * @cleared: the wait is the longer one, for text to follow a clear
 * @since: when the screen first changed, in jiffies
 * @until: when the wait ends
 */
struct auxlcd_hold {
	struct delayed_work work;
	bool active;
	bool cleared;
	unsigned long since;
	unsigned long until;
};

/**
 * struct auxlcd_old_text - the time limit on showing old text; under the lock
 * @work: removes the old text
 * @until: when @work is to do so, in jiffies
 *
 * In message mode, the text of a newly opened file replaces the whole screen. So that the
 * display does not blink, rows that the new text has not reached yet go on showing their
 * old text for a while.
 */
struct auxlcd_old_text {
	struct delayed_work work;
	unsigned long until;
};

/**
 * struct auxlcd_writer - what a commit needs of an open file; under the lock
 * @terminal: its state
 * @node: in the display's list, while it has sent only part of a character
 */
struct auxlcd_writer {
	struct auxlcd_terminal terminal;
	struct list_head node;
};

/**
 * struct auxlcd - one display
 * @ref: held by the bound device and by each open file
 * @dev: the bound device; like the controller's bus, not to be used once stopped
 * @misc: /dev/lcd
 * @id: its number
 * @name: its name
 * @label: the firmware's name for the display, or NULL
 * @layout: the glass as the firmware describes it
 * @reboot: for the shutdown message
 * @ctl: the controller, and our record of what it holds; only the worker changes it
 * @contrast_pwm: the PWM on V0, or NULL
 * @max_contrast: 0 if the contrast cannot be set
 * @applied_contrast: what @contrast_pwm was last set to; only the worker uses it
 * @lock: covers the rest, and the terminals of open files
 * @screen: the wanted screen
 * @view: the text that the last commit put in its frame; see text/view.h
 * @unfinished: the writers that have sent only part of a character
 * @backlight: the backlight's controls and state
 * @hold: the wait before the next commit
 * @old_text: the time limit on rows that still show replaced text
 * @worker: sends frames to the controller
 * @on_shutdown: see the sysfs attribute
 * @greeting: the boot message is still up
 * @hinted: the log has said that some text was not UTF-8
 * @closed: the screen takes no more changes
 */
struct auxlcd {
	struct kref ref;
	struct device *dev;
	struct miscdevice misc;
	int id;
	char name[16];
	const char *label;
	struct auxlcd_layout layout;
	struct notifier_block reboot;
	struct auxlcd_controller ctl;
	struct pwm_device *contrast_pwm;
	unsigned int max_contrast;
	unsigned int applied_contrast;

	struct mutex lock;	/* see above */
	struct auxlcd_screen screen;
	struct auxlcd_view view;
	struct list_head unfinished;
	struct auxlcd_backlight backlight;
	struct auxlcd_hold hold;
	struct auxlcd_old_text old_text;
	struct auxlcd_worker worker;
	enum auxlcd_on_shutdown on_shutdown;
	bool greeting;
	bool hinted;
	bool closed;
};

/* Each of these files calls only those that follow it. */

/* gpio.c, i2c.c */
extern struct platform_driver auxlcd_gpio_driver;
extern struct i2c_driver auxlcd_i2c_driver;

/* core.c */
extern const struct dev_pm_ops auxlcd_pm_ops;
struct auxlcd *devm_auxlcd_create(struct device *dev, const struct auxlcd_part *part,
				  const struct auxlcd_layout *layout);
int devm_auxlcd_register(struct auxlcd *lcd, struct auxlcd_bus *bus);

/* chardev.c, sysfs.c, keys.c, led.c, debugfs.c */
int devm_auxlcd_chardev_register(struct auxlcd *lcd);
extern const struct attribute_group *auxlcd_groups[];
int devm_auxlcd_keys_register(struct auxlcd *lcd, struct auxlcd_backpack *pack);
void auxlcd_led_init(void);
int devm_auxlcd_led_register(struct auxlcd *lcd);
int devm_auxlcd_debugfs_register(struct auxlcd *lcd);
void auxlcd_debugfs_init(void);
void auxlcd_debugfs_exit(void);

/* properties.c */
extern const char *const auxlcd_overflow_names[AUXLCD_OVERFLOWS];
extern const char *const auxlcd_shutdown_names[AUXLCD_SHUTDOWN_MODES];
extern const char *const auxlcd_write_mode_names[AUXLCD_WRITE_MODES];
int auxlcd_read_number(struct device *dev, const char *name, u32 max, u32 *value);
const char *auxlcd_read_name(struct device *dev, const char *name);
int auxlcd_refuse(struct device *dev, const char *name, const char *reason);
int auxlcd_refuse_all(struct device *dev, const char *const *names, const char *reason);
bool auxlcd_is_strict(struct device *dev, const struct auxlcd_part *part);
int auxlcd_read_properties(struct auxlcd *lcd, const struct auxlcd_part *part);

/* commit.c */
void auxlcd_commit_init(struct auxlcd *lcd);
void auxlcd_take_view(const struct auxlcd *lcd, struct auxlcd_view *view, u8 old_rows);
bool auxlcd_awaits_text(const struct auxlcd *lcd);
void auxlcd_hold(struct auxlcd *lcd);
u32 auxlcd_request(struct auxlcd *lcd);
u32 auxlcd_commit(struct auxlcd *lcd);
int auxlcd_wait(struct auxlcd *lcd, u32 ticket);
void auxlcd_start(struct auxlcd *lcd);
void auxlcd_pause(struct auxlcd *lcd);

/* worker.c */
extern struct workqueue_struct *auxlcd_workqueue;
void auxlcd_worker_init(struct auxlcd_worker *worker, const struct auxlcd_part *part);
void auxlcd_worker_wake(struct auxlcd *lcd);
void auxlcd_worker_last_try(struct auxlcd *lcd);

/* backlight.c */
int devm_auxlcd_backlight_get(struct auxlcd *lcd);
unsigned int auxlcd_backlight_level(struct auxlcd *lcd, bool lit);
struct auxlcd_shine auxlcd_backlight_shine(struct auxlcd *lcd);
bool auxlcd_text_is_visible(struct auxlcd *lcd);
unsigned int auxlcd_backlight_intensity(const struct auxlcd_backlight *light, unsigned int channel);
ktime_t auxlcd_backlight_next_change(struct auxlcd *lcd, ktime_t since);
void auxlcd_backlight_restart_timeout(struct auxlcd_backlight *light);
bool auxlcd_backlight_awaits_keys(struct auxlcd *lcd);
void auxlcd_backlight_commit(struct auxlcd *lcd, bool screen_changed);
int auxlcd_backlight_set(struct auxlcd *lcd, unsigned int level);
void auxlcd_backlight_set_color(struct auxlcd_backlight *light, u32 color);
int auxlcd_backlight_apply(struct auxlcd *lcd, struct auxlcd_shine shine, bool always, bool online);

/* pwm.c */
int devm_auxlcd_pwm_get(struct auxlcd *lcd, const char *name, unsigned int level,
			struct pwm_device **pwm);
int auxlcd_pwm_set(struct pwm_device *pwm, unsigned int level);
void auxlcd_pwm_off(struct pwm_device *pwm);

/* display.c */
struct auxlcd *devm_auxlcd_alloc(struct device *dev);
void auxlcd_put(struct auxlcd *lcd);
void auxlcd_depend_on_gpio(struct device *dev, struct gpio_desc *desc);

#endif /* AUXLCD_H */
