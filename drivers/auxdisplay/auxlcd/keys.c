// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack's keys as an input device. No board has wired the expander's
 * interrupt, so the input core polls them, while somebody has the device open.
 *
 * The poll is not the worker's. It gets the bus between two of the worker's
 * messages, so no update or repair is long enough to hide a press.
 */

#include <linux/input.h>
#include <linux/property.h>

#include "auxlcd.h"
#include "bus/backpack.h"

#define KEYCODES	"linux,keycodes"
#define POLL_MS		10
#define BOUNCE_MS	25	/* a change counts at once, and the next only after this */
#define MAX_FAILURES	3U

/**
 * struct auxlcd_keys - the poll's own, but for @codes
 * @lcd: the display
 * @pack: the backpack
 * @codes: each key's; user space can change them
 * @down: BIT(key) for each that was reported as down
 * @steady_at: when each key has stopped bouncing
 * @failures: how many polls in a row have failed
 * @stale: how many have found the expander not set up
 */
struct auxlcd_keys {
	struct auxlcd *lcd;
	struct auxlcd_backpack *pack;
	u16 codes[AUXLCD_KEYS];
	int down;
	ktime_t steady_at[AUXLCD_KEYS];
	unsigned int failures;
	unsigned int stale;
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
static int read_keys(struct auxlcd_keys *keys)
{
	int first = auxlcd_backpack_keys(keys->pack, false), second;

	if (first < 0 || first == keys->down)
		return first;

	second = auxlcd_backpack_keys(keys->pack, true);

	return second < 0 || second == first ? second : keys->down;
}

/* An expander that has lost its set-up has no keys until it is repaired. */
static void ask_for_repair(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	lcd->worker.schedule.needs_repair = true;
	auxlcd_request(lcd);
}

static void keys_poll(struct input_dev *input)
{
	struct auxlcd_keys *keys = input_get_drvdata(input);
	int key, down;
	ktime_t now;

	/* With ordinary key codes the console keeps the device open, also through a shutdown. */
	if (READ_ONCE(keys->lcd->closed))
		return;

	down = read_keys(keys);
	now = ktime_get();

	keys->stale = down == -ESTALE ? keys->stale + 1 : 0;
	if (keys->stale == MAX_FAILURES)
		ask_for_repair(keys->lcd);

	keys->failures = down < 0 ? min(keys->failures + 1, MAX_FAILURES) : 0;
	if (down < 0 && keys->failures < MAX_FAILURES)
		return;

	/* No key stays down on a board that has gone. */
	down = max(down, 0);
	for (key = 0; key < AUXLCD_KEYS; key++) {
		if (!((down ^ keys->down) & BIT(key)) || ktime_before(now, keys->steady_at[key]))
			continue;
		keys->down ^= BIT(key);
		keys->steady_at[key] = ktime_add_ms(now, BOUNCE_MS);
		input_report_key(input, READ_ONCE(keys->codes[key]), down & BIT(key));
	}
	input_sync(input);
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
