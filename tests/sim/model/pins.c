// SPDX-License-Identifier: GPL-2.0-only
/* The parallel interface: edges, their timing, and nibbles. */

#include "internal.h"

/* The strictest figure that any of the sheets gives, in ns */
#define E_CYCLE_NS		1000
#define E_HIGH_NS		450
#define ADDRESS_SETUP_NS	140
#define DATA_SETUP_NS		195
#define HOLD_NS			20
#define READ_DELAY_NS		360

#define ADDRESS_PINS		(LCDSIM_PIN(LCDSIM_RS) | LCDSIM_PIN(LCDSIM_RW))
#define DATA_PINS		0xff
#define WS0010_RESYNC_NIBBLES	5

static void require(struct lcdsim_panel *p, __u64 since, unsigned int ns, enum lcdsim_rule rule,
		    const char *what)
{
	if (p->now - since < ns)
		lcdsim_broke(p, rule, what, (unsigned int)(p->now - since));
}

__u8 lcdsim_status(const struct lcdsim_panel *p, const struct lcdsim_chip *c)
{
	bool busy = p->now < c->awake_at || p->now + c->address_update_ns < c->ready_at;

	if (p->faults.busy_high || p->faults.busy_low)
		busy = p->faults.busy_high;
	return (busy ? 0x80 : 0) | c->regs.address;
}

/* What a controller in a read cycle puts on DB0-7; lines that it leaves alone are 1. */
__u8 lcdsim_chip_output(struct lcdsim_panel *p, const struct lcdsim_chip *c)
{
	__u8 byte = lcdsim_high(p, LCDSIM_RS) ? c->data_register : lcdsim_status(p, c);

	require(p, c->rose_at, READ_DELAY_NS, LCDSIM_READ_DELAY, "sampled %u ns after E rose");
	if (c->regs.eight_bit)
		return byte;
	return (c->regs.pending ? byte << 4 : byte) | 0x0f;
}

/* Reads and writes share one nibble counter. Return whether the byte is complete. */
static bool step_nibble(struct lcdsim_regs *r)
{
	if (!r->eight_bit)
		r->pending = !r->pending;
	return !r->pending;
}

static void latch_read(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	bool ram = lcdsim_high(p, LCDSIM_RS);

	if (ram && !lcdsim_accepts(p, c))
		return;
	c->foreign_nibble = false;
	if (!step_nibble(&c->regs))
		return;
	p->counters.reads++;
	if (ram)
		lcdsim_finish_ram_read(p, c);
}

/*
 * Return whether this nibble belongs to a WS0010's resynchronisation. The
 * byte before may have ended in zeros, so a longer run does no more.
 */
static bool resynchronises(const struct lcdsim_panel *p, struct lcdsim_chip *c, bool zero)
{
	if (!zero || !lcdsim_family_is(p, LCDSIM_WS0010)) {
		c->zero_nibbles = 0;
		return false;
	}
	if (!c->regs.eight_bit)
		c->zero_nibbles++;
	if (c->zero_nibbles < WS0010_RESYNC_NIBBLES)
		return false;
	c->regs.eight_bit = 1;
	c->regs.pending = 0;
	return true;
}

/* The RS of the second nibble decides; the sheets do not say. */
static void latch_write(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	struct lcdsim_regs *r = &c->regs;
	bool rs = lcdsim_high(p, LCDSIM_RS);
	__u8 byte = p->pins & DATA_PINS;
	bool wide = p->config.line[LCDSIM_DB0] != LCDSIM_UNWIRED && r->eight_bit;

	if (!lcdsim_accepts(p, c))
		return;
	lcdsim_count_latch(p);
	if (resynchronises(p, c, !rs && !(wide ? byte : byte >> 4)))
		return;
	if (!step_nibble(r)) {
		r->nibble = byte >> 4;
		c->foreign_nibble = false;
		return;
	}
	if (!r->eight_bit)
		byte = r->nibble << 4 | byte >> 4;
	p->blameless = c->foreign_nibble;
	c->foreign_nibble = false;
	lcdsim_write(p, c, rs, byte);
	p->blameless = false;
}

static void latch(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	if (lcdsim_high(p, LCDSIM_RW))
		latch_read(p, c);
	else
		latch_write(p, c);
}

static void fall(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	c->enabled = false;
	c->fell_at = p->now;
	c->wrote = !lcdsim_high(p, LCDSIM_RW) && !c->ignore_pulse;
	require(p, c->rose_at, E_HIGH_NS, LCDSIM_E_HIGH, "E high for %u ns");
	if (c->ignore_pulse)
		return;
	if (c->wrote)
		require(p, p->data_changed_at, DATA_SETUP_NS, LCDSIM_DATA_SETUP,
			"data changed %u ns before E fell");
	latch(p, c);
	if (c->repeat_pulse) {
		/* A busy controller would lose it, and the fault would do nothing. */
		c->ready_at = 0;
		latch(p, c);
	}
}

void lcdsim_count_latch(struct lcdsim_panel *p)
{
	if (!p->counters.first_latch_ns)
		p->counters.first_latch_ns = p->now;
	p->counters.last_latch_ns = p->now;
}

/* Count a strobe, and decide whether it is the one to be lost or doubled. */
void lcdsim_count_strobe(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	bool faulty = p->faults.strobe_in && !--p->faults.strobe_in;

	p->counters.strobes++;
	c->ignore_pulse = faulty && !p->faults.strobe_added;
	c->repeat_pulse = faulty && p->faults.strobe_added;
}

static void rise(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	lcdsim_count_strobe(p, c);
	require(p, c->rose_at, E_CYCLE_NS, LCDSIM_E_CYCLE, "E rose again after %u ns");
	require(p, p->address_changed_at, ADDRESS_SETUP_NS, LCDSIM_ADDRESS_SETUP,
		"RS or R/W changed %u ns before E rose");
	c->enabled = true;
	c->rose_at = p->now;
}

static void check_steady(struct lcdsim_panel *p, const struct lcdsim_chip *c, unsigned int changed)
{
	if (c->enabled) {
		if (changed & ADDRESS_PINS)
			lcdsim_broke(p, LCDSIM_ADDRESS_SETUP, "RS or R/W changed with E high", 0);
	} else if (changed & ADDRESS_PINS) {
		require(p, c->fell_at, HOLD_NS, LCDSIM_HOLD, "RS or R/W moved %u ns after E fell");
	} else if ((changed & DATA_PINS) && c->wrote) {
		require(p, c->fell_at, HOLD_NS, LCDSIM_HOLD, "data changed %u ns after E fell");
	}
}

static void check_contention(struct lcdsim_panel *p, struct lcdsim_chip *c)
{
	bool contending = c->enabled && lcdsim_high(p, LCDSIM_RW) && lcdsim_host_drives_data(p);

	if (contending && !c->contending)
		lcdsim_broke(p, LCDSIM_CONTENTION, "the host drives data in a read cycle", 0);
	c->contending = contending;
}

/* Of pins that change together, a falling E sees the old levels and a rising E the new. */
void lcdsim_pins_changed(struct lcdsim_panel *p)
{
	unsigned int chips = lcdsim_chips(&p->config);
	__u16 pins = lcdsim_pin_levels(p);
	unsigned int changed = pins ^ p->pins;
	unsigned int i;

	if (!lcdsim_running(p) || (changed & LCDSIM_PIN(LCDSIM_RESET))) {
		p->pins = pins;
		if (p->powered && (changed & LCDSIM_PIN(LCDSIM_RESET)))
			lcdsim_reset_edge(p, lcdsim_high(p, LCDSIM_RESET));
		return;
	}

	for (i = 0; i < chips; i++) {
		if (p->chip[i].enabled && !(pins & LCDSIM_PIN(LCDSIM_E + i)))
			fall(p, &p->chip[i]);
		check_steady(p, &p->chip[i], changed);
	}

	p->pins = pins;
	if (changed & ADDRESS_PINS)
		p->address_changed_at = p->now;
	if (changed & DATA_PINS)
		p->data_changed_at = p->now;

	for (i = 0; i < chips; i++) {
		if (!p->chip[i].enabled && lcdsim_high(p, LCDSIM_E + i))
			rise(p, &p->chip[i]);
		check_contention(p, &p->chip[i]);
	}
}
