/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that differs between the kernels from 6.1 on. In a kernel tree, only the
 * newest kernel's side of each test is needed.
 */
#ifndef AUXLCD_COMPAT_H
#define AUXLCD_COMPAT_H

#include <linux/mutex.h>
#include <linux/version.h>

/* Lock guards came with 6.5, and reached 6.1 only late in its life. These serve for mutexes. */
#ifndef guard
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"

static inline struct mutex *auxlcd_guard_take(struct mutex *lock)
{
	mutex_lock(lock);

	return lock;
}

static inline void auxlcd_guard_drop(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#define guard(type) \
	struct type *__guard __maybe_unused __attribute__((cleanup(auxlcd_guard_drop))) = \
		auxlcd_guard_take
#define scoped_guard(type, lock) \
	for (guard(type)(lock), *__done = NULL; !__done; __done = (void *)1)
#endif

/* The member of struct i2c_driver for a probe function with one argument */
#if KERNEL_VERSION(6, 3, 0) > LINUX_VERSION_CODE
#define auxlcd_i2c_probe_member	probe_new
#else
#define auxlcd_i2c_probe_member	probe
#endif

/* Renamed in 6.8 and in 6.6.33, but never in 6.7 */
#if KERNEL_VERSION(6, 6, 33) > LINUX_VERSION_CODE || \
	(LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL == 7)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* Before 6.9, using a line whose chip has gone is an oops. Gives that chip's device. */
#if KERNEL_VERSION(6, 9, 0) > LINUX_VERSION_CODE
#define auxlcd_fragile_provider(desc)	(gpiod_to_chip(desc)->parent)
#else
#define auxlcd_fragile_provider(desc)	((void)(desc), NULL)
#endif

/* From 7.0 on, hex_to_bin() no longer comes with kernel.h. */
#if KERNEL_VERSION(6, 12, 0) <= LINUX_VERSION_CODE
#include <linux/hex.h>
#endif

#endif /* AUXLCD_COMPAT_H */
