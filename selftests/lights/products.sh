#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl's table of products agrees with the manual, the overlays and the driver.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/../boards/dt.sh"
need libgpiod-dev libpng-dev pkgconf
find_dtmerge || exit
overlays "$work/out" rpi >/dev/null || exit
make -s -C tools/lcdctl O="$BUILD/lcdctl-products" CFLAGS=-O0 || exit
"$BUILD/lcdctl-products/lcdctl" setup --products >"$work/products" || exit
compile "$work/base.dtb" -q -@ <<<'/dts-v1/; / { gpio: gpio { }; pwm: pwm { }; i2c_arm: i2c2: i2c { }; };' ||
	exit
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

manual_agrees() {
	diff -u <(sed '1,/^\.\. These tables are made/d; /^\.\. They end here/,$d' \
		Documentation/displays.rst) <(echo && awk -f selftests/lights/tables.awk "$work/products" && echo)
}

# settings DTB: the properties that products differ in.
settings() {
	dtc -q -I dtb -O dts "$1" | awk -f selftests/boards/flatten.awk | cut -d ' ' -f 2- |
		grep -E '^(icore,|sitronix,|display-|hit,default-contrast|(rs|color|backlight)-gpios|hit,.*-pin)' |
		sort
}

# merge_for_pi LINE
merge_for_pi() {
	local words

	IFS=, read -ra words <<<"${1#dtoverlay=}"
	"$dtmerge" "$work"/{base,pi}.dtb "$work/out/rpi/${words[0]}.dtbo" "${words[@]:1}"
}

# is_joy_it LINE. The BeagleBone's overlay cannot have that wiring.
is_joy_it() {
	merge_for_pi "$1"
	same "$(settings "$work/pi.dtb" | grep ^hit | paste -sd ,)" \
		"hit,backlight-pin 6,hit,data-pins 0 1 2 3,hit,enable-pin 7,hit,rs-pin 4,hit,rw-pin 5"
	same "$(dtc -q -I dtb -O dts "$work/pi.dtb" | grep -c active-low || :)" 0
}

# boards_agree LINE VARIABLES
boards_agree() {
	local words dtbo=$work/out/beaglebone/BB-LCD44780-I2C2.dtbo

	merge_for_pi "$1"
	read -ra words <<<"$2"
	[[ $1 != *pcf8574* ]] || words+=(OWN_BUS=1)
	overlays "$work/out" "$dtbo" "${words[@]}"
	fdtoverlay -i "$work/base.dtb" -o "$work/bone.dtb" "$dtbo"
	settings "$work/pi.dtb" | grep -q display-width
	diff -u <(settings "$work/pi.dtb") <(settings "$work/bone.dtb")
}

# An upgrade reads the choices back from the overlay that was just built.
is_read_back() {
	rm -rf "$work/again"
	dt-bindings/overlays/beaglebone/rebuild "$work/out/beaglebone" "$work/again" >"$work/said"
	same "$(grep 'stays as it is' "$work/said")" ""
	cmp "$work"/{out/beaglebone,again}/BB-LCD44780-I2C2.dtbo
}

driver_agrees() {
	same "$(grep -o -- '--light=0x..' "$work/products" | cut -d = -f 2 | sort -u)" \
		"$(grep -o '\.address = 0x..' drivers/auxdisplay/lcd44780/backlight/led-chip.c |
			cut -d ' ' -f 3 | sort -u)"
}

check "displays.rst has the same tables" manual_agrees
check "the driver has the same lights" driver_agrees
mapfile -t lines < <(sed -n 's/^  Raspberry Pi: //p' "$work/products")
mapfile -t variables < <(sed -n 's/^  BeagleBone: //p' "$work/products")
for i in "${!lines[@]}"; do
	if [[ ${variables[i]} = 'lcdctl setup' ]]; then
		check "${lines[i]} is Joy-IT's wiring" is_joy_it "${lines[i]}"
		continue
	fi
	check "${lines[i]} is ${variables[i]}" boards_agree "${lines[i]}" "${variables[i]}"
	[[ ${variables[i]} != *@(clone|42MA=1|0x2d) ]] || check "an upgrade keeps that" is_read_back
done
finish
