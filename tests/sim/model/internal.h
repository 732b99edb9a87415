/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of the model share. */
#ifndef LCDSIM_INTERNAL_H
#define LCDSIM_INTERNAL_H

#include "model.h"
#include "words.h"

#define LCDSIM_US		1000ULL
#define LCDSIM_MS		1000000ULL

/* Values of lcdsim_config.start; pending nibble X is LCDSIM_START_PENDING + X. */
enum lcdsim_start {
	LCDSIM_START_8BIT,
	LCDSIM_START_4BIT,
	LCDSIM_START_PENDING,
	LCDSIM_START_COLD = LCDSIM_START_PENDING + 16,
	LCDSIM_START_FAILED_RESET,
};

enum lcdsim_family {
	LCDSIM_HD44780,
	LCDSIM_KS0073,
	LCDSIM_KS0078,
	LCDSIM_HDM24416,
	LCDSIM_WS0010,
	LCDSIM_ST7032,
};

struct lcdsim_part {
	const char *name;
	enum lcdsim_family family;
	__u32 characters;
	__u32 slowest_khz;
	__u32 sheet_khz;	/* the oscillator that the four times are given for */
	__u32 instruction_ns;
	__u32 data_ns;
	__u32 home_ns;
	__u32 clear_ns;
	__u32 power_on_ms;
};

/* Where a row of the glass starts, in a controller's display lines */
struct lcdsim_row {
	__u8 chip;
	__u8 line;
	__u8 offset;
};

struct lcdsim_layout {
	const char *name;
	__u8 columns;
	__u8 rows;
	struct lcdsim_row row[LCDSIM_MAX_ROWS];
	bool split;		/* the right half is the start of the second line */
};

/* How a function set divides DDRAM */
struct lcdsim_lines {
	unsigned int count;
	unsigned int length;
	unsigned int stride;
};

/* parts.c */
const struct lcdsim_part *lcdsim_find_part(const char *name);
const struct lcdsim_layout *lcdsim_find_layout(const char *name);
struct lcdsim_lines lcdsim_lines(const struct lcdsim_part *part, unsigned int function);

/* rules.c */
void lcdsim_broke(struct lcdsim_panel *p, enum lcdsim_rule rule, const char *what,
		  unsigned int figure);
bool lcdsim_accepts(struct lcdsim_panel *p, const struct lcdsim_chip *c);

/* controller.c */
void lcdsim_write(struct lcdsim_panel *p, struct lcdsim_chip *c, bool rs, __u8 byte);
void lcdsim_stray(struct lcdsim_panel *p, struct lcdsim_chip *c, bool rs, __u8 byte);
void lcdsim_finish_ram_read(struct lcdsim_panel *p, struct lcdsim_chip *c);

/* variants.c */
void lcdsim_function_set(struct lcdsim_panel *p, struct lcdsim_regs *r, __u8 byte);
bool lcdsim_extension(struct lcdsim_panel *p, struct lcdsim_chip *c, __u8 byte);
__u32 lcdsim_v0_mv(const struct lcdsim_panel *p);

/* power.c */
void lcdsim_power_on(struct lcdsim_panel *p, unsigned int start);
void lcdsim_power_off(struct lcdsim_panel *p);
void lcdsim_plug(struct lcdsim_panel *p, unsigned int start);
void lcdsim_reset_edge(struct lcdsim_panel *p, bool level);

/* wires.c */
__u16 lcdsim_pin_levels(const struct lcdsim_panel *p);
bool lcdsim_host_drives_data(const struct lcdsim_panel *p);
bool lcdsim_backlight(const struct lcdsim_panel *p);
void lcdsim_attach(struct lcdsim_panel *p, __u64 level, __u64 driven);
void lcdsim_drive(struct lcdsim_panel *p, __u64 level, __u64 driven);
__u8 lcdsim_sample_data(struct lcdsim_panel *p);

/* pins.c */
void lcdsim_pins_changed(struct lcdsim_panel *p);
void lcdsim_count_strobe(struct lcdsim_panel *p, struct lcdsim_chip *c);
void lcdsim_count_latch(struct lcdsim_panel *p);
__u8 lcdsim_chip_output(struct lcdsim_panel *p, const struct lcdsim_chip *c);

/* glass.c */
void lcdsim_draw_cell(const struct lcdsim_panel *p, const __u16 *function, unsigned int row,
		      unsigned int column, struct lcdsim_cell *cell);

/* watch.c */
void lcdsim_watch_arm(struct lcdsim_panel *p);
void lcdsim_watch_stop(struct lcdsim_panel *p);
void lcdsim_watch_look(struct lcdsim_panel *p);
void lcdsim_watch_report(const struct lcdsim_panel *p, __u64 now, struct lcdsim_flicker *f);

static inline void lcdsim_advance(struct lcdsim_panel *p, __u64 now)
{
	if (now > p->now)
		p->now = now;
}

static inline unsigned int lcdsim_chips(const struct lcdsim_config *config)
{
	return config->layout->row[config->layout->rows - 1].chip + 1U;
}

static inline bool lcdsim_family_is(const struct lcdsim_panel *p, enum lcdsim_family family)
{
	return p->config.part->family == family;
}

static inline bool lcdsim_high(const struct lcdsim_panel *p, unsigned int pin)
{
	return p->pins & LCDSIM_PIN(pin);
}

/* The controllers have power and are not held in reset. */
static inline bool lcdsim_running(const struct lcdsim_panel *p)
{
	return p->powered && lcdsim_high(p, LCDSIM_RESET);
}

#endif
