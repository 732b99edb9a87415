/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The screen that users want, in their terms: characters as they were written, rows and
 * modes. Only whole characters and actions change it. view.h has what is made of it.
 */
#ifndef AUXLCD_SCREEN_H
#define AUXLCD_SCREEN_H

#include "../charset/charset.h"
#include "../controller/geometry.h"

enum auxlcd_overflow {
	AUXLCD_CLIP,
	AUXLCD_WRAP,
	AUXLCD_SCROLL,
	AUXLCD_OVERFLOWS
};

enum auxlcd_write_mode {
	AUXLCD_STREAM,		/* mainline's: each file goes on where the last write ended */
	AUXLCD_MESSAGE,		/* a small terminal, which a new file starts afresh */
	AUXLCD_WRITE_MODES
};

/*
 * A symbol is a Unicode character, or AUXLCD_CODE with a ROM code or a user's glyph in its
 * low byte. Those values are surrogates, and so never characters.
 *
 * A cell has 16 bits, so it holds a character above U+FFFF as its ROM code, or as U+FFFD if
 * the ROM lacks it. The only such character in any ROM is the picture of a bell, U+1F514.
 */
#define AUXLCD_CODE		0xd800U
#define AUXLCD_BLANK		(AUXLCD_CODE | ' ')

static inline bool auxlcd_is_code(u32 symbol)
{
	return symbol >> 8 == AUXLCD_CODE >> 8;
}

/* The code or the character, for those who need not tell them apart, as in ASCII */
static inline u32 auxlcd_value_of(u32 symbol)
{
	return auxlcd_is_code(symbol) ? (u8)symbol : symbol;
}

/**
 * struct auxlcd_cell - one place for a character
 * @symbol: what was written there
 * @edit: the low bits of the screen's count of edits just after that
 */
struct auxlcd_cell {
	u16 symbol;
	u16 edit;
};

/* False if the cell has been written since @copy was taken of it, even with the same symbol. */
static inline bool auxlcd_is_unchanged(struct auxlcd_cell cell, struct auxlcd_cell copy)
{
	return cell.symbol == copy.symbol && cell.edit == copy.edit;
}

/**
 * struct auxlcd_counts - by these a writer can tell what others have done since it last wrote
 * @edits: changes of the text, of any kind
 * @scrolls: rows that have scrolled away
 * @clears: times that the screen was cleared
 */
struct auxlcd_counts {
	u32 edits;
	u32 scrolls;
	u32 clears;
};

/**
 * struct auxlcd_cursor - where the next character goes
 * @x: the column, which may be off the screen
 * @y: the row, likewise
 * @return_x: @x before the carriage return, if @returned
 * @returned: the last action was a carriage return
 * @parked: text has filled the row, and the cursor is shown on its last cell
 * @far_right: beyond the last column it is not shown, as on a terminal wider than the display
 * @scrolls_due: how many rows it is below the last, with nothing there yet
 */
struct auxlcd_cursor {
	int x;
	int y;
	int return_x;
	bool returned;
	bool parked;
	bool far_right;
	u8 scrolls_due;
};

/* A rectangle of cells. It includes @left and @top, and excludes @right and @bottom. */
struct auxlcd_area {
	int left;
	int top;
	int right;
	int bottom;
};

/**
 * struct auxlcd_glyphs - users' glyphs
 * @rows: their dots; zero where none is defined
 * @defined: the slots that a user has defined
 */
struct auxlcd_glyphs {
	u8 rows[AUXLCD_CGRAM_SIZE];
	u8 defined;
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
 * @charset: the ROM, or AUXLCD_RAW
 * @rom: the last ROM that was named, which shows the characters even if @charset is raw
 * @overflow: what text does at the end of a row
 * @write_mode: how files start, and what text does below the last row
 * @cells: the text, by cell
 * @glyphs: the glyphs that users have defined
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
 * @unreached: in message mode, after a file has replaced the screen, a mask of the
 *	rows that it has not written yet
 * @counts: how many edits, scrolls and clears there have been
 * @events: AUXLCD_EVENT_* bits
 */
struct auxlcd_screen {
	const struct auxlcd_part *part;
	struct auxlcd_geometry geometry;
	enum auxlcd_charset charset;
	enum auxlcd_charset rom;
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
	u8 unreached;
	struct auxlcd_counts counts;
	u8 events;
};

void auxlcd_screen_init(struct auxlcd_screen *screen, const struct auxlcd_part *part,
			const struct auxlcd_geometry *geometry, enum auxlcd_charset charset);
void auxlcd_screen_reset(struct auxlcd_screen *screen);
void auxlcd_screen_set_geometry(struct auxlcd_screen *screen,
				const struct auxlcd_geometry *geometry);
void auxlcd_screen_set_charset(struct auxlcd_screen *screen, enum auxlcd_charset charset);
int auxlcd_screen_encode(const struct auxlcd_screen *screen, u32 ucs);
u32 auxlcd_screen_decode(const struct auxlcd_screen *screen, u8 code);
void auxlcd_screen_put(struct auxlcd_screen *screen, u8 cell, u32 symbol);
void auxlcd_screen_erase(struct auxlcd_screen *screen, int y, int from, int to);
void auxlcd_screen_clear(struct auxlcd_screen *screen);
void auxlcd_screen_scroll(struct auxlcd_screen *screen);
void auxlcd_screen_slide(struct auxlcd_screen *screen, struct auxlcd_area area, int dx, int dy);
void auxlcd_screen_save(const struct auxlcd_screen *screen, u16 symbols[AUXLCD_MAX_VISIBLE]);
void auxlcd_screen_restore(struct auxlcd_screen *screen, const u16 symbols[AUXLCD_MAX_VISIBLE]);
void auxlcd_screen_shift(struct auxlcd_screen *screen, int step);
bool auxlcd_screen_is_tall(const struct auxlcd_screen *screen);
struct auxlcd_lines auxlcd_screen_lines(const struct auxlcd_screen *screen);
u8 auxlcd_screen_cell(const struct auxlcd_screen *screen, unsigned int x, unsigned int y);
int auxlcd_screen_visible(const struct auxlcd_screen *screen, unsigned int x, unsigned int y);

#endif /* AUXLCD_SCREEN_H */
