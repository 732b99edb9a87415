# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # run.sh sets the variables
#
# The first boot: a user of the last release follows its manual, and then upgrades.

sets_up_old() {
	auxlcd-setup --yes
	follow lcdctl 'enable --now lcd-status'
	shows_status
	# The copies that its manual has people make, for both units.
	cp /usr/share/doc/auxlcd/examples/lcd-*.service /etc/systemd/system/
}

upgrades() {
	old=$(lcdctl --version)
	said=$(apt install -y --no-install-recommends /root/auxlcd.deb 2>&1) || fail "$said"
	same "commands that it gives" '    sudo reboot' "$(echo "$said" | tr -d '\r' | grep '^    sudo')"
	has lcdctl " $VERSION\$" "$(lcdctl --version)"
	[ "$old" != "$(lcdctl --version)" ] || fail "both releases are $old"
	has dkms "^auxlcd/$VERSION, .*installed\$" "$(dkms status | xargs)"
	same lcd-status active "$(systemctl is-active lcd-status)"
}

copies_work() {
	systemctl stop lcd-status
	comes_to_show '^\|$'
	systemctl start lcd-status
	shows_status
	systemctl stop lcd-status

	cp /usr/share/doc/auxlcd/examples/LCDd.conf /etc/
	systemctl enable lcd-bridge
	systemctl restart lcdproc
	shows_lcdd
	systemctl --no-reload disable --now lcd-bridge lcdproc
}

changes_over() {
	follow install 'systemctl reenable'
	rm -f /usr/local/bin/lcd-status /etc/systemd/system/lcd-bridge.service
	has "the unit" '^/(usr/)?lib/systemd/' "$(systemctl show -P FragmentPath lcd-status)"
	same "the bridge" disabled "$(systemctl is-enabled lcd-bridge)"
}

# For the next boot. It shows only until lcd-status draws.
adds_own_service() {
	example install StandardOutput >/etc/systemd/system/own.service
	systemctl --no-reload enable own
	same "the service" enabled "$(systemctl is-enabled own)"
}

check "the last release shows the status, by its own manual" sets_up_old
check "an upgrade says to reboot, and the status goes on" upgrades
check "the copies of both old units work with the new programs" copies_work
check "the manual's commands change over to the installed units" changes_over
check "the manual's own service can be enabled" adds_own_service
