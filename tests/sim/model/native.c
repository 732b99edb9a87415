// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C port: the ST7032's, the AiP31068's and the US2066's. */

#include "internal.h"

#define CONTROL_CO	0x80
#define CONTROL_RS	0x40
#define US2066_ID	0x21

static void latch(struct lcdsim_panel *p, __u8 byte)
{
	if (!lcdsim_accepts(p, p->chip))
		return;
	lcdsim_count_latch(p);
	lcdsim_write(p, p->chip, p->control & CONTROL_RS, byte);
}

/* With Co set, one byte follows and then another control byte; without, the rest. */
void lcdsim_native_write(struct lcdsim_panel *p, __u8 byte)
{
	struct lcdsim_chip *c = p->chip;

	if (p->expect_control) {
		if (byte & ~(CONTROL_CO | CONTROL_RS))
			lcdsim_broke(p, LCDSIM_FORBIDDEN, "control byte 0x%02x", byte);
		p->control = byte;
		p->expect_control = false;
		return;
	}
	p->expect_control = p->control & CONTROL_CO;
	lcdsim_count_strobe(p, c);
	if (c->ignore_pulse)
		return;
	latch(p, byte);
	if (c->repeat_pulse) {
		c->ready_at = 0;
		latch(p, byte);
	}
}

bool lcdsim_native_start(struct lcdsim_panel *p, bool read)
{
	if (!lcdsim_running(p) || p->hung)
		return false;
	if (!read || lcdsim_family_is(p, LCDSIM_US2066))
		return true;
	lcdsim_broke(p, LCDSIM_READ_ATTEMPT, "the controller is write-only on I2C", 0);
	/* The AiP31068 acknowledges a read, and then nothing more. */
	p->hung = lcdsim_family_is(p, LCDSIM_AIP31068);
	return p->hung;
}

/* The last control byte chooses the status and the part ID, or a dummy byte and RAM. */
__u8 lcdsim_native_read(struct lcdsim_panel *p)
{
	struct lcdsim_chip *c = p->chip;
	unsigned int place = p->bytes_read++;
	__u8 byte = c->data_register;

	if (!lcdsim_family_is(p, LCDSIM_US2066) || !lcdsim_running(p))
		return 0xff;
	p->counters.reads++;
	if (!(p->control & CONTROL_RS))
		return place % 2 ? (lcdsim_status(p, c) & 0x80) | US2066_ID : lcdsim_status(p, c);
	if (!place || !lcdsim_accepts(p, c))
		return 0xff;
	lcdsim_finish_ram_read(p, c);
	return byte;
}
