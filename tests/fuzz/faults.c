// SPDX-License-Identifier: GPL-2.0-only
/*
 * The accidents that a repair must undo.
 */

#include "faults.h"
#include "rig.h"
#include "worker.h"

enum fault {
	STRAY_INSTRUCTION,
	STRAY_DATA,
	FLIPPED_DDRAM,
	FLIPPED_CGRAM,
	LOST_STROBE,
	ADDED_STROBE,
	FAILED_TRANSFER,
	POWER_CYCLE,
	BROWNOUT,
	UNPLUGGED,
	STUCK_FLAG,
	EXPANDER_RESET,
	STRAY_REGISTER,
	FAULTS
};

/* The choices beyond the last fault are the first ones again, on the second controller. */
/* NOLINTNEXTLINE(bugprone-easily-swappable-parameters): both are bytes of the input */
void fault_inject(u8 choice, u8 value)
{
	unsigned int chip = choice / FAULTS % rig.bus->chips;
	bool is_mcp = rig_look()->expander.ports;
	enum fault fault = choice % FAULTS;

	worker_suspect();

	switch (fault) {
	case LOST_STROBE:
		rig_control("lose_strobe=%u", value + 1U, 0);
		break;
	case ADDED_STROBE:
		rig_control("add_strobe=%u", value + 1U, 0);
		break;
	case STRAY_INSTRUCTION:
		rig_control("chip=%u instruction=%u", chip, value);
		break;
	case STRAY_DATA:
		rig_control("chip=%u data=%u", chip, value);
		break;
	case FLIPPED_DDRAM:
		rig_control("chip=%u flip_ddram=%u,0x21", chip, value % AUXLCD_DDRAM_SIZE);
		break;
	case FLIPPED_CGRAM:
		rig_control("chip=%u flip_cgram=%u,0x11", chip, value % AUXLCD_CGRAM_SIZE);
		break;
	case FAILED_TRANSFER:
		rig.failure_in = value + 1U;
		break;
	case POWER_CYCLE:
		rig_control("power=cycle", 0, 0);
		break;
	case BROWNOUT:
		rig_control("power=brownout", 0, 0);
		break;
	case UNPLUGGED:
		rig_control("unplug", 0, 0);
		break;
	case EXPANDER_RESET:
		rig_control(is_mcp ? "reset_expander" : "unplug plug", 0, 0);
		break;
	case STRAY_REGISTER:
		if (is_mcp)
			rig_control("register=%u,%u", value % 7, value * 0x9dU % 256);
		break;
	default:
		rig_control(value % 2 ? "busy=high" : "busy=low", 0, 0);
		break;
	}
}
