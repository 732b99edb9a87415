// SPDX-License-Identifier: GPL-2.0-only
/*
 * A user who writes at random, and notes what each write should do.
 * The user never sends ESC[LI, which would be a repair.
 */

#include "campaign.h"

static int lcd;

static __u8 any_code(void)
{
	return pick(5) ? ' ' + pick(256 - ' ') : pick(GLYPHS);
}

static void go_to(int x, int y)
{
	expected.x = x;
	expected.y = y;
	put(lcd, "\033[Lx%dy%d;", x, y);
}

static void move_cursor(void)
{
	int x = pick(expected.columns);

	go_to(x, pick(expected.rows));
}

static void write_text(void)
{
	int i, count;

	move_cursor();
	count = 1 + pick(expected.columns - expected.x);
	for (i = 0; i < count; i++) {
		__u8 code = any_code();

		*expected_cell(expected.x + i, expected.y) = code;
		put(lcd, "%c", code);
	}
	move_cursor();
}

static void define(int glyph)
{
	int row;

	put(lcd, "\033[LG%d", glyph);
	for (row = 0; row < GLYPH_ROWS; row++) {
		expected.glyphs[glyph][row] = pick(32);
		put(lcd, "%02x", expected.glyphs[glyph][row]);
	}
	put(lcd, ";");
}

static void define_any(void)
{
	define(pick(GLYPHS));
}

static void clear(void)
{
	put(lcd, "\f");
	memset(expected.text, ' ', sizeof(expected.text));
	expected.shift = 0;
	write_text();
}

static void shift(void)
{
	int steps = 1 + pick(6), left = pick(2);

	while (steps--) {
		put(lcd, left ? "\033[LL" : "\033[LR");
		expected.shift += left ? 1 : expected.length - 1;
		expected.shift %= expected.length;
	}
}

static void set_modes(void)
{
	expected.display = pick(8);
	expected.cursor = pick(2);
	expected.blink = pick(2);
	expected.backlight = pick(3);
	put(lcd, "\033[L%c\033[L%c\033[L%c\033[L%c", "dD"[expected.display], "cC"[expected.cursor],
	    "bB"[expected.blink], "-+"[expected.backlight]);
}

/* A store to a display that is offline says so, but its value is kept. */
static void store_or_keep(const char *path, const char *value, size_t length)
{
	int fd = must_open(path, O_WRONLY);

	if (write(fd, value, length) < 0 && errno != EIO)
		err(1, "%s", path);
	close(fd);
}

static void set_analog(void)
{
	static const char digits[] = "0123456789abcdef";
	char value[2 * ICONS];
	size_t i;

	if (expected.colored) {
		expected.color = 1 + pick(7);
		for (i = 0; i < 6; i++)
			value[i] = expected.color & 4 >> i / 2 ? 'f' : '0';
		store_or_keep(SYS "color", value, 6);
	}
	if (!expected.st7032 && !expected.us2066)
		return;

	expected.contrast = pick(64);
	value[0] = digits[expected.contrast / 10];
	value[1] = digits[expected.contrast % 10];
	store_or_keep(SYS "contrast", value, 2);
	if (!expected.st7032)
		return;

	for (i = 0; i < ICONS; i++) {
		expected.icons[i] = pick(4) ? 0 : pick(32);
		value[2 * i] = digits[expected.icons[i] / 16];
		value[2 * i + 1] = digits[expected.icons[i] % 16];
	}
	store_or_keep(SYS "icons", value, sizeof(value));
}

/* Make one change. Text is not waited for. */
void traffic(void)
{
	static void (*const changes[])(void) = {
		write_text, write_text, write_text, write_text, write_text, write_text,
		move_cursor, define_any, clear, shift, set_modes, set_analog,
	};

	changes[pick(ARRAY_SIZE(changes))]();
}

/* Open a display that has just been bound, and give it a first screen. */
int traffic_start(void)
{
	int i;

	lcd = must_open(LCD, O_RDWR);
	if (fsync(lcd))
		err(1, "fsync");
	expect_blank();

	for (i = 0; i < GLYPHS; i++) {
		define(i);
		write_text();
	}

	return lcd;
}
