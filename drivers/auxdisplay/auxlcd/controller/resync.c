// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting a controller from any state to the wanted frame. Such a resync is "cold" if the
 * controller may just have got power, and "warm" if it is probably working.
 */

#include "controller.h"

/* The sheets' 4.1 ms and 100 us, stretched for a part at 160 kHz */
#define FIRST_SYNC_NS		(5 * NSEC_PER_MSEC)
#define LATER_SYNC_NS		(150 * NSEC_PER_USEC)

/* The busy flag cannot be read until the bus width is agreed. */
#define LONE_NIBBLE		(AUXLCD_OP_NIBBLE | AUXLCD_OP_TIMED)

/*
 * Three times "8 bits" works whether the controller is in 8-bit mode, in 4-bit
 * mode, or holding any half byte. The first may complete a Return Home. On an
 * 8-bit bus they carry the wanted modes, so a healthy display sees no change.
 * A part on I2C has no nibbles to count, but after a failed reset it needs the waits.
 */
static void sync_interface(struct auxlcd_controller *ctl)
{
	u8 value = auxlcd_function_set(ctl) | HD_FUNCTION_8BIT;
	u32 first_ns = max_t(u32, FIRST_SYNC_NS, ctl->part->clear_ns);
	unsigned int i, count = 3;

	if (ctl->part->own_sync.width == ctl->bus->width) {
		value = ctl->part->own_sync.value;
		count = ctl->part->own_sync.count;
	}

	for (i = 0; i < count; i++)
		auxlcd_send_slowed(ctl, value, LONE_NIBBLE, i ? LATER_SYNC_NS : first_ns);

	if (ctl->bus->width == 4)
		auxlcd_send_slowed(ctl, HD_FUNCTION, LONE_NIBBLE, LATER_SYNC_NS);
}

/* Returns @kind, or AUXLCD_COLD if the bus shows that the board has been without power. */
static enum auxlcd_resync recover(struct auxlcd_controller *ctl, enum auxlcd_resync kind)
{
	struct auxlcd_bus *bus = ctl->bus;

	/* Bringing the pins to rest can itself latch a byte, at worst a Clear. */
	if (kind == AUXLCD_WARM && !bus->ops->recover(bus, ctl->part->clear_ns))
		return AUXLCD_WARM;

	bus->ops->recover(bus, ctl->part->power_on_ns);

	return kind == AUXLCD_WARM ? AUXLCD_COLD : kind;
}

/* Paint in the dark, so that nobody sees what RAM held. */
static void start_dark(struct auxlcd_controller *ctl)
{
	auxlcd_instruct(ctl, HD_CONTROL);
	if (ctl->part->set_up_dark)
		ctl->part->set_up_dark(ctl);
	auxlcd_send(ctl, auxlcd_all_chips(ctl->bus), HD_CLEAR, 0, ctl->part->clear_ns);
	memset(ctl->held.ddram, ' ', sizeof(ctl->held.ddram));
	ctl->held.control = 0;
}

/**
 * auxlcd_resync() - trust nothing about the controller, and bring it to @want
 * @ctl: the controller
 * @want: the frame
 * @kind: how much may be assumed, and disturbed
 *
 * RAM that should be right already is left to auxlcd_refresh(), which has work
 * to do afterwards unless @kind is AUXLCD_FIRST.
 */
void auxlcd_resync(struct auxlcd_controller *ctl, const struct auxlcd_frame *want,
		   enum auxlcd_resync kind)
{
	const struct auxlcd_part *part = ctl->part;

	ctl->held.function = want->function;
	ctl->held.lines = want->lines;
	memset(ctl->control, 0, sizeof(ctl->control));

	kind = recover(ctl, kind);
	sync_interface(ctl);
	auxlcd_set_function(ctl);
	if (part->wake)
		part->wake(ctl);
	if (kind == AUXLCD_FIRST || (kind == AUXLCD_COLD && part->set_up_dark && !ctl->keeps_text))
		start_dark(ctl);
	auxlcd_instruct(ctl, HD_ENTRY_INCREMENT);
	auxlcd_restore_shift(ctl, want->shift);

	if (kind != AUXLCD_WARM)
		auxlcd_set_levels(ctl, want, part->settle_ns);

	ctl->unrefreshed = AUXLCD_REFRESH_ALL;
	if (kind == AUXLCD_FIRST) {
		memcpy(ctl->held.cgram, want->cgram, sizeof(want->cgram));
		ctl->held.lent = want->lent;
		auxlcd_refresh(ctl, AUXLCD_CGRAM_SIZE);
		ctl->unrefreshed = 0;
	}
	auxlcd_update(ctl, want);

	/*
	 * Sending the contrast also switches on the voltage that drives the glass. A warm
	 * resync does not stop for that voltage to settle, so it sends the contrast and
	 * icons last, after the text.
	 */
	if (kind == AUXLCD_WARM && part->set_levels) {
		auxlcd_set_levels(ctl, want, 0);
		/* That moved the address counter, and so the cursor. */
		auxlcd_update(ctl, want);
	}
}
