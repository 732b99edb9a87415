// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: in-flight hold|reopen COMMAND
 *
 * Keeps every kind of call on /dev/lcd and its attributes going while a shell command
 * takes the display away. The command must succeed, and every call after it must be told.
 * With "hold" the files stay open throughout; with "reopen" they are mostly closed.
 */

#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>

#include "guest-io.h"

#define HUNG_AFTER_S	300

struct caller {
	const char *path;
	int flags;
	ssize_t (*call)(int fd);
	pthread_t thread;
};

static pthread_barrier_t all_going;
static atomic_bool taken_away;
static bool reopens;

static ssize_t write_screen(int fd)
{
	static const char text[] = "\033[LIin\nflight\033[L*";

	return write(fd, text, sizeof(text) - 1);
}

static ssize_t write_and_sync(int fd)
{
	return write_screen(fd) < 0 ? -1 : fsync(fd);
}

static ssize_t only_sync(int fd)
{
	return fsync(fd);
}

static ssize_t read_all(int fd)
{
	char text[256];

	return pread(fd, text, sizeof(text), 0);
}

static ssize_t store_one(int fd)
{
	return write(fd, "1", 1);
}

/* The display may be offline for a moment, if its bus goes first. */
static bool call_once(const struct caller *self, int *fd)
{
	int error = 0;

	if (*fd < 0)
		*fd = open(self->path, self->flags | O_CLOEXEC);
	if (*fd < 0 || self->call(*fd) < 0)
		error = errno;
	if (*fd >= 0 && reopens) {
		close(*fd);
		*fd = -1;
	}

	if (error == ENODEV || (reopens && (error == ENOENT || error == ENXIO)))
		return false;
	if (error && error != EIO)
		errx(1, "%s: %s", self->path, strerror(error));

	return true;
}

static bool call_and_rest(const struct caller *self, int *fd)
{
	bool too_late = taken_away;
	long long began = now();

	if (!call_once(self, fd))
		return false;
	if (too_late)
		errx(1, "%s outlives its display", self->path);

	/* However slow the calls are, there are moments with every file closed. */
	sleep_for(reopens ? 300 * MS + 3 * (now() - began) : 2 * MS);

	return true;
}

static void *run(void *argument)
{
	const struct caller *self = argument;
	int fd = -1;

	if (!call_once(self, &fd))
		errx(1, "%s is gone already", self->path);
	pthread_barrier_wait(&all_going);

	while (call_and_rest(self, &fd))
		;
	if (call_once(self, &fd))
		errx(1, "%s came back to life", self->path);

	return NULL;
}

static void run_command(const char *command)
{
	pid_t shell = fork();
	int status;

	if (!shell)
		_exit(execl("/bin/sh", "sh", "-c", command, NULL));
	if (shell < 0 || waitpid(shell, &status, 0) < 0 || status)
		errx(1, "\"%s\" failed", command);
}

int main(int argc, char **argv)
{
	static struct caller callers[] = {
		{ .path = LCD, .flags = O_WRONLY | O_NONBLOCK, .call = write_screen },
		{ .path = LCD, .flags = O_WRONLY | O_SYNC, .call = write_screen },
		{ .path = LCD, .flags = O_WRONLY, .call = write_and_sync },
		{ .path = LCD, .flags = O_RDONLY, .call = only_sync },
		{ .path = LCD, .flags = O_RDONLY, .call = read_all },
		{ .path = SYS "status", .flags = O_RDONLY, .call = read_all },
		{ .path = SYS "backlight", .flags = O_WRONLY, .call = store_one },
		{ .path = SYS "repair_ms", .flags = O_WRONLY, .call = store_one },
	};
	size_t i;

	if (argc != 3)
		errx(2, "usage: in-flight hold|reopen COMMAND");
	reopens = !strcmp(argv[1], "reopen");

	/* A call that never returns costs this case, not the whole suite. */
	alarm(HUNG_AFTER_S);
	pthread_barrier_init(&all_going, NULL, ARRAY_SIZE(callers) + 1);
	for (i = 0; i < ARRAY_SIZE(callers); i++)
		if (pthread_create(&callers[i].thread, NULL, run, &callers[i]))
			errx(1, "cannot start a thread");
	pthread_barrier_wait(&all_going);

	run_command(argv[2]);
	taken_away = true;
	for (i = 0; i < ARRAY_SIZE(callers); i++)
		pthread_join(callers[i].thread, NULL);

	return 0;
}
