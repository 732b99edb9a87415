// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes in /sys/class/misc/lcd; see Documentation/ABI/testing/sysfs-class-misc-auxlcd.
 */

#include <linux/ctype.h>
#include <linux/sysfs.h>

#include "auxlcd.h"

/**
 * struct auxlcd_attribute - an attribute; @show, @store and @apply run under the lock
 * @base: for sysfs
 * @exists: optional; whether a display has it
 * @show: returns the length
 * @store: returns 0 or a negative errno
 * @apply: optional; gives the ticket for which a store then waits
 */
struct auxlcd_attribute {
	struct device_attribute base;
	bool (*exists)(const struct auxlcd *lcd);
	int (*show)(struct auxlcd *lcd, char *buf);
	int (*store)(struct auxlcd *lcd, const char *buf);
	u32 (*apply)(struct auxlcd *lcd);
};

#define AUXLCD_ATTR_RO(name, ...) \
	struct auxlcd_attribute attr_##name = { \
		__ATTR(name, 0444, auxlcd_attr_show, NULL), \
		.show = name##_show, __VA_ARGS__ \
	}

#define AUXLCD_ATTR_RW(name, ...) \
	struct auxlcd_attribute attr_##name = { \
		__ATTR(name, 0644, auxlcd_attr_show, auxlcd_attr_store), \
		.show = name##_show, .store = name##_store, __VA_ARGS__ \
	}

static struct auxlcd *to_lcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct auxlcd, misc);
}

static struct auxlcd_attribute *to_attribute(struct attribute *attr)
{
	return container_of(attr, struct auxlcd_attribute, base.attr);
}

static ssize_t auxlcd_attr_show(struct device *dev, struct device_attribute *base, char *buf)
{
	struct auxlcd *lcd = to_lcd(dev);

	guard(mutex)(&lcd->lock);
	return to_attribute(&base->attr)->show(lcd, buf);
}

static ssize_t auxlcd_attr_store(struct device *dev, struct device_attribute *base,
				 const char *buf, size_t count)
{
	const struct auxlcd_attribute *attr = to_attribute(&base->attr);
	struct auxlcd *lcd = to_lcd(dev);
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		int ret = attr->store(lcd, buf);

		if (ret || !attr->apply)
			return ret ?: count;
		ticket = attr->apply(lcd);
	}

	return auxlcd_wait(lcd, ticket) ?: count;
}

/* Returns the number, or -EINVAL also where kstrtouint() would say -ERANGE. */
static int parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	return kstrtouint(buf, 10, &value) || value > max ? -EINVAL : value;
}

/* Assign what a parser returned to @field, unless it is an errno. Gives that or 0. */
#define assign(field, parsed) ({	\
	int __value = (parsed);		\
					\
	if (__value >= 0)		\
		(field) = __value;	\
	min(__value, 0);		\
})

static int geometry_show(struct auxlcd *lcd, char *buf)
{
	const struct auxlcd_geometry *geometry = &lcd->screen.geometry;

	/*
	 * Print what would select this geometry if it were written back. "-split" is left
	 * out if the firmware has split-row, since geometry_store() then implies it.
	 */
	return sysfs_emit(buf, "%ux%u%s\n", geometry->columns, geometry->rows,
			  geometry->split && !lcd->layout.split ? "-split" : "");
}

static int geometry_store(struct auxlcd *lcd, const char *buf)
{
	struct auxlcd_layout layout = lcd->layout;
	struct auxlcd_geometry geometry;
	int end;

	if (sscanf(buf, "%3ux%3u%n", &layout.columns, &layout.rows, &end) != 2)
		return -EINVAL;

	/*
	 * The firmware's split-row and internal-buffer-width describe the display that it
	 * named. Keep the first only for the same number of rows, and the second only for
	 * the same size.
	 */
	if (layout.rows != lcd->layout.rows)
		layout.split = false;
	if (layout.rows != lcd->layout.rows || layout.columns != lcd->layout.columns)
		layout.buffer_width = 0;

	if (sysfs_streq(buf + end, "-split"))
		layout.split = true;
	else if (!sysfs_streq(buf + end, ""))
		return -EINVAL;
	if (auxlcd_geometry_init(&geometry, lcd->ctl.part, &layout) != AUXLCD_FITS)
		return -EINVAL;

	if (memcmp(&geometry, &lcd->screen.geometry, sizeof(geometry)))
		auxlcd_screen_set_geometry(&lcd->screen, &geometry);

	return 0;
}
static AUXLCD_ATTR_RW(geometry, .apply = auxlcd_commit);

static int columns_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screen.geometry.columns);
}
static AUXLCD_ATTR_RO(columns);

static int rows_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screen.geometry.rows);
}
static AUXLCD_ATTR_RO(rows);

static int controller_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->ctl.part->name);
}
static AUXLCD_ATTR_RO(controller);

static bool has_label(const struct auxlcd *lcd)
{
	return lcd->label;
}

static int label_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->label);
}
static AUXLCD_ATTR_RO(label, .exists = has_label);

static int status_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->worker.schedule.offline ? "offline" : "ok");
}
static AUXLCD_ATTR_RO(status);

static bool has_backlight(const struct auxlcd *lcd)
{
	return lcd->backlight.max;
}

static int backlight_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", auxlcd_backlight_level(lcd, lcd->screen.lit));
}

static int backlight_store(struct auxlcd *lcd, const char *buf)
{
	int level = parse_number(buf, lcd->backlight.max);

	return level < 0 ? level : auxlcd_backlight_set(lcd, level);
}
static AUXLCD_ATTR_RW(backlight, .exists = has_backlight, .apply = auxlcd_request);

static int max_backlight_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->backlight.max);
}
static AUXLCD_ATTR_RO(max_backlight, .exists = has_backlight);

static bool hides_text(const struct auxlcd *lcd)
{
	return lcd->backlight.hides_text;
}

static int visible_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%d\n", auxlcd_text_is_visible(lcd));
}

static int visible_store(struct auxlcd *lcd, const char *buf)
{
	int visible = parse_number(buf, 1);

	if (visible < 0)
		return visible;

	lcd->backlight.hidden = !visible;
	if (visible)
		auxlcd_backlight_restart_timeout(&lcd->backlight);

	return 0;
}
static AUXLCD_ATTR_RW(visible, .exists = hides_text, .apply = auxlcd_request);

static bool has_timeout(const struct auxlcd *lcd)
{
	return has_backlight(lcd) || hides_text(lcd);
}

static int backlight_timeout_ms_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->backlight.timeout_ms);
}

static int backlight_timeout_ms_store(struct auxlcd *lcd, const char *buf)
{
	int ret = assign(lcd->backlight.timeout_ms, parse_number(buf, AUXLCD_MAX_PERIOD_MS));

	if (!ret)
		auxlcd_backlight_restart_timeout(&lcd->backlight);

	return ret;
}
static AUXLCD_ATTR_RW(backlight_timeout_ms, .exists = has_timeout, .apply = auxlcd_request);

static bool has_colors(const struct auxlcd *lcd)
{
	return lcd->backlight.has_colors;
}

static int color_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%06x\n", lcd->backlight.color);
}

static int color_store(struct auxlcd *lcd, const char *buf)
{
	u8 rgb[AUXLCD_CHANNELS];
	u32 color;

	buf += *buf == '#';
	if (hex2bin(rgb, buf, sizeof(rgb)) || !sysfs_streq(buf + 2 * sizeof(rgb), ""))
		return -EINVAL;

	color = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
	if (color != lcd->backlight.color)
		auxlcd_backlight_restart_timeout(&lcd->backlight);
	auxlcd_backlight_set_color(&lcd->backlight, color);

	return 0;
}
static AUXLCD_ATTR_RW(color, .exists = has_colors, .apply = auxlcd_request);

static bool has_contrast(const struct auxlcd *lcd)
{
	return lcd->max_contrast;
}

static int contrast_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->screen.contrast);
}

static int contrast_store(struct auxlcd *lcd, const char *buf)
{
	return assign(lcd->screen.contrast, parse_number(buf, lcd->max_contrast));
}
static AUXLCD_ATTR_RW(contrast, .exists = has_contrast, .apply = auxlcd_request);

static int max_contrast_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->max_contrast);
}
static AUXLCD_ATTR_RO(max_contrast, .exists = has_contrast);

static bool has_icons(const struct auxlcd *lcd)
{
	return lcd->ctl.part->has_icons;
}

static int icons_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%*ph\n", AUXLCD_ICONS, lcd->screen.icons);
}

static int icons_store(struct auxlcd *lcd, const char *buf)
{
	u8 icons[AUXLCD_ICONS];
	unsigned int i;

	for (i = 0; i < AUXLCD_ICONS; i++, buf += 2) {
		buf = skip_spaces(buf);
		if (!isxdigit(*buf) || hex2bin(&icons[i], buf, 1) || icons[i] & ~AUXLCD_ICON_MASK)
			return -EINVAL;
	}
	if (*skip_spaces(buf))
		return -EINVAL;

	memcpy(lcd->screen.icons, icons, sizeof(icons));

	return 0;
}
static AUXLCD_ATTR_RW(icons, .exists = has_icons, .apply = auxlcd_request);

static int charset_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_charset_names[lcd->screen.charset]);
}

static int charset_store(struct auxlcd *lcd, const char *buf)
{
	int charset = sysfs_match_string(auxlcd_charset_names, buf);

	if (charset < 0)
		return charset;
	auxlcd_screen_set_charset(&lcd->screen, charset);

	return 0;
}
static AUXLCD_ATTR_RW(charset, .apply = auxlcd_commit);

static int overflow_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_overflow_names[lcd->screen.overflow]);
}

static int overflow_store(struct auxlcd *lcd, const char *buf)
{
	return assign(lcd->screen.overflow, sysfs_match_string(auxlcd_overflow_names, buf));
}
static AUXLCD_ATTR_RW(overflow);

static int write_mode_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_write_mode_names[lcd->screen.write_mode]);
}

static int write_mode_store(struct auxlcd *lcd, const char *buf)
{
	return assign(lcd->screen.write_mode, sysfs_match_string(auxlcd_write_mode_names, buf));
}
static AUXLCD_ATTR_RW(write_mode);

static int repair_ms_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%u\n", lcd->worker.schedule.repair_ms);
}

static int repair_ms_store(struct auxlcd *lcd, const char *buf)
{
	int ret = assign(lcd->worker.schedule.repair_ms, parse_number(buf, AUXLCD_MAX_PERIOD_MS));

	if (!ret)
		auxlcd_worker_wake(lcd);

	return ret;
}
static AUXLCD_ATTR_RW(repair_ms);

static int on_shutdown_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", auxlcd_shutdown_names[lcd->on_shutdown]);
}

static int on_shutdown_store(struct auxlcd *lcd, const char *buf)
{
	return assign(lcd->on_shutdown, sysfs_match_string(auxlcd_shutdown_names, buf));
}
static AUXLCD_ATTR_RW(on_shutdown);

static bool can_read(const struct auxlcd *lcd)
{
	return lcd->ctl.bus->ops->read;
}

static int line_test_show(struct auxlcd *lcd, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd->worker.verdict);
}

static int line_test_store(struct auxlcd *lcd, const char *buf)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;
	lcd->worker.schedule.needs_test = true;
	strscpy(lcd->worker.verdict, AUXLCD_UNTESTED, sizeof(lcd->worker.verdict));

	return 0;
}
static AUXLCD_ATTR_RW(line_test, .exists = can_read, .apply = auxlcd_request);

static struct attribute *auxlcd_attrs[] = {
	&attr_geometry.base.attr,
	&attr_columns.base.attr,
	&attr_rows.base.attr,
	&attr_controller.base.attr,
	&attr_label.base.attr,
	&attr_status.base.attr,
	&attr_backlight.base.attr,
	&attr_max_backlight.base.attr,
	&attr_visible.base.attr,
	&attr_backlight_timeout_ms.base.attr,
	&attr_color.base.attr,
	&attr_contrast.base.attr,
	&attr_max_contrast.base.attr,
	&attr_icons.base.attr,
	&attr_charset.base.attr,
	&attr_overflow.base.attr,
	&attr_write_mode.base.attr,
	&attr_repair_ms.base.attr,
	&attr_on_shutdown.base.attr,
	&attr_line_test.base.attr,
	NULL
};

static umode_t auxlcd_attr_is_visible(struct kobject *kobj, struct attribute *base, int index)
{
	const struct auxlcd_attribute *attr = to_attribute(base);

	return !attr->exists || attr->exists(to_lcd(kobj_to_dev(kobj))) ? base->mode : 0;
}

static const struct attribute_group auxlcd_group = {
	.attrs = auxlcd_attrs,
	.is_visible = auxlcd_attr_is_visible,
};

const struct attribute_group *auxlcd_groups[] = {
	&auxlcd_group,
	NULL
};
