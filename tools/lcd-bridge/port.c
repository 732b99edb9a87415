// SPDX-License-Identifier: GPL-2.0-only
/*
 * The client's side: a pty, and the link to it.
 *
 * A pty keeps its settings when its last client leaves, so the bridge resets it
 * then. Until the next one comes, the pty reports a hang-up without end. So it is
 * watched through an edge-triggered epoll, which reports each hang-up once.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <poll.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "port.h"

#define GROUP		"video"
#define PTYS		"/dev/pts/"
#define NAME_SIZE	32

static const char *link_path;
static char pty[NAME_SIZE];
static int master, epoll;

/* @operation is EPOLL_CTL_ADD or _MOD. Either makes an event if the pty is ready now. */
static void watch(int operation)
{
	struct epoll_event event = { .events = EPOLLIN | EPOLLET };

	if (epoll_ctl(epoll, operation, master, &event))
		err(EXIT_FAILURE, "cannot poll %s", pty);
}

/* Take the waiting event from epoll, but raise it again if there are still bytes to read. */
static void clear_event(void)
{
	struct epoll_event event;

	if (epoll_wait(epoll, &event, 1, 0) > 0 && (event.events & EPOLLIN))
		watch(EPOLL_CTL_MOD);
}

/* The modes of a pty are the same through either end. */
static int make_raw(void)
{
	struct termios modes;

	if (tcgetattr(master, &modes))
		return -1;
	cfmakeraw(&modes);

	return tcsetattr(master, TCSANOW, &modes);
}

static void make_pty(void)
{
	const struct group *group = getgrnam(GROUP);

	if (!group)
		errx(EXIT_FAILURE, "there is no group " GROUP);

	master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
	if (master < 0 || ptsname_r(master, pty, sizeof(pty)))
		err(EXIT_FAILURE, "cannot make a pty");

	/* Nobody can open it before it is unlocked. */
	if (chown(pty, -1, group->gr_gid) || chmod(pty, 0660))
		err(EXIT_FAILURE, "cannot give %s to group " GROUP, pty);

	if (make_raw() || unlockpt(master))
		err(EXIT_FAILURE, "%s", pty);
	watch(EPOLL_CTL_ADD);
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

/* Undoes what clients have set. Returns false if the pty cannot be opened. */
static bool reset_pty(void)
{
	int discipline, slave = open(pty, O_RDWR | O_NOCTTY);

	if (slave < 0)
		return false;

	/*
	 * Reset the line discipline only if a client has changed it. Even setting the same
	 * discipline again would make read() fail in a client that has just opened the pty.
	 */
	if (!ioctl(slave, TIOCGETD, &discipline) && discipline != N_TTY)
		ioctl(slave, TIOCSETD, &(int){ N_TTY });
	/* Answers that one client left unread would mislead the next. */
	tcflush(slave, TCIFLUSH);
	make_raw();
	tcflow(slave, TCOON);
	ioctl(slave, TIOCNXCL);

	/* This is a hang-up too, which must not lead to another reset. */
	close(slave);
	clear_event();

	return true;
}

/* No client has the pty open, and all that they wrote has been read. */
static bool is_deserted(void)
{
	struct pollfd state = { .fd = master, .events = POLLIN };

	return poll(&state, 1, 0) > 0 && state.revents == POLLHUP;
}

/* The link is renamed into place, so a client never finds it missing. */
static void replace_pty(void)
{
	bool is_linked = points_to(link_path, pty, sizeof(pty));
	char new_link[PATH_MAX];
	int old = master;

	make_pty();
	snprintf(new_link, sizeof(new_link), "%s.%d", link_path, getpid());
	if (is_linked && (symlink(pty, new_link) || rename(new_link, link_path)))
		err(EXIT_FAILURE, "cannot make the link %s", link_path);
	close(old);
}

/* Returns a descriptor to poll. The link is removed at exit. */
int port_open(const char *link)
{
	epoll = epoll_create1(0);
	if (epoll < 0)
		err(EXIT_FAILURE, "epoll");
	make_pty();

	if (is_stale(link))
		unlink(link);
	if (symlink(pty, link))
		err(EXIT_FAILURE, "cannot make the link %s", link);
	link_path = link;
	atexit(remove_link);

	return epoll;
}

/* Returns how many bytes there were, or PORT_HUNG_UP once when the last client has left. */
ssize_t port_read(void *bytes, size_t size)
{
	ssize_t count;

	clear_event();
	count = read(master, bytes, size);
	if (count > 0)
		return count;
	if (count < 0 && errno == EAGAIN)
		return 0;

	/* Only root can open a pty that was left in exclusive mode, or end that mode. */
	if (!reset_pty() && is_deserted())
		replace_pty();

	return PORT_HUNG_UP;
}

/* An answer that was echoed would be taken for the client's text. */
static void stop_echo(void)
{
	struct termios modes;

	if (tcgetattr(master, &modes) || !(modes.c_lflag & (ECHO | ECHONL)))
		return;
	modes.c_lflag &= ~(ECHO | ECHONL);
	tcsetattr(master, TCSANOW, &modes);
}

/* A client that never reads loses its answers, as on a serial line. */
void port_reply(const void *bytes, size_t count)
{
	if (!count)
		return;

	stop_echo();
	if (write(master, bytes, count) < 0 && errno != EAGAIN && errno != EIO)
		warn("%s", pty);
}
