// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes in /sys/class/misc/lcd; see Documentation/ABI/testing/sysfs-class-misc-auxlcd.
 */

#include <linux/ctype.h>
#include <linux/sysfs.h>

#include "auxlcd.h"

static const char *const overflow_names[] = {
	[AUXLCD_CLIP] = "clip",
	[AUXLCD_WRAP] = "wrap",
	[AUXLCD_SCROLL] = "scroll",
};

static struct auxlcd *to_lcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct auxlcd, misc);
}

static struct auxlcd *lock_lcd(struct device *dev)
{
	struct auxlcd *lcd = to_lcd(dev);

	mutex_lock(&lcd->lock);

	return lcd;
}

static ssize_t unlock_with(struct auxlcd *lcd, ssize_t result)
{
	mutex_unlock(&lcd->lock);

	return result;
}

static ssize_t unlock_and_wait(struct auxlcd *lcd, u32 ticket, size_t count)
{
	mutex_unlock(&lcd->lock);

	return auxlcd_wait(lcd, ticket) ?: count;
}

/* Returns the number, or -EINVAL also where kstrtouint() would say -ERANGE. */
static int parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	return kstrtouint(buf, 10, &value) || value > max ? -EINVAL : value;
}

static ssize_t geometry_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);
	const struct auxlcd_geometry *geometry = &lcd->screen.geometry;

	return unlock_with(lcd, sysfs_emit(buf, "%ux%u\n", geometry->columns, geometry->rows));
}

static ssize_t geometry_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);
	struct auxlcd_module module = lcd->module;
	struct auxlcd_geometry geometry;
	int end;

	if (sscanf(buf, "%3ux%3u%n", &module.columns, &module.rows, &end) != 2 ||
	    !sysfs_streq(buf + end, ""))
		return -EINVAL;

	/* What the firmware said of its module's inside holds only for a module like it. */
	if (module.rows != lcd->module.rows)
		module.split = false;
	if (module.rows != lcd->module.rows || module.columns != lcd->module.columns)
		module.buffer_width = 0;
	if (auxlcd_geometry_init(&geometry, lcd->panel.part, &module) != AUXLCD_FITS)
		return -EINVAL;

	mutex_lock(&lcd->lock);
	if (memcmp(&geometry, &lcd->screen.geometry, sizeof(geometry)))
		auxlcd_screen_set_geometry(&lcd->screen, &geometry);

	return unlock_and_wait(lcd, auxlcd_commit(lcd), count);
}
static DEVICE_ATTR_RW(geometry);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%u\n", lcd->screen.geometry.columns));
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%u\n", lcd->screen.geometry.rows));
}
static DEVICE_ATTR_RO(rows);

static ssize_t controller_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcd(dev)->panel.part->name);
}
static DEVICE_ATTR_RO(controller);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcd(dev)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%s\n", lcd->flush.offline ? "offline" : "ok"));
}
static DEVICE_ATTR_RO(status);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_backlight_get(to_lcd(dev)));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);
	int level = parse_number(buf, lcd->backlight.max);

	if (level < 0)
		return level;

	return auxlcd_backlight_set(lcd, level) ?: count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t max_backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->backlight.max);
}
static DEVICE_ATTR_RO(max_backlight);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attr,
					 char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%u\n", lcd->backlight.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attr,
					  const char *buf, size_t count)
{
	int ms = parse_number(buf, AUXLCD_MAX_PERIOD_MS);
	struct auxlcd *lcd;

	if (ms < 0)
		return ms;

	lcd = lock_lcd(dev);
	lcd->backlight.timeout_ms = ms;
	lcd->backlight.active_at = ktime_get();

	return unlock_and_wait(lcd, auxlcd_request(lcd), count);
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%u\n", lcd->flush.next.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct auxlcd *lcd = to_lcd(dev);
	int contrast = parse_number(buf, lcd->max_contrast);

	if (contrast < 0)
		return contrast;

	mutex_lock(&lcd->lock);
	lcd->flush.next.contrast = contrast;

	return unlock_and_wait(lcd, auxlcd_request(lcd), count);
}
static DEVICE_ATTR_RW(contrast);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%*ph\n", AUXLCD_ICONS, lcd->flush.next.icons));
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	u8 icons[AUXLCD_ICONS];
	struct auxlcd *lcd;
	unsigned int i;

	for (i = 0; i < AUXLCD_ICONS; i++, buf += 2) {
		buf = skip_spaces(buf);
		if (!isxdigit(*buf) || hex2bin(&icons[i], buf, 1) || icons[i] & ~AUXLCD_ICON_MASK)
			return -EINVAL;
	}
	if (*skip_spaces(buf))
		return -EINVAL;

	lcd = lock_lcd(dev);
	memcpy(lcd->flush.next.icons, icons, sizeof(icons));

	return unlock_and_wait(lcd, auxlcd_request(lcd), count);
}
static DEVICE_ATTR_RW(icons);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%s\n", auxlcd_charset_names[lcd->screen.charset]));
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int charset = sysfs_match_string(auxlcd_charset_names, buf);
	struct auxlcd *lcd;

	if (charset < 0)
		return charset;

	lcd = lock_lcd(dev);
	auxlcd_screen_set_charset(&lcd->screen, charset);

	return unlock_and_wait(lcd, auxlcd_commit(lcd), count);
}
static DEVICE_ATTR_RW(charset);

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%s\n", overflow_names[lcd->screen.overflow]));
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int overflow = sysfs_match_string(overflow_names, buf);
	struct auxlcd *lcd;

	if (overflow < 0)
		return overflow;

	lcd = lock_lcd(dev);
	lcd->screen.overflow = overflow;

	return unlock_with(lcd, count);
}
static DEVICE_ATTR_RW(overflow);

static ssize_t repair_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%u\n", lcd->flush.repair_ms));
}

static ssize_t repair_ms_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	int ms = parse_number(buf, AUXLCD_MAX_PERIOD_MS);
	struct auxlcd *lcd;

	if (ms < 0)
		return ms;

	lcd = lock_lcd(dev);
	lcd->flush.repair_ms = ms;
	auxlcd_schedule(lcd);

	return unlock_with(lcd, count);
}
static DEVICE_ATTR_RW(repair_ms);

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%s\n", auxlcd_shutdown_names[lcd->on_shutdown]));
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int mode = sysfs_match_string(auxlcd_shutdown_names, buf);
	struct auxlcd *lcd;

	if (mode < 0)
		return mode;

	lcd = lock_lcd(dev);
	lcd->on_shutdown = mode;

	return unlock_with(lcd, count);
}
static DEVICE_ATTR_RW(on_shutdown);

static ssize_t line_test_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct auxlcd *lcd = lock_lcd(dev);

	return unlock_with(lcd, sysfs_emit(buf, "%s\n", lcd->flush.verdict));
}

static ssize_t line_test_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct auxlcd *lcd;

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	lcd = lock_lcd(dev);
	lcd->flush.needs_test = true;

	return unlock_and_wait(lcd, auxlcd_request(lcd), count);
}
static DEVICE_ATTR_RW(line_test);

static struct attribute *auxlcd_attrs[] = {
	&dev_attr_geometry.attr,
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_controller.attr,
	&dev_attr_label.attr,
	&dev_attr_status.attr,
	&dev_attr_backlight.attr,
	&dev_attr_max_backlight.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_contrast.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_icons.attr,
	&dev_attr_charset.attr,
	&dev_attr_overflow.attr,
	&dev_attr_repair_ms.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_line_test.attr,
	NULL
};

static bool is_served(const struct auxlcd *lcd, const struct attribute *attr)
{
	if (attr == &dev_attr_backlight.attr || attr == &dev_attr_max_backlight.attr ||
	    attr == &dev_attr_backlight_timeout_ms.attr)
		return lcd->backlight.max;
	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return lcd->max_contrast;
	if (attr == &dev_attr_icons.attr)
		return lcd->panel.part->dialect == AUXLCD_SITRONIX;
	if (attr == &dev_attr_label.attr)
		return lcd->label;
	if (attr == &dev_attr_line_test.attr)
		return lcd->panel.bus->ops->read;

	return true;
}

static umode_t auxlcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return is_served(to_lcd(kobj_to_dev(kobj)), attr) ? attr->mode : 0;
}

static const struct attribute_group auxlcd_group = {
	.attrs = auxlcd_attrs,
	.is_visible = auxlcd_attr_is_visible,
};

const struct attribute_group *auxlcd_groups[] = {
	&auxlcd_group,
	NULL
};
