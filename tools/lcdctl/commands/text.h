/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The user's text, on its way from bytes to cells.
 */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "../display.h"

#define MOST_BYTES	BIT(20)

/* The caller frees @data, which has a NUL after its @length bytes. */
struct bytes {
	char *data;
	size_t length;
};

enum cell_kind {
	CELL_CHARACTER,		/* a character, or its first cell */
	CELL_CONTINUATION,	/* a later cell of one that takes several */
	CELL_SPACE,		/* a space at which a line may be broken */
};

struct cell {
	u32 ucs;
	enum cell_kind kind;
};

/* A text, with '\n' between its lines. The caller of make_cells() or read_cells() frees @cell. */
struct cells {
	struct cell *cell;
	size_t count;
};

/**
 * struct follower - standard input, read as it comes
 * @unread: the line that has not ended yet; it may have no NUL after it
 * @open: there may be more
 * @started: a line has ended
 * @returned: the last one did so with CR
 */
struct follower {
	struct bytes unread;
	bool open;
	bool started;
	bool returned;
};

/* cells.c */
struct cells make_cells(const struct display *display, const struct bytes *text);
struct cells read_cells(const struct display *display, const struct args *args);

/* rows.c */
struct cells cut_row(const struct cells *cells, size_t *at, size_t width);
struct cells wrap_row(const struct cells *cells, size_t *at, size_t width);

/* follow.c */
void follow_input(struct follower *input, const char *encoding);
bool read_newest_line(struct follower *input, struct bytes *line);

/* input.c */
size_t read_stdin_into(struct bytes *text);
struct bytes read_input(char *const *words, unsigned int count, char joint);
bool decode_input(struct bytes *text, const char *encoding);
void check_line_encoding(const struct bytes *start, const char *encoding);

/* escapes.c */
void drop_escapes(struct bytes *text);

#endif /* LCDCTL_TEXT_H */
