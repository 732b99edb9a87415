# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# make setup. Its apt, its build and its install.sh only note that they ran.

# Added to the copy's kernels.sh, so that this machine's own headers do not count.
KERNEL='lacks_headers() { false; }'

# stand_in NAME [COMMAND]
stand_in() {
	printf '#!/bin/sh\necho "%s $*" >>"%s"\n%s\n' "$1" "$work/calls" "${2:-}" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# make_setup ANSWERS [APT'S COMMAND]: on a system that lacks only dtc.
make_setup() {
	rm -rf "${work:?}/bin"
	mkdir "$work/bin"
	: >"$work/calls"
	ln -s "$(command -v dirname)" /bin/echo "$work/bin/"
	for program in dkms cc pkg-config submake; do
		stand_in $program
	done
	stand_in id 'echo 0'
	stand_in uname 'echo 0.0'
	stand_in sort
	stand_in install.sh "read -r answer; echo \"read \$answer\" >>'$work/calls'"
	stand_in apt-get "read -r _; echo chatter; ${2:-/bin/cp $work/bin/cc $work/bin/dtc}"
	mkdir -p "$work/tree"
	cp -R "$TOP/Makefile" "$TOP/packaging" "$work/tree/"
	cp "$work/bin/install.sh" "$work/tree/packaging/"
	echo "$KERNEL" >>"$work/tree/packaging/kernels.sh"
	make=$(command -v make)
	printf '%b' "$1" | PATH=$work/bin "$make" -s -C "$work/tree" setup MAKE=submake PREFIX="$work"
}

calls() {
	grep -E '^(apt-get|submake|install.sh|read)' "$work/calls" | tr '\n' '|'
}

installs_packages() {
	said=$(make_setup 'y\nnext\n' 2>&1) || fail "$said"
	has "what is shown" '^    device-tree-compiler$' "$said"
	same "apt's own output" '' "$(echo "$said" | grep chatter)"
	same calls "apt-get update|apt-get install -y --no-install-recommends device-tree-compiler|\
submake -s lcdctl lcd-bridge overlays|install.sh setup|read next|" "$(calls)"
}

goes_no_further() {
	for answer in 'n\n' ''; do
		refuses 'sudo apt install .* device-tree-compiler' make_setup "$answer"
		same calls '' "$(calls)"
	done
	refuses 'sudo apt install .* device-tree-compiler' make_setup 'y\n' false
	refuses '^chatter$' make_setup 'y\n' false
	has calls 'device-tree-compiler\|$' "$(calls)"
	refuses 'use make install' make -C "$work/tree" -n setup DESTDIR="$work/image" MAKE=false
}

# A 32-bit system on a 64-bit kernel, and a kernel from rpi-update.
offers_nothing_in_vain() {
	for obstacle in 'is_too_wide:64-bit Raspberry Pi OS' 'is_unpackaged:rpi-source'; do
		KERNEL="lacks_headers() { true; }; kernel_package() { :; }; ${obstacle%%:*}() { true; }"
		refuses "${obstacle#*:}" make_setup 'y\n'
		same calls '' "$(calls)"
	done
}

check "make setup shows the missing packages, gets them, installs and sets up" installs_packages
check "make setup stops at a no, at the end of input, and when apt fails" goes_no_further
check "make setup offers no packages where none can give it headers" offers_nothing_in_vain
