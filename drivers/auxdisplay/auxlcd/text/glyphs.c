// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sharing the eight CGRAM slots between users' glyphs and the characters that
 * the ROM lacks.
 *
 * Slots are lent when the screen is about to be shown or read, not as each
 * character comes. By then the text that it replaces has given its slots back.
 */

#include "glyphs.h"

#define EVEN_SLOTS	0x55

/* Mainline has room for 9 rows and ignores the ninth, so only 10 or more are a tall glyph. */
#define MIN_TALL_ROWS	10

/* In the 5x10 font a glyph takes an even slot and the odd one after it. */
static bool is_tall(const struct auxlcd_screen *screen)
{
	return screen->large && !screen->two_lines && !screen->geometry.split &&
	       screen->part->large_font == AUXLCD_TALL_FONT;
}

static u8 *slot_rows(struct auxlcd_glyphs *glyphs, unsigned int slot)
{
	return &glyphs->rows[(size_t)slot * AUXLCD_GLYPH_ROWS];
}

static void wipe(struct auxlcd_glyphs *glyphs, unsigned int slot)
{
	memset(slot_rows(glyphs, slot), 0, AUXLCD_GLYPH_ROWS);
	glyphs->loans[slot] = 0;
	glyphs->unsettled = true;
}

static void recall(struct auxlcd_glyphs *glyphs, u8 slots)
{
	unsigned int slot;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (slots & BIT(slot) && glyphs->loans[slot])
			wipe(glyphs, slot);
}

/* Another ROM ends every loan. Characters are encoded afresh; raw codes stay as they are. */
void auxlcd_glyphs_set_charset(struct auxlcd_screen *screen, enum auxlcd_charset charset)
{
	enum auxlcd_charset old = screen->charset;
	unsigned int i;

	if (charset == old)
		return;

	recall(&screen->glyphs, GENMASK(AUXLCD_SLOTS - 1, 0));
	screen->charset = charset;

	for (i = 0; i < AUXLCD_CELLS; i++) {
		struct auxlcd_cell cell = screen->cells[i];

		if (cell.kind == AUXLCD_CELL_CODE || cell.kind == AUXLCD_CELL_STOPGAP)
			continue;

		if (charset != AUXLCD_RAW) {
			auxlcd_screen_put_char(screen, i, cell.ucs);
			continue;
		}

		if (cell.kind != AUXLCD_CELL_ROM)
			cell.code = auxlcd_rom_encode(old, auxlcd_plain(old, cell.ucs));
		auxlcd_screen_put_code(screen, i, cell.code);
	}
}

/* Give a slot to the user, and set its first @count rows. */
void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;
	u8 slots = BIT(slot);

	if (count >= MIN_TALL_ROWS && is_tall(screen)) {
		slot -= slot % 2;
		slots = BIT(slot) | BIT(slot + 1);
	} else if (count > AUXLCD_GLYPH_ROWS) {
		count = AUXLCD_GLYPH_ROWS;
	}

	recall(glyphs, slots);
	if (slots & ~glyphs->defined)
		glyphs->unsettled = true;
	glyphs->defined |= slots;
	memcpy(slot_rows(glyphs, slot), rows, count);
}

/* Take a slot back from the user, blank. */
void auxlcd_glyphs_release(struct auxlcd_screen *screen, unsigned int slot)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;
	unsigned int count = is_tall(screen) ? 2 : 1;

	for (slot -= slot % count; count--; slot++) {
		if (glyphs->defined & BIT(slot))
			wipe(glyphs, slot);
		glyphs->defined &= ~BIT(slot);
	}
}

/* A slot is also the user's while a cell shows its code: the definition may come later. */
static u8 lendable_slots(const struct auxlcd_screen *screen)
{
	u8 taken = screen->glyphs.defined;
	unsigned int i;

	for (i = 0; i < AUXLCD_CELLS; i++)
		if (screen->cells[i].kind == AUXLCD_CELL_CODE)
			taken |= auxlcd_code_slots(screen->cells[i].code);

	return is_tall(screen) ? ~(taken | taken >> 1) & EVEN_SLOTS : ~taken;
}

static bool needs_slot(const struct auxlcd_cell *cell)
{
	return cell->kind == AUXLCD_CELL_WAITING || cell->kind == AUXLCD_CELL_DRAWN;
}

/* The highest of @slots that holds @ucs, since users number their glyphs from 0. */
static int find_loan(const struct auxlcd_glyphs *glyphs, u8 slots, u32 ucs)
{
	int slot;

	for (slot = AUXLCD_SLOTS - 1; slot >= 0; slot--)
		if (slots & BIT(slot) && glyphs->loans[slot] == ucs)
			return slot;

	return -ENOENT;
}

/* Draw @ucs in one of @vacant; an empty one if possible, as an old glyph may be wanted again. */
static int draw(struct auxlcd_screen *screen, u8 vacant, u32 ucs)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;
	int slot = find_loan(glyphs, vacant, 0);

	if (!vacant)
		return -ENOSPC;
	if (slot < 0)
		slot = fls(vacant) - 1;
	if (!auxlcd_font_glyph(screen->charset, ucs, slot_rows(glyphs, slot)))
		return -ENOENT;
	glyphs->loans[slot] = ucs;

	return slot;
}

/* Give a cell a slot, or failing that a plain character. Returns the slots still vacant. */
static u8 serve(struct auxlcd_screen *screen, struct auxlcd_cell *cell, u8 vacant)
{
	enum auxlcd_charset rom = screen->charset;
	int slot = find_loan(&screen->glyphs, ~vacant, cell->ucs);

	if (slot < 0)
		slot = draw(screen, vacant, cell->ucs);
	if (slot < 0) {
		cell->kind = AUXLCD_CELL_PLAIN;
		cell->code = auxlcd_rom_encode(rom, auxlcd_plain(rom, cell->ucs));
		return vacant;
	}

	cell->kind = AUXLCD_CELL_DRAWN;
	cell->code = slot;

	return vacant & ~BIT(slot);
}

/* Settle what each cell shows whose character the ROM lacks. */
void auxlcd_glyphs_lend(struct auxlcd_screen *screen)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	struct auxlcd_cell *cell, *end = screen->cells + AUXLCD_CELLS;
	unsigned int x, y;
	u8 vacant;

	if (!screen->glyphs.unsettled || screen->charset == AUXLCD_RAW)
		return;

	vacant = lendable_slots(screen);
	recall(&screen->glyphs, ~vacant);

	for (cell = screen->cells; cell < end; cell++) {
		int slot = needs_slot(cell) ? find_loan(&screen->glyphs, vacant, cell->ucs) : -1;

		if (slot >= 0)
			vacant &= ~BIT(slot);
	}

	/* Cells that were drawn come first, then new ones in reading order, then hidden ones. */
	for (cell = screen->cells; cell < end; cell++)
		if (cell->kind == AUXLCD_CELL_DRAWN)
			vacant = serve(screen, cell, vacant);

	for (y = 0; y < geometry->rows; y++) {
		cell = screen->cells + geometry->first[y];
		for (x = 0; x < geometry->columns; x++)
			if (cell[x].kind == AUXLCD_CELL_WAITING)
				vacant = serve(screen, cell + x, vacant);
	}

	for (cell = screen->cells; cell < end; cell++)
		if (cell->kind == AUXLCD_CELL_WAITING)
			vacant = serve(screen, cell, vacant);

	screen->glyphs.unsettled = false;
}

/* The slots on loan, as a mask. The lower half of a tall glyph counts too. */
u8 auxlcd_glyphs_lent(const struct auxlcd_screen *screen)
{
	unsigned int slot;
	u8 lent = 0;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (screen->glyphs.loans[slot])
			lent |= BIT(slot);

	return is_tall(screen) ? lent | lent << 1 : lent;
}
