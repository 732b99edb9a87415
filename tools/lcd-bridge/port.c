// SPDX-License-Identifier: GPL-2.0-only
/*
 * The client's side: a pty, and the link to it.
 *
 * A pty that nobody has open reports a hang-up without end. So the bridge holds
 * it open until a client writes, and then lets go, to learn when that one leaves.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "port.h"

#define GROUP		"video"
#define PTYS		"/dev/pts/"
#define NAME_SIZE	32

static const char *link_path;
static char pty[NAME_SIZE];
static int master, held = -1;

static void hold(void)
{
	if (held < 0)
		held = open(pty, O_RDWR | O_NOCTTY);
	/* Answers that one client left unread would mislead the next. */
	if (held < 0 || tcflush(held, TCIFLUSH))
		err(EXIT_FAILURE, "%s", pty);
}

static void let_go(void)
{
	if (held >= 0)
		close(held);
	held = -1;
}

static void make_pty(void)
{
	const struct group *group = getgrnam(GROUP);
	struct termios modes;

	if (!group)
		errx(EXIT_FAILURE, "there is no group " GROUP);

	master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (master < 0 || ptsname_r(master, pty, sizeof(pty)) || tcgetattr(master, &modes))
		err(EXIT_FAILURE, "cannot make a pty");

	/* Nobody can open it before it is unlocked. */
	if (chown(pty, -1, group->gr_gid) || chmod(pty, 0660))
		err(EXIT_FAILURE, "cannot give %s to group " GROUP, pty);

	cfmakeraw(&modes);
	if (tcsetattr(master, TCSANOW, &modes) || unlockpt(master))
		err(EXIT_FAILURE, "%s", pty);
}

static bool points_to(const char *link, const char *start, size_t length)
{
	char target[NAME_SIZE] = "";

	return readlink(link, target, sizeof(target) - 1) > 0 && !strncmp(target, start, length);
}

static void remove_link(void)
{
	if (points_to(link_path, pty, sizeof(pty)))
		unlink(link_path);
}

/* Left by a bridge that was killed: its pty is gone, or the number has been given out again. */
static bool is_stale(const char *link)
{
	struct stat itself, target;

	if (!points_to(link, PTYS, strlen(PTYS)) || lstat(link, &itself))
		return false;

	return stat(link, &target) || points_to(link, pty, sizeof(pty)) ||
	       target.st_ctime > itself.st_ctime;
}

/* Returns a descriptor to poll. The link is removed at exit. */
int port_open(const char *link)
{
	make_pty();
	hold();

	if (is_stale(link))
		unlink(link);
	if (symlink(pty, link))
		err(EXIT_FAILURE, "cannot make the link %s", link);
	link_path = link;
	atexit(remove_link);

	return master;
}

/* Returns how many bytes there were, or PORT_HUNG_UP once when the last client has left. */
ssize_t port_read(void *bytes, size_t size)
{
	ssize_t count = read(master, bytes, size);

	if (count > 0) {
		let_go();
		return count;
	}
	if (count < 0 && errno == EAGAIN)
		return 0;

	hold();

	return PORT_HUNG_UP;
}

/* A client that never reads loses its answers, as on a serial line. */
void port_reply(const void *bytes, size_t count)
{
	if (count && write(master, bytes, count) < 0 && errno != EAGAIN && errno != EIO)
		warn("%s", pty);
}
