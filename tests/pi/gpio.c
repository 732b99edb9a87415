// SPDX-License-Identifier: GPL-2.0-only
/* From writes to the GPIO block to levels on the pins: BCM2835 ARM Peripherals, section 6.1. */

#include "soc.h"

#define GPFSEL0		0x00
#define GPFSEL5		0x14
#define GPSET0		0x1c
#define GPSET1		0x20
#define GPCLR0		0x28
#define GPCLR1		0x2c

#define FSEL_PINS	10
#define FSEL_BITS	3
#define FSEL_OUTPUT	1

#define SDA		2
#define SCL		3

static void select_functions(struct header *h, unsigned int first, __u32 value)
{
	for (unsigned int pin = first; pin < first + FSEL_PINS; pin++, value >>= FSEL_BITS) {
		h->outputs &= ~(1ULL << pin);
		if (value % (1 << FSEL_BITS) == FSEL_OUTPUT)
			h->outputs |= 1ULL << pin;
	}
}

/* The board has pull-ups on its I2C pins. */
static bool pulled_up(const struct header *h, unsigned int pin)
{
	return (h->latch | ~h->outputs) >> pin & 1;
}

void gpio_write(struct header *h, unsigned int offset, __u32 value)
{
	switch (offset) {
	case GPFSEL0 ... GPFSEL5:
		select_functions(h, offset / 4 * FSEL_PINS, value);
		break;
	case GPSET0:
	case GPSET1:
		h->latch |= (__u64)value << (offset - GPSET0) * 8;
		break;
	case GPCLR0:
	case GPCLR1:
		h->latch &= ~((__u64)value << (offset - GPCLR0) * 8);
		break;
	default:
		return;
	}

	for (int i = 0; i < h->panels; i++)
		lcdsim_gpio_drive(&h->panel[i], h->now, h->latch, h->outputs);
	i2c_watch(h, pulled_up(h, SCL), pulled_up(h, SDA));
}
