// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lending glyph slots to the characters that the ROM lacks, and choosing stand-ins for
 * those that get none. A "loan" is a slot in which the driver draws such a character. Loans
 * are recorded in the view, which is the text that one frame shows. To "settle" a view is
 * to make its loans and so give every cell a code.
 *
 * A character that the last view drew has first claim on a slot, unless the screen has been
 * cleared since. It gets the same slot again, so that its cells do not change, unless a cell
 * now shows the user's glyph of that slot.
 */

#include "view.h"

#define EVEN_SLOTS	0x55
#define UNSETTLED	0	/* the code, so far, of a character that the ROM lacks */

/* How much a cell needs a slot, from most to least */
enum need {
	NEEDY,		/* nothing else would be readable */
	ACCENTED,	/* it could do without its accent, if its letter had a slot */
	CONTENT,	/* it has a good stand-in */
	NEEDS_NONE
};

/**
 * struct choice - the characters that get a slot
 * @codes: of each cell, as far as the ROM has them
 * @chars: those chosen so far
 * @count: how many that is
 * @room: how many slots there are to lend
 */
struct choice {
	const u8 *codes;
	u32 chars[AUXLCD_SLOTS];
	unsigned int count;
	unsigned int room;
};

static bool is_unsettled(const struct auxlcd_view *view, const u8 *codes, u8 cell)
{
	return codes[cell] == UNSETTLED && !auxlcd_is_code(view->symbols[cell]);
}

static int find(const u32 chars[AUXLCD_SLOTS], u32 ucs)
{
	int i;

	for (i = 0; ucs && i < AUXLCD_SLOTS; i++)
		if (chars[i] == ucs)
			return i;

	return -ENOENT;
}

/* One of @chars that is @ucs, or differs from it only in case or by an accent; or 0. */
static u32 kin_among(const u32 chars[AUXLCD_SLOTS], u32 ucs)
{
	for (; ucs; ucs = auxlcd_unaccented(ucs)) {
		if (find(chars, ucs) >= 0)
			return ucs;
		if (find(chars, auxlcd_other_case(ucs)) >= 0)
			return auxlcd_other_case(ucs);
	}

	return 0;
}

static enum need need_of(enum auxlcd_charset rom, const struct choice *choice, u32 ucs)
{
	if (find(choice->chars, ucs) >= 0 || !auxlcd_font_has(ucs))
		return NEEDS_NONE;
	if (auxlcd_plain_is_good(rom, ucs) || kin_among(choice->chars, ucs))
		return CONTENT;

	return auxlcd_unaccented(ucs) ? ACCENTED : NEEDY;
}

/* Choose the characters that have this @need, of those in the cells from @cell up to @end. */
static void choose_among(const struct auxlcd_view *view, enum auxlcd_charset rom,
			 struct choice *choice, enum need need, unsigned int cell, unsigned int end)
{
	for (; cell < end && choice->count < choice->room; cell++)
		if (is_unsettled(view, choice->codes, cell) &&
		    need_of(rom, choice, view->symbols[cell]) == need)
			choice->chars[choice->count++] = view->symbols[cell];
}

/* Choose again each character that is on loan in one of @slots, if some cell still has it. */
static void choose_again(const struct auxlcd_view *view, struct choice *choice, u8 slots)
{
	unsigned int cell;
	int slot;

	for (cell = 0; slots && cell < AUXLCD_CELLS && choice->count < choice->room; cell++) {
		if (!is_unsettled(view, choice->codes, cell))
			continue;
		slot = find(view->loans.chars, view->symbols[cell]);
		if (slot < 0 || !(slots & BIT(slot)))
			continue;
		choice->chars[choice->count++] = view->symbols[cell];
		slots &= ~BIT(slot);
	}
}

static void choose(const struct auxlcd_view *view, const struct auxlcd_screen *screen,
		   struct choice *choice, u8 lendable)
{
	const struct auxlcd_geometry *geometry = &screen->geometry;
	u8 drawn = view->loans.clears == screen->counts.clears ? view->loans.in_use : 0;
	enum need need;
	unsigned int y;

	/* Those that can stay where they are, and then those that must move to another slot */
	choose_again(view, choice, drawn & lendable);
	choose_again(view, choice, drawn & ~lendable);

	/* The rows in reading order, and then the cells that are out of sight */
	for (need = NEEDY; need < NEEDS_NONE; need++)
		for (y = 0; y < geometry->rows; y++)
			choose_among(view, screen->rom, choice, need, geometry->first[y],
				     geometry->first[y] + geometry->columns);
	for (need = NEEDY; need < NEEDS_NONE; need++)
		choose_among(view, screen->rom, choice, need, 0, AUXLCD_CELLS);
}

/* The slots on loan, as a mask. The lower half of a tall glyph counts too. */
u8 auxlcd_view_lent(const struct auxlcd_view *view, const struct auxlcd_screen *screen)
{
	unsigned int slot;
	u8 lent = 0;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (view->loans.chars[slot])
			lent |= BIT(slot);

	return auxlcd_screen_is_tall(screen) ? lent | lent << 1 : lent;
}

/*
 * A user's slot is borrowed last, and an old loan is kept as long as can be, since
 * it may be wanted again. Users number their glyphs from 0, so start from the top.
 */
static unsigned int best_slot(const struct auxlcd_view *view, const struct auxlcd_screen *screen,
			      u8 vacant)
{
	u8 defined = screen->glyphs.defined, slots;

	if (auxlcd_screen_is_tall(screen))
		defined |= defined >> 1;
	slots = vacant & ~defined;

	return fls(slots & ~auxlcd_view_lent(view, screen) ?: slots ?: vacant) - 1;
}

static void make_loans(struct auxlcd_view *view, const struct auxlcd_screen *screen,
		       const struct choice *choice, u8 lendable)
{
	struct auxlcd_loans *loans = &view->loans;
	unsigned int i, slot;

	loans->clears = screen->counts.clears;
	loans->in_use = 0;
	for (slot = 0; slot < AUXLCD_SLOTS; slot++) {
		u32 ucs = loans->chars[slot];

		if (ucs && (!(lendable & BIT(slot)) || auxlcd_screen_encode(screen, ucs) >= 0))
			loans->chars[slot] = 0;
		else if (find(choice->chars, ucs) >= 0)
			loans->in_use |= BIT(slot);
	}

	for (i = 0; i < choice->count; i++) {
		if (find(loans->chars, choice->chars[i]) >= 0)
			continue;
		slot = best_slot(view, screen, lendable & ~loans->in_use);
		loans->chars[slot] = choice->chars[i];
		loans->in_use |= BIT(slot);
	}
}

static bool is_digit_at(const struct auxlcd_view *view, enum auxlcd_charset rom, u8 cell)
{
	u32 symbol = view->symbols[cell];

	return auxlcd_is_digit(auxlcd_is_code(symbol) ? (u8)symbol : auxlcd_plain(rom, symbol));
}

/* What shows for a character that the ROM lacks: one of @drawn, or one that the ROM has. */
static u32 serve(const struct auxlcd_view *view, enum auxlcd_charset rom,
		 const u32 drawn[AUXLCD_SLOTS], u8 cell)
{
	u32 ucs = view->symbols[cell], kin = kin_among(drawn, ucs);

	if (kin == ucs || (kin && !auxlcd_plain_is_good(rom, ucs)))
		return kin;

	/* "10" and a superscript 2 must not become "102", nor "~5" "-5". */
	if (auxlcd_plain_misleads(rom, ucs) &&
	    (is_digit_at(view, rom, cell - 1) || is_digit_at(view, rom, cell + 1)))
		return '?';

	return auxlcd_plain(rom, ucs);
}

/* Any slot whose code is in no cell. In the 5x10 font a glyph takes two. */
static u8 lendable_slots(const struct auxlcd_screen *screen, u8 shown)
{
	if (screen->charset == AUXLCD_RAW)
		return 0;

	return auxlcd_screen_is_tall(screen) ? ~(shown | shown >> 1) & EVEN_SLOTS : ~shown;
}

/* Lend the slots afresh, and give the @codes for the controller. */
void auxlcd_view_settle(struct auxlcd_view *view, const struct auxlcd_screen *screen,
			u8 codes[AUXLCD_CELLS])
{
	struct choice choice = { .codes = codes };
	bool lacks_some = false;
	u8 shown = 0, lendable;
	unsigned int cell;
	int code;

	memset(codes, ' ', AUXLCD_CELLS);
	for (cell = 0; cell < AUXLCD_CELLS; cell++) {
		u32 symbol = view->symbols[cell];

		if (symbol == AUXLCD_BLANK)
			continue;

		if (auxlcd_is_code(symbol)) {
			code = (u8)symbol;
			shown |= auxlcd_code_slots(code);
		} else {
			code = auxlcd_screen_encode(screen, symbol);
			lacks_some |= code < 0;
		}
		codes[cell] = code < 0 ? UNSETTLED : code;
	}

	lendable = lendable_slots(screen, shown);
	choice.room = hweight8(lendable);
	if (lacks_some)
		choose(view, screen, &choice, lendable);
	make_loans(view, screen, &choice, lendable);

	for (cell = 0; lacks_some && cell < AUXLCD_CELLS; cell++) {
		u32 ucs;

		if (!is_unsettled(view, codes, cell))
			continue;
		ucs = serve(view, screen->rom, choice.chars, cell);
		code = find(view->loans.chars, ucs);
		codes[cell] = code < 0 ? auxlcd_screen_encode(screen, ucs) : code;
	}
}

/* The character that a cell of a settled view shows. A user's glyph is its own code. */
u32 auxlcd_view_shows(const struct auxlcd_view *view, const struct auxlcd_screen *screen,
		      const u8 codes[AUXLCD_CELLS], u8 cell)
{
	u32 symbol = view->symbols[cell];
	u8 code = codes[cell];

	if (auxlcd_is_code(symbol) || code == '?')
		return auxlcd_screen_decode(screen, code);
	if (code < AUXLCD_SLOTS)
		return view->loans.chars[code];
	if (auxlcd_screen_encode(screen, symbol) < 0)
		return auxlcd_plain(screen->rom, symbol);

	return symbol;
}
