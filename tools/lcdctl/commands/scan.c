// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl scan
 *
 * A byte written to a backpack reaches its pins, and an unknown chip may take
 * it for a command. So only addresses are sent.
 */

#include "../direct/i2c-dev.h"
#include "../direct/parts.h"
#include "commands.h"

#define JUMPER_SETTINGS	8

#define HEADER_BUS	1
#define OVERLAY_BUSES	(GENMASK(6, 0) | BIT(10) | BIT(11))	/* see dts/i2c-bus.dtsi */

static const struct expander {
	const char *name;
	unsigned int first_address;
} expanders[] = {
	{ "PCF8574", 0x20 },
	{ "PCF8574A", 0x38 },
};

static bool overlay_knows(unsigned int bus)
{
	return bus < 32 && OVERLAY_BUSES & BIT(bus);
}

static void print_setup(unsigned int bus, unsigned int address, const struct auxlcd_part *part)
{
	printf("    try it: lcdctl --i2c %u:0x%02x", bus, address);
	if (part != USUAL_PART)
		printf(" --controller %s", part->name);
	puts(" test");

	if (!overlay_knows(bus)) {
		printf("    use it: echo %s 0x%02x | sudo tee " I2C_DEVICES "/i2c-%u/new_device\n",
		       part->name, address, bus);
		printf("      then: echo message | sudo tee " I2C_DEVICES
		       "/%u-%04x/misc/lcd*/write_mode\n", bus, address);
		return;
	}

	printf("    use it: dtoverlay=auxlcd-%s,addr=0x%02x", part->address ? part->name : "i2c",
	       address);
	if (bus != HEADER_BUS)
		printf(",bus=%u", bus);
	puts(",mode=message");
}

/* For each part that speaks I2C itself, at @address. */
static void print_parts(unsigned int bus, unsigned int address, const char *condition)
{
	const struct auxlcd_part *const *part;

	for (part = auxlcd_parts; *part; part++) {
		if ((*part)->address == address) {
			printf("  If %s %s:\n", condition, part_title(*part));
			print_setup(bus, address, *part);
		}
	}
}

static bool belongs_to_part(unsigned int address)
{
	const struct auxlcd_part *const *part = auxlcd_parts;

	while (*part && (*part)->address != address)
		part++;

	return *part;
}

/* Returns whether anything is there. */
static bool scan_address(const struct adapter *adapter, unsigned int address,
			 const struct expander *expander, bool *is_free)
{
	char driver[DRIVER_SIZE];
	int result;

	if (!adapter_select(adapter, address, driver)) {
		printf("0x%02x is held by the driver %s\n", address, driver);
		return true;
	}

	/* The Pi 5 cannot send an address alone. A backpack can be read instead, but no part. */
	result = adapter_knock(adapter);
	if (result == -EOPNOTSUPP && belongs_to_part(address)) {
		printf("0x%02x cannot be checked on this adapter without writing to it\n", address);
		print_parts(adapter->bus, address, "you have");
		return false;
	}
	if (result == -EOPNOTSUPP)
		result = adapter_read(adapter);
	if (is_nak(result))
		return false;
	if (result < 0)
		fail("cannot ask 0x%02x on I2C bus %u: %s\n"
		     "Check SDA and SCL for a short, and that they have pull-up resistors.",
		     address, adapter->bus, strerror(-result));

	printf("0x%02x answers\n", address);
	print_parts(adapter->bus, address, "it is");
	printf("  If it is a %s backpack:\n", expander->name);
	print_setup(adapter->bus, address, USUAL_PART);
	*is_free = true;

	return true;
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
	const struct expander *kind;
	unsigned int i;

	for (kind = expanders; kind < expanders + ARRAY_SIZE(expanders); kind++)
		for (i = 0; i < JUMPER_SETTINGS; i++)
			found |= scan_address(&adapter, kind->first_address + i, kind, &is_free);

	if (!found)
		fail_in_silence(adapter.bus);
	if (is_free && overlay_knows(adapter.bus))
		puts("Put the dtoverlay= line in /boot/firmware/config.txt and reboot.\n"
		     "Add any size but 16x2 to it, as in ,display_width=20,display_height=4");
}
