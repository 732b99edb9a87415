# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character displays on GPIOs, an expander or I2C

maintainers:
  - auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description: |
  A module of up to four rows of characters, attached in one of three ways.

  - A node without reg is a parallel module on GPIO lines.
  - An I2C node is a parallel module behind an expander, or "backpack". It
    stands for both chips, and the bit properties say which of the expander's
    outputs carries each signal. No bit can carry two. Unused bits stay low.
  - An icore,aip31068, sitronix,st7032 or wisechip,us2066 node is a controller
    with its own I2C interface.

  What the bit properties leave out is as on the expander's usual board:

              RS  R/W  E   D4 to D7     backlight
    pcf8574   0   1    2   4 5 6 7      3
    mcp23008  1   -    2   3 4 5 6      7
    mcp23017  15  14   13  12 11 10 9   5, low

  An MCP23017's port B is bits 8 to 15, and all but the backlight must be on one
  port. Wired as above it is Adafruit's plate, with red, green and blue on bits
  6 to 8 and keys on 0 to 4. Wired otherwise it has no default R/W or backlight.

properties:
  compatible:
    oneOf:
      - description: An unknown part, which is given the slowest timing
        const: hit,hd44780
      - description: The HD44780U and its clones
        const: hit,hd44780u
      - description: A 24x4 whose four lines are chosen by function set bit 0
        const: hantronix,hdm24416
      - description: The AiP31068, which must never be read
        const: icore,aip31068
      - description: The KS0078 and KS0073, whose four lines are chosen by RE and NW
        const: samsung,ks0078
      - description: The ST7032i
        const: sitronix,st7032
      - description: The WS0010 OLED controller
        const: winstar,ws0010
      - description: The US2066 and SSD1311 OLED controllers
        const: wisechip,us2066

  reg:
    maxItems: 1

  label:
    description: A name that tells this display from the board's others.

  display-width-chars:
    description:
      Columns on the glass. An I2C node can leave out both sizes, for 24x4 with
      samsung,ks0078 or hantronix,hdm24416, and for 16x2 with the rest.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description:
      Rows on the glass. More than two rows of over 20 columns need a four-line
      controller, or a second controller with its own enable line.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far into display RAM the third row starts after the first, and the
      fourth after the second. The default is the number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  split-row:
    description:
      The right half of the only row is the controller's second line, as on
      most 16x1 modules. The number of columns must be even.
    type: boolean

  character-rom:
    description:
      The controller's character set. Once it is known, text can be UTF-8.
      With raw, bytes are character codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, st7032, raw]
    default: raw

  boot-message:
    description: Text to show at the start, in place of the kernel's release.
    $ref: /schemas/types.yaml#/definitions/string

  write-mode:
    description:
      Whether text from a newly opened file goes on where the last write ended,
      or replaces the screen and then scrolls as on a terminal.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [stream, message]
    default: stream

  overflow:
    description:
      What text does at the end of a row, that of boot-message included. It is
      dropped, goes on in the next row, or also moves the rows up at the bottom.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [clip, wrap, scroll]
    default: clip

  repair-ms:
    description:
      Send everything again so often that garbage from electrical noise lasts
      no longer than this. 0 is never. The default is 10000, or 0 for
      hit,hd44780.
    maximum: 86400000

  on-shutdown:
    description:
      What is left on the glass when the system stops; a message that says so,
      nothing and no backlight, or the text that was there.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [message, blank, keep]
    default: message

  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  backlight-color:
    description:
      The colour at the start, as 0xrrggbb, of a light that has red, green and
      blue.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  backlight-timeout-ms:
    description:
      Switch the backlight off after this long with no change on the glass.
      An OLED with no backlight-gpios or backlight PWM hides its text. 0 is never.
    maxItems: 1

  pwms:
    description:
      One dims the backlight. The other sets the contrast through a low-pass
      filter on V0, with a duty cycle of contrast / 255. A lower V0 is darker,
      so give that one inverted polarity.
    minItems: 1
    maxItems: 2

  pwm-names:
    minItems: 1
    maxItems: 2
    items:
      enum: [backlight, contrast]

  default-contrast:
    description:
      The contrast at the start. By PWM it is 0 to 255, by default 204. On an
      ST7032 it is 0 to 63, by default 32, or 36 with sitronix,five-volt. On a
      US2066 it is the brightness, 0 to 255, by default 127.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  data-gpios:
    description: D4 to D7 for a 4-bit bus, or D0 to D7 for an 8-bit one.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of the controller that has the lower two rows

  rs-gpios:
    description: RS.
    maxItems: 1

  rw-gpios:
    description: R/W, if it is not tied to ground. Only use-busy-flag raises it.
    maxItems: 1

  use-busy-flag:
    description:
      The controller may be read, to learn when it is ready. It then drives the
      data lines at its own supply voltage, which the host must withstand.
    type: boolean

  expander:
    description: The backpack's chip. A PCF8574A counts as a PCF8574.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pcf8574, mcp23008, mcp23017]
    default: pcf8574

  data-bits:
    description: The backpack's bits for D4 to D7.
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  enable-bits:
    description:
      The backpack's bit for E, then that of the controller that has the lower
      two rows, if there is one.
    minItems: 1
    maxItems: 2
    items:
      maximum: 15

  rs-bit:
    description: The backpack's bit for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  rw-bit:
    description:
      The backpack's bit for R/W, which stays low. The default does not apply
      if the second enable has that bit, or if the node gives data-bits and has
      another use for it.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  backlight-bit:
    description:
      The backpack's bit for the backlight. The default does not apply if the
      node gives data-bits and has another use for that bit; the backpack then
      has no backlight switch.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  backlight-active-low:
    description: The backlight is on while backlight-bit is low.
    type: boolean

  linux,keycodes:
    description:
      The codes of the plate's up, down, left, right and select keys. The
      defaults, BTN_DPAD_UP, _DOWN, _LEFT, _RIGHT and KEY_SELECT, mean nothing
      to the console.
    minItems: 5
    maxItems: 5

  backlight-chip:
    description:
      The chip that drives the light of an AiP31068 module, on the same bus.
      It needs no node of its own.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [pca9633, sgm31323, sn3193, dfrobot]

  backlight-address:
    description:
      That chip's address; by default 0x62, 0x30, 0x6b and 0x2d, in the order
      above.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0x08
    maximum: 0x77

  backlight-colors:
    description:
      Whether the light has one colour, the default for an sn3193, or red, green
      and blue.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 3]

  reset-gpios:
    description: The reset of a controller with its own I2C, which is active low.
    maxItems: 1

  sitronix,five-volt:
    description:
      The supply is 5 V, so the voltage booster must stay off. Without this it
      is 3.3 V, and the booster is on.
    type: boolean

  sitronix,quarter-bias:
    description: The glass wants a bias of 1/4, not 1/5.
    type: boolean

  sitronix,follower-ratio:
    description:
      The Rab field, for a gain on V0 of 1, 1.25, 1.5, 1.8, 2, 2.5, 3 or 3.75.
      The default is 4, or 1 with sitronix,five-volt.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  wisechip,five-volt:
    description:
      The supply is 5 V, so the core's regulator must be on. Without this it is
      3.3 V, and the regulator is off.
    type: boolean

  wisechip,gpio-high:
    description: Drive the GPIO pin high, where that switches the panel's supply on.
    type: boolean

  wisechip,rotated:
    description: The glass is the other way up.
    type: boolean

  wisechip,sequential-segments:
    description: The segments are wired in sequence, not odd and even in turn.
    type: boolean

required:
  - compatible

dependencies:
  backlight-address: [backlight-chip]
  backlight-colors: [backlight-chip]
  display-height-chars: [display-width-chars]
  display-width-chars: [display-height-chars]
  pwm-names: [pwms]
  pwms: [pwm-names]
  split-row: [display-height-chars]
  use-busy-flag: [rw-gpios]

allOf:
  - if:
      required:
        - reg
    then:
      properties:
        data-gpios: false
        enable-gpios: false
        rs-gpios: false
        rw-gpios: false
    else:
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
        - display-width-chars
        - display-height-chars

  - if:
      properties:
        compatible:
          contains:
            enum:
              - icore,aip31068
              - sitronix,st7032
              - wisechip,us2066
    then:
      required:
        - reg
    else:
      properties:
        reset-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        default-contrast:
          maximum: 63
        pwm-names:
          const: backlight
        pwms:
          maxItems: 1
    else:
      properties:
        sitronix,five-volt: false
        sitronix,follower-ratio: false
        sitronix,quarter-bias: false

  - if:
      properties:
        compatible:
          contains:
            const: wisechip,us2066
    then:
      properties:
        pwm-names:
          const: backlight
        pwms:
          maxItems: 1
    else:
      properties:
        wisechip,five-volt: false
        wisechip,gpio-high: false
        wisechip,rotated: false
        wisechip,sequential-segments: false

  - if:
      not:
        properties:
          compatible:
            contains:
              const: icore,aip31068
    then:
      properties:
        backlight-chip: false

  # Anything but a backpack
  - if:
      anyOf:
        - not:
            required:
              - reg
        - properties:
            compatible:
              contains:
                enum:
                  - icore,aip31068
                  - sitronix,st7032
                  - wisechip,us2066
    then:
      properties:
        backlight-active-low: false
        backlight-bit: false
        data-bits: false
        enable-bits: false
        expander: false
        rs-bit: false
        rw-bit: false

  - if:
      not:
        properties:
          expander:
            contains:
              const: mcp23017
        required:
          - expander
    then:
      properties:
        backlight-bit:
          maximum: 7
        data-bits:
          items:
            maximum: 7
        enable-bits:
          items:
            maximum: 7
        linux,keycodes: false
        rs-bit:
          maximum: 7
        rw-bit:
          maximum: 7

  # Only the plate and a light chip can have colours.
  - if:
      required:
        - backlight-color
    then:
      anyOf:
        - required:
            - backlight-chip
          properties:
            backlight-colors:
              const: 3
        - required:
            - expander
          properties:
            expander:
              const: mcp23017

  - if:
      required:
        - split-row
    then:
      properties:
        display-height-chars:
          const: 1

additionalProperties: false

examples:
  - |
    display {
        compatible = "hit,hd44780u";
        display-width-chars = <20>;
        display-height-chars = <4>;
        character-rom = "a00";
        rs-gpios = <&gpio 20 0>;
        enable-gpios = <&gpio 21 0>;
        data-gpios = <&gpio 22 0>, <&gpio 23 0>, <&gpio 24 0>, <&gpio 25 0>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 40000 1>;
        pwm-names = "backlight", "contrast";
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* The second controller's enable is on the bit that is usually R/W. */
        display@27 {
            compatible = "hit,hd44780u";
            reg = <0x27>;
            display-width-chars = <40>;
            display-height-chars = <4>;
            character-rom = "a02";
            enable-bits = <2 1>;
        };

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            character-rom = "st7032";
            reset-gpios = <&gpio 4 1>;
            default-contrast = <40>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@20 {
            compatible = "hit,hd44780u";
            reg = <0x20>;
            character-rom = "a00";
            expander = "mcp23017";
        };

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            character-rom = "a00";
            backlight-chip = "pca9633";
            backlight-address = <0x60>;
        };
    };
