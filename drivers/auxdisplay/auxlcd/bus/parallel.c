// SPDX-License-Identifier: GPL-2.0-only
/*
 * Strobes, waits and the busy flag on the parallel bus.
 */

#include "parallel.h"

/*
 * The longest times that any of the datasheets asks for. E_LOW_NS is the rest of E's
 * 1000 ns cycle. It also covers the time for which the other pins must stay steady after E
 * falls.
 */
#define ADDRESS_SETUP_NS	140
#define E_HIGH_NS		450
#define E_LOW_NS		550

#define FASTEST_NS		25000		/* no part finishes an instruction sooner */
#define HOPELESS_NS		20000000	/* busy this long past its due time means stuck */
#define POLL_SPIN_NS		200000		/* after this it is a Clear or a Home */
#define POLL_SLEEP_NS		100000
#define AIM_EARLIER_NS		8
#define AIM_LATER_NS		500
#define MAX_STRIKES		2
#define SLOW_STROBE_NS		400000		/* two messages to an expander at 100 kHz */

#define BUSY_FLAG		BIT(7)
#define DATA			GENMASK(7, 0)
#define RS			BIT(AUXLCD_PIN_RS)
#define RW			BIT(AUXLCD_PIN_RW)
#define ENABLES(chips)		((chips) << AUXLCD_PIN_E1)

static struct auxlcd_parallel *to_port(struct auxlcd_bus *bus)
{
	return container_of(bus, struct auxlcd_parallel, bus);
}

/* Pins that are right already are left out: on some expanders each is a transfer. */
static void set_pins(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	mask &= port->wired & (port->levels ^ levels);
	if (mask && !port->bus.error)
		port->bus.error = port->pins->set(port, mask, levels);
	port->levels ^= mask;
	port->unconfirmed = true;
}

static void drive_pins(struct auxlcd_parallel *port, u16 mask)
{
	mask &= port->wired;
	if (mask && !port->bus.error)
		port->bus.error = port->pins->output(port, mask, port->levels);
}

static void wait_until(struct auxlcd_parallel *port, u64 deadline)
{
	if (!port->bus.error)
		auxlcd_wait_until(deadline);
}

/* The data pins are inputs before R/W rises, so that two sides never drive them. */
static void begin_read(struct auxlcd_parallel *port, u16 rs)
{
	if (!port->bus.error)
		port->bus.error = port->pins->input(port, DATA & port->wired);
	set_pins(port, RS | RW, rs | RW);
	auxlcd_spin(ADDRESS_SETUP_NS);
}

/* @levels are RS and the data for the next strobe, which then has only E to raise. */
static void end_read(struct auxlcd_parallel *port, u16 levels)
{
	set_pins(port, RS | RW, levels);
	port->levels = levels;
	drive_pins(port, DATA);
	auxlcd_spin(ADDRESS_SETUP_NS);
}

static void raise_enable(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	set_pins(port, mask, levels);
	auxlcd_spin(E_HIGH_NS);
}

static void lower_enable(struct auxlcd_parallel *port, u16 enable)
{
	set_pins(port, enable, 0);
	auxlcd_spin(E_LOW_NS);
}

static u8 sample(struct auxlcd_parallel *port)
{
	int levels = port->bus.error ?: port->pins->get(port);

	if (levels >= 0)
		return levels;
	port->bus.error = levels;

	return 0;
}

static u8 read_strobe(struct auxlcd_parallel *port, u16 enable)
{
	u8 levels;

	raise_enable(port, enable, enable);
	levels = sample(port);
	lower_enable(port, enable);

	return levels;
}

/* @seen receives a time no earlier than the sample. The second half must be clocked out. */
static bool read_flag(struct auxlcd_parallel *port, u16 enable, u64 *seen)
{
	bool busy;

	raise_enable(port, enable, enable);
	busy = sample(port) & BUSY_FLAG;
	*seen = auxlcd_now();
	lower_enable(port, enable);

	if (port->bus.width == 4) {
		raise_enable(port, enable, enable);
		lower_enable(port, enable);
	}

	return busy;
}

/*
 * A lost strobe makes the flag look stuck too, so ask for a resync, and give the
 * flag up only if that did not help.
 */
static void strike(struct auxlcd_parallel *port)
{
	if (port->bus.error)
		return;

	auxlcd_bus_adapt(&port->bus, -ETIMEDOUT);
	if (++port->strikes < MAX_STRIKES)
		return;

	port->polls = false;
	if (port->pins->stuck)
		port->pins->stuck(port);
}

/*
 * A poll is slow beside an instruction, so one that comes just too early is
 * costly. Steer the wait towards the time at which the first poll finds the
 * flag clear. This only decides when to ask; the flag decides when to write.
 */
static void steer(struct auxlcd_parallel *port, const struct auxlcd_op *op, bool hit)
{
	if (op->busy_ns >= POLL_SPIN_NS)
		return;

	if (hit)
		port->aim_ns -= min_t(u32, port->aim_ns, AIM_EARLIER_NS);
	else
		port->aim_ns = min_t(u32, port->aim_ns + AIM_LATER_NS, op->busy_ns);
}

/*
 * Poll the busy flag, and return the time from which @chip takes the next byte; that time
 * may have passed already. @deadline is when the datasheet says that the chip is ready. It
 * is returned if the flag was never seen set, since a broken lead also reads as clear.
 */
static u64 poll_flag(struct auxlcd_parallel *port, unsigned int chip, u64 deadline)
{
	const struct auxlcd_strobe *last = &port->last[chip];
	u16 enable = ENABLES(BIT(chip));
	u64 asked, seen;
	u32 busy_ns;
	bool busy;

	if (!read_flag(port, enable, &seen)) {
		if (seen - last->before < max_t(u32, FASTEST_NS, last->op.busy_ns / 8))
			strike(port);
		return deadline;
	}

	wait_until(port, last->before + port->aim_ns);
	busy = read_flag(port, enable, &seen);
	steer(port, &last->op, !busy);

	while (busy) {
		asked = seen;
		if (asked > last->after + POLL_SPIN_NS)
			wait_until(port, asked + POLL_SLEEP_NS);
		busy = read_flag(port, enable, &seen);
		if (busy && asked > deadline + HOPELESS_NS) {
			strike(port);
			return deadline;
		}
	}

	if (!port->bus.error)
		port->strikes = 0;
	if (!(last->op.flags & AUXLCD_OP_DATA))
		return 0;

	/*
	 * After a data byte the flag is set for 10 of the controller's clocks, and the
	 * address counter moves on 1.5 clocks later. So wait a further 15% of the time that
	 * it was set.
	 */
	busy_ns = min_t(u64, seen - last->before, 4ULL * last->op.busy_ns);

	return seen + busy_ns * 5 / 32;
}

/* Set RS, and say when all of @chips will take a byte: by the flag, or by the datasheet. */
static u64 prepare(struct auxlcd_parallel *port, u8 chips, u16 levels)
{
	unsigned int chip;
	bool reading = false;
	u64 ready = 0;

	for (chip = 0; chip < port->bus.chips; chip++) {
		const struct auxlcd_strobe *last = &port->last[chip];
		u64 time = last->after + last->op.busy_ns;

		if (!(chips & BIT(chip)))
			continue;

		if (port->polls && !(last->op.flags & AUXLCD_OP_TIMED) &&
		    auxlcd_now() < time + HOPELESS_NS) {
			if (!reading)
				begin_read(port, 0);
			reading = true;
			time = poll_flag(port, chip, time);
		}
		ready = max(ready, time);
	}

	if (reading) {
		end_read(port, levels);
	} else if ((port->levels ^ levels) & RS) {
		set_pins(port, RS, levels);
		auxlcd_spin(ADDRESS_SETUP_NS);
	}

	return ready;
}

static void note_strobe(struct auxlcd_parallel *port, const struct auxlcd_op *op, u64 before)
{
	struct auxlcd_strobe strobe = { before, auxlcd_now(), *op };
	unsigned int chip;

	for (chip = 0; chip < port->bus.chips; chip++)
		if (op->chips & BIT(chip))
			port->last[chip] = strobe;
}

/*
 * Data is latched as E falls, so it may change as E rises, and only the fall
 * has to wait for @ready. On a slow port the rise is itself most of that wait.
 */
static void begin_write(struct auxlcd_parallel *port, u16 enable, u8 data, u64 ready)
{
	if (!port->slow)
		wait_until(port, ready);
	raise_enable(port, DATA | enable, data | enable);
	if (port->slow)
		wait_until(port, ready);
}

static void parallel_put(struct auxlcd_bus *bus, const struct auxlcd_op *op)
{
	struct auxlcd_parallel *port = to_port(bus);
	u16 rs = op->flags & AUXLCD_OP_DATA ? RS : 0;
	u16 enable = ENABLES(op->chips);
	u64 before;

	if (bus->error)
		return;

	begin_write(port, enable, op->value, prepare(port, op->chips, rs | op->value));
	if (bus->width == 4 && !(op->flags & AUXLCD_OP_NIBBLE)) {
		lower_enable(port, enable);
		raise_enable(port, DATA | enable, (op->value << 4 & DATA) | enable);
	}

	/* The controller's time runs from this edge, so note it before the delay. */
	before = port->polls ? auxlcd_now() : 0;
	set_pins(port, enable, 0);
	note_strobe(port, op, before);
	auxlcd_spin(E_LOW_NS);
}

static u8 parallel_read(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_op op = { 0, AUXLCD_OP_DATA | AUXLCD_OP_TIMED, BIT(0), busy_ns };
	struct auxlcd_parallel *port = to_port(bus);

	wait_until(port, prepare(port, op.chips, RS));
	begin_read(port, RS);
	op.value = read_strobe(port, ENABLES(op.chips));
	if (bus->width == 4)
		op.value |= read_strobe(port, ENABLES(op.chips)) >> 4;
	note_strobe(port, &op, 0);
	end_read(port, RS);

	return op.value;
}

/* E goes first and alone, to end a read or a write that was cut short. */
static bool parallel_recover(struct auxlcd_bus *bus, u32 busy_ns)
{
	struct auxlcd_op op = { 0, AUXLCD_OP_TIMED, auxlcd_all_chips(bus), busy_ns };
	struct auxlcd_parallel *port = to_port(bus);

	port->levels = 0;
	drive_pins(port, ENABLES(op.chips));
	auxlcd_spin(E_LOW_NS);
	drive_pins(port, RS | RW);
	drive_pins(port, DATA);
	note_strobe(port, &op, 0);

	return false;
}

/* Before Linux 6.15 a failure to set an expander's pin is silent, so ask once more. */
static void parallel_flush(struct auxlcd_bus *bus)
{
	struct auxlcd_parallel *port = to_port(bus);

	if (port->slow && port->unconfirmed)
		drive_pins(port, ENABLES(BIT(0)));
	port->unconfirmed = false;
}

static const struct auxlcd_bus_ops write_only_ops = {
	.recover = parallel_recover,
	.put = parallel_put,
	.flush = parallel_flush,
};

static const struct auxlcd_bus_ops read_write_ops = {
	.recover = parallel_recover,
	.put = parallel_put,
	.flush = parallel_flush,
	.read = parallel_read,
};

/**
 * auxlcd_parallel_init() - set up a bus that waits by the clock
 * @port: the bus; the caller may set @polls afterwards
 * @pins: access to the pins
 * @wired: the pins that exist, as BIT(pin)
 * @may_read: R/W is wired, and it is safe for the display to drive the data pins
 */
void auxlcd_parallel_init(struct auxlcd_parallel *port, const struct auxlcd_pin_ops *pins,
			  u16 wired, bool may_read)
{
	*port = (struct auxlcd_parallel) {
		.bus.ops = may_read ? &read_write_ops : &write_only_ops,
		.bus.width = wired & BIT(0) ? 8 : 4,
		.bus.chips = wired & BIT(AUXLCD_PIN_E2) ? 2 : 1,
		.pins = pins,
		.wired = wired,
		.aim_ns = FASTEST_NS,
	};
}

/* Say that setting a pin takes about as long as an instruction, as on an expander. */
void auxlcd_parallel_set_slow(struct auxlcd_parallel *port)
{
	port->slow = true;
	port->bus.pace_ns = 8 / port->bus.width * SLOW_STROBE_NS;
}
