#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Check the binding and the overlays' parameters, then boot the overlays.
# tests/system/suites/overlays.sh loads many more of them into a running guest.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
BUILD=${BUILD:-$TOP/build}
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/overlays/build.sh"
need_packages dt-schema python3-libfdt yamllint

here=$TOP/tests/overlays
bindings=$TOP/Documentation/devicetree/bindings
binding=$bindings/auxdisplay/hit,hd44780u.yaml
manual=$TOP/Documentation/auxlcd/overlays.rst
out=$OVERLAY_BUILD/out

# Only the simulator's own devices may have no binding.
validate() {
	dt-validate -m -s "$out/schema.json" "$@" >"$out/findings" 2>&1 || echo "dt-validate failed"
	sed "/failed to match any schema with compatible: \['auxlcd,sim-/d" "$out/findings"
}

# With dt-extract-example's placeholder phandles, lists could not be counted.
# shellcheck disable=SC2317 # called through check
validate_examples() {
	{
		echo "/include/ \"$TOP/tests/system/pi.dts\""
		dt-extract-example "$binding" |
			sed '/^\/dts-v1/d; /^\/plugin/d; /"foo"/d; s/example-/board-/'
	} | dtc -q -o "$out/examples.dtb" && validate "$out/examples.dtb"
}

# shellcheck disable=SC2317 # called through check
undocumented_properties() {
	sed -n '/^properties:/,/^required:/s/^  \([a-z,-]*\):$/\1/p' "$binding" |
		while read -r property; do
			grep -qF "\`\`$property\`\`" "$manual" || echo "$property"
		done
}

bad_nodes() {
	grep -n '^[a-z]' "$here/rejected.txt" | sed 's/:/|/'
}

# dt-validate is slow to start, so it gets all the trees at once.
check_rejections() {
	bad_nodes | while IFS='|' read -r line kind source _; do
		echo "/include/ \"$here/good-nodes.dts\" &good_$kind { $source };" |
			dtc -q -o "$out/bad/$line.dtb"
	done
	validate "$out"/bad/*.dtb >"$out/complaints"
	bad_nodes >"$out/bad/list"
	while IFS='|' read -r line kind source reason; do
		check "the binding rejects a $kind node with $source" \
			silently grep -q "bad/$line.dtb: .*$reason" "$out/complaints"
	done <"$out/bad/list"
}

# The table points at the parts and the buses, whose clock comes from lcdctl.
build_board_table() {
	driver=$TOP/drivers/auxdisplay/auxlcd
	cc -D_GNU_SOURCE -iquote "$driver" -I"$TOP/tools/include" -o "$OVERLAY_BUILD/board-table" \
		"$here/board-table.c" "$driver"/controller/*.c "$driver"/bus/*.c \
		"$TOP/tools/lcdctl/direct/clock.c"
}

# boot_tree NAME: the suite picks its cases by the tree's model.
boot_tree() {
	fdtput -t s "$out/$1.dtb" / model "$1"
	"$TOP/tests/system/run.sh" -d "$out/$1.dtb" overlays-boot || FAILED=1
}

rm -rf "$out"
mkdir -p "$out/merged" "$out/bad"
dt-mk-schema -j -o "$out/schema.json" "$bindings"
dtc -q -@ -o "$out/more-buses.dtb" "$here/more-buses.dts"
dtc -q -o "$out/good-nodes.dtb" "$here/good-nodes.dts"

dtc -q -@ -o "$out/example.dtb" "$TOP/tests/system/pi.dts"
fdtoverlay -i "$out/example.dtb" -o "$out/example.dtb" "$OVERLAY_BUILD/example/custom-board.dtbo"

dtc -q -@ -o "$out/overlays.dtb" "$here/base.dts"
add_overlay "$out/overlays.dtb" auxlcd-gpio
add_overlay "$out/overlays.dtb" auxlcd-i2c
add_overlay "$out/overlays.dtb" auxlcd-i2c addr=0x3f bus=0 board=joy-it contrast_pwm=12
add_overlay "$out/overlays.dtb" auxlcd-st7032

# dt-schema's tools exit with 0 whatever they find, so any output is a failure too.
check "the overlays compile with no warning" silently make -sB -C "$TOP/dts" O="$out/fresh"
check "the binding passes yamllint" silently yamllint -s -c "$here/yamllint.yaml" "$binding"
check "the binding passes dt-schema" silently dt-doc-validate -u "$bindings" "$binding"
check "the binding's examples are valid" silently validate_examples
check "the manual names every property" silently undocumented_properties
check "the smallest nodes and the example overlay are valid" \
	silently validate "$out/good-nodes.dtb" "$out/example.dtb"
check_rejections

build_board_table
"$here/parameters.py" "$OVERLAY_BUILD" "$out/more-buses.dtb" "$manual" "$out/merged" || FAILED=1
check "each of those trees is valid" silently validate "$out"/merged/*.dtb

boot_tree overlays
boot_tree example
all_passed
