# SPDX-License-Identifier: GPL-2.0-only
#
# O/fuzz is the fuzzer. O/cover is the same target, built to count lines.

O	?= $(error set O to the output directory)
DRIVER	:= ../../drivers/auxdisplay/auxlcd

include $(DRIVER)/portable.mk

CC	:= clang
FLAGS	:= -g -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare \
	   -Wno-missing-field-initializers -Werror -MMD -MP -I$(DRIVER) -I../../tools/include -I../sim
CHECKS	:= -fsanitize=address,undefined -fno-sanitize-recover=all
COUNTS	:= -fprofile-instr-generate -fcoverage-mapping

driver	:= $(auxlcd_portable)
harness	:= $(patsubst %.c,$(O)/harness/%.o,$(wildcard *.c))
model	:= $(patsubst ../sim/%.c,$(O)/%.o,$(wildcard ../sim/model/*.c))

$(O)/fuzz: $(addprefix $(O)/guided/,$(driver)) $(harness) $(model)
	$(CC) -fsanitize=fuzzer $(CHECKS) -o $@ $^

$(O)/cover: $(addprefix $(O)/counted/,$(driver)) $(harness) $(model)
	$(CC) -fsanitize=fuzzer $(CHECKS) $(COUNTS) -o $@ $^

define compile
@mkdir -p $(@D)
$(CC) $(FLAGS) $(1) -c -o $@ $<
endef

# Tracing every comparison would take most of the time; the dictionary knows the keywords.
$(O)/guided/%.o: $(DRIVER)/%.c Makefile
	$(call compile,-O1 $(CHECKS) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)

$(O)/counted/%.o: $(DRIVER)/%.c Makefile
	$(call compile,-O1 $(COUNTS))

$(O)/harness/%.o: %.c Makefile
	$(call compile,-O1 $(CHECKS))

# The model runs at every edge of every pin, and has its own tests under the sanitizers.
$(O)/model/%.o: ../sim/model/%.c Makefile
	$(call compile,-O2)

-include $(wildcard $(O)/*/*.d $(O)/*/*/*.d)
