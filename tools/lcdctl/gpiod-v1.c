// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 1.6.
 */

#include <gpiod.h>

#include "lines.h"

/* The library's own objects hold all that is needed. */
static struct gpiod_line *unwrap(struct line *line)
{
	return (struct gpiod_line *)line;
}

struct chip *chip_open(const char *path, char label[LABEL_SIZE], unsigned int *lines)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);

	if (chip) {
		format(label, LABEL_SIZE, "%s", gpiod_chip_label(chip));
		*lines = gpiod_chip_num_lines(chip);
	}

	return (struct chip *)chip;
}

int chip_find_line(struct chip *chip, const char *name)
{
	struct gpiod_line *line = gpiod_chip_find_line((struct gpiod_chip *)chip, name);

	return line ? (int)gpiod_line_offset(line) : -1;
}

bool chip_line_is_used(struct chip *chip, unsigned int offset, char user[LABEL_SIZE])
{
	struct gpiod_line *line = gpiod_chip_get_line((struct gpiod_chip *)chip, offset);

	if (!line || !gpiod_line_is_used(line))
		return false;
	format(user, LABEL_SIZE, "%s", gpiod_line_consumer(line) ?: "");

	return true;
}

static int bias(bool level, bool pull)
{
	if (!pull)
		return 0;

	return level ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
		       GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN;
}

struct line *line_request(struct chip *chip, unsigned int offset, bool level, bool pull)
{
	struct gpiod_line *line = gpiod_chip_get_line((struct gpiod_chip *)chip, offset);

	if (!line || gpiod_line_request_output_flags(line, CONSUMER, bias(level, pull), level))
		return NULL;

	return (struct line *)line;
}

int line_output(struct line *line, bool level, bool pull)
{
	return gpiod_line_set_config(unwrap(line), GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
				     bias(level, pull), level);
}

int line_input(struct line *line)
{
	return gpiod_line_set_direction_input(unwrap(line));
}

int line_set(struct line *line, bool level)
{
	return gpiod_line_set_value(unwrap(line), level);
}

int line_get(struct line *line)
{
	return gpiod_line_get_value(unwrap(line));
}
