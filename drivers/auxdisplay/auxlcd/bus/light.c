// SPDX-License-Identifier: GPL-2.0-only
/*
 * The light chips. Each register gets a message of its own, which is all that
 * some of them take, and none is ever read.
 */

#include "light.h"

#define FULL	255

const struct auxlcd_light_chip auxlcd_light_chips[AUXLCD_LIGHT_CHIPS] = {
	/* Awake and deaf to the all-call address; open drain; each output by its own duty */
	[AUXLCD_PCA9633] = {
		"pca9633", 0x62, .channels = { 0x04, 0x03, 0x02 }, .latch = { 0x08, 0xaa },
		.set_up = { { 0x00, 0x00 }, { 0x01, 0x00 } }, .set_up_count = 2,
		.wake_ns = 500 * NSEC_PER_USEC, .readable = true,
	},
	/*
	 * No datasheet was to be had; it has the KTD2026's registers. After a reset it shuts
	 * down whenever SDA or SCL stays low, as SDA does in a run of zeros. 0x18 is "never".
	 */
	[AUXLCD_SGM31323] = {
		"sgm31323", 0x30, .channels = { 0x06, 0x07, 0x08 }, .latch = { 0x04 },
		.set_up = { { 0x00, 0x18 } }, .set_up_count = 1, .steps = 192,
	},
	/*
	 * The set-up writes, in order: limit the current to 10 mA, since a reset gives 42;
	 * enable the chip; no breathing; steady light; all outputs on.
	 *
	 * DFRobot's code sets 10 mA and Waveshare's 42. Their boards cannot be told apart
	 * on the bus, and a user may well name the wrong one, so both get the lower
	 * current.
	 */
	[AUXLCD_SN3193] = {
		"sn3193", 0x6b, .channels = { 0x06, 0x05, 0x04 }, .latch = { 0x07, 0x00 },
		.set_up = { { 0x03, 0x04 }, { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x00 },
			    { 0x1d, 0x07 } },
		.set_up_count = 5, .monochrome = true,
	},
	[AUXLCD_DFROBOT] = { "dfrobot", 0x2d, .channels = { 0x01, 0x02, 0x03 } },
};

static void set_up(struct auxlcd_light *light)
{
	const struct auxlcd_light_chip *chip = light->chip;
	unsigned int i;

	for (i = 0; i < chip->set_up_count; i++) {
		auxlcd_batch_store(&light->batch, chip->set_up[i].reg, chip->set_up[i].value);
		if (!i && !light->batch.bus.error)
			auxlcd_wait_until(auxlcd_now() + chip->wake_ns);
	}
}

/**
 * auxlcd_light_set() - show a colour
 * @light: the chip; clear its @ready to have it set up again
 * @level: 0 to 255
 * @color: 0xrrggbb at the highest level
 *
 * Return: 0 or a negative errno.
 */
int auxlcd_light_set(struct auxlcd_light *light, u8 level, u32 color)
{
	const struct auxlcd_light_chip *chip = light->chip;
	struct auxlcd_batch *batch = &light->batch;
	u8 latch = chip->latch.value;
	unsigned int i, duty;

	batch->bus.error = 0;
	if (!light->ready)
		set_up(light);

	for (i = 0; i < AUXLCD_CHANNELS; i++) {
		duty = DIV_ROUND_UP(auxlcd_channel(color, i) * level, FULL);
		if (chip->steps && duty) {
			duty = DIV_ROUND_UP(duty * chip->steps, FULL) - 1;
			latch |= BIT(2 * i);
		}
		auxlcd_batch_store(batch, chip->channels[i], duty);
	}
	if (chip->latch.reg)
		auxlcd_batch_store(batch, chip->latch.reg, latch);

	light->ready = !batch->bus.error;

	return batch->bus.error;
}
