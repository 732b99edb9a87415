// SPDX-License-Identifier: GPL-2.0-only
/* The I2C adapters: their lifetime, modes and counters. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>

#include "../model/words.h"
#include "adapter.h"

/* A Raspberry Pi's header has bus 1. */
#define NUMBER_WITHOUT_TREE	1

static LIST_HEAD(adapters);
static DEFINE_MUTEX(adapters_lock);

/* ERRNO,N[,COUNT] */
static int parse_errors(struct lcdsim_errors *errors, const char *value, bool late)
{
	u32 arg[] = { 0, 0, 1 };

	if (lcdsim_numbers(value, U32_MAX, arg, ARRAY_SIZE(arg)) < 2)
		return -EINVAL;
	if (!arg[0] || arg[0] > MAX_ERRNO)
		return -EINVAL;
	*errors = (struct lcdsim_errors){ arg[0], arg[1], arg[2], late };
	return 0;
}

static void mend(struct lcdsim_bus *bus)
{
	bus->fault = LCDSIM_NO_FAULT;
	bus->errors.number = 0;
}

static int parse_word(void *data, const struct lcdsim_word *w)
{
	int choice = lcdsim_choice(w->key, "nak timeout arbitration");
	struct lcdsim_bus *bus = data;

	if (choice >= 0) {
		bus->fault = LCDSIM_NAK + choice;
		return lcdsim_number(w->value, 0, U32_MAX, &bus->fault_after);
	}
	choice = lcdsim_choice(w->key, "error error_late");
	if (choice >= 0)
		return parse_errors(&bus->errors, w->value, choice);
	if (lcdsim_is(w, "type")) {
		choice = lcdsim_choice(w->value, "i2c cp2112 i801 piix4");
		bus->type = max(choice, 0);
		return min(choice, 0);
	}
	if (lcdsim_is(w, "hz"))
		return lcdsim_number(w->value, 0, I2C_MAX_ULTRA_FAST_MODE_FREQ, &bus->hz);
	if (lcdsim_is(w, "max_write"))
		return lcdsim_number(w->value, 0, U16_MAX, &bus->max_write);
	if (lcdsim_is(w, "retries"))
		return lcdsim_number(w->value, 0, 100, &bus->retries);
	if (lcdsim_is(w, "stall_ms"))
		return lcdsim_number(w->value, 0, 60000, &bus->stall_ms);

	if (lcdsim_is_bare(w, "mend"))
		mend(bus);
	else if (lcdsim_is_bare(w, "zero"))
		memset(&bus->counters, 0, sizeof(bus->counters));
	else
		return -EINVAL;
	return 0;
}

/*
 * The core reads these fields with no lock of ours, so the bus is locked
 * while they change.
 */
static void declare(struct lcdsim_adapter *a)
{
	bool smbus = a->bus.type == LCDSIM_I801 || a->bus.type == LCDSIM_PIIX4;

	a->i2c.algo = smbus ? &lcdsim_smbus_algorithm : &lcdsim_i2c_algorithm;
	a->i2c.retries = a->bus.retries;
	a->quirks.max_write_len = a->bus.max_write;
	a->i2c.quirks = a->bus.max_write ? &a->quirks : NULL;
}

static int change(struct lcdsim_adapter *a, bool afresh, const char *line)
{
	struct lcdsim_bus bus = { };
	int err;

	i2c_lock_bus(&a->i2c, I2C_LOCK_ROOT_ADAPTER);
	spin_lock_irq(&lcdsim_lock);
	if (!afresh)
		bus = a->bus;
	err = lcdsim_each_word(line, parse_word, &bus);
	if (!err) {
		/* Only zeroing leaves no message counted. */
		if (!bus.counters.messages)
			memset(a->traffic, 0, sizeof(a->traffic));
		a->bus = bus;
		declare(a);
	}
	spin_unlock_irq(&lcdsim_lock);
	i2c_unlock_bus(&a->i2c, I2C_LOCK_ROOT_ADAPTER);
	return err;
}

static int control(void *adapter, const char *line)
{
	return change(adapter, false, line);
}

LCDSIM_LINE_FILE(control);

void lcdsim_adapters_reset(void)
{
	struct lcdsim_adapter *a;

	mutex_lock(&adapters_lock);
	list_for_each_entry(a, &adapters, link)
		change(a, true, "");
	mutex_unlock(&adapters_lock);
}

static void print_traffic(struct seq_file *m, const char *prefix, const struct lcdsim_traffic *t)
{
	seq_printf(m, "%sreads=%u\n", prefix, t->reads);
	seq_printf(m, "%sread_bytes=%u\n", prefix, t->read_bytes);
	seq_printf(m, "%swrites=%u\n", prefix, t->writes);
	seq_printf(m, "%swritten_bytes=%u\n", prefix, t->written_bytes);
}

static void print_addresses(struct seq_file *m, const struct lcdsim_adapter *a)
{
	struct lcdsim_traffic sum = { };
	int address;

	spin_lock_irq(&lcdsim_lock);
	for (address = 0; address < LCDSIM_ADDRESSES; address++) {
		const struct lcdsim_traffic *t = &a->traffic[address];
		char prefix[8];

		if (!t->reads && !t->writes)
			continue;
		snprintf(prefix, sizeof(prefix), "0x%02x_", address);
		print_traffic(m, prefix, t);
		sum.reads += t->reads;
		sum.read_bytes += t->read_bytes;
		sum.writes += t->writes;
		sum.written_bytes += t->written_bytes;
	}
	spin_unlock_irq(&lcdsim_lock);
	print_traffic(m, "", &sum);
}

static int state_show(struct seq_file *m, void *unused)
{
	struct lcdsim_adapter *a = m->private;
	struct lcdsim_bus bus;

	spin_lock_irq(&lcdsim_lock);
	bus = a->bus;
	spin_unlock_irq(&lcdsim_lock);

	seq_printf(m, "hz=%u\n", lcdsim_adapter_hz(a));
	seq_printf(m, "transfers=%llu\n", bus.counters.transfers);
	seq_printf(m, "messages=%llu\n", bus.counters.messages);
	seq_printf(m, "bytes=%llu\n", bus.counters.bytes);
	seq_printf(m, "bus_ns=%llu\n", bus.counters.bus_ns);
	seq_printf(m, "longest_bytes=%llu\n", bus.counters.longest_bytes);
	seq_printf(m, "longest_ns=%llu\n", bus.counters.longest_ns);
	seq_printf(m, "naks=%llu\n", bus.counters.naks);
	seq_printf(m, "fault_armed=%d\n", bus.fault != LCDSIM_NO_FAULT || bus.errors.number);
	print_addresses(m, a);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

static void remove_adapter(void *adapter)
{
	struct lcdsim_adapter *a = adapter;

	mutex_lock(&adapters_lock);
	list_del(&a->link);
	mutex_unlock(&adapters_lock);
	i2c_del_adapter(&a->i2c);
}

static int create_files(struct device *dev, struct lcdsim_adapter *a)
{
	struct dentry *dir;
	char name[16];

	snprintf(name, sizeof(name), "i2c%d", a->i2c.nr);
	dir = debugfs_create_dir(name, lcdsim_debugfs);
	debugfs_create_file("control", 0200, dir, a, &control_fops);
	debugfs_create_file("state", 0444, dir, a, &state_fops);
	return lcdsim_own_file(dev, dir);
}

static int adapter_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct lcdsim_adapter *a = devm_kzalloc(dev, sizeof(*a), GFP_KERNEL);
	int err;

	if (!a)
		return -ENOMEM;
	strscpy(a->i2c.name, "lcdsim", sizeof(a->i2c.name));
	a->i2c.owner = THIS_MODULE;
	a->i2c.dev.parent = dev;
	a->i2c.dev.of_node = dev->of_node;
	/* With -1 the core goes by the node's alias. */
	a->i2c.nr = dev->of_node ? -1 : NUMBER_WITHOUT_TREE;
	declare(a);
	err = i2c_add_numbered_adapter(&a->i2c);
	if (err)
		return err;

	mutex_lock(&adapters_lock);
	list_add(&a->link, &adapters);
	mutex_unlock(&adapters_lock);
	err = devm_add_action_or_reset(dev, remove_adapter, a);
	if (err)
		return err;
	return create_files(dev, a);
}

static const struct of_device_id adapter_ids[] = {
	{ .compatible = "auxlcd,sim-i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.probe = adapter_probe,
	.driver = {
		.name = "lcdsim-i2c",
		.of_match_table = adapter_ids,
	},
};
