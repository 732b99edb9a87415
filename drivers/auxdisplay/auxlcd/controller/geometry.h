/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Where the rows and columns of a module are in display RAM.
 *
 * A cell is named by its DDRAM address, plus AUXLCD_DDRAM_SIZE if it is on the
 * second controller of a 40x4.
 */
#ifndef AUXLCD_GEOMETRY_H
#define AUXLCD_GEOMETRY_H

#include "../bus/bus.h"
#include "part.h"

#define AUXLCD_MAX_ROWS		4
#define AUXLCD_MAX_COLUMNS	80
#define AUXLCD_MAX_VISIBLE	160
#define AUXLCD_CELLS		(AUXLCD_MAX_CHIPS * AUXLCD_DDRAM_SIZE)
#define AUXLCD_LINE_LENGTH	40	/* in two-line mode */

/**
 * struct auxlcd_layout - a display module as its owner describes it
 * @columns: characters in a row
 * @rows: rows of characters
 * @enables: how many enable pins are wired
 * @buffer_width: where row 3 starts in row 1's line; 0 for @columns
 * @split: the right half of the only row is the controller's second line
 */
struct auxlcd_layout {
	u32 columns;
	u32 rows;
	u32 enables;
	u32 buffer_width;
	bool split;
};

/**
 * struct auxlcd_lines - how a controller divides its RAM in some mode
 * @count: 1, 2 or 4 lines, spread evenly over the addresses; or the first 3 of 4
 * @length: cells in each; a display shift rotates a line through this many
 */
struct auxlcd_lines {
	u8 count;
	u8 length;
};

/**
 * struct auxlcd_geometry - a module that the controller can drive
 * @columns: characters in a row
 * @rows: rows of characters
 * @first: the first cell of each row; the others follow it
 * @own_lines: the lines of three-line or four-line mode, in which each row has a line
 *	of RAM to itself; zeros if the module does not use such a mode
 * @split: cells count as one line here, and auxlcd_split_address() places them
 */
struct auxlcd_geometry {
	u8 columns;
	u8 rows;
	u8 first[AUXLCD_MAX_ROWS];
	struct auxlcd_lines own_lines;
	bool split;
};

enum auxlcd_misfit {
	AUXLCD_FITS,
	AUXLCD_BAD_ROWS,
	AUXLCD_BAD_COLUMNS,	/* none, or more than the controller has cells for */
	AUXLCD_NEEDS_ENABLE,	/* it would fit two controllers */
	AUXLCD_BAD_BUFFER_WIDTH,
	AUXLCD_BAD_SPLIT,
};

enum auxlcd_misfit auxlcd_geometry_init(struct auxlcd_geometry *geometry,
					const struct auxlcd_part *part,
					const struct auxlcd_layout *layout);
u8 auxlcd_split_address(const struct auxlcd_geometry *geometry, unsigned int column);
u8 auxlcd_row_bit(const struct auxlcd_geometry *geometry, unsigned int cell);
bool auxlcd_cell_exists(struct auxlcd_lines lines, u8 cell);
u8 auxlcd_cell_after(struct auxlcd_lines lines, u8 cell, unsigned int steps);

#endif /* AUXLCD_GEOMETRY_H */
