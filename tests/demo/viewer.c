// SPDX-License-Identifier: GPL-2.0-only
/*
 * viewer SNAPSHOT: print the simulator's glass.
 * viewer --cells SNAPSHOT: list its cells, for scripts/charset/glass.py.
 * viewer --live SNAPSHOT: keep it drawn at the top of the terminal, from the
 * background, and leave the lines below to the shell.
 */
#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "letter.h"
#include "picture.h"

#define POLL_US		40000
/* A terminal forgets the picture and its scrolling region when resized or reset. */
#define REFRESH_POLLS	25

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define WHOLE_SCREEN	"\033[?6l"
/* Makes the given line the top of the screen for the shell: clear and vi stay below. */
#define SCREEN_FROM	"\033[%dr\033[?6h"

static struct lcdsim_snapshot glass;

static void look(int fd)
{
	if (pread(fd, &glass, sizeof(glass), 0) != sizeof(glass))
		err(EXIT_FAILURE, "cannot read the snapshot");
}

static void print_picture(void)
{
	for (int line = 0; line < picture_height(&glass); line++) {
		picture_line(stdout, &glass, line, false);
		putchar('\n');
	}
}

/* The simulator holds the dots of CGRAM, but only the codes of the ROM. */
static void print_cells(void)
{
	for (int row = 0; row < glass.rows; row++) {
		for (int column = 0; column < glass.columns; column++) {
			const struct lcdsim_cell *cell = &glass.cell[row][column];

			if (!cell->glyph_rows)
				printf("U+%04X", letter_in(cell));
			for (int y = 0; y < cell->glyph_rows; y++)
				printf("%02x", cell->glyph[y]);
			putchar(column < glass.columns - 1 ? ' ' : '\n');
		}
	}
}

/* The picture and an empty line */
static int reserved_lines(void)
{
	return picture_height(&glass) + 1;
}

static char *new_frame(void)
{
	char *frame;
	size_t size;
	FILE *out = open_memstream(&frame, &size);

	if (!out)
		err(EXIT_FAILURE, "cannot draw");
	fputs(SAVE_CURSOR WHOLE_SCREEN "\033[0m", out);
	for (int line = 0; line < reserved_lines(); line++) {
		fprintf(out, "\033[%dH", line + 1);
		if (line < picture_height(&glass))
			picture_line(out, &glass, line, true);
		fputs("\033[K", out);
	}
	fprintf(out, SCREEN_FROM RESTORE_CURSOR, reserved_lines() + 1);
	if (fclose(out))
		err(EXIT_FAILURE, "cannot draw");
	return frame;
}

static void reserve_lines(void)
{
	struct winsize size;

	if (!ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_row > reserved_lines()) {
		size.ws_row -= reserved_lines();
		ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
	}
	dprintf(STDOUT_FILENO, "\033[H\033[2J" SCREEN_FROM, reserved_lines() + 1);
}

/* Each frame is one write, so that the shell's output cannot land inside it. */
static void follow(int fd)
{
	char *shown = NULL;

	for (unsigned int polls = 0;; polls++) {
		char *frame;

		look(fd);
		frame = new_frame();
		if (!shown || polls % REFRESH_POLLS == 0 || strcmp(frame, shown) != 0) {
			if (write(STDOUT_FILENO, frame, strlen(frame)) < 0)
				err(EXIT_FAILURE, "cannot draw");
		}
		free(shown);
		shown = frame;
		usleep(POLL_US);
	}
}

int main(int argc, char **argv)
{
	bool live = argc == 3 && !strcmp(argv[1], "--live");
	bool cells = argc == 3 && !strcmp(argv[1], "--cells");
	int fd;

	if (argc != 2 && !live && !cells)
		errx(EXIT_FAILURE, "usage: viewer [--live | --cells] SNAPSHOT");
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "there is no C.UTF-8 locale");
	fd = open(argv[argc - 1], O_RDONLY);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", argv[argc - 1]);
	look(fd);

	if (live) {
		reserve_lines();
		if (daemon(0, 1))
			err(EXIT_FAILURE, "cannot go to the background");
		follow(fd);
	}
	if (cells)
		print_cells();
	else
		print_picture();
	return fflush(stdout) ? EXIT_FAILURE : EXIT_SUCCESS;
}
