// SPDX-License-Identifier: GPL-2.0-only
/* The SN3193, or IS31FL3193: Waveshare's and DFRobot's modules with one colour. */

#include "light.h"

enum { SHUTDOWN, MODE = 2, PWM1 = 4, UPDATE = 7, CHANNELS = 0x1d, RESET = 0x2f };

#define SHUTDOWN_ENABLE	0x20
#define SHUTDOWN_ASLEEP	0x01
#define MODE_BREATHING	0x20

/* The duties and the channels' switches wait for a write to UPDATE. */
static struct lcdsim_output output(const struct lcdsim_light *l, unsigned int led)
{
	const __u8 *reg = l->regs.reg;
	__u8 level = l->latched[PWM1 + led];

	if ((reg[SHUTDOWN] & (SHUTDOWN_ENABLE | SHUTDOWN_ASLEEP)) != SHUTDOWN_ENABLE ||
	    !(l->latched[CHANNELS] >> led & 1))
		level = 0;
	return (struct lcdsim_output){ level, level && (reg[MODE] & MODE_BREATHING) };
}

static bool store(struct lcdsim_panel *p, unsigned int reg, __u8 byte)
{
	if (reg == RESET)
		lcdsim_light_reset(p);
	else if (reg == UPDATE)
		lcdsim_light_latch(p);
	else
		p->light.regs.reg[reg] = byte;
	return true;
}

static void step(struct lcdsim_light *l)
{
	l->pointer++;
}

const struct lcdsim_light_chip lcdsim_sn3193 = {
	.name = "sn3193",
	.address = 0x6b,
	.output_of = { 2, 1, 0 },
	.count = RESET + 1,
	/* 00-07, the timers at 0A-0C, 10-12 and 16-18, 1C, 1D and 2F */
	.registers = 0x800031c71cffULL,
	.after_reset = { [SHUTDOWN] = SHUTDOWN_ASLEEP, [CHANNELS] = 0x07 },
	.output = output,
	.store = store,
	.step = step,
};
