// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bad data pin garbles instructions too, so the test cannot count on any
 * address or mode. It needs neither: RAM is a ring, so enough writes fill it
 * wherever they start, and enough reads bring it back. A stuck pin then never
 * changes in what was read, and two shorted pins never differ.
 */

#include "pintest.h"

#define FILL		AUXLCD_DDRAM_SIZE
#define SAMPLES		64
#define EXACT		16	/* bytes that must read back exactly; fewer than any line holds */

struct readings {
	u8 ever_high;
	u8 ever_low;
	u8 ever_differed[8];	/* for each pin, from which others */
};

/* An odd step visits every value, and this one changes all the bits often. */
static u8 pattern(unsigned int i)
{
	return i * 0x9d + 0x35;
}

static void note(struct readings *seen, u8 levels)
{
	unsigned int pin;

	seen->ever_high |= levels;
	seen->ever_low |= ~levels;
	for (pin = 0; pin < 8; pin++)
		seen->ever_differed[pin] |= levels & BIT(pin) ? ~levels : levels;
}

static void rewind_ram(struct auxlcd_controller *ctl)
{
	/* What a bad pin makes of this may be a Clear. */
	auxlcd_send(ctl, BIT(0), HD_DDRAM, AUXLCD_OP_TIMED, ctl->part->clear_ns);
}

static void write_pattern(struct auxlcd_controller *ctl, unsigned int count)
{
	unsigned int i;

	rewind_ram(ctl);
	for (i = 0; i < count; i++)
		auxlcd_send(ctl, BIT(0), pattern(i), AUXLCD_OP_DATA | AUXLCD_OP_TIMED,
			    ctl->part->data_ns);
}

static u8 read_ram(struct auxlcd_controller *ctl)
{
	return ctl->bus->ops->read(ctl->bus, ctl->part->data_ns);
}

static bool reads_back(struct auxlcd_controller *ctl)
{
	unsigned int i;

	write_pattern(ctl, EXACT);
	rewind_ram(ctl);
	for (i = 0; i < EXACT; i++)
		if (read_ram(ctl) != pattern(i))
			return false;

	return true;
}

/* Look for a fault among the pins from @first up. */
static bool blame(const struct readings *seen, unsigned int first, char *verdict)
{
	u8 stuck = (seen->ever_high ^ seen->ever_low) & GENMASK(7, first);
	unsigned int pin, other;

	if (stuck) {
		pin = fls(stuck) - 1;
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "D%u stuck %s", pin,
			 seen->ever_high & BIT(pin) ? "high" : "low");
		return true;
	}

	for (pin = first; pin < 8; pin++) {
		for (other = pin + 1; other < 8; other++) {
			if (seen->ever_differed[pin] & BIT(other))
				continue;
			snprintf(verdict, AUXLCD_VERDICT_SIZE, "D%u shorted to D%u", pin, other);
			return true;
		}
	}

	return false;
}

static void diagnose(struct auxlcd_controller *ctl, char *verdict)
{
	bool narrow = ctl->bus->width == 4;
	struct readings seen = { };
	unsigned int i;

	write_pattern(ctl, FILL);
	for (i = 0; i < SAMPLES; i++) {
		u8 value = read_ram(ctl);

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
 * auxlcd_pin_test() - check the data pins
 * @ctl: a controller on a bus that can read; it needs a resync and a full
 *	refresh afterwards, and shows the test pattern until then
 * @verdict: receives "ok", "D5 stuck low", "D5 stuck high", "D4 shorted to D5",
 *	"no answer" if none of D4 to D7 moves, or "wrong data" if no one pin is to blame
 *
 * Return: 0, or the bus's error.
 */
int auxlcd_pin_test(struct auxlcd_controller *ctl, char verdict[AUXLCD_VERDICT_SIZE])
{
	if (reads_back(ctl))
		snprintf(verdict, AUXLCD_VERDICT_SIZE, "ok");
	else
		diagnose(ctl, verdict);

	return auxlcd_bus_flush(ctl->bus);
}
