// SPDX-License-Identifier: GPL-2.0-only
/*
 * Standard input as it comes, of which only the newest whole line counts.
 */

#include "text.h"

void follow_input(struct follower *input, const char *encoding)
{
	*input = (struct follower) { .unread.data = allocate(MOST_BYTES + 1, 1), .open = true };
	check_line_encoding(&input->unread, encoding);
}

static void read_more(struct follower *input)
{
	struct bytes *unread = &input->unread;
	size_t count = read_stdin_into(unread);

	if (unread->length > MOST_BYTES)
		fail("a line of standard input has more than 1 MiB\n"
		     "End each text with a newline.");
	if (!input->started)
		check_line_encoding(unread, NULL);

	/* The end of the input ends a line too. */
	input->open = count;
	if (!count && unread->length)
		unread->data[unread->length++] = '\n';
}

/* Read once. Returns true if that completed a @line, which the caller then frees. */
bool read_newest_line(struct follower *input, struct bytes *line)
{
	struct bytes *unread = &input->unread;
	size_t at = unread->length, start = 0;
	const char *newest = NULL;

	for (read_more(input); at < unread->length; at++) {
		char byte = unread->data[at];

		if (byte != '\n' && byte != '\r')
			continue;

		/* CR LF is one line end, even if it comes in two reads. */
		if (at > start || !input->returned) {
			newest = unread->data + start;
			line->length = at - start;
		}
		input->returned = byte == '\r';
		input->started = true;
		start = at + 1;
	}

	if (newest)
		line->data = memcpy(allocate(line->length, 1), newest, line->length);
	unread->length -= start;
	memmove(unread->data, unread->data + start, unread->length);

	return newest;
}
