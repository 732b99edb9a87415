// SPDX-License-Identifier: GPL-2.0-only
/* Lines of "key" and "key=value" words. */

#include "words.h"

#define BLANKS " \t\n"

static int take(const char **line, const char *stop, char *to, size_t room)
{
	size_t length = strcspn(*line, stop);

	if (!length || length >= room)
		return -EINVAL;
	memcpy(to, *line, length);
	to[length] = '\0';
	*line += length;
	return 1;
}

/* Return 1 for a word, 0 at the end of the line, or -EINVAL. */
int lcdsim_next_word(const char **line, struct lcdsim_word *w)
{
	*line += strspn(*line, BLANKS);
	if (!**line)
		return 0;
	if (take(line, BLANKS "=", w->key, sizeof(w->key)) < 0)
		return -EINVAL;
	w->value[0] = '\0';
	if (**line != '=')
		return 1;
	++*line;
	return take(line, BLANKS, w->value, sizeof(w->value));
}

/* Give each word to parse(), which returns 0 if it takes it. Return 0 or -EINVAL. */
int lcdsim_each_word(const char *line, int (*parse)(void *data, const struct lcdsim_word *w),
		     void *data)
{
	struct lcdsim_word w;
	int more;

	while ((more = lcdsim_next_word(&line, &w)) > 0)
		if (parse(data, &w))
			return -EINVAL;
	return more;
}

/* Return 16, which no base has, for what is not a digit. */
static unsigned int digit(char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	if (c >= 'a' && c <= 'f')
		return c - 'a' + 10;
	if (c >= 'A' && c <= 'F')
		return c - 'A' + 10;
	return 16;
}

/* Parse a list with commas. Return its length or -EINVAL. */
int lcdsim_numbers(const char *text, __u32 max, __u32 *numbers, int room)
{
	int count;

	for (count = 0; count < room; count++) {
		unsigned int base = 10;
		__u64 value = 0;

		if (text[0] == '0' && text[1] == 'x') {
			base = 16;
			text += 2;
		}
		if (digit(*text) >= base)
			return -EINVAL;
		for (; digit(*text) < base; text++) {
			value = value * base + digit(*text);
			if (value > max)
				return -EINVAL;
		}
		numbers[count] = (__u32)value;
		if (!*text)
			return count + 1;
		if (*text++ != ',')
			return -EINVAL;
	}
	return -EINVAL;
}

int lcdsim_number(const char *text, __u32 min, __u32 max, __u32 *number)
{
	__u32 value;

	if (lcdsim_numbers(text, max, &value, 1) != 1 || value < min)
		return -EINVAL;
	*number = value;
	return 0;
}

/* Return the place of text among choices, as "off on", or -EINVAL. */
int lcdsim_choice(const char *text, const char *choices)
{
	int place;

	for (place = 0; *choices; place++) {
		size_t length = strcspn(choices, " ");

		if (length == strlen(text) && !strncmp(text, choices, length))
			return place;
		choices += length;
		choices += strspn(choices, " ");
	}
	return -EINVAL;
}
