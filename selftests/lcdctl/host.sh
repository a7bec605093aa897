#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl, as far as it needs no display: its build, its usage and its manual page.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need make gcc libc6-dev libgpiod-dev libpng-dev pkgconf sparse groff-base
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

out=$BUILD/lcdctl-test
rm -rf "$out"

# refuses MESSAGE ARGUMENT...
refuses() {
	local output status=0

	output=$("$out/lcdctl" "${@:2}" 2>&1 >/dev/null) || status=$?
	same "$status" 2
	[[ $output == *"$1"* ]] || same "$output" "$1"
}

usage_errors() {
	refuses "no command"
	refuses "no command 'frob'" frob
	refuses "put -- before" print -x
	refuses "clear has no option --row" clear --row 1
	refuses "usage: lcdctl glyph SLOT" glyph
	refuses "usage: lcdctl contrast" contrast 1 2
}

manual_has_all_of_help() {
	local words word

	words=$("$out/lcdctl" --help | grep -oE -- '--[a-z-]+|^  [a-z_]+')
	same "$(wc -w <<<"$words")" 31
	for word in $words; do
		grep -A1 '^\.TP' tools/lcdctl/lcdctl.1 | sed 's/\\-/-/g; s/\\f.//g' |
			grep -qwe "$word" || same "" "$word"
	done
}

version() {
	same "$("$out/lcdctl" --version)" "lcdctl $(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)"
}

# As plain text, where nothing but case sets a placeholder apart.
manual_renders() {
	groff -man -Tascii -P-cbou tools/lcdctl/lcdctl.1 | grep -F 'geometry [COLUMNSxROWS]'
}

check "builds without a warning" silent make -s -C tools/lcdctl O="$out" CFLAGS=-O2
check "sparse" silent make -s -C tools/lcdctl O="$out" sparse
check "usage errors" usage_errors
check "the version is the package's" version
check "the manual page is valid" silent groff -man -ww -z tools/lcdctl/lcdctl.1
check "the manual page has every command and option" manual_has_all_of_help
check "the manual page shows how to write a size" manual_renders
finish
