// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware properties that every bus shares.
 */

#include <linux/property.h>

#include "auxlcd.h"

#define WIDTH			"display-width-chars"
#define HEIGHT			"display-height-chars"
#define BUFFER_WIDTH		"internal-buffer-width"
#define DEFAULT_PWM_CONTRAST	204

const char *const auxlcd_shutdown_names[AUXLCD_SHUTDOWN_MODES] = {
	[AUXLCD_SHOW_MESSAGE] = "message",
	[AUXLCD_GO_BLANK] = "blank",
	[AUXLCD_KEEP_SCREEN] = "keep",
};

/* Read a number from 0 to @max. If the property is absent, @value stays as it is. */
int auxlcd_read_number(struct device *dev, const char *name, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);
	if (*value > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but can be %u at most\n", name,
				     *value, max);

	return 0;
}

/* Returns the index of the property's value in @names, or @absent. */
static int read_choice(struct device *dev, const char *name, const char *const *names,
		       size_t count, int absent)
{
	const char *value = "";
	int index;

	if (!device_property_present(dev, name))
		return absent;

	device_property_read_string(dev, name, &value);
	index = match_string(names, count, value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s cannot be \"%s\"\n", name, value);

	return index;
}

static int report_misfit(struct auxlcd *lcd, enum auxlcd_misfit misfit)
{
	const struct auxlcd_module *module = &lcd->module;
	struct device *dev = lcd->dev;

	switch (misfit) {
	case AUXLCD_FITS:
		return 0;
	case AUXLCD_BAD_ROWS:
		return dev_err_probe(dev, -EINVAL, HEIGHT " is %u, but must be 1 to %u\n",
				     module->rows, AUXLCD_MAX_ROWS);
	case AUXLCD_BAD_COLUMNS:
		return dev_err_probe(dev, -EINVAL, WIDTH " is %u, but the %s cannot drive %ux%u\n",
				     module->columns, lcd->panel.part->name, module->columns,
				     module->rows);
	case AUXLCD_NEEDS_ENABLE:
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars by display-height-chars is %ux%u, more than one %s holds: a second enable is needed in enable-gpios or enable-bits\n",
				     module->columns, module->rows, lcd->panel.part->name);
	case AUXLCD_BAD_BUFFER_WIDTH:
		return dev_err_probe(dev, -EINVAL,
				     BUFFER_WIDTH " is %u, which puts rows outside display RAM\n",
				     module->buffer_width);
	case AUXLCD_BAD_SPLIT:
		return dev_err_probe(dev, -EINVAL, "split-row needs one row of even width\n");
	}

	return -EINVAL;
}

/* A bus that has a default size has put it in the module. */
static int read_geometry(struct auxlcd *lcd, struct auxlcd_geometry *geometry)
{
	struct auxlcd_module *module = &lcd->module;
	struct device *dev = lcd->dev;
	bool has_width = device_property_present(dev, WIDTH);
	bool has_height = device_property_present(dev, HEIGHT);
	int ret;

	if (has_width != has_height || (!has_width && !module->columns))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", has_width ? HEIGHT : WIDTH);

	ret = auxlcd_read_number(dev, WIDTH, U32_MAX, &module->columns) ?:
	      auxlcd_read_number(dev, HEIGHT, U32_MAX, &module->rows) ?:
	      auxlcd_read_number(dev, BUFFER_WIDTH, U32_MAX, &module->buffer_width);
	if (ret)
		return ret;
	module->split = device_property_read_bool(dev, "split-row");

	return report_misfit(lcd, auxlcd_geometry_init(geometry, lcd->panel.part, module));
}

static int read_drive(struct auxlcd *lcd)
{
	struct auxlcd_drive *drive = &lcd->panel.drive;
	struct device *dev = lcd->dev;
	u32 ratio;
	int ret;

	if (device_property_read_bool(dev, "sitronix,five-volt"))
		*drive = auxlcd_drive_5v;
	else
		*drive = auxlcd_drive_3v3;
	drive->quarter_bias = device_property_read_bool(dev, "sitronix,quarter-bias");

	ratio = drive->ratio;
	ret = auxlcd_read_number(dev, "sitronix,follower-ratio", ST7032_MAX_RATIO, &ratio);
	drive->ratio = ratio;

	return ret;
}

static int read_contrast(struct auxlcd *lcd)
{
	u32 contrast = DEFAULT_PWM_CONTRAST;
	int ret;

	if (lcd->panel.part->dialect == AUXLCD_SITRONIX) {
		ret = read_drive(lcd);
		if (ret)
			return ret;
		lcd->max_contrast = ST7032_MAX_CONTRAST;
		contrast = lcd->panel.drive.contrast;
	}

	ret = auxlcd_read_number(lcd->dev, "default-contrast",
				 lcd->max_contrast ?: AUXLCD_PWM_LEVELS, &contrast);
	lcd->flush.next.contrast = contrast;

	return ret;
}

/* A node that names no ROM gets mainline's raw bytes. With no node there are no such clients. */
static enum auxlcd_charset default_charset(struct auxlcd *lcd)
{
	if (dev_fwnode(lcd->dev))
		return AUXLCD_RAW;

	return lcd->panel.part->dialect == AUXLCD_SITRONIX ? AUXLCD_ROM_ST7032 : AUXLCD_ROM_A00;
}

/**
 * auxlcd_read_properties() - set a new display up as the firmware describes it
 * @lcd: the display, with its module.enables set
 *
 * No hardware is touched.
 *
 * Return: 0, or -EINVAL after a message that names the property.
 */
int auxlcd_read_properties(struct auxlcd *lcd)
{
	struct auxlcd_geometry geometry;
	struct device *dev = lcd->dev;
	int ret;

	ret = read_geometry(lcd, &geometry);
	if (ret)
		return ret;

	ret = read_choice(dev, "character-rom", auxlcd_charset_names, AUXLCD_CHARSETS,
			  default_charset(lcd));
	if (ret < 0)
		return ret;
	auxlcd_screen_init(&lcd->screen, lcd->panel.part, &geometry, ret);

	ret = read_choice(dev, "on-shutdown", auxlcd_shutdown_names, AUXLCD_SHUTDOWN_MODES,
			  AUXLCD_SHOW_MESSAGE);
	if (ret < 0)
		return ret;
	lcd->on_shutdown = ret;

	device_property_read_string(dev, "label", &lcd->label);

	return read_contrast(lcd) ?:
	       auxlcd_read_number(dev, "backlight-timeout-ms", AUXLCD_MAX_PERIOD_MS,
				  &lcd->backlight.timeout_ms);
}
