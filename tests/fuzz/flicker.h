/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Judging what the glass shows on its way from one picture to the next.
 */
#ifndef FUZZ_FLICKER_H
#define FUZZ_FLICKER_H

#include "picture.h"

void flicker_compare(const struct picture *before, const struct picture *after,
		     const struct lcdsim_snapshot *glass);

#endif /* FUZZ_FLICKER_H */
