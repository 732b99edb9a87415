// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: crowd SECONDS
 *
 * Eight writers, two readers and two threads of sysfs stores share a /dev/lcd of four
 * rows. Each writer fills its row with its own letter, and has a rival for that row.
 * Fails if a row is ever read back mixed. Prints how many calls each kind made.
 */

#include <pthread.h>

#include "guest-io.h"

#define ROWS		4
#define WRITERS		8
#define READERS		2
#define STORERS		2
#define WIDTH		16	/* that of the narrower geometry */
#define MIN_ROUNDS	20

struct member {
	pthread_t thread;
	void (*round)(const struct member *self, int lcd, int count);
	int number;
	int count;
};

static long long end;

/* Each way of writing has its turn: whole, and with the escape cut in two. */
static void write_row(const struct member *self, int lcd, int count)
{
	char text[WIDTH + 1] = "";

	memset(text, 'A' + self->number, WIDTH);
	if (count % 2) {
		put(lcd, "\033[Lx0y%d;%s", self->number % ROWS, text);
	} else {
		put(lcd, "\033[Lx0y");
		put(lcd, "%d;", self->number % ROWS);
		put(lcd, "%s", text);
	}

	if (count % 64 == self->number && fsync(lcd))
		err(1, "fsync");
}

static bool is_whole(const char *row, int y)
{
	char letter[2] = { *row };
	size_t run = strspn(row, letter);

	if (*row != ' ' && (run != WIDTH || (*row != 'A' + y && *row != 'A' + y + ROWS)))
		return false;

	return row[run + strspn(row + run, " ")] == '\n';
}

static void read_rows(const struct member *self, int lcd, int count)
{
	char text[256];
	const char *row = text;
	int y;

	(void)self;
	get(lcd, text, sizeof(text));
	for (y = 0; y < ROWS; y++) {
		if (!is_whole(row, y))
			errx(1, "row %d is mixed in read %d:\n%s", y, count, text);
		row = strchr(row, '\n') + 1;
	}
}

static void store_setting(const struct member *self, int lcd, int count)
{
	static const char *const stores[][3] = {
		{ SYS "geometry", "16x4", "20x4" },
		{ SYS "charset", "raw", "a00" },
		{ SYS "backlight", "0", "1" },
		{ SYS "repair_ms", "1", "200" },
		{ SYS "overflow", "wrap", "clip" },
		{ SYS "charset", "a02", "cyrillic" },
		{ SYS "backlight_timeout_ms", "1", "0" },
		{ SYS "on_shutdown", "keep", "message" },
		{ "/sys/class/leds/lcd::backlight/brightness", "1", "0" },
	};
	const char *const *choice = stores[count % ARRAY_SIZE(stores)];
	int fd = must_open(choice[0], O_RDWR);
	char value[32];

	(void)lcd;
	put(fd, "%s", choice[1 + (count + self->number) % 2]);
	get(fd, value, sizeof(value));
	close(fd);
}

static void *run(void *argument)
{
	struct member *self = argument;
	int lcd = must_open(LCD, O_RDWR);

	while (now() < end || self->count < MIN_ROUNDS)
		self->round(self, lcd, self->count++);
	close(lcd);

	return NULL;
}

static void (*const rounds[])(const struct member *self, int lcd, int count) = {
	write_row, read_rows, store_setting
};

/* The writers come first, then the readers, then the storers. */
static int role_of(int number)
{
	return (number >= WRITERS) + (number >= WRITERS + READERS);
}

int main(int argc, char **argv)
{
	static struct member crowd[WRITERS + READERS + STORERS];
	long calls[ARRAY_SIZE(rounds)] = { 0 };
	int i;

	if (argc != 2)
		errx(2, "usage: crowd SECONDS");
	end = now() + parse_number(argv[1]) * SECOND;

	for (i = 0; i < (int)ARRAY_SIZE(crowd); i++) {
		crowd[i].number = i;
		crowd[i].round = rounds[role_of(i)];
		if (pthread_create(&crowd[i].thread, NULL, run, &crowd[i]))
			errx(1, "cannot start a thread");
	}

	for (i = 0; i < (int)ARRAY_SIZE(crowd); i++) {
		pthread_join(crowd[i].thread, NULL);
		calls[role_of(i)] += crowd[i].count;
	}
	printf("%ld rows written, %ld reads, %ld stores\n", calls[0], calls[1], calls[2]);

	return 0;
}
