// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. Escapes, sysfs and the LED class device all change the one
 * state here, and the level at any moment is worked out from it.
 */

#include <linux/gpio/consumer.h>

#include "auxlcd.h"

#define FLASH_MS	4000

static ktime_t timeout_at(const struct auxlcd_backlight *light)
{
	if (!light->timeout_ms)
		return AUXLCD_NEVER;

	return ktime_add_ms(light->active_at, light->timeout_ms);
}

/* The level now, if the switch is at @lit. The display is locked. */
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

/* The first time after @since at which the level changes by itself. The display is locked. */
ktime_t auxlcd_backlight_next_change(struct auxlcd *lcd, ktime_t since)
{
	const struct auxlcd_backlight *light = &lcd->backlight;

	if (ktime_after(light->flash_until, since))
		return light->flash_until;
	if (light->lit && ktime_after(timeout_at(light), since))
		return timeout_at(light);

	return AUXLCD_NEVER;
}

/* Take over what the escapes have asked for. The display is locked. */
void auxlcd_backlight_commit(struct auxlcd *lcd, bool screen_changed)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	u8 events = lcd->screen.events;

	light->lit = lcd->screen.lit;
	if (screen_changed || events & AUXLCD_EVENT_LIGHT)
		light->active_at = ktime_get();
	if (light->max && events & AUXLCD_EVENT_FLASH)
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
	light->lit = level;
	light->active_at = ktime_get();
	light->flash_until = 0;
	lcd->screen.lit = level;
	lcd->screen.events &= ~AUXLCD_EVENT_FLASH;

	return 0;
}

/* For the worker, or while it is paused. An expander's bit is the bus's business. */
int auxlcd_backlight_apply(struct auxlcd *lcd, unsigned int level, bool always)
{
	struct auxlcd_backlight *light = &lcd->backlight;
	int ret = 0;

	if (level == light->applied && !always)
		return 0;

	if (light->pwm)
		ret = auxlcd_pwm_set(light->pwm, level);

	/* Unlike setting a value, this reports an expander's failure on every kernel. */
	if (light->gpio && !ret)
		ret = gpiod_direction_output(light->gpio, !!level);

	if (!ret)
		light->applied = level;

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

	if (light->pwm)
		light->max = AUXLCD_PWM_LEVELS;
	else if (light->gpio || lcd->ctl.bus->has_light)
		light->max = 1;
	else
		light->timeout_ms = 0;

	light->level = light->max;
	light->applied = light->max;

	return 0;
}
