// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing a module and its wiring, and describing them to both the simulator
 * and the driver.
 */

#include "require.h"
#include "rig.h"

#define START_STATES	20	/* the simulator's 18 warm ones, then these two */
#define START_COLD	18

#define TRACE_SHOWN	48

#define QUIRK_CLONE	BIT(0)
#define QUIRK_GROUNDED	BIT(1)
#define QUIRK_SHORT_I2C	BIT(2)

/* Which controllers a glass is built on */
#define TWO_LINES	BIT(0)
#define TWO_CHIPS	BIT(1)
#define FOLDED		BIT(2)	/* rows 3 and 4 continue rows 1 and 2 */
#define FOUR_OF_20	BIT(3)
#define FOUR_OF_24	BIT(4)
#define OLED		BIT(5)	/* one line for each row, of 20 cells at most */

enum wiring {
	FOUR_BITS,
	EIGHT_BITS,
	FOUR_BITS_POLLED,
	EIGHT_BITS_POLLED,
	BACKPACK,
	MCP23008,
	MCP23017,
	WIRINGS
};

static const struct part {
	const char *name;
	const struct auxlcd_part *driven_as;
	u8 kinds;
} parts[] = {
	{ "hd44780u", &auxlcd_hd44780u, TWO_LINES | FOLDED | TWO_CHIPS },
	{ "lm016l", &auxlcd_hd44780, TWO_LINES | FOLDED | TWO_CHIPS },
	{ "ws0010", &auxlcd_ws0010, TWO_LINES | FOLDED | TWO_CHIPS },
	{ "st7032", &auxlcd_st7032, TWO_LINES | FOLDED },
	{ "ks0073", &auxlcd_ks0078, TWO_LINES | FOUR_OF_20 | TWO_CHIPS },
	/* The driver knows of these two's 96 cells only as four lines of 24. */
	{ "ks0078", &auxlcd_ks0078, FOUR_OF_24 },
	{ "hdm24416", &auxlcd_hdm24416, FOUR_OF_24 },
	{ "aip31068", &auxlcd_aip31068, TWO_LINES | FOLDED },
	{ "us2066", &auxlcd_us2066, OLED },
};

static const struct layout {
	const char *glass;
	u8 kind;
	struct auxlcd_layout told;
} layouts[] = {
	{ "8x1", TWO_LINES, { 8, 1, 1 } },
	{ "8x2", TWO_LINES, { 8, 2, 1 } },
	{ "12x2", TWO_LINES, { 12, 2, 1 } },
	{ "16x1", TWO_LINES, { 16, 1, 1 } },
	{ "16x1-split", TWO_LINES, { 16, 1, 1, .split = true } },
	{ "16x2", TWO_LINES, { 16, 2, 1 } },
	{ "16x4", FOLDED, { 16, 4, 1 } },
	{ "20x2", TWO_LINES, { 20, 2, 1 } },
	{ "20x4", FOLDED, { 20, 4, 1 } },
	{ "24x2", TWO_LINES, { 24, 2, 1 } },
	{ "24x4", FOUR_OF_24, { 24, 4, 1 } },
	{ "40x1", TWO_LINES, { 40, 1, 1 } },
	{ "40x2", TWO_LINES, { 40, 2, 1 } },
	{ "40x4", TWO_CHIPS, { 40, 4, 2 } },
	{ "20x4-ext", FOUR_OF_20, { 20, 4, 1 } },

	/* Sizes that no glass has are judged where they overlap one. */
	{ "8x1", TWO_LINES, { 1, 1, 1 } },
	{ "40x1", TWO_LINES, { 80, 1, 1 } },
	{ "20x4", FOLDED, { 20, 3, 1 } },
	{ "20x4", FOLDED, { 16, 4, 1, .buffer_width = 20 } },
	{ "24x4", FOUR_OF_24, { 21, 3, 1 } },
	{ "40x4", TWO_CHIPS, { 27, 4, 2 } },
	{ "40x4", TWO_CHIPS, { 16, 2, 2 } },
	{ "40x4", TWO_CHIPS, { 40, 1, 2 } },

	{ "16x1", OLED, { 16, 1, 1 } },
	{ "16x2", OLED, { 16, 2, 1 } },
	{ "16x3", OLED, { 16, 3, 1 } },
	{ "20x3", OLED, { 20, 3, 1 } },
	{ "20x4-ext", OLED, { 20, 4, 1 } },
};

/* Some buses run as much faster than they say as the driver allows for. */
static const struct {
	u32 declared_hz;
	u32 clock_ns;
} i2c_speeds[] = {
	{ 100000, 10000 }, { 100000, 6250 }, { 400000, 2500 }, { 400000, 2273 },
	{ 0, 10000 }, { 0, 2500 }, { 1000000, 1000 }, { 10000, 100000 },
};

/* From lines that take no time at all to those of an expander */
static const u32 gpio_steps_ns[] = { 0, 50, 2000, 50000 };

struct rig rig;

static u8 glass_kinds;
static char description[256];

static const struct layout *choose_layout(u8 kinds, unsigned int choice)
{
	while (!(layouts[choice % ARRAY_SIZE(layouts)].kind & kinds))
		choice++;

	return &layouts[choice % ARRAY_SIZE(layouts)];
}

static void fit(const struct layout *layout)
{
	require(auxlcd_geometry_init(&rig.geometry, rig.part, &layout->told) == AUXLCD_FITS,
		"%s is refused on a %s", layout->glass, rig.part->name);
}

static void configure(struct lcdsim_panel *model, const char *line)
{
	require(!lcdsim_configure(model, rig.now, line), "no such panel: %s", line);
}

/* Each wire_*() sets the driver's bus up, and returns the same in the simulator's words. */
static const char *wire_gpio(const struct rig_choices *choices, bool two_chips)
{
	static const char *const words[2][2] = {
		{ "data=4,5,6,7 rs=8 rw=9 e=10", "data=4,5,6,7 rs=8 rw=9 e=10 e2=11" },
		{ "data=0,1,2,3,4,5,6,7 rs=8 rw=9 e=10",
		  "data=0,1,2,3,4,5,6,7 rs=8 rw=9 e=10 e2=11" },
	};
	enum wiring wiring = choices->wiring % WIRINGS;
	bool wide = wiring == EIGHT_BITS || wiring == EIGHT_BITS_POLLED;
	bool polls = wiring == FOUR_BITS_POLLED || wiring == EIGHT_BITS_POLLED;

	rig.driven = GENMASK(two_chips ? AUXLCD_PIN_E2 : AUXLCD_PIN_E1, wide ? 0 : 4);
	rig.step_ns = gpio_steps_ns[choices->speed % ARRAY_SIZE(gpio_steps_ns)];
	auxlcd_parallel_init(&rig.port, &rig_pin_ops, rig.driven, polls);
	rig.port.polls = polls;
	if (rig.step_ns > 10 * NSEC_PER_USEC)
		auxlcd_parallel_set_slow(&rig.port);
	rig.bus = &rig.port.bus;

	return words[wide][two_chips];
}

static void start_i2c(struct auxlcd_batch *batch, const struct rig_choices *choices,
		      unsigned int shortest)
{
	unsigned int speed = choices->speed % ARRAY_SIZE(i2c_speeds);
	unsigned int length = shortest + (choices->quirks >> 3);

	auxlcd_batch_init(batch, &rig_target_ops, NULL, i2c_speeds[speed].declared_hz,
			  choices->quirks & QUIRK_SHORT_I2C ? length : AUXLCD_MAX_MESSAGE);
	rig.step_ns = i2c_speeds[speed].clock_ns;
	rig.bus = &batch->bus;
}

/* A second enable takes R/W's bit, or else a free one. */
static void wire_backpack(const struct rig_choices *choices, bool two_chips, char *words,
			  size_t size)
{
	static const char *const registers[] = { "reset", "garbage", "plain", "seqop", "banked" };
	static const char *const floating[] = { "low", "high", "noise" };
	unsigned int which = choices->wiring % WIRINGS - BACKPACK;
	const struct auxlcd_expander *expander = auxlcd_expanders[which];
	struct auxlcd_pin_map map = expander->usual;
	unsigned int more = choices->wiring / WIRINGS;
	int length = snprintf(words, size, "wiring=%s", expander->name);

	if (two_chips) {
		map.enable[1] = map.rw ?: BIT(0);
		length += snprintf(words + length, size - length, " rw=none e2=%d",
				   fls(map.enable[1]) - 1);
	}
	if (expander != &auxlcd_pcf8574)
		(void)snprintf(words + length, size - length, " registers=%s float=%s",
			       registers[more % (ARRAY_SIZE(registers) - (expander->bits == 8))],
			       floating[more / ARRAY_SIZE(registers) % ARRAY_SIZE(floating)]);

	start_i2c(&rig.pack.batch, choices, expander->min_message);
	auxlcd_backpack_init(&rig.pack, expander, &map);
}

static const char *wire_native(const struct rig_choices *choices)
{
	start_i2c(&rig.native.batch, choices, AUXLCD_NATIVE_MIN_MESSAGE);
	auxlcd_native_init(&rig.native, rig.part->data_ns);

	return "wiring=i2c";
}

void rig_build(const struct rig_choices *choices)
{
	const struct part *part = &parts[choices->part % ARRAY_SIZE(parts)];
	const struct layout *layout = choose_layout(part->kinds, choices->layout);
	unsigned int start = choices->start % START_STATES;
	bool two_chips = layout->kind == TWO_CHIPS;
	char state[16], wiring[96];

	memset(&rig, 0, sizeof(rig));
	rig.now = 10 * NSEC_PER_SEC;
	rig.part = part->driven_as;
	glass_kinds = two_chips ? TWO_CHIPS : part->kinds & ~TWO_CHIPS;
	fit(layout);

	if (rig.part->address)
		(void)snprintf(wiring, sizeof(wiring), "%s", wire_native(choices));
	else if (choices->wiring % WIRINGS >= BACKPACK)
		wire_backpack(choices, two_chips, wiring, sizeof(wiring));
	else
		(void)snprintf(wiring, sizeof(wiring), "%s", wire_gpio(choices, two_chips));

	if (start < START_COLD)
		(void)snprintf(state, sizeof(state), "%u", start);
	else
		(void)snprintf(state, sizeof(state), start == START_COLD ? "cold" : "failed-reset");
	(void)snprintf(description, sizeof(description),
		       "part=%s layout=%s %s start=%s seed=%u clone=%d db0_3=%s",
		       part->name, layout->glass, wiring, state, choices->start,
		       !!(choices->quirks & QUIRK_CLONE),
		       choices->quirks & QUIRK_GROUNDED ? "ground" : "high");
	configure(&rig.model, description);
	lcdsim_gpio_attach(&rig.model, rig.levels, rig.driven);
}

/* The controllers keep their state, as when a user corrects the geometry in sysfs. */
void rig_change_glass(u8 choice)
{
	const struct layout *layout = choose_layout(glass_kinds, choice);
	static struct lcdsim_panel donor;
	char line[64];

	(void)snprintf(line, sizeof(line), "layout=%s e2=%s", layout->glass,
		       layout->kind == TWO_CHIPS ? "0" : "none");
	configure(&donor, line);
	rig.model.config.layout = donor.config.layout;
	fit(layout);
}

/* @format is a line of the simulator's control words, and may use the two numbers. */
void rig_control(const char *format, unsigned int first, unsigned int second)
{
	char line[64];

	(void)snprintf(line, sizeof(line), format, first, second);
	require(!lcdsim_control(&rig.model, rig.now, line), "no such control: %s", line);
}

const struct lcdsim_snapshot *rig_look(void)
{
	static struct lcdsim_snapshot snapshot;

	lcdsim_snapshot(&rig.model, rig.now, &snapshot);

	return &snapshot;
}

void give_up(void)
{
	u32 end = rig.model.traced;

	(void)fprintf(stderr, "%s, %u ns a step; the last bytes, by controller:\n", description,
		      rig.step_ns);
	for (u32 i = end - min(end, TRACE_SHOWN); i < end; i++) {
		const struct lcdsim_trace *byte = &rig.model.trace[i % LCDSIM_TRACE_SIZE];

		(void)fprintf(stderr, " %u%c%02x", byte->chip, byte->rs ? 'd' : 'i', byte->byte);
	}
	(void)fputc('\n', stderr);
	abort();
}
