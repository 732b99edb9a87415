/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The command line.
 */
#ifndef LCDCTL_OPTIONS_H
#define LCDCTL_OPTIONS_H

#include "util.h"

enum option_id {
#define OPTION(id, ...) id,
#include "option-list.h"
	OPTIONS
};

#define OPT(name)	BIT(OPT_##name)
#define DISPLAY_OPTIONS	GENMASK(OPT_CONTRAST, OPT_DEVICE)
#define COMMAND_OPTIONS	GENMASK(OPT_HELP - 1, OPT_CONTRAST + 1)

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
