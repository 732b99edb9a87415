// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fuzz target: an input is a choice of hardware, then text with commands in
 * it. README.md has the format.
 */

#include "faults.h"
#include "files.h"
#include "promises.h"
#include "require.h"
#include "rig.h"
#include "target.h"
#include "text/terminal.h"
#include "worker.h"

#define COMMAND		0xff	/* never a part of UTF-8 */
#define COMMAND_SIZE	3
#define NO_REPAIRS	BIT(7)	/* in the byte that chooses the modes */
#define MESSAGES	BIT(6)	/* likewise */

struct header {
	struct rig_choices rig;
	u8 charset;
	u8 modes;
};

static struct auxlcd_screen screen;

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
	screen.overflow = value % MESSAGES % AUXLCD_OVERFLOWS;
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
		files_switch(value);
		break;
	case 'g':
		files_call(&screen, value);
		break;
	case 'h':
		files_write(&screen, &value, 1);
		break;
	case 'i':
		files_read(&screen, value % 2);
		break;
	case 'j':
		change_geometry(value);
		break;
	case 'k':
		auxlcd_screen_set_charset(&screen, value % AUXLCD_CHARSETS);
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

		files_write(&screen, data, (command ?: end) - data);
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
	files_open_all(&screen);
	worker_start(&screen, header.modes & NO_REPAIRS ? 0 : AUXLCD_REPAIR_MS);

	play(data + sizeof(header), data + size);

	show();
	worker_heal();

	return 0;
}
