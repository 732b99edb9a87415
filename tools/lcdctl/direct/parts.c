// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's table of parts, in the words of the command line.
 */

#include <ctype.h>

#include "parts.h"

static const char *const names[] = {
#define AUXLCD_PART(name, ...) (#name),
#include "controller/part-list.h"
};

/* The names of those that are @wanted, as list_names() gives them. */
const char *list_parts(bool (*wanted)(const struct auxlcd_part *part))
{
	const char *list[ARRAY_SIZE(names)];
	size_t i, count = 0;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (wanted(auxlcd_parts[i]))
			list[count++] = names[i];

	return list_names(list, count);
}

/* As "an ST7032". The result lasts until the next call. */
const char *chip_title(const char *name)
{
	static char title[32];
	char *letter;

	/* A name is spoken letter by letter, and these start with a vowel's sound. */
	format(title, sizeof(title), "%s %s", strchr("aefhilmnorsx", *name) ? "an" : "a", name);
	for (letter = strchr(title, ' '); *letter; letter++)
		*letter = (char)toupper(*letter);

	return title;
}

static bool has_five_volt(const struct auxlcd_part *part)
{
	return part->five_volt;
}

static bool has_contrast(const struct auxlcd_part *part)
{
	return part->contrast.max;
}

static void refuse_unless(bool (*has)(const struct auxlcd_part *part),
			  const struct auxlcd_part *part, const struct args *args,
			  unsigned long options)
{
	char why[256];

	if (!has(part))
		refuse_options(args, options,
			       format(why, sizeof(why), "needs --controller %s", list_parts(has)));
}

/* The part that --controller names, or else @usual. Options that it cannot use are refused. */
const struct auxlcd_part *choose_part(const struct args *args, const struct auxlcd_part *usual)
{
	const char *name = args->option[OPT_CONTROLLER] ?: usual->name;
	unsigned int row = parse_choice("--controller", name, names, ARRAY_SIZE(names));

	refuse_unless(has_five_volt, auxlcd_parts[row], args, OPT(FIVE_VOLT));
	refuse_unless(has_contrast, auxlcd_parts[row], args, OPT(CONTRAST));

	return auxlcd_parts[row];
}
