// SPDX-License-Identifier: GPL-2.0-only
/* From the levels of SCL and SDA to the bytes that the host writes. A trace cannot answer reads. */

#include "soc.h"

#define BYTE_NS	90000	/* at 100 kHz */

static bool was_scl = true, was_sda = true;
static unsigned int clocks, byte;
static struct lcdsim_panel *listener;

/*
 * Under QEMU the host reads 0 from a backpack, so that has to be the truth: its port starts as
 * an earlier user would have left it, who lowered E and then the rest.
 */
void i2c_rest_backpack(struct header *h, struct lcdsim_panel *p)
{
	if (p->config.wiring != LCDSIM_PCF8574)
		return;
	lcdsim_i2c_write(p, h->now += BYTE_NS, ~(1U << p->config.line[LCDSIM_E]));
	lcdsim_i2c_write(p, h->now += BYTE_NS, 0);
}

static void take_address(struct header *h)
{
	bool read = byte & 1;

	for (int i = 0; i < h->panels; i++)
		if (lcdsim_i2c_start(&h->panel[i], h->now, byte >> 1, read) && !read)
			listener = &h->panel[i];
}

/* Eight bits, and the ninth clock acknowledges them. */
static void take_clock(struct header *h, bool sda)
{
	if (++clocks % 9)
		byte = (byte << 1 | sda) & 0xff;
	else if (clocks == 9)
		take_address(h);
	else if (listener)
		lcdsim_i2c_write(listener, h->now, byte);
}

void i2c_watch(struct header *h, bool scl, bool sda)
{
	if (scl && !was_scl) {
		take_clock(h, sda);
	} else if (scl && sda != was_sda) {
		/* START or STOP */
		clocks = 0;
		listener = NULL;
	}
	was_scl = scl;
	was_sda = sda;
}
