// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fuzz target: an input is a choice of hardware, then text with commands in
 * it. README.md has the format.
 */

#include "faults.h"
#include "promises.h"
#include "require.h"
#include "rig.h"
#include "target.h"
#include "text/render.h"
#include "text/terminal.h"
#include "worker.h"

#define COMMAND		0xff	/* never a part of UTF-8 */
#define COMMAND_SIZE	3
#define WRITERS		3
#define NO_REPAIRS	BIT(7)	/* in the byte that chooses the modes */
#define MESSAGES	BIT(6)	/* likewise */
#define OVERFLOWS	(AUXLCD_SCROLL + 1)

struct header {
	struct rig_choices rig;
	u8 charset;
	u8 modes;
};

static struct auxlcd_screen screen;
static struct auxlcd_terminal writers[WRITERS], *writer;

/* Each row must be one line, of as many characters as there are columns. */
static void read_back(bool raw)
{
	size_t length, count = 0, width = screen.geometry.columns + 1U;
	u8 text[AUXLCD_TEXT_SIZE];

	length = auxlcd_render_text(&screen, raw, text);
	for (size_t i = 0; i < length; i++) {
		if (!raw && screen.charset != AUXLCD_RAW && (text[i] & 0xc0) == 0x80)
			continue;
		count++;
		require(count % width || text[i] == '\n', "a row reads back too long");
	}
	require(count == width * screen.geometry.rows, "%zu characters read back", count);
}

/* Slots are not lent yet, so the code of a character says nothing. */
static void compare_screens(const struct auxlcd_screen *a, const struct auxlcd_screen *b)
{
	for (unsigned int i = 0; i < AUXLCD_CELLS; i++)
		require(a->cells[i].ucs == b->cells[i].ucs &&
			(a->cells[i].ucs || a->cells[i].code == b->cells[i].code),
			"cell %#x depends on where a write ends", i);
	require(a->cursor.x == b->cursor.x && a->cursor.y == b->cursor.y && a->shift == b->shift,
		"the cursor depends on where a write ends");
}

/* A copy of the screen gets the same bytes one at a time. */
static void write_text(const u8 *bytes, size_t count)
{
	struct auxlcd_terminal twin_writer = *writer;
	struct auxlcd_screen twin = screen;

	if (!count)
		return;

	auxlcd_terminal_starts_over(writer, &screen, bytes, count);
	auxlcd_terminal_write(writer, &screen, bytes, count);

	for (size_t i = 0; i < count; i++)
		promises_write(&twin_writer, &twin, bytes[i]);
	compare_screens(&screen, &twin);
}

static void show(void)
{
	worker_commit(&screen);
	worker_request(&screen);
}

static void change_geometry(u8 choice)
{
	rig_change_glass(choice);
	auxlcd_screen_set_geometry(&screen, &rig.geometry);
	show();
}

static void set_modes(u8 value)
{
	screen.overflow = value % MESSAGES % OVERFLOWS;
	screen.write_mode = value & MESSAGES ? AUXLCD_MESSAGE : AUXLCD_STREAM;
}

static void set_levels(u8 value)
{
	if (value & BIT(7))
		screen.icons[value % AUXLCD_ICONS] = (value >> 2) & AUXLCD_ICON_MASK;
	else
		screen.contrast = value & rig.part->contrast.max;
}

/* The letters follow each other, so that every byte names a command. */
static void obey(u8 letter, u8 value)
{
	switch ('a' + (letter - 1U) % 16) {
	case 'a':
		show();
		break;
	case 'b':
		worker_commit(&screen);
		break;
	case 'c':
		worker_request(&screen);
		break;
	case 'd':
		worker_repair(&screen, value % 2);
		break;
	case 'e':
		worker_idle(1U + value % 16);
		break;
	case 'f':
		writer = &writers[value % WRITERS];
		break;
	case 'g':
		auxlcd_terminal_close(writer, &screen);
		auxlcd_terminal_open(writer, &screen, value % 2);
		break;
	case 'h':
		write_text(&value, 1);
		break;
	case 'i':
		read_back(value % 2);
		break;
	case 'j':
		change_geometry(value);
		break;
	case 'k':
		auxlcd_glyphs_set_charset(&screen, value % AUXLCD_CHARSETS);
		break;
	case 'l':
		set_modes(value);
		break;
	case 'm':
		set_levels(value);
		break;
	case 'n':
		rig.now += (u64)value * value * NSEC_PER_USEC;
		break;
	case 'o':
		fault_inject(letter / 16, value);
		break;
	default:
		worker_heal();
		break;
	}
}

static void play(const u8 *data, const u8 *end)
{
	while (data < end) {
		const u8 *command = memchr(data, COMMAND, end - data);

		write_text(data, (command ?: end) - data);
		if (!command || end - command < COMMAND_SIZE)
			break;
		obey(command[1], command[2]);
		data = command + COMMAND_SIZE;
	}
}

int fuzz_one(const u8 *data, size_t size)
{
	struct header header;

	if (size < sizeof(header))
		return 0;

	memcpy(&header, data, sizeof(header));
	rig_build(&header.rig);
	auxlcd_screen_init(&screen, rig.part, &rig.geometry, header.charset % AUXLCD_CHARSETS);
	set_modes(header.modes);
	promises_begin();
	auxlcd_terminal_print(&screen, "Łódź\r");
	worker_start(&screen, header.modes & NO_REPAIRS ? 0 : AUXLCD_REPAIR_MS);

	for (unsigned int i = 0; i < WRITERS; i++)
		auxlcd_terminal_open(&writers[i], &screen, i % 2);
	writer = writers;
	play(data + sizeof(header), data + size);

	show();
	worker_heal();

	return 0;
}
