// SPDX-License-Identifier: GPL-2.0-only
/*
 * The update planner: the instructions that turn the frame that the controller holds into
 * the frame that is wanted.
 *
 * RAM is walked in address order, so that rows run into each other and few addresses need
 * setting. Two controllers take turns, so that each works while the other is written to.
 *
 * A CGRAM slot holds either a user's own glyph or a "loan": a character that the ROM lacks,
 * which the driver has drawn there. A slot with a loan in it is "lent".
 */

#include "controller.h"

#define FIRST_LINE_END		(HD_DDRAM | (AUXLCD_LINE_LENGTH - 1))
#define SECOND_LINE_START	(HD_DDRAM | 0x40)

/* Where the counter goes after a write, or 0 where the datasheets do not say. */
static u8 next_address(const struct auxlcd_controller *ctl, u8 address)
{
	struct auxlcd_lines lines = ctl->held.lines;
	u8 next = address + 1;

	if (!(address & HD_DDRAM))
		return next & HD_DDRAM ? 0 : next;
	if (address == FIRST_LINE_END && lines.count == 2 && !auxlcd_has_four_lines(ctl->part))
		return SECOND_LINE_START;

	return auxlcd_cell_exists(lines, next) ? next : 0;
}

static void seek(struct auxlcd_controller *ctl, u8 chips, u8 address)
{
	unsigned int chip;
	u8 astray = 0;

	for (chip = 0; chip < ctl->bus->chips; chip++) {
		if (chips & BIT(chip) && ctl->counter[chip] != address) {
			astray |= BIT(chip);
			ctl->counter[chip] = address;
		}
	}

	if (astray)
		auxlcd_send(ctl, astray, address, 0, ctl->part->instruction_ns);
}

static void write_ram(struct auxlcd_controller *ctl, u8 chips, u8 address, u8 value)
{
	unsigned int chip;

	seek(ctl, chips, address);
	auxlcd_send(ctl, chips, value, AUXLCD_OP_DATA, ctl->part->data_ns);

	for (chip = 0; chip < ctl->bus->chips; chip++)
		if (chips & BIT(chip))
			ctl->counter[chip] = next_address(ctl, address);
}

static unsigned int cell_count(const struct auxlcd_controller *ctl)
{
	return ctl->bus->chips * AUXLCD_DDRAM_SIZE;
}

static u8 chip_of(u8 cell)
{
	return BIT(cell / AUXLCD_DDRAM_SIZE);
}

static void write_cell(struct auxlcd_controller *ctl, u8 cell, u8 code)
{
	write_ram(ctl, chip_of(cell), HD_DDRAM | cell, code);
	ctl->held.ddram[cell] = code;
}

static void write_glyph_row(struct auxlcd_controller *ctl, u8 row, u8 dots)
{
	write_ram(ctl, auxlcd_all_chips(ctl->bus), HD_CGRAM | row, dots);
	ctl->held.cgram[row] = dots;
}

static bool cell_differs(const struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
			 u8 cell)
{
	return ctl->held.ddram[cell] != want->ddram[cell] &&
	       auxlcd_cell_exists(want->lines, cell);
}

/*
 * Rewrite each cell that shows one of @slots and is to show another code. If that code is a
 * slot in @unready, whose new glyph has not been sent yet, write a space for now.
 */
static void evacuate(struct auxlcd_controller *ctl, const struct auxlcd_frame *want, u8 slots,
		     u8 unready)
{
	unsigned int cell;

	for (cell = 0; slots && cell < cell_count(ctl); cell++) {
		u8 code = want->ddram[cell];

		if (auxlcd_code_slots(ctl->held.ddram[cell]) & slots &&
		    cell_differs(ctl, want, cell))
			write_cell(ctl, cell, auxlcd_code_slots(code) & unready ? ' ' : code);
	}
}

static void write_glyphs(struct auxlcd_controller *ctl, const struct auxlcd_frame *want, u8 slots)
{
	unsigned int row;

	for (row = 0; row < AUXLCD_CGRAM_SIZE; row++)
		if (slots & BIT(row / AUXLCD_GLYPH_ROWS) &&
		    ctl->held.cgram[row] != want->cgram[row])
			write_glyph_row(ctl, row, want->cgram[row]);
}

/*
 * Returns those of @slots that should not be redefined yet. If a glyph that is on the screen
 * is moving from one of @slots to another, the old slot must wait until the new one has been
 * drawn.
 */
static u8 still_needed(const struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
		       u8 slots)
{
	const struct auxlcd_frame *held = &ctl->held;
	unsigned int cell;
	u8 needed = 0;

	for (cell = 0; cell < AUXLCD_CELLS; cell++) {
		u8 from = held->ddram[cell], to = want->ddram[cell];

		if (auxlcd_code_slots(from) & slots && auxlcd_code_slots(to) & slots &&
		    !memcmp(auxlcd_glyph_of(held, from), auxlcd_glyph_of(want, to),
			    AUXLCD_GLYPH_ROWS))
			needed |= auxlcd_code_slots(from);
	}

	return needed;
}

/*
 * Send the glyphs that have changed. Redefining a slot changes every cell that shows it.
 * That is what a user wants of their own glyph. But if the slot is or was lent, its cells
 * would briefly show the wrong character, so they are rewritten first.
 *
 * Loans are sent before users' glyphs. A character whose slot a user has taken is then
 * already drawn in its new slot when its cells are rewritten. Among the loans, too, a slot
 * is redefined only after the character that is moving out of it has been drawn elsewhere.
 * Characters that swap slots cannot wait for each other, so their cells go blank briefly.
 */
static void update_glyphs(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	u8 lent = ctl->held.lent | want->lent, changing = 0, loans;
	unsigned int row;

	ctl->held.lent = want->lent;
	if (!memcmp(ctl->held.cgram, want->cgram, sizeof(want->cgram)))
		return;

	for (row = 0; row < AUXLCD_CGRAM_SIZE; row++)
		if (ctl->held.cgram[row] != want->cgram[row])
			changing |= BIT(row / AUXLCD_GLYPH_ROWS);

	while ((loans = changing & want->lent)) {
		u8 ready = loans & ~still_needed(ctl, want, loans) ?: loans;

		evacuate(ctl, want, ready, changing);
		write_glyphs(ctl, want, ready);
		changing &= ~ready;
	}

	evacuate(ctl, want, changing & lent, changing);
	write_glyphs(ctl, want, changing);
}

static void update_text(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	unsigned int address, cell;

	for (address = 0; address < AUXLCD_DDRAM_SIZE; address++)
		for (cell = address; cell < cell_count(ctl); cell += AUXLCD_DDRAM_SIZE)
			if (cell_differs(ctl, want, cell))
				write_cell(ctl, cell, want->ddram[cell]);
}

/* The counter is the cursor, so it is put back only if it can be seen. */
static void restore_cursor(struct auxlcd_controller *ctl)
{
	const struct auxlcd_frame *held = &ctl->held;

	if (held->control & HD_CONTROL_MARKS)
		seek(ctl, chip_of(held->cursor), HD_DDRAM | held->cursor);
}

static void set_control(struct auxlcd_controller *ctl, unsigned int chip, u8 control)
{
	if (ctl->control[chip] != (HD_CONTROL | control))
		auxlcd_send(ctl, BIT(chip), HD_CONTROL | control, 0, ctl->part->instruction_ns);
	ctl->control[chip] = HD_CONTROL | control;
}

/* The controller without the cursor goes first, so that there are never two. */
static void update_control(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	unsigned int owner = want->cursor / AUXLCD_DDRAM_SIZE;

	ctl->held.control = want->control;
	ctl->held.cursor = want->cursor;
	restore_cursor(ctl);

	if (ctl->bus->chips > 1)
		set_control(ctl, !owner, want->control & ~HD_CONTROL_MARKS);
	set_control(ctl, owner, want->control);
}

/**
 * auxlcd_update() - send the difference between what is held and what is wanted
 * @ctl: the controller, which has had an auxlcd_resync()
 * @want: the frame
 */
void auxlcd_update(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	bool new_lines = memcmp(&ctl->held.lines, &want->lines, sizeof(want->lines));

	auxlcd_update_modes(ctl, want);
	if (!(want->control & HD_CONTROL_DISPLAY))
		update_control(ctl, want);
	update_glyphs(ctl, want);
	update_text(ctl, want);
	update_control(ctl, want);

	/* No datasheet says what RAM holds after a change of line mode, so write it all again. */
	if (new_lines) {
		ctl->unrefreshed = max_t(unsigned int, ctl->unrefreshed, AUXLCD_DDRAM_SIZE);
		auxlcd_refresh(ctl, AUXLCD_REFRESH_ALL);
	}
}

/**
 * auxlcd_refresh() - write again some of what RAM should already hold
 * @ctl: the controller; there is more to do while its @unrefreshed is not 0
 * @budget: how many addresses to write at most, so that updates can come between
 */
void auxlcd_refresh(struct auxlcd_controller *ctl, unsigned int budget)
{
	const struct auxlcd_frame *held = &ctl->held;

	for (; ctl->unrefreshed && budget; ctl->unrefreshed--) {
		unsigned int cell, at = AUXLCD_REFRESH_ALL - ctl->unrefreshed;

		if (at < AUXLCD_CGRAM_SIZE) {
			if (!(ctl->kept_slots & BIT(at / AUXLCD_GLYPH_ROWS)))
				write_glyph_row(ctl, at, held->cgram[at]);
			budget--;
		} else if (!ctl->keeps_text &&
			   auxlcd_cell_exists(held->lines, at - AUXLCD_CGRAM_SIZE)) {
			for (cell = at - AUXLCD_CGRAM_SIZE; cell < cell_count(ctl);
			     cell += AUXLCD_DDRAM_SIZE)
				write_cell(ctl, cell, held->ddram[cell]);
			budget--;
		}
	}

	restore_cursor(ctl);
}
