/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Finding a faulty data pin by reading RAM back.
 */
#ifndef AUXLCD_PINTEST_H
#define AUXLCD_PINTEST_H

#include "controller.h"

#define AUXLCD_VERDICT_SIZE	32

int auxlcd_pin_test(struct auxlcd_controller *ctl, char verdict[AUXLCD_VERDICT_SIZE]);

#endif /* AUXLCD_PINTEST_H */
