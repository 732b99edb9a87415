/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What we need of libgpiod, whose versions 1 and 2 have nothing in common.
 *
 * Each line is a request of its own, since version 1 can only treat all the
 * lines of a request alike. Failure is NULL or -1, with errno set.
 */
#ifndef LCDCTL_LINES_H
#define LCDCTL_LINES_H

#include "util.h"

#define CONSUMER	"lcdctl"
#define LABEL_SIZE	64

struct chip;
struct line;

/* Chips and lines are kept until the program ends. */
struct chip *chip_open(const char *path, char label[LABEL_SIZE], unsigned int *lines);
int chip_find_line(struct chip *chip, const char *name);
bool chip_line_is_used(struct chip *chip, unsigned int offset, char user[LABEL_SIZE]);

/* With @pull, a resistor pulls the line to the same level, where the chip has one. */
struct line *line_request(struct chip *chip, unsigned int offset, bool level, bool pull);
int line_output(struct line *line, bool level, bool pull);
int line_input(struct line *line);
int line_set(struct line *line, bool level);
int line_get(struct line *line);

#endif /* LCDCTL_LINES_H */
