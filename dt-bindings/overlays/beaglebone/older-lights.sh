# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A filter for outline.awk's lines. Version 1.1.0 gave the colours of a backlight to the
# kernel's own drivers: turn those nodes into what the same choices build today. If any
# of their lines has been changed, they all stay as they are.

exec awk '
function expect(node, name, value) {
	older[node OFS name OFS value]
}

function add(node, name, value) {
	newer = newer node OFS name OFS value "\n"
}

function colour(node, number) {
	expect(node, "color", "<" number ">")
	expect(node, "function", "\"lcd44780\"")
}

function one_backlight(display, full, red, green, blue) {
	expect(display, "backlight", "<&{" white "}>")
	expect(white, "compatible", "\"led-backlight\"")
	expect(white, "default-brightness-level", "<" full ">")
	expect(white, "leds", "<&{" red "} &{" green "} &{" blue "}>")
}

function pca9633(node, address,  display, i) {
	display = "&i2c2/display@3e"
	expect(node, "compatible", "\"nxp,pca9633\"")
	expect(node, "reg", address)
	expect(node, "#address-cells", "<1>")
	expect(node, "#size-cells", "<0>")
	for (i = 0; i < 3; i++) {
		colour(node "/led@" i, 3 - i)
		expect(node "/led@" i, "reg", "<" i ">")
		expect(node "/led@" i, "linux,default-trigger", "\"default-on\"")
	}
	add(display, "icore,light-address", address)
	add(display, "icore,pca9633-unswitched", "")
	if (has_white) {
		one_backlight(display, 255, node "/led@2", node "/led@1", node "/led@0")
		add(display, "icore,light-dimmer", "")
	}
}

function plate(node,  i) {
	expect(node, "compatible", "\"gpio-leds\"")
	for (i = 0; i < 3; i++) {
		colour(node "/led-" i, 1 + i)
		expect(node "/led-" i, "gpios", "<&port " 6 + i " 1>")
		expect(node "/led-" i, "default-state", "\"on\"")
	}
	add(node, "compatible", "\"adafruit,lcd-plate-light\"")
	add(node, "adafruit,display", "<&{/auxdisplay}>")
	add(node, "color-gpios", "<&port 6 1 &port 7 1 &port 8 1>")
	if (has_white) {
		one_backlight("/auxdisplay", 1, node "/led-0", node "/led-1", node "/led-2")
		add(node, "adafruit,one-backlight", "")
		add("/auxdisplay", "backlight", "<&{" node "}>")
	}
}

BEGIN {
	FS = OFS = "\t"
	white = "/lcd44780-led-backlight"
}

{
	lines[NR] = $0
	present[$0]
	has_white += $1 == white
}

$1 ~ /^&i2c2\/led-controller@6[02]$/ && $2 == "reg" {
	chip = $1
	chip_address = $3
}

END {
	if (chip)
		pca9633(chip, chip_address)
	else
		plate("/lcd44780-leds")
	for (line in older)
		changed += !(line in present)
	for (n = 1; n <= NR; n++)
		if (changed || !(lines[n] in older))
			print lines[n]
	if (!changed)
		printf "%s", newer
}'
