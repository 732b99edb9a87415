// SPDX-License-Identifier: GPL-2.0-only
/* Overlays as the kernel applies them. */

#include <linux/module.h>

#include "loader.h"

/* of_overlay_remove_all() loses track of what it has removed, so keep a stack. */
static int ids[MAX_OVERLAYS];
static unsigned int applied;

static int apply(const void *fdt, size_t size, int *id)
{
#ifdef HAVE_OVERLAY_BASE
	return of_overlay_fdt_apply(fdt, size, id, NULL);
#else
	return of_overlay_fdt_apply(fdt, size, id);
#endif
}

int loader_apply(const void *fdt, size_t size)
{
	int id = 0, ret;

	if (applied == MAX_OVERLAYS)
		return -ENOSPC;

	ret = apply(fdt, size, &id);
	if (ret)
		of_overlay_remove(&id);
	else
		ids[applied++] = id;

	return ret;
}

int loader_remove_last(void)
{
	return applied ? of_overlay_remove(&ids[--applied]) : -ENOENT;
}
