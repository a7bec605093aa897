# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Taking the commands out of the manual, so that the tests run what the reader types.

# marked_blocks KIND PAGE DIR: write the literal block after each ".. KIND: NAME" to DIR/NAME.
marked_blocks() {
	mkdir -p "$3"
	awk -v mark="$1:" -v dir="$3" '
		$1 == ".." && $2 == mark { file = dir "/" $3; begun = 0; next }
		/^    / && file { print substr($0, 5) >file; begun = 1 }
		/^[^ ]/ && begun { file = ""; begun = 0 }' "$2"
}
