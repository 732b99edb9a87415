// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the options say is on the I2C bus: a row of the driver's table of boards,
 * or one that is made up from --controller, --expander and --pins.
 */

#include "parts.h"
#include "pinmap.h"

static const char *const board_names[] = {
#define AUXLCD_BOARD(name, ...) (name),
#include "controller/board-list.h"
};

static const char *const expander_names[] = {
#define AUXLCD_EXPANDER(name) (#name),
#include "bus/expander-list.h"
};

const char *list_boards(void)
{
	return list_names(board_names, ARRAY_SIZE(board_names));
}

static struct auxlcd_pin_map parse_map(const char *text, const struct auxlcd_expander *expander)
{
	u16 masks[AUXLCD_SIGNALS] = { };
	char fault[AUXLCD_FAULT_SIZE];
	struct auxlcd_pin_map map;
	struct pinmap pins;
	unsigned int i;

	parse_pinmap(&pins, "--pins", text);
	if (*pins.pin[0] || *pins.chip)
		misuse("--pins takes a backpack's bits: 4 for data, and no chip");

	for (i = 0; i < AUXLCD_SIGNALS; i++)
		if (*pins.pin[i])
			masks[i] = BIT(parse_number("a backpack's bit", pins.pin[i], 0,
						    expander->bits - 1));

	map = (struct auxlcd_pin_map) {
		.rs = masks[AUXLCD_PIN_RS],
		.rw = masks[AUXLCD_PIN_RW],
		.enable = { masks[AUXLCD_PIN_E1], masks[AUXLCD_PIN_E2] },
		.data = { masks[4], masks[5], masks[6], masks[7] },
		.light = masks[AUXLCD_PIN_LIGHT],
	};
	if (auxlcd_is_miswired(&map, signal_names, fault))
		misuse("in --pins, %s", fault);

	return map;
}

static void choose_backpack(struct auxlcd_board *board, const struct args *args)
{
	const char *expander = args->option[OPT_EXPANDER];
	unsigned int row;

	if (args->option[OPT_PINS])
		refuse_options(args, OPT(BOARD), "and --pins both give the whole map; use one");
	if (expander) {
		refuse_options(args, OPT(BOARD), "names the expander too; leave out --expander");
		row = parse_choice("--expander", expander, expander_names,
				   ARRAY_SIZE(expander_names));
		board->expander = auxlcd_expanders[row];
	}

	board->map = args->option[OPT_PINS] ? parse_map(args->option[OPT_PINS], board->expander) :
					      *auxlcd_board_map(board);
	board->map.light_active_low |= !!args->option[OPT_BACKLIGHT_ACTIVE_LOW];
}

/* With --gpio, only the member .part of the result is valid: the kind of controller. */
struct auxlcd_board choose_board(const struct args *args)
{
	const char *name = args->option[OPT_BOARD] ?: board_names[0];
	struct auxlcd_board board = auxlcd_boards[parse_choice("--board", name, board_names,
							       ARRAY_SIZE(board_names))];
	const struct auxlcd_part *part = choose_part(args, board.part);
	unsigned long strays = OPT(GPIO) | OPT(PINS) | OPT(EXPANDER) | OPT(BACKLIGHT_ACTIVE_LOW);
	char why[128];

	if (part->address) {
		format(why, sizeof(why), "is not for %s, which speaks I2C itself",
		       chip_title(part->name));
		refuse_options(args, part == board.part ? strays : strays | OPT(BOARD), why);
		board.expander = NULL;
	} else if (!board.expander) {
		misuse("--board %s has %s\nLeave out --controller.", name,
		       chip_title(board.part->name));
	} else if (!args->option[OPT_GPIO]) {
		choose_backpack(&board, args);
	}
	board.part = part;

	return board;
}
