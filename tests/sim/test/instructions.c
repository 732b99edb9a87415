// SPDX-License-Identifier: GPL-2.0-only
/* The instruction set and the glass, against the sheets' examples and tables. */

#include "host.h"

static bool cursor_at(int row, int column)
{
	const struct lcdsim_snapshot *s = look();

	return s->cursors == 1 && s->cursor_row == row && s->cursor_column == column;
}

/* LM016L sheet, "8 bit operation, 8-digit x 2-line display example", by its step numbers */
static void hitachi_microcom(void)
{
	static const struct step {
		const char *text;
		const char *top, *bottom;
		int instruction, row, column;
	} steps[] = {
		{ "", "", "", 0x0e, 0, 0 },			/* 3 */
		{ "", "", "", 0x06, 0, 0 },			/* 4 */
		{ "H", "H", "", 0, 0, 1 },			/* 5 */
		{ "ITACH", "HITACH", "", 0, 0, 6 },		/* 6 */
		{ "I", "HITACHI", "", 0, 0, 7 },		/* 7 */
		{ "", "HITACHI", "", 0xc0, 1, 0 },		/* 8 */
		{ "M", "HITACHI", "M", 0, 1, 1 },		/* 9 */
		{ "ICROC", "HITACHI", "MICROC", 0, 1, 6 },	/* 10 */
		{ "O", "HITACHI", "MICROCO", 0, 1, 7 },		/* 11 */
		{ "", "HITACHI", "MICROCO", 0x07, 1, 7 },	/* 12 */
		{ "M", "ITACHI", "ICROCOM", 0, 1, 7 },		/* 13 */
		{ "", "HITACHI", "MICROCOM", 0x02, 0, 0 },	/* 15 */
	};
	size_t i;

	build(BUS8 "part=lm016l layout=8x2");
	now += 15 * MS;
	EXPECT(!look()->cursors && !regs()->display);	/* 1 */
	command(0x38);
	EXPECT(!look()->cursors && !regs()->display);	/* 2 */
	for (i = 0; i < sizeof(steps) / sizeof(*steps); i++) {
		if (steps[i].instruction)
			command(steps[i].instruction);
		print(steps[i].text);
		EXPECT_ROW(0, steps[i].top);
		EXPECT_ROW(1, steps[i].bottom);
		EXPECT(cursor_at(steps[i].row, steps[i].column));
	}
}

/* Each address holds itself plus 0x80, so that a cell tells its address. */
static void number_ddram(unsigned int chip)
{
	unsigned int address;

	for (address = 0; address < 0x80; address++) {
		lcdsim_execute(&panel, chip, false, 0x80 | address);
		lcdsim_execute(&panel, chip, true, 0x80 | address);
	}
	lcdsim_execute(&panel, chip, false, 0x0c);
	control("forgive");
}

static void layouts(void)
{
	static const struct {
		const char *config, *mode;
		int columns, rows, first[4];
	} glass[] = {
		{ "layout=8x1", "", 8, 1, { 0x00 } },
		{ "layout=8x2", "instruction=0x38", 8, 2, { 0x00, 0x40 } },
		{ "layout=12x2", "instruction=0x38", 12, 2, { 0x00, 0x40 } },
		{ "layout=16x1", "", 16, 1, { 0x00 } },
		{ "layout=16x2", "instruction=0x38", 16, 2, { 0x00, 0x40 } },
		{ "layout=16x4", "instruction=0x38", 16, 4, { 0x00, 0x40, 0x10, 0x50 } },
		{ "layout=20x2", "instruction=0x38", 20, 2, { 0x00, 0x40 } },
		{ "layout=20x4", "instruction=0x38", 20, 4, { 0x00, 0x40, 0x14, 0x54 } },
		{ "layout=24x2", "instruction=0x38", 24, 2, { 0x00, 0x40 } },
		{ "layout=40x1", "", 40, 1, { 0x00 } },
		{ "layout=40x2", "instruction=0x38", 40, 2, { 0x00, 0x40 } },
		{ "layout=40x4 e2=11", "instruction=0x38 chip=1 instruction=0x38", 40, 4,
		  { 0x00, 0x40, 0x00, 0x40 } },
		{ "layout=24x4 part=hdm24416", "instruction=0x39", 24, 4, { 0, 0x20, 0x40, 0x60 } },
		{ "layout=24x4 part=ks0078", "instruction=0x3c instruction=9 instruction=0x38",
		  24, 4, { 0x00, 0x20, 0x40, 0x60 } },
		{ "layout=20x4-ext part=ks0073", "instruction=0x3c instruction=9 instruction=0x38",
		  20, 4, { 0x00, 0x20, 0x40, 0x60 } },
	};
	const struct lcdsim_snapshot *s;
	int row, column;
	size_t i;

	for (i = 0; i < sizeof(glass) / sizeof(*glass); i++) {
		build(glass[i].config);
		control(glass[i].mode);
		number_ddram(0);
		number_ddram(1);
		s = look();
		EXPECT(s->columns == glass[i].columns && s->rows == glass[i].rows);
		for (row = 0; row < glass[i].rows; row++)
			for (column = 0; column < s->columns; column++)
				expect(s->cell[row][column].code ==
				       0x80 + glass[i].first[row] + column, glass[i].config, row);
	}
}

static void split_row(void)
{
	ready(BUS4 "layout=16x1-split");
	command(0x0e);
	print("left....hidden");
	command(0xc0);
	print("right");
	EXPECT_ROW(0, "left....right");
	EXPECT(cursor_at(0, 13));
	command(0x20);
	EXPECT_ROW(0, "left....");
}

static void two_controllers(void)
{
	static const unsigned int second[] = { 0x38, 0x0e, RS | 'b' };
	size_t i;

	ready(BUS8 "layout=40x4 e2=11");
	print("a");
	for (i = 0; i < sizeof(second) / sizeof(*second); i++) {
		pins(MS, second[i]);
		pins(US, second[i] | E2);
		pins(US, second[i]);
	}
	EXPECT_ROW(0, "a");
	EXPECT_ROW(2, "b");
	EXPECT(cursor_at(2, 1));
	command(0x0e);
	EXPECT(look()->cursors == 2);
}

static int address_after(__u8 set, __u8 move)
{
	command(set);
	command(move);
	return regs()->address;
}

static void address_wrap(void)
{
	ready(BUS4);
	EXPECT(address_after(0x80 | 0x27, 0x14) == 0x40);
	EXPECT(address_after(0x80 | 0x67, 0x14) == 0x00);
	EXPECT(address_after(0x80 | 0x40, 0x10) == 0x27);
	EXPECT(address_after(0x80 | 0x00, 0x10) == 0x67);
	EXPECT(address_after(0x40 | 0x3f, 0x14) == 0x00);
	command(0x20);
	EXPECT(address_after(0x80 | 0x27, 0x14) == 0x28);
	EXPECT(address_after(0x80 | 0x4f, 0x14) == 0x00);
	EXPECT(address_after(0x80 | 0x00, 0x10) == 0x4f);
}

static void shift_and_entry_modes(void)
{
	ready(BUS4);
	command(0x80 | 0x27);
	print("zb");
	command(0x1c);
	EXPECT_ROW(0, "z");
	EXPECT_ROW(1, " b");
	EXPECT(regs()->shift == 39 && regs()->address == 0x41);

	command(0x02);
	command(0x83);
	command(0x05);
	print("xy");
	EXPECT_ROW(0, " z  yx");
	command(0x40);
	print("g");
	EXPECT(regs()->shift == 38);

	command(0x01);
	EXPECT_ROW(0, "");
	EXPECT(regs()->increment && regs()->shift_on_write && !regs()->shift);
	EXPECT(regs()->ram == LCDSIM_DDRAM && !regs()->address);
}

static void clone_clear(void)
{
	ready(BUS4 "clone=1");
	print("abc");
	command(0x01);
	print("d");
	EXPECT_ROW(0, "   d");
}

static void glyphs(void)
{
	const struct lcdsim_cell *cell;

	ready(BUS4);
	print("\x0b");
	command(0x40 | 0x10);
	print("abcdefghijklmnop");
	cell = look()->cell[0];
	EXPECT(cell->glyph_rows == 8 && cell->glyph[0] == 9 && cell->glyph[7] == 16);
	command(0x2c);
	EXPECT(look()->cell[0][0].glyph_rows == 8);
	command(0x24);
	cell = look()->cell[0];
	EXPECT(cell->glyph_rows == 11 && cell->glyph[0] == 1 && cell->glyph[10] == 11);
}

static void reads_on(const char *bus)
{
	ready(bus);
	print("abcd");
	EXPECT(receive(0) == 0x84);
	now += MS;
	EXPECT(receive(0) == 0x04);
	command(0x80);
	EXPECT(receive(RS) == 'a');
	EXPECT(receive(RS) == 'b');
	command(0x80);
	print("x");
	EXPECT(receive(RS) == 'x');
	EXPECT(receive(RS) == 'c');
	command(0x10);
	EXPECT(receive(RS) == 'c');
	EXPECT(look()->counters.reads == 7 && look()->counters.rw_rises == 4);
}

static void reads(void)
{
	reads_on(BUS8);
	reads_on(BUS4);
}

static void unconnected_lines(void)
{
	build(BUS4);
	now += 40 * MS;
	strobe(0x30);
	EXPECT(regs()->function == (LCDSIM_FN_TWO_LINES | LCDSIM_FN_TALL_FONT));
	build(BUS4 "db0_3=ground");
	now += 40 * MS;
	strobe(0x30);
	EXPECT(!regs()->function);
}

static int states_left_wrong(int nibbles)
{
	char config[80];
	int start, i, wrong = 0;

	for (start = 0; start < 18; start++) {
		(void)snprintf(config, sizeof(config), BUS4 "start=%d seed=%d", start, start);
		build(config);
		for (i = 0; i < nibbles; i++) {
			now += 5 * MS;
			strobe(0x30);
		}
		wrong += !regs()->eight_bit;
	}
	return wrong;
}

static void resynchronisation(void)
{
	EXPECT(states_left_wrong(2) == 15);
	EXPECT(states_left_wrong(3) == 0);
}

static void bad_lines(void)
{
	static const char *const configs[] = {
		"part=x", "layout=40x4", "e2=5", "rs=21", "data=1,2,3", "e=none", "rs=54",
		"wiring=pcf8574 rs=8", "wiring=i2c", "start=18", "khz=0", "reset=5", "seed=", "x",
	};
	static const char *const controls[] = {
		"unplug x", "unplug=1", "data=256", "chip=1", "short=1", "short=1,8", "power",
		"flip_cgram=64,1", "lose_strobe=0", "data=0x", "data=99999999999",
	};
	static struct lcdsim_snapshot before;
	size_t i;

	ready(BUS4);
	before = *look();
	for (i = 0; i < sizeof(configs) / sizeof(*configs); i++)
		expect(lcdsim_configure(&panel, now, configs[i]) == -EINVAL, configs[i], 0);
	for (i = 0; i < sizeof(controls) / sizeof(*controls); i++)
		expect(lcdsim_control(&panel, now, controls[i]) == -EINVAL, controls[i], 0);
	EXPECT(look()->powered && !memcmp(before.chip, regs(), sizeof(before.chip)));
}

const struct test tests[] = {
	{ "the LM016L sheet's HITACHI / MICROCOM table", hitachi_microcom },
	{ "every cell of the Hantronix layouts", layouts },
	{ "the split 16x1", split_row },
	{ "the 40x4's two controllers", two_controllers },
	{ "the address counter wraps", address_wrap },
	{ "display shift, entry modes and Clear", shift_and_entry_modes },
	{ "a clone's Clear leaves the cursor", clone_clear },
	{ "5x8 and 5x10 glyphs", glyphs },
	{ "reads, with the stale first one", reads },
	{ "unconnected DB0-3", unconnected_lines },
	{ "three nibbles resynchronise, two do not", resynchronisation },
	{ "a bad line changes nothing", bad_lines },
	{ NULL, NULL },
};
