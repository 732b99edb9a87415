/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finding a faulty data line by reading RAM back.
 */
#ifndef AUXLCD_LINETEST_H
#define AUXLCD_LINETEST_H

#include "panel.h"

#define AUXLCD_VERDICT_SIZE	32

int auxlcd_line_test(struct auxlcd_panel *panel, char verdict[AUXLCD_VERDICT_SIZE]);

#endif /* AUXLCD_LINETEST_H */
