# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Build the overlays, the example and dtparams into $OVERLAY_BUILD. The caller
# has sourced host.sh and set BUILD.

OVERLAY_BUILD=$BUILD/overlay-tests

need_packages device-tree-compiler libfdt-dev gcc make
make -s -C "$TOP/dts" O="$OVERLAY_BUILD" all "$OVERLAY_BUILD/example/custom-board.dtbo" >&2
cc -Wall -Wextra -Werror -o "$OVERLAY_BUILD/dtparams" "$TOP"/tests/overlays/dtparams/*.c -lfdt

# add_overlay TREE NAME [PARAMETER...]: what the firmware does with a line of config.txt.
add_overlay() {
	tree=$1 overlay=$2
	shift 2
	"$OVERLAY_BUILD/dtparams" "$OVERLAY_BUILD/$overlay.dtbo" "$tree.dtbo" "$@"
	fdtoverlay -i "$tree" -o "$tree" "$tree.dtbo"
}
