// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl: the command-line tool for auxlcd's character displays.
 */

#include <limits.h>

#include "commands/commands.h"
#include "direct/parts.h"

#define ANY		UINT_MAX
#define HELP_INDENT	28
#define HELP_WIDTH	80
#define FIELD		(DISPLAY_OPTIONS | OPT(AT) | OPT(WIDTH))

/**
 * struct command - a command
 * @name: its name
 * @run: its function, which exits if it fails
 * @least: how many operands it needs
 * @most: how many it takes
 * @options: the options it takes
 * @usage: what follows its name
 * @summary: what it does
 */
static const struct command {
	const char *name;
	void (*run)(const struct args *args);
	unsigned int least;
	unsigned int most;
	unsigned long options;
	const char *usage;
	const char *summary;
} commands[] = {
	{ "print", run_print, 0, ANY,
	  FIELD | OPT(ALIGN) | OPT(WRAP) | OPT(ENCODING) | OPT(VERBATIM),
	  "[TEXT]...", "show the text, or standard input" },
	{ "clear", run_clear, 0, 0, DISPLAY_OPTIONS,
	  "", "clear the screen" },
	{ "show", run_show, 0, 0, DISPLAY_OPTIONS,
	  "", "print the screen in a frame" },
	{ "info", run_info, 0, 0, DISPLAY_OPTIONS | OPT(JSON),
	  "", "print the display's size and settings" },
	{ "backlight", run_backlight, 0, 1, DISPLAY_OPTIONS,
	  "[SETTING]", "on, off, a level, rrggbb or a color's name" },
	{ "contrast", run_contrast, 0, 1, DISPLAY_OPTIONS,
	  "[LEVEL]", "set or print the contrast" },
	{ "cursor", run_cursor, 0, 1, DISPLAY_OPTIONS | OPT(AT),
	  "[off|on|blink]", "hide, show or move the cursor" },
	{ "glyph", run_glyph, 1, ANY, DISPLAY_OPTIONS | OPT(AT) | OPT(RELEASE),
	  "SLOT [ROW]...", "define glyph 0 to 7 from hex, or rows such as .###." },
	{ "bar", run_bar, 1, 2, FIELD,
	  "VALUE [MAX]", "draw a bar graph; MAX is 100 unless given" },
	{ "marquee", run_marquee, 0, ANY,
	  FIELD | OPT(ENCODING) | OPT(INTERVAL) | OPT(COUNT) | OPT(FOLLOW),
	  "[TEXT]...", "scroll text along one row" },
	{ "test", run_test, 0, ANY, DISPLAY_OPTIONS | OPT(INTERVAL) | OPT(READ),
	  "[STEP]...", "check the wiring: backlight, fill, rows, rom" },
	{ "scan", run_scan, 1, 1, OPT(JSON),
	  "BUS", "look for displays on an I2C bus" },
};

static const struct {
	const char *name;
	const char *value;
	const char *summary;
} option_help[] = {
#define OPTION(id, ...) \
	[id] = { __VA_ARGS__ },
#include "option-list.h"
};

static const char direct_heading[] =
	"With --gpio or --i2c, whatever draws replaces the whole screen, and these apply:\n";

static bool is_unusual(const struct auxlcd_part *part)
{
	return part != USUAL_PART;
}

/* Go on from @column, in as many lines as it takes. Returns the next column. */
static int print_words(int column, const char *text)
{
	char word[VALUE_SIZE];

	while (text) {
		text = split(text, ' ', word, sizeof(word));
		if (column + 1 + strlen(word) >= HELP_WIDTH)
			column = printf("\n%*s", HELP_INDENT - 1, "") - 1;
		column += printf(" %s", word);
	}

	return column;
}

static void print_option(enum option_id id)
{
	int column = printf("  %s--%s %s", id == OPT_HELP ? "-h, " : "", option_help[id].name,
			    option_help[id].value ?: "");

	column += printf("%*s", HELP_INDENT - 1 - column, "");
	column = print_words(column, option_help[id].summary);
	if (id == OPT_CONTROLLER)
		print_words(column, list_parts(is_unusual));
	if (id == OPT_BOARD)
		print_words(column, list_boards());
	putchar('\n');
}

static void print_options(const char *heading, unsigned long mask)
{
	unsigned int id;

	if (mask)
		printf("\n%s", heading);
	for (id = 0; id < OPTIONS; id++)
		if (mask & BIT(id))
			print_option(id);
}

static void print_help(void)
{
	size_t i;

	puts("Usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n"
	     "Control an HD44780-family character display.\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s %-*s%s\n", commands[i].name, 25 - (int)strlen(commands[i].name),
		       commands[i].usage, commands[i].summary);
	print_options("Options:\n", COMMAND_OPTIONS);
	print_options("Which display:\n", GENMASK(OPT_I2C, OPT_DEVICE));
	print_options(direct_heading, GENMASK(OPT_CONTRAST, OPT_SIZE));
	print_options("", OPT(HELP) | OPT(VERSION));
	puts("\nSee 'man lcdctl' for the details.");
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl [OPTION]... %s %s\n  %s\n", command->name, command->usage,
	       command->summary);
	print_options("Options:\n", command->options & COMMAND_OPTIONS);
	puts("\nSee 'lcdctl --help' for choosing a display, and 'man lcdctl' for the details.");
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	misuse("unknown command '%s'\nSee 'lcdctl --help'.", name);
}

static void run(struct args *args)
{
	const struct command *command = find_command(args->words[0]);
	char why[64];

	args->words++;
	args->count--;
	if (args->option[OPT_HELP]) {
		print_command_help(command);
		return;
	}

	refuse_options(args, ~command->options,
		       format(why, sizeof(why), "is not an option of %s", command->name));
	if (args->count < command->least || args->count > command->most)
		misuse("too %s arguments\nUsage: lcdctl [OPTION]... %s %s",
		       args->count < command->least ? "few" : "many", command->name,
		       command->usage);

	command->run(args);
}

int main(int argc, char **argv)
{
	struct args args;

	/* The messages of "lcdctl test" must keep pace with the display, even through a pipe. */
	setlinebuf(stdout);
	parse_args(&args, argc, argv);

	if (args.option[OPT_VERSION])
		puts("lcdctl (auxlcd) " VERSION);
	else if (args.count)
		run(&args);
	else if (args.option[OPT_HELP])
		print_help();
	else
		misuse("no command given\nSee 'lcdctl --help'.");

	direct_close();
	release_signals();
	if (fflush(stdout) || ferror(stdout))
		fail("cannot write to standard output");

	return EXIT_SUCCESS;
}
