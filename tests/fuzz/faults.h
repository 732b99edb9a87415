/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FUZZ_FAULTS_H
#define FUZZ_FAULTS_H

#include "base.h"

void fault_inject(u8 choice, u8 value);

#endif /* FUZZ_FAULTS_H */
