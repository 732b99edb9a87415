// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl scan
 *
 * A byte written to a backpack reaches its pins, and an unknown chip may take
 * it for a command. So only addresses are sent.
 */

#include "commands.h"
#include "i2c-dev.h"

#define PCF8574_FIRST	0x20
#define PCF8574A_FIRST	0x38
#define JUMPER_SETTINGS	8

#define HEADER_BUS	1
#define OVERLAY_BUSES	(GENMASK(6, 0) | BIT(10) | BIT(11))	/* see dts/i2c-bus.dtsi */

static bool overlay_knows(unsigned int bus)
{
	return bus < 32 && OVERLAY_BUSES & BIT(bus);
}

static void print_setup(unsigned int bus, unsigned int address, bool st7032)
{
	printf("    try it: lcdctl --i2c %u:0x%02x%s test\n", bus, address,
	       st7032 ? " --controller st7032" : "");

	if (!overlay_knows(bus)) {
		printf("    use it: echo %s 0x%02x | sudo tee " I2C_DEVICES "/i2c-%u/new_device\n",
		       st7032 ? "st7032" : "hd44780u", address, bus);
		return;
	}

	printf("    use it: dtoverlay=auxlcd-%s,addr=0x%02x", st7032 ? "st7032" : "i2c", address);
	if (bus != HEADER_BUS)
		printf(",bus=%u", bus);
	putchar('\n');
}

/* The Pi 5 cannot send an address alone. A read does for a backpack, but an ST7032 has none. */
static int probe(const struct adapter *adapter, unsigned int address)
{
	int result = adapter_knock(adapter);

	return result == -EOPNOTSUPP && address != ST7032_ADDRESS ? adapter_read(adapter) : result;
}

/* Returns whether anything is there. */
static bool scan_address(const struct adapter *adapter, unsigned int address, bool *is_free)
{
	char driver[DRIVER_SIZE];
	int result;

	if (!adapter_select(adapter, address, driver)) {
		printf("0x%02x is held by the driver %s\n", address, driver);
		return true;
	}

	result = probe(adapter, address);
	if (result == -EOPNOTSUPP && address == ST7032_ADDRESS) {
		printf("0x%02x cannot be checked on this adapter without writing to it\n", address);
		puts("  If you have an ST7032:");
		print_setup(adapter->bus, address, true);
		return false;
	}
	if (is_nak(result))
		return false;
	if (result < 0)
		fail("cannot ask 0x%02x on I2C bus %u: %s\n"
		     "Check SDA and SCL for a short, and that they have pull-up resistors.",
		     address, adapter->bus, strerror(-result));

	printf("0x%02x answers\n", address);
	if (address == ST7032_ADDRESS) {
		puts("  If it is an ST7032:");
		print_setup(adapter->bus, address, true);
	}
	printf("  If it is a %s backpack:\n", address < PCF8574A_FIRST ? "PCF8574" : "PCF8574A");
	print_setup(adapter->bus, address, false);
	*is_free = true;

	return true;
}

void run_scan(const struct args *args)
{
	struct adapter adapter = adapter_open(parse_bus(args->words[0]));
	bool found = false, is_free = false;
	unsigned int i;

	for (i = 0; i < JUMPER_SETTINGS; i++)
		found |= scan_address(&adapter, PCF8574_FIRST + i, &is_free);
	for (i = 0; i < JUMPER_SETTINGS; i++)
		found |= scan_address(&adapter, PCF8574A_FIRST + i, &is_free);

	if (!found)
		fail("nothing answers at 0x20 to 0x27 or 0x38 to 0x3f on I2C bus %u\n"
		     "Check the power, and that SDA and SCL are not swapped.", adapter.bus);
	if (is_free && overlay_knows(adapter.bus))
		puts("Put the dtoverlay= line in /boot/firmware/config.txt and reboot.\n"
		     "Add any size but 16x2 to it, as in ,display_width=20,display_height=4");
}
