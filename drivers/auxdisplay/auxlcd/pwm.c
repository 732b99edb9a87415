// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PWMs for backlight and contrast.
 */

#include <linux/property.h>
#include <linux/pwm.h>

#include "auxlcd.h"

/* Level 0 keeps the channel running: a PWM that is off may rest at either level. */
int auxlcd_pwm_set(struct pwm_device *pwm, unsigned int level)
{
	struct pwm_state state;

	pwm_init_state(pwm, &state);
	state.enabled = true;

	return pwm_set_relative_duty_cycle(&state, level, AUXLCD_PWM_LEVELS) ?:
	       pwm_apply_might_sleep(pwm, &state);
}

/* @pwm may be NULL. */
void auxlcd_pwm_off(struct pwm_device *pwm)
{
	if (pwm)
		pwm_disable(pwm);
}

/**
 * devm_auxlcd_pwm_get() - get a PWM if the firmware names it, and start it
 * @lcd: the display
 * @name: its entry in pwm-names
 * @level: the first level
 * @pwm: receives it; left alone if there is none
 *
 * Return: 0 or a negative errno, which has been logged.
 */
int devm_auxlcd_pwm_get(struct auxlcd *lcd, const char *name, unsigned int level,
			struct pwm_device **pwm)
{
	struct device *dev = lcd->dev;
	struct pwm_device *found;
	int ret;

	if (device_property_match_string(dev, "pwm-names", name) < 0)
		return 0;

	if (!IS_ENABLED(CONFIG_PWM)) {
		dev_warn(dev, "this kernel has no PWM support, so no %s control\n", name);
		return 0;
	}

	found = devm_pwm_get(dev, name);
	if (IS_ERR(found))
		return dev_err_probe(dev, PTR_ERR(found), "cannot get \"%s\" from pwms\n", name);

	ret = auxlcd_pwm_set(found, level);
	if (ret)
		return dev_err_probe(dev, ret, "cannot start \"%s\" of pwms\n", name);
	*pwm = found;

	return 0;
}
