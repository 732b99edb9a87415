/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Stopping at a good moment.
 */
#ifndef LCDCTL_SIGNALS_H
#define LCDCTL_SIGNALS_H

#include <stdbool.h>

void hold_signals(void);
void release_signals(void);
bool rest(double seconds);
bool wait_for_enter(void);

#endif /* LCDCTL_SIGNALS_H */
