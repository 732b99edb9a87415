// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware properties that every bus shares.
 */

#include <linux/property.h>

#include "auxlcd.h"

#define WIDTH			"display-width-chars"
#define HEIGHT			"display-height-chars"
#define BUFFER_WIDTH		"internal-buffer-width"

static const struct auxlcd_setting pwm_contrast = {
	"default-contrast", .max = AUXLCD_PWM_LEVELS, .at_3v3 = 204, .at_5v = 204
};

const char *const auxlcd_overflow_names[AUXLCD_OVERFLOWS] = {
	[AUXLCD_CLIP] = "clip",
	[AUXLCD_WRAP] = "wrap",
	[AUXLCD_SCROLL] = "scroll",
};

const char *const auxlcd_shutdown_names[AUXLCD_SHUTDOWN_MODES] = {
	[AUXLCD_SHOW_MESSAGE] = "message",
	[AUXLCD_GO_BLANK] = "blank",
	[AUXLCD_KEEP_SCREEN] = "keep",
};

const char *const auxlcd_write_mode_names[AUXLCD_WRITE_MODES] = {
	[AUXLCD_STREAM] = "stream",
	[AUXLCD_MESSAGE] = "message",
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

/* Returns NULL if the property is absent, and an empty name if it is no string. */
const char *auxlcd_read_name(struct device *dev, const char *name)
{
	const char *value = "";

	if (!device_property_present(dev, name))
		return NULL;
	device_property_read_string(dev, name, &value);

	return value;
}

/* Returns -EINVAL, after a message, if the property is there. @name may be NULL. */
int auxlcd_refuse(struct device *dev, const char *name, const char *reason)
{
	if (!name || !device_property_present(dev, name))
		return 0;

	return dev_err_probe(dev, -EINVAL, "%s %s\n", name, reason);
}

/* The same for a list that ends with NULL. */
int auxlcd_refuse_all(struct device *dev, const char *const *names, const char *reason)
{
	int ret = 0;

	while (*names && !ret)
		ret = auxlcd_refuse(dev, *names++, reason);

	return ret;
}

/*
 * Whether a property that does not apply to this display is an error. It is for a part
 * marked strict, and for any node that has "expander". Other nodes may have been written
 * for a driver that ignored such properties, and must go on working.
 */
bool auxlcd_is_strict(struct device *dev, const struct auxlcd_part *part)
{
	return part->strict || device_property_present(dev, "expander");
}

/* Returns the index of the property's value in @names, or @absent. */
static int read_choice(struct device *dev, const char *name, const char *const *names,
		       size_t count, int absent)
{
	const char *value = auxlcd_read_name(dev, name);
	int index;

	if (!value)
		return absent;

	index = match_string(names, count, value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL, "%s cannot be \"%s\"\n", name, value);

	return index;
}

static int report_misfit(struct auxlcd *lcd, enum auxlcd_misfit misfit)
{
	const struct auxlcd_layout *layout = &lcd->layout;
	struct device *dev = lcd->dev;

	switch (misfit) {
	case AUXLCD_FITS:
		return 0;
	case AUXLCD_BAD_ROWS:
		return dev_err_probe(dev, -EINVAL, HEIGHT " is %u, but must be 1 to %u\n",
				     layout->rows, AUXLCD_MAX_ROWS);
	case AUXLCD_BAD_COLUMNS:
		return dev_err_probe(dev, -EINVAL, WIDTH " is %u, but the %s cannot drive %ux%u\n",
				     layout->columns, lcd->ctl.part->name, layout->columns,
				     layout->rows);
	case AUXLCD_NEEDS_ENABLE:
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars by display-height-chars is %ux%u, more than one %s holds: a second enable is needed in enable-gpios or enable-bits\n",
				     layout->columns, layout->rows, lcd->ctl.part->name);
	case AUXLCD_BAD_BUFFER_WIDTH:
		return dev_err_probe(dev, -EINVAL,
				     BUFFER_WIDTH " is %u, which puts rows outside display RAM\n",
				     layout->buffer_width);
	case AUXLCD_BAD_SPLIT:
		return dev_err_probe(dev, -EINVAL, "split-row needs one row of even width\n");
	}

	return -EINVAL;
}

/* A bus that has a default size has put it in the layout. */
static int read_geometry(struct auxlcd *lcd, struct auxlcd_geometry *geometry)
{
	struct auxlcd_layout *layout = &lcd->layout;
	struct device *dev = lcd->dev;
	bool has_width = device_property_present(dev, WIDTH);
	bool has_height = device_property_present(dev, HEIGHT);
	int ret;

	if (has_width != has_height || (!has_width && !layout->columns))
		return dev_err_probe(dev, -EINVAL, "%s is missing\n", has_width ? HEIGHT : WIDTH);

	ret = auxlcd_read_number(dev, WIDTH, U32_MAX, &layout->columns) ?:
	      auxlcd_read_number(dev, HEIGHT, U32_MAX, &layout->rows) ?:
	      auxlcd_read_number(dev, BUFFER_WIDTH, U32_MAX, &layout->buffer_width);
	if (ret)
		return ret;
	layout->split = device_property_read_bool(dev, "split-row");

	return report_misfit(lcd, auxlcd_geometry_init(geometry, lcd->ctl.part, layout));
}

static int read_setting(struct auxlcd *lcd, const struct auxlcd_setting *setting, u8 *result)
{
	u32 value = auxlcd_setting_default(setting, lcd->ctl.five_volt);
	int ret = 0;

	if (setting->max == 1)
		value = device_property_read_bool(lcd->dev, setting->property);
	else if (setting->property)
		ret = auxlcd_read_number(lcd->dev, setting->property, setting->max, &value);
	*result = value;

	return ret;
}

static int refuse_others_settings(struct device *dev, const struct auxlcd_part *part)
{
	static const char reason[] = "is for another controller";
	const struct auxlcd_part *const *other;
	int i, ret = 0;

	for (other = auxlcd_parts; *other && !ret; other++) {
		if (*other == part || !(auxlcd_is_strict(dev, part) || (*other)->strict))
			continue;
		ret = auxlcd_refuse(dev, (*other)->five_volt, reason);
		for (i = 0; i < AUXLCD_SETTINGS && !ret; i++)
			ret = auxlcd_refuse(dev, (*other)->settings[i].property, reason);
	}

	return ret;
}

static int read_settings(struct auxlcd *lcd)
{
	const struct auxlcd_part *part = lcd->ctl.part;
	int i, ret;

	for (i = 0; i < AUXLCD_SETTINGS; i++) {
		ret = read_setting(lcd, &part->settings[i], &lcd->ctl.settings[i]);
		if (ret)
			return ret;
	}

	lcd->max_contrast = part->contrast.max;
	if (lcd->max_contrast && part->strict &&
	    device_property_match_string(lcd->dev, "pwm-names", "contrast") >= 0)
		return auxlcd_refuse(lcd->dev, "pwm-names",
				     "has \"contrast\", which this controller sets itself");

	return read_setting(lcd, lcd->max_contrast ? &part->contrast : &pwm_contrast,
			    &lcd->screen.contrast);
}

static int read_backlight(struct auxlcd *lcd)
{
	struct auxlcd_backlight *light = &lcd->backlight;

	light->color = AUXLCD_WHITE;

	return auxlcd_read_number(lcd->dev, "backlight-color", AUXLCD_WHITE, &light->color) ?:
	       auxlcd_read_number(lcd->dev, "backlight-timeout-ms", AUXLCD_MAX_PERIOD_MS,
				  &light->timeout_ms);
}

/* Returns 0, or -EINVAL after a message that names the property. */
int auxlcd_read_properties(struct auxlcd *lcd, const struct auxlcd_part *part)
{
	struct auxlcd_geometry geometry;
	struct device *dev = lcd->dev;
	int ret;

	auxlcd_controller_init(&lcd->ctl, part,
			       part->five_volt && device_property_read_bool(dev, part->five_volt));

	ret = read_geometry(lcd, &geometry);
	if (ret)
		return ret;

	/*
	 * If "character-rom" is absent, a device with a firmware node takes raw ROM codes,
	 * as programs written for mainline's driver expect. A device with no node, as made
	 * through new_device, cannot have run under that driver, so it gets the part's
	 * usual ROM.
	 */
	ret = read_choice(dev, "character-rom", auxlcd_charset_names, AUXLCD_CHARSETS,
			  dev_fwnode(dev) ? AUXLCD_RAW : part->rom);
	if (ret < 0)
		return ret;
	auxlcd_screen_init(&lcd->screen, part, &geometry, ret);

	ret = read_choice(dev, "overflow", auxlcd_overflow_names, AUXLCD_OVERFLOWS, AUXLCD_CLIP);
	if (ret < 0)
		return ret;
	lcd->screen.overflow = ret;

	ret = read_choice(dev, "write-mode", auxlcd_write_mode_names, AUXLCD_WRITE_MODES,
			  AUXLCD_STREAM);
	if (ret < 0)
		return ret;
	lcd->screen.write_mode = ret;

	ret = read_choice(dev, "on-shutdown", auxlcd_shutdown_names, AUXLCD_SHUTDOWN_MODES,
			  AUXLCD_SHOW_MESSAGE);
	if (ret < 0)
		return ret;
	lcd->on_shutdown = ret;

	device_property_read_string(dev, "label", &lcd->label);

	return refuse_others_settings(dev, part) ?: read_settings(lcd) ?:
	       read_backlight(lcd) ?:
	       auxlcd_read_number(dev, "repair-ms", AUXLCD_MAX_PERIOD_MS,
				  &lcd->worker.schedule.repair_ms);
}
