// SPDX-License-Identifier: GPL-2.0-only
/*
 * Replays QEMU's trace of an emulated Raspberry Pi onto simulated panels.
 *
 * usage: glass PANEL... <TRACE
 *
 * A PANEL is a configuration of ../sim/README.md. The serial port is in the trace too, in
 * order with the pins. For each line "look NAME" on it, and each panel, this prints
 * "NAME SLOT: ROW|ROW" in hex without trailing spaces, and then any broken rule.
 */

#include <err.h>
#include <stdlib.h>

#include "soc.h"

#define GPIO_BASE	0x3f200000
#define GPIO_SIZE	0x100
#define UART_DATA	0x3f201000
#define LOOK		"look "

static struct header header;

static void print_row(const struct lcdsim_cell *cell, int length)
{
	while (length && cell[length - 1].code == ' ')
		length--;
	for (int i = 0; i < length; i++)
		printf("%s%02x", i ? " " : "", cell[i].code);
}

static void look(const char *name)
{
	static struct lcdsim_snapshot s;

	for (int slot = 0; slot < header.panels; slot++) {
		lcdsim_snapshot(&header.panel[slot], header.now, &s);
		printf("%s %d: ", name, slot);
		for (int row = 0; row < s.rows; row++) {
			printf("%s", row ? "|" : "");
			print_row(s.cell[row], s.columns);
		}
		printf("%s%s\n", s.violations.total ? " broke " : "", s.violations.first);
	}
}

static void uart_write(char byte)
{
	static char line[256];
	static size_t length;

	if (byte != '\r' && byte != '\n') {
		if (length < sizeof(line) - 1)
			line[length++] = byte;
		return;
	}
	line[length] = '\0';
	length = 0;
	if (!strncmp(line, LOOK, strlen(LOOK)))
		look(line + strlen(LOOK));
}

/*
 * The trace has the host's time, cut to microseconds. One is added to each step, so that no
 * wait seems shorter than it was. The rules of less than that are not judged here.
 */
static void advance(unsigned long long us)
{
	static unsigned long long last;

	header.now += 1000 * (1 + (last && us > last ? us - last : 0));
	last = us;
}

static unsigned long long number_after(const char *line, const char *label, int base)
{
	const char *found = strstr(line, label);

	if (!found)
		errx(1, "no \"%s\" in this line of the trace: %s", label, line);

	return strtoull(found + strlen(label), NULL, base);
}

/* "PID@SECONDS.MICROSECONDS:memory_region_ops_write cpu 0 mr 0x... addr 0x... value 0x... ..." */
static void replay(const char *line)
{
	unsigned long long address = number_after(line, " addr ", 16);
	__u32 value = number_after(line, " value ", 16);

	if (address != UART_DATA && address - GPIO_BASE >= GPIO_SIZE)
		return;
	advance(number_after(line, "@", 10) * 1000000 + number_after(line, ".", 10));
	if (address == UART_DATA)
		uart_write((char)value);
	else
		gpio_write(&header, address - GPIO_BASE, value);
}

int main(int argc, char **argv)
{
	char line[256];

	if (argc < 2 || argc > MAX_PANELS + 1)
		errx(2, "usage: glass PANEL... <TRACE");
	while (*++argv) {
		struct lcdsim_panel *panel = &header.panel[header.panels++];

		if (lcdsim_configure(panel, 0, *argv))
			errx(2, "bad panel: %s", *argv);
		i2c_rest_backpack(&header, panel);
	}
	while (fgets(line, sizeof(line), stdin))
		replay(line);

	return 0;
}
