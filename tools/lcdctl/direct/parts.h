/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver's tables of parts and boards, in the words of the command line.
 */
#ifndef LCDCTL_PARTS_H
#define LCDCTL_PARTS_H

#include "../options.h"
#include "controller/boards.h"

#define USUAL_PART	(&auxlcd_hd44780u)

/* board.c */
struct auxlcd_board choose_board(const struct args *args);
const char *list_boards(void);

/* parts.c */
const struct auxlcd_part *choose_part(const struct args *args, const struct auxlcd_part *usual);
const char *list_parts(bool (*wanted)(const struct auxlcd_part *part));
const char *chip_title(const char *name);

#endif /* LCDCTL_PARTS_H */
