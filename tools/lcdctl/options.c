// SPDX-License-Identifier: GPL-2.0-only
/*
 * The command line. Options may stand anywhere before "--".
 */

#include <ctype.h>
#include <getopt.h>

#include "options.h"

#define OPERAND		1	/* from getopt_long(), when it is told to keep the order */
#define MAX_INTERVAL	3600

static const struct option options[OPTIONS + 1] = {
	[OPT_DEVICE]			= { .name = "device", .has_arg = required_argument },
	[OPT_GPIO]			= { .name = "gpio", .has_arg = required_argument },
	[OPT_I2C]			= { .name = "i2c", .has_arg = required_argument },
	[OPT_SIZE]			= { .name = "size", .has_arg = required_argument },
	[OPT_ROM]			= { .name = "rom", .has_arg = required_argument },
	[OPT_CONTROLLER]		= { .name = "controller", .has_arg = required_argument },
	[OPT_SPLIT_ROW]			= { .name = "split-row" },
	[OPT_BACKLIGHT_ACTIVE_LOW]	= { .name = "backlight-active-low" },
	[OPT_BOARD]			= { .name = "board", .has_arg = required_argument },
	[OPT_EXPANDER]			= { .name = "expander", .has_arg = required_argument },
	[OPT_COLOR]			= { .name = "color", .has_arg = required_argument },
	[OPT_PINS]			= { .name = "pins", .has_arg = required_argument },
	[OPT_FIVE_VOLT]			= { .name = "five-volt" },
	[OPT_CONTRAST]			= { .name = "contrast", .has_arg = required_argument },
	[OPT_AT]			= { .name = "at", .has_arg = required_argument },
	[OPT_WIDTH]			= { .name = "width", .has_arg = required_argument },
	[OPT_ALIGN]			= { .name = "align", .has_arg = required_argument },
	[OPT_WRAP]			= { .name = "wrap" },
	[OPT_ENCODING]			= { .name = "encoding", .has_arg = required_argument },
	[OPT_VERBATIM]			= { .name = "verbatim" },
	[OPT_INTERVAL]			= { .name = "interval", .has_arg = required_argument },
	[OPT_COUNT]			= { .name = "count", .has_arg = required_argument },
	[OPT_FOLLOW]			= { .name = "follow" },
	[OPT_RELEASE]			= { .name = "release" },
	[OPT_JSON]			= { .name = "json" },
	[OPT_READ]			= { .name = "read" },
	[OPT_HELP]			= { .name = "help" },
	[OPT_VERSION]			= { .name = "version" },
};

/* An abbreviation that scripts came to use would stand in the way of every new option. */
static bool spelt_out(const char *word, const char *name)
{
	return strcspn(word + 2, "=") == strlen(name);
}

void parse_args(struct args *args, int argc, char **argv)
{
	/* The operands move down over the words that have been read. */
	*args = (struct args) { .words = argv + 1 };

	while (optind < argc) {
		char *word = argv[optind];
		int kind, id = 0;

		/* A temperature below zero is no option. */
		if (word[0] == '-' && isdigit((unsigned char)word[1])) {
			args->words[args->count++] = argv[optind++];
			continue;
		}

		kind = getopt_long(argc, argv, "-:h", options, &id);
		if (kind == -1)
			break;
		if (kind == OPERAND)
			args->words[args->count++] = word;
		else if (kind == 'h' && !word[2])
			args->option[OPT_HELP] = "";
		else if (kind == ':')
			misuse("%s needs a value", word);
		else if (kind || !spelt_out(word, options[id].name))
			misuse("unknown option '%s'\n"
			       "See 'lcdctl --help'. Put -- before text that starts with a dash.",
			       word);
		else
			args->option[id] = optarg ?: "";
	}

	while (optind < argc)
		args->words[args->count++] = argv[optind++];
}

/* Stop if one of the options in @mask was given. @why completes "--name ...". */
void refuse_options(const struct args *args, unsigned long mask, const char *why)
{
	unsigned int id;

	for (id = 0; id < OPTIONS; id++)
		if (mask & BIT(id) && args->option[id])
			misuse("--%s %s", options[id].name, why);
}

double interval_option(const struct args *args, double usual)
{
	const char *text = args->option[OPT_INTERVAL];

	return text ? parse_decimal("--interval", text, 0, MAX_INTERVAL) : usual;
}
