# SPDX-License-Identifier: GPL-2.0-only
#
# With any C compiler: O/unit runs the KUnit cases and those in model/, and O/mutate
# is the fuzz target with no libFuzzer. CHECKS are flags for the compiler's sanitizers.

O	?= $(error set O to the output directory)
TOP	:= ../..
DRIVER	:= drivers/auxdisplay/auxlcd

include $(TOP)/$(DRIVER)/portable.mk

compile	:= $(CC) -std=gnu11 -g -Og -Wall -Wno-pointer-sign -funsigned-char -D_GNU_SOURCE $(CHECKS) \
	   -iquote $(TOP)/$(DRIVER) -I$(TOP)/tools/include -I$(TOP)/tests/sim -Iinclude

objects_of = $(patsubst $(TOP)/%.c,$(O)/%.o,$(wildcard $(addprefix $(TOP)/tests/,$(1))))
driver	:= $(addprefix $(O)/$(DRIVER)/,$(auxlcd_portable))
unit	:= $(addprefix $(O)/$(DRIVER)/,$(auxlcd_tests)) \
	   $(call objects_of,unit/*.c unit/model/*.c fuzz/rig.c fuzz/wires.c sim/model/*.c)
mutate	:= $(call objects_of,fuzz/*.c fuzz/standalone/*.c sim/model/*.c)

.PHONY: all FORCE

all: $(O)/unit $(O)/mutate

$(O)/unit: $(driver) $(unit)
	$(compile) -o $@ $^

$(O)/mutate: $(driver) $(mutate)
	$(compile) -o $@ $^

$(O)/%.o: $(TOP)/%.c $(O)/flags
	@mkdir -p $(@D)
	$(compile) -MMD -MP -c -o $@ $<

$(O)/flags: FORCE
	@mkdir -p $(@D)
	@echo '$(compile)' | cmp -s - $@ || echo '$(compile)' >$@

-include $(patsubst %.o,%.d,$(driver) $(unit) $(mutate))
