/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The half of a terminal that deals with text.
 */
#ifndef AUXLCD_DECODE_H
#define AUXLCD_DECODE_H

#include "terminal.h"

bool auxlcd_speaks_utf8(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen);
bool auxlcd_is_text(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
		    u8 byte);
void auxlcd_put_text(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 byte);
void auxlcd_give_up_utf8(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
void auxlcd_show_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
unsigned int auxlcd_remove_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);

#endif /* AUXLCD_DECODE_H */
