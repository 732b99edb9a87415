# SPDX-License-Identifier: GPL-2.0-only
#
# The objects that need nothing from the kernel but base.h. lcdctl, the KUnit
# tests and the fuzzer are built from the same lists.

# Bytes to instructions: these allocate nothing, take no lock and never sleep.
auxlcd_pure := controller.o geometry.o escape.o utf8.o charset.o rom.o font.o unicode.o \
	       screen.o glyphs.o cursor.o terminal.o render.o setup.o update.o

# Instructions to wires: these wait, through the three functions at the end of bus.h.
auxlcd_buses := parallel.o linetest.o wire.o pcf8574.o st7032.o
