/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BRIDGE_PORT_H
#define LCD_BRIDGE_PORT_H

#include <sys/types.h>

#define PORT_HUNG_UP	(-1)

int port_open(const char *link);
ssize_t port_read(void *bytes, size_t size);
void port_reply(const void *bytes, size_t count);

#endif /* LCD_BRIDGE_PORT_H */
