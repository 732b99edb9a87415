#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The runner itself cannot pass by mistake.
set -eu
TOP=$(cd "$(dirname "$0")/../.." && pwd)
. "$TOP/tests/lib/host.sh"
. "$TOP/tests/lib/check.sh"
. "$TOP/tests/lib/guest.sh"

# A checkout of one folder, whose copy has been built.
built_copy() {
	TOP=$(mktemp -d -p "$work")
	cd "$TOP"
	mkdir module
	echo first >module/one.h
	echo stale >module/stray.o
	mirror_sources "$TOP/copy" module
	touch copy/module/one.o copy/built
}

# copy_holds FILES: once it is brought up to date.
copy_holds() {
	mirror_sources "$TOP/copy" module
	same "the copy" "$1" "$(cd copy && find . -type f ! -name sums -printf '%P\n' | sort | xargs)"
}

unchanged() {
	built_copy
	copy_holds 'built module/one.h module/one.o'
}

moved() {
	built_copy
	mkdir module/folder
	mv module/one.h module/folder/
	copy_holds module/folder/one.h
}

replaced_by_older() {
	built_copy
	echo second >module/one.h
	touch -d 2001-01-01 module/one.h
	copy_holds 'module/one.h module/one.o'
	same "its text" second "$(cat copy/module/one.h)"
	same "files that make would take as old" '' "$(find copy/module/one.h -mmin +60)"
}

judges_rightly() {
	said=$("$TOP/tests/system/run.sh" runner/verdicts) && fail "the runner ended with success"
	same verdicts "$(sed -n -e "s/^check 'passes: \(.*\)' .*/ok \1/p" \
		-e "s/^check 'fails: \(.*\)' .*/not ok \1/p" "$TOP/tests/system/runner/suites/verdicts.sh")" \
		"$(echo "$said" | sed -n 's/^\(.*ok\) - verdicts (6.1): [a-z]*: /\1 /p')"
	has "the timing rule" '^# .*busy' "$said"
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check "a module's copy keeps its build while no source changes" unchanged
check "a file that was moved leaves nothing behind in the copy" moved
check "a file that was replaced by an older one is built again" replaced_by_older
check "a filter that matches no case fails" \
	refuses "no case matches 'typo'" "$TOP/tests/system/run.sh" -o typo runner/verdicts
check "the harness fails the cases that it should, and no others" judges_rightly
all_passed
