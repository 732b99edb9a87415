/* SPDX-License-Identifier: GPL-2.0-only */
/* Lines of "key" and "key=value" words. */
#ifndef LCDSIM_WORDS_H
#define LCDSIM_WORDS_H

#include "model.h"

#define LCDSIM_COUNT(array) ((int)(sizeof(array) / sizeof(*(array))))

struct lcdsim_word {
	char key[16];
	char value[48];
};

int lcdsim_next_word(const char **line, struct lcdsim_word *w);
int lcdsim_each_word(const char *line, int (*parse)(void *data, const struct lcdsim_word *w),
		     void *data);
int lcdsim_numbers(const char *text, __u32 max, __u32 *numbers, int room);
int lcdsim_number(const char *text, __u32 min, __u32 max, __u32 *number);
int lcdsim_choice(const char *text, const char *choices);

static inline bool lcdsim_is(const struct lcdsim_word *w, const char *key)
{
	return strcmp(w->key, key) == 0;
}

static inline bool lcdsim_is_bare(const struct lcdsim_word *w, const char *key)
{
	return lcdsim_is(w, key) && !w->value[0];
}

#endif
