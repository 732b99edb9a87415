// SPDX-License-Identifier: GPL-2.0-only
/*
 * The back end that uses the driver. With --size, it can also write the same text and
 * escapes to a file that is not auxlcd's: the stock driver's device, a FIFO or a plain
 * file.
 */

#include <fcntl.h>
#include <limits.h>
#include <linux/major.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define DEFAULT_DEVICE	"/dev/lcd"

/**
 * struct device - a device file
 * @display: what the commands see
 * @fd: open for writing, or -1: opening clears the boot message, so it is put off
 * @sysfs: the directory of its attributes; empty if it is not auxlcd's
 * @rom_cure: holds the text to which the display's rom_cure points
 */
struct device {
	struct display display;
	int fd;
	char sysfs[VALUE_SIZE];
	char rom_cure[2 * VALUE_SIZE];
};

static struct device *to_device(struct display *display)
{
	return container_of(display, struct device, display);
}

static const char *attribute(const struct device *device, const char *name, char path[PATH_MAX])
{
	return format(path, PATH_MAX, "%s/%s", device->sysfs, name);
}

static void say_offline(const struct device *device)
{
	char path[PATH_MAX], parent[VALUE_SIZE], bus[VALUE_SIZE], where[2 * VALUE_SIZE];
	const char *address;

	/* An I2C client is named BUS-00ADDRESS. */
	link_name(attribute(device, "device", path), parent, sizeof(parent));
	address = split(parent, '-', bus, sizeof(bus));
	if (address && is_number(bus) && !strncmp(address, "00", 2))
		format(where, sizeof(where), "it does not answer at 0x%s on I2C bus %s",
		       address + 2, bus);
	else
		format(where, sizeof(where), "the driver cannot set its lines");

	warnx("%s is offline: %s\n"
	      "Check its wiring and power; dmesg has the error. The driver keeps what was\n"
	      "written, and shows it when the display is back.", device->display.name, where);
}

static noreturn void fail_on(const struct device *device, const char *path, int error)
{
	check_permission(path, "video", error);
	if (error == ENODEV)
		fail("%s has gone: its driver was unbound or unloaded\n"
		     "Load the driver or the overlay again.", device->display.name);
	if (error == EBUSY)
		fail("%s is busy\nIts driver allows one program at a time; stop the other.", path);
	if (error != EIO || !*device->sysfs)
		fail("%s: %s", path, strerror(error));

	say_offline(device);
	exit(EXIT_FAILURE);
}

static void device_write(struct display *display, const u8 *bytes, size_t count)
{
	struct device *device = to_device(display);

	if (device->fd < 0)
		device->fd = open(display->name, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
	if (device->fd < 0)
		fail_on(device, display->name, errno);

	while (count) {
		ssize_t written = write(device->fd, bytes, count);

		if (written < 0)
			fail_on(device, display->name, errno);
		bytes += written;
		count -= written;
	}
}

static void device_sync(struct display *display)
{
	struct device *device = to_device(display);

	if (*device->sysfs && fsync(device->fd))
		fail_on(device, display->name, errno);
}

static bool device_get(struct display *display, const char *name, char value[VALUE_SIZE])
{
	struct device *device = to_device(display);
	char path[PATH_MAX];
	ssize_t length;

	if (!*device->sysfs)
		return false;

	length = read_file(attribute(device, name, path), value, VALUE_SIZE - 1);
	if (length == -ENOENT)
		return false;
	if (length < 0)
		fail_on(device, path, (int)-length);

	if (length && value[length - 1] == '\n')
		length--;
	value[length] = '\0';

	return true;
}

static void device_set(struct display *display, const char *name, unsigned int value)
{
	struct device *device = to_device(display);
	char path[PATH_MAX], text[16];
	int fd = open(attribute(device, name, path), O_WRONLY | O_CLOEXEC);

	if (fd < 0)
		fail_on(device, path, errno == ENOENT ? ENODEV : errno);

	format(text, sizeof(text), strcmp(name, "color") ? "%u\n" : "%06x\n", value);
	if (write(fd, text, strlen(text)) < 0)
		fail_on(device, path, errno);
	close(fd);
}

static size_t device_read(struct display *display, u8 *text, size_t size)
{
	struct device *device = to_device(display);
	ssize_t length;

	if (!*device->sysfs)
		fail("%s cannot be read back\nOnly the auxlcd driver remembers the screen.",
		     display->name);

	length = read_file(display->name, text, size);
	if (length < 0)
		fail_on(device, display->name, (int)-length);

	return length;
}

static void device_pin_test(struct display *display, char verdict[VALUE_SIZE])
{
	bool on_i2c = display->has_backpack || (display->part && display->part->address);

	if (!device_get(display, "line_test", verdict))
		fail("the driver may not read from %s\nThat takes %s.", display->name,
		     on_i2c ? "a display on GPIO, and this one is on I2C" :
			      "the overlay parameters pin_rw and busy_flag");

	device_set(display, "line_test", 1);
	device_get(display, "line_test", verdict);
}

static bool device_report(struct display *display)
{
	char status[VALUE_SIZE];

	if (!device_get(display, "status", status) || !strcmp(status, "ok"))
		return false;
	say_offline(to_device(display));

	return true;
}

static const struct display_ops device_ops = {
	.write = device_write,
	.sync = device_sync,
	.get = device_get,
	.set = device_set,
	.read = device_read,
	.pin_test = device_pin_test,
	.report = device_report,
};

static noreturn void fail_absent(const char *path)
{
	if (access("/sys/module/auxlcd", F_OK))
		fail("there is no %s: the auxlcd driver is not loaded\n"
		     "Add a dtoverlay= line to config.txt and reboot; 'lcdctl scan 1' prints it for\n"
		     "I2C. To try a display with no driver, use --gpio or --i2c.", path);

	fail("there is no %s, although the auxlcd driver is loaded\n"
	     "'dmesg | grep auxlcd' tells if it failed to start a display, and 'ls /dev/lcd*'\n"
	     "which it has.", path);
}

/* /dev/lcd is there from boot on, with a display or not. Opening it loads the driver. */
static void wake_driver(const struct device *device, const char *path, const struct stat *file)
{
	char sysfs[PATH_MAX];
	int fd;

	format(sysfs, sizeof(sysfs), "/sys/dev/char/%u:%u", MISC_MAJOR, minor(file->st_rdev));
	if (!S_ISCHR(file->st_mode) || major(file->st_rdev) != MISC_MAJOR || !access(sysfs, F_OK))
		return;

	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0 && errno == ENODEV)
		fail("there is no display behind %s\n"
		     "Add a dtoverlay= line to config.txt and reboot; 'lcdctl scan 1' prints it for\n"
		     "I2C. If it is there, see 'dmesg | grep auxlcd' and 'dkms status'.", path);
	if (fd < 0)
		fail_on(device, path, errno);
	close(fd);
}

/* By its number, so that any link or name for the device will do. */
static void find_sysfs(struct device *device, const struct stat *file)
{
	char path[PATH_MAX], name[VALUE_SIZE];

	format(path, sizeof(path), "/sys/dev/char/%u:%u", major(file->st_rdev),
	       minor(file->st_rdev));
	format(device->sysfs, sizeof(device->sysfs), "/sys/class/misc/%s",
	       link_name(path, name, sizeof(name)));

	if (!S_ISCHR(file->st_mode) || access(attribute(device, "geometry", path), F_OK))
		*device->sysfs = '\0';
}

/*
 * Find out the display's controller, and whether it is on a backpack. These tell which
 * overlay it uses, so that error messages can suggest parameters that the overlay has.
 */
static void ask_for_hardware(struct device *device)
{
	struct display *display = &device->display;
	const struct auxlcd_part *const *part;
	char path[PATH_MAX], name[VALUE_SIZE];

	if (!device_get(display, "controller", name))
		fail_on(device, display->name, ENODEV);
	for (part = auxlcd_parts; *part; part++)
		if (!strcmp((*part)->name, name))
			display->part = *part;

	link_name(attribute(device, "device/subsystem", path), name, sizeof(name));
	display->has_backpack = !strcmp(name, "i2c") && display->part && !display->part->address;
	display->hides_text = device_get(display, "visible", name);
}

static void ask_driver(struct device *device)
{
	struct display *display = &device->display;
	char charset[VALUE_SIZE];

	if (!display_get_number(display, "columns", &display->columns) ||
	    !display_get_number(display, "rows", &display->rows) ||
	    !device_get(display, "charset", charset))
		fail_on(device, display->name, ENODEV);

	display->is_shared = true;
	display->rom = parse_choice("the charset", charset, auxlcd_charset_names, AUXLCD_CHARSETS);
	display->rom_cure = format(device->rom_cure, sizeof(device->rom_cure),
				   "Name the ROM with the overlay parameter rom=a00, or until the next boot with\n"
				   "'echo a00 > %s/charset'. 'lcdctl test rom' tells which it is.",
				   device->sysfs);
}

struct display *device_open(const struct args *args)
{
	static struct device device = { .display.ops = &device_ops, .fd = -1 };
	const char *path = args->option[OPT_DEVICE] ?: DEFAULT_DEVICE;
	struct stat file;

	refuse_options(args, GENMASK(OPT_CONTRAST, OPT_CONTROLLER), "needs --gpio or --i2c");

	device.display.name = path;
	if (stat(path, &file)) {
		if (errno == ENOENT && !strncmp(path, "/dev/", strlen("/dev/")))
			fail_absent(path);
		fail_on(&device, path, errno);
	}

	wake_driver(&device, path, &file);
	find_sysfs(&device, &file);
	if (*device.sysfs) {
		refuse_options(args, OPT(SIZE) | OPT(ROM),
			       "is the driver's to know\nSet it in the overlay, or in sysfs as geometry or charset.");
		ask_driver(&device);
		ask_for_hardware(&device);
	} else if (S_ISBLK(file.st_mode) || S_ISDIR(file.st_mode)) {
		fail("%s is not a display", path);
	} else if (args->option[OPT_SIZE]) {
		display_describe(&device.display, args);
	} else if (S_ISREG(file.st_mode) && !strcmp(path, DEFAULT_DEVICE)) {
		fail("%s is an ordinary file, left by a write while there was no display\n"
		     "Remove it, and load the driver again.", path);
	} else {
		fail("%s is not a display of the auxlcd driver\n"
		     "If lsmod lists hd44780, the stock driver has it: install auxlcd and reboot.\n"
		     "To write to it as it is, give its --size.", path);
	}

	return &device.display;
}
