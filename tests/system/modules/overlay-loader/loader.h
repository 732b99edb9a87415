/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef OVERLAY_LOADER_H
#define OVERLAY_LOADER_H

#include <linux/of.h>

#define MAX_OVERLAYS	64

/* From native.c, or from graft.c where the kernel cannot apply an overlay itself. */
int loader_apply(const void *fdt, size_t size);
int loader_remove_last(void);	/* -ENOENT if there is none */

int loader_resolve(struct device_node *overlay);

#endif
