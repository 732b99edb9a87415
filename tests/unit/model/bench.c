// SPDX-License-Identifier: GPL-2.0-only
/*
 * Wiring the driver up as the simulator's words say, and counting what it sends.
 */

#include "bench.h"

struct bench bench;

static int count_call(int result)
{
	struct traffic *traffic = &bench.traffic;

	traffic->calls++;
	if (traffic->failed)
		traffic->after_failure++;
	else if (result < 0)
		traffic->failed = rig.now;

	return result;
}

static int pins_set(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	bench.traffic.idle_pins += !mask || mask & ~(rig.levels ^ levels);

	return count_call(rig_pin_ops.set(port, mask, levels));
}

static int pins_output(struct auxlcd_parallel *port, u16 mask, u16 levels)
{
	KUNIT_ASSERT_TRUE_MSG(bench.test, mask && !(mask & ~port->wired), "drives pins %#x", mask);

	return count_call(rig_pin_ops.output(port, mask, levels));
}

static int pins_input(struct auxlcd_parallel *port, u16 mask)
{
	KUNIT_ASSERT_EQ(bench.test, mask, port->bus.width == 8 ? 0xff : 0xf0);

	return count_call(rig_pin_ops.input(port, mask));
}

static int pins_get(struct auxlcd_parallel *port)
{
	return count_call(rig_pin_ops.get(port));
}

static void pins_stuck(struct auxlcd_parallel *port)
{
	bench.stuck_flags++;
}

static int target_write(struct auxlcd_batch *batch, const u8 *bytes, unsigned int count)
{
	bench.traffic.bytes += count;
	bench.traffic.longest = max(bench.traffic.longest, count);

	return count_call(rig_target_ops.write(batch, bytes, count));
}

static int target_read(struct auxlcd_batch *batch, int reg)
{
	return bench.read_error ?: count_call(rig_target_ops.read(batch, reg));
}

static void wire_gpio(void)
{
	static const struct auxlcd_pin_ops ops = {
		pins_set, pins_output, pins_input, pins_get, pins_stuck,
	};

	for (unsigned int pin = 0; pin < AUXLCD_PINS; pin++)
		if (rig.model.config.line[pin] == pin)
			rig.driven |= BIT(pin);

	auxlcd_parallel_init(&rig.port, &ops, rig.driven, rig.driven & BIT(AUXLCD_PIN_RW));
	rig.port.polls = rig.driven & BIT(AUXLCD_PIN_RW);
	rig.bus = &rig.port.bus;
	lcdsim_gpio_attach(&rig.model, 0, rig.driven);
}

/* For a case that wants another adapter than bench_build() gives. An expander is wired as usual. */
void bench_i2c(u32 declared_hz, u32 real_hz, unsigned int max_length)
{
	static const struct auxlcd_target_ops ops = { target_write, target_read };
	static const struct auxlcd_expander *const expanders[] = {
		[LCDSIM_PCF8574] = &auxlcd_pcf8574,
		[LCDSIM_MCP23008] = &auxlcd_mcp23008,
		[LCDSIM_MCP23017] = &auxlcd_mcp23017,
	};
	const struct auxlcd_expander *expander = expanders[rig.model.config.wiring];
	struct auxlcd_batch *batch = expander ? &rig.pack.batch : &rig.native.batch;

	auxlcd_batch_init(batch, &ops, NULL, declared_hz, max_length);
	if (expander)
		auxlcd_backpack_init(&rig.pack, expander, &expander->usual);
	else
		auxlcd_native_init(&rig.native, rig.part->data_ns);
	rig.step_ns = DIV_ROUND_UP(NSEC_PER_SEC, real_hz);
	rig.bus = &batch->bus;
}

/* A @panel in the simulator's words, driven as @part. GPIO lines take no time, and need no @hz. */
void bench_build(struct kunit *test, const struct auxlcd_part *part, const char *panel, u32 hz)
{
	const struct lcdsim_snapshot *glass;
	struct auxlcd_layout layout;

	memset(&rig, 0, sizeof(rig));
	rig.now = 10 * NSEC_PER_SEC;
	rig.part = part;
	KUNIT_ASSERT_FALSE_MSG(test, lcdsim_configure(&rig.model, rig.now, panel), "no %s", panel);
	if (rig.model.config.wiring == LCDSIM_GPIO)
		wire_gpio();
	else
		bench_i2c(hz, hz, AUXLCD_MAX_MESSAGE);

	glass = rig_look();
	layout = (struct auxlcd_layout) { glass->columns, glass->rows, glass->chips };
	bench = (struct bench) { test, fixture_for(test, part, &layout, part->rom) };
	auxlcd_controller_init(&bench.ctl, part, false);
}

/* Write @bytes, and do the job with the frame that they give. */
void bench_job(struct auxlcd_job job, const char *bytes)
{
	u64 start = rig.now;

	bench_control("zero");
	bench.traffic = (struct traffic) { };
	bench.ctl.bus = rig.bus;
	bench.job = job;
	auxlcd_do_job(&bench.ctl, &bench.job, fixture_write(bench.f, bytes));
	bench.traffic.ns = rig.now - start;
}

void bench_repair(enum auxlcd_resync kind)
{
	bench_job((struct auxlcd_job) { AUXLCD_JOB_REPAIR, kind }, "");
}

/* The first job, which must leave "old" on the glass */
void bench_start(void)
{
	bench_job((struct auxlcd_job) { AUXLCD_JOB_REPAIR, AUXLCD_FIRST }, "old");
	KUNIT_ASSERT_EQ(bench.test, bench.job.error, 0);
	KUNIT_ASSERT_STREQ_MSG(bench.test, bench_glass(), "old", "at the start");
}

void bench_run(struct kunit *test, const struct auxlcd_part *part, const char *panel, u32 hz)
{
	bench_build(test, part, panel, hz);
	bench_start();
	EXPECT_SOUND();
}

void bench_show(const char *bytes)
{
	bench_job((struct auxlcd_job) { AUXLCD_JOB_UPDATE }, bytes);
}

/* After a pause, change every cell. */
void bench_fill(char letter)
{
	const struct auxlcd_geometry *geometry = &bench.f->screen.geometry;
	char text[AUXLCD_TEXT_SIZE] = "\f", *end = text + 1;

	for (unsigned int y = 0; y < geometry->rows; y++) {
		memset(end, letter, geometry->columns);
		end += geometry->columns;
		*end++ = y + 1 < geometry->rows ? '\n' : '\0';
	}

	rig.now += NSEC_PER_SEC;
	bench_show(text);
	for (end = text + 1; (end = strchr(end, '\n')); )
		*end = '|';
	KUNIT_EXPECT_STREQ(bench.test, bench_glass(), text + 1);
}

void bench_control(const char *words)
{
	KUNIT_ASSERT_FALSE_MSG(bench.test, lcdsim_control(&rig.model, rig.now, words), "%s", words);
}

/* The codes on the glass, with a bar between rows, and nothing blank at the end of a row or all. */
const char *bench_glass(void)
{
	static char text[AUXLCD_TEXT_SIZE];
	const struct lcdsim_snapshot *glass = rig_look();
	size_t length = 0;

	for (unsigned int y = 0; y < glass->rows; y++) {
		for (unsigned int x = 0; x < glass->columns; x++)
			text[length++] = (char)glass->cell[y][x].code;
		while (length && text[length - 1] == ' ')
			length--;
		text[length++] = '|';
	}
	while (length && text[length - 1] == '|')
		length--;
	text[length] = '\0';

	return text;
}

u32 bench_color(void)
{
	struct lcdsim_colour light = rig_look()->colour;

	return light.red << 16 | light.green << 8 | light.blue;
}
