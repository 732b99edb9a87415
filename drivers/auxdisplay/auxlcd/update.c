// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update planner: the instructions that turn what is held into what is wanted.
 *
 * RAM is walked in address order, so that rows run into each other and few
 * addresses need setting. Two controllers take turns, so that each works while
 * the other is written to. Clear is never used: it is slow, and it blinks.
 */

#include "panel.h"
#include "screen.h"

#define FIRST_LINE_END		(HD_DDRAM | (AUXLCD_LINE_LENGTH - 1))
#define SECOND_LINE_START	(HD_DDRAM | 0x40)

/* Where the counter goes after a write, or 0 where the datasheets do not say. */
static u8 next_address(const struct auxlcd_panel *panel, u8 address)
{
	struct auxlcd_lines lines = panel->held.lines;
	u8 next = address + 1;

	if (!(address & HD_DDRAM))
		return next & HD_DDRAM ? 0 : next;
	if (address == FIRST_LINE_END && lines.count == 2 && !auxlcd_has_four_lines(panel->part))
		return SECOND_LINE_START;

	return auxlcd_cell_exists(lines, next) ? next : 0;
}

static void seek(struct auxlcd_panel *panel, u8 chips, u8 address)
{
	unsigned int chip;
	u8 astray = 0;

	for (chip = 0; chip < panel->bus->chips; chip++) {
		if (chips & BIT(chip) && panel->counter[chip] != address) {
			astray |= BIT(chip);
			panel->counter[chip] = address;
		}
	}

	if (astray)
		auxlcd_send(panel, astray, address, 0, panel->part->instruction_ns);
}

static void write_ram(struct auxlcd_panel *panel, u8 chips, u8 address, u8 value)
{
	unsigned int chip;

	seek(panel, chips, address);
	auxlcd_send(panel, chips, value, AUXLCD_OP_DATA, panel->part->data_ns);

	for (chip = 0; chip < panel->bus->chips; chip++)
		if (chips & BIT(chip))
			panel->counter[chip] = next_address(panel, address);
}

static unsigned int cell_count(const struct auxlcd_panel *panel)
{
	return panel->bus->chips * AUXLCD_DDRAM_SIZE;
}

static u8 chip_of(u8 cell)
{
	return BIT(cell / AUXLCD_DDRAM_SIZE);
}

static void write_cell(struct auxlcd_panel *panel, u8 cell, u8 code)
{
	write_ram(panel, chip_of(cell), HD_DDRAM | cell, code);
	panel->held.ddram[cell] = code;
}

static void write_glyph_row(struct auxlcd_panel *panel, u8 row, u8 dots)
{
	write_ram(panel, auxlcd_all_chips(panel->bus), HD_CGRAM | row, dots);
	panel->held.cgram[row] = dots;
}

static bool cell_differs(const struct auxlcd_panel *panel, const struct auxlcd_frame *want, u8 cell)
{
	return panel->held.ddram[cell] != want->ddram[cell] &&
	       auxlcd_cell_exists(want->lines, cell);
}

/* Rewrite the cells that are leaving @slots; blank them if their new glyph is @unready. */
static void evacuate(struct auxlcd_panel *panel, const struct auxlcd_frame *want, u8 slots,
		     u8 unready)
{
	unsigned int cell;

	for (cell = 0; slots && cell < cell_count(panel); cell++) {
		u8 code = want->ddram[cell];

		if (auxlcd_code_slots(panel->held.ddram[cell]) & slots &&
		    cell_differs(panel, want, cell))
			write_cell(panel, cell, auxlcd_code_slots(code) & unready ? ' ' : code);
	}
}

static void write_glyphs(struct auxlcd_panel *panel, const struct auxlcd_frame *want, u8 slots)
{
	unsigned int row;

	for (row = 0; row < AUXLCD_CGRAM_SIZE; row++)
		if (slots & BIT(row / AUXLCD_GLYPH_ROWS) &&
		    panel->held.cgram[row] != want->cgram[row])
			write_glyph_row(panel, row, want->cgram[row]);
}

static const u8 *glyph_of(const struct auxlcd_frame *frame, u8 code)
{
	return &frame->cgram[(size_t)(code % AUXLCD_SLOTS) * AUXLCD_GLYPH_ROWS];
}

/* Those of @slots that some cell shows until the same glyph is drawn in another of them. */
static u8 still_needed(const struct auxlcd_panel *panel, const struct auxlcd_frame *want, u8 slots)
{
	const struct auxlcd_frame *held = &panel->held;
	unsigned int cell;
	u8 needed = 0;

	for (cell = 0; cell < AUXLCD_CELLS; cell++) {
		u8 from = held->ddram[cell], to = want->ddram[cell];

		if (auxlcd_code_slots(from) & slots && auxlcd_code_slots(to) & slots &&
		    !memcmp(glyph_of(held, from), glyph_of(want, to), AUXLCD_GLYPH_ROWS))
			needed |= auxlcd_code_slots(from);
	}

	return needed;
}

/*
 * Redefining a slot changes every cell that shows it. Users mean that, but a
 * cell with a lent glyph must leave first, or it would show another character.
 * New loans are drawn before users' glyphs, so that a character that a user has
 * turned out of its slot has somewhere to go. Its old slot waits for that move
 * even if it is lent again. Only characters that trade slots must go blank.
 */
static void update_glyphs(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	u8 lent = panel->held.lent | want->lent, changing = 0, loans;
	unsigned int row;

	panel->held.lent = want->lent;
	if (!memcmp(panel->held.cgram, want->cgram, sizeof(want->cgram)))
		return;

	for (row = 0; row < AUXLCD_CGRAM_SIZE; row++)
		if (panel->held.cgram[row] != want->cgram[row])
			changing |= BIT(row / AUXLCD_GLYPH_ROWS);

	while ((loans = changing & want->lent)) {
		u8 ready = loans & ~still_needed(panel, want, loans) ?: loans;

		evacuate(panel, want, ready, changing);
		write_glyphs(panel, want, ready);
		changing &= ~ready;
	}

	evacuate(panel, want, changing & lent, changing);
	write_glyphs(panel, want, changing);
}

static void update_text(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	unsigned int address, cell;

	for (address = 0; address < AUXLCD_DDRAM_SIZE; address++)
		for (cell = address; cell < cell_count(panel); cell += AUXLCD_DDRAM_SIZE)
			if (cell_differs(panel, want, cell))
				write_cell(panel, cell, want->ddram[cell]);
}

/* The counter is the cursor, so it is put back only if it can be seen. */
static void restore_cursor(struct auxlcd_panel *panel)
{
	const struct auxlcd_frame *held = &panel->held;

	if (held->control & HD_CONTROL_MARKS)
		seek(panel, chip_of(held->cursor), HD_DDRAM | held->cursor);
}

static void set_control(struct auxlcd_panel *panel, unsigned int chip, u8 control)
{
	if (panel->control[chip] != (HD_CONTROL | control))
		auxlcd_send(panel, BIT(chip), HD_CONTROL | control, 0, panel->part->instruction_ns);
	panel->control[chip] = HD_CONTROL | control;
}

/* The controller without the cursor goes first, so that there are never two. */
static void update_control(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	unsigned int owner = want->cursor / AUXLCD_DDRAM_SIZE;

	panel->held.control = want->control;
	panel->held.cursor = want->cursor;
	restore_cursor(panel);

	if (panel->bus->chips > 1)
		set_control(panel, !owner, want->control & ~HD_CONTROL_MARKS);
	set_control(panel, owner, want->control);
}

/**
 * auxlcd_update() - send the difference between what is held and what is wanted
 * @panel: the controller, which has had an auxlcd_resync()
 * @want: the frame
 */
void auxlcd_update(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	bool new_lines = memcmp(&panel->held.lines, &want->lines, sizeof(want->lines));

	auxlcd_set_modes(panel, want);
	if (!(want->control & HD_CONTROL_DISPLAY))
		update_control(panel, want);
	update_glyphs(panel, want);
	update_text(panel, want);
	update_control(panel, want);

	/* No datasheet says where RAM's contents end up when its lines are redrawn. */
	if (new_lines) {
		panel->unrefreshed = max_t(unsigned int, panel->unrefreshed, AUXLCD_DDRAM_SIZE);
		auxlcd_refresh(panel, AUXLCD_REFRESH_ALL);
	}
}

/**
 * auxlcd_refresh() - write again some of what RAM should already hold
 * @panel: the controller; there is more to do while its @unrefreshed is not 0
 * @budget: how many addresses to write at most, so that updates can come between
 */
void auxlcd_refresh(struct auxlcd_panel *panel, unsigned int budget)
{
	const struct auxlcd_frame *held = &panel->held;

	for (; panel->unrefreshed && budget; panel->unrefreshed--) {
		unsigned int cell, at = AUXLCD_REFRESH_ALL - panel->unrefreshed;

		if (at < AUXLCD_CGRAM_SIZE) {
			write_glyph_row(panel, at, held->cgram[at]);
			budget--;
		} else if (auxlcd_cell_exists(held->lines, at - AUXLCD_CGRAM_SIZE)) {
			for (cell = at - AUXLCD_CGRAM_SIZE; cell < cell_count(panel);
			     cell += AUXLCD_DDRAM_SIZE)
				write_cell(panel, cell, held->ddram[cell]);
			budget--;
		}
	}

	restore_cursor(panel);
}
