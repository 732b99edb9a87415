// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl test
 */

#include <unistd.h>

#include "commands.h"
#include "text/utf8.h"

#define STEP_SECONDS	3.0
#define BLINKS		3
#define BLINK_SECONDS	0.4
#define LETTERS		26

/* No two ROMs show the same for these. */
static const u8 telling_codes[] = { 0xb1, 0xe0, 0xe4 };

/* Undo the modes in which a good display would look wrong. */
static void start_screen(struct display *display)
{
	display_puts(display, LCD "D" LCD "f" LCD ">" LCD "s");
	display_puts(display, display->rows > 1 ? LCD "N\f" : LCD "n\f");
}

static void test_backlight(struct display *display, double seconds)
{
	unsigned int i, top, level;

	if (!display_get_number(display, "max_backlight", &top)) {
		puts("Backlight: no pin is set up to switch it, so it should stay as it is.");
		return;
	}
	if (!display_get_number(display, "backlight", &level))
		level = top;

	hold_signals();
	display->ops->set(display, "backlight", top);
	puts("Backlight: it should blink three times.\n"
	     "  Never lit       check the 5 V supply, pins 15 and 16, and a backpack's jumper\n"
	     "  Always lit      the pin map is wrong: try another board, or check bl\n"
	     "  Dark after it   the backlight is active low");

	for (i = 0; i < 2 * BLINKS && rest(min(seconds, BLINK_SECONDS)); i++)
		display->ops->set(display, "backlight", i % 2 ? top : 0);
	display->ops->set(display, "backlight", level);
}

static void test_fill(struct display *display)
{
	struct field row = { .width = display->columns };

	start_screen(display);
	for (row.y = 0; row.y < display->rows; row.y++)
		draw_bar(display, row, row.width * CELL_DOTS);
	display_flush(display);

	printf("Fill: all %u cells should be dark blocks.\n"
	       "  Nothing, or faint   turn the contrast trimmer from end to end; check that the\n"
	       "                      display has 5 V, as most show nothing at 3.3 V\n"
	       "  Every other row     it has power but gets no commands: check the pin map,\n"
	       "                      E, RS, and that R/W is low\n"
	       "  All one letter      it has another ROM than it was set up with\n",
	       display->columns * display->rows);
}

static void test_rows(struct display *display)
{
	char rows[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS + 1] = { };
	unsigned int x, y;

	start_screen(display);
	for (y = 0; y < display->rows; y++) {
		for (x = 0; x < display->columns; x++)
			rows[y][x] = (char)(x && x < display->columns - 1 ?
					    'a' + (x - 1) % LETTERS : '0' + y);
		display_goto(display, 0, y);
		display_puts(display, rows[y]);
	}
	display_flush(display);

	puts("Rows: each should have its number at both ends.");
	for (y = 0; y < display->rows; y++)
		printf("  |%s|\n", rows[y]);
	puts("  Still blocks       the contrast is too high: turn the trimmer back\n"
	     "  Wrong characters   data lines are swapped or loose: check the pin map\n"
	     "  Rows out of place  the size is wrong\n"
	     "  Half of a 16x1     it is 8x2 inside: set split_row, or give --split-row");
}

static void test_rom(struct display *display)
{
	bool named = display->rom != AUXLCD_RAW;
	u8 bytes[AUXLCD_UTF8_MAX];
	unsigned int rom, i;

	start_screen(display);
	display_puts(display, named ? "ROM " ESC "%@" : "ROM ");
	display_put(display, telling_codes, sizeof(telling_codes));
	display_puts(display, named ? ESC "%G" : "");
	display_flush(display);

	puts("ROM: the three characters after \"ROM\" tell which the display has.");
	for (rom = AUXLCD_ROM_A00; rom < AUXLCD_CHARSETS; rom++) {
		printf("  ");
		for (i = 0; i < sizeof(telling_codes); i++) {
			u32 ucs = auxlcd_rom_decode(rom, telling_codes[i]);

			printf("%.*s", (int)auxlcd_utf8_encode(ucs, bytes), (const char *)bytes);
		}
		printf("   %s%s\n", auxlcd_charset_names[rom],
		       rom == display->rom ? " (as set up now)" : "");
	}
	puts("  Name it with the overlay parameter rom, or with --rom.");
}

static void test_pins(struct display *display)
{
	char verdict[VALUE_SIZE];

	warnx("this test makes the display drive the data lines. A display on 5 V then\n"
	      "damages 3.3 V pins, such as a Raspberry Pi's, unless a level shifter is between.");
	if (isatty(STDIN_FILENO)) {
		warnx("press Enter to go on, or Ctrl-C to stop.");
		if (!wait_for_enter())
			fail("the data lines were not tested");
	}

	display->ops->pin_test(display, verdict);
	if (!strcmp(verdict, "no answer"))
		fail("data lines: no answer\nCheck the power, and the wires to R/W, E and RS.");
	if (!strcmp(verdict, "wrong data"))
		fail("data lines: wrong data, with no one line to blame\n"
		     "Check the order of the data lines, and the wire to RS.");
	if (strcmp(verdict, "ok") != 0)
		fail("data lines: %s\nLook there for a loose wire or a solder bridge.", verdict);
	puts("Data lines: ok");
}

enum step { BACKLIGHT, FILL, ROWS, ROM, STEPS };

static const char *const step_names[STEPS] = { "backlight", "fill", "rows", "rom" };

static bool pause_between(const struct args *args, double seconds)
{
	if (args->option[OPT_INTERVAL] || !isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
		return rest(seconds) && puts("") >= 0;

	puts("Press Enter for the next step.");

	return wait_for_enter();
}

void run_test(const struct args *args)
{
	double seconds = interval_option(args, STEP_SECONDS);
	unsigned int i, steps = args->count || args->option[OPT_READ] ? 0 : BIT(STEPS) - 1;
	struct display *display = select_display(args);

	for (i = 0; i < args->count; i++)
		steps |= BIT(parse_choice("a step", args->words[i], step_names, STEPS));

	if (args->option[OPT_READ])
		test_pins(display);

	for (i = 0; i < STEPS; i++) {
		if (!(steps & BIT(i)))
			continue;
		if (steps & (BIT(i) - 1) && !pause_between(args, seconds))
			break;

		if (i == BACKLIGHT)
			test_backlight(display, seconds);
		else if (i == FILL)
			test_fill(display);
		else if (i == ROWS)
			test_rows(display);
		else
			test_rom(display);
	}
}
