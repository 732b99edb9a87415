// SPDX-License-Identifier: GPL-2.0-only
/*
 * --i2c: the driver's code for I2C displays, run over i2c-dev. A display is either on a
 * backpack, or has a controller that speaks I2C itself.
 */

#include "bus/native.h"
#include "bus/smbus.h"
#include "i2c-dev.h"
#include "link.h"
#include "parts.h"
#include "pinmap.h"

static struct adapter adapter;
static unsigned int address;
static unsigned int shortest_limit;
static struct auxlcd_board board;
static struct auxlcd_backpack pack;
static struct auxlcd_native native;

/* i2c-dev does not tell an adapter's limit on length, so it is found by being refused. */
static int target_write(struct auxlcd_batch *batch, const u8 *bytes, unsigned int count)
{
	int error = adapter_write(batch->target, bytes, count);

	if ((error != -EOPNOTSUPP && error != -EINVAL) || count <= shortest_limit)
		return error;
	batch->max_length = max(count / 2, shortest_limit);
	auxlcd_bus_adapt(&batch->bus, error);

	return error;
}

static int target_read(struct auxlcd_batch *batch, int reg)
{
	return adapter_read(batch->target, reg);
}

static const struct auxlcd_target_ops target_ops = {
	.write = target_write,
	.read = target_read,
};

static void connect_batch(struct auxlcd_batch *batch, unsigned int min_length)
{
	char driver[DRIVER_SIZE];
	unsigned int longest;

	adapter = adapter_open(adapter.bus);
	if (!adapter_select(&adapter, address, driver))
		fail("0x%02x on I2C bus %u is held by the driver %s\n"
		     "If that is the display's driver, leave out --i2c, or unload it with rmmod.",
		     address, adapter.bus, driver);
	while (!adapter_claim(&adapter, address))
		if (!wait_for_turn())
			fail("0x%02x on I2C bus %u is held by another lcdctl\n" STOP_THE_OTHER,
			     address, adapter.bus);

	shortest_limit = min_length;
	longest = auxlcd_longest_write(adapter.offers);
	if (longest < min_length)
		fail("I2C bus %u cannot write %u bytes at once\nUse another adapter.", adapter.bus,
		     min_length);
	auxlcd_batch_init(batch, &target_ops, &adapter, adapter_hz(&adapter), longest);
}

static struct auxlcd_bus *connect_backpack(void)
{
	connect_batch(&pack.batch, board.expander->min_message);
	auxlcd_backpack_init(&pack, board.expander, &board.map);

	return &pack.batch.bus;
}

static struct auxlcd_bus *connect_native(void)
{
	connect_batch(&native.batch, AUXLCD_NATIVE_MIN_MESSAGE);
	auxlcd_native_init(&native, board.part->data_ns);

	return &native.batch.bus;
}

static void i2c_give_up(int error)
{
	const struct auxlcd_part *const *part;

	if (!is_nak(error))
		fail_on_bus(&adapter, "write to", address, error);

	warnx("no answer at 0x%02x on I2C bus %u\n"
	      "Check the wiring and the power. 'lcdctl scan %u' finds the address.", address,
	      adapter.bus, adapter.bus);
	for (part = auxlcd_parts; *part; part++)
		if ((*part)->address == address && !native.batch.ops)
			fprintf(stderr, "A%s needs --controller %s.\n",
				chip_title((*part)->name) + 1, (*part)->name);
	exit(EXIT_FAILURE);
}

static void parse_target(const char *text)
{
	char bus[PIN_SIZE];
	const char *hex = split(text, ':', bus, sizeof(bus));
	unsigned long value = hex ? strtoul(hex, NULL, 16) : 0;

	/* i2cdetect prints 27 for 0x27, so a bare number could mean either. */
	if (!hex || strncasecmp(hex, "0x", 2) != 0 || !is_number(hex) ||
	    value < AUXLCD_FIRST_ADDRESS || value > AUXLCD_LAST_ADDRESS)
		misuse("--i2c must be BUS:ADDRESS, such as 1:0x27, not '%s'\n"
		       "Addresses go from 0x%02x to 0x%02x, and need their 0x.", text,
		       AUXLCD_FIRST_ADDRESS, AUXLCD_LAST_ADDRESS);

	adapter.bus = parse_bus(bus);
	address = value;
}

/*
 * Set the board's light chip. A first failure may be a glitch, so it returns false, and the
 * caller tries again. If that fails too, warn and leave the chip alone from then on, since
 * the text works without it.
 */
static bool set_light(unsigned int level, u32 color)
{
	static struct auxlcd_light light;
	static struct adapter way;
	static bool warned;
	static int error;
	char text[AUXLCD_HINT_SIZE];
	bool failed_before = error;

	if (!light.chip) {
		light.chip = board.light_chip;
		way = adapter_open(adapter.bus);
		warned = !adapter_select(&way, board.light_address, text);
		if (warned)
			warnx("the light, at 0x%02x, is left to the driver %s", board.light_address,
			      text);
		auxlcd_batch_init(&light.batch, &target_ops, &way, 0, 2);
	}

	error = warned ? 0 : auxlcd_light_set(&light, level, color);
	if (!error || !failed_before)
		return !error;

	warnx("the light does not answer at 0x%02x: %s\nTry another --board: %s.",
	      board.light_address, describe_bus_error(error),
	      auxlcd_other_lights(board.light_address, text));
	warned = true;

	return true;
}

struct link i2c_link(const struct args *args, const struct auxlcd_board *chosen)
{
	struct link link = { .enables = 1, .connect = connect_native, .give_up = i2c_give_up };

	parse_target(args->option[OPT_I2C]);
	board = *chosen;

	if (board.expander) {
		link.enables += !!board.map.enable[1];
		link.max_light = !!board.map.light;
		link.has_colors = board.map.colors[0];
		link.connect = connect_backpack;
	} else if (board.light_chip) {
		link.max_light = UINT8_MAX;
		link.has_colors = !board.monochrome;
		link.set_light = set_light;
	}

	return link;
}
