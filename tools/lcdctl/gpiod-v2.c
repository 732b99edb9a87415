// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines through libgpiod 2.
 */

#include <gpiod.h>

#include "lines.h"

struct line {
	unsigned int offset;
	struct gpiod_line_settings *settings;
	struct gpiod_line_config *config;
	struct gpiod_line_request *request;
};

struct chip *chip_open(const char *path, char label[LABEL_SIZE], unsigned int *lines)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_chip_info *info = chip ? gpiod_chip_get_info(chip) : NULL;

	if (!info)
		return NULL;

	format(label, LABEL_SIZE, "%s", gpiod_chip_info_get_label(info));
	*lines = gpiod_chip_info_get_num_lines(info);
	gpiod_chip_info_free(info);

	return (struct chip *)chip;
}

int chip_find_line(struct chip *chip, const char *name)
{
	return gpiod_chip_get_line_offset_from_name((struct gpiod_chip *)chip, name);
}

bool chip_line_is_used(struct chip *chip, unsigned int offset, char user[LABEL_SIZE])
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info((struct gpiod_chip *)chip, offset);
	bool used = info && gpiod_line_info_is_used(info);

	if (used)
		format(user, LABEL_SIZE, "%s", gpiod_line_info_get_consumer(info) ?: "");
	gpiod_line_info_free(info);

	return used;
}

static enum gpiod_line_value value_of(bool level)
{
	return level ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
}

static int configure(struct line *line, enum gpiod_line_direction direction, bool level, bool pull)
{
	enum gpiod_line_bias bias = level ? GPIOD_LINE_BIAS_PULL_UP : GPIOD_LINE_BIAS_PULL_DOWN;

	gpiod_line_config_reset(line->config);

	return gpiod_line_settings_set_direction(line->settings, direction) ?:
	       gpiod_line_settings_set_output_value(line->settings, value_of(level)) ?:
	       gpiod_line_settings_set_bias(line->settings, pull ? bias : GPIOD_LINE_BIAS_AS_IS) ?:
	       gpiod_line_config_add_line_settings(line->config, &line->offset, 1, line->settings);
}

struct line *line_request(struct chip *chip, unsigned int offset, bool level, bool pull)
{
	struct gpiod_request_config *consumer = gpiod_request_config_new();
	struct line line = { offset, gpiod_line_settings_new(), gpiod_line_config_new(), NULL };

	if (!consumer || !line.settings || !line.config)
		fail("out of memory");

	gpiod_request_config_set_consumer(consumer, CONSUMER);
	if (!configure(&line, GPIOD_LINE_DIRECTION_OUTPUT, level, pull))
		line.request = gpiod_chip_request_lines((struct gpiod_chip *)chip, consumer,
							line.config);
	if (!line.request)
		return NULL;
	gpiod_request_config_free(consumer);

	return memcpy(allocate(1, sizeof(line)), &line, sizeof(line));
}

int line_output(struct line *line, bool level, bool pull)
{
	return configure(line, GPIOD_LINE_DIRECTION_OUTPUT, level, pull) ?:
	       gpiod_line_request_reconfigure_lines(line->request, line->config);
}

int line_input(struct line *line)
{
	return configure(line, GPIOD_LINE_DIRECTION_INPUT, false, false) ?:
	       gpiod_line_request_reconfigure_lines(line->request, line->config);
}

int line_set(struct line *line, bool level)
{
	return gpiod_line_request_set_value(line->request, line->offset, value_of(level));
}

int line_get(struct line *line)
{
	return gpiod_line_request_get_value(line->request, line->offset);
}
