# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Building the module with DKMS. The caller has sourced steps.sh; build_modules needs
# kernels.sh too.
#
# DKMS must forget a version before its source is replaced, and deletes its modules
# then. Building the new ones takes minutes, and can fail or be interrupted. So each
# kernel keeps a spare copy of its old module until the new one is ready.

# Under /lib/modules/RELEASE. depmod prefers updates/, where DKMS puts the new one.
SPARE=extra/auxlcd-previous

# Make the spare copies. Each gets its name last, so a loss of power cannot leave half a
# module.
keep_spares() {
	for old in /lib/modules/*/updates/dkms/auxlcd.ko*; do
		[ -e "$old" ] || continue
		spare=${old%/updates/*}/$SPARE
		rm -rf "$spare"
		mkdir -p "$spare"
		cp -p "$old" "$spare/part"
		sync "$spare/part"
		mv "$spare/part" "$spare/${old##*/}"
	done
}

# drop_spare RELEASE
drop_spare() {
	[ -d "/lib/modules/$1/$SPARE" ] || return 0
	rm -rf "/lib/modules/$1/${SPARE:?}"
	rmdir "/lib/modules/$1/${SPARE%/*}" 2>/dev/null || true
}

# drop_spares [RELEASES]: those of every kernel but these, given one a line.
drop_spares() {
	for spare in /lib/modules/*/"$SPARE"; do
		[ -d "$spare" ] || continue
		release=$(basename "${spare%/"$SPARE"}")
		! echo "${1:-}" | grep -qxF "$release" || continue
		drop_spare "$release"
		depmod "$release" 2>/dev/null || true
	done
}

# forget_modules NAME/VERSION
forget_modules() {
	[ -z "$(dkms status "$1" 2>/dev/null)" ] || quietly dkms remove "$1" --all
}

# swap_module NAME/VERSION RELEASE. Delete the spare first, since DKMS may refuse to install
# while that kernel has another auxlcd.ko.
swap_module() {
	drop_spare "$2"
	quietly dkms install "$1" -k "$2"
}

# why_unbuilt NAME/VERSION STATUS
why_unbuilt() {
	if [ "$2" -eq 77 ]; then
		echo "auxlcd needs Linux 6.1 or later, with GPIO and I2C support"
	else
		echo "the compiler's output is in /var/lib/dkms/$1/build/make.log"
	fi
}

# build_modules NAME/VERSION: a failed build is fatal only for the running kernel.
build_modules() {
	[ -n "$(dkms status "$1")" ] || quietly dkms add "$1"
	for kernel in $(target_kernels); do
		echo "Building the driver for Linux $kernel. That can take a few minutes."
		status=0
		quietly stoppable dkms build "$1" -k "$kernel" || status=$?
		[ $status -ne 130 ] || exit 130
		if [ $status -eq 0 ]; then
			unbroken swap_module "$1" "$kernel"
			continue
		fi
		level=warning
		[ "$kernel" != "$RUNNING" ] || level=error
		echo "$level: the driver was not built for $kernel: $(why_unbuilt "$1" $status)" >&2
		[ ! -d "/lib/modules/$kernel/$SPARE" ] || echo "That kernel keeps its old driver." >&2
		[ $level = warning ] || exit 1
	done
	# Delete the spares of kernels that we did not try to build for, except the running one.
	# They would otherwise be left behind when such a kernel is uninstalled.
	drop_spares "$(target_kernels && echo "$RUNNING")"
}
