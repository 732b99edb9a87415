// SPDX-License-Identifier: GPL-2.0-only
/* Keys whose contacts bounce. The model has no clock, so a contact is a function of time. */

#include "internal.h"

/* A bouncing contact may move every 262 us. */
#define SLICE_SHIFT	18

static __u64 bounce_ns(const struct lcdsim_panel *p)
{
	return p->config.bounce_us * LCDSIM_US;
}

/* After an edge the contact holds for a slice, springs back for one, and then chatters. */
static bool sprung_back(const struct lcdsim_panel *p, __u64 edge, __u64 when)
{
	__u32 slice = (when - edge) >> SLICE_SHIFT;

	if (when - edge >= bounce_ns(p))
		return false;
	return slice < 2 ? slice : lcdsim_noise(p, (__u32)edge + slice) & 1;
}

static bool closed(const struct lcdsim_panel *p, const struct lcdsim_press *k, __u64 when)
{
	if (when >= k->up_at)
		return sprung_back(p, k->up_at, when);
	return when >= k->down_at && !sprung_back(p, k->down_at, when);
}

__u8 lcdsim_keys_closed(const struct lcdsim_panel *p, __u64 when)
{
	unsigned int key, keys = 0;

	for (key = 0; key < LCDSIM_KEYS; key++)
		if (closed(p, &p->press[key], when))
			keys |= 1U << key;
	return keys;
}

static __u64 sooner(__u64 a, __u64 b)
{
	return a < b ? a : b;
}

static __u64 next_slice(const struct lcdsim_panel *p, __u64 edge, __u64 after)
{
	if (after < edge)
		return edge;
	if (after - edge >= bounce_ns(p))
		return LCDSIM_NEVER;
	return edge + sooner((((after - edge) >> SLICE_SHIFT) + 1) << SLICE_SHIFT, bounce_ns(p));
}

__u64 lcdsim_keys_next_change(const struct lcdsim_panel *p, __u64 after)
{
	__u64 next = LCDSIM_NEVER;
	unsigned int key;

	for (key = 0; key < LCDSIM_KEYS; key++) {
		next = sooner(next, next_slice(p, p->press[key].down_at, after));
		next = sooner(next, next_slice(p, p->press[key].up_at, after));
	}
	return next;
}

/*
 * A message is played ahead of the clock, so an edge may lie in the panel's
 * past. It stays there, or a long message could never hide a short press.
 */
static void replace(struct lcdsim_panel *p, unsigned int key, struct lcdsim_press press, __u64 edge)
{
	lcdsim_ports_follow(p);
	p->press[key] = press;
	if (edge && edge < p->mcp.followed_until)
		p->mcp.followed_until = edge - 1;
	lcdsim_ports_follow(p);
}

void lcdsim_key_press(struct lcdsim_panel *p, unsigned int key, __u64 down_at, __u64 up_at)
{
	const struct lcdsim_press *k = &p->press[key];
	bool held = k->down_at <= down_at && down_at < k->up_at;

	replace(p, key, (struct lcdsim_press){ held ? k->down_at : down_at, up_at }, down_at);
}

/* This also calls off a press that has not begun. */
void lcdsim_key_release(struct lcdsim_panel *p, unsigned int key, __u64 now)
{
	const struct lcdsim_press *k = &p->press[key];

	if (now < k->down_at)
		replace(p, key, (struct lcdsim_press){ LCDSIM_NEVER, LCDSIM_NEVER }, now);
	else if (now < k->up_at)
		replace(p, key, (struct lcdsim_press){ k->down_at, now }, now);
}
