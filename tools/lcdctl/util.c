// SPDX-License-Identifier: GPL-2.0-only
/*
 * Messages, numbers and small files.
 */

#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <unistd.h>

#include "util.h"

#define DIGITS		"0123456789"
#define HEX_DIGITS	DIGITS "abcdefABCDEF"

/* Returns zeroed memory for @count + 1 elements: callers rely on the last for a text's NUL. */
void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count + 1, size);

	if (!memory)
		fail("out of memory");

	return memory;
}

/* Like snprintf(), but exits with a message if the result does not fit. Returns @buffer. */
char *format(char *buffer, size_t size, const char *pattern, ...)
{
	va_list arguments;
	int length;

	va_start(arguments, pattern);
	length = vsnprintf(buffer, size, pattern, arguments);
	va_end(arguments);
	if (length < 0 || (size_t)length >= size)
		fail("'%.40s...' is too long", buffer);

	return buffer;
}

static bool consists_of(const char *text, const char *set)
{
	return *text && !text[strspn(text, set)];
}

static bool is_hex(const char *text)
{
	return !strncasecmp(text, "0x", 2) && consists_of(text + 2, HEX_DIGITS);
}

bool is_number(const char *text)
{
	return is_hex(text) || consists_of(text, DIGITS);
}

/* Decimal, or hex after 0x. A leading zero does not mean octal: date prints 08. */
bool read_number(const char *text, unsigned int high, unsigned int *number)
{
	unsigned long long value = strtoull(text, NULL, is_hex(text) ? 16 : 10);

	*number = value;

	return is_number(text) && value <= high;
}

unsigned int parse_number(const char *what, const char *text, unsigned int low, unsigned int high)
{
	unsigned int value;

	if (!read_number(text, high, &value) || value < low)
		misuse("%s must be a whole number from %u to %u, not '%s'", what, low, high, text);

	return value;
}

double parse_decimal(const char *what, const char *text, double low, double high)
{
	char *end;
	double value = strtod(text, &end);

	/* A NaN fails every comparison. */
	if (end == text || *end || !(value >= low && value <= high))
		misuse("%s must be a number from %.15g to %.15g, not '%s'", what, low, high, text);

	return value;
}

/* As "a, b or c". The result lasts until the next call. */
const char *list_names(const char *const *names, size_t count)
{
	static char list[512];
	size_t i, used = 0;

	for (i = 0; i < count; i++) {
		const char *joint = i == count - 1 ? " or " : ", ";

		used += strlen(format(list + used, sizeof(list) - used, "%s%s", i ? joint : "",
				      names[i]));
	}

	return count ? list : "";
}

/* Returns the index of @text in @names. */
unsigned int parse_choice(const char *what, const char *text, const char *const *names,
			  size_t count)
{
	size_t i;

	for (i = 0; i < count; i++)
		if (!strcasecmp(text, names[i]))
			return i;

	misuse("%s must be %s, not '%s'", what, list_names(names, count), text);
}

/* Copy what comes before @separator to @head. Returns what follows it, or NULL if it is absent. */
const char *split(const char *text, char separator, char *head, size_t size)
{
	const char *end = strchrnul(text, separator);

	format(head, size, "%.*s", (int)(end - text), text);

	return *end ? end + 1 : NULL;
}

/* If the errno @error means no permission for @path, exit with the advice to join @group. */
void check_permission(const char *path, const char *group, int error)
{
	if (error == EACCES || error == EPERM)
		fail("no permission to use %s\n"
		     "Use sudo, or join group %s: run 'sudo adduser $USER %s' and log in again.",
		     path, group, group);
}

/* For sysfs and the display, which give everything in one read. Returns a length or -errno. */
ssize_t read_file(const char *path, void *buffer, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t length;

	if (fd < 0)
		return -errno;

	length = read(fd, buffer, size);
	if (length < 0)
		length = -errno;
	close(fd);

	return length;
}

/* The last part of a symbolic link's target, or "" if there is no such link. */
const char *link_name(const char *path, char *name, size_t size)
{
	char target[PATH_MAX];
	ssize_t length = readlink(path, target, sizeof(target) - 1);
	const char *slash;

	target[length < 0 ? 0 : length] = '\0';
	slash = strrchr(target, '/');

	return format(name, size, "%s", slash ? slash + 1 : target);
}

void print_json_string(const char *text)
{
	putchar('"');
	for (; *text; text++) {
		if ((u8)*text < ' ')
			printf("\\u%04x", *text);
		else
			printf("%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
	}
	putchar('"');
}
