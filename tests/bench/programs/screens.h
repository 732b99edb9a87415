/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Screens such as scripts show on a 20x4, the same ones in every run.
 */
#ifndef BENCH_SCREENS_H
#define BENCH_SCREENS_H

#include <stdio.h>
#include <stdlib.h>

#define SCREEN_SIZE	128
#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

static unsigned int below(unsigned int limit)
{
	static unsigned short state[3] = { 1 };

	return (nrand48(state) >> 8) % limit;
}

/* Each # is a digit, and each @ a word. */
static const char *const templates[] = {
	"raspberrypi    ##:##\nIP 192.168.#.###\nCPU ##% ##.#C\nMem ###M Disk ##%",
	"Inside  ##.#C  ##%\nOutside ##.#C  ##%\nPressure 10## hPa\nWind ## km/h NW",
	"Now playing:\nThe Long Way Home\n@\n##:## / ##:##",
	"E ###/### B ##/##\nX###.# Y###.# Z##.#\n##% ##:## left\n@",
	"> @\n  @\n  @\n  @",
	"     ##:##:##\n    2026-##-##",
	"Door @\n##:##",
	"Temp: ##.#C",
	"@",
	"@\n@",
};

static const char *const words[] = {
	"Ready", "Paused", "Heating", "Settings", "Network", "Error", "Done", "Playing", "Alarm",
	"Welcome", "Shutdown", "OK",
};

/* Rows with newlines between them */
static void next_screen(char screen[SCREEN_SIZE])
{
	const char *from = templates[below(COUNT(templates))];

	for (; *from; from++) {
		if (*from == '@')
			screen += sprintf(screen, "%s", words[below(COUNT(words))]);
		else
			*screen++ = (char)(*from == '#' ? '0' + below(10) : (unsigned int)*from);
	}
	*screen = '\0';
}

#endif /* BENCH_SCREENS_H */
