/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * GPIO pins, which libgpiod calls lines. Its versions 1 and 2 have nothing in
 * common, so what we need of it is in gpiod-v1.c and again in gpiod-v2.c.
 *
 * Each pin is a request of its own, since version 1 can only treat all the
 * pins of a request alike. Failure is NULL or -1, with errno set.
 */
#ifndef LCDCTL_GPIOCHIP_H
#define LCDCTL_GPIOCHIP_H

#include "../util.h"

#define CONSUMER	"lcdctl"
#define LABEL_SIZE	64

struct gpiochip;
struct pin;

struct place {
	struct gpiochip *chip;
	unsigned int offset;
};

/* gpiochip.c, which builds on the rest */
void open_gpiochips(const char *only);
struct place find_pin(const char *pin);

/* Chips and pins are kept until the program ends. */
struct gpiochip *gpiochip_open(const char *path, char label[LABEL_SIZE], unsigned int *pins);
int gpiochip_find(struct gpiochip *chip, const char *name);
bool gpiochip_is_used(struct gpiochip *chip, unsigned int offset, char user[LABEL_SIZE]);

/* With @pull, a resistor pulls the pin to the same level, where the chip has one. */
struct pin *pin_request(struct gpiochip *chip, unsigned int offset, bool level, bool pull);
int pin_output(struct pin *pin, bool level, bool pull);
int pin_input(struct pin *pin);
int pin_set(struct pin *pin, bool level);
int pin_get(struct pin *pin);

#endif /* LCDCTL_GPIOCHIP_H */
