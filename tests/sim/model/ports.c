// SPDX-License-Identifier: GPL-2.0-only
/* The pins of an MCP230xx: what they drive, what they read, and the interrupt logic. */

#include "internal.h"

__u16 lcdsim_port_bits(const __u8 *lines, unsigned int count)
{
	__u16 bits = 0;

	for (; count--; lines++)
		if (*lines != LCDSIM_UNWIRED)
			bits |= 1U << *lines;
	return bits;
}

/* The port bits of those among the lines whose own bit is set in @which */
static __u16 chosen_bits(const __u8 *lines, unsigned int which)
{
	__u16 bits = 0;

	for (; which; which >>= 1, lines++)
		if (which & 1)
			bits |= lcdsim_port_bits(lines, 1);
	return bits;
}

static __u16 outputs(const struct lcdsim_expander *e)
{
	return ~lcdsim_pair(e, LCDSIM_IODIR);
}

/* The inputs that stand high as far as the display is concerned */
static __u16 raised_inputs(const struct lcdsim_panel *p)
{
	const struct lcdsim_expander *e = &p->mcp.regs;

	return ~outputs(e) &
	       (p->config.floating == LCDSIM_FLOATS_HIGH ? 0xffff : lcdsim_pair(e, LCDSIM_GPPU));
}

static __u16 high_outputs(const struct lcdsim_expander *e)
{
	return outputs(e) & lcdsim_pair(e, LCDSIM_OLAT);
}

static __u16 enables(const struct lcdsim_panel *p)
{
	return lcdsim_port_bits(&p->config.line[LCDSIM_E], LCDSIM_MAX_CHIPS);
}

static __u16 floating_levels(const struct lcdsim_panel *p, __u64 when)
{
	if (p->config.floating == LCDSIM_FLOATS_NOISILY)
		return lcdsim_noise(p, (__u32)when);
	return p->config.floating == LCDSIM_FLOATS_HIGH ? 0xffff : 0;
}

/* What GPIO reads while DB0-7 are at @data. A light's pin rests at the level that is dark. */
static __u16 levels(const struct lcdsim_panel *p, __u64 when, __u8 data)
{
	const struct lcdsim_config *c = &p->config;
	const struct lcdsim_expander *e = &p->mcp.regs;
	__u16 colours = lcdsim_port_bits(c->colour_line, LCDSIM_COUNT(c->colour_line));
	__u16 light = lcdsim_port_bits(&c->line[LCDSIM_BACKLIGHT], 1);
	__u16 high = lcdsim_pair(e, LCDSIM_GPPU) | floating_levels(p, when);

	high |= lcdsim_port_bits(c->line, LCDSIM_E) | colours | light;
	high &= ~chosen_bits(c->line, data ^ 0xffU);
	high &= ~chosen_bits(c->key_line, lcdsim_keys_closed(p, when));
	if (c->colours_active_high)
		high &= ~colours;
	if (!c->backlight_active_low)
		high &= ~light;
	return high_outputs(e) | (~outputs(e) & (high ^ lcdsim_pair(e, LCDSIM_IPOL)));
}

__u16 lcdsim_ports_sample(struct lcdsim_panel *p)
{
	return levels(p, p->now, lcdsim_sample_data(p));
}

/* A port captures its pins at the first change, and nothing more until that is read. */
static void look_at(const struct lcdsim_panel *p, struct lcdsim_mcp *m, __u64 when)
{
	struct lcdsim_expander *e = &m->regs;
	__u16 seen = levels(p, when, p->pins & 0xff);
	__u16 fixed = lcdsim_pair(e, LCDSIM_INTCON);
	__u16 usual = (lcdsim_pair(e, LCDSIM_DEFVAL) & fixed) | (m->last_seen & ~fixed);
	__u16 flags = (seen ^ usual) & lcdsim_pair(e, LCDSIM_GPINTEN) & ~outputs(e);
	unsigned int port;

	for (port = 0; port < e->ports; port++) {
		__u8 *regs = e->reg[port];

		regs[LCDSIM_PORT] = seen >> 8 * port;
		if (regs[LCDSIM_INTF] || !(flags >> 8 * port & 0xff))
			continue;
		regs[LCDSIM_INTF] = flags >> 8 * port;
		regs[LCDSIM_INTCAP] = regs[LCDSIM_PORT];
	}
	m->last_seen = seen;
	m->followed_until = when;
}

/* Visit each moment at which a key moved. Return whether one shorted an output. */
static bool follow(const struct lcdsim_panel *p, struct lcdsim_mcp *m, __u64 until)
{
	__u8 closed = 0;

	do {
		__u64 next = lcdsim_keys_next_change(p, m->followed_until);

		look_at(p, m, next < until ? next : until);
		closed |= lcdsim_keys_closed(p, m->followed_until);
	} while (m->followed_until < until);
	return chosen_bits(p->config.key_line, closed) & high_outputs(&m->regs);
}

void lcdsim_ports_follow(struct lcdsim_panel *p)
{
	bool shorted = follow(p, &p->mcp, p->now) && p->plugged;

	if (shorted && !p->mcp.key_shorted)
		lcdsim_broke(p, LCDSIM_CONTENTION, "a key shorts an output that is high", 0);
	p->mcp.key_shorted = shorted;
}

void lcdsim_ports_report(const struct lcdsim_panel *p, __u64 now, struct lcdsim_expander *e)
{
	struct lcdsim_mcp copy = p->mcp;

	follow(p, &copy, now > p->now ? now : p->now);
	*e = copy.regs;
}

/* The pins have been as the registers say for long, so there is no edge. */
void lcdsim_ports_attach(struct lcdsim_panel *p)
{
	struct lcdsim_mcp *m = &p->mcp;
	__u16 high = high_outputs(&m->regs) | raised_inputs(p);

	lcdsim_attach(p, high, high | outputs(&m->regs));
	m->foreign_pulse = high & enables(p);
	m->last_seen = levels(p, p->now, p->pins & 0xff);
	lcdsim_count_colour(p);
}

/* The display obeys every pulse, but the host answers only for those that it began. */
static void drive_blamelessly(struct lcdsim_panel *p, __u16 high, __u16 driven)
{
	struct lcdsim_violations before = p->violations;
	unsigned int chip;

	lcdsim_drive(p, high, driven);
	p->violations = before;
	for (chip = 0; chip < LCDSIM_MAX_CHIPS; chip++)
		p->chip[chip].foreign_nibble = p->chip[chip].regs.pending;
}

void lcdsim_ports_drive(struct lcdsim_panel *p, bool by_host)
{
	struct lcdsim_mcp *m = &p->mcp;
	__u16 high = high_outputs(&m->regs) | raised_inputs(p);
	__u16 adrift = raised_inputs(p) & ~lcdsim_pair(&m->regs, LCDSIM_GPPU);

	if (by_host && !m->foreign_pulse && !(adrift & enables(p))) {
		lcdsim_drive(p, high, high | outputs(&m->regs));
	} else {
		drive_blamelessly(p, high, high | outputs(&m->regs));
		m->foreign_pulse = high & enables(p);
	}
	lcdsim_ports_follow(p);
	lcdsim_count_colour(p);
}
