#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The linters, over everything in the tree. Any output from one is a failure.
# With LINT_CHANGED set, the slow ones skip what is unchanged since the last commit.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need shellcheck sparse python3-docutils
kernel=$(tools/guest/kernel 6.12) || exit
source=$(kernel_source 6.12) || exit
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

sources() {
	find . \( -name .git -o -name build \) -prune -o -type f ! -name '*.mod.c' \( "$@" \) -print |
		cut -c3- | sort
}

# Pass on those of the files on standard input that are to be checked.
wanted() {
	if [[ ${LINT_CHANGED:-} ]]; then
		grep -xFf <(git diff --name-only HEAD; git ls-files --others --exclude-standard) || true
	else
		cat
	fi
}

checkpatch() {
	local files

	mapfile -t files < <(sources -name '*.[ch]' -o -name 'Kconfig' -o -name '*.dts*' | wanted)
	[[ ${files[*]} || ! ${LINT_CHANGED:-} ]] || return 0
	# It leaves a cache in the directory that it runs in.
	cd "$BUILD/lint" || return
	silent "$source/scripts/checkpatch.pl" --no-tree --strict --quiet --terse --show-types \
		--no-summary --file "${files[@]/#/$TOP/}"
}

shell() {
	sources -size -100k | xargs grep -lE '^(#!/bin/(ba)?sh|# shellcheck shell)' | wanted |
		silent xargs -r shellcheck --external-sources
}

# A fresh directory each time, or only what has changed would be looked at.
strict_build() {
	local dir=$BUILD/lint/$1

	shift
	silent make -s -C "$kernel" M="$dir" ARCH=arm64 CROSS_COMPILE="$GUEST_CROSS" W=1 C=1 "$@"
}

rm -rf "$BUILD/lint"
mirror "$TOP/drivers/auxdisplay/lcd44780" "$BUILD/lint/driver"
mirror "$TOP/selftests/sim" "$BUILD/lint/sim"

manual() {
	local page

	for page in $(sources -name '*.rst' | wanted); do
		silent rst2html --report=warning "$page" /dev/null
	done
}

# links PAGE: print each link's text, a tab, and where it leads.
links() {
	if [[ $1 == *.md ]]; then
		tr '\n' ' ' <"$1" | grep -oE '\[[^]]*\]\([^)]*\)' | sed -E 's/^.(.*)\]\((.*).$/\1\t\2/'
	else
		tr '\n' ' ' <"$1" | grep -oE "\`[^\`<]+ <[^> ]+>\`_" |
			sed -E 's/^.(.*[^ ]) +<(.*)>._$/\1\t\2/'
	fi | tr -s ' '
}

headings() {
	awk '/^(===+|---+)$/ && length(last) == length($0) { print last } { last = $0 }' "$1"
}

# wrong_links PAGE...: a link leads to a section, unless its text is the title of a whole page.
# Web sites and docutils give a section the same name only if its title has no punctuation.
wrong_links() {
	local page text link file

	for page; do
		while IFS=$'\t' read -r text link; do
			file=$(dirname "$page")/${link%%#*}
			[[ $link != \#* ]] || file=$page
			if [[ $link == http* ]]; then
				continue
			elif [[ ! -f $file ]]; then
				echo "$page: there is no $file"
			elif [[ $link == *#* ]]; then
				headings "$file" | grep -xE '[A-Za-z][-A-Za-z0-9 ]*' | tr 'A-Z ' a-z- |
					grep -qxF "${link#*#}" || echo "$page: there is no section $link"
			elif [[ $file == *.rst && ${text,,} != "$(headings "$file" | awk 'NR == 1 { print tolower($0) }')" ]]; then
				echo "$page: \"$text\" leads to the top of $link"
			fi
		done < <(links "$page")
	done
}

wrong_link_is_noticed() {
	printf '%s\n' Title ===== '' 'A part' ------ "\`title <a.rst>\`_ \`good <#a-part>\`_" \
		"\`top <a.rst>\`_ \`lost <a.rst#b>\`_ \`gone <b.rst>\`_" >"$BUILD/lint/a.rst"
	same "$(wrong_links "$BUILD/lint/a.rst" | wc -l)" 3
}

driver=drivers/auxdisplay/lcd44780

# A tree's layers, highest first. A file may include headers of its own layer and of later
# ones. Layers joined by | are peers, and may not include each other. A layer is a folder,
# or a file at the top of the tree; "." is the other files there.
driver_flow='device interfaces devlcd terminal display screen text paint controller bus backlight .'
lcdctl_flow='main.c help.c help.h table.c table.h commands|doctor|run|serial|setup|wiring commands.h
	emulator|preload output
	checks config products devices layout glyph-file glyph-images|glyph-source glyphs input system .
	shim'
# Last come the driver's folders whose headers lcdctl shares.
lcdctl_flow+=' terminal screen text controller bus'

# against_the_flow DIR FLOW: list what is wrong with the layers of the tree in DIR.
against_the_flow() (
	shopt -s nullglob
	cd "$1" || exit
	grep -Ho '^#include "[^"]*' -- *.[ch] */*.[ch] | FLOW=$2 awk -F ':#include "' '
		function layer(path) {
			return sub(/\/.*/, "", path) || path in rank ? path : "."
		}
		BEGIN {
			for (i = split(ENVIRON["FLOW"], flow, " "); i; i--)
				for (j = split(flow[i], peers, "|"); j; j--)
					rank[peers[j]] = i
		}
		$1 == "compat.h" && $2 ~ /^\.\.\/[^\/]*$/ { next }
		{ from = layer($1); to = layer($2) }
		!(from in rank) || !(to in rank) || $2 ~ /\.\./ ||
			(from != to && rank[to] <= rank[from]) { print $1 " includes " $2 }'
	# Angle brackets would find the same headers, unseen by the above.
	grep -HE "^#include <($(printf '%s|' */)\.\.)" -- *.[ch] */*.[ch]
	for folder in */; do
		(($(find "$folder" -name '*.c' | wc -l) <= 12)) || echo "$folder has over a dozen sources"
	done
)

# wrong_include_is_noticed DIR FLOW FILE HEADER...: FILE must not include any HEADER.
wrong_include_is_noticed() {
	local header include

	for header in "${@:4}"; do
		for include in "\"$header\"" "\"../$header\"" "<$header>"; do
			rm -rf "$BUILD/lint/flow"
			cp -r "$1" "$BUILD/lint/flow"
			echo "#include $include" >>"$BUILD/lint/flow/$3"
			against_the_flow "$BUILD/lint/flow" "$2" | grep "^$3.*$header"
		done
	done
}

one_version() {
	grep -x "#define LCD44780_VERSION \"$(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)\"" \
		"$driver/version.h"
}

check "the driver's includes point along the flow" silent against_the_flow "$driver" "$driver_flow"
check "an include against that flow would be noticed" \
	wrong_include_is_noticed "$driver" "$driver_flow" paint/diff.h screen/screen.h
check "lcdctl's includes point along the flow" silent against_the_flow tools/lcdctl "$lcdctl_flow"
check "an include of a higher layer would be noticed" \
	wrong_include_is_noticed tools/lcdctl "$lcdctl_flow" system/i2c.h config/store.h
check "an include of a peer would be noticed" \
	wrong_include_is_noticed tools/lcdctl "$lcdctl_flow" doctor/doctor.h setup/setup.h
check "the modules and DKMS have one version" one_version
check "checkpatch --strict" checkpatch
check "shellcheck" shell
[[ ! $(sources -path "./$driver/*" | wanted) ]] || check "W=1 and sparse: the driver" strict_build driver
[[ ! $(sources -path './selftests/sim/*' | wanted) ]] || check "W=1 and sparse: the simulator" strict_build sim
check "kernel-doc" silent "$source/scripts/kernel-doc" -none "$driver"/{*.h,*/*.[ch]}
check "the manual is valid reST" manual
check "each link leads to its section" silent wrong_links README.md CONTRIBUTING.rst Documentation/*.rst
check "a wrong link would be noticed" wrong_link_is_noticed
finish
