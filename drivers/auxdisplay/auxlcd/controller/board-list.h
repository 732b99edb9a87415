/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The table of boards: what shops sell, by the names of the overlays' parameter
 * "board". Each is also lcdctl's --board NAME, and lcd-NAME for new_device.
 * Define AUXLCD_BOARD() and include this; boards.c has the other macros.
 * The overlays in dts/ repeat it for dtc, and tests/overlays checks that they agree.
 *
 * PINS() takes the expander, and its bits for RS, R/W, E, D4 to D7 and the light.
 */

AUXLCD_BOARD("common", USUAL(pcf8574))
AUXLCD_BOARD("robot-lcm1602", PINS(pcf8574, 0, 1, 2, 4, 5, 6, 7, LOW(3)))
AUXLCD_BOARD("mjkdz", PINS(pcf8574, 6, 5, 4, 0, 1, 2, 3, LOW(7)))
AUXLCD_BOARD("lcdxio", PINS(pcf8574, 4, 5, 6, 0, 1, 2, 3, HIGH(NONE)))
AUXLCD_BOARD("lcdproc", PINS(pcf8574, 4, 5, 6, 0, 1, 2, 3, LOW(7)))
AUXLCD_BOARD("joy-it", PINS(pcf8574, 4, 5, 7, 0, 1, 2, 3, HIGH(NONE)))
AUXLCD_BOARD("textlcd", PINS(pcf8574, 4, 6, 5, 0, 1, 2, 3, HIGH(7)))

AUXLCD_BOARD("adafruit", USUAL(mcp23008))
AUXLCD_BOARD("wide-hk", PINS(mcp23008, 4, 5, 7, 0, 1, 2, 3, HIGH(6)))
AUXLCD_BOARD("jeelabs", PINS(mcp23008, 4, NONE, 6, 0, 1, 2, 3, HIGH(7)))
AUXLCD_BOARD("elecfreaks", PINS(mcp23008, 7, NONE, 6, 5, 4, 3, 2, HIGH(1)))
AUXLCD_BOARD("mlt", PINS(mcp23008, 1, NONE, 3, 4, 5, 6, 7, HIGH(0)))

AUXLCD_BOARD("adafruit-plate", USUAL(mcp23017))

AUXLCD_BOARD("grove", .part = &auxlcd_aip31068)
AUXLCD_BOARD("grove-rgb-v4", RGB(PCA9633, 0x62))
AUXLCD_BOARD("grove-rgb-v5", RGB(SGM31323, 0x30))
AUXLCD_BOARD("waveshare-rgb", RGB(PCA9633, 0x60))
AUXLCD_BOARD("waveshare", MONO(SN3193, 0x6b))
AUXLCD_BOARD("dfrobot-rgb-v1", RGB(PCA9633, 0x60))
AUXLCD_BOARD("dfrobot-rgb-v2", RGB(DFROBOT, 0x2d))
AUXLCD_BOARD("dfrobot-v1", MONO(PCA9633, 0x60))
AUXLCD_BOARD("dfrobot-v1.1", MONO(SN3193, 0x6b))

#undef AUXLCD_BOARD
