# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the device-tree suites. Sourcing it makes the scratch directory $work.
# LCD44780_KERNEL chooses the kernel whose board trees are used.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/guest/lib.sh"
cd "$TOP" || exit
export LC_ALL=C

need make cpp gcc libc6-dev device-tree-compiler libfdt-dev
flavour=${LCD44780_KERNEL:-6.12}
linux=$(kernel_source "${flavour%-debug}") || exit
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

# compile DTB [DTC_OPTION]...: compile standard input, with the kernel's headers.
compile() {
	local source

	source=$(cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp \
		-I "$linux/scripts/dtc/include-prefixes" -) || return
	dtc -o "$1" "${@:2}" - <<<"$source"
}

# board NAME [SOURCE]: compile the kernel's NAME.dts, and SOURCE, as $work/NAME.dtb.
board() {
	local dts

	dts=$(find "$linux"/arch/arm{,64}/boot/dts -name "$1.dts" -print -quit)
	[[ $dts ]] || die "Linux $flavour has no $1.dts"
	printf '#include "%s"\n%s\n' "$dts" "${2:-}" | compile "$work/$1.dtb" -q -@ -i "${dts%/*}"
}

# overlays DIR [VARIABLE=VALUE]...
overlays() {
	make -s -C dt-bindings/overlays O="$1" "${@:2}"
}

# Set $dtmerge to a program that takes a Pi overlay's parameters: ours, or DTMERGE.
find_dtmerge() {
	dtmerge=${DTMERGE:-$work/dtparam}
	[[ ${DTMERGE:-} ]] ||
		gcc -Wall -Wextra -Werror -o "$dtmerge" selftests/boards/dtparam.c -lfdt
}

# validate DTB...: check them all in one run, as starting dt-validate is slow. What
# it says of each is left in DTB.errors; a tree without a display is an error too.
validate() {
	local dtb

	dt-validate -M -l auxdisplay/ -s dt-bindings "$@" 2>"$work/verdicts" ||
		die "dt-validate failed: $(<"$work/verdicts")"
	for dtb; do
		awk -v file="$dtb:" '
			/^[^\t]/ { ours = index($0, file) == 1; matches = /matched on schema/ }
			ours && matches { seen = 1 }
			ours && !matches { print }
			END { if (!seen) print "no node matches the binding" }
		' "$work/verdicts" >"$dtb.errors"
	done
}

# valid DTB...: after validate.
valid() {
	local dtb

	for dtb; do
		silent cat "$dtb.errors"
	done
}
