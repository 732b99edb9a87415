// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. Escapes, sysfs and the LED class device all change the one
 * state here, and the level at any moment is worked out from it.
 *
 * An OLED has no backlight, so its time-out hides the text instead. Switching the backlight
 * off does not hide the text: programs do that without their user asking, and expect the
 * text to stay.
 */

#include <linux/gpio/consumer.h>

#include "auxlcd.h"
#include "controller/boards.h"

#define FLASH_MS	4000

static ktime_t timeout_at(const struct auxlcd_backlight *light)
{
	if (!light->timeout_ms)
		return AUXLCD_NEVER;

	return ktime_add_ms(light->active_at, light->timeout_ms);
}

/*
 * The level that the light should have now, allowing for a flash, the time-out and suspend.
 * @lit says whether the user has it switched on. The display is locked.
 */
unsigned int auxlcd_backlight_level(struct auxlcd *lcd, bool lit)
{
	const struct auxlcd_backlight *light = &lcd->backlight;
	ktime_t now = ktime_get();

	if (light->asleep)
		return 0;
	if (ktime_before(now, light->flash_until) || (lit && ktime_before(now, timeout_at(light))))
		return light->level;

	return 0;
}

/* Escapes count only once they are committed. The display is locked. */
struct auxlcd_shine auxlcd_backlight_shine(struct auxlcd *lcd)
{
	struct auxlcd_backlight *light = &lcd->backlight;

	return (struct auxlcd_shine) { auxlcd_backlight_level(lcd, light->lit), light->color };
}

/*
 * False while an OLED's text is hidden, whether by the user or by the time-out. Always true
 * for other displays. The display is locked.
 */
bool auxlcd_text_is_visible(struct auxlcd *lcd)
{
	const struct auxlcd_backlight *light = &lcd->backlight;
	ktime_t now = ktime_get();

	if (!light->hides_text)
		return true;

	/* If there is a time-out, hide the text for all of a suspend, when no timer can run. */
	if (light->hidden || (light->asleep && light->timeout_ms))
		return false;

	return ktime_before(now, light->flash_until) || ktime_before(now, timeout_at(light));
}

/* A channel of the colour as the LED class counts it, from 0 to the highest level. */
unsigned int auxlcd_backlight_intensity(const struct auxlcd_backlight *light, unsigned int channel)
{
	if (light->max == 1)
		return auxlcd_nearest_channels(light->color) >> channel & 1;

	return auxlcd_channel(light->color, channel);
}

/* The display is locked. */
void auxlcd_backlight_set_color(struct auxlcd_backlight *light, u32 color)
{
	unsigned int i;

	light->color = color;
	for (i = 0; i < AUXLCD_CHANNELS; i++)
		WRITE_ONCE(light->subleds[i].intensity, auxlcd_backlight_intensity(light, i));
}

/*
 * Record whether the light is on, also in the LED core's copy of the brightness. The core
 * applies that copy again whenever the colour is changed, so it must not go stale.
 */
static void set_lit(struct auxlcd_backlight *light, bool lit)
{
	light->lit = lit;
	if (light->led.num_colors)
		WRITE_ONCE(light->led.led_cdev.brightness, lit ? light->level : 0);
}

/* Whether a time-out is set, and there is a light or an OLED's text for it to switch off. */
static bool can_time_out(const struct auxlcd_backlight *light)
{
	return light->timeout_ms && (light->lit || (light->hides_text && !light->hidden));
}

/* The end of a flash, or else of the time-out, if it is after @since. The display is locked. */
ktime_t auxlcd_backlight_next_change(struct auxlcd *lcd, ktime_t since)
{
	const struct auxlcd_backlight *light = &lcd->backlight;

	if (ktime_after(light->flash_until, since))
		return light->flash_until;
	if (can_time_out(light) && ktime_after(timeout_at(light), since))
		return timeout_at(light);

	return AUXLCD_NEVER;
}

/* The display is locked. */
void auxlcd_backlight_restart_timeout(struct auxlcd_backlight *light)
{
	light->active_at = ktime_get();
}

/*
 * Whether pressing one of the board's keys would bring the light back after its time-out,
 * or keep it on for longer. The display is locked.
 */
bool auxlcd_backlight_awaits_keys(struct auxlcd *lcd)
{
	const struct auxlcd_backlight *light = &lcd->backlight;

	return light->key_watch && can_time_out(light) && !lcd->worker.paused;
}

/* Take over what the escapes have asked for. The display is locked. */
void auxlcd_backlight_commit(struct auxlcd *lcd, bool screen_changed)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	u8 events = lcd->screen.events;

	if (light->lit != lcd->screen.lit)
		set_lit(light, lcd->screen.lit);
	if (screen_changed || (light->lit && events & AUXLCD_EVENT_LIGHT))
		auxlcd_backlight_restart_timeout(light);
	if ((light->max || light->hides_text) && events & AUXLCD_EVENT_FLASH)
		light->flash_until = ktime_add_ms(ktime_get(), FLASH_MS);
}

/* Set a level from 0 to the maximum, ending any flash. The display is locked. */
int auxlcd_backlight_set(struct auxlcd *lcd, unsigned int level)
{
	struct auxlcd_backlight *light = &lcd->backlight;

	if (lcd->closed)
		return -ENODEV;

	if (level)
		light->level = level;

	/*
	 * Switching off cancels a flash. If only the flash was showing an OLED's text, the
	 * text would vanish with it, so restart the time-out in that case too.
	 */
	if (level || ktime_before(ktime_get(), light->flash_until))
		auxlcd_backlight_restart_timeout(light);
	set_lit(light, level);
	light->flash_until = 0;
	lcd->screen.lit = level;
	lcd->screen.events &= ~AUXLCD_EVENT_FLASH;

	return 0;
}

static void report_silent_chip(struct auxlcd *lcd, int error)
{
	const struct auxlcd_backlight *light = &lcd->backlight;
	char others[AUXLCD_HINT_SIZE];

	dev_warn(lcd->dev,
		 "error %pe: the light chip, a %s at 0x%02x, does not answer; try board=%s\n",
		 ERR_PTR(error), light->chip->chip->name, light->chip_address,
		 auxlcd_other_lights(light->chip_address, others));
}

/* The text works without the chip, so its silence is no error. Each change tries again. */
static void apply_to_chip(struct auxlcd *lcd, struct auxlcd_shine shine, bool always, bool online)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	int error;

	if (always)
		light->chip->ready = false;

	error = auxlcd_light_set(light->chip, shine.level, shine.color);
	if (!error)
		light->chip_failures = 0;
	else if (online && light->chip_failures < AUXLCD_CHIP_SILENT &&
		 ++light->chip_failures == AUXLCD_CHIP_SILENT)
		report_silent_chip(lcd, error);
}

/**
 * auxlcd_backlight_apply() - set the light; for the worker
 * @lcd: the display
 * @shine: what is wanted
 * @always: set even what should be right already
 * @online: the controller has just answered, so the rest of its board should too
 *
 * This sets the light's GPIO, PWM and light chip. A light on a backpack's own pins is set
 * by the bus instead.
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_backlight_apply(struct auxlcd *lcd, struct auxlcd_shine shine, bool always, bool online)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	int ret = 0;

	if (shine.level == light->applied.level && shine.color == light->applied.color && !always)
		return 0;

	if (light->chip)
		apply_to_chip(lcd, shine, always, online);
	if (light->pwm)
		ret = auxlcd_pwm_set(light->pwm, shine.level);

	/* Unlike setting a value, this reports an expander's failure on every kernel. */
	if (light->gpio && !ret)
		ret = gpiod_direction_output(light->gpio, !!shine.level);

	if (!ret)
		light->applied = shine;

	return ret;
}

/* Find the backlight's controls, and switch it on. */
int devm_auxlcd_backlight_get(struct auxlcd *lcd)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	int ret;

	ret = devm_auxlcd_pwm_get(lcd, "backlight", AUXLCD_PWM_LEVELS, &light->pwm);
	if (ret)
		return ret;

	light->gpio = devm_gpiod_get_optional(lcd->dev, "backlight", GPIOD_OUT_HIGH);
	if (IS_ERR(light->gpio))
		return dev_err_probe(lcd->dev, PTR_ERR(light->gpio),
				     "cannot get backlight-gpios\n");

	auxlcd_depend_on_gpio(lcd->dev, light->gpio);

	/*
	 * An OLED hides its text at the time-out, unless the firmware gives it a backlight
	 * GPIO or PWM, which must then drive a real light. A backpack's backlight pin
	 * proves nothing: the pin is there whatever display is fitted.
	 */
	light->hides_text = lcd->ctl.part->is_oled && !light->gpio && !light->pwm;
	light->has_colors |= lcd->ctl.bus->has_colors;
	if (light->pwm || light->chip)
		light->max = AUXLCD_PWM_LEVELS;
	else if (light->gpio || lcd->ctl.bus->has_light)
		light->max = 1;
	else if (!light->hides_text)
		light->timeout_ms = 0;

	light->level = light->max;
	auxlcd_backlight_set_color(light, light->color);
	light->applied = (struct auxlcd_shine) { light->max, light->color };

	return 0;
}
