// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of boards.
 */

#include "boards.h"

#define NONE		AUXLCD_MAX_BITS
#define PIN(bit)	(BIT(bit) & (BIT(NONE) - 1))
#define HIGH(bit)	.light = PIN(bit)
#define LOW(bit)	.light = PIN(bit), .light_active_low = true

#define USUAL(chip)	.part = &auxlcd_hd44780u, .expander = &auxlcd_##chip
#define PINS(chip, rs_bit, rw_bit, e, d4, d5, d6, d7, ...) \
	USUAL(chip), .map = { PIN(rs_bit), PIN(rw_bit), { PIN(e) }, \
			      .data = { PIN(d4), PIN(d5), PIN(d6), PIN(d7) }, __VA_ARGS__ }

#define RGB(chip, address) \
	.part = &auxlcd_aip31068, .light_chip = &auxlcd_light_chips[AUXLCD_##chip], \
	.light_address = (address)
#define MONO(chip, address)	RGB(chip, address), .monochrome = true

const struct auxlcd_board auxlcd_boards[] = {
#define AUXLCD_BOARD(board, ...) { .name = (board), __VA_ARGS__ },
#include "board-list.h"
	{ }
};

/* Returns NULL if there is none of that name. */
const struct auxlcd_board *auxlcd_find_board(const char *name)
{
	const struct auxlcd_board *board;

	for (board = auxlcd_boards; board->name; board++)
		if (!strcmp(board->name, name))
			return board;

	return NULL;
}

/* Returns @text, with the boards whose light chip is elsewhere than at @address. */
const char *auxlcd_other_lights(u8 address, char text[AUXLCD_HINT_SIZE])
{
	const struct auxlcd_board *board;
	size_t length = 0;

	for (board = auxlcd_boards; board->name && length < AUXLCD_HINT_SIZE; board++)
		if (board->light_chip && board->light_address != address)
			length += snprintf(text + length, AUXLCD_HINT_SIZE - length,
					   "%s%s (0x%02x)", length ? ", " : "", board->name,
					   board->light_address);

	return text;
}
