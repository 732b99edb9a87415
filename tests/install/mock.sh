# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
#
# A mock system under $ROOT, for the functions in packaging/.

# new_mock [FILE...]: a name that ends with a slash is a folder.
new_mock() {
	export ROOT="$work/mock system"
	rm -rf "$ROOT"
	mkdir "$ROOT"
	add_files "$@"
}

add_files() {
	for file; do
		mkdir -p "$ROOT/${file%/*}"
		[ -d "$ROOT/$file" ] || echo other >"$ROOT/$file"
	done
}

# write_file FILE LINE...
write_file() {
	add_files "$1"
	file=$1
	shift
	printf '%s\n' "$@" >"$ROOT/$file"
}

config_txt() {
	write_file boot/firmware/config.txt "$@"
}

# tree_has PROPERTY STRING...
tree_has() {
	file=sys/firmware/devicetree/base/$1
	shift
	add_files "$file"
	printf '%s\0' "$@" >"$ROOT/$file"
}

# on_pi SOC: with Raspberry Pi's own device tree.
on_pi() {
	tree_has compatible raspberrypi,some-model "brcm,$1"
	tree_has __symbols__/gpio /soc/gpio@7e200000
	tree_has __symbols__/i2c0 /soc/i2c@7e205000
	tree_has __symbols__/i2c1 /soc/i2c@7e804000
	tree_has aliases/i2c1 /soc/i2c@7e804000
}
