#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The guest's stand-in for Raspberry Pi's dtoverlay.
#
# usage: dtoverlay NAME[,PARAMETER...] [PARAMETER...]
set -efu

first=$1
shift
IFS=,
# shellcheck disable=SC2086 # split at the commas, as in config.txt
set -- $first "$@"
name=$1
shift

dtparams -n "/overlays/$name.dtbo" /tmp/dtoverlay.dtbo "$@"
dd if=/tmp/dtoverlay.dtbo of=/sys/kernel/debug/overlays/apply bs=64k status=none
