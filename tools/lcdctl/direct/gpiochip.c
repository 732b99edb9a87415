// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finding GPIO pins by a chip's label or their own name. Chip numbers change:
 * the Pi 5's header has been on gpiochip4, on gpiochip0 and above 10.
 */

#include <glob.h>
#include <limits.h>
#include <sys/stat.h>

#include "gpiochip.h"

#define MAX_CHIPS	64

struct candidate {
	struct gpiochip *chip;
	char label[LABEL_SIZE];
	unsigned int pins;
};

static struct candidate chips[MAX_CHIPS];
static unsigned int chip_count;

/* Every chip's name and label, for messages */
static char listing[MAX_CHIPS * 2 * LABEL_SIZE];

/* Returns 0 or an errno. */
static int consider(const char *path, const char *only)
{
	struct candidate *candidate = &chips[chip_count];
	const char *name = path + strlen("/dev/");
	size_t used = strlen(listing);
	struct stat file;

	/* Raspberry Pi OS has a link from the old number to the new. */
	if (lstat(path, &file) || S_ISLNK(file.st_mode))
		return 0;

	candidate->chip = gpiochip_open(path, candidate->label, &candidate->pins);
	if (!candidate->chip)
		return errno;

	format(listing + used, sizeof(listing) - used, "\n  %s (%s)", candidate->label, name);
	if (!*only || !strcmp(only, candidate->label) || !strcmp(only, name))
		chip_count++;

	return 0;
}

/* @only is a chip's label or name, or "" for all. */
void open_gpiochips(const char *only)
{
	glob_t paths;
	int error = 0;
	size_t i;

	if (glob("/dev/gpiochip*", 0, NULL, &paths))
		fail("there is no /dev/gpiochip*\n"
		     "This machine has no GPIO lines, or its kernel lacks CONFIG_GPIO_CDEV.");
	for (i = 0; i < paths.gl_pathc && i < MAX_CHIPS; i++)
		error = consider(paths.gl_pathv[i], only) ?: error;
	globfree(&paths);

	/* With a chip missing from the list, a bare number could land on the wrong one. */
	if (chip_count && (*only || !error))
		return;
	check_permission("/dev/gpiochip*", "gpio", error);
	if (error)
		fail("cannot open every /dev/gpiochip*: %s", strerror(error));
	fail("there is no GPIO chip '%s'\nGive one of these as chip=:%s", only, listing);
}

static bool is_pi_header(const struct candidate *candidate)
{
	return !strcmp(candidate->label, "pinctrl-bcm2835") ||
	       !strcmp(candidate->label, "pinctrl-bcm2711") ||
	       !strcmp(candidate->label, "pinctrl-rp1");
}

static struct place find_number(const char *pin)
{
	const struct candidate *candidate = chips;

	while (chip_count > 1 && !is_pi_header(candidate))
		if (++candidate == chips + chip_count)
			fail("line %s could be on several GPIO chips\n"
			     "Give one of these as chip=:%s", pin, listing);

	return (struct place) {
		candidate->chip, parse_number("a GPIO line", pin, 0, candidate->pins - 1)
	};
}

/* @pin is a pin's name, or its number on the only chip or on a Raspberry Pi's header. */
struct place find_pin(const char *pin)
{
	struct place place = { };
	unsigned int i, matches = 0;

	if (is_number(pin))
		return find_number(pin);

	for (i = 0; i < chip_count; i++) {
		int offset = gpiochip_find(chips[i].chip, pin);

		if (offset < 0)
			continue;
		place = (struct place) { chips[i].chip, offset };
		if (is_pi_header(&chips[i]))
			return place;
		matches++;
	}

	if (!matches)
		fail("there is no GPIO line named '%s'\ngpioinfo lists the names.", pin);
	if (matches > 1)
		fail("several GPIO chips have a line '%s'\nGive one of these as chip=:%s", pin,
		     listing);

	return place;
}
