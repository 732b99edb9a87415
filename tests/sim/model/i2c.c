// SPDX-License-Identifier: GPL-2.0-only
/* The two I2C targets: a PCF8574 in front of the pins, and the ST7032's own port. */

#include "internal.h"

#define CONTROL_CO	0x80
#define CONTROL_RS	0x40

static void st7032_latch(struct lcdsim_panel *p, __u8 byte)
{
	if (!lcdsim_accepts(p, p->chip))
		return;
	lcdsim_count_latch(p);
	lcdsim_write(p, p->chip, p->control & CONTROL_RS, byte);
}

/* With Co set, one byte follows and then another control byte; without, the rest. */
static void st7032_write(struct lcdsim_panel *p, __u8 byte)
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
	st7032_latch(p, byte);
	if (c->repeat_pulse) {
		c->ready_at = 0;
		st7032_latch(p, byte);
	}
}

bool lcdsim_i2c_start(struct lcdsim_panel *p, __u64 now, unsigned int address, bool read)
{
	if (p->config.wiring == LCDSIM_GPIO || address != p->config.address || !p->plugged)
		return false;
	lcdsim_advance(p, now);
	if (p->config.wiring == LCDSIM_PCF8574)
		return true;
	if (!lcdsim_running(p))
		return false;
	if (read)
		lcdsim_broke(p, LCDSIM_READ_ATTEMPT, "the ST7032 is write-only on I2C", 0);
	p->expect_control = true;
	return !read;
}

void lcdsim_i2c_write(struct lcdsim_panel *p, __u64 now, __u8 byte)
{
	lcdsim_advance(p, now);
	if (p->config.wiring == LCDSIM_PCF8574 && p->plugged)
		lcdsim_drive(p, byte, 0xff);
	else if (p->config.wiring == LCDSIM_NATIVE_I2C && lcdsim_running(p))
		st7032_write(p, byte);
}

/* A port bit that was written 1 follows whatever pulls it down. */
__u8 lcdsim_i2c_read(struct lcdsim_panel *p, __u64 now)
{
	unsigned int pin, low;
	__u8 port = p->host_level & 0xff;

	if (p->config.wiring != LCDSIM_PCF8574 || !p->plugged)
		return 0xff;
	lcdsim_advance(p, now);
	low = lcdsim_sample_data(p) ^ 0xffU;
	/* An active-high backlight hangs on the base of an NPN transistor. */
	if (!p->config.backlight_active_low)
		low |= LCDSIM_PIN(LCDSIM_BACKLIGHT);
	for (pin = 0; pin < LCDSIM_PINS; pin++)
		if ((low & LCDSIM_PIN(pin)) && p->config.line[pin] != LCDSIM_UNWIRED)
			port &= ~(1U << p->config.line[pin]);
	return port;
}
