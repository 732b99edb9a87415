/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A screen, and a started controller that shows it.
 */
#ifndef AUXLCD_TEST_RIG_H
#define AUXLCD_TEST_RIG_H

#include "../controller/controller.h"
#include "fixture.h"
#include "interpreter.h"

struct rig {
	struct fixture *f;
	struct auxlcd_controller ctl;
	struct interpreter controller;
};

struct rig *rig_start(struct kunit *test, u32 columns, u32 rows, const char *bytes);
void rig_forget_traffic(struct rig *rig);
const char *rig_mismatch(const struct rig *rig);

#endif /* AUXLCD_TEST_RIG_H */
