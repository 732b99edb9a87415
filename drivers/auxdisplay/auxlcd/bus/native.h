/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A controller's own I2C interface, in which a control byte stands for RS.
 */
#ifndef AUXLCD_NATIVE_H
#define AUXLCD_NATIVE_H

#include "batch.h"

/* A control byte and one byte of payload */
#define AUXLCD_NATIVE_MIN_MESSAGE	2

/**
 * struct auxlcd_native - a controller on I2C
 * @batch: its bus
 * @control_at: where the last control byte is in the batch's message, if that has any
 */
struct auxlcd_native {
	struct auxlcd_batch batch;
	u8 control_at;
};

void auxlcd_native_init(struct auxlcd_native *chip, u32 data_ns);

#endif /* AUXLCD_NATIVE_H */
