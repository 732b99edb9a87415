# SPDX-License-Identifier: GPL-2.0-only
#
# make O=DIR compiles each NAME-overlay.dts to DIR/NAME.dtbo, with dtc alone.

O ?= ../build/dts
DTC ?= dtc

# The PWM pin groups have a unit address only to keep their names apart, and
# the parameter called "label" is not the string that dtc takes it for.
DTC_FLAGS := -@ -I dts -O dtb -Wno-unit_address_vs_reg -Wno-label_is_string

overlays := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

all: $(overlays)

$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi) Makefile
	@mkdir -p $(@D)
	$(DTC) $(DTC_FLAGS) -o $@ $<

clean:
	rm -f $(overlays)

.PHONY: all clean
.DELETE_ON_ERROR:
