// SPDX-License-Identifier: GPL-2.0-only
/* The SGM31323 of Grove v5. No sheet is at hand: it is taken to be a KTD2026. */

#include "light.h"

enum { CONTROL, TIMER1 = 2, TIMER2, CHANNELS, CURRENT1 = 6, REGISTERS = 10 };

#define RESET_CHIP	0x07
#define ENABLE_BITS	0x18
#define ASLEEP_IF_IDLE	0x08	/* runs only while SDA toggles */
#define RESET_NS	(200 * LCDSIM_US)
#define STEPS		192U

/* The lowest current is one step, not none. */
static struct lcdsim_output output(const struct lcdsim_light *l, unsigned int led)
{
	const __u8 *reg = l->regs.reg;
	unsigned int mode = reg[CHANNELS] >> 2 * led & 3;
	unsigned int steps = reg[CURRENT1 + led] + 1U;

	if (!mode || (reg[CONTROL] & ENABLE_BITS) == ASLEEP_IF_IDLE)
		return (struct lcdsim_output){ 0, false };
	return (struct lcdsim_output){ steps < STEPS ? steps * 255 / STEPS : 255, mode > 1 };
}

/* The reset comes before its own acknowledge. */
static bool store(struct lcdsim_panel *p, unsigned int reg, __u8 byte)
{
	struct lcdsim_light *l = &p->light;

	if (p->now < l->ready_at) {
		lcdsim_broke(p, LCDSIM_LIGHT_WAIT, "a write %u ns before the reset is over",
			     (unsigned int)(l->ready_at - p->now));
		return true;
	}
	if (reg == CONTROL && (byte & RESET_CHIP) == RESET_CHIP) {
		lcdsim_light_reset(p);
		l->ready_at = p->now + RESET_NS;
		return false;
	}
	l->regs.reg[reg] = byte;
	return true;
}

const struct lcdsim_light_chip lcdsim_sgm31323 = {
	.name = "sgm31323",
	.address = 0x30,
	.output_of = { 0, 1, 2 },
	.count = REGISTERS,
	.registers = 0x3ff,
	.after_reset = { [TIMER1] = 0x01, [TIMER2] = 0x01, [CURRENT1] = 0x4f, 0x4f, 0x4f, 0x4f },
	.acknowledges_reads = true,
	.output = output,
	.store = store,
};
