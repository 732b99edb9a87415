/* SPDX-License-Identifier: GPL-2.0-only */
/* Whole I2C messages, for the tests of the model. */
#ifndef LCDSIM_TEST_BUS_H
#define LCDSIM_TEST_BUS_H

#include "host.h"

#define EXPECT_READ(address, hex)	expect_read(address, hex, __LINE__)

/* How long a byte lasts; 100 kHz unless a case changes it, and then puts it back */
#define BYTE_AT_100_KHZ	90000
#define BYTE_AT_400_KHZ	22500
extern __u64 byte_ns;

/*
 * Write bytes given as "05 20, 00 00". A comma is a stop and a new start, a
 * semicolon a repeated start. try_put() returns whether all was acknowledged.
 */
bool try_put(unsigned int address, const char *hex);
void put(unsigned int address, const char *hex);
void put_register(unsigned int address, __u8 reg, __u8 byte);

/* Point at a register and read it, with a repeated start */
__u8 get_register(unsigned int address, __u8 reg);
void expect_read(unsigned int address, const char *hex, int line);

/* As 0xrrggbb */
unsigned int colour(void);

bool no_such_panel(const char *config);
bool no_such_control(const char *line);

#endif
