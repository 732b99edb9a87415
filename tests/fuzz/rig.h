/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated module, wired to one of the driver's buses, on a virtual clock.
 */
#ifndef FUZZ_RIG_H
#define FUZZ_RIG_H

#include "bus/backpack.h"
#include "bus/native.h"
#include "bus/parallel.h"
#include "controller/controller.h"
#include "model/model.h"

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
 * @bus: whichever of @port, @pack and @native is in use
 * @port: a parallel bus
 * @pack: a backpack
 * @native: a controller's own bus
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
	struct auxlcd_backpack pack;
	struct auxlcd_native native;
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
extern const struct auxlcd_pin_ops rig_pin_ops;
extern const struct auxlcd_target_ops rig_target_ops;

#endif /* FUZZ_RIG_H */
