// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the tests of the controller layer share.
 */

#include "rig.h"

void rig_forget_traffic(struct rig *rig)
{
	rig->controller.log[0] = '\0';
	rig->controller.logged = 0;
	rig->controller.clears = 0;
}

const char *rig_mismatch(const struct rig *rig)
{
	return interpreter_mismatch(&rig->controller, &rig->f->frame);
}

struct rig *rig_start(struct kunit *test, u32 columns, u32 rows, const char *bytes)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->f = fixture_new(test, columns, rows, AUXLCD_ROM_A00);
	interpreter_init(&rig->controller, columns * rows > 80 ? 2 : 1);
	auxlcd_controller_init(&rig->ctl, rig->f->screen.part, false);
	rig->ctl.bus = &rig->controller.bus;

	auxlcd_resync(&rig->ctl, fixture_write(rig->f, bytes), AUXLCD_FIRST);
	KUNIT_EXPECT_STREQ(test, rig_mismatch(rig), "nothing");
	rig_forget_traffic(rig);

	return rig;
}
