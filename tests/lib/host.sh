# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Shared by the scripts that run on the host. The caller sets TOP to the
# root of the checkout.

CACHE=${AUXLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/auxlcd}
JOBS=${JOBS:-$(nproc)}

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# Refresh apt's lists unless that was done in the last hour.
apt_refresh() {
	mkdir -p "$CACHE"
	[ -z "$(find "$CACHE/apt-refreshed" -mmin -60 2>/dev/null)" ] || return 0
	say "refreshing the package lists"
	as_root flock "$CACHE/apt.lock" apt-get update -qq >&2 || die "apt-get update failed"
	touch "$CACHE/apt-refreshed"
}

# need_packages NAME...: install those that are missing.
need_packages() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	apt_refresh
	say "installing$missing"
	# shellcheck disable=SC2086 # a list of package names
	as_root flock "$CACHE/apt.lock" env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y -qq -o DPkg::Lock::Timeout=600 --no-install-recommends $missing \
		>"$CACHE/apt.log" 2>&1 ||
		die "could not install$missing: $(tail -n 3 "$CACHE/apt.log")"
}

# kernel_source SERIES: print the path of Debian's source for 6.1 or 6.12.
kernel_source() {
	need_packages "linux-source-$1" xz-utils
	tree=$CACHE/src/linux-$(dpkg-query -W -f '${Version}' "linux-source-$1" | tr '~+:' '---')
	mkdir -p "$CACHE/src"
	(
		flock 9
		[ ! -d "$tree" ] || exit 0
		say "unpacking linux-source-$1"
		rm -rf "$tree.part" && mkdir "$tree.part" &&
			tar -xf "/usr/src/linux-source-$1.tar.xz" -C "$tree.part" \
				--strip-components=1 && mv "$tree.part" "$tree"
	) 9>"$tree.lock" || die "could not unpack linux-source-$1"
	echo "$tree"
}
