// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bad data line garbles instructions too, so the test cannot count on any
 * address or mode. It needs neither: RAM is a ring, so enough writes fill it
 * wherever they start, and enough reads bring it back. A stuck line then never
 * changes in what was read, and two shorted lines never differ.
 */

#include "linetest.h"

#define FILL		AUXLCD_DDRAM_SIZE
#define SAMPLES		64
#define EXACT		16	/* the shortest line, and more */

struct readings {
	u8 ever_high;
	u8 ever_low;
	u8 ever_differed[8];	/* for each line, from which others */
};

/* An odd step visits every value, and this one changes all the bits often. */
static u8 pattern(unsigned int i)
{
	return i * 0x9d + 0x35;
}

static void note(struct readings *seen, u8 levels)
{
	unsigned int line;

	seen->ever_high |= levels;
	seen->ever_low |= ~levels;
	for (line = 0; line < 8; line++)
		seen->ever_differed[line] |= levels & BIT(line) ? ~levels : levels;
}

static void rewind_ram(struct auxlcd_panel *panel)
{
	/* What a bad line makes of this may be a Clear. */
	auxlcd_send(panel, BIT(0), HD_DDRAM, AUXLCD_OP_TIMED, panel->part->clear_ns);
}

static void write_pattern(struct auxlcd_panel *panel, unsigned int count)
{
	unsigned int i;

	rewind_ram(panel);
	for (i = 0; i < count; i++)
		auxlcd_send(panel, BIT(0), pattern(i), AUXLCD_OP_DATA | AUXLCD_OP_TIMED,
			    panel->part->data_ns);
}

static u8 read_ram(struct auxlcd_panel *panel)
{
	return panel->bus->ops->read(panel->bus, panel->part->data_ns);
}

static bool reads_back(struct auxlcd_panel *panel)
{
	unsigned int i;

	write_pattern(panel, EXACT);
	rewind_ram(panel);
	for (i = 0; i < EXACT; i++)
		if (read_ram(panel) != pattern(i))
			return false;

	return true;
}

/* Look for a fault among the lines from @first up. */
static bool blame(const struct readings *seen, unsigned int first, char *verdict)
{
	u8 stuck = (seen->ever_high ^ seen->ever_low) & GENMASK(7, first);
	unsigned int line, other;

	if (stuck) {
		line = fls(stuck) - 1;
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "D%u stuck %s", line,
			 seen->ever_high & BIT(line) ? "high" : "low");
		return true;
	}

	for (line = first; line < 8; line++) {
		for (other = line + 1; other < 8; other++) {
			if (seen->ever_differed[line] & BIT(other))
				continue;
			snprintf(verdict, AUXLCD_VERDICT_SIZE, "D%u shorted to D%u", line, other);
			return true;
		}
	}

	return false;
}

static void diagnose(struct auxlcd_panel *panel, char *verdict)
{
	bool narrow = panel->bus->width == 4;
	struct readings seen = { };
	unsigned int i;

	write_pattern(panel, FILL);
	for (i = 0; i < SAMPLES; i++) {
		u8 value = read_ram(panel);

		note(&seen, value);
		if (narrow)
			note(&seen, value << 4);
	}

	/* D4 to D7 come first: a fault there can select 4-bit mode, which silences the rest. */
	if (!((seen.ever_high & seen.ever_low) >> 4))
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "no answer");
	else if (!blame(&seen, 4, verdict) && (narrow || !blame(&seen, 0, verdict)))
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "wrong data");
}

/**
 * auxlcd_line_test() - check the data lines
 * @panel: a controller on a bus that can read; it needs a resync and a full
 *	refresh afterwards, and shows the test pattern until then
 * @verdict: receives "ok", "D5 stuck low", "D5 stuck high", "D4 shorted to D5",
 *	"no answer" if no line moves, or "wrong data" if no one line is to blame
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_line_test(struct auxlcd_panel *panel, char verdict[AUXLCD_VERDICT_SIZE])
{
	if (reads_back(panel))
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "ok");
	else
		diagnose(panel, verdict);

	return auxlcd_bus_flush(panel->bus);
}
