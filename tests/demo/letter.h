/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The character that a person would read in a cell of a display with ROM A00.
 */
#ifndef DEMO_LETTER_H
#define DEMO_LETTER_H

#include <stdint.h>

#include "snapshot.h"

/* Returns a code point, or 0 for dots that are no known character. */
uint32_t letter_in(const struct lcdsim_cell *cell);

#endif /* DEMO_LETTER_H */
