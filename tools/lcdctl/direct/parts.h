/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The driver's table of parts, in the words of the command line.
 */
#ifndef LCDCTL_PARTS_H
#define LCDCTL_PARTS_H

#include "../options.h"
#include "controller/part.h"

#define USUAL_PART	(&auxlcd_hd44780u)

const struct auxlcd_part *choose_part(const struct args *args);
const char *list_parts(bool (*wanted)(const struct auxlcd_part *part));
const char *part_title(const struct auxlcd_part *part);

#endif /* LCDCTL_PARTS_H */
