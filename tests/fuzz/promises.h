/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What writers may count on.
 */
#ifndef FUZZ_PROMISES_H
#define FUZZ_PROMISES_H

#include "text/terminal.h"

void promises_begin(void);
void promises_write(struct auxlcd_terminal *writer, struct auxlcd_screen *screen, u8 byte);
const u8 *promised_glyphs(void);
bool has_tall_font(const struct auxlcd_screen *screen);

#endif /* FUZZ_PROMISES_H */
