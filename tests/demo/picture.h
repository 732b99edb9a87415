/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated panel's glass as lines of UTF-8 text.
 */
#ifndef DEMO_PICTURE_H
#define DEMO_PICTURE_H

#include <stdbool.h>
#include <stdio.h>

#include "snapshot.h"

/* How many lines picture_line() can draw */
int picture_height(const struct lcdsim_snapshot *glass);

/* Draw one, with no newline. With @colour, the backlight and the cursor are seen too. */
void picture_line(FILE *out, const struct lcdsim_snapshot *glass, int line, bool colour);

#endif /* DEMO_PICTURE_H */
