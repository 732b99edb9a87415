// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs one workload on the simulated panel in slot 0, and prints the mean cost
 * of a frame: time to the glass and CPU time in ns, then messages and bus time.
 *
 * usage: workload full|tick|scroll|glyphs|page|pairs device|lcdd I2C_BUS
 *
 * For "pairs" it prints the time of each frame instead, with a * if a character
 * stays in its place.
 *
 * It fails unless the glass shows every frame and no timing rule is broken.
 */

#include <arpa/inet.h>
#include <sys/socket.h>

#include "../../system/programs/guest-io.h"
#include "screens.h"

#define FRAMES		8
#define PAIRS		200
#define LCDD_PORT	13666
#define LCDD_SETTLE_US	400000	/* it draws eight times a second */

struct frame {
	char rows[LCDSIM_MAX_ROWS][LCDSIM_MAX_COLUMNS + 1];
	int dots;	/* glyph g has (dots + g + r) % 32 in row r; -1: no glyphs */
	char *bytes;	/* for the device */
	size_t length;
};

static struct lcdsim_snapshot panel;
static int lcdd = -1;

static void fill(struct frame *frame, int offset)
{
	int x, y;

	for (y = 0; y < panel.rows; y++)
		for (x = 0; x < panel.columns; x++)
			frame->rows[y][x] = (char)('A' + (offset + x + 7 * y) % 26);
}

static void print_rows(FILE *out, const char *start, const struct frame *frame)
{
	int y;

	for (y = 0; y < panel.rows; y++)
		fprintf(out, "%s%s", y ? "\n" : start, frame->rows[y]);
}

static void print_glyphs(FILE *out, const struct frame *frame)
{
	int glyph, row;

	for (glyph = 0; glyph < 8; glyph++) {
		fprintf(out, "\033[LG%d", glyph);
		for (row = 0; row < 8; row++)
			fprintf(out, "%02x", (frame->dots + glyph + row) % 32);
		fputc(';', out);
	}
}

/* A clear, and then @text, whose rows need not be full. */
static void print_page(FILE *out, struct frame *frame, const char *text)
{
	int x, y;

	fprintf(out, "\f%s", text);
	for (y = 0; y < panel.rows; y++) {
		for (x = 0; x < panel.columns; x++)
			frame->rows[y][x] = (char)(*text && *text != '\n' ? *text++ : ' ');
		text += *text == '\n';
	}
}

/* Frame 0 sets the scene, and is not measured. */
static void make_frame(struct frame *frame, const char *workload, int number)
{
	char screen[SCREEN_SIZE];
	FILE *out;
	int x;

	*frame = (struct frame) { .dots = -1 };
	out = open_memstream(&frame->bytes, &frame->length);
	fill(frame, !strcmp(workload, "full") ? number : 0);

	if (!strcmp(workload, "tick")) {
		frame->rows[1][7] = (char)('0' + number);
		print_rows(out, "\f", frame);
	} else if (!strcmp(workload, "scroll") && number) {
		for (x = 0; x < panel.columns; x++)
			frame->rows[1][x] = (char)('a' + (number + x) % 26);
		fprintf(out, "\033[Lx0y1;%s", frame->rows[1]);
	} else if (!strcmp(workload, "glyphs")) {
		frame->dots = number;
		print_glyphs(out, frame);
		if (!number)
			print_rows(out, "\033[H", frame);
	} else if (!strcmp(workload, "page") && number) {
		print_page(out, frame, "ready");
	} else if (!strcmp(workload, "pairs")) {
		next_screen(screen);
		print_page(out, frame, screen);
	} else {
		print_rows(out, "\033[H", frame);
	}
	fclose(out);
}

static bool keeps_a_character(const struct frame *frame)
{
	int x, y;

	for (y = 0; y < panel.rows; y++)
		for (x = 0; x < panel.columns; x++)
			if (frame->rows[y][x] != ' ' &&
			    panel.cell[y][x].code == (__u8)frame->rows[y][x])
				return true;

	return false;
}

/* On the plate, LCDd always moves RS in the byte that raises E. */
static unsigned int excused(void)
{
	return lcdd >= 0 && panel.expander.ports ? panel.violations.count[LCDSIM_ADDRESS_SETUP] : 0;
}

static void check_glass(const struct frame *frame)
{
	int x, y;

	look_at(PANEL "snapshot", &panel);
	if (panel.violations.total > excused())
		errx(1, "%s", panel.violations.first);

	for (y = 0; y < panel.rows; y++)
		for (x = 0; x < panel.columns; x++)
			if (panel.cell[y][x].code != (__u8)frame->rows[y][x])
				errx(1, "wrong glass at row %d, column %d", y, x);

	for (x = 0; frame->dots >= 0 && x < 64; x++)
		if (panel.chip[0].cgram[x] != (frame->dots + x / 8 + x % 8) % 32)
			errx(1, "wrong glyph %d", x / 8);
}

/* Mainline has no fsync, and needs none. */
static void send_to_device(const struct frame *frame)
{
	int fd = must_open(LCD, O_WRONLY);

	if (write(fd, frame->bytes, frame->length) != (ssize_t)frame->length)
		err(1, "write");
	fsync(fd);
	close(fd);
}

static void connect_to_lcdd(void)
{
	struct sockaddr_in address = {
		.sin_family = AF_INET,
		.sin_port = htons(LCDD_PORT),
		.sin_addr.s_addr = htonl(INADDR_LOOPBACK),
	};
	int y;

	lcdd = socket(AF_INET, SOCK_STREAM, 0);
	if (lcdd < 0 || connect(lcdd, (struct sockaddr *)&address, sizeof(address)))
		err(1, "LCDd");

	dprintf(lcdd, "hello\nscreen_add s\nscreen_set s -heartbeat off -priority foreground\n");
	for (y = 0; y < panel.rows; y++)
		dprintf(lcdd, "widget_add s row%d string\n", y);
	sleep(2);
}

static void send_to_lcdd(const struct frame *frame)
{
	char text[512];
	int y, length = 0;

	for (y = 0; y < panel.rows; y++)
		length += snprintf(text + length, sizeof(text) - length,
				   "widget_set s row%d 1 %d %s\n", y, y + 1, frame->rows[y]);
	if (write(lcdd, text, length) != length)
		err(1, "LCDd");
	usleep(LCDD_SETTLE_US);
}

/* All other time is CPU time: any task's, interrupts and the simulator included. */
static long long idle_ns(void)
{
	return number_in("/proc/timer_list", ".idle_sleeptime");
}

static void set_the_scene(const char *workload)
{
	struct frame frame;

	make_frame(&frame, workload, 0);
	if (lcdd < 0)
		send_to_device(&frame);
	else
		send_to_lcdd(&frame);
	check_glass(&frame);
	free(frame.bytes);
}

int main(int argc, char **argv)
{
	long long time = 0, cpu = 0, messages = 0, bus = 0;
	char control[64], state[64];
	int number, pairs;

	if (argc != 4)
		errx(2, "usage: workload NAME device|lcdd I2C_BUS");
	snprintf(control, sizeof(control), SIM "i2c%s/control", argv[3]);
	snprintf(state, sizeof(state), SIM "i2c%s/state", argv[3]);

	look_at(PANEL "snapshot", &panel);
	if (!strcmp(argv[2], "lcdd"))
		connect_to_lcdd();

	pairs = !strcmp(argv[1], "pairs");
	for (number = 1; number <= (pairs ? PAIRS : FRAMES); number++) {
		long long idle, start, end;
		struct frame frame;
		bool keeps;

		if (number == 1 || !strcmp(argv[1], "page"))
			set_the_scene(argv[1]);
		make_frame(&frame, argv[1], number);
		keeps = keeps_a_character(&frame);
		store(PANEL "control", "zero");
		store(control, "zero");

		/* Mainline sleeps in whole ticks: start each frame at another point of one. */
		usleep(20000 + 500 * (1 + (number - 1) % FRAMES));

		idle = idle_ns();
		start = now();
		if (lcdd < 0)
			send_to_device(&frame);
		else
			send_to_lcdd(&frame);
		end = now();
		idle = idle_ns() - idle;

		check_glass(&frame);
		free(frame.bytes);
		messages += number_in(state, "messages=");
		bus += number_in(state, "bus_ns=");
		if (pairs)
			printf("%lld%s ", end - start, keeps ? "*" : "");

		/* LCDd is not charged for the wait until it next draws. */
		cpu += end - start - idle;
		if (lcdd < 0)
			time += end - start;
		else
			time += (long long)(panel.counters.last_latch_ns -
					    panel.counters.first_latch_ns);
	}

	if (!pairs)
		printf("%lld %lld %.1f %lld\n", time / FRAMES, cpu / FRAMES,
		       (double)messages / FRAMES, bus / FRAMES);

	return 0;
}
