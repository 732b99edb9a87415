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

common	 := main.o device.o display.o options.o color.o signals.o util.o
commands := print.o show.o info.o settings.o glyph.o bar.o marquee.o test.o scan.o \
	    survey.o select.o cells.o rows.o follow.o input.o escapes.o
direct	 := direct.o gpio.o i2c.o board.o parts.o pinmap.o gpiochip.o gpiod-v$(gpiod).o \
	    i2c-dev.o clock.o

objects := $(addprefix $(O)/,$(common) $(commands:%=commands/%) $(direct:%=direct/%) \
		$(auxlcd_portable:%=driver/%))

compile := $(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE \
	   -iquote $(DRIVER) -I$(TOP)/tools/include \
	   -DVERSION=\"$(shell cat $(TOP)/VERSION)\" \
	   $(shell $(PKG_CONFIG) --cflags libgpiod 2>/dev/null) $(CPPFLAGS) $(CFLAGS)
libs	:= $(shell $(PKG_CONFIG) --libs libgpiod 2>/dev/null) $(LDLIBS)

.PHONY: all clean FORCE

all: $(O)/flags $(O)/lcdctl

$(O)/lcdctl: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libs)

$(O)/%.o: %.c $(O)/flags
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

$(O)/driver/%.o: $(DRIVER)/%.c $(O)/flags
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

# Rewritten only when it changes, so that another compiler or libgpiod rebuilds everything.
$(O)/flags: export LCDCTL_FLAGS := $(compile) $(LDFLAGS) $(libs) $(gpiod)
$(O)/flags: FORCE
	$(if $(gpiod),,$(error $(PKG_CONFIG) does not find libgpiod: install libgpiod-dev))
	@mkdir -p $(O)
	@printf '%s\n' "$$LCDCTL_FLAGS" | cmp -s - $@ || printf '%s\n' "$$LCDCTL_FLAGS" >$@

clean:
	rm -f $(O)/lcdctl $(O)/flags $(objects) $(objects:.o=.d)

-include $(wildcard $(objects:.o=.d))
