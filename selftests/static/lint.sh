#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The linters, over everything in the tree. Any output from one is a failure.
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

checkpatch() {
	local files

	mapfile -t files < <(sources -name '*.[ch]' -o -name 'Kconfig' -o -name '*.dts*')
	# It leaves a cache in the directory that it runs in.
	cd "$BUILD/lint" || return
	silent "$source/scripts/checkpatch.pl" --no-tree --strict --quiet --terse --show-types \
		--no-summary --file "${files[@]/#/$TOP/}"
}

shell() {
	sources -size -100k | xargs grep -lE '^(#!/bin/(ba)?sh|# shellcheck shell)' |
		silent xargs shellcheck --external-sources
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

	for page in $(sources -name '*.rst'); do
		silent rst2html --report=warning "$page" /dev/null
	done
}

driver=drivers/auxdisplay/lcd44780

# against_the_flow DIR: list what is wrong with the layers of the driver in DIR.
against_the_flow() (
	cd "$1" || exit
	grep -Ho '^#include "[^"]*' -- *.h */*.[ch] | awk -F ':#include "' '
		function layer(path) {
			return sub(/\/.*/, "", path) ? path : "."
		}
		BEGIN {
			# The headers at the top are for every layer, and know of none.
			split("device interfaces devlcd display screen text paint controller bus .", flow, " ")
			for (i in flow)
				rank[flow[i]] = i + 0
		}
		$1 == "compat.h" && $2 ~ /^\.\.\/[^\/]*$/ { next }
		!(layer($1) in rank) || !(layer($2) in rank) || $2 ~ /\.\./ ||
			rank[layer($2)] < rank[layer($1)] { print $1 " includes " $2 }'
	# Angle brackets would find the same headers, unseen by the above.
	grep -HE "^#include <($(printf '%s|' */)\.\.)" -- *.h */*.[ch]
	for folder in */; do
		(($(find "$folder" -name '*.c' | wc -l) <= 12)) || echo "$folder has over a dozen sources"
	done
)

wrong_include_is_noticed() {
	local include

	for include in '"screen/screen.h"' '"../screen/screen.h"' '<screen/screen.h>'; do
		rm -rf "$BUILD/lint/flow"
		cp -r "$driver" "$BUILD/lint/flow"
		echo "#include $include" >>"$BUILD/lint/flow/paint/diff.h"
		against_the_flow "$BUILD/lint/flow" | grep '^paint/diff.h.*screen/screen.h'
	done
}

one_version() {
	grep -x "#define LCD44780_VERSION \"$(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)\"" \
		"$driver/version.h"
}

check "includes point along the flow" silent against_the_flow "$driver"
check "an include against the flow would be noticed" wrong_include_is_noticed
check "the modules and DKMS have one version" one_version
check "checkpatch --strict" checkpatch
check "shellcheck" shell
check "W=1 and sparse: the driver" strict_build driver
check "W=1 and sparse: the simulator" strict_build sim
check "kernel-doc" silent "$source/scripts/kernel-doc" -none "$driver"/{*.h,*/*.[ch]}
check "the manual is valid reST" manual
finish
