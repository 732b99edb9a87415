// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl scan: the addresses that displays have, and what to try for each.
 */

#include "../direct/parts.h"
#include "commands.h"
#include "survey.h"

#define JUMPER_SETTINGS	8
#define ADDRESSES	(2 * JUMPER_SETTINGS)
#define HEADER_BUS	1
#define OVERLAY_BUSES	(GENMASK(6, 0) | BIT(10) | BIT(11))	/* see dts/i2c-bus.dtsi */

static bool overlay_knows(unsigned int bus)
{
	return bus < 32 && OVERLAY_BUSES & BIT(bus);
}

/* The addresses of displays, in order, for an @index below ADDRESSES. */
static unsigned int nth_address(unsigned int index)
{
	return (index < JUMPER_SETTINGS ? EXPANDER_FIRST : PCF8574A_FIRST) +
	       index % JUMPER_SETTINGS;
}

/* What follows "auxlcd-" in the name of its overlay. */
static const char *overlay_of(const struct auxlcd_board *board)
{
	return board->expander ? "i2c" : board->part->name;
}

static void print_advice(unsigned int bus, unsigned int address, const struct auxlcd_board *board)
{
	const char *name = board->name == auxlcd_boards->name ? NULL : board->name;

	printf("    try it: lcdctl --i2c %u:0x%02x", bus, address);
	if (name || !board->expander)
		printf(" --%s %s", name ? "board" : "controller", name ?: board->part->name);
	puts(" test");

	if (!overlay_knows(bus)) {
		printf("    use it: echo %s%s 0x%02x | sudo tee " I2C_DEVICES
		       "/i2c-%u/new_device\n",
		       name ? "lcd-" : "", name ?: board->part->name, address, bus);
		printf("      then: echo message | sudo tee " I2C_DEVICES
		       "/%u-%04x/misc/lcd*/write_mode\n", bus, address);
		return;
	}

	printf("    use it: dtoverlay=auxlcd-%s", overlay_of(board));
	if (name)
		printf(",board=%s", name);
	printf(",addr=0x%02x", address);
	if (bus != HEADER_BUS)
		printf(",bus=%u", bus);
	puts(",mode=message");
}

static void print_other_boards(const struct auxlcd_board *usual)
{
	const struct auxlcd_board *board;
	const char *before = "    other boards with that chip: ";

	for (board = auxlcd_boards; board->name; board++) {
		if (board->expander == usual->expander && board->name != usual->name) {
			printf("%s%s", before, board->name);
			before = ", ";
		}
	}
	if (*before == ',')
		putchar('\n');
}

static void print_candidate(unsigned int bus, unsigned int address,
			    const struct auxlcd_board *board, const char *condition)
{
	if (board->expander)
		printf("  If %s %s%s backpack:\n", condition, chip_title(board->expander->name),
		       address >= PCF8574A_FIRST ? "A" : "");
	else if (board->light_chip)
		printf("  If %s the module %s:\n", condition, board->name);
	else
		printf("  If %s %s:\n", condition, chip_title(board->part->name));

	print_advice(bus, address, board);
	if (board->expander)
		print_other_boards(board);
}

/* Returns whether anything is there. */
static bool scan_address(const struct adapter *adapter, unsigned int address, bool *is_free)
{
	char driver[DRIVER_SIZE];
	struct survey survey;
	unsigned int i;

	if (!adapter_select(adapter, address, driver)) {
		printf("0x%02x is held by the driver %s\n", address, driver);
		return true;
	}

	survey_address(&survey, adapter, address);
	if (survey.answer == SILENT)
		return false;

	printf("0x%02x %s\n", address, survey.answer == ANSWERS ? "answers" :
	       "cannot be checked on this adapter without writing to it");
	if (survey.light)
		printf("  0x%02x answers, where some modules have their light.\n", survey.light);
	for (i = 0; i < survey.count; i++)
		print_candidate(adapter->bus, address, &survey.candidates[i],
				survey.answer == ANSWERS ? "it is" : "you have");
	*is_free |= survey.answer == ANSWERS || survey.light;

	return survey.answer == ANSWERS || survey.light;
}

static noreturn void fail_in_silence(unsigned int bus)
{
	const struct auxlcd_part *const *part;

	warnx("nothing answers at 0x20 to 0x27 or 0x38 to 0x3f on I2C bus %u\n"
	      "The likely causes:\n"
	      "  1. A loose or misplaced wire: check GND, VCC, SDA and SCL at both ends.\n"
	      "  2. SDA and SCL are swapped.\n"
	      "  3. A level shifter lacks a supply: it needs 3.3 V on LV and 5 V on HV.\n"
	      "  4. The display is on another bus.\n"
	      "Then run 'lcdctl scan %u' again. Only if the display has no backpack:", bus, bus);
	for (part = auxlcd_parts; *part; part++)
		if ((*part)->silence_hint)
			fprintf(stderr, "  Note that %s.\n", (*part)->silence_hint);
	exit(EXIT_FAILURE);
}

static void scan_for_people(const struct adapter *adapter)
{
	bool found = false, is_free = false;
	unsigned int i;

	for (i = 0; i < ADDRESSES; i++)
		found |= scan_address(adapter, nth_address(i), &is_free);

	if (!found)
		fail_in_silence(adapter->bus);
	if (is_free && overlay_knows(adapter->bus))
		puts("Put the dtoverlay= line in /boot/firmware/config.txt and reboot.\n"
		     "Add any size but 16x2 to it, as in ,display_width=20,display_height=4");
}

static void print_member(const char *name, const char *value)
{
	printf("\"%s\": %s", name, value ? "" : "null");
	if (value)
		print_json_string(value);
}

static void print_json_board(const struct auxlcd_board *board, bool is_first)
{
	printf("%s\n      {", is_first ? "" : ",");
	print_member("board", board->name);
	printf(", \"controller\": \"%s\", ", board->part->name);
	print_member("expander", board->expander ? board->expander->name : NULL);
	printf(", \"speaks_i2c\": %s, \"overlay\": \"auxlcd-%s\"}",
	       board->part->address ? "true" : "false", overlay_of(board));
}

/* The survey names each expander's usual board, and the others with that chip follow it. */
static void print_json_candidates(const struct survey *survey)
{
	const struct auxlcd_board *usual, *board;

	for (usual = survey->candidates; usual < survey->candidates + survey->count; usual++) {
		print_json_board(usual, usual == survey->candidates);
		for (board = auxlcd_boards; usual->expander && board->name; board++)
			if (board->expander == usual->expander && board->name != usual->name)
				print_json_board(board, false);
	}
}

/* Returns whether it printed anything. */
static bool print_json_address(const struct adapter *adapter, unsigned int address, bool is_first)
{
	char driver[DRIVER_SIZE], light[sizeof("0x00")];
	bool is_held = !adapter_select(adapter, address, driver);
	struct survey survey = { .answer = ANSWERS };
	const char *state = "held";

	if (!is_held) {
		survey_address(&survey, adapter, address);
		state = survey.answer == ANSWERS ? "answers" : "unchecked";
	}
	if (survey.answer == SILENT)
		return false;

	printf("%s\n    {\"address\": \"0x%02x\", \"state\": \"%s\", ", is_first ? "" : ",",
	       address, state);
	print_member("driver", is_held ? adapter_driver(adapter, address, driver) : NULL);
	printf(", ");
	print_member("light", survey.light ? format(light, sizeof(light), "0x%02x", survey.light) :
					     NULL);
	printf(", \"candidates\": [");
	print_json_candidates(&survey);
	printf("\n    ]}");

	return true;
}

/* lcdctl.1 promises the layout: a line for each address, and one for each candidate. */
static void scan_for_programs(const struct adapter *adapter)
{
	bool found = false;
	unsigned int i;

	printf("{\n  \"bus\": %u,\n  \"addresses\": [", adapter->bus);
	for (i = 0; i < ADDRESSES; i++)
		found |= print_json_address(adapter, nth_address(i), !found);
	puts("\n  ]\n}");
}

void run_scan(const struct args *args)
{
	struct adapter adapter = adapter_open(parse_bus(args->words[0]));

	if (args->option[OPT_JSON])
		scan_for_programs(&adapter);
	else
		scan_for_people(&adapter);
}
