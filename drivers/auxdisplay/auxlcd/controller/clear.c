// SPDX-License-Identifier: GPL-2.0-only
/*
 * Clear, for when a screen gives way to a much emptier one.
 *
 * The instruction takes as long as some forty writes, and blanks every cell of a chip. So
 * it is sent only if that saves time, and only if no character is to stay as it is, since
 * such a character would blink.
 */

#include "controller.h"

/* How many bytes it takes to bring one chip's cells to what is wanted */
struct work {
	unsigned int as_it_is;
	unsigned int cleared;
	bool would_blink;
};

static bool stays(const struct auxlcd_frame *held, const struct auxlcd_frame *want, u8 cell)
{
	u8 from = held->ddram[cell], to = want->ddram[cell];

	if (from == to)
		return from != ' ';

	return auxlcd_code_slots(from) && auxlcd_code_slots(to) &&
	       !memcmp(auxlcd_glyph_of(held, from), auxlcd_glyph_of(want, to), AUXLCD_GLYPH_ROWS);
}

/* A cell takes a byte, and another for its address unless it follows one that is written. */
static unsigned int cost(bool written, bool *in_run)
{
	unsigned int bytes = written ? 2 - *in_run : 0;

	*in_run = written;

	return bytes;
}

static struct work weigh(const struct auxlcd_frame *held, const struct auxlcd_frame *want,
			 unsigned int chip)
{
	unsigned int cell, end = (chip + 1) * AUXLCD_DDRAM_SIZE;
	bool changing = false, writing = false;
	struct work work = { .cleared = 1 };

	for (cell = end - AUXLCD_DDRAM_SIZE; cell < end && !work.would_blink; cell++) {
		if (!auxlcd_cell_exists(want->lines, cell))
			continue;
		work.would_blink = stays(held, want, cell);
		work.as_it_is += cost(held->ddram[cell] != want->ddram[cell], &changing);
		work.cleared += cost(want->ddram[cell] != ' ', &writing);
	}

	return work;
}

/* Two chips work at the same time, but share the bus. */
static u64 time_with(const struct auxlcd_controller *ctl, const struct work *work, u8 cleared)
{
	unsigned int chip, most = 0, all = 0;

	for (chip = 0; chip < ctl->bus->chips; chip++) {
		unsigned int bytes = cleared & BIT(chip) ? work[chip].cleared : work[chip].as_it_is;

		most = max(most, bytes);
		all += bytes;
	}

	return (cleared ? ctl->part->clear_ns : 0) +
	       max((u64)most * ctl->part->data_ns, (u64)all * ctl->bus->pace_ns);
}

static u8 chips_to_clear(const struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	struct work work[AUXLCD_MAX_CHIPS];
	u8 chips, allowed = 0, best = 0;
	unsigned int chip;

	for (chip = 0; chip < ctl->bus->chips; chip++) {
		work[chip] = weigh(&ctl->held, want, chip);
		if (!work[chip].would_blink)
			allowed |= BIT(chip);
	}

	for (chips = 1; chips <= allowed; chips++)
		if (!(chips & ~allowed) && time_with(ctl, work, chips) < time_with(ctl, work, best))
			best = chips;

	return best;
}

/**
 * auxlcd_clear_if_faster() - prepare for an auxlcd_update() to @want
 * @ctl: the controller; our record of what it holds must be accurate
 * @want: the frame
 *
 * Some clones neither go home at a Clear nor undo the shift, so it is sent only
 * with no shift, and the address counter counts as unknown afterwards.
 */
void auxlcd_clear_if_faster(struct auxlcd_controller *ctl, const struct auxlcd_frame *want)
{
	unsigned int chip;
	u8 chips;

	if (want->shift || memcmp(&ctl->held.lines, &want->lines, sizeof(want->lines)))
		return;

	chips = chips_to_clear(ctl, want);
	if (!chips)
		return;

	auxlcd_update_modes(ctl, want);
	auxlcd_send(ctl, chips, HD_CLEAR, 0, ctl->part->clear_ns);
	auxlcd_forget_counters(ctl);

	for (chip = 0; chip < ctl->bus->chips; chip++)
		if (chips & BIT(chip))
			memset(&ctl->held.ddram[(size_t)chip * AUXLCD_DDRAM_SIZE], ' ',
			       AUXLCD_DDRAM_SIZE);
}
