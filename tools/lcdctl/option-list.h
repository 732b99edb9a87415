/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The options. Define OPTION() and include this. It takes an option's id, its name,
 * the name of its value or NULL if it has none, and what --help says about it.
 */

#define GPIO_EXAMPLE	"rs=20,e=21,data=6:13:19:26; also rw, e2, bl, chip"

/* Which display */
OPTION(OPT_DEVICE, "device", "PATH", "one of the driver's (default /dev/lcd)")
OPTION(OPT_GPIO, "gpio", "PINS", "drive GPIO lines with no driver, such as " GPIO_EXAMPLE)
OPTION(OPT_I2C, "i2c", "BUS:ADDRESS", "drive an I2C display with no driver, such as 1:0x27")

/*
 * Options that describe the display when no driver does. --help adds the lists of
 * controllers and boards.
 */
OPTION(OPT_SIZE, "size", "COLUMNSxROWS", "default 16x2")
OPTION(OPT_ROM, "rom", "NAME", "a00 (default), a02, cyrillic, st7032 or raw")
OPTION(OPT_CONTROLLER, "controller", "NAME", "hd44780u (default),")
OPTION(OPT_BOARD, "board", "NAME", "what it is on I2C:")
OPTION(OPT_EXPANDER, "expander", "NAME", "or else its chip: pcf8574, mcp23008 or mcp23017")
OPTION(OPT_PINS, "pins", "BITS", "and its map, such as rs=0,e=2,bl=3,data=4:5:6:7")
OPTION(OPT_SPLIT_ROW, "split-row", NULL, "a 16x1 that is 8x2 inside")
OPTION(OPT_BACKLIGHT_ACTIVE_LOW, "backlight-active-low", NULL, "a low pin lights it")
OPTION(OPT_COLOR, "color", "COLOR", "the backlight's, if it has colors")
OPTION(OPT_FIVE_VOLT, "five-volt", NULL, "an ST7032 or US2066 runs on 5 V, not 3.3 V")
OPTION(OPT_CONTRAST, "contrast", "LEVEL", "0 to 63 on an ST7032, 0 to 255 on a US2066")

/* Options that only some commands take */
OPTION(OPT_AT, "at", "COLUMN,ROW", "where, counted from 0,0; the rest of the text stays")
OPTION(OPT_WIDTH, "width", "CELLS", "fill so many cells, not the rest of the row")
OPTION(OPT_ALIGN, "align", "SIDE", "left, center or right")
OPTION(OPT_WRAP, "wrap", NULL, "go on in the next row, breaking at spaces")
OPTION(OPT_ENCODING, "encoding", "NAME", "that of the text, if it cannot be told")
OPTION(OPT_VERBATIM, "verbatim", NULL, "send the bytes as they are, escapes included")
OPTION(OPT_INTERVAL, "interval", "SECONDS", "the time between steps")
OPTION(OPT_COUNT, "count", "ROUNDS", "stop after so many, not at Ctrl-C")
OPTION(OPT_FOLLOW, "follow", NULL, "each new line of standard input becomes the text")
OPTION(OPT_RELEASE, "release", NULL, "give the glyph's slot back to the driver")
OPTION(OPT_JSON, "json", NULL, "print a JSON object")
OPTION(OPT_READ, "read", NULL, "find a bad data line; 5 V then reaches the pins!")

OPTION(OPT_HELP, "help", NULL, "this; after a command, only that command's options")
OPTION(OPT_VERSION, "version", NULL, "print the version")

#undef OPTION
