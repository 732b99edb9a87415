/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver's schedule and jobs on a virtual clock, each followed by a look at the glass.
 */
#ifndef FUZZ_WORKER_H
#define FUZZ_WORKER_H

#include "text/screen.h"

void worker_start(struct auxlcd_screen *screen, u32 repair_ms);
void worker_commit(struct auxlcd_screen *screen);
void worker_request(const struct auxlcd_screen *screen);
void worker_repair(const struct auxlcd_screen *screen, bool cold);
void worker_idle(unsigned int jobs);
void worker_suspect(void);
void worker_heal(void);

#endif /* FUZZ_WORKER_H */
