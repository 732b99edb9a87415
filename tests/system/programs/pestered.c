// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: pestered ROUNDS
 *
 * Writes to /dev/lcd under a hail of signals whose handler does not restart calls.
 * No call may end early, so panel 0 must show the text as soon as each wait returns.
 * Then writers are killed in mid-wait.
 */

#include <signal.h>
#include <stdatomic.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "guest-io.h"

#define MIN_SIGNALS	3
#define LONG_WRITE	20000	/* several of the driver's chunks */

enum way { BY_FSYNC, BY_O_SYNC, BY_CLOSE, WAYS };

static atomic_int signals;

static void count_signal(int number)
{
	(void)number;
	signals++;
}

/* Start a child that repeats @action until it is killed. */
static pid_t repeat(void (*action)(int), int argument)
{
	pid_t child = fork();

	if (child < 0)
		err(1, "fork");
	if (child)
		return child;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	for (;;)
		action(argument);
}

static void end(pid_t child)
{
	kill(child, SIGKILL);
	while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
		;
}

/* ESC[LI brings on the longest waits that a controller needs. */
static void show(int round)
{
	enum way way = round % WAYS;
	int lcd = must_open(LCD, O_WRONLY | (way == BY_O_SYNC ? O_SYNC : 0));
	int glass = must_open(PANEL "text", O_RDONLY);
	char text[256];

	put(lcd, "\033[LI%*s\033[H%d", LONG_WRITE, "", round + 1);
	if (way == BY_FSYNC && fsync(lcd))
		err(1, "fsync");
	if (way == BY_CLOSE && close(lcd))
		err(1, "close");

	get(glass, text, sizeof(text));
	if (strtol(text, NULL, 10) != round + 1)
		errx(1, "round %d returned before the glass had its text:\n%s", round + 1, text);

	close(glass);
	if (way != BY_CLOSE)
		close(lcd);
}

static void pester(int victim)
{
	kill(victim, SIGUSR1);
	sleep_for(2 * MS);
}

static void write_and_wait(int flags)
{
	int lcd = must_open(LCD, O_WRONLY | flags);

	put(lcd, "\033[LIdoomed");
	close(lcd);
}

static void kill_a_writer(int round)
{
	pid_t writer = repeat(write_and_wait, round % 2 ? O_SYNC : 0);

	sleep_for((20 + 3 * round % 40) * MS);
	end(writer);
}

int main(int argc, char **argv)
{
	struct sigaction action = { .sa_handler = count_signal };
	long long rounds;
	pid_t pest;
	int round;

	if (argc != 2)
		errx(2, "usage: pestered ROUNDS");
	rounds = parse_number(argv[1]);
	sigaction(SIGUSR1, &action, NULL);

	pest = repeat(pester, getpid());
	for (round = 0; round < rounds || signals < MIN_SIGNALS; round++)
		show(round);
	end(pest);

	for (round = 0; round < rounds; round++)
		kill_a_writer(round);

	return 0;
}
