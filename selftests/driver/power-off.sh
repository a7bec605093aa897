#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What on_shutdown leaves on each kind of wiring, once every other driver has shut down too.
# A guest can be powered off only once, so it has a panel for each kind.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# The test runner builds once for all its guests.
flavour=${LCD44780_KERNEL:-6.12}
[[ ${LCD44780_BUILT:-} ]] || tools/guest/build "$flavour" >/dev/null || exit
export LCD44780_BUILT=${LCD44780_BUILT:-$flavour}

names=()
bus='#address-cells = <1>; #size-cells = <0>;'
gpio_chip='gpio-controller; #gpio-cells = <2>;'
size='display-width-chars = <16>; display-height-chars = <2>;'

# panel NAME BENCH [NODES]: in NODES, "THIS" stands for NAME. The panel's parts have the
# labels THIS, THIS_vdd, THIS_i2c and THIS_spi.
panel() {
	names+=("$1")
	echo "echo '$2; plug; report 1' >/sys/kernel/debug/lcd44780-sim/$1/control" >>"$work/benches"
	sed "s/THIS/$1/g" >>"$work/panels.dtsi" <<-END
	/ { THIS: THIS {
		compatible = "lcd44780,sim"; $gpio_chip #pwm-cells = <3>;
		THIS_vdd: vdd { };
		THIS_i2c: i2c-THIS { $bus clock-frequency = <400000>; };
		THIS_spi: spi { $bus };
	}; };
	${3:-}
	END
}

# lines CHIP RS E DB4 DB5 DB6 DB7 PROPERTIES: a display on GPIO lines.
lines() {
	echo "/ { THIS-display { compatible = \"${compatible:-hit,hd44780}\"; $size $8
		rs-gpios = <&$1 $2 0>; enable-gpios = <&$1 $3 0>;
		data-gpios = <&$1 $4 0>, <&$1 $5 0>, <&$1 $6 0>, <&$1 $7 0>; }; };"
}

# chip BUS COMPATIBLE ADDRESS PROPERTIES: it has the label THIS_chip.
chip() {
	printf '&THIS_%s { THIS_chip: chip@%x { compatible = "%s"; reg = <%d>; %s }; };\n' \
		"$1" "$3" "$2" "$3" "$4"
}

# pcf8574 PROPERTIES: the common backpack, through gpio-pcf857x.
pcf8574() {
	chip i2c nxp,pcf8574 0x27 "$gpio_chip"
	lines THIS_chip 0 2 4 5 6 7 "$1"
}

# dimmed POLARITY
dimmed() {
	echo "/ { THIS_light: THIS-light { compatible = \"pwm-backlight\"; pwms = <&THIS 1 50000 $1>;
		brightness-levels = <0 40 100>; default-brightness-level = <1>; }; };"
	lines THIS 8 10 4 5 6 7 'backlight = <&THIS_light>;'
}

light='backlight-gpios = <&THIS 12 0>;'
rw='rw-gpios = <&THIS_chip 1 0>;'
spi="$gpio_chip spi-max-frequency = <1000000>;"
adafruit='mcp23008; backpack 1 16 2 7 3 4 5 6'

panel gpio nhd-0216k1z "$(lines THIS 8 10 4 5 6 7 "$light")"
panel oled ws0010 "$(compatible=winstar,ws0010 lines THIS 8 10 4 5 6 7 "$light")"
panel dimmer nhd-0216k1z "$(dimmed 0)"
panel dimmer_low nhd-0216k1z "$(dimmed 1)"
panel dimmer_out nhd-0216k1z "$(dimmed 0)"
panel pcf857x nhd-0216k1z "$(pcf8574 "$rw backlight-gpios = <&THIS_chip 3 0>;")"
panel pcf857x_low 'inverters 0x1000' "$(pcf8574 "$rw backlight-gpios = <&THIS_chip 3 1>;")"
panel pcf857x_no_rw 'rw_grounded 1' "$(pcf8574 'backlight-gpios = <&THIS_chip 3 0>;')"
panel pcf857x_switched 'switched 1' \
	"$(pcf8574 "$rw backlight-gpios = <&THIS_chip 3 0>; vdd-supply = <&THIS_vdd>;")"
panel mcp23008 "$adafruit" "$(chip i2c microchip,mcp23008 0x20 "$gpio_chip"
	lines THIS_chip 1 2 3 4 5 6 'backlight-gpios = <&THIS_chip 7 0>;')"
panel hc595 '74hc595; backpack 1 16 2 7 6 5 4 3' \
	"$(chip spi fairchild,74hc595 0 "$spi registers-number = <1>;"
	lines THIS_chip 1 2 6 5 4 3 'backlight-gpios = <&THIS_chip 7 0>;')"
panel piface 'mcp23s17; backpack 14 13 12 15 8 9 10 11' \
	"$(chip spi microchip,mcp23s17 0 "$spi microchip,spi-present-mask = [01]; mcp,spi-present-mask = <1>;"
	lines THIS_chip 14 12 8 9 10 11 'rw-gpios = <&THIS_chip 13 0>; backlight-gpios = <&THIS_chip 15 0>;')"
panel own_pcf8574 nhd-0216k1z "$(chip i2c hit,hd44780-pcf8574 0x27 "$size")"
panel own_mcp23008 "$adafruit"
panel own_mcp23017 'mcp23017; backpack 15 14 13 16 12 11 10 9; leds 6 7 8'
panel aip31068 aip31068 "$(chip i2c icore,aip31068 0x3e "$size $light")"
panel st7032 st7032 "$(chip i2c sitronix,st7032 0x3e "$size $light")"

# power_off ON_SHUTDOWN BACKLIGHT: the sleep outlasts the flash of the one that has /dev/lcd.
power_off() {
	tools/guest/run --dts "$work/panels.dtsi" "set -e; $(<"$work/benches")
		modprobe -a lcd44780 lcd44780-pcf8574 lcd44780-i2c gpio-pcf857x gpio-74x164 \
			pinctrl-mcp23s08_i2c pinctrl-mcp23s08_spi
		for chip in mcp23008 mcp23017; do
			echo hd44780-\$chip 0x20 >\$(echo /sys/devices/platform/own_\$chip/i2c-*)/new_device
		done
		sleep 6
		for display in /sys/class/misc/lcd[0-9]*/device; do
			cd \$display; printf 'one\ntwo' >text; echo $2 >backlight; echo $1 >on_shutdown
			echo 1 >sync
		done
		echo 4 >/sys/class/backlight/dimmer_out-light/bl_power" >"$work/log" || { cat "$work/log" && false; }
}

# left NAME ROW0 ROW1 LIT SUPPLIED
left() {
	local report lit=$4 level=$(($4 * 400))

	report=$(sed -n "s/.*lcd44780-sim $1: //p" "$work/log")
	[[ $1 != dimmer* ]] || lit=0
	same "$(grep ^row <<<"$report")" "$(printf "row %d |%-16s| light $lit\n" 0 "$2" 1 "$3")"
	case $1 in
	dimmer) same "$(grep -o 'dimmer [0-9]*' <<<"$report")" "dimmer $level" ;;
	dimmer_out) same "$(grep -o 'dimmer [0-9]*' <<<"$report")" "dimmer 0" ;;
	dimmer_low) same "$(grep -o 'dimmer [0-9]*' <<<"$report")" "dimmer $((1000 - level))" ;;
	*_switched)
		same "$(grep -o 'powered .' <<<"$report")" "powered $5"
		(($5)) || same "$(grep -o 'high .' <<<"$report")" "high 0"
		;;
	esac
}

# leaves ON_SHUTDOWN BACKLIGHT ROW0 ROW1 LIT SUPPLIED
leaves() {
	local name

	check "$1, with the backlight $2: the guest powers off" power_off "$1" "$2"
	for name in "${names[@]}"; do
		check "$1, with the backlight $2: $name" left "$name" "${@:3}"
	done
}

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh
leaves keep on one two 1 1
leaves keep off one two 0 1
leaves off on '' '' 0 0
finish
