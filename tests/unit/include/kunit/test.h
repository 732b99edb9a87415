/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * As much of KUnit's interface as the driver's cases use, for user space.
 */
#ifndef UNIT_KUNIT_TEST_H
#define UNIT_KUNIT_TEST_H

#include <auxlcd-user.h>

#define KUNIT_PARAM_DESC_SIZE	128
#define GFP_KERNEL		0

struct kunit {
	const void *param_value;
	char description[KUNIT_PARAM_DESC_SIZE];
	bool failed;
};

struct kunit_case {
	void (*run)(struct kunit *test);
	const char *name;
	const void *(*next_param)(const void *previous, char *description);
};

struct kunit_suite {
	const char *name;
	struct kunit_case *test_cases;
};

/* Where a check stands, and whether its failure ends the case */
struct unit_check {
	struct kunit *test;
	bool fatal;
	const char *file;
	int line;
};

void unit_add_suite(const struct kunit_suite *suite);
const void *unit_next(const void *previous, const void *array, size_t size, size_t step);
void unit_true(struct unit_check check, bool holds, const char *format, ...);
void unit_order(struct unit_check check, s64 left, const char *signs, s64 right,
		const char *format, ...);
void unit_same(struct unit_check check, const char *left, const char *right, const char *format,
	       ...);

#define KUNIT_CASE(function)			{ function, #function }
#define KUNIT_CASE_PARAM(function, generator)	{ function, #function, generator }

#define KUNIT_ARRAY_PARAM(name, array, describe)				\
	static const void *name##_gen_params(const void *previous, char *text)	\
	{									\
		__auto_type all = &(array);					\
		const void *next = unit_next(previous, all, sizeof(*all), sizeof(**all)); \
										\
		if (next)							\
			describe(next, text);					\
		return next;							\
	}

#define kunit_test_suite(suite)						\
	static void __attribute__((constructor)) add_suite(void)	\
	{								\
		unit_add_suite(&(suite));				\
	}

/* Each case has a process of its own, whose end frees this. */
static inline void *kunit_kzalloc(struct kunit *test, size_t size, int flags)
{
	return calloc(1, size);
}

#define EXPECTS(test)	((struct unit_check) { test, false, __FILE__, __LINE__ })
#define ASSERTS(test)	((struct unit_check) { test, true, __FILE__, __LINE__ })

#define KUNIT_FAIL(test, ...)			unit_true(EXPECTS(test), false, __VA_ARGS__)
#define KUNIT_EXPECT_TRUE_MSG(test, x, ...)	unit_true(EXPECTS(test), x, __VA_ARGS__)
#define KUNIT_EXPECT_TRUE(test, x)		unit_true(EXPECTS(test), x, "not true")
#define KUNIT_EXPECT_FALSE(test, x)		unit_true(EXPECTS(test), !(x), "not false")
#define KUNIT_EXPECT_NULL(test, x)		unit_true(EXPECTS(test), !(x), "not NULL")
#define KUNIT_EXPECT_EQ_MSG(test, a, b, ...)	unit_order(EXPECTS(test), a, "=", b, __VA_ARGS__)
#define KUNIT_EXPECT_EQ(test, a, b)		unit_order(EXPECTS(test), a, "=", b, "")
#define KUNIT_EXPECT_NE(test, a, b)		unit_order(EXPECTS(test), a, "<>", b, "")
#define KUNIT_EXPECT_LE(test, a, b)		unit_order(EXPECTS(test), a, "<=", b, "")
#define KUNIT_EXPECT_GE(test, a, b)		unit_order(EXPECTS(test), a, ">=", b, "")
#define KUNIT_EXPECT_STREQ(test, a, b)		unit_same(EXPECTS(test), a, b, "")

#define KUNIT_ASSERT_TRUE_MSG(test, x, ...)	unit_true(ASSERTS(test), x, __VA_ARGS__)
#define KUNIT_ASSERT_FALSE_MSG(test, x, ...)	unit_true(ASSERTS(test), !(x), __VA_ARGS__)
#define KUNIT_ASSERT_TRUE(test, x)		unit_true(ASSERTS(test), x, "not true")
#define KUNIT_ASSERT_FALSE(test, x)		unit_true(ASSERTS(test), !(x), "not false")
#define KUNIT_ASSERT_NOT_NULL(test, x)		unit_true(ASSERTS(test), x, "NULL")
#define KUNIT_ASSERT_EQ(test, a, b)		unit_order(ASSERTS(test), a, "=", b, "")
#define KUNIT_ASSERT_NE(test, a, b)		unit_order(ASSERTS(test), a, "<>", b, "")
#define KUNIT_ASSERT_GE(test, a, b)		unit_order(ASSERTS(test), a, ">=", b, "")
#define KUNIT_ASSERT_STREQ_MSG(test, a, b, ...)	unit_same(ASSERTS(test), a, b, __VA_ARGS__)

/* What else of the kernel the cases use */
#define strscpy(to, from, size)		snprintf(to, size, "%s", from)

int scnprintf(char *to, size_t size, const char *format, ...);
const void *memchr_inv(const void *start, int value, size_t size);

#endif /* UNIT_KUNIT_TEST_H */
