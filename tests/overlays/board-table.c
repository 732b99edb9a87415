// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints the driver's table of boards: a line for each, with its name and then
 * PROPERTY=VALUE for all that it has, between tabs.
 */

#include "controller/boards.h"

static void print_bits(const char *property, const u16 *masks, unsigned int count)
{
	unsigned int i;

	if (*masks)
		printf("\t%s=", property);
	for (i = 0; i < count && masks[i]; i++)
		printf("%s%d", i ? " " : "", fls(masks[i]) - 1);
}

static void print_backpack(const struct auxlcd_board *board)
{
	const struct auxlcd_pin_map *map = auxlcd_board_map(board);

	printf("\texpander=%s", board->expander->name);
	print_bits("rs-bit", &map->rs, 1);
	print_bits("enable-bits", map->enable, ARRAY_SIZE(map->enable));
	print_bits("data-bits", map->data, ARRAY_SIZE(map->data));
	print_bits("backlight-bit", &map->light, 1);
	if (map->light_active_low)
		printf("\tbacklight-active-low=");
}

int main(void)
{
	const struct auxlcd_board *board;

	for (board = auxlcd_boards; board->name; board++) {
		printf("%s\tpart=%s", board->name, board->part->name);
		if (board->expander)
			print_backpack(board);
		if (board->light_chip)
			printf("\tbacklight-chip=%s\tbacklight-address=%u\tbacklight-colors=%d",
			       board->light_chip->name, board->light_address,
			       board->monochrome ? 1 : AUXLCD_CHANNELS);
		putchar('\n');
	}

	return 0;
}
