# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's own kernels, unpacked into the cache and never installed. The caller
# has sourced host.sh. SERIES is 6.1 or 6.12.
#
# Packages are the host's, unless GUEST_ARCH is another of Debian's architectures.

# guest_apt get|cache ARGUMENT...: another architecture has lists of its own, in
# the cache, so that the host's apt never hears of it.
guest_apt() (
	tool=apt-$1 state=$CACHE/apt/${GUEST_ARCH:-}
	shift
	[ -n "${GUEST_ARCH:-}" ] || exec "$tool" "$@"
	exec "$tool" -o APT::Architecture="$GUEST_ARCH" -o APT::Architectures="$GUEST_ARCH" \
		-o Dir::State::Lists="$state/lists" -o Dir::State::Status=/dev/null \
		-o Dir::Cache="$state" -o Dir::Cache::PkgCache="$state/packages.bin" "$@"
)

# Refresh the lists of GUEST_ARCH unless that was done in the last hour.
guest_apt_refresh() (
	state=$CACHE/apt/$GUEST_ARCH
	mkdir -p "$state/lists/partial"
	exec 9>"$state.lock"
	flock 9
	[ -z "$(find "$state/refreshed" -mmin -60 2>/dev/null)" ] || exit 0
	say "refreshing the package lists for $GUEST_ARCH"
	guest_apt get update -qq >"$state/log" 2>&1 ||
		die "apt-get update failed for $GUEST_ARCH: $(tail -n 3 "$state/log")"
	touch "$state/refreshed"
)

# The names that PACKAGE depends on, one a line.
dependencies() {
	guest_apt cache show --no-all-versions "$1" 2>/dev/null |
		sed -n 's/^Depends: //p' | tr ',' '\n' | awk '{ print $1 }'
}

# unpack DIR PACKAGE [TAR OPTION...]
unpack() (
	dir=$1 package=$2
	shift 2
	say "downloading and unpacking $package"
	download=$(mktemp -d)
	trap 'rm -rf "$download"' EXIT
	chmod 755 "$download"
	[ "$(id -u)" -ne 0 ] || chown _apt "$download"
	mkdir -p "$dir"
	(cd "$download" && guest_apt get download -qq "$package" >&2) || exit
	# dpkg-deb complains of a closed pipe when tar has found all it wants.
	dpkg-deb --fsys-tarfile "$download"/*.deb 2>/dev/null | tar -x -C "$dir" "$@"
)

# once DIR COMMAND...: unless DIR exists, let COMMAND fill DIR.part, given as
# its first argument, and rename that.
once() (
	dir=$1 command=$2
	shift 2
	mkdir -p "$(dirname "$dir")"
	exec 9>"$dir.lock"
	flock 9
	[ ! -d "$dir" ] || exit 0
	rm -rf "$dir.part" && "$command" "$dir.part" "$@" && mv "$dir.part" "$dir"
)

# stock_release SERIES: print the release that the meta-package now stands for.
stock_release() {
	[ "$(dpkg --print-architecture 2>/dev/null)" = amd64 ] ||
		die "this needs Debian 12 on x86-64"
	flavour=${GUEST_ARCH:-amd64}
	[ "$flavour" != armhf ] || flavour=armmp
	case $1 in
	6.1) meta=linux-headers-$flavour ;;
	*) meta=linux-headers-$1-$flavour ;;
	esac
	dependencies "$meta" | sed -n 's/^linux-headers-//p' | grep . ||
		die "apt does not know $meta: this needs Debian 12 with its security archive"
}

# Kbuild's programs run on the host. Its modpost lays out device tables for 64
# bits and rejects a 32-bit module, so there ARM's own is emulated.
unpack_kbuild() (
	arch=${GUEST_ARCH:-} GUEST_ARCH=''
	unpack "$1" "$2" || exit
	[ "$arch" = armhf ] || exit 0
	GUEST_ARCH=$arch modpost=usr/lib/$2/scripts/mod/modpost
	unpack "$1/armhf" "$2" "./${modpost%/*}" && unpack "$1/armhf" libc6 || exit
	printf '#!/bin/sh\nexec qemu-arm -L "%s" "%s" "$@"\n' "${1%.part}/armhf" \
		"${1%.part}/armhf/$modpost.real-lsb-32" >"$1/$modpost"
)

# The packages stay as they are. Their Makefile names /usr/src, so a copy
# beside it is made to work from the cache. It leaves out the type information
# that would need pahole.
unpack_headers() {
	for package in "linux-headers-$2" $(dependencies "linux-headers-$2" |
		grep -E '^linux-(headers|kbuild)-'); do
		case $package in
		linux-kbuild-*) unpack_kbuild "$1" "$package" ;;
		*) unpack "$1" "$package" ;;
		esac || return
	done
	cp -a "$1/usr/src/linux-headers-$2" "$1/usr/src/stock-$2"
	rm -f "$1/usr/src/stock-$2/vmlinux"
	sed -i "s|/usr/src/|${1%.part}&|" "$1/usr/src/stock-$2/Makefile"
}

# stock_headers RELEASE: print a directory to use as KDIR. Three levels above
# it is the root of the unpacked packages.
stock_headers() {
	once "$CACHE/stock/headers-$1" unpack_headers "$1" ||
		die "could not fetch the headers of Linux $1"
	echo "$CACHE/stock/headers-$1/usr/src/stock-$1"
}

unpack_image() {
	unpack "$1" "linux-image-$2" --occurrence "./boot/vmlinuz-$2"
}

# stock_image RELEASE: print the path of the kernel itself.
stock_image() {
	once "$CACHE/stock/image-$1" unpack_image "$1" || die "could not fetch Linux $1"
	echo "$CACHE/stock/image-$1/boot/vmlinuz-$1"
}

# unpack_flat DIR RELEASE PATTERN...: those files of the kernel's package, uncompressed and
# all in DIR itself.
unpack_flat() (
	dir=$1 package=linux-image-$2
	shift 2
	unpack "$dir" "$package" --wildcards --transform 's,.*/,,' "$@" &&
		find "$dir" -name '*.xz' -exec xz -d {} +
)

unpack_modules() (
	dir=$1 release=$2
	shift 2
	for name; do
		set -- "$@" "*/$name.ko*"
		shift
	done
	unpack_flat "$dir" "$release" "$@"
)

# copy_stock_modules RELEASE NAME...: put those of the kernel's own in the guest's /modules.
copy_stock_modules() {
	unpacked=$CACHE/stock/modules-$1-$(echo "$*" | sha256sum | cut -c 1-12)
	once "$unpacked" unpack_modules "$@" || die "could not fetch the modules of Linux $1"
	cp "$unpacked"/*.ko "$ROOT/modules/"
}

# What building against the stock headers needs, and lists fresh enough that
# the versions in them can still be downloaded.
need_stock_tools() {
	apt_refresh
	need_packages gcc gcc-12 make libc6-dev libelf1 libssl3 xz-utils "$@"
}
