// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting plain byte strings through whatever an adapter offers. The transfers
 * return a negative errno on failure.
 */

#include <endian.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "bus/smbus.h"
#include "i2c-dev.h"

#define MAX_BUS	0xfffff

unsigned int parse_bus(const char *text)
{
	return parse_number("the I2C bus", text, 0, MAX_BUS);
}

static noreturn void fail_to_open(unsigned int bus, const char *path, int error)
{
	char sysfs[PATH_MAX];

	check_permission(path, "i2c", error);
	if (error != ENOENT)
		fail("%s: %s", path, strerror(error));
	if (!access(format(sysfs, sizeof(sysfs), I2C_DEVICES "/i2c-%u", bus), F_OK))
		fail("there is no %s, although the bus exists\nRun 'sudo modprobe i2c-dev'.", path);

	fail("there is no I2C bus %u\n"
	     "'ls " I2C_DEVICES "' lists the buses. A Raspberry Pi's header has bus 1,\n"
	     "once config.txt has dtparam=i2c_arm=on.", bus);
}

struct adapter adapter_open(unsigned int bus)
{
	struct adapter adapter = { .bus = bus };
	char path[PATH_MAX];

	adapter.fd = open(format(path, sizeof(path), "/dev/i2c-%u", bus), O_RDWR | O_CLOEXEC);
	if (adapter.fd < 0 || ioctl(adapter.fd, I2C_FUNCS, &adapter.offers))
		fail_to_open(bus, path, errno);

	return adapter;
}

/*
 * Returns the name, in @driver, of the driver that has @address on this bus, or NULL. NULL
 * does not prove that the address is free: a driver may have it on a bus that a multiplexer
 * joins to this one.
 */
const char *adapter_driver(const struct adapter *adapter, unsigned int address,
			   char driver[DRIVER_SIZE])
{
	char path[PATH_MAX];

	format(path, sizeof(path), I2C_DEVICES "/%u-%04x/driver", adapter->bus, address);

	return *link_name(path, driver, DRIVER_SIZE) ? driver : NULL;
}

/*
 * Aim the transfers at @address. If a driver has that address, returns false, and @driver
 * receives its name, or a phrase for messages if the name is not known.
 */
bool adapter_select(const struct adapter *adapter, unsigned int address, char driver[DRIVER_SIZE])
{
	if (!ioctl(adapter->fd, I2C_SLAVE, (unsigned long)address))
		return true;
	if (errno != EBUSY)
		fail("cannot use 0x%02x on I2C bus %u: %s", address, adapter->bus, strerror(errno));

	if (!adapter_driver(adapter, address, driver))
		format(driver, DRIVER_SIZE, "of a linked bus");

	return false;
}

/*
 * Keep other runs of lcdctl off @address until this one exits; false if one has it now.
 * i2c-dev cannot reserve an address, so we lock one byte of /dev/i2c-N instead: the byte
 * whose offset is @address.
 */
bool adapter_claim(const struct adapter *adapter, unsigned int address)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = address, .l_len = 1 };

	return !fcntl(adapter->fd, F_OFD_SETLK, &lock) || errno != EAGAIN;
}

/* Returns 0 if the adapter does not say. */
u32 adapter_hz(const struct adapter *adapter)
{
	char path[PATH_MAX];
	u32 hz;

	format(path, sizeof(path), I2C_DEVICES "/i2c-%u/of_node/clock-frequency", adapter->bus);

	return read_file(path, &hz, sizeof(hz)) == sizeof(hz) ? be32toh(hz) : 0;
}

static int smbus(const struct adapter *adapter, u8 direction, u8 command, u32 kind,
		 union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data transfer = { direction, command, kind, data };

	return ioctl(adapter->fd, I2C_SMBUS, &transfer) ? -errno : 0;
}

/* An SMBus command code is just the first byte. */
int adapter_write(const struct adapter *adapter, const u8 *bytes, unsigned int count)
{
	union i2c_smbus_data data = { };
	u32 kind;

	if (adapter->offers & I2C_FUNC_I2C) {
		ssize_t written = write(adapter->fd, bytes, count);

		if (written < 0)
			return -errno;
		return (size_t)written == count ? 0 : -EIO;
	}

	kind = auxlcd_smbus_pack(adapter->offers, bytes, count, &data);

	return smbus(adapter, I2C_SMBUS_WRITE, bytes[0], kind, &data);
}

/* @reg may be AUXLCD_NO_REGISTER. */
int adapter_read(const struct adapter *adapter, int reg)
{
	bool plain = reg == AUXLCD_NO_REGISTER;
	unsigned long needs = plain ? I2C_FUNC_SMBUS_READ_BYTE : I2C_FUNC_SMBUS_READ_BYTE_DATA;
	union i2c_smbus_data data = { };

	if (!(adapter->offers & needs))
		return -EOPNOTSUPP;

	return smbus(adapter, I2C_SMBUS_READ, plain ? 0 : reg,
		     plain ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &data) ?: data.byte;
}

/* In one message if the adapter can, and else a byte at a time. Nothing is written. */
int adapter_read_many(const struct adapter *adapter, u8 *bytes, size_t count)
{
	int byte;

	if (adapter->offers & I2C_FUNC_I2C && read(adapter->fd, bytes, count) == (ssize_t)count)
		return 0;

	for (; count--; *bytes++ = byte) {
		byte = adapter_read(adapter, AUXLCD_NO_REGISTER);
		if (byte < 0)
			return byte;
	}

	return 0;
}

/* Send the address of a write, and no data. */
int adapter_knock(const struct adapter *adapter)
{
	if (!(adapter->offers & I2C_FUNC_SMBUS_QUICK))
		return -EOPNOTSUPP;

	return smbus(adapter, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL);
}

/* Adapters do not agree on how to report that nobody answered. */
bool is_nak(int error)
{
	return error == -ENXIO || error == -EREMOTEIO || error == -EIO;
}

/* An adapter means something else by EAGAIN than strerror() says. */
const char *describe_bus_error(int error)
{
	return error == -EAGAIN ? "arbitration lost, to noise or another master" : strerror(-error);
}

noreturn void fail_on_bus(const struct adapter *adapter, const char *verb, unsigned int address,
			  int error)
{
	fail("cannot %s 0x%02x on I2C bus %u: %s\n"
	     "Check SDA and SCL for a short, and that they have pull-up resistors.",
	     verb, address, adapter->bus, describe_bus_error(error));
}
