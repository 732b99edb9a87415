# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# A bare Debian in a directory, which believes that it runs Linux $OLD. The
# cases follow one another, and leave what they installed in $installs/*.tar.

need_kernels
SYSTEM=$work/system
rm -rf "$installs"
mkdir -p "$installs"

# With no /sys, no boot files and no right to load modules. The mounts end with the command.
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	as_root unshare --mount --pid --fork --mount-proc="$SYSTEM/proc" \
		setpriv --bounding-set -sys_module env -i DEBIAN_FRONTEND=noninteractive \
		PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
		chroot "$SYSTEM" "$@" </dev/null
}

apt_install() {
	inside apt-get install -y -qq --no-install-recommends "$@"
}

new_system() {
	# shellcheck disable=SC2016 # apt's variables
	apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) $(COMPONENT)' \
		'Origin: Debian' 'Identifier: Packages' >"$work/sources.list"
	as_root mmdebstrap --quiet --mode=root --variant=apt --include=make \
		--skip=chroot/mount,cleanup/apt --dpkgopt=force-unsafe-io \
		bookworm "$SYSTEM" "$work/sources.list"
	# shellcheck disable=SC2016 # for that script
	printf '#!/bin/sh\n[ "$1" != -r ] || exec echo %s\nexec uname.real "$@"\n' "$OLD" \
		>"$work/uname"
	inside mv /usr/bin/uname /usr/bin/uname.real
	as_root install "$work/uname" "$SYSTEM/usr/bin/"
	inside mkdir -p "/lib/modules/$OLD"
}

# The tracked files as they stand, so that a change is tested before it is committed.
new_origin() {
	git init -q "$work/origin"
	(cd "$TOP" && git ls-files -z | tar -c --null --ignore-failed-read -T -) |
		tar -x -C "$work/origin"
	git -C "$work/origin" add -A
	git -C "$work/origin" -c user.name=test -c user.email=test@localhost \
		-c commit.gpgsign=false commit -q --no-verify -m snapshot
}

clone() {
	git clone -q "file://$work/origin" "$work/auxlcd"
	as_root rm -rf "$SYSTEM/tmp/auxlcd"
	as_root mv "$work/auxlcd" "$SYSTEM/tmp/"
}

in_clone() {
	inside make -s -j"$JOBS" -C /tmp/auxlcd "$@"
}

# add_headers RELEASE: what installing the headers does, hook included.
add_headers() {
	kdir=$(stock_headers "$1")
	tar -c -C "$kdir/../../.." --exclude='./usr/src/stock-*' --exclude=./usr/share . |
		as_root tar -x -C "$SYSTEM" --keep-directory-symlink --skip-old-files
	inside /etc/kernel/header_postinst.d/dkms "$1"
}

# Every path, but for what apt, DKMS and depmod keep for themselves, and the headers.
paths() {
	as_root find "$SYSTEM" -mindepth 1 -printf '%P\n' | grep -vE \
		-e '^(tmp|var/(log|cache|lib/apt))/|^var/lib/(dpkg/[^/]*|dkms/mok\..*)$' \
		-e '^usr/(src|lib|lib/modules/[^/]*)/(linux-|modules\.|build$|source$)' \
		-e '^usr/lib/modules/[^/]*$' | LC_ALL=C sort
}

# keep NAME: save what was installed, for the guests.
keep() {
	paths | LC_ALL=C comm -13 "$work/before" - | grep -v '^var/lib/dkms' |
		tar -c -f "$installs/$1.tar" -C "$SYSTEM" --no-recursion -T -
}

is_as_before() {
	paths | diff "$work/before" - || fail "the system is not as it was"
}

# Without a purge, only dpkg's own record may stay.
remove_package() {
	inside dpkg -r auxlcd
	same "left for a purge" '' "$(paths | LC_ALL=C comm -13 "$work/before" - | grep -v /dpkg/)"
	inside dpkg -P auxlcd
	is_as_before
}

is_built_for() {
	has "dkms status" 'installed$' "$(inside dkms status -k "$1")"
	same module "/lib/modules/$1/updates/dkms/auxlcd.ko" "$(inside modinfo -k "$1" -n auxlcd)"
}

named_packages() {
	! in_clone install >"$work/said" 2>&1 || fail "make install succeeded"
	sed -n 's/^ *sudo apt install --no-install-recommends //p' "$work/said"
}

bare_system() {
	new_origin
	new_system
	clone
	refuses 'needs root' inside setpriv --reuid=nobody make -C /tmp/auxlcd install
	named=$(named_packages)
	has "packages" " linux-headers-$OLD linux-headers-amd64\$" "$named"
	# The headers come from the cache; the last three are what they depend on.
	# shellcheck disable=SC2086 # a list of packages
	apt_install ${named%% linux-headers-*} libelf1 libssl3 pahole
	same "packages still named" "linux-headers-$OLD linux-headers-amd64" "$(named_packages)"
	paths >"$work/before"
}

package_without_headers() {
	in_clone deb
	inside sh -c 'mv /tmp/auxlcd/build/auxlcd_*.deb /tmp/auxlcd.deb'
	has "install" "apt install .* linux-headers-$OLD" "$(apt_install /tmp/auxlcd.deb 2>&1)"
	inside dpkg -i /tmp/auxlcd.deb
	has "after an upgrade" 'added$' "$(inside dkms status)"
	same "dpkg --verify" '' "$(inside dpkg --verify auxlcd)"
	remove_package
}

# All that DKMS will build from. A link into the clone would show as one.
sources() {
	(cd "$SYSTEM/usr/src" && find auxlcd-* -type f -exec cksum {} + -o -printf '%y %p\n' | sort)
}

# DKMS builds for one kernel at once, and for the other when it arrives.
package_installs() {
	add_headers "$OLD"
	inside rm -rf /tmp/auxlcd
	has "install" 'Next, ' "$(inside dpkg -i /tmp/auxlcd.deb)"
	is_built_for "$OLD"
	add_headers "$NEW"
	is_built_for "$NEW"
	sources >"$work/sources"
	keep deb
}

skips_unfit_kernel() {
	unfit=/lib/modules/6.99.0-no-i2c
	inside sh -c "mkdir -p $unfit/build/include && cd $unfit/build &&
		touch Makefile && echo CONFIG_GPIOLIB=y >.config"
	said=$(inside /usr/lib/auxlcd/setup enable 2>&1) || said="failed: $said"
	inside rm -r $unfit
	has setup "^warning: .* ${unfit##*/}: .*I2C" "$said"
	has setup '^auxlcd is installed' "$said"
	is_built_for "$OLD"
}

package_goes() {
	clone
	refuses 'installed as a package' in_clone uninstall
	remove_package
	inside rm "/lib/modules/$NEW/build"
}

# The package has shown that these sources serve for a later kernel. With no /sys
# and no boot files, make setup has nowhere to look once it has installed.
clone_installs() {
	said=$(in_clone setup 2>&1) || true
	has "make install" '^    sudo auxlcd-setup$' "$said"
	has "make setup" '^auxlcd-setup: no display was found' "$said"
	inside rm -rf /tmp/auxlcd
	is_built_for "$OLD"
	sources | diff "$work/sources" - || fail "the sources are not those of the package"
	keep clone
}

clone_goes() {
	refuses 'make uninstall first' inside dpkg -i /tmp/auxlcd.deb
	clone
	in_clone uninstall
	is_as_before
}

check "on a bare Debian, make install names exactly the packages it needs" bare_system
check "with no headers, the package installs, names them, upgrades and goes" package_without_headers
check "from the package, DKMS builds for $OLD and $NEW" package_installs
check "installing skips a kernel with no I2C, with a warning" skips_unfit_kernel
check "removing the package leaves nothing" package_goes
check "from a clone that is then deleted, DKMS builds for $OLD and keeps the sources" clone_installs
check "make uninstall from a new clone leaves nothing" clone_goes
