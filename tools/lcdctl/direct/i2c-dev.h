/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An I2C adapter, through /dev/i2c-N.
 */
#ifndef LCDCTL_I2C_DEV_H
#define LCDCTL_I2C_DEV_H

#include <linux/i2c.h>

#include "../util.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define DRIVER_SIZE	64

/**
 * struct adapter - an open adapter
 * @bus: its number
 * @fd: its device file
 * @offers: its I2C_FUNC_* bits
 */
struct adapter {
	unsigned int bus;
	int fd;
	unsigned long offers;
};

unsigned int parse_bus(const char *text);
struct adapter adapter_open(unsigned int bus);
const char *adapter_driver(const struct adapter *adapter, unsigned int address,
			   char driver[DRIVER_SIZE]);
bool adapter_select(const struct adapter *adapter, unsigned int address, char driver[DRIVER_SIZE]);
bool adapter_claim(const struct adapter *adapter, unsigned int address);
u32 adapter_hz(const struct adapter *adapter);
int adapter_write(const struct adapter *adapter, const u8 *bytes, unsigned int count);
int adapter_read(const struct adapter *adapter, int reg);
int adapter_read_many(const struct adapter *adapter, u8 *bytes, size_t count);
int adapter_knock(const struct adapter *adapter);
bool is_nak(int error);
const char *describe_bus_error(int error);
noreturn void fail_on_bus(const struct adapter *adapter, const char *verb, unsigned int address,
			  int error);

#endif /* LCDCTL_I2C_DEV_H */
