// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl scan: the addresses that displays have, and what to try for each.
 */

#include "../direct/parts.h"
#include "commands.h"
#include "survey.h"

#define JUMPER_SETTINGS	8
#define HEADER_BUS	1
#define OVERLAY_BUSES	(GENMASK(6, 0) | BIT(10) | BIT(11))	/* see dts/i2c-bus.dtsi */

static bool overlay_knows(unsigned int bus)
{
	return bus < 32 && OVERLAY_BUSES & BIT(bus);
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

	printf("    use it: dtoverlay=auxlcd-%s", board->expander ? "i2c" : board->part->name);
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
	      "Check the power, and that SDA and SCL are not swapped.", bus);
	for (part = auxlcd_parts; *part; part++)
		if ((*part)->silence_hint)
			fprintf(stderr, "Note that %s.\n", (*part)->silence_hint);
	exit(EXIT_FAILURE);
}

void run_scan(const struct args *args)
{
	struct adapter adapter = adapter_open(parse_bus(args->words[0]));
	bool found = false, is_free = false;
	unsigned int i;

	for (i = 0; i < JUMPER_SETTINGS; i++)
		found |= scan_address(&adapter, EXPANDER_FIRST + i, &is_free);
	for (i = 0; i < JUMPER_SETTINGS; i++)
		found |= scan_address(&adapter, PCF8574A_FIRST + i, &is_free);

	if (!found)
		fail_in_silence(adapter.bus);
	if (is_free && overlay_knows(adapter.bus))
		puts("Put the dtoverlay= line in /boot/firmware/config.txt and reboot.\n"
		     "Add any size but 16x2 to it, as in ,display_width=20,display_height=4");
}
