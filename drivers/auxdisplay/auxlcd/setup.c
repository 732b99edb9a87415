// SPDX-License-Identifier: GPL-2.0-only
/*
 * Getting a controller from any state into the wanted modes.
 */

#include "panel.h"

/* The sheets' 4.1 ms and 100 us, stretched for a part at 160 kHz */
#define FIRST_SYNC_NS		(5 * NSEC_PER_MSEC)
#define LATER_SYNC_NS		(150 * NSEC_PER_USEC)

/* The busy flag cannot be read until the bus width is agreed. */
#define LONE_NIBBLE		(AUXLCD_OP_NIBBLE | AUXLCD_OP_TIMED)

#define KS0078_EXTENSION	BIT(2)	/* RE, in the function set */
#define KS0078_WAKE		0x02
#define KS0078_LINES		0x08
#define KS0078_LINES_FOUR	BIT(0)
#define KS0078_NO_SCROLL	0x10
#define KS0078_ZERO_SCROLL	0x80
#define KS0078_LOW_POWER_FACTOR	4

#define WS0010_SYNC_NIBBLES	5
#define WS0010_TEXT_POWER_ON	0x17

#define ST7032_TABLE_1		BIT(0)	/* IS, in the function set */
#define ST7032_OSCILLATOR	0x14
#define ST7032_QUARTER_BIAS	BIT(3)
#define ST7032_ICON_ADDRESS	0x40
#define ST7032_POWER		0x50
#define ST7032_POWER_ICONS	BIT(3)
#define ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_FOLLOWER_ON	0x68
#define ST7032_CONTRAST_LOW	0x70
#define ST7032_SETTLE_NS	(200 * NSEC_PER_MSEC)

static u8 function_set(const struct auxlcd_panel *panel)
{
	return HD_FUNCTION | (panel->bus->width == 8 ? HD_FUNCTION_8BIT : 0) | panel->held.function;
}

/*
 * A lone nibble reaches the controller with its low half pulled up, which on
 * the four-line parts selects a mode in which every instruction is slower.
 */
static void send_sync(struct auxlcd_panel *panel, u8 value, u8 flags, u32 busy_ns)
{
	if (auxlcd_has_four_lines(panel->part))
		busy_ns *= KS0078_LOW_POWER_FACTOR;
	auxlcd_send(panel, auxlcd_all_chips(panel->bus), value, flags, busy_ns);
}

/*
 * Three times "8 bits" works whether the controller is in 8-bit mode, in 4-bit
 * mode, or holding any half byte. The first may complete a Return Home. On an
 * 8-bit bus they carry the wanted modes, so a healthy display sees no change.
 */
static void sync_interface(struct auxlcd_panel *panel)
{
	u8 value = function_set(panel) | HD_FUNCTION_8BIT;
	u32 first_ns = max_t(u32, FIRST_SYNC_NS, panel->part->clear_ns);
	unsigned int i, count = 3;

	if (panel->part->dialect == AUXLCD_WINSTAR && panel->bus->width == 4) {
		value = 0;
		count = WS0010_SYNC_NIBBLES;
	}

	for (i = 0; i < count; i++)
		send_sync(panel, value, LONE_NIBBLE, i ? LATER_SYNC_NS : first_ns);

	if (panel->bus->width == 4)
		send_sync(panel, HD_FUNCTION, LONE_NIBBLE, LATER_SYNC_NS);
}

static void send_long(struct auxlcd_panel *panel, u8 value)
{
	auxlcd_send(panel, auxlcd_all_chips(panel->bus), value, 0, panel->part->clear_ns);
}

static void set_function(struct auxlcd_panel *panel)
{
	u32 busy_ns = panel->part->instruction_ns;

	if (panel->part->dialect == AUXLCD_SAMSUNG) {
		send_sync(panel, function_set(panel) | KS0078_EXTENSION, 0, busy_ns);
		auxlcd_instruct(panel, KS0078_LINES |
				(panel->held.lines.count == 4 ? KS0078_LINES_FOUR : 0));
		auxlcd_instruct(panel, KS0078_NO_SCROLL);
		auxlcd_instruct(panel, KS0078_ZERO_SCROLL);
		/*
		 * Should RE not have taken, this is Return Home. Otherwise it is
		 * done so much sooner that the busy flag would look stuck.
		 */
		send_sync(panel, KS0078_WAKE, AUXLCD_OP_TIMED,
			  panel->part->clear_ns / KS0078_LOW_POWER_FACTOR);
	}
	send_sync(panel, function_set(panel), 0, busy_ns);
}

/* Takes the shorter way round. */
static void set_shift(struct auxlcd_panel *panel, u8 shift)
{
	unsigned int length = panel->held.lines.length;
	unsigned int left = (shift + length - panel->held.shift) % length;
	unsigned int steps = min(left, length - left);

	if (steps)
		auxlcd_forget_counters(panel);
	while (steps--)
		auxlcd_instruct(panel, left <= length / 2 ? HD_SHIFT_LEFT : HD_SHIFT_RIGHT);
	panel->held.shift = shift;
}

/* The shift cannot be read or set, only counted from a Return Home. */
static void restore_shift(struct auxlcd_panel *panel, u8 shift)
{
	send_long(panel, HD_HOME);
	auxlcd_forget_counters(panel);
	panel->held.shift = 0;
	set_shift(panel, shift);
}

/* Everything in the ST7032's second instruction table, which is left again at the end. */
static void set_analog(struct auxlcd_panel *panel, const struct auxlcd_frame *want, u32 settle_ns)
{
	const struct auxlcd_drive *drive = &panel->drive;
	u8 power = ST7032_POWER | want->contrast >> 4;
	unsigned int i;

	auxlcd_instruct(panel, function_set(panel) | ST7032_TABLE_1);
	auxlcd_instruct(panel, ST7032_OSCILLATOR | (drive->quarter_bias ? ST7032_QUARTER_BIAS : 0));

	auxlcd_instruct(panel, ST7032_ICON_ADDRESS);
	for (i = 0; i < AUXLCD_ICONS; i++) {
		auxlcd_send(panel, BIT(0), want->icons[i], AUXLCD_OP_DATA, panel->part->data_ns);
		if (want->icons[i])
			power |= ST7032_POWER_ICONS;
	}

	auxlcd_instruct(panel, ST7032_CONTRAST_LOW | (want->contrast & 0x0f));
	auxlcd_instruct(panel, power | (drive->booster ? ST7032_POWER_BOOSTER : 0));
	auxlcd_send(panel, BIT(0), ST7032_FOLLOWER_ON | drive->ratio, 0,
		    max(settle_ns, panel->part->instruction_ns));
	auxlcd_instruct(panel, function_set(panel));

	auxlcd_forget_counters(panel);
	panel->held.contrast = want->contrast;
	memcpy(panel->held.icons, want->icons, sizeof(want->icons));
}

/* Send those of the function set, shift, contrast and icons that differ from what is held. */
void auxlcd_set_modes(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	struct auxlcd_frame *held = &panel->held;
	bool new_lines = memcmp(&held->lines, &want->lines, sizeof(want->lines));

	if (new_lines || held->function != want->function) {
		held->function = want->function;
		held->lines = want->lines;
		set_function(panel);
		auxlcd_forget_counters(panel);
	}

	if (new_lines)
		restore_shift(panel, want->shift);
	else
		set_shift(panel, want->shift);

	if (panel->part->dialect == AUXLCD_SITRONIX &&
	    (held->contrast != want->contrast ||
	     memcmp(held->icons, want->icons, sizeof(want->icons))))
		set_analog(panel, want, 0);
}

/* Paint in the dark, so that nobody sees what RAM held. */
static void start_dark(struct auxlcd_panel *panel, const struct auxlcd_frame *want)
{
	auxlcd_instruct(panel, HD_CONTROL);
	send_long(panel, HD_CLEAR);
	memset(panel->held.ddram, ' ', sizeof(panel->held.ddram));
	memcpy(panel->held.cgram, want->cgram, sizeof(want->cgram));
	panel->held.lent = want->lent;
	panel->held.control = 0;
}

/**
 * auxlcd_resync() - trust nothing about the controller, and bring it to @want
 * @panel: the controller
 * @want: the frame
 * @kind: how much may be assumed, and disturbed
 *
 * RAM that should be right already is left to auxlcd_refresh(), which has work
 * to do afterwards unless @kind is AUXLCD_FIRST.
 */
void auxlcd_resync(struct auxlcd_panel *panel, const struct auxlcd_frame *want,
		   enum auxlcd_resync kind)
{
	const struct auxlcd_part *part = panel->part;
	bool sitronix = part->dialect == AUXLCD_SITRONIX;

	panel->held.function = want->function;
	panel->held.lines = want->lines;
	memset(panel->control, 0, sizeof(panel->control));

	/* Bringing the wires to rest can itself latch a byte, at worst a Clear. */
	panel->bus->ops->recover(panel->bus, kind == AUXLCD_WARM ? part->clear_ns :
								   part->power_on_ns);
	/* An ST7032 has no nibbles to count, but after a failed reset it needs the waits. */
	sync_interface(panel);
	set_function(panel);
	if (part->dialect == AUXLCD_WINSTAR)
		auxlcd_instruct(panel, WS0010_TEXT_POWER_ON);
	if (kind == AUXLCD_FIRST)
		start_dark(panel, want);
	auxlcd_instruct(panel, HD_ENTRY_INCREMENT);
	restore_shift(panel, want->shift);

	if (sitronix && kind != AUXLCD_WARM)
		set_analog(panel, want, ST7032_SETTLE_NS);

	panel->unrefreshed = AUXLCD_REFRESH_ALL;
	if (kind == AUXLCD_FIRST) {
		auxlcd_refresh(panel, AUXLCD_CGRAM_SIZE);
		panel->unrefreshed = 0;
	}
	auxlcd_update(panel, want);

	/* A warm repair cannot wait for the follower, so nothing may depend on it. */
	if (sitronix && kind == AUXLCD_WARM) {
		set_analog(panel, want, 0);
		/* That took the address counter, and so the cursor, into icon RAM. */
		auxlcd_update(panel, want);
	}
}
