// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd-bridge: a pty that acts as a Matrix Orbital module, for LCDd and lcd4linux.
 *
 * The protocol does not mark the end of a frame, so a pause is taken for it.
 */

#include <err.h>
#include <getopt.h>
#include <poll.h>
#include <signal.h>
#include <stdnoreturn.h>
#include <sys/signalfd.h>
#include <time.h>

#include "display.h"
#include "port.h"

#define PAUSE_MS	5
#define LONGEST_MS	50	/* for a client that never pauses */
#define BLANK_MS	200	/* a screen that was only cleared waits for its text */
#define RETRY_MS	1000	/* while the display is gone */
#define NEVER		S64_MAX
#define READ_SIZE	4096
#define LAST_READS	32	/* reads at exit: enough to empty any pty */
#define EXIT_USAGE	2

#define USAGE		"usage: lcd-bridge [--device PATH] [--encoding NAME] LINK\n"
#define HELP		"\nMake a pty at LINK that takes Matrix Orbital's protocol, as LCDd and\n" \
			"lcd4linux send it, and show that on PATH (default /dev/lcd).\n" \
			"NAME is the clients' character set, such as CP1251 (default Latin-1).\n"

/**
 * struct bridge - the program's state
 * @module: what the client wants
 * @encoding: the character set of the client's text
 * @display: the display that shows @module
 * @has_spoken: some client has sent bytes; until then the display is left alone
 * @first_ms: when the frame that is not yet shown began, or NEVER
 * @last_ms: when its latest bytes came
 */
struct bridge {
	struct orbital module;
	struct encoding encoding;
	struct display display;
	bool has_spoken;
	s64 first_ms, last_ms;
};

static s64 now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (s64)now.tv_sec * 1000 + now.tv_nsec / NSEC_PER_MSEC;
}

/* Returns whether the client had sent anything. */
static bool receive(struct bridge *bridge)
{
	u8 bytes[READ_SIZE], reply[MAX_REPLY];
	ssize_t count = port_read(bytes, sizeof(bytes));
	s64 now = now_ms();

	if (count == PORT_HUNG_UP)
		orbital_hang_up(&bridge->module);
	if (count <= 0)
		return false;

	if (bridge->first_ms == NEVER)
		display_check(&bridge->display, &bridge->module);
	for (ssize_t i = 0; i < count; i++)
		port_reply(reply, orbital_take(&bridge->module, bytes[i], reply));

	/*
	 * Start timing a new frame. Do so too if text arrives while a blank screen is being
	 * held back, so that the text gets all of LONGEST_MS to arrive.
	 */
	if (bridge->first_ms == NEVER ||
	    (now - bridge->last_ms > PAUSE_MS && !orbital_is_blank(&bridge->module)))
		bridge->first_ms = now;
	bridge->last_ms = now;
	bridge->has_spoken = true;

	return true;
}

static s64 frame_due_ms(const struct bridge *bridge)
{
	if (bridge->first_ms == NEVER)
		return NEVER;
	if (orbital_is_blank(&bridge->module))
		return bridge->first_ms + BLANK_MS;

	return min(bridge->last_ms + PAUSE_MS, bridge->first_ms + LONGEST_MS);
}

static int timeout_ms(const struct bridge *bridge)
{
	s64 due = frame_due_ms(bridge), now = now_ms();

	if (due == NEVER)
		return bridge->display.fd < 0 ? RETRY_MS : -1;

	return (int)max(due - now, 0);
}

static void show(struct bridge *bridge)
{
	if (bridge->has_spoken)
		display_show(&bridge->display, &bridge->module, &bridge->encoding);
	bridge->first_ms = NEVER;
}

static void serve(struct bridge *bridge, int port, int signals)
{
	for (;;) {
		enum { SIGNALS, PORT, NODE };
		struct pollfd fds[] = {
			[SIGNALS] = { .fd = signals, .events = POLLIN },
			[PORT] = { .fd = port, .events = POLLIN },
			[NODE] = { .fd = bridge->display.watch, .events = POLLIN },
		};

		if (poll(fds, ARRAY_SIZE(fds), timeout_ms(bridge)) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");
		if (fds[SIGNALS].revents)
			return;

		if (fds[PORT].revents)
			receive(bridge);
		if (fds[NODE].revents || bridge->first_ms == NEVER)
			display_check(&bridge->display, &bridge->module);
		if (bridge->first_ms == NEVER || now_ms() >= frame_due_ms(bridge))
			show(bridge);
	}
}

/* Returns a descriptor that is readable when it is time to end. */
static int catch_signals(void)
{
	static const int endings[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	sigset_t set;
	int fd;

	signal(SIGPIPE, SIG_IGN);
	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(endings); i++) {
		struct sigaction action;

		/* One that is ignored, as under nohup, stays so. */
		if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, endings[i]);
	}
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, 0);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");

	return fd;
}

static noreturn void leave(FILE *to, const char *text, int status)
{
	fputs(text, to);
	exit(status);
}

/* Leaves optind at the link. */
static void parse_options(int argc, char **argv, const char **device, const char **encoding)
{
	static const struct option options[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "encoding", required_argument, NULL, 'e' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'v' },
		{ NULL, 0, NULL, 0 },
	};
	int option;

	while ((option = getopt_long(argc, argv, "", options, NULL)) == 'd' || option == 'e')
		*(option == 'd' ? device : encoding) = optarg;

	if (option == 'h')
		leave(stdout, USAGE HELP, EXIT_SUCCESS);
	if (option == 'v')
		leave(stdout, "lcd-bridge " VERSION "\n", EXIT_SUCCESS);
	if (option != -1 || optind != argc - 1)
		leave(stderr, USAGE, EXIT_USAGE);
}

int main(int argc, char **argv)
{
	const char *device = "/dev/lcd", *encoding = NULL, *problem;
	struct bridge bridge = { .first_ms = NEVER };
	int signals = catch_signals();

	parse_options(argc, argv, &device, &encoding);
	problem = encoding_init(&bridge.encoding, encoding);
	if (problem)
		errx(EXIT_USAGE, "the encoding '%s' %s\n"
		     "Name a single-byte one, such as CP1251 or ISO-8859-2.", encoding, problem);

	orbital_init(&bridge.module);
	display_open(&bridge.display, device, &bridge.module);
	if (encoding && bridge.display.raw)
		warnx("--encoding has no effect while the charset of %s is raw", device);
	serve(&bridge, port_open(argv[optind]), signals);

	/* A client that was stopped just before may have said goodbye. */
	for (int i = 0; i < LAST_READS && receive(&bridge); i++)
		;
	show(&bridge);

	return EXIT_SUCCESS;
}
