// SPDX-License-Identifier: GPL-2.0-only
/*
 * Copying the screen's text into a view, from which a frame is rendered.
 */

#include "view.h"

/**
 * auxlcd_view_take() - bring a view's symbols up to date
 * @view: the last view
 * @screen: the screen
 * @old_rows: the rows that may stay as @view has them, as a mask
 */
void auxlcd_view_take(struct auxlcd_view *view, const struct auxlcd_screen *screen, u8 old_rows)
{
	unsigned int cell;

	/*
	 * Keep no old rows if the display is shifted now or was in the last view, since
	 * their text would be out of place. Keep none either if nothing has been written
	 * since a clear: the commit has already waited for text to follow, so now the
	 * display must go blank.
	 */
	if (!view->at_rest || screen->shift || screen->events & AUXLCD_EVENT_CLEARED)
		old_rows = 0;

	view->at_rest = !screen->shift;
	view->has_old_text = false;

	for (cell = 0; cell < AUXLCD_CELLS; cell++)
		if (old_rows && old_rows & auxlcd_row_bit(&screen->geometry, cell))
			view->has_old_text |= auxlcd_value_of(view->symbols[cell]) != ' ';
		else
			view->symbols[cell] = screen->cells[cell].symbol;
}
