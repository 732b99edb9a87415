/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finding GPIO lines.
 */
#ifndef LCDCTL_CHIPS_H
#define LCDCTL_CHIPS_H

#include "lines.h"

struct place {
	struct chip *chip;
	unsigned int offset;
};

void open_chips(const char *only);
struct place find_line(const char *pin);

#endif /* LCDCTL_CHIPS_H */
