/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Everything that can be observed of a simulated panel. This is the format
 * of the debugfs file "snapshot", and what lcdsim_snapshot() fills in.
 */
#ifndef LCDSIM_SNAPSHOT_H
#define LCDSIM_SNAPSHOT_H

#include <linux/types.h>

#define LCDSIM_MAX_CHIPS	2
#define LCDSIM_MAX_ROWS		4
#define LCDSIM_MAX_COLUMNS	40
#define LCDSIM_GLYPH_ROWS	11
#define LCDSIM_LOG_SIZE		256

enum lcdsim_rule {
	LCDSIM_E_CYCLE,
	LCDSIM_E_HIGH,
	LCDSIM_ADDRESS_SETUP,
	LCDSIM_DATA_SETUP,
	LCDSIM_HOLD,
	LCDSIM_READ_DELAY,
	LCDSIM_BUSY,
	LCDSIM_POWER_ON,
	LCDSIM_INIT_WAIT,
	LCDSIM_BAD_ADDRESS,
	LCDSIM_CONTENTION,
	LCDSIM_RESET_PULSE,
	LCDSIM_FORBIDDEN,
	LCDSIM_READ_ATTEMPT,
	LCDSIM_SETTLING,
	LCDSIM_RULES
};

/* The RAM that the address counter points into */
enum lcdsim_ram {
	LCDSIM_DDRAM,
	LCDSIM_CGRAM,
	LCDSIM_ICON_RAM,
};

/* What the function set instructions choose, apart from the bus width */
enum lcdsim_function {
	LCDSIM_FN_FONT_TABLE	= 0x0003,	/* WS0010 */
	LCDSIM_FN_TALL_FONT	= 0x0004,	/* F; no effect with two lines */
	LCDSIM_FN_TWO_LINES	= 0x0008,	/* N */
	LCDSIM_FN_FOUR_LINES	= 0x0010,	/* NW, or the HDM24416's bit 0 */
	LCDSIM_FN_DOUBLE_HEIGHT	= 0x0020,	/* ST7032 */
	LCDSIM_FN_EXTENDED	= 0x0040,	/* RE or IS */
	LCDSIM_FN_REVERSE	= 0x0080,	/* KS007x REV */
	LCDSIM_FN_DOT_SHIFT	= 0x0100,	/* KS007x DH */
	LCDSIM_FN_LOW_POWER	= 0x0200,	/* KS0073 LP */
	LCDSIM_FN_GLYPH_BLINK	= 0x0400,	/* KS007x BE */
	LCDSIM_FN_BLOCK_CURSOR	= 0x0800,	/* KS007x BW */
	LCDSIM_FN_WIDE_FONT	= 0x1000,	/* KS007x FW */
};

/* One controller. Fields that a part lacks are 0. */
struct lcdsim_regs {
	__u8 ddram[128];	/* by address, gaps included */
	__u8 cgram[64];
	__u8 icons[16];
	__u16 function;		/* enum lcdsim_function */
	__u8 eight_bit;
	__u8 pending;		/* half of a byte has crossed the 4-bit bus */
	__u8 nibble;		/* the half that was last written first */
	__u8 ram;		/* enum lcdsim_ram */
	__u8 address;
	__u8 increment;
	__u8 shift_on_write;
	__u8 display;
	__u8 cursor;
	__u8 blink;
	__u8 shift;		/* places to the left, modulo the line length */
	__u8 asleep;		/* KS007x power-down; WS0010 internal power off */
	__u8 graphics;		/* WS0010 */
	__u8 scroll;		/* KS007x, in dots */
	__u8 scroll_lines;	/* KS007x */
	__u8 contrast;		/* ST7032 from here on: C5-C0 */
	__u8 booster;
	__u8 follower;
	__u8 gain;		/* Rab2-0 */
	__u8 bias;		/* 4 or 5, for 1/4 or 1/5 */
	__u8 frame_rate;	/* F2-0 */
	__u8 icons_on;
};

/* A cell that is not driven reads as a space. */
struct lcdsim_cell {
	__u8 code;
	__u8 glyph_rows;		/* 8 or 11 from CGRAM; 0 from ROM */
	__u8 glyph[LCDSIM_GLYPH_ROWS];	/* five bits a row, the rest 0 */
};

/* Sums over the controllers. Times are on the clock that drives the model. */
struct lcdsim_counters {
	__u64 first_latch_ns;
	__u64 last_latch_ns;
	__u32 instructions;
	__u32 data_writes;
	__u32 reads;		/* whole bytes, of the busy flag or of RAM */
	__u32 strobes;		/* E pulses, or ST7032 payload bytes */
	__u32 clears;
	__u32 homes;
	__u32 display_offs;
	__u32 rw_rises;
};

struct lcdsim_violations {
	__u32 total;
	__u32 count[LCDSIM_RULES];
	char first[128];
};

struct lcdsim_change {
	__u64 ns;
	__u8 row;
	__u8 column;
	struct lcdsim_cell cell;
};

struct lcdsim_flicker {
	__u64 function_longest_ns;
	__u32 function_periods;
	__u32 changes;		/* the first LCDSIM_LOG_SIZE are in the log */
	__u32 count[LCDSIM_MAX_ROWS][LCDSIM_MAX_COLUMNS];
	struct lcdsim_change log[LCDSIM_LOG_SIZE];
};

struct lcdsim_snapshot {
	__u8 columns;
	__u8 rows;
	__u8 chips;
	__u8 powered;
	__u8 backlight;
	__u8 cursors;		/* how many cursors or blinking cells can be seen */
	__s8 cursor_row;	/* where the address counter points; -1: off the glass */
	__s8 cursor_column;
	__u32 v0_mv;		/* the ST7032's drive voltage */
	__u32 strobe_fault_in;	/* strobes until an armed fault; 0: none is armed */
	struct lcdsim_cell cell[LCDSIM_MAX_ROWS][LCDSIM_MAX_COLUMNS];
	struct lcdsim_regs chip[LCDSIM_MAX_CHIPS];
	struct lcdsim_counters counters;
	struct lcdsim_violations violations;
	struct lcdsim_flicker flicker;
};

#endif
