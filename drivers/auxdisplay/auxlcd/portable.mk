# SPDX-License-Identifier: GPL-2.0-only
#
# The objects that need nothing from the kernel but base.h. lcdctl, the unit
# tests and the fuzzer are built from the same lists.

auxlcd_text := $(addprefix text/,terminal.o message.o actions.o curses.o decode.o region.o \
		 escape.o csi.o utf8.o cursor.o render.o view.o loans.o glyphs.o screen.o)
auxlcd_charset := $(addprefix charset/,plain.o unicode.o font.o rom.o)
auxlcd_controller := $(addprefix controller/,schedule.o job.o pintest.o resync.o clear.o update.o \
		       modes.o geometry.o boards.o parts.o ks0078.o st7032.o us2066.o \
		       ws0010.o controller.o)
auxlcd_bus := $(addprefix bus/,parallel.o expanders.o pcf8574.o mcp230xx.o backpack.o native.o \
		light.o batch.o wiring.o)

auxlcd_portable := $(auxlcd_text) $(auxlcd_charset) $(auxlcd_controller) $(auxlcd_bus)

auxlcd_tests := $(addprefix tests/,fixture.o interpreter.o rig.o charset-test.o clear-test.o \
		  curses-test.o cursor-test.o escape-test.o geometry-test.o glyphs-test.o \
		  job-test.o message-test.o region-test.o schedule-test.o spelling-test.o \
		  terminal-test.o text-test.o update-test.o utf8-test.o writers-test.o)
