// SPDX-License-Identifier: GPL-2.0-only
/*
 * --gpio: the driver's parallel bus on pins from libgpiod.
 *
 * The pins are freed when we exit, and many chips then make them inputs. The
 * display has no resistor on E, and a floating E would strobe in noise. So E and
 * R/W are pulled low and the backlight towards its level: a pull stays set.
 */

#include "gpiochip.h"
#include "link.h"
#include "pinmap.h"

#define PULLED	(BIT(AUXLCD_PIN_E1) | BIT(AUXLCD_PIN_E2) | BIT(AUXLCD_PIN_RW))

static struct pinmap given;
static struct place places[AUXLCD_SIGNALS];
static struct pin *pins[AUXLCD_SIGNALS];
static struct auxlcd_parallel parallel;
static bool light_active_low;

static int pins_set(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) && pin_set(pins[i], levels & BIT(i)))
			return -errno;

	/*
	 * A write to a GPIO can still be on its way to the pin. As in the driver, read a
	 * control pin back: that read returns only once the write has arrived.
	 */
	if (mask >= BIT(AUXLCD_PIN_RS))
		pin_get(pins[fls(mask) - 1]);

	return 0;
}

static int pins_output(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) &&
		    pin_output(pins[i], levels & BIT(i), PULLED & BIT(i)))
			return -errno;

	return 0;
}

static int pins_input(struct auxlcd_parallel *port, u16 mask)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) && pin_input(pins[i]))
			return -errno;

	return 0;
}

static int pins_get(struct auxlcd_parallel *port)
{
	int i, levels = 0;

	for (i = 8 - port->bus.width; i < 8; i++) {
		int level = pin_get(pins[i]);

		if (level < 0)
			return -errno;
		levels |= level << i;
	}

	return levels;
}

static const struct auxlcd_pin_ops pin_ops = {
	.set = pins_set,
	.output = pins_output,
	.input = pins_input,
	.get = pins_get,
};

static void check_free(unsigned int signal)
{
	const struct place *place = &places[signal];
	const char *pin = given.pin[signal];
	char user[LABEL_SIZE];
	unsigned int other;

	for (other = 0; other < signal; other++)
		if (places[other].chip == place->chip && places[other].offset == place->offset)
			misuse("line %s is given for both %s and %s", pin, signal_names[other],
			       signal_names[signal]);

	/* While another lcdctl is taking a line, the kernel may not have its name yet. */
	if (gpiochip_is_used(place->chip, place->offset, user) && !*user)
		wait_for_turn();

	if (gpiochip_is_used(place->chip, place->offset, user) && strcmp(user, CONSUMER) != 0)
		fail("line %s is held by a driver or a program, as '%s'\n"
		     "If that is the display's driver, leave out --gpio, or unload it with rmmod.",
		     pin, *user ? user : "kernel");
}

/* Every lcdctl takes its pins in the same order, so two never wait for each other. */
static void take_pin(unsigned int signal, bool level, bool pull)
{
	const struct place *place = &places[signal];

	while (!(pins[signal] = pin_request(place->chip, place->offset, level, pull))) {
		if (errno != EBUSY)
			fail("cannot make line %s an output: %s\n"
			     "Check that no other function, such as I2C, SPI or a UART, has the pin.",
			     given.pin[signal], strerror(errno));
		check_free(signal);
		if (!wait_for_turn())
			fail("line %s is held by another lcdctl\n" STOP_THE_OTHER,
			     given.pin[signal]);
	}
}

static void gpio_give_up(int error)
{
	fail("cannot drive the GPIO lines: %s\n"
	     "If they are an expander's, check its wiring and power.", strerror(-error));
}

/* The backlight's pin is not taken before its level is known, so that it does not blink. */
static bool set_light(unsigned int brightness, u32 color)
{
	bool level = !!brightness != light_active_low;

	if (!pins[AUXLCD_PIN_LIGHT])
		take_pin(AUXLCD_PIN_LIGHT, level, true);
	else if (pin_output(pins[AUXLCD_PIN_LIGHT], level, true))
		gpio_give_up(-errno);

	return true;
}

static struct auxlcd_bus *gpio_connect(void)
{
	unsigned int i;
	u16 wired = 0;

	/* No pin is driven if any belongs to a driver or another program. */
	open_gpiochips(given.chip);
	for (i = 0; i < AUXLCD_SIGNALS; i++) {
		if (*given.pin[i]) {
			places[i] = find_pin(given.pin[i]);
			check_free(i);
		}
	}

	/*
	 * Take E and R/W first, and the data pins last. While E and R/W are high the
	 * display drives the data pins, so both must be low before we do.
	 */
	for (i = AUXLCD_PINS; i--;) {
		if (!places[i].chip)
			continue;
		take_pin(i, false, PULLED & BIT(i));
		wired |= BIT(i);
	}

	/* Nothing polls the busy flag, so R/W rises only for the pin test. */
	auxlcd_parallel_init(&parallel, &pin_ops, wired, wired & BIT(AUXLCD_PIN_RW));

	return &parallel.bus;
}

struct link gpio_link(const struct args *args)
{
	refuse_options(args, OPT(BOARD) | OPT(EXPANDER) | OPT(PINS),
		       "is for a backpack, with --i2c");
	parse_pinmap(&given, "--gpio", args->option[OPT_GPIO]);
	light_active_low = args->option[OPT_BACKLIGHT_ACTIVE_LOW];

	return (struct link) {
		.enables = *given.pin[AUXLCD_PIN_E2] ? 2 : 1,
		.max_light = !!*given.pin[AUXLCD_PIN_LIGHT],
		.can_read = *given.pin[AUXLCD_PIN_RW],
		.connect = gpio_connect,
		.set_light = *given.pin[AUXLCD_PIN_LIGHT] ? set_light : NULL,
		.give_up = gpio_give_up,
	};
}
