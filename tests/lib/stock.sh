# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian's own kernels, unpacked into the cache and never installed. The caller
# has sourced host.sh. SERIES is 6.1 or 6.12.

# The names that PACKAGE depends on, one a line.
dependencies() {
	apt-cache show --no-all-versions "$1" 2>/dev/null |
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
	(cd "$download" && apt-get download -qq "$package" >&2) || exit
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
	case $1 in
	6.1) meta=linux-headers-amd64 ;;
	*) meta=linux-headers-$1-amd64 ;;
	esac
	dependencies "$meta" | sed -n 's/^linux-headers-//p' | grep . ||
		die "apt does not know $meta: this needs Debian 12 with its security archive"
}

# The packages stay as they are. Their Makefile names /usr/src, so a copy
# beside it is made to work from the cache. It leaves out the type information
# that would need pahole.
unpack_headers() {
	for package in "linux-headers-$2" $(dependencies "linux-headers-$2" |
		grep -E '^linux-(headers|kbuild)-'); do
		unpack "$1" "$package" || return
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

# What building against the stock headers needs, and lists fresh enough that
# the versions in them can still be downloaded.
need_stock_tools() {
	apt_refresh
	need_packages gcc gcc-12 make libc6-dev libelf1 libssl3 xz-utils "$@"
}
