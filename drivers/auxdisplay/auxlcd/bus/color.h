/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A backlight's colour, as 0xrrggbb.
 */
#ifndef AUXLCD_COLOR_H
#define AUXLCD_COLOR_H

#include "../base.h"

#define AUXLCD_CHANNELS	3
#define AUXLCD_WHITE	0xffffff

/* Channel 0 is red. */
static inline unsigned int auxlcd_channel(u32 color, unsigned int channel)
{
	return color >> 8 * (AUXLCD_CHANNELS - 1 - channel) & 0xff;
}

/* Channels that are on or off give seven colours. Only the hue counts, so only black is dark. */
static inline u8 auxlcd_nearest_channels(u32 color)
{
	unsigned int i, most = 0;
	u8 channels = 0;

	for (i = 0; i < AUXLCD_CHANNELS; i++)
		most = max(most, auxlcd_channel(color, i));
	for (i = 0; i < AUXLCD_CHANNELS; i++)
		if (2 * auxlcd_channel(color, i) > most)
			channels |= BIT(i);

	return channels;
}

#endif /* AUXLCD_COLOR_H */
