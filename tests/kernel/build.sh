#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Build a guest kernel from Debian's source, unless it is in the cache, and
# print its build directory.
#
# usage: build.sh 6.1 | 6.12-debug | 6.12-bench
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"

here=$TOP/tests/kernel
flavour=${1:-}
case $flavour in
6.1) set -- "$here/base.config" "$here/6.1.config" ;;
6.12-debug | 6.12-bench) set -- "$here/base.config" "$here/${flavour#*-}.config" ;;
*) die "usage: $0 6.1 | 6.12-debug | 6.12-bench" ;;
esac

# None of these changes the kernel. Notes on where a macro came from take a tenth of the
# compiler's time, and plain nm loads all of LLVM at each run, if that is installed.
QUICKER='KCFLAGS=-ftrack-macro-expansion=0 NM=gcc-nm AR=gcc-ar'

need_packages build-essential flex bison bc libelf-dev libssl-dev kmod lz4
src=$(kernel_source "${flavour%-*}")
key=$({ echo "$src" && grep -h CONFIG_ "$@"; } | sha256sum | cut -c 1-12)
out=$CACHE/kernel/$flavour-$key
mkdir -p "$out"

exec 9>"$out.lock"
flock 9
if [ ! -e "$out/built" ]; then
	say "building the $flavour kernel, once: 5 to 12 minutes on two cores (log: $out/log)"
	# shellcheck disable=SC2086 # a list of variables
	{
		make -C "$src" O="$out" tinyconfig &&
			"$src/scripts/kconfig/merge_config.sh" -m -O "$out" "$out/.config" "$@" &&
			make -C "$out" olddefconfig &&
			make -C "$out" -j"$JOBS" $QUICKER bzImage modules
	} >"$out/log" 2>&1 || die "the kernel build failed: $(tail -n 20 "$out/log")"
	touch "$out/built"
fi
echo "$out"
