/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the commands see it: the byte stream that /dev/lcd takes, and
 * the attributes that the driver has in sysfs.
 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "controller/frame.h"
#include "options.h"

#define ATOMIC_WRITE	4096
#define VALUE_SIZE	256

#define ESC		"\033"
#define LCD		ESC "[L"

struct display;

/**
 * struct display_ops - a back end; each method exits with a message if it fails
 * @write: take bytes of the stream
 * @sync: wait until they are on the glass
 * @get: read an attribute; false if it is absent, or cannot be known
 * @set: write one that is there
 * @read: optional; give the rows as /dev/lcd does, and return their length
 * @pin_test: check the data pins
 * @report: optional; say what is wrong if the display is offline, and return true then
 */
struct display_ops {
	void (*write)(struct display *display, const u8 *bytes, size_t count);
	void (*sync)(struct display *display);
	bool (*get)(struct display *display, const char *name, char value[VALUE_SIZE]);
	void (*set)(struct display *display, const char *name, unsigned int value);
	size_t (*read)(struct display *display, u8 *text, size_t size);
	void (*pin_test)(struct display *display, char verdict[VALUE_SIZE]);
	bool (*report)(struct display *display);
};

/**
 * struct display - a display; opening one sends it nothing, but may load the driver
 * @ops: its back end
 * @name: its device file, or its wiring
 * @part: its controller; NULL for a device that is not the auxlcd driver's
 * @has_backpack: it is behind an expander on I2C
 * @columns: characters in a row
 * @rows: rows of characters
 * @rom: its character set
 * @rom_cure: advice for the user on how to name this display's ROM
 * @is_shared: it is the auxlcd driver's, and so in whatever modes other programs have left
 * @hides_text: it is an OLED with no backlight, so the attribute "visible" can hide its text
 * @length: how much of @stream is filled
 * @stream: the bytes not yet written
 */
struct display {
	const struct display_ops *ops;
	const char *name;
	const struct auxlcd_part *part;
	bool has_backpack;
	unsigned int columns;
	unsigned int rows;
	enum auxlcd_charset rom;
	const char *rom_cure;
	bool is_shared;
	bool hides_text;
	size_t length;
	u8 stream[ATOMIC_WRITE];
};

void display_describe(struct display *display, const struct args *args);
bool display_get_number(struct display *display, const char *name, unsigned int *number);
void display_put(struct display *display, const void *bytes, size_t count);
void display_puts(struct display *display, const char *text);
void display_put_cell(struct display *display, u32 ucs);
void display_clear(struct display *display);
void display_goto(struct display *display, unsigned int x, unsigned int y);
void display_define(struct display *display, unsigned int slot, const u8 rows[AUXLCD_GLYPH_ROWS]);
void display_flush(struct display *display);

/* The back ends, which build on the above: device.c and direct/ */
struct display *device_open(const struct args *args);
struct display *direct_open(const struct args *args);
void direct_close(void);

#endif /* LCDCTL_DISPLAY_H */
