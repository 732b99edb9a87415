/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What may be at an I2C address, as far as that can be told without writing.
 */
#ifndef LCDCTL_SURVEY_H
#define LCDCTL_SURVEY_H

#include "../direct/i2c-dev.h"
#include "controller/boards.h"

#define EXPANDER_FIRST	0x20
#define PCF8574A_FIRST	0x38
#define MAX_CANDIDATES	16

/**
 * struct survey - the result for one address
 * @answer: whether anything is there
 * @light: the address of a light chip that answers beside it or that a driver has, or 0
 * @count: of @candidates
 * @candidates: the likeliest first
 */
struct survey {
	enum { SILENT, ANSWERS, UNKNOWABLE } answer;
	unsigned int light;
	unsigned int count;
	struct auxlcd_board candidates[MAX_CANDIDATES];
};

void survey_address(struct survey *survey, const struct adapter *adapter, unsigned int address);

#endif /* LCDCTL_SURVEY_H */
