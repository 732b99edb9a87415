// SPDX-License-Identifier: GPL-2.0-only
/* A PWM chip that only remembers what it was told. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pwm.h>

#include "module.h"

#define CHANNELS	2

static struct pwm_state channels[CHANNELS];

static int channel_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	unsigned long flags;

	spin_lock_irqsave(&lcdsim_lock, flags);
	channels[pwm->hwpwm] = *state;
	spin_unlock_irqrestore(&lcdsim_lock, flags);
	return 0;
}

static const struct pwm_ops channel_ops = {
	.apply = channel_apply,
#ifndef HAVE_PWMCHIP_ALLOC
	.owner = THIS_MODULE,
#endif
};

static int channels_show(struct seq_file *m, void *unused)
{
	int i;

	spin_lock_irq(&lcdsim_lock);
	for (i = 0; i < CHANNELS; i++) {
		const struct pwm_state *s = &channels[i];

		seq_printf(m, "pwm%d_period=%llu\n", i, s->period);
		seq_printf(m, "pwm%d_duty=%llu\n", i, s->duty_cycle);
		seq_printf(m, "pwm%d_inverted=%d\n", i, s->polarity == PWM_POLARITY_INVERSED);
		seq_printf(m, "pwm%d_enabled=%d\n", i, s->enabled);
	}
	spin_unlock_irq(&lcdsim_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(channels);

static struct pwm_chip *new_chip(struct device *dev)
{
#ifndef HAVE_PWMCHIP_ALLOC
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = CHANNELS;
	return chip;
#else
	return devm_pwmchip_alloc(dev, CHANNELS, 0);
#endif
}

static int pwm_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pwm_chip *chip = new_chip(dev);
	int err;

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	memset(channels, 0, sizeof(channels));
	chip->ops = &channel_ops;
	err = devm_pwmchip_add(dev, chip);
	if (err)
		return err;
	return lcdsim_own_file(dev, debugfs_create_file("pwm", 0444, lcdsim_debugfs, NULL,
							&channels_fops));
}

static const struct of_device_id pwm_ids[] = {
	{ .compatible = "auxlcd,sim-pwm" },
	{ }
};

struct platform_driver lcdsim_pwm_driver = {
	.probe = pwm_probe,
	.driver = {
		.name = "lcdsim-pwm",
		.of_match_table = pwm_ids,
	},
};
