// SPDX-License-Identifier: GPL-2.0-only
/* The MCP23008 and MCP23017 as the bus sees them: the registers and their pointer. */

#include "internal.h"

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20
#define IOCON_OF_23008	0x3e
#define IOCON_OF_23017	0xfe
#define BANK_B		0x10	/* port B's first address under BANK=1 */

struct place {
	unsigned int port;
	unsigned int reg;
};

static __u8 iocon(const struct lcdsim_expander *e)
{
	return e->reg[0][LCDSIM_IOCON];
}

static bool interleaved(const struct lcdsim_expander *e)
{
	return e->ports == 2 && !(iocon(e) & IOCON_BANK);
}

/* Return whether the pointer is on a register. */
static bool locate(const struct lcdsim_expander *e, struct place *at)
{
	at->port = interleaved(e) ? e->pointer % 2 : e->pointer / BANK_B;
	at->reg = interleaved(e) ? e->pointer / 2 : e->pointer % BANK_B;
	return at->port < e->ports && at->reg < LCDSIM_MCP_REGISTERS;
}

static unsigned int last_address(const struct lcdsim_expander *e)
{
	return interleaved(e) ? 2 * LCDSIM_OLAT + 1 : (e->ports - 1) * BANK_B + LCDSIM_OLAT;
}

/* The sheets do not say what follows an address beyond the last; 00 does the most harm. */
static void step_pointer(struct lcdsim_mcp *m)
{
	struct lcdsim_expander *e = &m->regs;

	m->pointer_named = false;
	if (!(iocon(e) & IOCON_SEQOP))
		e->pointer = e->pointer >= last_address(e) ? 0 : e->pointer + 1;
	else if (interleaved(e))
		e->pointer ^= 1;
}

static void store(struct lcdsim_expander *e, unsigned int port, unsigned int reg, __u8 byte)
{
	if (reg == LCDSIM_IOCON) {
		e->reg[0][reg] = byte & (e->ports == 2 ? IOCON_OF_23017 : IOCON_OF_23008);
		e->reg[e->ports - 1][reg] = e->reg[0][reg];
	} else if (reg == LCDSIM_PORT) {
		e->reg[port][LCDSIM_OLAT] = byte;
	} else if (reg != LCDSIM_INTF && reg != LCDSIM_INTCAP) {
		e->reg[port][reg] = byte;
	}
}

/* The caller then lets the pins follow. */
void lcdsim_mcp_store(struct lcdsim_panel *p, unsigned int port, unsigned int reg, __u8 byte)
{
	lcdsim_ports_follow(p);
	store(&p->mcp.regs, port, reg, byte);
}

void lcdsim_mcp_write(struct lcdsim_panel *p, __u8 byte)
{
	struct lcdsim_mcp *m = &p->mcp;
	struct place at;

	if (p->expect_control) {
		p->expect_control = false;
		m->regs.pointer = byte;
		m->pointer_named = true;
		return;
	}
	if (locate(&m->regs, &at)) {
		m->directed[at.port] |= at.reg == LCDSIM_IODIR;
		lcdsim_mcp_store(p, at.port, at.reg, byte);
		lcdsim_ports_drive(p, true);
	} else {
		lcdsim_broke(p, LCDSIM_NO_REGISTER, "a write to 0x%02x", m->regs.pointer);
	}
	step_pointer(m);
}

/*
 * GPA7 and GPB7 can corrupt SDA as inputs. Every pin is one after reset, so
 * the host is blamed only when it reads a port that it has set up that way.
 */
static void check_bit_7(struct lcdsim_panel *p, unsigned int port)
{
	__u8 inputs = p->mcp.regs.reg[port][LCDSIM_IODIR];

	if (p->mcp.regs.ports == 2 && p->mcp.directed[port] && (inputs & 0x80) && inputs != 0xff)
		lcdsim_broke(p, LCDSIM_OUTPUT_ONLY, "GP%c7 is read as an input", 'A' + port);
}

static __u8 fetch(struct lcdsim_panel *p, struct place at)
{
	__u8 *regs = p->mcp.regs.reg[at.port];
	__u8 byte;

	lcdsim_ports_follow(p);
	byte = regs[at.reg];
	if (at.reg == LCDSIM_PORT) {
		check_bit_7(p, at.port);
		byte = lcdsim_ports_sample(p) >> 8 * at.port;
	}
	if (at.reg == LCDSIM_PORT || at.reg == LCDSIM_INTCAP) {
		regs[LCDSIM_INTF] = 0;
		lcdsim_ports_follow(p);
	}
	return byte;
}

/* A host that reads on from wherever the pointer was cannot know of a gap. */
__u8 lcdsim_mcp_read(struct lcdsim_panel *p)
{
	struct lcdsim_mcp *m = &p->mcp;
	struct place at;
	__u8 byte = 0;

	if (locate(&m->regs, &at))
		byte = fetch(p, at);
	else if (m->pointer_named)
		lcdsim_broke(p, LCDSIM_NO_REGISTER, "a read of 0x%02x", m->regs.pointer);
	step_pointer(m);
	return byte;
}

void lcdsim_mcp_reset(struct lcdsim_panel *p)
{
	struct lcdsim_mcp *m = &p->mcp;

	memset(m, 0, sizeof(*m));
	m->followed_until = p->now;
	m->regs.ports = lcdsim_mcp_ports(&p->config);
	m->regs.reg[0][LCDSIM_IODIR] = 0xff;
	m->regs.reg[m->regs.ports - 1][LCDSIM_IODIR] = 0xff;
}

static void scramble(struct lcdsim_expander *e, __u32 state)
{
	unsigned int port, reg;

	for (port = 0; port < e->ports; port++)
		for (reg = 0; reg < LCDSIM_MCP_REGISTERS; reg++)
			store(e, port, reg, lcdsim_random(&state));
	e->pointer = lcdsim_random(&state) % LCDSIM_MCP_REGISTERS;
}

/* As a library leaves it: outputs, all low, but for the keys with their pull-ups. */
static void leave_set_up(struct lcdsim_panel *p, __u8 mode)
{
	struct lcdsim_expander *e = &p->mcp.regs;
	__u16 keys = lcdsim_port_bits(p->config.key_line, LCDSIM_KEYS);
	unsigned int port;

	store(e, 0, LCDSIM_IOCON, mode);
	for (port = 0; port < e->ports; port++) {
		store(e, port, LCDSIM_IODIR, keys >> 8 * port);
		store(e, port, LCDSIM_GPPU, keys >> 8 * port);
	}
	e->pointer = last_address(e);
}

void lcdsim_mcp_preset(struct lcdsim_panel *p)
{
	static const __u8 modes[] = {
		[LCDSIM_LEFT_SEQOP] = IOCON_SEQOP,
		[LCDSIM_LEFT_BANKED] = IOCON_SEQOP | IOCON_BANK,
	};

	if (p->config.registers == LCDSIM_GARBAGE)
		scramble(&p->mcp.regs, lcdsim_noise(p, 0));
	else if (p->config.registers != LCDSIM_AS_RESET)
		leave_set_up(p, modes[p->config.registers]);
}
