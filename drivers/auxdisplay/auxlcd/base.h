/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that the portable files may use. lcdctl and the fuzzer build them too.
 */
#ifndef AUXLCD_BASE_H
#define AUXLCD_BASE_H

#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "compat.h"
#else
#include <auxlcd-user.h>
#endif

#endif /* AUXLCD_BASE_H */
