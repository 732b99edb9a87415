/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The fuzz target, under the name that libFuzzer calls. A finding aborts.
 */
#ifndef FUZZ_TARGET_H
#define FUZZ_TARGET_H

#include <auxlcd-user.h>

int fuzz_one(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

#endif /* FUZZ_TARGET_H */
