// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ctrl-C must not stop us half-way through a byte, or with the backlight off.
 * So the signals that end a program are blocked, cut only the pauses short, and
 * take their usual effect once the display is in order.
 */

#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "util.h"

#define TURN_STEP_MS	10
#define TURN_MS		10000

static sigset_t held;
static int pending = -1;

void hold_signals(void)
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct sigaction action;
	size_t i;

	if (pending >= 0)
		return;

	/* A blocked signal is queued even if it is ignored, as under nohup. */
	sigemptyset(&held);
	for (i = 0; i < ARRAY_SIZE(fatal); i++)
		if (!sigaction(fatal[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&held, fatal[i]);

	pending = signalfd(-1, &held, SFD_CLOEXEC);
	if (pending < 0 || sigprocmask(SIG_BLOCK, &held, NULL))
		fail("cannot block signals: %s", strerror(errno));
}

void release_signals(void)
{
	if (pending >= 0)
		sigprocmask(SIG_UNBLOCK, &held, NULL);
}

/*
 * Wait for input on @fd, for @ms to pass, or for a signal that ends the program, whichever
 * comes first. @fd may be -1 for none.
 */
enum wake wait_for(int fd, int ms)
{
	struct pollfd events[] = { { pending, POLLIN, 0 }, { fd, POLLIN, 0 } };

	if (poll(events, ARRAY_SIZE(events), ms) < 0 || events[0].revents)
		return WAKE_SIGNAL;

	return events[1].revents ? WAKE_INPUT : WAKE_TIME;
}

/* These two return false if it is time to stop. */
bool rest(double seconds)
{
	return wait_for(-1, (int)(seconds * 1000)) == WAKE_TIME;
}

bool wait_for_enter(void)
{
	char line[256];

	return wait_for(STDIN_FILENO, FOR_EVER) == WAKE_INPUT &&
	       read(STDIN_FILENO, line, sizeof(line)) > 0;
}

/*
 * Pause while another lcdctl has the display. Returns false once that has gone on for too
 * long. No byte is half sent, so a signal takes effect at once.
 */
bool wait_for_turn(void)
{
	static int waited_ms;

	if (wait_for(-1, TURN_STEP_MS) == WAKE_SIGNAL)
		release_signals();
	waited_ms += TURN_STEP_MS;

	return waited_ms < TURN_MS;
}
