// SPDX-License-Identifier: GPL-2.0-only
/*
 * One job on a bus that fails.
 */

#include "../controller/job.h"
#include "rig.h"

/* A job whose first @bad_flushes fail with @error, and how it should end */
static const struct trial {
	const char *name;
	enum auxlcd_job_kind kind;
	bool offline;
	int error;
	unsigned int bad_flushes;
	int outcome;
	unsigned int resyncs;
	bool adapts;
} trials[] = {
	{ "a sound update", AUXLCD_JOB_UPDATE },
	{ "a glitch is repaired at once", AUXLCD_JOB_UPDATE, false, -EIO, 1, 0, 1 },
	{ "so is one in a slice", AUXLCD_JOB_SLICE, false, -EIO, 1, 0, 1 },
	{ "and a second", AUXLCD_JOB_UPDATE, false, -EIO, 2, 0, 2 },
	{ "a third is a failure", AUXLCD_JOB_UPDATE, false, -ENXIO, 3, -ENXIO, 2 },
	{ "offline, one attempt is enough", AUXLCD_JOB_REPAIR, true, -EIO, 1, -EIO, 1 },
	{ "also after lost arbitration", AUXLCD_JOB_REPAIR, true, -EAGAIN, 1, -EAGAIN, 1 },
	{ "unless the bus adapts", AUXLCD_JOB_REPAIR, true, -ETIME, 1, 0, 2, true },
	{ "too soon, the bus is not tried", AUXLCD_JOB_NONE, true, 0, 0, -EIO },
};

DEFINE_NAMER(trial)
KUNIT_ARRAY_PARAM(trials, trials, trial_name);

static void ends_as_its_bus_allows(struct kunit *test)
{
	const struct trial *trial = test->param_value;
	struct auxlcd_job job = { .kind = trial->kind, .offline = trial->offline };
	struct rig *rig = rig_start(test, 16, 2, "old");

	rig->controller.error = trial->error;
	rig->controller.bad_flushes = trial->bad_flushes;
	rig->controller.adapts = trial->adapts;
	rig->controller.recovery_ns = 0;
	auxlcd_do_job(&rig->ctl, &job, fixture_write(rig->f, "\rnew"));

	KUNIT_EXPECT_EQ(test, job.error, trial->outcome);
	KUNIT_EXPECT_EQ(test, job.failures, trial->bad_flushes);
	KUNIT_EXPECT_EQ(test, job.resyncs, trial->resyncs);
	if (job.resyncs > trial->offline)
		KUNIT_EXPECT_EQ(test, rig->controller.recovery_ns, AUXLCD_POWER_ON_NS);
	if (!job.error)
		KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
	if (job.kind == AUXLCD_JOB_NONE)
		KUNIT_EXPECT_STREQ(test, rig->controller.log, "");
}

static void a_periodic_repair_ends_after_some_slices(struct kunit *test)
{
	struct auxlcd_job job = { .kind = AUXLCD_JOB_BEGIN_PERIODIC };
	struct rig *rig = rig_start(test, 20, 4, "Łódź");
	unsigned int slices = 0;

	interpreter_init(&rig->controller, 1);
	auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
	for (job.kind = AUXLCD_JOB_SLICE; job.refreshing && slices < 100; slices++)
		auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);

	KUNIT_EXPECT_EQ(test, slices, 10);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
}

static void a_periodic_repair_waits_for_a_board_that_was_reset(struct kunit *test)
{
	struct auxlcd_job job = { .kind = AUXLCD_JOB_BEGIN_PERIODIC };
	struct rig *rig = rig_start(test, 16, 2, "text");

	auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
	KUNIT_EXPECT_EQ(test, rig->controller.recovery_ns, rig->ctl.part->clear_ns);

	rig->controller.was_reset = true;
	auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
	KUNIT_EXPECT_EQ(test, rig->controller.recovery_ns, AUXLCD_POWER_ON_NS);
}

static void only_failures_that_the_bus_adapts_to_are_excused(struct kunit *test)
{
	struct rig *rig = rig_start(test, 16, 2, "text");
	int adapts;

	for (adapts = 0; adapts <= 1; adapts++) {
		struct auxlcd_job job = { .kind = AUXLCD_JOB_UPDATE, .excuses = 4 };

		rig->controller.error = -EINVAL;
		rig->controller.bad_flushes = 10;
		rig->controller.adapts = adapts;
		auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
		KUNIT_EXPECT_EQ(test, job.error, -EINVAL);
		KUNIT_EXPECT_EQ(test, 10 - rig->controller.bad_flushes, adapts ? 7 : 3);
	}
}

/* As in lcdctl, where an earlier run has left text, and glyphs in all slots but the second */
static void a_take_over_and_its_repair_leave_what_is_kept(struct kunit *test)
{
	struct auxlcd_job job = { .kind = AUXLCD_JOB_TAKE_OVER };
	struct rig *rig = rig_start(test, 16, 2, "");
	struct interpreted_chip *chip = rig->controller.chips;
	unsigned int row;

	chip->ddram[0] = 'x';
	memset(chip->cgram, 0x15, sizeof(chip->cgram));
	rig->ctl.keeps_text = true;
	rig->ctl.kept_slots = 0xfd;

	rig->controller.recovery_ns = 0;
	auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
	KUNIT_EXPECT_EQ(test, rig->controller.recovery_ns, AUXLCD_POWER_ON_NS);

	rig->controller.error = -EIO;
	rig->controller.bad_flushes = 1;
	auxlcd_do_job(&rig->ctl, &job, &rig->f->frame);
	KUNIT_EXPECT_EQ(test, job.error, 0);
	KUNIT_EXPECT_EQ(test, chip->ddram[0], 'x');
	for (row = 0; row < AUXLCD_CGRAM_SIZE; row++)
		KUNIT_EXPECT_EQ(test, chip->cgram[row], row / AUXLCD_GLYPH_ROWS == 1 ? 0 : 0x15);
}

static struct kunit_case job_cases[] = {
	KUNIT_CASE_PARAM(ends_as_its_bus_allows, trials_gen_params),
	KUNIT_CASE(a_periodic_repair_ends_after_some_slices),
	KUNIT_CASE(a_periodic_repair_waits_for_a_board_that_was_reset),
	KUNIT_CASE(only_failures_that_the_bus_adapts_to_are_excused),
	KUNIT_CASE(a_take_over_and_its_repair_leave_what_is_kept),
	{}
};

static struct kunit_suite job_suite = {
	.name = "auxlcd-job",
	.test_cases = job_cases,
};

kunit_test_suite(job_suite);
