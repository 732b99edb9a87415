// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lending glyph slots to the characters that the ROM lacks.
 *
 * Slots are lent when the screen is about to be shown or read, not as each
 * character comes. By then the text that it replaces has given its slots back.
 * Which characters get one depends on the cells alone; only which slot each
 * gets depends on earlier loans, so that rewritten text keeps its glyphs.
 */

#include "glyphs.h"

#define EVEN_SLOTS	0x55

/* How much a cell needs a slot, from most to least */
enum need {
	KEEPS,		/* it is drawn already */
	MOVES,		/* it was, until a user showed the glyph of its slot */
	NEEDY,		/* nothing else would be readable */
	ACCENTED,	/* it could do without its accent, if its letter had a slot */
	CONTENT,	/* it has a good stand-in */
	NEEDS_NONE
};

/* The characters that get a slot */
struct choice {
	u32 chars[AUXLCD_SLOTS];
	unsigned int count;
	unsigned int room;
};

/* Any slot whose code is in no cell. In the 5x10 font a glyph takes two. */
static u8 lendable_slots(const struct auxlcd_screen *screen)
{
	unsigned int i;
	u8 shown = 0;

	for (i = 0; i < AUXLCD_CELLS; i++)
		if (screen->cells[i].kind == AUXLCD_CELL_CODE)
			shown |= auxlcd_code_slots(screen->cells[i].code);

	return auxlcd_screen_is_tall(screen) ? ~(shown | shown >> 1) & EVEN_SLOTS : ~shown;
}

static int find(const u32 chars[AUXLCD_SLOTS], u32 ucs)
{
	int i;

	for (i = 0; ucs && i < AUXLCD_SLOTS; i++)
		if (chars[i] == ucs)
			return i;

	return -ENOENT;
}

/* A chosen letter that differs from @ucs only in case or by an accent, or 0. */
static u32 chosen_kin(const struct choice *choice, u32 ucs)
{
	for (; ucs; ucs = auxlcd_unaccented(ucs)) {
		if (find(choice->chars, ucs) >= 0)
			return ucs;
		if (find(choice->chars, auxlcd_other_case(ucs)) >= 0)
			return auxlcd_other_case(ucs);
	}

	return 0;
}

static enum need need_of(const struct auxlcd_screen *screen, const struct choice *choice,
			 struct auxlcd_cell cell)
{
	if (cell.kind == AUXLCD_CELL_DRAWN)
		return find(screen->glyphs.loans, cell.ucs) >= 0 ? KEEPS : MOVES;
	if (cell.kind != AUXLCD_CELL_WAITING || find(choice->chars, cell.ucs) >= 0 ||
	    !auxlcd_font_has(cell.ucs))
		return NEEDS_NONE;
	if (auxlcd_plain_is_good(screen->charset, cell.ucs) || chosen_kin(choice, cell.ucs))
		return CONTENT;

	return auxlcd_unaccented(cell.ucs) ? ACCENTED : NEEDY;
}

/* Choose the characters of those among @count cells from @first that have this @need. */
static void choose_among(const struct auxlcd_screen *screen, struct choice *choice,
			 enum need need, unsigned int first, unsigned int count)
{
	const struct auxlcd_cell *cell = &screen->cells[first];

	for (; count-- && choice->count < choice->room; cell++)
		if (need_of(screen, choice, *cell) == need && find(choice->chars, cell->ucs) < 0)
			choice->chars[choice->count++] = cell->ucs;
}

/* Cells that were drawn come first, then the rows in reading order, then cells out of sight. */
static void choose(const struct auxlcd_screen *screen, struct choice *choice)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	enum need need;
	unsigned int y;

	for (need = KEEPS; need < NEEDY; need++)
		choose_among(screen, choice, need, 0, AUXLCD_CELLS);
	for (need = NEEDY; need < NEEDS_NONE; need++)
		for (y = 0; y < geometry->rows; y++)
			choose_among(screen, choice, need, geometry->first[y], geometry->columns);
	for (need = NEEDY; need < NEEDS_NONE; need++)
		choose_among(screen, choice, need, 0, AUXLCD_CELLS);
}

/*
 * A user's slot is borrowed last, and an old loan is kept as long as can be, since
 * it may be wanted again. Users number their glyphs from 0, so start from the top.
 */
static unsigned int best_slot(const struct auxlcd_screen *screen, u8 vacant)
{
	u8 defined = screen->glyphs.defined, slots;

	if (auxlcd_screen_is_tall(screen))
		defined |= defined >> 1;
	slots = vacant & ~defined;

	return fls(slots & ~auxlcd_glyphs_lent(screen) ?: slots ?: vacant) - 1;
}

static void make_loans(struct auxlcd_screen *screen, const struct choice *choice, u8 vacant)
{
	u32 *loans = screen->glyphs.loans;
	unsigned int i, slot;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (find(choice->chars, loans[slot]) >= 0)
			vacant &= ~BIT(slot);

	for (i = 0; i < choice->count; i++) {
		if (find(loans, choice->chars[i]) >= 0)
			continue;
		slot = best_slot(screen, vacant);
		loans[slot] = choice->chars[i];
		vacant &= ~BIT(slot);
	}
}

static void serve(struct auxlcd_screen *screen, const struct choice *choice,
		  struct auxlcd_cell *cell)
{
	u32 ucs = chosen_kin(choice, cell->ucs);

	if (ucs == cell->ucs || (ucs && !auxlcd_plain_is_good(screen->charset, cell->ucs))) {
		cell->kind = AUXLCD_CELL_DRAWN;
		cell->code = find(screen->glyphs.loans, ucs);
		cell->ucs = ucs;
	} else {
		cell->kind = AUXLCD_CELL_PLAIN;
	}
}

static void settle_loans(struct auxlcd_screen *screen)
{
	u8 lendable = lendable_slots(screen);
	struct choice choice = { .room = hweight8(lendable) };
	struct auxlcd_cell *cell;
	unsigned int slot;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (!(lendable & BIT(slot)))
			screen->glyphs.loans[slot] = 0;

	choose(screen, &choice);
	make_loans(screen, &choice, lendable);

	for (cell = screen->cells; cell < screen->cells + AUXLCD_CELLS; cell++)
		if (cell->kind == AUXLCD_CELL_WAITING || cell->kind == AUXLCD_CELL_DRAWN)
			serve(screen, &choice, cell);
}

static bool is_digit_at(const struct auxlcd_screen *screen, u8 index)
{
	struct auxlcd_cell cell = screen->cells[index];

	return auxlcd_is_digit(cell.ucs ? auxlcd_plain(screen->charset, cell.ucs) : cell.code);
}

/* "10" and a superscript 2 must not become "102", nor "~5" "-5". */
static u8 stand_in_at(const struct auxlcd_screen *screen, u8 index)
{
	enum auxlcd_charset rom = screen->charset;
	u32 ucs = screen->cells[index].ucs;

	if (auxlcd_plain_misleads(rom, ucs) &&
	    (is_digit_at(screen, index - 1) || is_digit_at(screen, index + 1)))
		return '?';

	return auxlcd_screen_encode(screen, auxlcd_plain(rom, ucs));
}

/* Settle what each cell shows whose character the ROM lacks. */
void auxlcd_glyphs_lend(struct auxlcd_screen *screen)
{
	unsigned int i;

	if (screen->charset == AUXLCD_RAW)
		return;

	if (screen->glyphs.unsettled)
		settle_loans(screen);
	screen->glyphs.unsettled = false;

	for (i = 0; i < AUXLCD_CELLS; i++)
		if (screen->cells[i].kind == AUXLCD_CELL_PLAIN)
			screen->cells[i].code = stand_in_at(screen, i);
}
