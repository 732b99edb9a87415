# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# A bare Debian in $SYSTEM, which believes that it runs Linux $OLD. The
# cases follow one another, and leave what they installed in $installs/*.tar,
# and the system itself in $installs/disk.

LAST_RELEASE=6a82e6d LAST_VERSION=1.0.0
VERSION=$(cat "$TOP/VERSION")
NEEDED='gcc pkg-config libc6-dev libgpiod-dev device-tree-compiler dkms'

need_kernels
rm -rf "$installs"
mkdir -p "$installs" "$SYSTEM"
# About 1 GB. On a disk, making and removing so many files can take minutes.
as_root mount -t tmpfs -o mode=755,size=2g scratch "$SYSTEM"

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

# In /tmp/last. A checkout with no history has only itself to offer, under that number.
unpack_last_release() {
	mkdir "$work/last"
	if git -C "$TOP" cat-file -e $LAST_RELEASE 2>/dev/null; then
		git -C "$TOP" archive $LAST_RELEASE | tar -x -C "$work/last"
	else
		git -C "$work/origin" archive HEAD | tar -x -C "$work/last"
		echo $LAST_VERSION >"$work/last/VERSION"
	fi
	as_root mv "$work/last" "$SYSTEM/tmp/"
}

# keep_build VERSION: save the module that DKMS has built, for reuse_builds.
keep_build() {
	inside cp "/lib/modules/$OLD/updates/dkms/auxlcd.ko" "/tmp/auxlcd-$1.ko"
}

# build_with COMMAND: DKMS runs that in place of make.
build_with() {
	printf '%s\n' "MAKE[0]=\"$1\"" CLEAN=true | as_root tee "$SYSTEM/etc/dkms/auxlcd.conf" >/dev/null
}

# reuse_builds FOLDER: each version is compiled once, and never in a guest.
reuse_builds() {
	build_with "cp $1/auxlcd-\$PACKAGE_VERSION.ko auxlcd.ko"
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
		-e '^etc/dkms/auxlcd.conf$' \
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
	same packages "$NEEDED linux-headers-$OLD linux-headers-amd64" "$named"
	# The headers come from the cache; the last three are what they depend on.
	# shellcheck disable=SC2086 # a list of packages
	apt_install $NEEDED libelf1 libssl3 pahole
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
	inside mv /tmp/auxlcd /tmp/out-of-the-way
	has "install" 'Next, ' "$(inside dpkg -i /tmp/auxlcd.deb)"
	is_built_for "$OLD"
	add_headers "$NEW"
	is_built_for "$NEW"
	sources >"$work/sources"
	keep deb
	keep_build "$VERSION"
}

module_sum() {
	inside cksum "$(inside modinfo -k "$OLD" -n auxlcd)" | cut -d ' ' -f 1
}

# The build is that of a typing error.
package_survives_failure() {
	old=$(module_sum)
	build_with 'cc -c -x c /etc/passwd'
	refuses 'That kernel keeps its old driver' inside dpkg -i /tmp/auxlcd.deb
	same "the module" "$old" "$(module_sum)"
	has "the log" 'passwd:1:.* error' "$(inside cat "/var/lib/dkms/auxlcd/$VERSION/build/make.log")"

	inside rm "/lib/modules/$NEW/build"
	reuse_builds /tmp
	inside dpkg --configure -a
	is_built_for "$OLD"
	same "other modules" '' "$(paths | grep '^usr/lib/modules/.*auxlcd' | grep -v /dkms/)"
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
	inside mv /tmp/out-of-the-way /tmp/auxlcd
	refuses 'installed as a package' in_clone uninstall
	remove_package
}

last_release_installs() {
	inside rm /etc/dkms/auxlcd.conf
	unpack_last_release
	inside make -s -j"$JOBS" -C /tmp/last install deb CFLAGS=-O0
	keep_build $LAST_VERSION
	inside sh -c 'echo "softdep auxlcd pre: i2c-dev" >>/etc/modprobe.d/auxlcd.conf'
}

# Ctrl-C is a signal to the whole process group. The first process of the scratch
# system must outlive it, or all the others would end for that reason.
survives_interruption() {
	old=$(module_sum)
	# shellcheck disable=SC2016 # for the inner shell
	inside sh -ec '
		compilers() { grep -lx cc1 /proc/[0-9]*/comm 2>/dev/null || true; }
		setsid env --default-signal make -j2 -C /tmp/auxlcd setup &
		until [ -e /var/lib/dkms/auxlcd/$0/build/module.o ]; do
			kill -0 $! && sleep 0.2 || exit 1
		done
		kill -INT -$!
		! wait $! || exit 1
		sleep 2
		[ -z "$(compilers)" ] || { echo "the build goes on" && exit 1; }' "$VERSION"
	# A make that waits for the whole build leaves no compiler behind either.
	same "dkms status" "auxlcd/$VERSION: added" "$(inside dkms status)"
	same "the module" "$old" "$(module_sum)"
}

# The package has shown that these sources build. With no /sys and no boot files,
# make setup has nowhere to look once it has installed.
clone_installs() {
	reuse_builds /tmp
	said=$(inside sh -c 'cd /tmp/auxlcd && make setup' 2>&1) || true
	same "what make setup says first" "Building the tools and the overlays.
Building the driver for Linux $OLD. That can take a few minutes.

auxlcd-setup: no display was found" "$(echo "$said" | head -n 4 | sed 's/found:.*/found/')"
	has "make install" '^    sudo auxlcd-setup$' "$(in_clone install)"
	inside rm -rf /tmp/auxlcd
	is_built_for "$OLD"
	same "dkms status" "auxlcd/$VERSION" "$(inside dkms status | cut -d , -f 1)"
	same "the user's own line" 'softdep auxlcd pre: i2c-dev' \
		"$(inside sh -c 'cat /etc/modprobe.d/auxlcd.conf && rm /etc/modprobe.d/auxlcd.conf')"
	sources | diff "$work/sources" - || fail "the sources are not those of the package"
	keep clone
}

clone_goes() {
	refuses 'make uninstall first' inside dpkg -i /tmp/auxlcd.deb
	clone
	in_clone uninstall
	is_as_before
}

# For systemd.sh: the last release's package, and no checkout. No service may start here,
# and lcdproc's script cannot reach udev.
makes_disk() {
	inside sh -ec 'echo "exit 101" >/usr/sbin/policy-rc.d; chmod +x /usr/sbin/policy-rc.d
		ln -s /bin/true /usr/local/bin/udevadm; echo guest >/etc/hostname
		echo "127.0.0.1 localhost guest" >/etc/hosts'
	apt_install systemd-sysv udev sudo iproute2 lcdproc
	inside sh -ec 'dpkg -i /tmp/last/build/auxlcd_*.deb; mv /tmp/auxlcd*.ko /tmp/auxlcd.deb /root
		rm -rf /tmp/* /usr/sbin/policy-rc.d /usr/local/bin/udevadm /var/lib/apt/lists/*_* \
			/var/cache/apt/*.bin /var/cache/apt/archives/*.deb /usr/src/linux-headers-6.12*
		mv /usr/bin/uname.real /usr/bin/uname'
	reuse_builds /root
	: >"$installs/disk"
	as_root /sbin/mke2fs -q -F -t ext4 -d "$SYSTEM" "$installs/disk" 2G
}

check "on a bare Debian, make install names exactly the packages it needs" bare_system
check "with no headers, the package installs, names them, upgrades and goes" package_without_headers
check "from the package, DKMS builds for $OLD and $NEW" package_installs
check "installing skips a kernel with no I2C, with a warning" skips_unfit_kernel
check "a package whose build fails keeps the old module, and can be finished" package_survives_failure
check "removing the package leaves nothing" package_goes
git -C "$TOP" cat-file -e $LAST_RELEASE 2>/dev/null ||
	echo "# this checkout lacks $LAST_RELEASE, so upgrades start from a copy of itself"
check "the last release installs from its source" last_release_installs
check "make setup, interrupted while DKMS builds, leaves the old module" survives_interruption
check "make setup then upgrades in a few lines, and needs the clone no more" clone_installs
check "make uninstall from a new clone leaves nothing" clone_goes
check "the scratch system takes systemd, LCDd and the last release's package" makes_disk
as_root umount "$SYSTEM"
