# SPDX-License-Identifier: GPL-2.0-only
#
# make O=DIR gives DIR/lcdctl. CC, CPPFLAGS, CFLAGS, LDFLAGS, LDLIBS and
# PKG_CONFIG are the builder's; libgpiod 1.6 and 2.x both serve.

TOP		:= ../..
DRIVER		:= $(TOP)/drivers/auxdisplay/auxlcd

O		?= $(TOP)/build/lcdctl
CFLAGS		?= -O2 -g
PKG_CONFIG	?= pkg-config

include $(DRIVER)/portable.mk

gpiod := $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))

common	 := main.o options.o util.o signals.o input.o cells.o display.o
commands := print.o show.o info.o level.o cursor.o glyph.o bar.o marquee.o test.o scan.o
backends := device.o direct.o direct-gpio.o direct-i2c.o pins.o chips.o i2c-dev.o clock.o \
	    gpiod-v$(gpiod).o

objects := $(addprefix $(O)/,$(common) $(commands) $(backends)) \
	   $(addprefix $(O)/driver/,$(auxlcd_portable))

compile := $(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -iquote $(DRIVER) -I$(TOP)/tools/include \
	   -DVERSION=\"$(shell cat $(TOP)/VERSION)\" \
	   $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null) $(CPPFLAGS) $(CFLAGS)
libs	:= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null) $(LDLIBS)

.PHONY: all clean FORCE

all: $(O)/flags $(O)/lcdctl

$(O)/lcdctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libs)

$(O)/%.o: %.c $(O)/flags
	$(compile) -MMD -MP -c -o $@ $<

$(O)/driver/%.o: $(DRIVER)/%.c $(O)/flags
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

# Rewritten only when it changes, so that another compiler or libgpiod rebuilds everything.
$(O)/flags: export LCDCTL_FLAGS := $(compile) $(LDFLAGS) $(libs) $(gpiod)
$(O)/flags: FORCE
	$(if $(gpiod),,$(error $(PKG_CONFIG) does not find libgpiod: install libgpiod-dev))
	@mkdir -p $(O)/driver
	@printf '%s\n' "$$LCDCTL_FLAGS" | cmp -s - $@ || printf '%s\n' "$$LCDCTL_FLAGS" >$@

clean:
	rm -f $(O)/lcdctl $(O)/flags $(O)/*.[od] $(O)/driver/*/*.[od]

-include $(wildcard $(objects:.o=.d))
