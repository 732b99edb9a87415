// SPDX-License-Identifier: GPL-2.0-only
/*
 * --i2c: the driver's I2C buses, an expander's or a controller's own, on i2c-dev.
 */

#include "bus/native.h"
#include "bus/pcf8574.h"
#include "bus/smbus.h"
#include "i2c-dev.h"
#include "link.h"
#include "parts.h"
#include "pinmap.h"

#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77
#define PORT_BITS	8

/* The names are those of the overlay's parameter "board". */
static const struct board {
	const char *name;
	const char *pins;
	bool light_active_low;
} boards[] = {
	{ "common",		"rs=0,rw=1,e=2,data=4:5:6:7,bl=3",	false },
	{ "robot-lcm1602",	"rs=0,rw=1,e=2,data=4:5:6:7,bl=3",	true },
	{ "mjkdz",		"rs=6,rw=5,e=4,data=0:1:2:3,bl=7",	true },
	{ "lcdxio",		"rs=4,rw=5,e=6,data=0:1:2:3",		false },
	{ "lcdproc",		"rs=4,rw=5,e=6,data=0:1:2:3,bl=7",	true },
	{ "joy-it",		"rs=4,rw=5,e=7,data=0:1:2:3",		false },
	{ "textlcd",		"rs=4,rw=6,e=5,data=0:1:2:3,bl=7",	false },
};

static struct adapter adapter;
static unsigned int address;
static unsigned int shortest_limit;
static struct auxlcd_pin_map map;
static struct auxlcd_pcf8574 pack;
static struct auxlcd_native native;

/* i2c-dev does not tell an adapter's limit on length, so it is found by being refused. */
static int target_write(struct auxlcd_batch *batch, const u8 *bytes, unsigned int count)
{
	int error = adapter_write(&adapter, bytes, count);

	if ((error != -EOPNOTSUPP && error != -EINVAL) || count <= shortest_limit)
		return error;
	batch->max_length = max(count / 2, shortest_limit);

	return -EAGAIN;
}

static int target_read(struct auxlcd_batch *batch)
{
	(void)batch;

	return adapter_read(&adapter);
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

	shortest_limit = min_length;
	longest = auxlcd_longest_write(adapter.offers);
	if (longest < min_length)
		fail("I2C bus %u cannot write %u bytes at once\nUse another adapter.", adapter.bus,
		     min_length);
	auxlcd_batch_init(batch, &target_ops, NULL, adapter_hz(&adapter), longest);
}

static struct auxlcd_bus *connect_backpack(void)
{
	connect_batch(&pack.batch, 1);
	auxlcd_pcf8574_init(&pack, &map);

	return &pack.batch.bus;
}

static struct auxlcd_bus *connect_native(void)
{
	connect_batch(&native.batch, AUXLCD_NATIVE_MIN_MESSAGE);
	auxlcd_native_init(&native);

	return &native.batch.bus;
}

static void i2c_give_up(int error)
{
	const struct auxlcd_part *const *part;

	if (!is_nak(error))
		fail("cannot write to 0x%02x on I2C bus %u: %s\n"
		     "Check SDA and SCL for a short, and that they have pull-up resistors.",
		     address, adapter.bus, strerror(-error));

	warnx("no answer at 0x%02x on I2C bus %u\n"
	      "Check the wiring and the power. 'lcdctl scan %u' finds the address.", address,
	      adapter.bus, adapter.bus);
	for (part = auxlcd_parts; *part; part++)
		if ((*part)->address == address && !native.batch.ops)
			fprintf(stderr, "A%s needs --controller %s.\n", part_title(*part) + 1,
				(*part)->name);
	exit(EXIT_FAILURE);
}

static void parse_target(const char *text)
{
	char bus[PIN_SIZE];
	const char *hex = split(text, ':', bus, sizeof(bus));
	unsigned long value = hex ? strtoul(hex, NULL, 16) : 0;

	/* i2cdetect prints 27 for 0x27, so a bare number could mean either. */
	if (!hex || strncasecmp(hex, "0x", 2) != 0 || !is_number(hex) || value < FIRST_ADDRESS ||
	    value > LAST_ADDRESS)
		misuse("--i2c must be BUS:ADDRESS, such as 1:0x27, not '%s'\n"
		       "Addresses go from 0x%02x to 0x%02x, and need their 0x.", text,
		       FIRST_ADDRESS, LAST_ADDRESS);

	adapter.bus = parse_bus(bus);
	address = value;
}

static const struct board *choose_board(const char *name)
{
	const char *names[ARRAY_SIZE(boards)];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(boards); i++)
		names[i] = boards[i].name;

	return &boards[name ? parse_choice("--board", name, names, ARRAY_SIZE(boards)) : 0];
}

static void parse_map(const char *text)
{
	const char *owner[PORT_BITS] = { };
	u8 masks[PINS] = { };
	struct pinmap pins;
	unsigned int i, bit;

	parse_pinmap(&pins, "--pins", text);
	if (*pins.pin[0] || *pins.chip)
		misuse("--pins takes a backpack's bits: 4 for data, and no chip");

	for (i = 0; i < PINS; i++) {
		if (!*pins.pin[i])
			continue;
		bit = parse_number("a backpack's bit", pins.pin[i], 0, PORT_BITS - 1);
		if (owner[bit])
			misuse("bit %u is given for both %s and %s", bit, owner[bit],
			       signal_names[i]);
		owner[bit] = signal_names[i];
		masks[i] = BIT(bit);
	}

	map = (struct auxlcd_pin_map) {
		.rs = masks[AUXLCD_PIN_RS],
		.enable = { masks[AUXLCD_PIN_E1], masks[AUXLCD_PIN_E2] },
		.data = { masks[4], masks[5], masks[6], masks[7] },
		.light = masks[PIN_LIGHT],
	};
}

struct link backpack_link(const struct args *args)
{
	const struct board *board = choose_board(args->option[OPT_BOARD]);

	if (args->option[OPT_PINS])
		refuse_options(args, OPT(BOARD), "and --pins both give the whole map; use one");

	parse_target(args->option[OPT_I2C]);
	parse_map(args->option[OPT_PINS] ?: board->pins);
	map.light_active_low = board->light_active_low || args->option[OPT_BACKLIGHT_ACTIVE_LOW];

	return (struct link) {
		.enables = map.enable[1] ? 2 : 1,
		.has_light = map.light,
		.connect = connect_backpack,
		.give_up = i2c_give_up,
	};
}

struct link native_link(const struct args *args)
{
	parse_target(args->option[OPT_I2C]);

	return (struct link) { .enables = 1, .connect = connect_native, .give_up = i2c_give_up };
}
