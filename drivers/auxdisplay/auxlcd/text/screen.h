/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen that users want, in their terms: characters, rows and modes.
 */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include "../charset/charset.h"
#include "../controller/geometry.h"

enum auxlcd_overflow {
	AUXLCD_CLIP,
	AUXLCD_WRAP,
	AUXLCD_SCROLL,
};

enum auxlcd_write_mode {
	AUXLCD_STREAM,		/* mainline's: each file goes on where the last write ended */
	AUXLCD_MESSAGE,		/* a small terminal, which a new file starts afresh */
	AUXLCD_WRITE_MODES
};

enum auxlcd_cell_kind {
	AUXLCD_CELL_CODE,	/* a ROM code or a user's glyph, as given */
	AUXLCD_CELL_STOPGAP,	/* the same, unless its UTF-8 sequence gets completed */
	AUXLCD_CELL_ROM,	/* a character that the ROM has */
	AUXLCD_CELL_WAITING,	/* one that it lacks, until auxlcd_glyphs_lend() */
	AUXLCD_CELL_DRAWN,	/* one that got a CGRAM slot */
	AUXLCD_CELL_PLAIN,	/* one that got none */
};

struct auxlcd_cell {
	u32 code : 8;
	u32 kind : 3;
	u32 ucs : 21;
};

/**
 * struct auxlcd_cursor - where the next character goes
 * @x: the column, which may be off the screen
 * @y: the row, likewise
 * @return_x: @x before the carriage return, if @returned
 * @returned: the last action was a carriage return
 * @parked: text has filled the row, and the cursor is shown on its last cell
 * @scrolls_due: how many rows it is below the last, with nothing there yet
 */
struct auxlcd_cursor {
	int x;
	int y;
	int return_x;
	bool returned;
	bool parked;
	u8 scrolls_due;
};

/**
 * struct auxlcd_glyphs - CGRAM and who has each slot of it
 * @rows: the dots of users' glyphs; zero where none is defined
 * @loans: the character drawn in each slot, or 0; it stays until the slot is needed
 * @defined: the slots that a user has defined
 * @unsettled: auxlcd_glyphs_lend() has work to do
 */
struct auxlcd_glyphs {
	u8 rows[AUXLCD_CGRAM_SIZE];
	u32 loans[AUXLCD_SLOTS];
	u8 defined;
	bool unsettled;
};

/* What has happened, and is not state. The screen's owner clears them. */
#define AUXLCD_EVENT_REINIT	BIT(0)
#define AUXLCD_EVENT_FLASH	BIT(1)
#define AUXLCD_EVENT_LIGHT	BIT(2)
#define AUXLCD_EVENT_CLEARED	BIT(3)	/* and nothing has been written since */
#define AUXLCD_EVENT_NOT_UTF8	BIT(4)

/**
 * struct auxlcd_screen - the wanted screen
 * @part: the controller
 * @geometry: the layout
 * @charset: the ROM
 * @overflow: what text does at the end of a row
 * @write_mode: how files start, and what text does below the last row
 * @cells: the text, by cell
 * @glyphs: the user's glyphs, and those drawn for characters the ROM lacks
 * @cursor: as the last write left it
 * @control: HD_CONTROL_* bits
 * @shift: how far the display is shifted to the left
 * @two_lines: two-line mode was asked for
 * @large: the large font was asked for
 * @leftward: text runs from right to left
 * @shift_on_write: the display moves with each character, and the cursor stays
 * @lit: the backlight is on
 * @contrast: its level, where it can be set
 * @icons: icon RAM, for a part that has it
 * @blank: nothing has been written since the last clear
 * @scrolls: counts the rows that have scrolled away
 * @events: AUXLCD_EVENT_* bits
 */
struct auxlcd_screen {
	const struct auxlcd_part *part;
	struct auxlcd_geometry geometry;
	enum auxlcd_charset charset;
	enum auxlcd_overflow overflow;
	enum auxlcd_write_mode write_mode;
	struct auxlcd_cell cells[AUXLCD_CELLS];
	struct auxlcd_glyphs glyphs;
	struct auxlcd_cursor cursor;
	u8 control;
	u8 shift;
	bool two_lines;
	bool large;
	bool leftward;
	bool shift_on_write;
	bool lit;
	u8 contrast;
	u8 icons[AUXLCD_ICONS];
	bool blank;
	u32 scrolls;
	u8 events;
};

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_part *part,
			const struct auxlcd_geometry *geometry, enum auxlcd_charset charset);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_set_geometry(struct auxlcd_screen *screen,
				const struct auxlcd_geometry *geometry);
void auxlcd_screen_put_code(struct auxlcd_screen *screen, u8 cell, u8 code);
int auxlcd_screen_encode(const struct auxlcd_screen *screen, u32 ucs);
u32 auxlcd_screen_decode(const struct auxlcd_screen *screen, u8 code);
void auxlcd_screen_put_char(struct auxlcd_screen *screen, u8 cell, u32 ucs);
void auxlcd_screen_put_back(struct auxlcd_screen *screen, u8 cell, struct auxlcd_cell old);
void auxlcd_screen_erase(struct auxlcd_screen *screen, int y, int from, int to);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_scroll(struct auxlcd_screen *screen);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int step);
bool auxlcd_screen_is_tall(const struct auxlcd_screen *screen);
struct auxlcd_lines auxlcd_screen_lines(const struct auxlcd_screen *screen);
u8 auxlcd_screen_cell(const struct auxlcd_screen *screen, unsigned int x, unsigned int y);
int auxlcd_screen_visible(const struct auxlcd_screen *screen, unsigned int x, unsigned int y);

#endif /* AUXLCD_SCREEN_H */
