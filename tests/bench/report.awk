# SPDX-License-Identifier: GPL-2.0-only
#
# Turns the lines of measure.sh into tables. Exits with 1 if a target is missed.

BEGIN {
	# The least time that one byte can take, in ns: 4 or 5 bytes on a backpack, four
	# messages over the expander, or the controller's own time. On a controller's own
	# I2C it is one byte, a pair, or where even that is too quick a whole message.
	step["backpack"] = step["mcp23008"] = step["mcp23017"] = 360000
	step["backpack400"] = step["mcp23008-400"] = step["mcp23017-400"] = 112500
	step["expander"] = 800000
	step["st7032"] = step["aip31068"] = step["us2066"] = 90000
	step["st7032-400"] = 45000
	step["aip31068-400"] = step["us2066-400"] = 72500
	step["gpio4"] = step["gpio8"] = step["40x2"] = step["40x4"] = 60526
	step["busy4"] = step["busy8"] = 42556

	printf "Simulated, in instruction-counted time. Means of 8 frames; times in ms.\n\n"
	printf "%-12s %-7s %-9s %8s %8s %8s %9s %8s\n",
		"setup", "work", "driver", "glass", "CPU", "bus", "messages", "floor"
}

# An address for each run of cells, and then the bytes that change; for a page, after a Clear
function floor_of(setup, work, columns, cells, runs, each_run) {
	columns = setup ~ /^40/ ? 40 : setup ~ /^(st|aip)/ ? 16 : 20
	cells = work == "tick" ? 1 : work == "scroll" ? columns : work == "glyphs" ? 64 : 80
	if (work == "page")
		return (setup ~ /^st/ ? 1175000 : setup ~ /^busy/ ? 1520000 : 2160000) + 6 * step[setup]
	if (work == "full" && columns == 16)
		cells = 32
	runs = work != "full" ? 1 : columns == 16 ? 2 : setup ~ /^us/ ? 4 : 1

	# Only a STOP ends streamed bytes, so a run also takes the I2C address and two control bytes.
	each_run = setup ~ /^(st7032|aip31068|us2066)$/ ? 4 : 1
	return (runs * each_run + cells) * step[setup]
}

$2 == "run" && $5 == "pairs" {
	for (i = 6; i <= NF; i++)
		pair[$3, $4, i - 5] = $i
	pairs = NF - 5
	next
}

# The bridge's wait for the end of a frame counts as part of its time.
$2 == "delay" {
	delay = $3
}

$2 == "run" {
	if ($4 == "bridge")
		$6 += delay
	glass[$3, $4, $5] = $6; cpu[$3, $4, $5] = $7; bus[$3, $4, $5] = $9
	printf "%-12s %-7s %-9s %8.2f %8.2f %8.2f %9.1f %8.2f\n",
		$3, $5, $4, $6 / 1e6, $7 / 1e6, $9 / 1e6, $8, floor_of($3, $5) / 1e6
}

$2 == "void" {
	printf "%-12s %-7s %-9s does not count: %s\n", $3, $5, $4, substr($0, index($0, $7))
}

$2 == "flood" {
	idle[$3] = $4; busy[$3] = $5; behind[$3] = $6; lag[$3] = $7; longest[$3] = $8
}

function judge(what, value, sign, target, met) {
	met = value > 0 && (sign == ">=" ? value >= target : value <= target)
	printf "%-54s %8.2f  %s %-6s %s\n", what, value, sign, target, met ? "met" : "MISSED"
	missed += !met
}

function ratio(a, b) {
	return b ? a / b : 0
}

# Mainline reaches a backpack through the expander, so that is its run in both cases.
function against_mainline(setup, theirs, full, tick, less_cpu) {
	judge(setup ": full frame, times faster than mainline",
	      ratio(glass[theirs, "mainline", "full"], glass[setup, "auxlcd", "full"]), ">=", full)
	judge(setup ": tick, times faster",
	      ratio(glass[theirs, "mainline", "tick"], glass[setup, "auxlcd", "tick"]), ">=", tick)
	judge(setup ": full frame, times less CPU",
	      ratio(cpu[theirs, "mainline", "full"], cpu[setup, "auxlcd", "full"]), ">=", less_cpu)
}

function page_turn(setup, target) {
	judge(setup ": page, times faster",
	      ratio(glass[setup, "mainline", "page"], glass[setup, "auxlcd", "page"]), ">=", target)
}

# Where a character stays in its place, only a Clear that makes it blink could match mainline.
function worst_pair(setup, i, each, worst, worst_free, slower, ours, theirs) {
	for (i = 1; i <= pairs; i++) {
		each = ratio(pair[setup, "mainline", i] + 0, pair[setup, "auxlcd", i] + 0)
		worst = !worst || each < worst ? each : worst
		if (pair[setup, "auxlcd", i] !~ /[*]/ && (!worst_free || each < worst_free))
			worst_free = each
		slower += each < 1
		ours += pair[setup, "auxlcd", i]
		theirs += pair[setup, "mainline", i]
	}
	printf "%-54s %8.2f  >= 1      %s\n", setup ": the worst of " pairs " pairs, times faster", worst,
		(worst >= 1 ? "met" : "missed, so as not to blink")
	judge(setup ": the worst in which no character stays", worst_free, ">=", 1)
	printf "%-54s %8.2f\n", setup ": all of them together", ratio(theirs, ours)
	printf "%-54s %8d\n", setup ": those that are slower", slower
}

function against_lcdproc(setup, work) {
	judge(setup ": " work ", times less bus time than lcdproc",
	      ratio(bus[setup, "lcdproc", work], bus[setup, "auxlcd", work]), ">=", 1)
}

function against_floor(setup) {
	return ratio(glass[setup, "auxlcd", "full"], floor_of(setup, "full"))
}

function flooded(setup) {
	judge(setup ": write() to an idle bus, us", idle[setup] / 1e3, "<=", 100)
	judge(setup ": slowest write() at 1,000 frames/s, us", busy[setup] / 1e3, "<=", 100)
	judge(setup ": updates behind at 1,000 frames/s", behind[setup], "<=", 2)
	printf "%-54s %8.2f\n", setup ": longest wait for the glass then, ms", lag[setup] / 1e6
}

END {
	print ""
	against_mainline("backpack", "backpack", 3.85, 90, 20)
	against_mainline("backpack400", "backpack400", 4.1, 100, 20)
	against_mainline("gpio4", "gpio4", 2.6, 60, 8)
	against_mainline("gpio8", "gpio8", 1.7, 50, 5)
	against_mainline("expander", "backpack", 1.6, 50, 2)
	page_turn("backpack", 2.5)
	page_turn("gpio4", 1.8)
	worst_pair("backpack")
	worst_pair("gpio4")
	against_lcdproc("backpack", "full")
	against_lcdproc("backpack", "tick")
	against_lcdproc("mcp23017", "full")
	against_lcdproc("mcp23017", "tick")
	judge("backpack: LCDd's full frame, times faster bridged",
	      ratio(glass["backpack", "lcdproc", "full"], glass["backpack", "bridge", "full"]), ">=", 2.5)
	judge("busy4: full frame over its floor", against_floor("busy4"), "<=", 1.25)
	judge("busy8: full frame over its floor", against_floor("busy8"), "<=", 1.25)
	judge("40x4 over 40x2, full frame",
	      ratio(glass["40x4", "auxlcd", "full"], glass["40x2", "auxlcd", "full"]), "<=", 1.3)
	printf "%-54s %8.2f\n", "st7032: full frame over its floor", against_floor("st7032")
	printf "%-54s %8.2f\n", "st7032-400: full frame over its floor", against_floor("st7032-400")
	split("mcp23008 mcp23017 aip31068 us2066", chips)
	for (i = 1; i in chips; i++) {
		judge(chips[i] ": full frame over its floor", against_floor(chips[i]), "<=", 1.1)
		judge(chips[i] "-400: full frame over its floor", against_floor(chips[i] "-400"),
		      "<=", 1.2)
	}
	flooded("backpack")
	flooded("gpio4")
	judge("longest message at 100 kHz, ms", longest["backpack"] / 1e6, "<=", 6)
	exit missed > 0
}
