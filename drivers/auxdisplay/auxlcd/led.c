// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight as an LED class device.
 */

#include "auxlcd.h"

static struct auxlcd *to_lcd(struct led_classdev *led)
{
	return container_of(led, struct auxlcd, led);
}

static enum led_brightness led_brightness_get(struct led_classdev *led)
{
	struct auxlcd *lcd = to_lcd(led);

	guard(mutex)(&lcd->lock);
	return auxlcd_backlight_level(lcd, lcd->screen.lit);
}

/* A trigger goes on while the display is offline or shut down, and must not fill the log. */
static int led_brightness_set(struct led_classdev *led, enum led_brightness level)
{
	struct auxlcd *lcd = to_lcd(led);
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		if (auxlcd_backlight_set(lcd, level))
			return 0;
		ticket = auxlcd_request(lcd);
	}
	auxlcd_wait(lcd, ticket);

	return 0;
}

int devm_auxlcd_led_register(struct auxlcd *lcd)
{
	struct led_classdev *led = &lcd->led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd->backlight.max)
		return 0;

	led->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight", lcd->name);
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = lcd->backlight.max;
	led->brightness_get = led_brightness_get;
	led->brightness_set_blocking = led_brightness_set;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register(lcd->dev, led);
}
