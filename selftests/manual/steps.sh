# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Taking the commands out of the manual, so that the tests run what the reader types,
# and giving the guest a display to run them on.

# marked_blocks KIND PAGE DIR: write the literal block after each ".. KIND: NAME" to DIR/NAME.
marked_blocks() {
	mkdir -p "$3"
	awk -v mark="$1:" -v dir="$3" '
		$1 == ".." && $2 == mark { file = dir "/" $3; begun = 0; next }
		/^    / && file { print substr($0, 5) >file; begun = 1 }
		/^[^ ]/ && begun { file = ""; begun = 0 }' "$2"
}

# display NODE PANEL COLUMNS ROWS [PROPERTIES]
display() {
	cat <<-END
	/ { $1 {
		compatible = "hit,hd44780";
		data-gpios = <&$2 4 0>, <&$2 5 0>, <&$2 6 0>, <&$2 7 0>;
		rs-gpios = <&$2 8 0>;
		enable-gpios = <&$2 10 0>;
		backlight-gpios = <&$2 12 0>;
		${5:-}
		display-width-chars = <$3>;
		display-height-chars = <$4>;
		hit,character-rom = "a00";
	}; };
	END
}

# Copy a guest's output, but put each line "picture FILE TEXT" into that file in the build folder.
keep_pictures() {
	awk -v dir="$BUILD" '$1 != "picture" { print; next }
		{ file = dir "/" $2; sub(/^picture [^ ]* /, ""); print >file }'
}
