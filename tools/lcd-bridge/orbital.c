// SPDX-License-Identifier: GPL-2.0-only
/*
 * Matrix Orbital's serial protocol: from a client's bytes to the screen that it wants.
 */

#include "orbital.h"

#define PREFIX		0xfe
#define SAVE_CONTRAST	0x91
#define SAVE_BRIGHTNESS	0x98
#define SET_BRIGHTNESS	0x99
#define OUTPUTS		8
#define FIRMWARE	0x10

/*
 * How many parameter bytes follow each command. Commands that we ignore are listed too, or
 * their parameters would be shown as text.
 */
static const u8 parameter_counts[256] = {
	['B'] = 1, ['G'] = 2, ['N'] = 1 + GLYPH_ROWS, ['P'] = 1,
	[SAVE_CONTRAST] = 1, [SAVE_BRIGHTNESS] = 1, [SET_BRIGHTNESS] = 1,
	/* The module's own bars and big digits; LCDd and lcd4linux draw theirs from glyphs. */
	['='] = 2, ['|'] = 4, ['#'] = 2, ['o'] = 3,
	/* The port, the serial number, the keypad, a VFD's brightness and a reset */
	['3'] = 1, ['9'] = 1, [':'] = 2, ['4'] = 2, ['U'] = 1, ['~'] = 1, ['Y'] = 1, [0xfd] = 4,
	/* Outputs and fans, and what is kept for the next start */
	['V'] = 1, ['W'] = 1, [0xc0] = 2, [0xc1] = 1, [0x93] = 1, [0xc2] = 1 + GLYPH_ROWS,
};

/* lcd4linux takes the size from the type. The smallest comes first. */
static const struct {
	u8 columns, rows, type;
} models[] = {
	{ 8, 2, 0x01 },		/* LCD0821 */
	{ 16, 2, 0x34 },	/* LK162-12 */
	{ 20, 2, 0x08 },	/* LK202-25 */
	{ 40, 2, 0x33 },	/* LK402-12 */
	{ 16, 4, 0x04 },	/* LCD1641 */
	{ 20, 4, 0x09 },	/* LK204-25 */
	{ 40, 4, 0x0a },	/* LK404-55 */
};

static void go_to(struct orbital *module, int x, int y)
{
	module->x = max(x, 0);
	module->y = max(y, 0);
}

static void clear(struct orbital *module)
{
	memset(module->cells, ' ', sizeof(module->cells));
	go_to(module, 0, 0);
}

static void next_row(struct orbital *module)
{
	int last = module->rows - 1;

	if (module->y == last && module->scroll) {
		memmove(module->cells[0], module->cells[1], last * sizeof(module->cells[0]));
		memset(module->cells[last], ' ', sizeof(module->cells[0]));
		go_to(module, 0, last);
	} else {
		go_to(module, 0, module->y < last ? module->y + 1 : 0);
	}
}

/* By one cell, from row to row and round the screen. */
static void step(struct orbital *module, int by)
{
	int cells = module->columns * module->rows;
	int cell = (module->y * module->columns + module->x + by + cells) % cells;

	go_to(module, cell % module->columns, cell / module->columns);
}

/* The wrap waits for the next character, so that filling the last cell scrolls nothing. */
static void put(struct orbital *module, u8 byte)
{
	if (module->wrap && module->x == module->columns && module->y < module->rows)
		next_row(module);
	if (module->x < module->columns && module->y < module->rows)
		module->cells[module->y][module->x++] = byte;
}

static void take_text(struct orbital *module, u8 byte)
{
	switch (byte) {
	case '\b':
		step(module, -1);
		module->cells[module->y][module->x] = ' ';
		break;
	case '\n':
		next_row(module);
		break;
	case '\f':
		clear(module);
		break;
	case '\r':
		module->x = 0;
		break;
	default:
		put(module, byte);
	}
}

static void define_glyph(struct orbital *module, u8 glyph, const u8 *rows)
{
	for (int row = 0; glyph < GLYPHS && row < GLYPH_ROWS; row++)
		module->glyphs[glyph][row] = rows[row] & GENMASK(4, 0);
}

static void set_light(struct orbital *module, int level)
{
	module->light = level;
	if (level)
		module->brightness = level;
}

static void execute(struct orbital *module, u8 command, const u8 *parameters)
{
	switch (command) {
	case 'X':
		clear(module);
		break;
	case 'H':
		go_to(module, 0, 0);
		break;
	case 'G':
		go_to(module, parameters[0] - 1, parameters[1] - 1);
		break;
	case 'L':
	case 'M':
		step(module, command == 'M' ? 1 : -1);
		break;
	case 'J':
	case 'K':
		module->underline = command == 'J';
		break;
	case 'S':
	case 'T':
		module->block = command == 'S';
		break;
	case 'C':
	case 'D':
		module->wrap = command == 'C';
		break;
	case 'Q':
	case 'R':
		module->scroll = command == 'Q';
		break;
	case 'N':
		define_glyph(module, parameters[0], parameters + 1);
		break;
	/*
	 * B switches the backlight on, and F off. B's parameter should be a time-out in
	 * minutes, but we ignore it, since lcd4linux sends its Backlight setting there.
	 */
	case 'B':
	case 'F':
		set_light(module, command == 'B' ? module->brightness : 0);
		break;
	case SET_BRIGHTNESS:
	case SAVE_BRIGHTNESS:
		set_light(module, parameters[0]);
		break;
	case 'P':
	case SAVE_CONTRAST:
		module->contrast = parameters[0];
		break;
	default:
		break;
	}
}

static u8 module_type(const struct orbital *module)
{
	size_t i = 0;

	while (i < ARRAY_SIZE(models) - 1 &&
	       (models[i].columns < module->columns || models[i].rows < module->rows))
		i++;

	return models[i].type;
}

static size_t answer(const struct orbital *module, u8 reply[MAX_REPLY])
{
	switch (module->command) {
	case '5':	/* the serial number */
		memset(reply, 0, 2);
		return 2;
	case '6':
		reply[0] = FIRMWARE;
		return 1;
	case '7':
		reply[0] = module_type(module);
		return 1;
	default:
		return 0;
	}
}

/* The length of the command, with its prefix. After @ comes a whole start-up screen. */
static int command_length(const struct orbital *module)
{
	if (module->command == '@')
		return 2 + module->columns * module->rows;

	return 2 + parameter_counts[module->command];
}

/*
 * Whether the V or W that has just come has no parameter, so that @byte is not part of it.
 * These commands switch an output off and on. On models with several outputs, the output's
 * number follows. Clients send both forms, so go by whether @byte can be such a number.
 */
static bool names_no_output(const struct orbital *module, u8 byte)
{
	return module->received == 2 && (module->command == 'V' || module->command == 'W') &&
	       (!byte || byte > OUTPUTS);
}

/* As a module is at power-on. The caller sets its size. */
void orbital_init(struct orbital *module)
{
	*module = (struct orbital) {
		.wrap = true,
		.scroll = true,
		.light = UNSET,
		.brightness = MAX_LEVEL,
		.contrast = UNSET,
	};
	clear(module);
}

/* Take the client's next byte. Returns the length of the @reply, which is mostly 0. */
size_t orbital_take(struct orbital *module, u8 byte, u8 reply[MAX_REPLY])
{
	if (names_no_output(module, byte))
		module->received = 0;

	if (module->received < 2 && byte == PREFIX) {
		module->received = 1;
		return 0;
	}
	if (!module->received) {
		take_text(module, byte);
		return 0;
	}

	if (module->received == 1)
		module->command = byte;
	else if (module->received - 2 < (int)sizeof(module->parameters))
		module->parameters[module->received - 2] = byte;
	if (++module->received < command_length(module))
		return 0;

	module->received = 0;
	execute(module, module->command, module->parameters);

	return answer(module, reply);
}

/* The client has gone, and the next one's bytes are not the rest of its command. */
void orbital_hang_up(struct orbital *module)
{
	module->received = 0;
}

bool orbital_is_blank(const struct orbital *module)
{
	for (int y = 0; y < module->rows; y++)
		for (int x = 0; x < module->columns; x++)
			if (module->cells[y][x] != ' ')
				return false;

	return true;
}
