// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack's keys as an input device. No board has wired the expander's interrupt, so the
 * input core polls them, while somebody has the device open.
 *
 * A key also restarts the backlight's time-out, which must work with the device closed too.
 * So while a time-out is set and nobody has the device open, keys_watch() does the polling.
 *
 * The worker, which updates the display, does not do the polling. A poll gets the bus
 * between two of the worker's I2C messages, so even a long update cannot hide a press.
 */

#include <linux/input.h>
#include <linux/property.h>

#include "auxlcd.h"
#include "bus/backpack.h"

#define KEYCODES	"linux,keycodes"
#define POLL_MS		10
#define WATCH_MS	20
#define BOUNCE_MS	25	/* a change counts at once, and the next only after this */
#define VERIFY_MS	1000	/* how often the expander is checked if no key moves */
#define MAX_FAILURES	3
#define MAX_BACK_OFF	7	/* doublings of POLL_MS */

/**
 * struct auxlcd_keys - the state of the keys; only the polling code changes it, except
 * @codes
 * @lcd: the display
 * @pack: the backpack
 * @input: the input device
 * @watch: runs keys_watch()
 * @codes: each key's code; user space can change them
 * @down: BIT(key) for each that is down, once it has been debounced
 * @reported: the value of @down that was last reported to the input core; keys_watch()
 *	reports nothing
 * @steady_at: when each key has stopped bouncing
 * @failures: how many polls in a row have failed
 * @poll_at: no poll uses the bus before this
 * @verify_at: when to check the expander next
 */
struct auxlcd_keys {
	struct auxlcd *lcd;
	struct auxlcd_backpack *pack;
	struct input_dev *input;
	struct delayed_work watch;
	u16 codes[AUXLCD_KEYS];
	int down;
	int reported;
	ktime_t steady_at[AUXLCD_KEYS];
	unsigned int failures;
	ktime_t poll_at;
	ktime_t verify_at;
};

/* The console takes ordinary key codes, and there Up and Enter would run a command. */
static const u32 default_codes[AUXLCD_KEYS] = {
	[AUXLCD_KEY_UP] = BTN_DPAD_UP,
	[AUXLCD_KEY_DOWN] = BTN_DPAD_DOWN,
	[AUXLCD_KEY_LEFT] = BTN_DPAD_LEFT,
	[AUXLCD_KEY_RIGHT] = BTN_DPAD_RIGHT,
	[AUXLCD_KEY_SELECT] = KEY_SELECT,
};

/* A change is believed only if it is still there once the expander has proved sound. */
static int read_keys(struct auxlcd_keys *keys, ktime_t now)
{
	int first = auxlcd_backpack_keys(keys->pack, false), second;

	if (first < 0 || first == AUXLCD_BEING_SET_UP)
		return first;
	if (first == keys->down && !keys->failures && ktime_before(now, keys->verify_at))
		return first;

	keys->verify_at = ktime_add_ms(now, VERIFY_MS);
	second = auxlcd_backpack_keys(keys->pack, true);

	return second < 0 || second >= AUXLCD_NOT_SET_UP || second == first ? second : keys->down;
}

static void wake_light(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	if (!auxlcd_backlight_awaits_keys(lcd))
		return;

	auxlcd_backlight_restart_timeout(&lcd->backlight);
	auxlcd_request(lcd);
}

static void debounce(struct auxlcd_keys *keys, int down)
{
	int key, before = keys->down;
	ktime_t now = ktime_get();

	for (key = 0; key < AUXLCD_KEYS; key++) {
		if (!((down ^ keys->down) & BIT(key)) || ktime_before(now, keys->steady_at[key]))
			continue;
		keys->down ^= BIT(key);
		keys->steady_at[key] = ktime_add_ms(now, BOUNCE_MS);
	}

	if (keys->down != before)
		wake_light(keys->lcd);
}

/*
 * An expander that has lost its set-up has been without power, and so has the display.
 * One that keeps failing may be unplugged, which the repair will find out.
 */
static void note_failure(struct auxlcd_keys *keys, bool lost_set_up, ktime_t now)
{
	struct auxlcd *lcd = keys->lcd;

	keys->failures = min_t(unsigned int, keys->failures + 1, MAX_FAILURES + MAX_BACK_OFF);
	if (keys->failures > MAX_FAILURES)
		keys->poll_at = ktime_add_ms(now, POLL_MS << (keys->failures - MAX_FAILURES));

	if (!lost_set_up && keys->failures != MAX_FAILURES)
		return;

	guard(mutex)(&lcd->lock);
	auxlcd_schedule_restart(&lcd->worker.schedule);
	auxlcd_request(lcd);
}

/* Bring @keys->down up to date. */
static void scan(struct auxlcd_keys *keys)
{
	ktime_t now = ktime_get();
	int down;

	/* With ordinary key codes the console keeps the device open, also through a shutdown. */
	if (READ_ONCE(keys->lcd->closed))
		return;

	/* The worker finds out when the board is back. No key stays down until then. */
	if (READ_ONCE(keys->lcd->worker.schedule.offline)) {
		keys->failures = 0;
		keys->poll_at = 0;
		debounce(keys, 0);
		return;
	}

	if (ktime_before(now, keys->poll_at))
		return;

	down = read_keys(keys, now);
	if (down < 0 || down == AUXLCD_NOT_SET_UP) {
		note_failure(keys, down == AUXLCD_NOT_SET_UP, now);
		if (keys->failures >= MAX_FAILURES)
			debounce(keys, 0);
	} else if (down != AUXLCD_BEING_SET_UP) {
		keys->failures = 0;
		debounce(keys, down);
	}
}

static void keys_poll(struct input_dev *input)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	int key;

	scan(keys);
	for (key = 0; key < AUXLCD_KEYS; key++)
		if ((keys->down ^ keys->reported) & BIT(key))
			input_report_key(input, READ_ONCE(keys->codes[key]), keys->down & BIT(key));
	input_sync(input);
	keys->reported = keys->down;
}

static void keys_watch(struct work_struct *work)
{
	struct auxlcd_keys *keys = container_of(work, struct auxlcd_keys, watch.work);
	struct input_dev *input = keys->input;

	scoped_guard(mutex, &keys->lcd->lock) {
		if (!auxlcd_backlight_awaits_keys(keys->lcd))
			return;
		queue_delayed_work(auxlcd_workqueue, &keys->watch, msecs_to_jiffies(WATCH_MS));
	}

	/*
	 * The input core holds this mutex to start and stop its own polling, so that cannot
	 * begin while we poll here.
	 */
	guard(mutex)(&input->mutex);
	if (!input->users && !input->inhibited)
		scan(keys);
}

static int read_codes(struct device *dev, u16 *codes)
{
	u32 values[AUXLCD_KEYS];
	int key;

	memcpy(values, default_codes, sizeof(values));
	if (device_property_present(dev, KEYCODES) &&
	    (device_property_count_u32(dev, KEYCODES) != AUXLCD_KEYS ||
	     device_property_read_u32_array(dev, KEYCODES, values, AUXLCD_KEYS)))
		return dev_err_probe(dev, -EINVAL,
				     KEYCODES " needs 5 entries: up, down, left, right, select\n");

	for (key = 0; key < AUXLCD_KEYS; key++) {
		if (values[key] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, KEYCODES " has %u, which is no key\n",
					     values[key]);
		codes[key] = values[key];
	}

	return 0;
}

/* The expander has been set up. Returns 0, also if there are no keys, or a negative errno. */
int devm_auxlcd_keys_register(struct auxlcd *lcd, struct auxlcd_backpack *pack)
{
	struct auxlcd_keys *keys;
	struct input_dev *input;
	int key, ret;

	if (!IS_REACHABLE(CONFIG_INPUT) || !pack->map.keys[0])
		return 0;

	keys = devm_kzalloc(lcd->dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(lcd->dev);
	if (!keys || !input)
		return -ENOMEM;

	keys->lcd = lcd;
	keys->pack = pack;
	keys->input = input;
	INIT_DELAYED_WORK(&keys->watch, keys_watch);
	lcd->backlight.key_watch = &keys->watch;
	ret = read_codes(lcd->dev, keys->codes) ?: input_setup_polling(input, keys_poll);
	if (ret)
		return ret;

	input->name = "auxlcd keys";
	input->phys = dev_name(lcd->dev);
	input->id.bustype = BUS_I2C;
	input->keycode = keys->codes;
	input->keycodesize = sizeof(*keys->codes);
	input->keycodemax = AUXLCD_KEYS;
	for (key = 0; key < AUXLCD_KEYS; key++)
		input_set_capability(input, EV_KEY, keys->codes[key]);
	input_set_drvdata(input, keys);
	input_set_poll_interval(input, POLL_MS);

	return input_register_device(input);
}
