/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Everything that a controller holds. The update planner compares two of these.
 */
#ifndef AUXLCD_FRAME_H
#define AUXLCD_FRAME_H

#include "geometry.h"

/**
 * struct auxlcd_frame - the contents and modes of a display's controllers
 * @ddram: the codes, by cell
 * @cgram: the glyphs, the same in each controller
 * @lent: a mask of the CGRAM slots in which the driver has drawn a character that the
 *	ROM lacks; the other slots hold users' own glyphs
 * @lines: the addressing mode
 * @function: the function set, without its opcode and bus width
 * @control: HD_CONTROL_* bits
 * @shift: how far the display is shifted to the left, less than a line's length
 * @cursor: the cell that the cursor is on, if @control shows it
 * @contrast: for the controller, or else for a PWM
 * @icons: icon RAM, for a part that has it
 */
struct auxlcd_frame {
	u8 ddram[AUXLCD_CELLS];
	u8 cgram[AUXLCD_CGRAM_SIZE];
	u8 lent;
	struct auxlcd_lines lines;
	u8 function;
	u8 control;
	u8 shift;
	u8 cursor;
	u8 contrast;
	u8 icons[AUXLCD_ICONS];
};

static inline const u8 *auxlcd_glyph_of(const struct auxlcd_frame *frame, u8 code)
{
	return &frame->cgram[(size_t)(code % AUXLCD_SLOTS) * AUXLCD_GLYPH_ROWS];
}

#endif /* AUXLCD_FRAME_H */
