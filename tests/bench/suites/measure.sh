# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# kernels: 6.12-bench
# clock: instructions
# needs: workload flood lcdproc bridge
# timeout: 1200
#
# The benchmark's guest side. It prints one line a result, for report.awk:
#
#	# run SETUP DRIVER WORKLOAD TIME_NS CPU_NS MESSAGES BUS_NS
#	# run SETUP DRIVER pairs TIME_NS...
#	# void SETUP DRIVER WORKLOAD REASON
#	# delay TIME_NS

adapter_of() {
	case $1 in *400) echo 0 ;; *) echo 1 ;; esac
}

workloads_of() {
	echo full tick scroll glyphs page
	case $1 in backpack | gpio4) echo pairs ;; esac
}

# measure SETUP DRIVER WORKLOAD...
measure() {
	local setup=$1 driver=$2 way=device workload result

	shift 2
	case $driver in lcdproc | bridge) way=lcdd ;; esac
	for workload; do
		if result=$(workload "$workload" $way "$(adapter_of "$setup")" 2>&1); then
			echo "# run $setup $driver $workload $result"
		else
			echo "# void $setup $driver $workload $result"
			[ "$driver" != auxlcd ] || fail "$result"
			sim_control 0 forgive
		fi
	done
}

# Periodic repairs are measured by themselves, in the system tests.
ours() {
	local setup=$1

	shift
	attach "$@"
	echo 0 >"$SYS/repair_ms"
	# shellcheck disable=SC2046 # a list of words
	measure "$setup" auxlcd $(workloads_of "$setup")
}

# The peers are not charged for rules that they break while starting or stopping.
mainline() {
	case $1 in
	backpack*)
		modprobe gpio-pcf857x
		sim_panel 0 layout=20x4 wiring=pcf8574 bus="$(adapter_of "$1")"
		add_nodes "$(node_of expander 20x4 | sed "s/&i2c1/\\&i2c$(adapter_of "$1")/")"
		;;
	*) COMPATIBLE=hit,hd44780 wire_up "$1" 20x4 ;;
	esac
	usleep 100000
	modprobe hd44780
	sim_control 0 forgive
	# shellcheck disable=SC2046 # a list of words
	measure "$1" mainline $(workloads_of "$1")
	rmmod hd44780
	sim_control 0 forgive
}

lcdproc() {
	# shellcheck disable=SC2046 # a list of words
	sim_panel 0 layout=20x4 $(pins_of "$1")
	sed "s/BUS/$(adapter_of "$1")/" /etc/LCDd.conf >/tmp/LCDd.conf
	[ "$1" != mcp23017 ] ||
		sed -i 's/^ConnectionType=i2c/ConnectionType=piplate/; s/^Port=0x27/Port=0x20/
			/^i2c_line/d; /^BacklightInvert/d' /tmp/LCDd.conf
	ifconfig lo up
	usleep 100000
	LCDd -f -c /tmp/LCDd.conf &
	sleep 3
	sim_control 0 forgive
	measure "$1" lcdproc full tick scroll
	kill $!
	wait
	sim_control 0 forgive
}

# From a client's write to the first byte at the controller, which LCDd's own driver does not have.
bridge_delay() {
	local sent

	say one
	sim_control 0 zero
	sent=$(awk '/^now at/ { print $3; exit }' /proc/timer_list)
	say two
	echo "# delay $(($(sim_get 0 first_latch_ns) - sent))"
}

# The same server, with the display's part of the configuration that we ship.
bridge() {
	attach "$1" 20x4 "$A00"
	echo 0 >"$SYS/repair_ms"
	sed -e 's/^Driver=hd44780/Driver=MtxOrb/' -e '/^\[hd44780\]/,$d' /etc/LCDd.conf >/tmp/LCDd.conf
	sed -n -e 's/16x2/20x4/' -e '/^\[MtxOrb\]/,/^$/p' /examples/LCDd.conf >>/tmp/LCDd.conf
	ifconfig lo up
	# shellcheck source=/dev/null
	. /tests/bridge.sh
	start_bridge
	bridge_delay
	start LCDd -f -c /tmp/LCDd.conf
	sleep 3
	measure "$1" bridge full tick scroll
}

flooded() {
	local result

	attach "$1" 20x4
	echo 0 >"$SYS/repair_ms"
	result=$(flood)
	echo "# flood $1 $result $(sim_i2c_get 1 longest_ns)"
}

for bus in backpack backpack400 gpio4 gpio8; do
	check "auxlcd on $bus" ours $bus $bus 20x4
	check "mainline on $bus" mainline $bus
done
check 'auxlcd on the expander' ours expander expander 20x4
for bus in backpack backpack400 mcp23017; do
	check "lcdproc on $bus" lcdproc $bus
done
check 'lcdproc through the bridge on backpack' bridge backpack
for bus in busy4 busy8; do
	check "auxlcd on $bus at 270 kHz" ours $bus $bus 20x4 '' khz=270
done
for layout in 40x2 40x4; do
	check "auxlcd on a $layout" ours $layout gpio4 $layout
done
for bus in st7032 st7032-400 aip31068 aip31068-400; do
	check "auxlcd on $bus" ours $bus $bus 16x2
done
for bus in mcp23008 mcp23008-400 mcp23017 mcp23017-400 us2066 us2066-400; do
	check "auxlcd on $bus" ours $bus $bus 20x4
done
for bus in backpack gpio4; do
	check "1,000 frames a second on $bus" flooded $bus
done
