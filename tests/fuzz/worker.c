// SPDX-License-Identifier: GPL-2.0-only
/*
 * Taking committed frames to the glass in the steps that the kernel's worker
 * takes, and judging the glass after each.
 */

#include "flicker.h"
#include "render.h"
#include "require.h"
#include "rig.h"
#include "worker.h"

#define ATTEMPTS	3
#define SETTLE_NS	(200 * NSEC_PER_MSEC)

/**
 * struct worker - the driver's side of the bus
 * @panel: what it believes the controller holds
 * @next: the last frame committed
 * @wanted: what that should look like
 * @shown: what the frame last sent should look like
 * @suspect: a fault has been injected, so nothing is promised until a repair
 * @needs_cold: that fault took the display offline
 */
static struct worker {
	struct auxlcd_panel panel;
	struct auxlcd_frame next;
	struct picture wanted;
	struct picture shown;
	bool suspect;
	bool needs_cold;
} worker;

static void compare_analog(const struct lcdsim_regs *chip)
{
	const struct auxlcd_frame *held = &worker.panel.held;

	require(chip->contrast == held->contrast, "the contrast is %u, not %u", chip->contrast,
		held->contrast);
	require(!memcmp(chip->icons, held->icons, sizeof(held->icons)), "the icons are wrong");
}

static const struct lcdsim_snapshot *judge(const struct picture *picture)
{
	const struct lcdsim_snapshot *glass = rig_look();

	require(!glass->violations.total, "%s", glass->violations.first);
	picture_compare(picture, glass);
	if (rig.part->dialect == AUXLCD_SITRONIX)
		compare_analog(glass->chip);

	return glass;
}

static void begin_job(bool steady)
{
	rig_control(steady && !worker.suspect ? "zero watch" : "zero", 0, 0);
}

static void end_job(const struct picture *picture)
{
	int error = auxlcd_bus_flush(rig.bus);
	bool watched = rig.model.watch.armed;

	rig_control("unwatch", 0, 0);
	if (!worker.suspect) {
		const struct lcdsim_snapshot *glass = judge(picture);

		require(!error, "error %d on a sound bus", error);
		require(!glass->counters.clears, "a Clear was sent");
		if (watched)
			flicker_compare(&worker.shown, picture, &glass->flicker);
	}
	worker.shown = *picture;

	if (error)
		worker_heal();
}

void worker_commit(struct auxlcd_screen *screen)
{
	auxlcd_render_frame(screen, &worker.next);
	picture_take(&worker.wanted, screen);
}

void worker_start(struct auxlcd_screen *screen)
{
	memset(&worker, 0, sizeof(worker));
	worker.panel.part = rig.part;
	worker.panel.bus = rig.bus;
	worker.panel.drive = auxlcd_drive_3v3;
	worker_commit(screen);

	auxlcd_resync(&worker.panel, &worker.next, AUXLCD_FIRST);
	require(!auxlcd_bus_flush(rig.bus), "the first resync failed");
	judge(&worker.wanted);
	worker.shown = worker.wanted;
}

void worker_set_analog(u8 value)
{
	if (value & BIT(7))
		worker.next.icons[value % AUXLCD_ICONS] = (value >> 2) & AUXLCD_ICON_MASK;
	else
		worker.next.contrast = value & ST7032_MAX_CONTRAST;
}

void worker_update(void)
{
	begin_job(true);
	auxlcd_update(&worker.panel, &worker.next);
	end_job(&worker.wanted);
	if (!worker.suspect && rig.part->dialect == AUXLCD_SITRONIX)
		require(worker.panel.held.contrast == worker.next.contrast, "contrast not sent");
}

/* A resync counts the shift again from a Return Home, which can be seen. */
void worker_resync(bool cold)
{
	begin_job(!worker.wanted.shift);
	auxlcd_resync(&worker.panel, &worker.next, cold ? AUXLCD_COLD : AUXLCD_WARM);
	end_job(&worker.wanted);
}

void worker_refresh(unsigned int budget)
{
	begin_job(true);
	auxlcd_refresh(&worker.panel, budget);
	end_job(&worker.shown);
}

void worker_suspect(bool needs_cold)
{
	worker.suspect = true;
	worker.needs_cold |= needs_cold;
}

/* One repair that reports no error must undo any fault. */
void worker_heal(void)
{
	unsigned int attempts = 0;

	if (!worker.suspect)
		return;

	rig.failure_in = 0;
	rig_control("mend plug", 0, 0);
	/* A warm repair finds a display that has had its power back for a while. */
	if (!worker.needs_cold)
		rig.now += rig.part->power_on_ns;
	do {
		require(attempts++ < ATTEMPTS, "repairs keep failing");
		auxlcd_resync(&worker.panel, &worker.next,
			      worker.needs_cold ? AUXLCD_COLD : AUXLCD_WARM);
		auxlcd_refresh(&worker.panel, AUXLCD_REFRESH_ALL);
	} while (auxlcd_bus_flush(rig.bus));

	/* A fault makes a correct host break rules, and may have restarted the follower. */
	rig.now += SETTLE_NS;
	rig_control("forgive", 0, 0);
	worker.suspect = false;
	worker.needs_cold = false;
	judge(&worker.wanted);
	worker.shown = worker.wanted;
}
