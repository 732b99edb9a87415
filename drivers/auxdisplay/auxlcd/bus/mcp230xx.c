// SPDX-License-Identifier: GPL-2.0-only
/*
 * Microchip MCP23008 and MCP23017. With SEQOP, and on the MCP23017 with BANK, the
 * register pointer stays where it is, so a message can stream bytes to a port.
 *
 * A loss of power clears both bits, but the chip goes on answering, and the next
 * stream runs over all its registers. So every resync writes every one again.
 */

#include "backpack.h"

/* The MCP23008's registers, and port A's with BANK set */
#define MCP_IODIR		0x00	/* 1 is an input */
#define MCP_IPOL		0x01
#define MCP_GPINTEN		0x02
#define MCP_DEFVAL		0x03
#define MCP_INTCON		0x04
#define MCP_IOCON		0x05
#define MCP_IOCON_BANK		BIT(7)
#define MCP_IOCON_SEQOP		BIT(5)
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a
#define MCP_PORT_B		0x10

#define MCP23017_UNBANKED_IOCON	0x0a
#define MCP23017_STREAMING	(MCP_IOCON_BANK | MCP_IOCON_SEQOP)

static u8 register_of(u16 port, u8 reg)
{
	return port & 1 ? reg : MCP_PORT_B | reg;
}

static void store(struct auxlcd_backpack *pack, u16 port, u8 reg, u16 bits)
{
	auxlcd_batch_store(&pack->batch, register_of(port, reg), auxlcd_port_byte(port, bits));
}

/*
 * Read a register of the port that the display is on. Returns the value shifted to where
 * that port is among the expander's 16 bits, or a negative errno.
 */
static int fetch(struct auxlcd_backpack *pack, u8 reg)
{
	struct auxlcd_batch *batch = &pack->batch;
	int value = batch->bus.error ?: batch->ops->read(batch, register_of(pack->port, reg));

	if (value >= 0)
		return value * 0x0101 & pack->port;

	/* The display also works on an adapter that cannot read. */
	if (value != -EOPNOTSUPP)
		batch->bus.error = value;

	return value;
}

static void reset_extras(struct auxlcd_backpack *pack, u16 port)
{
	u8 reg;

	for (reg = MCP_IPOL; reg <= MCP_INTCON; reg++)
		store(pack, port, reg, 0);
}

/*
 * E may be high, or floating, and must fall before anything else changes. Each
 * latch is set before its pin becomes an output, so no pin glitches.
 *
 * Returns whether any pin was an input, as all are after a reset.
 */
static bool rest_display_port(struct auxlcd_backpack *pack)
{
	u16 enable = auxlcd_all_bits(pack->map.enable), port = pack->port;
	int inputs = fetch(pack, MCP_IODIR), latches = fetch(pack, MCP_OLAT);

	store(pack, port, MCP_OLAT, (latches < 0 ? pack->levels : latches) & ~enable);
	if (inputs < 0 || inputs & enable)
		store(pack, port, MCP_IODIR, max(inputs, 0) & ~enable);

	pack->levels &= pack->lights;
	store(pack, port, MCP_OLAT, pack->levels);
	store(pack, port, MCP_IODIR, 0);
	reset_extras(pack, port);
	store(pack, port, MCP_GPPU, 0);

	pack->batch.prefix = register_of(port, MCP_OLAT);

	return inputs > 0;
}

static bool mcp23008_come_to_rest(struct auxlcd_backpack *pack)
{
	auxlcd_batch_store(&pack->batch, MCP_IOCON, MCP_IOCON_SEQOP);

	return rest_display_port(pack);
}

static bool mcp23017_come_to_rest(struct auxlcd_backpack *pack)
{
	u16 other = ~pack->port;
	bool was_reset;

	/* If BANK is clear already this is GPINTENB, which moves no pin. */
	auxlcd_batch_store(&pack->batch, MCP_IOCON, 0);
	auxlcd_batch_store(&pack->batch, MCP23017_UNBANKED_IOCON, MCP23017_STREAMING);
	was_reset = rest_display_port(pack);

	/* The pull-ups come last: they tell mcp23017_read_keys() that all is ready. */
	store(pack, other, MCP_OLAT, pack->levels);
	store(pack, other, MCP_IODIR, ~pack->lights);
	reset_extras(pack, other);
	store(pack, other, MCP_GPPU, auxlcd_all_bits(pack->map.keys));

	return was_reset;
}

static void mcp23017_set_other_port(struct auxlcd_backpack *pack, u8 levels)
{
	auxlcd_batch_store(&pack->batch, register_of(~pack->port, MCP_OLAT), levels);
}

static int expect(struct auxlcd_backpack *pack, u8 reg, u8 wanted)
{
	int value = pack->batch.ops->read(&pack->batch, reg);

	if (value < 0)
		return value;

	return value == wanted ? 0 : AUXLCD_NOT_SET_UP;
}

/*
 * Without BANK the keys' address is another register's, which reads as all keys
 * down. That is so after a reset, and for a moment in each resync.
 */
static int mcp23017_read_keys(struct auxlcd_backpack *pack, bool verify)
{
	u16 port = ~pack->port;
	u8 keys = auxlcd_port_byte(port, auxlcd_all_bits(pack->map.keys));
	int ret = 0;

	if (verify)
		ret = expect(pack, MCP_IOCON, MCP23017_STREAMING) ?:
		      expect(pack, register_of(port, MCP_GPPU), keys);

	return ret ?: pack->batch.ops->read(&pack->batch, register_of(port, MCP_GPIO));
}

/* Libraries and the kernel's GPIO driver take IOCON to be as it is after a reset. */
static void mcp_release(struct auxlcd_backpack *pack)
{
	auxlcd_batch_store(&pack->batch, MCP_IOCON, 0);
}

static const char *mcp_silence_hint(unsigned int address)
{
	return address == 0x20 ? "its address jumpers give 0x21 to 0x27" :
				 "with no address jumper it is at 0x20";
}

/* Adafruit's I2C/SPI backpack */
const struct auxlcd_expander auxlcd_mcp23008 = {
	.name = "mcp23008",
	.bits = 8,
	.min_message = 2,
	.usual = {
		.rs = BIT(1), .enable = { BIT(2) }, .light = BIT(7),
		.data = { BIT(3), BIT(4), BIT(5), BIT(6) },
	},
	.silence_hint = mcp_silence_hint,
	.come_to_rest = mcp23008_come_to_rest,
	.release = mcp_release,
};

/* Adafruit's plate. Bit 5 is free on it, and is the backlight on clones with a separate LED. */
const struct auxlcd_expander auxlcd_mcp23017 = {
	.name = "mcp23017",
	.bits = 16,
	.min_message = 2,
	.usual = {
		.rs = BIT(15), .rw = BIT(14), .enable = { BIT(13) },
		.data = { BIT(12), BIT(11), BIT(10), BIT(9) },
		.light = BIT(5), .colors = { BIT(6), BIT(7), BIT(8) }, .light_active_low = true,
		.keys = { BIT(3), BIT(2), BIT(4), BIT(1), BIT(0) },
	},
	.silence_hint = mcp_silence_hint,
	.come_to_rest = mcp23017_come_to_rest,
	.set_other_port = mcp23017_set_other_port,
	.read_keys = mcp23017_read_keys,
	.release = mcp_release,
};
