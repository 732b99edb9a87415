// SPDX-License-Identifier: GPL-2.0-only
/*
 * Preloaded into LCDd on a kernel with no networking: the socket that it
 * listens on becomes a pipe on which nothing ever arrives.
 */

#include <sys/socket.h>
#include <unistd.h>

int socket(int domain, int type, int protocol)
{
	int ends[2];

	return pipe(ends) ?: ends[0];
}

int setsockopt(int fd, int level, int name, const void *value, socklen_t length)
{
	return 0;
}

int bind(int fd, __CONST_SOCKADDR_ARG address, socklen_t length)
{
	return 0;
}

int listen(int fd, int backlog)
{
	return 0;
}
