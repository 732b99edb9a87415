/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The table of parts. A row names struct auxlcd_part auxlcd_NAME and gives its
 * compatible. The match tables and auxlcd_parts[] are made by defining
 * AUXLCD_PART() and including this file.
 *
 * AUXLCD_I2C_PART() is a part that speaks I2C itself. It counts as any other
 * unless it is defined too.
 */

#ifndef AUXLCD_I2C_PART
#define AUXLCD_I2C_PART AUXLCD_PART
#endif

AUXLCD_PART(hd44780, "hit,hd44780")
AUXLCD_PART(hd44780u, "hit,hd44780u")
AUXLCD_I2C_PART(st7032, "sitronix,st7032")
AUXLCD_PART(ks0078, "samsung,ks0078")
AUXLCD_PART(hdm24416, "hantronix,hdm24416")
AUXLCD_PART(ws0010, "winstar,ws0010")
AUXLCD_I2C_PART(aip31068, "icore,aip31068")
AUXLCD_I2C_PART(us2066, "wisechip,us2066")

#undef AUXLCD_PART
#undef AUXLCD_I2C_PART
