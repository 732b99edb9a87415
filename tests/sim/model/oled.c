// SPDX-License-Identifier: GPL-2.0-only
/* The US2066's settings: what they start as, and what they do to the picture. */

#include "internal.h"

void lcdsim_oled_reset(struct lcdsim_regs *r)
{
	r->function = LCDSIM_FN_TWO_LINES | LCDSIM_FN_FOUR_LINES;
	r->contrast = 0x7f;
	r->scroll_lines = 0x0f;
	r->oled = (struct lcdsim_oled){
		.scan = 0x04,
		.tall_rows = 3,
		.shift_lines = 0x0f,
		.regulator = 0x5c,
		.clock = 0x70,
		.phases = 0x78,
		.segments = 0x10,
		.deselect = 0x20,
		.vsl_gpio = 0x02,
	};
}

/* Random instructions seldom reach the settings that take a parameter. */
void lcdsim_oled_scramble(struct lcdsim_regs *r, __u32 *state)
{
	struct lcdsim_oled *o = &r->oled;

	r->contrast = lcdsim_random(state);
	o->regulator = lcdsim_random(state) & 1 ? 0x5c : 0x00;
	o->characters = lcdsim_random(state) % 12;
	o->clock = lcdsim_random(state);
	o->phases = lcdsim_random(state);
	o->segments = lcdsim_random(state);
	o->deselect = lcdsim_random(state);
	o->vsl_gpio = lcdsim_random(state);
	o->fade = lcdsim_random(state);
}

/* @set is a place in LCDSIM_SET_NAMES, which repeat without end. */
void lcdsim_oled_enter(struct lcdsim_regs *r, unsigned int set)
{
	static const struct {
		__u8 re, is, sd, awaited;
	} sets[] = {
		{ 0, 0, 0, 0 }, { 0, 1, 0, 0 }, { 1, 0, 0, 0 }, { 1, 1, 0, 0 }, { 1, 0, 1, 0 },
		{ 1, 0, 0, 0x71 }, { 1, 0, 0, 0x72 }, { 1, 0, 1, 0x81 }, { 1, 0, 1, 0xd5 },
		{ 1, 0, 1, 0xd9 }, { 1, 0, 1, 0xda }, { 1, 0, 1, 0xdb }, { 1, 0, 1, 0xdc },
		{ 1, 0, 1, 0x23 },
	};

	set %= LCDSIM_COUNT(sets);
	lcdsim_assign(r, LCDSIM_FN_EXTENDED, sets[set].re);
	r->oled.is = sets[set].is;
	r->oled.sd = sets[set].sd;
	r->oled.awaited = sets[set].awaited;
}

static unsigned int flag_if(bool holds, enum lcdsim_distortion distortion)
{
	return holds ? distortion : 0;
}

static unsigned int distortions(const struct lcdsim_config *c, const struct lcdsim_regs *r)
{
	unsigned int turned = r->oled.scan ^ c->upright;
	bool scrolls = r->scroll_lines && !(r->function & LCDSIM_FN_DOT_SHIFT);

	return flag_if(r->function & LCDSIM_FN_REVERSE, LCDSIM_REVERSED) |
	       flag_if(r->function & LCDSIM_FN_DOUBLE_HEIGHT, LCDSIM_DOUBLED) |
	       flag_if(r->function & LCDSIM_FN_WIDE_FONT, LCDSIM_WIDENED) |
	       flag_if(turned & 0x01, LCDSIM_MIRRORED) |
	       flag_if(turned & 0x02, LCDSIM_FLIPPED) |
	       flag_if(scrolls && r->scroll, LCDSIM_SCROLLED) |
	       flag_if(r->oled.fade & 0x20, LCDSIM_FADING) |
	       flag_if((r->oled.segments & 0x30) != c->segments, LCDSIM_INTERLEAVED) |
	       flag_if(lcdsim_lines(c->part, r->function).count != c->layout->rows,
		       LCDSIM_WRONG_ROWS);
}

void lcdsim_oled_report(const struct lcdsim_panel *p, struct lcdsim_snapshot *s)
{
	const struct lcdsim_regs *r = &p->chip[0].regs;
	unsigned int rom = p->config.rom_pins;

	s->rom = 'a' + (rom == LCDSIM_ROM_BY_SOFTWARE ? r->oled.characters >> 2 : rom);
	s->distortions = distortions(&p->config, r);
}
