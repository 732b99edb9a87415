/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Messages, numbers, small files, and putting off signals until it is safe to stop.
 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <err.h>
#include <stdnoreturn.h>

#include "base.h"

#define EXIT_USAGE	2

/* A message gives the cause on its first line, and the cure on the next. */
#define fail(...)	errx(EXIT_FAILURE, __VA_ARGS__)
#define misuse(...)	errx(EXIT_USAGE, __VA_ARGS__)

void *allocate(size_t count, size_t size);
char *format(char *buffer, size_t size, const char *pattern, ...)
	__attribute((format(printf, 3, 4)));
bool is_number(const char *text);
bool read_number(const char *text, unsigned int high, unsigned int *number);
unsigned int parse_number(const char *what, const char *text, unsigned int low, unsigned int high);
double parse_decimal(const char *what, const char *text, double low, double high);
const char *list_names(const char *const *names, size_t count);
unsigned int parse_choice(const char *what, const char *text, const char *const *names,
			  size_t count);
const char *split(const char *text, char separator, char *head, size_t size);
void check_permission(const char *path, const char *group, int error);
ssize_t read_file(const char *path, void *buffer, size_t size);
const char *link_name(const char *path, char *name, size_t size);
void print_json_string(const char *text);

/* color.c */
bool find_color(const char *text, u32 *color);
const char *list_colors(void);
u32 parse_color(const char *what, const char *text);

/* signals.c */
#define FOR_EVER	(-1)

enum wake { WAKE_SIGNAL, WAKE_INPUT, WAKE_TIME };

void hold_signals(void);
void release_signals(void);
enum wake wait_for(int fd, int ms);
bool rest(double seconds);
bool wait_for_turn(void);
bool wait_for_enter(void);

#endif /* LCDCTL_UTIL_H */
