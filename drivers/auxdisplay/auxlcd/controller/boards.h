/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A board is all that is at the far end of an I2C bus: a part, and the chips around it.
 */
#ifndef AUXLCD_BOARDS_H
#define AUXLCD_BOARDS_H

#include "../bus/backpack.h"
#include "../bus/light.h"
#include "part.h"

#define AUXLCD_HINT_SIZE	192

/* The addresses that I2C does not reserve */
#define AUXLCD_FIRST_ADDRESS	0x08
#define AUXLCD_LAST_ADDRESS	0x77

/**
 * struct auxlcd_board - a board
 * @name: see board-list.h; NULL for one that the firmware describes
 * @part: its controller; on a backpack, only the likeliest
 * @expander: NULL if the part speaks I2C itself
 * @map: the expander's wiring; see auxlcd_board_map()
 * @light_chip: or NULL
 * @light_address: where that is
 * @monochrome: its light has one colour
 */
struct auxlcd_board {
	const char *name;
	const struct auxlcd_part *part;
	const struct auxlcd_expander *expander;
	struct auxlcd_pin_map map;
	const struct auxlcd_light_chip *light_chip;
	u8 light_address;
	bool monochrome;
};

/* The last has no name. */
extern const struct auxlcd_board auxlcd_boards[];

const struct auxlcd_board *auxlcd_find_board(const char *name);
const char *auxlcd_other_lights(u8 address, char text[AUXLCD_HINT_SIZE]);

static inline const struct auxlcd_pin_map *auxlcd_board_map(const struct auxlcd_board *board)
{
	return board->map.rs ? &board->map : &board->expander->usual;
}

#endif /* AUXLCD_BOARDS_H */
