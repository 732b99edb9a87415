// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends the same seeded streams to mainline's driver and to ours, and compares
 * the two simulated panels after each.
 *
 * usage: parity SEED STREAMS
 *
 * Mainline has /dev/lcd and panel 1; auxlcd has /dev/lcd1 and panel 0. The
 * generator follows the cursor only to keep clear of the documented differences.
 */

#include "guest-io.h"

#define MAX_STEPS	24

static unsigned short seed[3];
static char stream[4096];
static size_t length;
static int columns, rows, x, y;

static int pick(int count)
{
	return (int)(nrand48(seed) % count);
}

/* In one-line mode a longer second row takes mainline to addresses that do not exist. */
static int fits_one_line(void)
{
	return rows == 1 || (rows == 2 && columns <= 12);
}

static void add_byte(int byte)
{
	stream[length++] = (char)byte;
}

static void add(const char *text)
{
	while (*text)
		add_byte(*text++);
}

static void add_letter(char letter)
{
	add("\033[L");
	add_byte(letter);
}

static void add_number(char axis, int value)
{
	length += snprintf(stream + length, sizeof(stream) - length, "%c%0*d", axis, pick(4),
			   value);
}

static void place(int new_x, int new_y)
{
	x = new_x;
	y = new_y;
}

static void add_text(int count)
{
	while (count--) {
		int byte = pick(4) ? ' ' + pick(95) : pick(256);

		add_byte(byte && strchr("\b\n\f\r\033", byte) ? '\t' : byte);
		if (x < columns)
			x++;
	}
}

static void add_glyph(int slot, int digits)
{
	add_letter('G');
	add_byte('0' + slot);
	while (digits--)
		add_byte("0123456789abcdefABCDEF"[pick(22)]);
	add_byte(';');
}

static void add_goto(void)
{
	int new_x = pick(columns + 3), new_y = pick(rows);
	int form = pick(4);

	add("\033[L");
	if (form == 0 || form == 2)
		add_number('x', new_x);
	if (form != 0)
		add_number('y', new_y);
	if (form == 3)
		add_number('x', new_x);
	add_byte(';');
	place(form == 1 ? x : new_x, form == 0 ? y : new_y);
}

static void add_move(void)
{
	int kind = pick(3);

	if (x >= columns)
		return;

	if (kind == 0)
		add_byte('\b');
	else
		add_letter(kind == 1 ? 'l' : 'r');
	place(kind == 2 ? x + 1 : x - (x > 0), y);
}

static void add_restart(void)
{
	static const char *const forms[] = { "\f", "\033[2J", "\033[H", "\033[H", "\033[H" };

	/* Mainline forgets to home its own idea of the cursor when it reinitialises. */
	if (!pick(20))
		add_letter('I');
	add(forms[pick(5)]);
	place(0, 0);
}

static void add_step(void)
{
	int kind = pick(20);

	if (kind < 6) {
		add_text(1 + pick(pick(4) ? 6 : columns + 4));
	} else if (kind < 8) {
		add_byte('\n');
		place(0, (y + 1) % rows);
	} else if (kind < 9) {
		add_byte('\r');
		place(0, y);
	} else if (kind < 11) {
		add_goto();
	} else if (kind < 13) {
		add_move();
	} else if (kind < 14) {
		add_glyph(pick(9), pick(2) ? 16 : pick(19));
	} else if (kind < 15 && pick(2)) {
		add_restart();
	} else if (kind < 16 && fits_one_line()) {
		add_letter("nNNN"[pick(4)]);
	} else {
		add_letter("DDDdCCcBb+-fFLRk"[pick(16)]);
	}
}

/* In pieces, since escapes must survive being split. */
static void send_to(const char *path)
{
	int fd = must_open(path, O_WRONLY | O_CREAT | O_TRUNC);
	size_t sent, piece;

	for (sent = 0; sent < length; sent += piece) {
		piece = 1 + pick((int)(length - sent));
		if (write(fd, stream + sent, piece) != (ssize_t)piece)
			err(1, "%s", path);
		if (!pick(8))
			fsync(fd);
	}
	close(fd);
}

static const char *difference(const struct lcdsim_snapshot *a, const struct lcdsim_snapshot *b)
{
	const struct lcdsim_regs *p = a->chip, *q = b->chip;

	if (memcmp(a->cell, b->cell, sizeof(a->cell)) != 0)
		return "cells";
	if (memcmp(p->cgram, q->cgram, sizeof(p->cgram)) != 0)
		return "glyphs";
	if (p->display != q->display || p->function != q->function)
		return "modes";
	if (p->shift % 40 != q->shift % 40)
		return "shift";
	if (a->backlight != b->backlight)
		return "backlight";
	if (a->cursors != b->cursors)
		return "cursors";
	if (a->cursors && (p->cursor != q->cursor || p->blink != q->blink ||
			   a->cursor_row != b->cursor_row || a->cursor_column != b->cursor_column))
		return "cursor";

	return NULL;
}

static void compare(long number)
{
	static struct lcdsim_snapshot ours, theirs;
	const char *what;
	size_t i;

	send_to("/dev/lcd");
	send_to("/dev/lcd1");
	look_at(SIM "panel0/snapshot", &ours);
	look_at(SIM "panel1/snapshot", &theirs);
	columns = ours.columns;
	rows = ours.rows;

	what = difference(&ours, &theirs);
	if (!what)
		return;

	for (i = 0; i < length; i++)
		printf(stream[i] >= ' ' && stream[i] <= '~' ? "%c" : "\\%03o", stream[i] & 0xff);
	errx(1, "\nthe %s differ after stream %ld, above", what, number);
}

int main(int argc, char **argv)
{
	long number, streams;
	int i;

	if (argc != 3)
		errx(2, "usage: parity SEED STREAMS");
	seed[1] = (unsigned short)strtol(argv[1], NULL, 10);
	streams = strtol(argv[2], NULL, 10);

	/* Mainline leaves CGRAM as it found it. */
	for (i = 0; i < 8; i++)
		add_glyph(i, 16);
	compare(0);

	for (number = 1; number <= streams; number++) {
		length = 0;
		for (i = 1 + pick(MAX_STEPS); i; i--)
			add_step();
		compare(number);
	}

	return 0;
}
