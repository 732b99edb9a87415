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
	enum option_id id;
	const char *usage;
	const char *summary;
} option_help[] = {
	{ OPT_AT, "--at COLUMN,ROW", "where, counted from 0,0; the rest of the screen stays" },
	{ OPT_WIDTH, "--width CELLS", "fill so many cells, not the rest of the row" },
	{ OPT_ALIGN, "--align SIDE", "left, center or right" },
	{ OPT_WRAP, "--wrap", "go on in the next row, breaking at spaces" },
	{ OPT_ENCODING, "--encoding NAME", "that of the text, if it cannot be told" },
	{ OPT_VERBATIM, "--verbatim", "send the bytes as they are, escapes included" },
	{ OPT_INTERVAL, "--interval SECONDS", "the time between steps" },
	{ OPT_COUNT, "--count ROUNDS", "stop after so many, not at Ctrl-C" },
	{ OPT_FOLLOW, "--follow", "each new line of standard input becomes the text" },
	{ OPT_RELEASE, "--release", "give the glyph's slot back to the driver" },
	{ OPT_JSON, "--json", "print a JSON object" },
	{ OPT_READ, "--read", "find a bad data line; 5 V then reaches the pins!" },
};

static const char display_help[] =
	"\nWhich display:\n"
	"  --device PATH             one of the driver's (default /dev/lcd)\n"
	"  --gpio PINS               drive GPIO lines with no driver, such as\n"
	"                            rs=20,e=21,data=6:13:19:26; also rw, e2, bl, chip\n"
	"  --i2c BUS:ADDRESS         drive an I2C display with no driver, such as 1:0x27\n"
	"\nWith --gpio or --i2c, whatever draws replaces the whole screen, and these apply:\n"
	"  --size COLUMNSxROWS       default 16x2\n"
	"  --rom NAME                a00 (default), a02, cyrillic, st7032 or raw\n";

static const char wiring_help[] =
	"  --expander NAME           or else its chip: pcf8574, mcp23008 or mcp23017\n"
	"  --pins BITS               and its map, such as rs=0,e=2,bl=3,data=4:5:6:7\n"
	"  --split-row               a 16x1 that is 8x2 inside\n"
	"  --backlight-active-low    a low pin lights it\n"
	"  --color COLOR             the backlight's, if it has colors\n"
	"  --five-volt               an ST7032 or US2066 runs on 5 V, not 3.3 V\n"
	"  --contrast LEVEL          0 to 63 on an ST7032, 0 to 255 on a US2066\n"
	"\n  -h, --help                this; after a command, only that command's options\n"
	"  --version                 print the version\n";

static void print_options(unsigned long options)
{
	size_t i;

	if (options & ~DISPLAY_OPTIONS)
		puts("\nOptions:");
	for (i = 0; i < ARRAY_SIZE(option_help); i++)
		if (options & BIT(option_help[i].id))
			printf("  %-26s%s\n", option_help[i].usage, option_help[i].summary);
}

static bool is_unusual(const struct auxlcd_part *part)
{
	return part != USUAL_PART;
}

static void print_choices(const char *usage, const char *start, const char *list)
{
	int column = printf("  %-26s%s", usage, start);
	char word[VALUE_SIZE];

	while (list) {
		list = split(list, ' ', word, sizeof(word));
		if (column + 1 + strlen(word) >= HELP_WIDTH)
			column = printf("\n%*s", HELP_INDENT - 1, "") - 1;
		column += printf(" %s", word);
	}
	putchar('\n');
}

static void print_help(void)
{
	size_t i;

	puts("Usage: lcdctl [OPTION]... COMMAND [ARGUMENT]...\n"
	     "Control an HD44780-family character display.\n\nCommands:");
	for (i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %s %-*s%s\n", commands[i].name, 25 - (int)strlen(commands[i].name),
		       commands[i].usage, commands[i].summary);
	print_options(ULONG_MAX);
	printf("%s", display_help);
	print_choices("--controller NAME", "hd44780u (default),", list_parts(is_unusual));
	print_choices("--board NAME", "what it is on I2C:", list_boards());
	printf("%s\nSee 'man lcdctl' for the details.\n", wiring_help);
}

static void print_command_help(const struct command *command)
{
	printf("Usage: lcdctl [OPTION]... %s %s\n  %s\n", command->name, command->usage,
	       command->summary);
	print_options(command->options);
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

	/* What a test says must keep pace with the glass, even through a pipe. */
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
