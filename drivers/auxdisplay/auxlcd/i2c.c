// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display on I2C: a part that speaks it itself, or any other behind a backpack.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "adapter.h"
#include "auxlcd.h"
#include "board.h"
#include "bus/native.h"

#define BOARD_PREFIX	"lcd-"
#define RESET_US	200	/* twice the least that any part needs */

static int make_contact(struct i2c_client *client, struct auxlcd_bus *bus, const char *hint)
{
	int attempts = 2, ret;

	/* A chip that has just got power, or left reset, may need a moment. */
	for (;;) {
		bus->ops->recover(bus, 0);
		ret = auxlcd_bus_flush(bus);
		if (!ret || !--attempts)
			break;
		msleep(50);
	}

	/* Not dev_err_probe(), which says nothing if the adapter's error is -ENOMEM. */
	if (ret)
		dev_err(&client->dev,
			"error %pe: no answer on i2c-%d at 0x%02x; check the wiring; %s\n",
			ERR_PTR(ret), i2c_adapter_id(client->adapter), client->addr, hint);

	return ret;
}

static void release_action(void *bus)
{
	auxlcd_bus_release(bus);
}

static int probe_backpack(struct i2c_client *client, struct auxlcd *lcd,
			  const struct auxlcd_board *board)
{
	const struct auxlcd_expander *expander = board->expander;
	struct auxlcd_backpack *pack = devm_kzalloc(lcd->dev, sizeof(*pack), GFP_KERNEL);
	struct auxlcd_bus *bus;
	int ret;

	if (!pack)
		return -ENOMEM;

	ret = auxlcd_adapter_init(&pack->batch, client, expander->min_message);
	if (ret)
		return ret;
	auxlcd_backpack_init(pack, expander, auxlcd_board_map(board));
	bus = &pack->batch.bus;
	/* make_contact() already switches the light on, so the colour must be set before it. */
	bus->color = lcd->backlight.color;

	return make_contact(client, bus, expander->silence_hint(client->addr)) ?:
	       devm_add_action_or_reset(lcd->dev, release_action, bus) ?:
	       devm_auxlcd_keys_register(lcd, pack) ?: devm_auxlcd_register(lcd, bus);
}

static int pulse_reset(struct device *dev)
{
	struct gpio_desc *reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset), "cannot get reset-gpios\n");

	if (reset) {
		fsleep(RESET_US);
		gpiod_set_value_cansleep(reset, 0);
	}

	return 0;
}

/* The text must work without the light chip, so one that another driver has is no error. */
static int get_light_chip(struct i2c_client *client, struct auxlcd *lcd,
			  const struct auxlcd_board *board)
{
	struct auxlcd_light *light;
	struct i2c_client *target;

	if (!board->light_chip)
		return 0;

	target = devm_i2c_new_dummy_device(lcd->dev, client->adapter, board->light_address);
	if (target == ERR_PTR(-EBUSY)) {
		dev_warn(lcd->dev, "another device has backlight-address 0x%02x; the light is left to it\n",
			 board->light_address);
		return 0;
	}
	if (IS_ERR(target))
		return dev_err_probe(lcd->dev, PTR_ERR(target), "cannot get backlight-address\n");

	light = devm_kzalloc(lcd->dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;

	light->chip = board->light_chip;
	lcd->backlight.chip = light;
	lcd->backlight.chip_address = board->light_address;
	lcd->backlight.has_colors = !board->monochrome;

	return auxlcd_adapter_init(&light->batch, target, 2);
}

static int probe_native(struct i2c_client *client, struct auxlcd *lcd,
			const struct auxlcd_board *board)
{
	struct auxlcd_native *chip = devm_kzalloc(lcd->dev, sizeof(*chip), GFP_KERNEL);
	struct auxlcd_bus *bus;
	int ret;

	if (!chip)
		return -ENOMEM;

	ret = auxlcd_adapter_init(&chip->batch, client, AUXLCD_NATIVE_MIN_MESSAGE);
	if (ret)
		return ret;
	auxlcd_native_init(chip, board->part->data_ns);
	bus = &chip->batch.bus;

	return pulse_reset(lcd->dev) ?: make_contact(client, bus, board->part->silence_hint) ?:
	       get_light_chip(client, lcd, board) ?: devm_auxlcd_register(lcd, bus);
}

static const struct i2c_device_id auxlcd_i2c_ids[] = {
#define AUXLCD_PART(name, ...) { #name, (kernel_ulong_t)&auxlcd_##name },
#include "controller/part-list.h"
#define AUXLCD_BOARD(name, ...) { BOARD_PREFIX name },
#include "controller/board-list.h"
	{ }
};
MODULE_DEVICE_TABLE(i2c, auxlcd_i2c_ids);

/* A device made through new_device has no properties, so its name may be a whole board's. */
static int identify(struct i2c_client *client, struct auxlcd_board *board)
{
	const struct i2c_device_id *id = i2c_match_id(auxlcd_i2c_ids, client);

	*board = (struct auxlcd_board) { .part = device_get_match_data(&client->dev) };
	if (!board->part && id)
		board->part = (const void *)id->driver_data;
	if (board->part)
		return auxlcd_read_board(client, board);
	if (!id)
		return -ENODEV;

	*board = *auxlcd_find_board(id->name + strlen(BOARD_PREFIX));

	return 0;
}

static int refuse_absent_hardware(struct device *dev, const struct auxlcd_board *board)
{
	const struct auxlcd_pin_map *map = board->expander ? auxlcd_board_map(board) : NULL;
	bool has_colors = map ? map->colors[0] : board->light_chip && !board->monochrome;
	int ret = 0;

	if (!map || !map->keys[0])
		ret = auxlcd_refuse(dev, "linux,keycodes", "needs a board with keys");
	if (!ret && !has_colors)
		ret = auxlcd_refuse(dev, "backlight-color", "needs a board whose light has colors");

	return ret;
}

static int auxlcd_i2c_probe(struct i2c_client *client)
{
	struct auxlcd_layout layout;
	struct auxlcd_board board;
	struct auxlcd *lcd;
	int ret;

	ret = identify(client, &board) ?: refuse_absent_hardware(&client->dev, &board);
	if (ret)
		return ret;

	layout = (struct auxlcd_layout) {
		.columns = board.part->columns,
		.rows = board.part->rows,
		.enables = board.map.enable[1] ? 2 : 1,
	};
	lcd = devm_auxlcd_create(&client->dev, board.part, &layout);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	if (board.expander)
		return probe_backpack(client, lcd, &board);

	return probe_native(client, lcd, &board);
}

/* The display has had its last message, from the reboot notifier. */
static void auxlcd_i2c_shutdown(struct i2c_client *client)
{
	struct auxlcd *lcd = i2c_get_clientdata(client);

	auxlcd_bus_release(lcd->ctl.bus);
}

static const struct of_device_id auxlcd_i2c_of_match[] = {
#define AUXLCD_PART(name, string) { .compatible = (string), .data = &auxlcd_##name },
#include "controller/part-list.h"
	{ }
};
MODULE_DEVICE_TABLE(of, auxlcd_i2c_of_match);

struct i2c_driver auxlcd_i2c_driver = {
	.driver = {
		.name = "auxlcd",
		.of_match_table = auxlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&auxlcd_pm_ops),
	},
	.auxlcd_i2c_probe_member = auxlcd_i2c_probe,
	.shutdown = auxlcd_i2c_shutdown,
	.id_table = auxlcd_i2c_ids,
};
