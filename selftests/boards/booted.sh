#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot a guest with each shipped overlay for a board on I2C or SPI, merged before boot as a
# boot loader does. The buses are the simulator's, under the labels that the overlays use.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/dt.sh"
find_dtmerge || exit
overlays "$work/out" rpi >/dev/null || exit
# The test runner builds once for all its guests.
[[ ${LCD44780_BUILT:-} ]] || tools/guest/build "$flavour" >/dev/null || exit
export LCD44780_BUILT=${LCD44780_BUILT:-$flavour}

# As in Raspberry Pi's own trees, spidev has both chip selects until an overlay takes one.
cat >"$work/labels.dtsi" <<-END
/ { gpio: unused-gpio { }; pwm: unused-pwm { }; };
i2c_arm: &i2c_100k { };
i2c2: &i2c_100k { };
spi0: &spi {
	spidev0: spidev@0 { compatible = "spidev"; reg = <0>; };
	spidev1: spidev@1 { compatible = "spidev"; reg = <1>; };
};
END
echo '/dts-v1/;' | cat - selftests/sim/panels.dtsi "$work/labels.dtsi" |
	compile "$work/base.dtb" -q -@ || exit
mkdir "$work/root"
cp selftests/boards/booted-guest.sh "$work/root"

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

# boot BENCH COMMANDS: with $work/merged.dtb. BENCH is for the simulator, and COMMANDS
# are booted-guest.sh's.
boot() {
	fdtput -r "$work/merged.dtb" /__symbols__
	dtc -q -I dtb -O dts "$work/merged.dtb" | sed '/dts-v1/d' >"$work/merged.dts"
	tools/guest/run --dts "$work/merged.dts" --add "$work/root" --timeout 300 \
		". /booted-guest.sh; start '$1'; $2; no_rule_broken"
}

pi_case() {
	local words

	IFS=, read -ra words <<<"$1"
	"$dtmerge" "$work"/{base,merged}.dtb "$work/out/rpi/${words[0]}.dtbo" "${words[@]:1}"
	boot "${@:2}"
}

# pi LINE BENCH COMMANDS
pi() {
	check "dtoverlay=$1" pi_case "$@"
}

bone_case() {
	local words dtbo=$work/out/beaglebone/BB-LCD44780-I2C2.dtbo

	read -ra words <<<"$1"
	overlays "$work/out" "$dtbo" "${words[@]}"
	fdtoverlay -i "$work/base.dtb" -o "$work/merged.dtb" "$dtbo"
	boot "${@:2}"
}

# bone VARIABLES BENCH COMMANDS
bone() {
	check "BB-LCD44780-I2C2 with $1" bone_case "$@"
}

# As "dtoverlay NAME" does with SPI already on. The kernel cannot take a fragment whose target
# is in the same overlay, so dtoverlay merges those first. Ours, the ROM, is left out here.
at_run_time() {
	local name

	for name in piface 74hc595; do
		cp "$work/out/rpi/lcd44780-$name.dtbo" "$work/root/$name.dtbo"
		fdtput -r "$work/root/$name.dtbo" {,/__local_fixups__}/{fragment@10,__overrides__}
	done
	tools/guest/run --dts "$work/labels.dtsi" --add "$work/root" --timeout 300 ". /booted-guest.sh
		comes_and_goes /piface.dtbo '$piface'
		comes_and_goes /74hc595.dtbo 'nhd-0216k1z; $shift_register'"
}

# The pins are as in Adafruit's and PiFace's libraries: RS, RW, E, the backlight, DB4 to DB7.
plate='mcp23017; backpack 15 14 13 16 12 11 10 9; leds 6 7 8'
piface='mcp23s17; chip_select 1; backpack 14 13 12 15 8 9 10 11'
shift_register='74hc595; backpack 1 16 2 7 6 5 4 3'
largest='nhd-0440wh; enable2 1'

pi lcd44780-plate "$plate" 'shows 16 2; pulled_up 31; keys 28 106 108 103 105; colours; shows 16 2'
pi lcd44780-piface "$piface" 'shows 16 2; pulled_up 255; keys 59 60 61 62 63 28 105 106; light_obeys'
pi lcd44780-74hc595 "$shift_register" 'shows 16 2; light_obeys'
check "the overlays for SPI are applied and removed at run time" at_run_time
pi lcd44780-aip31068,rgb_addr=0x62 'aip31068; rgb_address 0x62' 'shows 16 2; colours; dims'
pi lcd44780-aip31068,rgb_addr=0x60,led_backlight 'aip31068; rgb_address 0x60' \
	'shows 16 2; lit 255 255 255; light_obeys'
pi lcd44780-st7032,display_width=8 'st7032; cols 8' 'shows 8 2'
pi lcd44780-st7036,display_height=3,no_booster,contrast=14 'st7036; rows 3; five_volts 1' \
	'shows 16 3; state_is booster 0; state_is contrast 9'
pi lcd44780-pcf8574,controller=ws0010,rom=cyrillic ws0010 'shows 16 2; state_is font_table 2'
pi lcd44780-pcf8574,display_width=40,display_height=4,pin_en2=1 "$largest" 'shows 40 4'
bone GEOMETRY=40x4 "$largest" 'shows 40 4'
bone 'BACKPACK=plate LED_BACKLIGHT=1' "$plate" 'shows 16 2; lit 255 255 255; light_obeys'
finish
