/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The jobs of the driver's worker, each followed by a look at the glass.
 */
#ifndef FUZZ_WORKER_H
#define FUZZ_WORKER_H

#include "screen.h"

void worker_start(struct auxlcd_screen *screen);
void worker_commit(struct auxlcd_screen *screen);
void worker_set_analog(u8 value);
void worker_update(void);
void worker_resync(bool cold);
void worker_refresh(unsigned int budget);
void worker_suspect(bool needs_cold);
void worker_heal(void);

#endif /* FUZZ_WORKER_H */
