// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UTF-8 decoder and encoder, at the edges of the table in RFC 3629.
 */

#include "fixture.h"

static const struct character {
	const char *name;
	const char *bytes;
	u32 ucs;
} characters[] = {
	{ "first of two bytes", "\xc2\x80", 0x80 },
	{ "last of two bytes", "\xdf\xbf", 0x7ff },
	{ "first of three bytes", "\xe0\xa0\x80", 0x800 },
	{ "the euro", "\xe2\x82\xac", 0x20ac },
	{ "before the surrogates", "\xed\x9f\xbf", 0xd7ff },
	{ "after the surrogates", "\xee\x80\x80", 0xe000 },
	{ "last of three bytes", "\xef\xbf\xbf", 0xffff },
	{ "first of four bytes", "\xf0\x90\x80\x80", 0x10000 },
	{ "last of all", "\xf4\x8f\xbf\xbf", 0x10ffff },
};

DEFINE_NAMER(character)
KUNIT_ARRAY_PARAM(characters, characters, character_name);

static void decodes_and_encodes(struct kunit *test)
{
	const struct character *character = test->param_value;
	u8 encoded[AUXLCD_UTF8_MAX + 1] = { };
	struct auxlcd_utf8 utf8 = { };
	u32 ucs = 0;

	for (const u8 *byte = character->bytes; *byte; byte++) {
		KUNIT_ASSERT_TRUE(test, auxlcd_utf8_accepts(&utf8, *byte));
		KUNIT_ASSERT_EQ(test, auxlcd_utf8_add(&utf8, *byte, &ucs), !byte[1]);
	}
	KUNIT_EXPECT_EQ(test, ucs, character->ucs);
	KUNIT_EXPECT_EQ(test, utf8.length, 0);

	KUNIT_EXPECT_EQ(test, auxlcd_utf8_encode(character->ucs, encoded),
			strlen(character->bytes));
	KUNIT_EXPECT_STREQ(test, (char *)encoded, character->bytes);
}

static const struct character malformed[] = {
	{ "a tail alone", "\x80" },
	{ "overlong in two bytes", "\xc1" },
	{ "overlong in three bytes", "\xe0\x9f" },
	{ "overlong in four bytes", "\xf0\x8f" },
	{ "a surrogate", "\xed\xa0" },
	{ "above U+10FFFF", "\xf4\x90" },
	{ "no such lead", "\xf5" },
	{ "ASCII for a tail", "\xdf\x43" },
	{ "a lead for a tail", "\xe2\x82\xc2" },
};

KUNIT_ARRAY_PARAM(malformed, malformed, character_name);

static void refuses_the_last_byte(struct kunit *test)
{
	const struct character *character = test->param_value;
	const u8 *byte = character->bytes;
	struct auxlcd_utf8 utf8 = { };
	u32 ucs;

	for (; byte[1]; byte++) {
		KUNIT_ASSERT_TRUE(test, auxlcd_utf8_accepts(&utf8, *byte));
		KUNIT_ASSERT_FALSE(test, auxlcd_utf8_add(&utf8, *byte, &ucs));
	}
	KUNIT_EXPECT_FALSE(test, auxlcd_utf8_accepts(&utf8, *byte));
}

static void ascii_encodes_as_itself(struct kunit *test)
{
	u8 encoded[AUXLCD_UTF8_MAX];

	for (u32 ucs = 0; ucs < 0x80; ucs++) {
		KUNIT_ASSERT_EQ(test, auxlcd_utf8_encode(ucs, encoded), 1);
		KUNIT_ASSERT_EQ(test, encoded[0], ucs);
	}
}

static struct kunit_case utf8_cases[] = {
	KUNIT_CASE_PARAM(decodes_and_encodes, characters_gen_params),
	KUNIT_CASE_PARAM(refuses_the_last_byte, malformed_gen_params),
	KUNIT_CASE(ascii_encodes_as_itself),
	{}
};

static struct kunit_suite utf8_suite = {
	.name = "auxlcd-utf8",
	.test_cases = utf8_cases,
};

kunit_test_suite(utf8_suite);
