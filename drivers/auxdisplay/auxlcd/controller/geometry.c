// SPDX-License-Identifier: GPL-2.0-only
/*
 * DDRAM address math.
 */

#include "geometry.h"

#define SECOND_LINE		0x40
#define FOUR_LINE_STRIDE	0x20

static enum auxlcd_misfit fit_four_lines(struct auxlcd_geometry *geometry,
					 const struct auxlcd_part *part)
{
	const u8 *lengths = part->four_line_lengths;
	unsigned int row;

	geometry->own_lines.count = part->has_three_lines ? geometry->rows : 4;
	geometry->own_lines.length = geometry->columns <= lengths[0] ? lengths[0] : lengths[1];
	if (geometry->columns > geometry->own_lines.length)
		return AUXLCD_BAD_COLUMNS;

	for (row = 0; row < AUXLCD_MAX_ROWS; row++)
		geometry->first[row] = row * FOUR_LINE_STRIDE;

	return AUXLCD_FITS;
}

/* Rows 3 and 4 are on a second controller, or else the far ends of rows 1 and 2. */
static enum auxlcd_misfit fit_two_lines(struct auxlcd_geometry *geometry,
					const struct auxlcd_part *part,
					const struct auxlcd_layout *layout)
{
	unsigned int third = layout->buffer_width ?: geometry->columns;

	if (geometry->columns > AUXLCD_LINE_LENGTH)
		return AUXLCD_BAD_COLUMNS;

	geometry->first[1] = SECOND_LINE;
	if (geometry->rows == 2)
		return AUXLCD_FITS;

	if (layout->enables > 1)
		third = AUXLCD_DDRAM_SIZE;
	else if (2 * geometry->columns > AUXLCD_LINE_LENGTH)
		/* A part that speaks I2C itself has no enable pin. */
		return part->address ? AUXLCD_BAD_COLUMNS : AUXLCD_NEEDS_ENABLE;
	else if (third + geometry->columns > AUXLCD_LINE_LENGTH)
		return AUXLCD_BAD_BUFFER_WIDTH;

	geometry->first[2] = third;
	geometry->first[3] = third + SECOND_LINE;

	return AUXLCD_FITS;
}

/**
 * auxlcd_geometry_init() - lay a module out on a controller
 * @geometry: the result; of no use unless the module fits
 * @part: the controller
 * @layout: the layout
 *
 * Return: AUXLCD_FITS, or what is wrong with @layout.
 */
enum auxlcd_misfit auxlcd_geometry_init(struct auxlcd_geometry *geometry,
					const struct auxlcd_part *part,
					const struct auxlcd_layout *layout)
{
	if (!layout->rows || layout->rows > AUXLCD_MAX_ROWS)
		return AUXLCD_BAD_ROWS;
	if (!layout->columns || layout->columns > AUXLCD_MAX_COLUMNS)
		return AUXLCD_BAD_COLUMNS;
	if (layout->buffer_width > AUXLCD_MAX_COLUMNS)
		return AUXLCD_BAD_BUFFER_WIDTH;

	/* Mainline drops the text beyond a buffer that is narrower than the glass. */
	*geometry = (struct auxlcd_geometry) {
		.columns = min(layout->columns, layout->buffer_width ?: layout->columns),
		.rows = layout->rows,
		.split = layout->split,
	};

	if (layout->split && (layout->rows != 1 || geometry->columns % 2))
		return AUXLCD_BAD_SPLIT;
	if (layout->rows == 1)
		return AUXLCD_FITS;
	if (layout->rows > 2 && layout->enables == 1 && auxlcd_has_four_lines(part))
		return fit_four_lines(geometry, part);

	return fit_two_lines(geometry, part, layout);
}

/* The address of a column of a split row. */
u8 auxlcd_split_address(const struct auxlcd_geometry *geometry, unsigned int column)
{
	unsigned int half = geometry->columns / 2;

	return column < half ? column : SECOND_LINE + column - half;
}

/* BIT(y) if @cell is in row y, or 0 if it is beyond the glass. */
u8 auxlcd_row_bit(const struct auxlcd_geometry *geometry, unsigned int cell)
{
	unsigned int y;

	for (y = 0; y < geometry->rows; y++)
		if (cell - geometry->first[y] < geometry->columns)
			return BIT(y);

	return 0;
}

static unsigned int place_in_line(struct auxlcd_lines lines, u8 cell)
{
	return cell % (lines.count > 2 ? FOUR_LINE_STRIDE : AUXLCD_DDRAM_SIZE / lines.count);
}

/* What a controller does with an address between its lines is undefined. */
bool auxlcd_cell_exists(struct auxlcd_lines lines, u8 cell)
{
	if (lines.count == 3 && cell % AUXLCD_DDRAM_SIZE >= 3 * FOUR_LINE_STRIDE)
		return false;

	return place_in_line(lines, cell) < lines.length;
}

/* The cell @steps to the right of @cell, going round within its line. */
u8 auxlcd_cell_after(struct auxlcd_lines lines, u8 cell, unsigned int steps)
{
	unsigned int place = place_in_line(lines, cell);

	return cell - place + (place + steps) % lines.length;
}
