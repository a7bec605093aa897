#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What on_shutdown leaves of each light, with the Pi's overlays as they are shipped. A guest
# can be powered off only once, so it has a panel for each, and the plate comes last.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/../boards/dt.sh"
find_dtmerge || exit
overlays "$work/out" rpi >/dev/null || exit
# The test runner builds once for all its guests.
[[ ${LCD44780_BUILT:-} ]] || tools/guest/build "$flavour" >/dev/null || exit
export LCD44780_BUILT=${LCD44780_BUILT:-$flavour}
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

# panel OVERLAY PARAMETERS BENCH
panel() {
	lines+=("lcd44780-$1${2:+,$2}") benches+=("$3")
}

make_tree() {
	local i words

	{
		echo '/dts-v1/; / { gpio: unused-gpio { }; pwm: unused-pwm { }; i2c_arm: unused { }; };'
		for i in "${!lines[@]}"; do
			echo "/ { light$i { compatible = \"lcd44780,sim\"; gpio-controller; #gpio-cells = <2>;
				vdd { }; i2c-$i { #address-cells = <1>; #size-cells = <0>; }; }; };"
		done
	} | compile "$work/tree.dtb" -q -@
	for i in "${!lines[@]}"; do
		IFS=, read -ra words <<<"${lines[i]}"
		"$dtmerge" "$work"/{tree,next}.dtb "$work/out/rpi/${words[0]}.dtbo" "${words[@]:1}" \
			"i2c-path=/light$i/i2c-$i"
		mv "$work"/{next,tree}.dtb
	done
	fdtput -r "$work/tree.dtb" /__symbols__
	dtc -q -I dtb -O dts "$work/tree.dtb" | sed '/dts-v1/d' >"$work/tree.dts"
}

# power_off ON_SHUTDOWN: the first sleep outlasts the flash of the one that has /dev/lcd.
# The kernel's drivers for LEDs and their backlight are not loaded, as a Pi lacks one.
power_off() {
	local i script='set -e'

	make_tree
	for i in "${!lines[@]}"; do
		script+="; echo '${benches[i]}; plug; report 1' >/sys/kernel/debug/lcd44780-sim/light$i/control"
	done
	tools/guest/run --dts "$work/tree.dts" "$script
		modprobe -a lcd44780 lcd44780-i2c pinctrl-mcp23s08_i2c
		sleep 6
		for display in /sys/class/misc/lcd[0-9]*/device; do
			cd \$display; echo text >text; echo 1 >backlight; echo $1 >on_shutdown; echo 1 >sync
		done" >"$work/log" || { cat "$work/log" && false; }
}

# left INDEX TEXT LIT
left() {
	same "$(sed -n "s/.*lcd44780-sim light$1: row 0 //p" "$work/log")" \
		"$(printf '|%-16s| light %d' "$2" "$3")"
}

keep_and_off() {
	local i

	check "the guest powers off with keep" power_off keep
	for i in "${!lines[@]}"; do
		check "keep: ${lines[i]}" left "$i" text 1
	done
	check "the guest powers off with off" power_off off
	for i in "${!lines[@]}"; do
		check "off: ${lines[i]}" left "$i" '' 0
	done
}

plate='mcp23017; backpack 15 14 13 16 12 11 10 9'

lines=() benches=()
for address in 0x2d 0x30 0x62 0x6b; do
	panel aip31068 rgb_addr=$address "aip31068; rgb_address $address"
done
panel aip31068 rgb_addr=0x60,led_backlight 'aip31068; rgb_address 0x60'
panel plate '' "$plate; leds 6 7 8"
keep_and_off

lines=() benches=()
panel aip31068 rgb_addr=0x2d,led_backlight 'aip31068; rgb_address 0x2d'
panel aip31068 rgb_addr=0x6b,rgb_42ma 'aip31068; rgb_address 0x6b; waveshare 1'
panel plate clone,led_backlight "$plate; leds 5 16 16"
keep_and_off
finish
