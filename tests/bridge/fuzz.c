// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fuzzes lcd-bridge's parser, and passes what it writes through the driver's own terminal.
 * Whatever the client sends, the driver must then hold the client's screen and nothing else
 * may have changed. The first three bytes choose the size, the ROM and encoding, and the modes.
 */

#include <assert.h>

#include "../../tools/lcd-bridge/frame.h"
#include "../fuzz/target.h"
#include "text/terminal.h"

#define HEADER_SIZE	3
#define PREFIX		0xfe

static const struct auxlcd_layout layouts[] = {
	{ 8, 1, 1 }, { 16, 2, 1 }, { 16, 3, 1 }, { 20, 4, 1 }, { 80, 1, 1 }, { 40, 4, 2 },
};

/* Besides the default: sets with undefined bytes, controls, ligatures and combining marks */
static const char *const sets[] = { NULL, "CP1251", "ISO-8859-2", "CP1255", "CP1258", "MACINTOSH" };

/* That of the input in hand */
static const char *set;
static struct encoding encoding;

static void set_up(struct auxlcd_screen *screen, struct orbital *module, const u8 *header)
{
	static const struct auxlcd_part part = { .rom = AUXLCD_ROM_A00 };
	struct auxlcd_geometry geometry;
	enum auxlcd_misfit misfit;

	misfit = auxlcd_geometry_init(&geometry, &part, &layouts[header[0] % ARRAY_SIZE(layouts)]);
	assert(misfit == AUXLCD_FITS);
	auxlcd_screen_init(screen, &part, &geometry, header[1] % AUXLCD_CHARSETS);
	screen->overflow = header[2] % 3;
	screen->write_mode = header[2] / 3 % AUXLCD_WRITE_MODES;
	screen->events = 0;

	set = sets[header[1] / AUXLCD_CHARSETS % ARRAY_SIZE(sets)];
	assert(!encoding_init(&encoding, set));

	orbital_init(module);
	module->columns = geometry.columns;
	module->rows = geometry.rows;
}

static u32 meaning_of(u8 byte, bool raw)
{
	if (byte >= GLYPHS && byte < ' ')
		return ' ';
	if (raw)
		return byte;

	switch (byte) {
	case 0x7e:
		return U'→';
	case 0x7f:
		return U'←';
	case 0x80 ... 0xa0:
		return ' ';
	case 0xad:
		return '-';
	case 0xff:
		return U'█';
	default:
		return byte;
	}
}

static void check_cell(const struct auxlcd_screen *screen, const struct orbital *module,
		       int x, int y)
{
	struct auxlcd_cell cell = screen->cells[auxlcd_screen_cell(screen, x, y)];
	u8 byte = module->cells[y][x];
	bool raw = screen->charset == AUXLCD_RAW;
	u32 wanted = meaning_of(byte, raw);

	if (set && !raw && byte >= 0x80)
		wanted = encoding_read(&encoding, module->cells[y], module->columns, x);

	assert(auxlcd_value_of(cell.symbol) == wanted);
	assert(byte >= GLYPHS || !memcmp(&screen->glyphs.rows[(size_t)byte * GLYPH_ROWS],
					 module->glyphs[byte], GLYPH_ROWS));
}

static void check_frame(struct auxlcd_screen *screen, const struct orbital *module)
{
	const struct auxlcd_screen before = *screen;
	struct auxlcd_terminal writer;
	struct frame frame;

	frame_draw(&frame, module, screen->charset == AUXLCD_RAW ? NULL : &encoding);
	assert(frame.length < FRAME_SIZE);
	auxlcd_terminal_print(screen, "\033[L<\033[LS\033[LL");
	auxlcd_terminal_open(&writer, screen, AUXLCD_APPEND);
	auxlcd_terminal_write(&writer, screen, (const u8 *)frame.bytes, frame.length);

	for (int y = 0; y < module->rows; y++)
		for (int x = 0; x < module->columns; x++)
			check_cell(screen, module, x, y);

	assert(screen->control == (HD_CONTROL_DISPLAY | module->underline * HD_CONTROL_CURSOR |
				   module->block * HD_CONTROL_BLINK));
	assert(!writer.parser.state && !writer.utf8.length && !writer.raw);
	assert(!screen->events && !screen->counts.scrolls && !screen->shift);
	assert(screen->lit == before.lit);
	assert(!screen->large && !screen->leftward && !screen->shift_on_write);
	assert(screen->two_lines == before.two_lines);
}

/* Whatever came before, the next client is understood from its first byte. */
static void check_next_client(struct orbital *module)
{
	u8 reply[MAX_REPLY];

	orbital_hang_up(module);
	orbital_take(module, PREFIX, reply);
	orbital_take(module, 'X', reply);
	assert(orbital_is_blank(module));
}

int fuzz_one(const u8 *data, size_t size)
{
	struct auxlcd_screen screen;
	struct orbital module;

	if (size < HEADER_SIZE)
		return 0;

	set_up(&screen, &module, data);
	for (size_t i = HEADER_SIZE; i < size; i++) {
		u8 reply[MAX_REPLY];
		size_t length = orbital_take(&module, data[i], reply);

		assert(!length || (length <= MAX_REPLY && data[i - 1] == PREFIX));
		if (i % 64 == 0 || i == size - 1)
			check_frame(&screen, &module);
	}
	check_next_client(&module);

	return 0;
}
