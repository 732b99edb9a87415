/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The command line.
 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "util.h"

enum option_id {
	/* Which display */
	OPT_DEVICE,
	OPT_GPIO,
	OPT_I2C,
	/* What it is, where no driver knows */
	OPT_SIZE,
	OPT_ROM,
	OPT_CONTROLLER,
	OPT_SPLIT_ROW,
	OPT_BACKLIGHT_ACTIVE_LOW,
	OPT_BOARD,
	OPT_EXPANDER,
	OPT_PINS,
	OPT_COLOR,
	OPT_FIVE_VOLT,
	OPT_CONTRAST,
	/* Those of single commands */
	OPT_AT,
	OPT_WIDTH,
	OPT_ALIGN,
	OPT_WRAP,
	OPT_ENCODING,
	OPT_VERBATIM,
	OPT_INTERVAL,
	OPT_COUNT,
	OPT_FOLLOW,
	OPT_RELEASE,
	OPT_JSON,
	OPT_READ,
	OPT_HELP,
	OPT_VERSION,
	OPTIONS
};

#define OPT(name)	BIT(OPT_##name)
#define DISPLAY_OPTIONS	GENMASK(OPT_CONTRAST, OPT_DEVICE)

/**
 * struct args - a parsed command line
 * @option: each option's value; "" for one that takes none, NULL if not given
 * @words: the operands, in order
 * @count: how many
 */
struct args {
	const char *option[OPTIONS];
	char **words;
	unsigned int count;
};

void parse_args(struct args *args, int argc, char **argv);
void refuse_options(const struct args *args, unsigned long mask, const char *why);
double interval_option(const struct args *args, double usual);

#endif /* LCDCTL_OPTIONS_H */
