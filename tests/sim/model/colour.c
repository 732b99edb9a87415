// SPDX-License-Identifier: GPL-2.0-only
/* The colour of the light, whatever switches it. */

#include "light.h"

/* The pull-up of an MCP230xx lights nothing. */
static bool line_lights(const struct lcdsim_panel *p, unsigned int line, bool active_high)
{
	__u64 driven = p->host_driven;

	if (lcdsim_mcp_ports(&p->config))
		driven &= ~lcdsim_pair(&p->mcp.regs, LCDSIM_IODIR);
	return p->plugged && line != LCDSIM_UNWIRED && (driven >> line & 1) &&
	       (p->host_level >> line & 1) == active_high;
}

static bool pin_lights(const struct lcdsim_panel *p)
{
	return line_lights(p, p->config.line[LCDSIM_BACKLIGHT], !p->config.backlight_active_low);
}

static __u8 channel(const struct lcdsim_panel *p, unsigned int colour)
{
	const struct lcdsim_config *c = &p->config;

	if (c->light)
		return p->plugged ? lcdsim_light_level(p, colour) : 0;
	if (c->colour_line[colour] != LCDSIM_UNWIRED)
		return line_lights(p, c->colour_line[colour], c->colours_active_high) ? 255 : 0;
	return pin_lights(p) ? 255 : 0;
}

struct lcdsim_colour lcdsim_colour(const struct lcdsim_panel *p)
{
	return (struct lcdsim_colour){ channel(p, 0), channel(p, 1), channel(p, 2) };
}

/* On a board with both a backlight pin and colours, those are a separate LED. */
bool lcdsim_backlight(const struct lcdsim_panel *p)
{
	if (p->config.line[LCDSIM_BACKLIGHT] != LCDSIM_UNWIRED)
		return pin_lights(p);
	return channel(p, 0) || channel(p, 1) || channel(p, 2);
}

void lcdsim_count_colour(struct lcdsim_panel *p)
{
	struct lcdsim_colour colour = lcdsim_colour(p);

	if (!p->config.light && !lcdsim_mcp_ports(&p->config))
		return;
	if (memcmp(&colour, &p->colour, sizeof(colour)) != 0)
		p->counters.light_changes++;
	p->colour = colour;
}
