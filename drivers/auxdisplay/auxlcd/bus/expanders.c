// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of expanders.
 */

#include "backpack.h"

const struct auxlcd_expander *const auxlcd_expanders[] = {
#define AUXLCD_EXPANDER(name) (&auxlcd_##name),
#include "expander-list.h"
	NULL
};
