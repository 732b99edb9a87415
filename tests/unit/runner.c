// SPDX-License-Identifier: GPL-2.0-only
/*
 * Runs the driver's KUnit cases in user space, each in a process of its own,
 * and prints "ok - NAME" or "not ok - NAME" for each.
 *
 * usage: unit [--stop-at-failure]
 */

#include <kunit/test.h>
#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

#define MAX_SUITES	32

static const struct kunit_suite *suites[MAX_SUITES + 1];

void unit_add_suite(const struct kunit_suite *suite)
{
	static unsigned int count;

	if (count == MAX_SUITES)
		abort();
	suites[count++] = suite;
}

const void *unit_next(const void *previous, const void *array, size_t size, size_t step)
{
	const char *next = previous ? (const char *)previous + step : array;

	return next < (const char *)array + size ? next : NULL;
}

/* _exit() leaves out the search for leaks, and with it the flush. */
static void end_case(const struct kunit *test)
{
	fflush(stdout);
	_exit(test->failed);
}

static void report(struct unit_check check, const char *format, va_list arguments)
{
	printf("# %s:%d: %s: ", check.file, check.line, check.test->description);
	vprintf(format, arguments);
	putchar('\n');
	check.test->failed = true;
	if (check.fatal)
		end_case(check.test);
}

void unit_true(struct unit_check check, bool holds, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	if (!holds)
		report(check, format, arguments);
	va_end(arguments);
}

/* @signs are all the orders that are right, as "<=". */
void unit_order(struct unit_check check, s64 left, const char *signs, s64 right,
		const char *format, ...)
{
	va_list arguments;

	if (strchr(signs, left < right ? '<' : left > right ? '>' : '='))
		return;

	printf("# expected %lld %s %lld\n", (long long)left, signs, (long long)right);
	va_start(arguments, format);
	report(check, format, arguments);
	va_end(arguments);
}

void unit_same(struct unit_check check, const char *left, const char *right, const char *format,
	       ...)
{
	va_list arguments;

	if (!strcmp(left, right))
		return;

	printf("# got [%s], expected [%s]\n", left, right);
	va_start(arguments, format);
	report(check, format, arguments);
	va_end(arguments);
}

static void run_case(const struct kunit_case *item)
{
	struct kunit test = { };

	if (!item->next_param)
		item->run(&test);
	while (item->next_param &&
	       (test.param_value = item->next_param(test.param_value, test.description)))
		item->run(&test);
	end_case(&test);
}

static bool passes(const struct kunit_suite *suite, const struct kunit_case *item)
{
	int status = -1;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (!child)
		run_case(item);
	if (child > 0)
		waitpid(child, &status, 0);
	printf("%sok - %s: %s\n", status ? "not " : "", suite->name, item->name);

	return !status;
}

int main(int argc, char **argv)
{
	bool stops = argc > 1 && !strcmp(argv[1], "--stop-at-failure");
	bool all_pass = suites[0];

	for (const struct kunit_suite **suite = suites; *suite; suite++) {
		for (const struct kunit_case *item = (*suite)->test_cases; item->run; item++) {
			all_pass &= passes(*suite, item);
			if (stops && !all_pass)
				return 1;
		}
	}

	return !all_pass;
}
