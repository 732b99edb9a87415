// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking a text a row at a time: each line is either cut to the width, or wrapped.
 */

#include "text.h"

static size_t line_end(const struct cells *cells, size_t at)
{
	while (at < cells->count && cells->cell[at].ucs != '\n')
		at++;

	return at;
}

/* How many cells to keep of a @line whose @length is more than @width. */
static size_t find_break(const struct cell *line, size_t length, size_t width)
{
	size_t word_start = width, word_end = width, split = width;

	if (line[width].kind == CELL_SPACE)
		return width;

	while (word_start && line[word_start - 1].kind != CELL_SPACE)
		word_start--;
	while (word_end < length && line[word_end].kind != CELL_SPACE)
		word_end++;
	if (word_end - word_start <= width)
		return word_start;

	/* No row can hold this word. Split it between characters, if a whole one fits. */
	while (split && line[split].kind == CELL_CONTINUATION)
		split--;

	return split ?: width;
}

/* These give the row that starts at @at, and move @at to the next, or beyond @cells->count. */
struct cells cut_row(const struct cells *cells, size_t *at, size_t width)
{
	size_t start = *at, end = line_end(cells, start);

	*at = end + 1;

	return (struct cells) { cells->cell + start, min(end - start, width) };
}

struct cells wrap_row(const struct cells *cells, size_t *at, size_t width)
{
	size_t length = line_end(cells, *at) - *at, kept, next;
	struct cell *line = cells->cell + *at;

	if (length <= width)
		return cut_row(cells, at, width);

	/* The spaces at a break belong to neither row. */
	kept = find_break(line, length, width);
	for (next = kept; next < length && line[next].kind == CELL_SPACE; next++)
		;
	while (kept && line[kept - 1].kind == CELL_SPACE)
		kept--;
	*at += next < length ? next : length + 1;

	/* An indent that leaves no room for the first word is not worth a blank row. */
	if (!kept && next < length)
		return wrap_row(cells, at, width);

	return (struct cells) { line, kept };
}
