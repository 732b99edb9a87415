/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BRIDGE_ORBITAL_H
#define LCD_BRIDGE_ORBITAL_H

#include "controller/geometry.h"

#define GLYPHS		8
#define GLYPH_ROWS	8
#define MAX_LEVEL	255
#define UNSET		(-1)
#define MAX_REPLY	2

/**
 * struct orbital - the Matrix Orbital module that the client believes in
 * @columns: as the display has
 * @rows: likewise
 * @cells: the client's bytes
 * @glyphs: the rows of dots of each glyph that the client has defined
 * @x: the cursor's column, which may be off the screen
 * @y: its row, likewise
 * @underline: the underline cursor is on
 * @block: the blinking block cursor is on
 * @wrap: text goes on in the next row
 * @scroll: below the last row the text moves up, instead of starting at the top
 * @light: the backlight's level, up to MAX_LEVEL, or UNSET until the client sets it
 * @brightness: the last @light above 0
 * @contrast: as @light
 * @received: how many bytes of a command have come, with its prefix
 * @command: the byte after the prefix
 * @parameters: the bytes after @command, as many as fit
 */
struct orbital {
	int columns, rows;
	u8 cells[AUXLCD_MAX_ROWS][AUXLCD_MAX_COLUMNS];
	u8 glyphs[GLYPHS][GLYPH_ROWS];
	int x, y;
	bool underline, block, wrap, scroll;
	int light, brightness, contrast;
	int received;
	u8 command;
	u8 parameters[1 + GLYPH_ROWS];
};

void orbital_init(struct orbital *module);
size_t orbital_take(struct orbital *module, u8 byte, u8 reply[MAX_REPLY]);
void orbital_hang_up(struct orbital *module);
bool orbital_is_blank(const struct orbital *module);

#endif /* LCD_BRIDGE_ORBITAL_H */
