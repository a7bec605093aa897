# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# For the boards' overlay suites, after merged.sh: what each kind of light adds to a tree.

leds=lcd44780-leds

# led_chip NODE ADDRESS
led_chip() {
	printf '%s\n' "$1 icore,"{"light-address $(($2))",pca9633-unswitched}
}

# lit_plate BUS ADDRESS
lit_plate() {
	plate "$@"
	printf '%s\n' "$leds "{'compatible "adafruit,lcd-plate-light"',"color-gpios$(printf " gpio@$2 %d 1" 6 7 8)"}
}

# plate_link DTB: the line that leads from a plate's light to its display, if it has one.
plate_link() {
	! fdtget "$1" /$leds compatible >/dev/null 2>&1 ||
		echo "$leds adafruit,display $(fdtget "$1" /auxdisplay phandle)"
}

plate_backlight() {
	printf '%s\n' "$leds adafruit,one-backlight" "auxdisplay backlight $leds"
}
