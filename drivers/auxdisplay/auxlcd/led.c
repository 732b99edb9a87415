// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight as an LED class device; a multicolour one if it has colours.
 */

#include <linux/kmod.h>
#include <linux/module.h>

#include "auxlcd.h"

static struct auxlcd *to_lcd(struct led_classdev *led)
{
	return container_of(led, struct auxlcd, backlight.led.led_cdev);
}

static enum led_brightness led_brightness_get(struct led_classdev *led)
{
	struct auxlcd *lcd = to_lcd(led);

	guard(mutex)(&lcd->lock);

	/*
	 * For a multicolour LED, report the level that the user set, ignoring any time-out
	 * or flash. The LED core sets the reported brightness again when the colour is
	 * changed, which would make the passing level permanent.
	 */
	if (lcd->backlight.led.num_colors)
		return lcd->screen.lit ? lcd->backlight.level : 0;

	return auxlcd_backlight_level(lcd, lcd->screen.lit);
}

/* The LED core tells of new intensities only by setting the brightness. */
static void take_intensities(struct auxlcd_backlight *light)
{
	bool changed = false;
	unsigned int i;
	u32 color = 0;

	for (i = 0; i < light->led.num_colors; i++) {
		unsigned int intensity = READ_ONCE(light->subleds[i].intensity);

		changed |= intensity != auxlcd_backlight_intensity(light, i);
		color = color << 8 | min(intensity, light->max) * U8_MAX / light->max;
	}

	if (changed)
		light->color = color;
}

/*
 * Returns 0 even on failure. The LED core logs each error, and a trigger goes on calling
 * this while the display is offline or shut down, which would fill the log.
 */
static int led_brightness_set(struct led_classdev *led, enum led_brightness level)
{
	struct auxlcd *lcd = to_lcd(led);
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		if (auxlcd_backlight_set(lcd, level))
			return 0;
		take_intensities(&lcd->backlight);
		ticket = auxlcd_request(lcd);
	}
	auxlcd_wait(lcd, ticket);

	return 0;
}

#if IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR)
static void put_class(void *unused)
{
	symbol_put(devm_led_classdev_multicolor_register_ext);
}

/* The driver does not link to this class, and works without it. Then this returns -ENOENT. */
static int register_multicolor(struct auxlcd *lcd)
{
	static const u8 ids[] = { LED_COLOR_ID_RED, LED_COLOR_ID_GREEN, LED_COLOR_ID_BLUE };
	int (*register_led)(struct device *parent, struct led_classdev_mc *led,
			    struct led_init_data *init_data);
	struct auxlcd_backlight *light = &lcd->backlight;
	unsigned int i;

	register_led = symbol_get(devm_led_classdev_multicolor_register_ext);
	if (!register_led)
		return -ENOENT;

	scoped_guard(mutex, &lcd->lock) {
		for (i = 0; i < AUXLCD_CHANNELS; i++)
			light->subleds[i].color_index = ids[i];
		light->led.subled_info = light->subleds;
		light->led.num_colors = AUXLCD_CHANNELS;
	}

	return devm_add_action_or_reset(lcd->dev, put_class, NULL) ?:
	       register_led(lcd->dev, &light->led, NULL);
}
#else
static int register_multicolor(struct auxlcd *lcd)
{
	return -ENOENT;
}
#endif

/*
 * This cannot wait until probe. A probe may run asynchronously, and loading a module waits
 * for all asynchronous work, so the two would wait for each other.
 */
void auxlcd_led_init(void)
{
	if (IS_MODULE(CONFIG_LEDS_CLASS_MULTICOLOR))
		request_module("led-class-multicolor");
}

int devm_auxlcd_led_register(struct auxlcd *lcd)
{
	struct led_classdev *led = &lcd->backlight.led.led_cdev;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd->backlight.max)
		return 0;

	led->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight", lcd->name);
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = lcd->backlight.max;
	led->brightness_get = led_brightness_get;
	led->brightness_set_blocking = led_brightness_set;
	led->flags = LED_RETAIN_AT_SHUTDOWN;

	ret = lcd->backlight.has_colors ? register_multicolor(lcd) : -ENOENT;

	return ret == -ENOENT ? devm_led_classdev_register(lcd->dev, led) : ret;
}
