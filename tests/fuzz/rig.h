/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated module, wired to one of the driver's buses, on a virtual clock.
 */
#ifndef FUZZ_RIG_H
#define FUZZ_RIG_H

#include "model/model.h"
#include "panel.h"
#include "parallel.h"
#include "pcf8574.h"
#include "st7032.h"

/* The first bytes of an input. Each is taken modulo its number of choices. */
struct rig_choices {
	u8 part;
	u8 layout;
	u8 wiring;
	u8 speed;
	u8 start;
	u8 quirks;
};

/**
 * struct rig - the hardware
 * @model: the module
 * @now: the time in nanoseconds
 * @part: the controller, as the driver knows it
 * @geometry: the glass, likewise
 * @bus: whichever of @port, @pack and @st7032 is in use
 * @port: a parallel bus
 * @pack: a backpack
 * @st7032: an ST7032's own bus
 * @step_ns: how long it takes to set GPIO lines, or one clock of I2C
 * @levels: of the GPIO lines
 * @driven: which of them are outputs
 * @failure_in: this many transfers from now one fails; 0 for never
 */
struct rig {
	struct lcdsim_panel model;
	u64 now;
	const struct auxlcd_part *part;
	struct auxlcd_geometry geometry;
	struct auxlcd_bus *bus;
	struct auxlcd_parallel port;
	struct auxlcd_pcf8574 pack;
	struct auxlcd_st7032 st7032;
	u32 step_ns;
	u16 levels;
	u16 driven;
	unsigned int failure_in;
};

/* There is one, because the buses ask for the time without saying who they are. */
extern struct rig rig;

/* rig.c */
void rig_build(const struct rig_choices *choices);
void rig_change_glass(u8 choice);
void rig_control(const char *format, unsigned int first, unsigned int second);
const struct lcdsim_snapshot *rig_look(void);

/* wires.c */
extern const struct auxlcd_line_ops rig_line_ops;
extern const struct auxlcd_wire_ops rig_wire_ops;

#endif /* FUZZ_RIG_H */
