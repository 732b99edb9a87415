/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The table of expanders. A row names struct auxlcd_expander auxlcd_NAME, and is
 * a value of the property "expander". Define AUXLCD_EXPANDER() and include this.
 */

AUXLCD_EXPANDER(pcf8574)
AUXLCD_EXPANDER(mcp23008)
AUXLCD_EXPANDER(mcp23017)

#undef AUXLCD_EXPANDER
