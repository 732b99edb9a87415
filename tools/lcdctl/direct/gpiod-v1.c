// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO pins through libgpiod 1.6.
 */

#include <gpiod.h>

#include "gpiochip.h"

/* The library's own objects hold all that is needed. */
static struct gpiod_line *unwrap(struct pin *pin)
{
	return (struct gpiod_line *)pin;
}

struct gpiochip *gpiochip_open(const char *path, char label[LABEL_SIZE], unsigned int *pins)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (chip) {
		format(label, LABEL_SIZE, "%s", gpiod_chip_label(chip));
		*pins = gpiod_chip_num_lines(chip);
	}

	return (struct gpiochip *)chip;
}

int gpiochip_find(struct gpiochip *chip, const char *name)
{
	struct gpiod_line *pin = gpiod_chip_find_line((struct gpiod_chip *)chip, name);

	return pin ? (int)gpiod_line_offset(pin) : -1;
}

bool gpiochip_is_used(struct gpiochip *chip, unsigned int offset, char user[LABEL_SIZE])
{
	struct gpiod_line *pin = gpiod_chip_get_line((struct gpiod_chip *)chip, offset);

	if (!pin || !gpiod_line_is_used(pin))
		return false;
	format(user, LABEL_SIZE, "%s", gpiod_line_consumer(pin) ?: "");

	return true;
}

static int bias(bool level, bool pull)
{
	if (!pull)
		return 0;

	return level ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
		       GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;
}

struct pin *pin_request(struct gpiochip *chip, unsigned int offset, bool level, bool pull)
{
	struct gpiod_line *pin = gpiod_chip_get_line((struct gpiod_chip *)chip, offset);

	if (!pin || gpiod_line_request_output_flags(pin, CONSUMER, bias(level, pull), level))
		return NULL;

	return (struct pin *)pin;
}

int pin_output(struct pin *pin, bool level, bool pull)
{
	return gpiod_line_set_config(unwrap(pin), GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
				     bias(level, pull), level);
}

int pin_input(struct pin *pin)
{
	return gpiod_line_set_direction_input(unwrap(pin));
}

int pin_set(struct pin *pin, bool level)
{
	return gpiod_line_set_value(unwrap(pin), level);
}

int pin_get(struct pin *pin)
{
	return gpiod_line_get_value(unwrap(pin));
}
