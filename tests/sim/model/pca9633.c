// SPDX-License-Identifier: GPL-2.0-only
/* NXP's PCA9633: Grove up to v4, Waveshare's RGB module, DFRobot's V1.0. */

#include "light.h"

enum { MODE1, MODE2, PWM0, PWM3 = 5, GRPPWM, GRPFREQ, LEDOUT, SUBADR1, ALLCALLADR = 0x0c };
enum { STATE_OFF, STATE_ON, STATE_DUTY, STATE_GROUP };

/* MODE1 shows the auto-increment bits of the last control byte. */
#define INCREMENT_BITS	0xe0
#define INCREMENT	0x80
#define MODE1_SLEEP	0x10
#define MODE1_SUB1	0x08
#define MODE1_ALLCALL	0x01
#define MODE2_BITS	0x3f
#define MODE2_DMBLNK	0x20
#define MODE2_INVRT	0x10
#define MODE2_OCH	0x08
#define OSCILLATOR_NS	(500 * LCDSIM_US)

static struct lcdsim_output output(const struct lcdsim_light *l, unsigned int led)
{
	const __u8 *mode = l->regs.reg, *reg = l->latched;
	unsigned int state = reg[LEDOUT] >> 2 * led & 3;
	struct lcdsim_output out = { reg[PWM0 + led], false };

	if (mode[MODE1] & MODE1_SLEEP)
		return (struct lcdsim_output){ 0, false };
	if (state < STATE_DUTY)
		out.level = state == STATE_ON ? 255 : 0;
	else if (state == STATE_GROUP && (mode[MODE2] & MODE2_DMBLNK) && reg[GRPPWM])
		out.blinks = out.level && reg[GRPPWM] != 0xff;
	else if (state == STATE_GROUP)
		out.level = out.level * reg[GRPPWM] / 255;
	if (mode[MODE2] & MODE2_INVRT)
		out.level = 255 - out.level;
	return out;
}

static bool store(struct lcdsim_panel *p, unsigned int reg, __u8 byte)
{
	struct lcdsim_light *l = &p->light;
	__u8 *regs = l->regs.reg;

	if (reg == MODE1) {
		if (regs[MODE1] & ~byte & MODE1_SLEEP)
			l->ready_at = p->now + OSCILLATOR_NS;
		byte = (regs[MODE1] & INCREMENT_BITS) | (byte & ~INCREMENT_BITS);
	} else if (reg == MODE2) {
		byte &= MODE2_BITS;
	} else if (reg <= GRPFREQ && p->now < l->ready_at) {
		lcdsim_broke(p, LCDSIM_LIGHT_WAIT, "a duty %u ns before the oscillator runs",
			     (unsigned int)(l->ready_at - p->now));
	}
	regs[reg] = byte;
	if (regs[MODE2] & MODE2_OCH)
		lcdsim_light_latch(p);
	return true;
}

static void point(struct lcdsim_panel *p, __u8 byte)
{
	__u8 *mode = &p->light.regs.reg[MODE1];

	if ((byte & 0x10) || ((byte & INCREMENT_BITS) && !(byte & INCREMENT)))
		lcdsim_broke(p, LCDSIM_FORBIDDEN, "PCA9633 control byte 0x%02x", byte);
	*mode = (*mode & ~INCREMENT_BITS) | (byte & INCREMENT_BITS);
	p->light.pointer = byte & 0x0f;
}

/* The pointer circles over all registers, the duties, the group's two, or those six. */
static void step(struct lcdsim_light *l)
{
	static const __u8 first[] = { MODE1, PWM0, GRPPWM, PWM0 };
	static const __u8 last[] = { ALLCALLADR, PWM3, GRPFREQ, GRPFREQ };
	unsigned int range = l->regs.reg[MODE1] >> 5 & 3;

	if (!(l->regs.reg[MODE1] & INCREMENT))
		return;
	if (l->pointer == last[range])
		l->pointer = first[range];
	else
		l->pointer = l->pointer >= ALLCALLADR ? MODE1 : l->pointer + 1;
}

/* MODE1's bits 3 to 0 enable the three subaddresses and the all-call address. */
static bool also_answers(const struct lcdsim_light *l, unsigned int address)
{
	unsigned int reg, enable = MODE1_SUB1;

	for (reg = SUBADR1; reg <= ALLCALLADR; reg++, enable >>= 1)
		if ((l->regs.reg[MODE1] & enable) && l->regs.reg[reg] >> 1 == address)
			return true;
	return false;
}

const struct lcdsim_light_chip lcdsim_pca9633 = {
	.name = "pca9633",
	.address = 0x62,
	.output_of = { 2, 1, 0 },
	.count = ALLCALLADR + 1,
	.registers = 0x1fff,
	.after_reset = {
		[MODE1] = INCREMENT | MODE1_SLEEP | MODE1_ALLCALL, [MODE2] = 0x05, [GRPPWM] = 0xff,
		[SUBADR1] = 0xe2, 0xe4, 0xe8, [ALLCALLADR] = 0xe0,
	},
	.readable = true,
	.latches_at_stop = true,
	.output = output,
	.store = store,
	.step = step,
	.point = point,
	.also_answers = also_answers,
};
