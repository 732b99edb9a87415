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
#define OPTION(id, word, value, ...) \
	[id] = { .name = (word), .has_arg = (value) ? required_argument : no_argument },
#include "option-list.h"
};

/* An abbreviation that scripts came to use would stand in the way of every new option. */
static bool spelt_out(const char *word, const char *name)
{
	return strcspn(word + 2, "=") == strlen(name);
}

void parse_args(struct args *args, int argc, char **argv)
{
	/* The operands are collected in argv itself, over the entries that have been parsed. */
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
