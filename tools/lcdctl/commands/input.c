// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading text, and making UTF-8 of it. The locale plays no part: a service
 * usually runs in "C", whatever its text is in.
 */

#include <iconv.h>
#include <unistd.h>

#include "text.h"
#include "text/utf8.h"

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

/*
 * Read once from standard input, and append to @text, which has room for a byte more than
 * MOST_BYTES. Returns how many bytes were read.
 */
size_t read_stdin_into(struct bytes *text)
{
	size_t room = MOST_BYTES + 1 - text->length;
	ssize_t count = read(STDIN_FILENO, text->data + text->length, room);

	if (count < 0)
		fail("cannot read standard input: %s", strerror(errno));
	text->length += count;

	return count;
}

static struct bytes read_stdin(void)
{
	struct bytes text = { allocate(MOST_BYTES + 1, 1), 0 };

	while (read_stdin_into(&text))
		if (text.length > MOST_BYTES)
			fail("standard input has more than 1 MiB\n"
			     "Pick the lines to show with head or tail.");

	return text;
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

/* In UTF-16, Latin, Greek and Cyrillic text has a very low byte in each pair. */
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

static const char *marked_encoding(const struct bytes *text)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(byte_order_marks); i++)
		if (text->length >= byte_order_marks[i].length &&
		    !memcmp(text->data, byte_order_marks[i].mark, byte_order_marks[i].length))
			return byte_order_marks[i].encoding;

	return NULL;
}

/* Returns NULL, and says why, if a guess is too likely to be wrong. */
static const char *guess_encoding(const struct bytes *text)
{
	const char *utf16 = unmarked_utf16(text);
	struct survey survey = survey_utf8(text);

	if (utf16) {
		warnx("the encoding is ambiguous: it looks like UTF-16 with no byte order mark\n"
		      "Give --encoding %s if it is, or else --encoding UTF-8.", utf16);
		return NULL;
	}

	/* Text in a code page is valid UTF-8 here and there by chance, but not mostly. */
	if (!survey.faults || survey.characters > survey.faults)
		return "UTF-8";

	warnx("the encoding is ambiguous: byte %zu (0x%02x) is not UTF-8; assuming Windows-1252\n"
	      "Name the encoding with --encoding, such as WINDOWS-1252, WINDOWS-1251 or CP850.",
	      survey.first_fault + 1, (u8)text->data[survey.first_fault]);

	return FALLBACK;
}

static bool refuse_byte(const struct bytes *text, size_t at, const char *encoding)
{
	warnx("byte %zu (0x%02x) of the text is not valid in %s\n"
	      "Name the right encoding with --encoding; 'iconv -l' lists them.", at + 1,
	      (u8)text->data[at], encoding);

	return false;
}

/* Returns how many bytes are valid. If all are, @text becomes UTF-8. */
static size_t convert(struct bytes *text, const char *encoding)
{
	size_t length = text->length, left = length, room = length * MAX_GROWTH;
	iconv_t converter = iconv_open("UTF-8", encoding);
	char *in = text->data, *out, *result;

	if ((intptr_t)converter == -1)
		misuse("the encoding '%s' is not known here\n'iconv -l' lists those that are.",
		       encoding);

	result = allocate(room, 1);
	out = result;
	iconv(converter, &in, &left, &out, &room);

	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);

	free(left ? result : text->data);
	if (!left)
		*text = (struct bytes) { result, out - result };

	return length - left;
}

/*
 * Turn @text into valid UTF-8 with no escapes, or say why not and return false.
 * With no @encoding, go by what it holds.
 */
bool decode_input(struct bytes *text, const char *encoding)
{
	size_t valid, length = text->length;
	struct survey survey;

	/* To iconv an empty name means the locale's. */
	if (!encoding || !*encoding)
		encoding = marked_encoding(text) ?: guess_encoding(text);
	if (!encoding)
		return false;

	valid = convert(text, encoding);
	if (valid < length)
		return refuse_byte(text, valid, encoding);

	/* glibc lets numbers beyond Unicode through. */
	survey = survey_utf8(text);
	if (survey.faults)
		return refuse_byte(text, survey.first_fault, encoding);

	drop_escapes(text);

	return true;
}

/*
 * Exit with a message unless a newline is the single byte 0x0a in @encoding. With no
 * @encoding, check the one named by the byte order mark of @start, if it has one.
 */
void check_line_encoding(const struct bytes *start, const char *encoding)
{
	struct bytes end = { allocate(1, 1), 1 };

	*end.data = '\n';
	if (!encoding || !*encoding)
		encoding = marked_encoding(start);
	if (encoding && (!convert(&end, encoding) || *end.data != '\n'))
		fail("text in %s cannot be followed line by line\nHave it sent as UTF-8.",
		     encoding);
	free(end.data);
}
