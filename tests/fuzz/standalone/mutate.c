// SPDX-License-Identifier: GPL-2.0-only
/*
 * The fuzz target for compilers with no libFuzzer: each seed as it is, and then
 * seeds that are spliced and changed blindly, in the same way every time.
 *
 * usage: mutate RUNS SEED...
 */

#include <err.h>

#include "../target.h"

#define MAX_SEEDS	128
#define MAX_SIZE	1024
#define HEADER_SIZE	8

struct input {
	size_t size;
	u8 bytes[MAX_SIZE];
};

static struct input seeds[MAX_SEEDS];
static size_t seed_count;

static size_t below(size_t limit)
{
	static unsigned short state[3] = { 1 };

	return (nrand48(state) >> 8) % limit;
}

static void load(const char *path)
{
	struct input *seed = &seeds[seed_count];
	FILE *file = fopen(path, "rb");

	if (!file)
		err(2, "%s", path);
	if (seed_count++ == MAX_SEEDS)
		errx(2, "there are more than %d seeds", MAX_SEEDS);
	seed->size = fread(seed->bytes, 1, sizeof(seed->bytes), file);
	if (fclose(file) || seed->size <= HEADER_SIZE)
		errx(2, "%s is no input", path);
}

static void append_a_piece(struct input *input)
{
	const struct input *donor = &seeds[below(seed_count)];
	size_t from = HEADER_SIZE + below(donor->size - HEADER_SIZE);
	size_t size = min(donor->size - from, MAX_SIZE - input->size);

	memcpy(input->bytes + input->size, donor->bytes + from, size);
	input->size += size;
}

static void mutate(struct input *input)
{
	while (below(3))
		append_a_piece(input);
	while (below(4))
		input->bytes[below(HEADER_SIZE)] = below(256);
	while (below(2))
		input->bytes[below(input->size)] = below(256);
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: mutate RUNS SEED...");

	for (int i = 2; i < argc; i++)
		load(argv[i]);

	for (size_t run = 0; run < seed_count + strtoul(argv[1], NULL, 10); run++) {
		struct input input = seeds[run % seed_count];

		if (run >= seed_count)
			mutate(&input);
		fuzz_one(input.bytes, input.size);
	}

	return 0;
}
