// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's side: /dev/lcd and its attributes.
 */

#include <err.h>
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"

#define VALUE_SIZE	32

/* Undoes a font or a line mode that another writer has left. */
#define RESET		"\033c"

static bool get(const struct display *display, const char *name, char value[VALUE_SIZE])
{
	int fd = openat(display->sysfs, name, O_RDONLY);
	ssize_t length;

	if (fd < 0)
		return false;
	length = read(fd, value, VALUE_SIZE - 1);
	close(fd);
	value[max(length, 0)] = '\0';

	return length > 0;
}

/* An offline display gives EIO, but keeps the value. */
static bool set(const struct display *display, const char *name, long value)
{
	int fd = openat(display->sysfs, name, O_WRONLY);
	bool kept;

	if (fd < 0)
		return false;
	kept = dprintf(fd, "%ld", value) > 0 || errno == EIO;
	close(fd);

	return kept;
}

/* Rounded up, so that a dim light is not dark where there is only on and off. */
static void set_level(struct display *display, const char *name, int *applied, int level)
{
	char limit[VALUE_SIZE], value[VALUE_SIZE];

	if (level == *applied)
		return;

	snprintf(limit, sizeof(limit), "max_%s", name);
	if (!get(display, limit, value) ||
	    set(display, name, DIV_ROUND_UP(level * strtol(value, NULL, 10), MAX_LEVEL))) {
		*applied = level;
	} else if (!display->warned) {
		display->warned = true;
		warn("cannot set the %s of %s", name, display->path);
	}
}

/*
 * Read the display's size and character set, which can change at any time. Fails once the
 * driver has let go of the display.
 */
static bool read_settings(struct display *display, struct orbital *module)
{
	char columns[VALUE_SIZE], rows[VALUE_SIZE], charset[VALUE_SIZE];

	if (!get(display, "columns", columns) || !get(display, "rows", rows) ||
	    !get(display, "charset", charset))
		return false;

	module->columns = (int)clamp(strtol(columns, NULL, 10), 1, AUXLCD_MAX_COLUMNS);
	module->rows = (int)clamp(strtol(rows, NULL, 10), 1, AUXLCD_MAX_ROWS);
	display->raw = !strcmp(charset, "raw\n");

	return true;
}

static void detach(struct display *display)
{
	int *fds[] = { &display->fd, &display->sysfs, &display->watch };

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		if (*fds[i] >= 0)
			close(*fds[i]);
		*fds[i] = -1;
	}
}

/* Returns NULL, or why not. A node that is not auxlcd's is never opened. */
static const char *attach(struct display *display, struct orbital *module)
{
	char folder[64];
	struct stat node;

	if (stat(display->path, &node))
		return strerror(errno);

	snprintf(folder, sizeof(folder), "/sys/dev/char/%u:%u", major(node.st_rdev),
		 minor(node.st_rdev));
	display->sysfs = open(folder, O_PATH | O_DIRECTORY);
	if (!S_ISCHR(node.st_mode) || !read_settings(display, module))
		return "there is no auxlcd display behind it";

	/* In stream mode, opening it for writing would clear the boot message. */
	display->fd = open(display->path, O_RDONLY);
	if (display->fd < 0 || faccessat(AT_FDCWD, display->path, W_OK, AT_EACCESS))
		return strerror(errno);

	/* Without inotify, an unbind is noticed when the client next writes. */
	display->watch = inotify_init1(IN_NONBLOCK);
	inotify_add_watch(display->watch, display->path, IN_ATTRIB);

	display->shown.length = 0;
	display->light = UNSET;
	display->contrast = UNSET;

	return NULL;
}

/* Gives @module its size. Exits if there is no display. */
void display_open(struct display *display, const char *path, struct orbital *module)
{
	const char *problem;

	*display = (struct display) { .path = path, .fd = -1, .sysfs = -1, .watch = -1 };
	problem = attach(display, module);
	if (problem)
		errx(EXIT_FAILURE, "%s: %s", path, problem);
}

/* Follow a change of size or ROM, an unbind, and the display's return. */
void display_check(struct display *display, struct orbital *module)
{
	struct inotify_event event;
	struct stat node;

	while (display->watch >= 0 && read(display->watch, &event, sizeof(event)) > 0)
		;

	if (display->fd >= 0) {
		/* An unbind removes the node before the attributes. */
		if (!fstat(display->fd, &node) && node.st_nlink && read_settings(display, module))
			return;
		warnx("%s has gone; waiting for it", display->path);
		detach(display);
	}

	if (attach(display, module))
		detach(display);
	else
		warnx("%s is back", display->path);
}

/*
 * The device is opened and closed for each frame, because close() makes the driver show the
 * frame at once. So would fsync(), but that blocks even with O_NONBLOCK.
 */
static bool send_frame(const struct display *display, const struct frame *frame)
{
	int fd = open(display->path, O_WRONLY | O_APPEND | O_NONBLOCK);
	char bytes[sizeof(RESET) + FRAME_SIZE];
	char *text = stpcpy(bytes, display->shown.length ? "" : RESET);
	bool sent;

	if (fd < 0)
		return false;

	memcpy(text, frame->bytes, frame->length);
	sent = write(fd, bytes, text - bytes + frame->length) >= 0;
	close(fd);

	return sent;
}

/* The frame is sent whole, and only if it differs from the last one. */
void display_show(struct display *display, const struct orbital *module,
		  const struct encoding *encoding)
{
	struct frame frame;

	if (display->fd < 0)
		return;

	frame_draw(&frame, module, display->raw ? NULL : encoding);
	if (!frame_equals(&frame, &display->shown) && !send_frame(display, &frame)) {
		warn("%s", display->path);
		detach(display);
		return;
	}
	display->shown = frame;

	set_level(display, "backlight", &display->light, module->light);
	set_level(display, "contrast", &display->contrast, module->contrast);
}
