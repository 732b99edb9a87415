#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# make install, make setup and make uninstall. With a DESTDIR, files are only copied.
#
# usage: install.sh install | setup | uninstall
set -eu
umask 022
here=$(dirname "$0")
. "$here/steps.sh"
. "$here/firmware.sh"
. "$here/modules.sh"
. "$here/overlays.sh"
. "$here/initramfs.sh"
. "$here/units.sh"
. "$here/advice.sh"

PATH=$PATH:/usr/sbin:/sbin
ROOT=${DESTDIR:-}
# shellcheck disable=SC2153 # from the Makefile
prefix=${PREFIX%/}
lib=$ROOT$prefix/lib/auxlcd

die() {
	echo "error: $*" >&2
	exit 1
}

# Version 1.0.0 installed /etc/modprobe.d/auxlcd.conf, to which the user may have added
# lines. Remove only ours.
remove_blacklist() {
	own=$(grep -svxFf "$here/modprobe.conf" "$1") || true
	if [ -n "$own" ]; then printf '%s\n' "$own" >"$1"; else rm -f "$1"; fi
}

# The manifest lists what was created, so that any version can remove any other.
remove_files() {
	paths=$(tac "$lib/manifest")
	printf '%s\n' "$paths" | while IFS= read -r path; do
		case $path in
		*/) [ ! -d "$ROOT$path" ] || rmdir --ignore-fail-on-non-empty "$ROOT$path" ;;
		/etc/modprobe.d/auxlcd.conf) remove_blacklist "$ROOT$path" ;;
		/*) rm -f "$ROOT$path" ;;
		esac
	done
}

# A file in /etc that we did not put there is the administrator's.
skip_own_files() {
	(cd "$stage" && find . -path './etc/*' -type f -printf '/%P\n') | while IFS= read -r path; do
		[ -e "$ROOT$path" ] || continue
		! cmp -s "$stage$path" "$ROOT$path" || continue
		echo "warning: $ROOT$path is your own, so auxlcd's is not installed" >&2
		rm "$stage$path"
	done
}

copy_files() {
	skip_own_files
	(cd "$stage" && find . -mindepth 1 -type d -printf '/%P/\n' -o -printf '/%P\n') |
		while IFS= read -r path; do
			[ -d "$ROOT$path" ] || printf '%s\n' "$path"
		done >"$stage.manifest"
	# First, so that an interrupted install can be removed.
	install -D -m 644 "$stage.manifest" "$lib/manifest"
	while IFS= read -r path; do
		case $path in
		*/) mkdir -p "$ROOT$path" ;;
		*/lib/auxlcd/manifest) ;;
		*) install -m "$(stat -c %a "$stage$path")" "$stage$path" "$ROOT$path" ;;
		esac
	done <"$stage.manifest"
}

# take_out retire | disable
take_out() {
	if [ -z "$ROOT" ] && [ -x "$lib/setup" ]; then
		"$lib/setup" "$1"
	else
		remove_overlays "$lib/overlays"
	fi
	remove_files
}

# The display must keep working until the new module is built. Version 1.0.0's "setup
# retire" deletes its module and its overlays, so save a copy of the module first, and put
# the new overlays in place at once.
upgrade_files() {
	[ -n "$ROOT" ] || keep_spares
	take_out retire
	copy_files
	[ -n "$ROOT" ] || add_overlays "$lib/overlays" >/dev/null
}

# Every installation shares /usr/src, whatever its PREFIX.
refuse_others() {
	[ ! -e "$lib/manifest" ] || return 0
	for conf in "$ROOT"/usr/src/auxlcd-*/dkms.conf; do
		[ -e "$conf" ] || continue
		if [ -z "$ROOT" ] && dpkg-query -S "$conf" >/dev/null 2>&1; then
			die "auxlcd is installed as a package; remove that with: sudo apt remove auxlcd"
		fi
		die "${conf%/*} was installed with another PREFIX; give that one to make uninstall"
	done
}

put_files() {
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	stage=$scratch/root
	"$here/stage.sh" "$stage" "$prefix"
	: >"$stage$prefix/lib/auxlcd/manifest"
	if [ -e "$lib/manifest" ]; then unbroken upgrade_files; else copy_files; fi
}

do_setup() {
	had_display=''
	! has_display || had_display=yes
	put_files
	"$lib/setup" activate
	echo
	"$prefix/bin/auxlcd-setup"
	[ -z "$had_display" ] || { echo && tell_of_reboot; }
}

do_install() {
	put_files
	[ -n "$ROOT" ] || { "$lib/setup" enable; return; }
	add_overlays "$lib/overlays"
	firmware_dir >/dev/null ||
		echo "There is no Raspberry Pi boot partition under $ROOT; setup will copy the overlays."
	echo "auxlcd's files are under $ROOT. Next, as root on the system that they are for,"
	echo "build the module with: $prefix/lib/auxlcd/setup enable"
	echo "Then set the display up with: auxlcd-setup"
}

do_uninstall() {
	if [ ! -e "$lib/manifest" ]; then
		echo "auxlcd is not installed under $ROOT$prefix."
		return
	fi
	take_out disable
	if [ -n "$ROOT" ]; then
		tell_of_leftovers
	else
		refresh_initramfs
		reload_units
	fi
	echo "auxlcd is uninstalled."
}

case $prefix in
*[!A-Za-z0-9/._+-]* | [!/]* | *//* | */./* | */../* | */. | */..)
	die "PREFIX must be a plain absolute path, such as /usr/local, not \"$prefix\""
	;;
esac
refuse_others
"do_$1"
