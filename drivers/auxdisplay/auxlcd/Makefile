# SPDX-License-Identifier: GPL-2.0-only

include $(dir $(lastword $(MAKEFILE_LIST)))portable.mk

obj-$(CONFIG_AUXLCD) += auxlcd.o

auxlcd-y := module.o core.o properties.o flush.o worker.o clock.o
auxlcd-y += chardev.o sysfs.o backlight.o pwm.o
auxlcd-y += gpio.o i2c.o adapter.o pinmap.o
auxlcd-y += $(auxlcd_pure) $(auxlcd_buses)
