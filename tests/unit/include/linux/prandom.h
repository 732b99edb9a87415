/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The kernel's seeded generator, by the C library's.
 */
#ifndef UNIT_PRANDOM_H
#define UNIT_PRANDOM_H

#include <auxlcd-user.h>

struct rnd_state {
	unsigned short state[3];
};

static inline void prandom_seed_state(struct rnd_state *random, u64 seed)
{
	*random = (struct rnd_state) { { 1, seed, seed >> 16 } };
}

/* The low bits of a congruential generator are the poor ones. */
static inline u32 prandom_u32_state(struct rnd_state *random)
{
	return nrand48(random->state) >> 8;
}

#endif /* UNIT_PRANDOM_H */
