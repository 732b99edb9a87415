// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading text, and making UTF-8 of it. The locale plays no part: a service
 * usually runs in "C", whatever its text is in.
 */

#include <iconv.h>
#include <unistd.h>

#include "text.h"
#include "text/utf8.h"

#define MOST_BYTES	BIT(20)
#define FALLBACK	"WINDOWS-1252"
#define MAX_GROWTH	12	/* bytes of UTF-8 for one byte, in the worst encoding */

/* UTF-32LE's mark starts with that of UTF-16LE, so it comes first. */
static const struct {
	const char *encoding;
	const char *mark;
	size_t length;
} byte_order_marks[] = {
	{ "UTF-8", "\xef\xbb\xbf", 3 },
	{ "UTF-32LE", "\xff\xfe\0\0", 4 },
	{ "UTF-32BE", "\0\0\xfe\xff", 4 },
	{ "UTF-16LE", "\xff\xfe", 2 },
	{ "UTF-16BE", "\xfe\xff", 2 },
};

/**
 * struct survey - how well some bytes pass for UTF-8
 * @characters: the valid ones of more than one byte
 * @faults: the bytes that are part of no character
 * @first_fault: the offset of the first
 */
struct survey {
	size_t characters;
	size_t faults;
	size_t first_fault;
};

static struct bytes read_stdin(void)
{
	struct bytes text = { allocate(MOST_BYTES + 1, 1), 0 };

	for (;;) {
		size_t room = MOST_BYTES + 1 - text.length;
		ssize_t count = read(STDIN_FILENO, text.data + text.length, room);

		if (!count)
			return text;
		if (count < 0)
			fail("cannot read standard input: %s", strerror(errno));
		text.length += count;
		if (text.length > MOST_BYTES)
			fail("standard input has more than 1 MiB\n"
			     "Pick the lines to show with head or tail.");
	}
}

/* The words with @joint between them, or standard input if there are none. */
struct bytes read_input(char *const *words, unsigned int count, char joint)
{
	struct bytes text = { NULL, count };
	unsigned int i;
	char *end;

	if (!count)
		return read_stdin();

	for (i = 0; i < count; i++)
		text.length += strlen(words[i]);
	text.data = allocate(--text.length, 1);

	for (i = 0, end = text.data; i < count; i++) {
		if (i)
			*end++ = joint;
		end = stpcpy(end, words[i]);
	}

	return text;
}

/* The length of the character at @start, or 0 if it is not valid. */
static size_t character_length(const char *start)
{
	struct auxlcd_utf8 utf8 = { };
	size_t length = 0;
	u32 ucs;

	if ((u8)*start < 0x80)
		return 1;

	/* The NUL after the text ends a character that is cut short. */
	while (auxlcd_utf8_accepts(&utf8, start[length]))
		if (auxlcd_utf8_add(&utf8, start[length++], &ucs))
			return length;

	return 0;
}

static struct survey survey_utf8(const struct bytes *text)
{
	struct survey survey = { };
	size_t at, length;

	for (at = 0; at < text->length; at += length ?: 1) {
		length = character_length(text->data + at);
		if (length > 1)
			survey.characters++;
		if (!length && !survey.faults++)
			survey.first_fault = at;
	}

	return survey;
}

/* In UTF-16, the alphabets that a display can show have a very low byte in each pair. */
static const char *unmarked_utf16(const struct bytes *text)
{
	size_t at, low[2] = { };

	if (text->length < 4 || text->length % 2)
		return NULL;

	for (at = 0; at < text->length; at++)
		low[at % 2] += (u8)text->data[at] <= 0x04;
	if (max(low[0], low[1]) <= text->length / 4)
		return NULL;

	return low[0] > low[1] ? "UTF-16BE" : "UTF-16LE";
}

static const char *detect(const struct bytes *text)
{
	const char *utf16 = unmarked_utf16(text);
	struct survey survey = survey_utf8(text);
	size_t i;

	for (i = 0; i < ARRAY_SIZE(byte_order_marks); i++)
		if (text->length >= byte_order_marks[i].length &&
		    !memcmp(text->data, byte_order_marks[i].mark, byte_order_marks[i].length))
			return byte_order_marks[i].encoding;

	if (utf16)
		fail("the encoding is ambiguous: it looks like UTF-16 with no byte order mark\n"
		     "Give --encoding %s if it is, or else --encoding UTF-8.", utf16);

	/* Text in a code page is valid UTF-8 here and there by chance, but not mostly. */
	if (!survey.faults || survey.characters > survey.faults)
		return "UTF-8";

	warnx("the encoding is ambiguous: byte %zu (0x%02x) is not UTF-8; assuming Windows-1252\n"
	      "Name the encoding with --encoding, such as WINDOWS-1252, WINDOWS-1251 or CP850.",
	      survey.first_fault + 1, (u8)text->data[survey.first_fault]);

	return FALLBACK;
}

static noreturn void fail_at(const struct bytes *text, size_t at, const char *encoding)
{
	fail("byte %zu (0x%02x) of the text is not valid in %s\n"
	     "Name the right encoding with --encoding; 'iconv -l' lists them.", at + 1,
	     (u8)text->data[at], encoding);
}

static void convert(struct bytes *text, const char *encoding)
{
	size_t left = text->length, room = text->length * MAX_GROWTH;
	iconv_t converter = iconv_open("UTF-8", encoding);
	char *in = text->data, *out, *result;

	if ((intptr_t)converter == -1)
		misuse("the encoding '%s' is not known here\n'iconv -l' lists those that are.",
		       encoding);

	result = allocate(room, 1);
	out = result;
	if (iconv(converter, &in, &left, &out, &room) == (size_t)-1)
		fail_at(text, in - text->data, encoding);

	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);

	free(text->data);
	*text = (struct bytes) { result, out - result };
}

/* Turn @text into valid UTF-8. With no @encoding, go by what it holds. */
void decode_input(struct bytes *text, const char *encoding)
{
	struct survey survey;

	/* To iconv an empty name means the locale's. */
	if (!encoding || !*encoding)
		encoding = detect(text);
	convert(text, encoding);

	/* glibc lets numbers beyond Unicode through. */
	survey = survey_utf8(text);
	if (survey.faults)
		fail_at(text, survey.first_fault, encoding);
}
