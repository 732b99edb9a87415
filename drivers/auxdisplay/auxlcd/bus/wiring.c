// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checking a pin map.
 */

#include "wiring.h"

/*
 * Returns whether @map breaks a rule. If so, @fault receives a message that says how, and
 * calls each signal by its entry in @names.
 */
bool auxlcd_is_miswired(const struct auxlcd_pin_map *map, const char *const names[AUXLCD_SIGNALS],
			char fault[AUXLCD_FAULT_SIZE])
{
	/*
	 * Instructions go out as a stream of bytes to one 8-bit port, so RS, R/W, E and the
	 * data must all be on that port.
	 */
	u16 port = auxlcd_display_port(map);
	const struct {
		const char *name;
		u16 bits;
		u16 allowed;
	} uses[] = {
		{ names[4], map->data[0], port },
		{ names[5], map->data[1], port },
		{ names[6], map->data[2], port },
		{ names[7], map->data[3], port },
		{ names[AUXLCD_PIN_E1], map->enable[0], port },
		{ names[AUXLCD_PIN_E2], map->enable[1], port },
		{ names[AUXLCD_PIN_RS], map->rs, port },
		{ "the plate's colours", auxlcd_all_bits(map->colors), U16_MAX },
		{ "the plate's keys", auxlcd_all_bits(map->keys), U16_MAX },
		{ names[AUXLCD_PIN_RW], map->rw, port },
		{ names[AUXLCD_PIN_LIGHT], map->light, U16_MAX },
	}, *use, *other;

	for (use = uses; use < uses + ARRAY_SIZE(uses); use++) {
		for (other = uses; other < use; other++) {
			if (!(use->bits & other->bits))
				continue;
			snprintf(fault, AUXLCD_FAULT_SIZE, "bit %d is used twice: by %s and %s",
				 fls(use->bits & other->bits) - 1, other->name, use->name);
			return true;
		}
		if (use->bits & ~use->allowed) {
			snprintf(fault, AUXLCD_FAULT_SIZE,
				 "%s has bit %d, which is not on the same port as %s", use->name,
				 fls(use->bits) - 1, names[AUXLCD_PIN_RS]);
			return true;
		}
	}

	return false;
}
