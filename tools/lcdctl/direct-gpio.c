// SPDX-License-Identifier: GPL-2.0-only
/*
 * --gpio: the driver's parallel bus on lines from libgpiod.
 *
 * The lines are freed when we exit, and many chips then make them inputs. The
 * display has no resistor on E, and a floating E would strobe in noise. So E and
 * R/W are pulled low and the backlight towards its level: a pull stays set.
 */

#include "chips.h"
#include "direct.h"
#include "pins.h"

#define PULLED	(BIT(AUXLCD_PIN_E1) | BIT(AUXLCD_PIN_E2) | BIT(AUXLCD_PIN_RW))

static struct pins pins;
static struct place places[PINS];
static struct line *lines[PINS];
static struct auxlcd_parallel parallel;
static bool light_active_low;

static int lines_set(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) && line_set(lines[i], levels & BIT(i)))
			return -errno;

	/* As in the driver, a read waits for a write that is still on its way to the pin. */
	if (mask >= BIT(AUXLCD_PIN_RS))
		line_get(lines[fls(mask) - 1]);

	return 0;
}

static int lines_output(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) &&
		    line_output(lines[i], levels & BIT(i), PULLED & BIT(i)))
			return -errno;

	return 0;
}

static int lines_input(struct auxlcd_parallel *port, u16 mask)
{
	unsigned int i;

	for (i = 0; i < AUXLCD_PINS; i++)
		if (mask & port->wired & BIT(i) && line_input(lines[i]))
			return -errno;

	return 0;
}

static int lines_get(struct auxlcd_parallel *port)
{
	int i, levels = 0;

	for (i = 8 - port->bus.width; i < 8; i++) {
		int level = line_get(lines[i]);

		if (level < 0)
			return -errno;
		levels |= level << i;
	}

	return levels;
}

static const struct auxlcd_pin_ops line_ops = {
	.set = lines_set,
	.output = lines_output,
	.input = lines_input,
	.get = lines_get,
};

static void check_free(unsigned int signal)
{
	const struct place *place = &places[signal];
	const char *pin = pins.pin[signal];
	char user[LABEL_SIZE];
	unsigned int other;

	for (other = 0; other < signal; other++)
		if (places[other].chip == place->chip && places[other].offset == place->offset)
			misuse("line %s is given for both %s and %s", pin, signal_names[other],
			       signal_names[signal]);

	if (!chip_line_is_used(place->chip, place->offset, user))
		return;
	if (!strcmp(user, CONSUMER))
		fail("line %s is held by another lcdctl\n"
		     "Stop that one. Only the driver lets programs share a display.", pin);
	fail("line %s is held by a driver or a program, as '%s'\n"
	     "If that is the display's driver, leave out --gpio, or unload it with rmmod.", pin,
	     *user ? user : "kernel");
}

/* The backlight's line is not taken before its level is known, so that it does not blink. */
static int set_light(bool lit)
{
	const struct place *place = &places[PIN_LIGHT];
	bool level = lit != light_active_low;

	if (lines[PIN_LIGHT])
		return line_output(lines[PIN_LIGHT], level, true) ? -errno : 0;
	lines[PIN_LIGHT] = line_request(place->chip, place->offset, level, true);

	return lines[PIN_LIGHT] ? 0 : -errno;
}

static struct auxlcd_bus *gpio_connect(void)
{
	unsigned int i;
	u16 wired = 0;

	/* No line is driven until all are known to be ours. */
	open_chips(pins.chip);
	for (i = 0; i < PINS; i++) {
		if (*pins.pin[i]) {
			places[i] = find_line(pins.pin[i]);
			check_free(i);
		}
	}

	/* From E down: the display must have left any read before we drive its data lines. */
	for (i = AUXLCD_PINS; i--;) {
		if (!places[i].chip)
			continue;
		lines[i] = line_request(places[i].chip, places[i].offset, false, PULLED & BIT(i));
		if (!lines[i])
			fail("cannot make line %s an output: %s\n"
			     "Check that no other function, such as I2C, SPI or a UART, has the pin.",
			     pins.pin[i], strerror(errno));
		wired |= BIT(i);
	}

	/* Nothing polls the busy flag, so R/W rises only for the line test. */
	auxlcd_parallel_init(&parallel, &line_ops, wired, wired & BIT(AUXLCD_PIN_RW));

	return &parallel.bus;
}

static void gpio_give_up(int error)
{
	fail("cannot drive the GPIO lines: %s\n"
	     "If they are an expander's, check its wiring and power.", strerror(-error));
}

struct link gpio_link(const struct args *args)
{
	refuse_options(args, OPT(BOARD) | OPT(PINS), "is for a backpack, with --i2c");
	parse_pins(&pins, "--gpio", args->option[OPT_GPIO]);
	light_active_low = args->option[OPT_BACKLIGHT_ACTIVE_LOW];

	return (struct link) {
		.enables = *pins.pin[AUXLCD_PIN_E2] ? 2 : 1,
		.has_light = *pins.pin[PIN_LIGHT],
		.can_read = *pins.pin[AUXLCD_PIN_RW],
		.connect = gpio_connect,
		.set_light = *pins.pin[PIN_LIGHT] ? set_light : NULL,
		.give_up = gpio_give_up,
	};
}
