# SPDX-License-Identifier: GPL-2.0-only
#
# make O=DIR gives DIR/lcd-bridge. CC, CPPFLAGS, CFLAGS and LDFLAGS are the builder's.

TOP	:= ../..
DRIVER	:= $(TOP)/drivers/auxdisplay/auxlcd

O	?= $(TOP)/build/lcd-bridge
CFLAGS	?= -O2 -g

include $(DRIVER)/portable.mk

sources := $(sort $(wildcard *.c)) $(patsubst %.o,$(DRIVER)/%.c,$(auxlcd_charset) text/utf8.o)

# It takes a second, so it is always built: no copy from another compiler can stay.
.PHONY: all

all:
	@mkdir -p $(O)
	$(CC) -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -DVERSION=\"$(shell cat $(TOP)/VERSION)\" \
		-iquote $(DRIVER) -I$(TOP)/tools/include \
		$(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $(O)/lcd-bridge $(sources)
