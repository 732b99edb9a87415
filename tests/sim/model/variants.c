// SPDX-License-Identifier: GPL-2.0-only
/* Where the parts differ: the function set's low bits, and their own instructions. */

#include "internal.h"

#define ST7032_BOOSTER_MAX_MV	3500
#define ST7032_SETTLING_NS	(200 * LCDSIM_MS)

/* The RE bit of the same byte says what bits 1 and 0 mean. */
static void ks007x_function(const struct lcdsim_panel *p, struct lcdsim_regs *r, __u8 byte)
{
	lcdsim_assign(r, LCDSIM_FN_EXTENDED, byte & 0x04);
	if (byte & 0x04) {
		lcdsim_assign(r, LCDSIM_FN_GLYPH_BLINK, byte & 0x02);
		lcdsim_assign(r, LCDSIM_FN_LOW_POWER,
			      (byte & 0x01) && lcdsim_family_is(p, LCDSIM_KS0073));
	} else {
		lcdsim_assign(r, LCDSIM_FN_DOT_SHIFT, byte & 0x02);
		lcdsim_assign(r, LCDSIM_FN_REVERSE, byte & 0x01);
	}
}

static void st7032_function(struct lcdsim_panel *p, struct lcdsim_regs *r, __u8 byte)
{
	if ((byte & 0x02) || (byte & 0x0c) == 0x0c)
		lcdsim_broke(p, LCDSIM_FORBIDDEN, "function set 0x%02x", byte);
	lcdsim_assign(r, LCDSIM_FN_DOUBLE_HEIGHT, byte & 0x04);
	lcdsim_assign(r, LCDSIM_FN_EXTENDED, byte & 0x01);
}

/* Winstar's only way out of 4-bit mode on four wires is five zero nibbles. */
static bool stays_narrow(const struct lcdsim_panel *p, const struct lcdsim_regs *r)
{
	return lcdsim_family_is(p, LCDSIM_WS0010) && !r->eight_bit &&
	       p->config.line[LCDSIM_DB0] == LCDSIM_UNWIRED;
}

void lcdsim_function_set(struct lcdsim_panel *p, struct lcdsim_regs *r, __u8 byte)
{
	r->eight_bit = ((byte & 0x10) && !stays_narrow(p, r)) || lcdsim_only_i2c(p->config.part);
	if (r->eight_bit)
		r->pending = 0;
	lcdsim_assign(r, LCDSIM_FN_TWO_LINES, byte & 0x08);

	switch (p->config.part->family) {
	case LCDSIM_HD44780:
	case LCDSIM_AIP31068:
		lcdsim_assign(r, LCDSIM_FN_TALL_FONT, byte & 0x04);
		break;
	case LCDSIM_KS0073:
	case LCDSIM_KS0078:
		ks007x_function(p, r, byte);
		break;
	case LCDSIM_HDM24416:
		lcdsim_assign(r, LCDSIM_FN_EXTENDED, byte & 0x04);
		lcdsim_assign(r, LCDSIM_FN_FOUR_LINES, byte & 0x01);
		break;
	case LCDSIM_WS0010:
		lcdsim_assign(r, LCDSIM_FN_TALL_FONT, byte & 0x04);
		r->function &= ~LCDSIM_FN_FONT_TABLE;
		r->function |= byte & LCDSIM_FN_FONT_TABLE;
		break;
	case LCDSIM_ST7032:
		st7032_function(p, r, byte);
		break;
	case LCDSIM_US2066:
		lcdsim_us2066_function(r, byte);
		break;
	}
}

static void point_at_icons(struct lcdsim_chip *c, __u8 byte)
{
	c->regs.ram = LCDSIM_ICON_RAM;
	c->regs.address = byte & 0x0f;
	c->data_register = c->regs.icons[c->regs.address];
}

/* While RE is set, only Clear and the function set keep their meaning. */
static bool ks007x_extension(struct lcdsim_chip *c, __u8 byte)
{
	struct lcdsim_regs *r = &c->regs;

	if (byte <= 0x01 || (byte & 0xe0) == 0x20)
		return false;

	if (byte & 0x80) {
		r->scroll = byte & 0x3f;
	} else if (byte & 0x40) {
		point_at_icons(c, byte);
	} else if (byte & 0x10) {
		r->scroll_lines = byte & 0x0f;
	} else if (byte & 0x08) {
		lcdsim_assign(r, LCDSIM_FN_WIDE_FONT, byte & 0x04);
		lcdsim_assign(r, LCDSIM_FN_BLOCK_CURSOR, byte & 0x02);
		lcdsim_assign(r, LCDSIM_FN_FOUR_LINES, byte & 0x01);
	} else if (!(byte & 0x04)) {
		r->asleep = byte & 0x01;
	}
	return true;
}

static bool st7032_table_1(struct lcdsim_panel *p, struct lcdsim_chip *c, __u8 byte)
{
	struct lcdsim_regs *r = &c->regs;
	bool bit3 = byte & 0x08;

	switch (byte & 0xf0) {
	case 0x10:
		r->bias = bit3 ? 4 : 5;
		r->frame_rate = byte & 0x07;
		return true;
	case 0x40:
		point_at_icons(c, byte);
		return true;
	case 0x50:
		r->icons_on = bit3;
		r->booster = !!(byte & 0x04);
		r->contrast = (byte & 0x03) << 4 | (r->contrast & 0x0f);
		if (r->booster && p->config.supply_mv > ST7032_BOOSTER_MAX_MV)
			lcdsim_broke(p, LCDSIM_FORBIDDEN, "booster on at %u mV",
				     p->config.supply_mv);
		return true;
	case 0x60:
		if (bit3 && !r->follower)
			c->settled_at = p->now + ST7032_SETTLING_NS;
		r->follower = bit3;
		r->gain = byte & 0x07;
		return true;
	case 0x70:
		r->contrast = (r->contrast & 0x30) | (byte & 0x0f);
		return true;
	default:
		return false;
	}
}

/* 0001 G/C PWR 1 1 */
static bool ws0010_mode(struct lcdsim_regs *r, __u8 byte)
{
	if ((byte & 0xf3) != 0x13)
		return false;
	r->graphics = !!(byte & 0x08);
	r->asleep = !(byte & 0x04);
	return true;
}

/* Execute an instruction if the part gives it a meaning of its own, and say so. */
bool lcdsim_extension(struct lcdsim_panel *p, struct lcdsim_chip *c, __u8 byte)
{
	bool extended = c->regs.function & LCDSIM_FN_EXTENDED;

	switch (p->config.part->family) {
	case LCDSIM_KS0073:
	case LCDSIM_KS0078:
		return extended && ks007x_extension(c, byte);
	case LCDSIM_ST7032:
		return extended && st7032_table_1(p, c, byte);
	case LCDSIM_WS0010:
		return ws0010_mode(&c->regs, byte);
	case LCDSIM_US2066:
		return lcdsim_us2066_instruction(p, &c->regs, byte);
	default:
		return false;
	}
}

/* V0 = gain x VDD x (C + 36) / 100, up to VOUT, which the booster doubles. */
__u32 lcdsim_v0_mv(const struct lcdsim_panel *p)
{
	static const __u32 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct lcdsim_regs *r = &p->chip[0].regs;
	__u32 vout = p->config.supply_mv * (r->booster ? 2 : 1);
	__u32 v0 = gain_percent[r->gain] * p->config.supply_mv * (r->contrast + 36U) / 10000;

	if (!p->powered || !r->follower)
		return 0;
	return v0 < vout ? v0 : vout;
}
