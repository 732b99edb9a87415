// SPDX-License-Identifier: GPL-2.0-only
/* The datasheets' tables: controllers and glass. */

#include "internal.h"

static const struct lcdsim_part parts[] = {
	/* Data includes tADD, 1.5 clocks. The power-on wait is that at 2.7 V. */
	{ "hd44780u", LCDSIM_HD44780, 80, 190, 270, 37000, 42556, 1520000, 1520000, 40 },
	{ "lm016l", LCDSIM_HD44780, 80, 160, 160, 120000, 120000, 4800000, 4900000, 15 },
	/* The KS0073's times serve for the KS0078, of whose sheet we have excerpts. */
	{ "ks0073", LCDSIM_KS0073, 80, 190, 270, 39000, 43000, 1530000, 1530000, 20 },
	{ "ks0078", LCDSIM_KS0078, 96, 190, 270, 39000, 43000, 1530000, 1530000, 20 },
	/* Hantronix gives typical times plus 10%, and no oscillator. */
	{ "hdm24416", LCDSIM_HDM24416, 96, 227, 227, 44000, 50600, 1804000, 1804000, 20 },
	/* Winstar lists all but Clear as 0: a typical HD44780U stands in. */
	{ "ws0010", LCDSIM_WS0010, 80, 270, 270, 37000, 42556, 1520000, 6200000, 500 },
	{ "st7032", LCDSIM_ST7032, 80, 350, 380, 26300, 26300, 1080000, 1080000, 40 },
	/* DFRobot's sheet for the DFR0464 */
	{ "aip31068", LCDSIM_AIP31068, 80, 190, 270, 39000, 43000, 1530000, 1530000, 50 },
	/* The sheet has no times: the HD44780U's stand in, with Newhaven's wait at power-on. */
	{ "us2066", LCDSIM_US2066, 80, 190, 270, 37000, 42556, 1520000, 1520000, 20 },
};

/* Hantronix, "Display character position and character address" */
static const struct lcdsim_layout layouts[] = {
	{ "8x1", 8, 1, { { 0, 0, 0 } }, false },
	{ "8x2", 8, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "12x2", 12, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "16x1", 16, 1, { { 0, 0, 0 } }, false },
	{ "16x1-split", 16, 1, { { 0, 0, 0 } }, true },
	{ "16x2", 16, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "16x4", 16, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 0, 16 }, { 0, 1, 16 } }, false },
	{ "20x1", 20, 1, { { 0, 0, 0 } }, false },
	{ "20x2", 20, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "20x4", 20, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 0, 20 }, { 0, 1, 20 } }, false },
	{ "24x2", 24, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "24x4", 24, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 2, 0 }, { 0, 3, 0 } }, false },
	{ "40x1", 40, 1, { { 0, 0, 0 } }, false },
	{ "40x2", 40, 2, { { 0, 0, 0 }, { 0, 1, 0 } }, false },
	{ "40x4", 40, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 1, 0, 0 }, { 1, 1, 0 } }, false },
	/* The four-line mode of the KS0073 and the US2066, and the latter's three lines */
	{ "16x3", 16, 3, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 2, 0 } }, false },
	{ "20x3", 20, 3, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 2, 0 } }, false },
	{ "16x4-ext", 16, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 2, 0 }, { 0, 3, 0 } }, false },
	{ "20x4-ext", 20, 4, { { 0, 0, 0 }, { 0, 1, 0 }, { 0, 2, 0 }, { 0, 3, 0 } }, false },
};

const struct lcdsim_part *lcdsim_find_part(const char *name)
{
	int i;

	for (i = 0; i < LCDSIM_COUNT(parts); i++)
		if (!strcmp(parts[i].name, name))
			return &parts[i];
	return NULL;
}

const struct lcdsim_layout *lcdsim_find_layout(const char *name)
{
	int i;

	for (i = 0; i < LCDSIM_COUNT(layouts); i++)
		if (!strcmp(layouts[i].name, name))
			return &layouts[i];
	return NULL;
}

struct lcdsim_lines lcdsim_lines(const struct lcdsim_part *part, unsigned int function)
{
	struct lcdsim_lines lines = { 1, part->characters, 0x80 };

	if (function & LCDSIM_FN_FOUR_LINES)
		lines.count = 4;
	else if (function & LCDSIM_FN_TWO_LINES)
		lines.count = 2;
	else if ((function & LCDSIM_FN_DOUBLE_HEIGHT) && part->family == LCDSIM_ST7032)
		lines.length = 40;
	lines.length /= lines.count;
	lines.stride /= lines.count;
	if (function & LCDSIM_FN_THREE_LINES)
		lines.count = 3;
	return lines;
}
