#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Merge each Raspberry Pi overlay, with each parameter, into the kernel's own board trees.
# DTMERGE=dtmerge uses Raspberry Pi's program for that, in place of dtparam.c.
# shellcheck source=selftests/boards/merged.sh
. "$(dirname "$0")/merged.sh"
# shellcheck source=selftests/lights/expected.sh
. selftests/lights/expected.sh
find_dtmerge || exit
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

common=(0 1 2 4 5 6 7 3 0)
pi_boards=(bcm2835-rpi-zero-w bcm2835-rpi-b-plus bcm2836-rpi-2-b bcm2837-rpi-zero-2-w
	bcm2711-rpi-4-b bcm2837-rpi-3-b)
for pi_board in "${pi_boards[@]}"; do
	# As in Raspberry Pi's own trees: i2c_arm and spi0 are named, they and the PWM are
	# off, and spidev has both chip selects.
	board "$pi_board" 'i2c_arm: &i2c1 { status = "disabled"; };
		&pwm { status = "disabled"; }; &{/aliases} { i2c = &i2c1; };
		spi0: &spi { spidev0: spidev@0 { reg = <0>; }; spidev1: spidev@1 { reg = <1>; }; };' || exit
done

check "the overlays build without a warning" builds rpi \
	lcd44780{-74hc595,-aip31068,-i2c,-pcf8574,-piface,-plate,-st7032,-st7036,}

# Below, $overlay is merged into the tree of $pi_board, and should add $defaults.

pi_merge() {
	local parameters

	IFS=, read -ra parameters <<<"$1"
	printf '%s\n' "${parameters[@]%%=*}" >>"$work/$overlay.used"
	"$dtmerge" "$work/$pi_board.dtb" "$merged" "$work/out/rpi/$overlay.dtbo" "${parameters[@]}"
}

pi_case() {
	pi_merge "$1"
	expect "$work/$pi_board.dtb" "$defaults" "${@:2}" "$(plate_link "$merged")"
}

# pi PARAMETERS CHANGE...
pi() {
	merged=$work/merged/$tap_count.dtb
	check "$pi_board: dtoverlay=$overlay${1:+,$1}" pi_case "$@"
}

pi_refuses() {
	merged=$work/refused.dtb
	check "dtoverlay=$overlay,$1 is refused" fails "no match for" pi_merge "$1"
}

pi_covered() {
	local name names

	names=$(fdtget -p "$work/out/rpi/$overlay.dtbo" /__overrides__ | sort)
	same "$(grep . "$work/$overlay.used" | sort -u)" "$names"
	for name in $names; do
		grep -qF "\`\`$name\`\`" Documentation/raspberry-pi.rst ||
			same "nothing" "$name in the manual"
	done
}

soc=gpio@7e200000 pwm=pwm@7e20c000 i2c=i2c@7e804000 spi=spi@7e204000

light=lcd44780-backlight
pwm_on=("$pwm status \"okay\"")
[[ $flavour != 6.1 ]] || pwm_on+=("$pwm #pwm-cells 3")
dimmer=("${pwm_on[@]}" "$light compatible \"pwm-backlight\"" "$light brightness-levels 0 100"
	"$light num-interpolated-steps 100" "$light default-brightness-level 100"
	"$light pinctrl-names \"default\"" "$light pinctrl-0 $light-pins"
	"$soc/$light-pins brcm,function 4")

# pi_common NODE: what every overlay gives the display NODE.
pi_common() {
	local node=$1 pi_board

	for pi_board in "${pi_boards[@]}"; do
		pi ""
	done
	pi display_width=8,display_height=1,split_row,raw "-$node hit,character-rom" \
		{"$lcd","$node"}" display-"{"width-chars 8","height-chars 1"} "$node hit,split-row"
	pi rom=cyrillic,timing_scale=250 "$node hit,character-rom \"cyrillic\"" \
		"$node hit,timing-scale-percent 250"
}

# pi_shared NODE CHANGE...: that, and PWM outputs. The CHANGEs are what else bl_active_low does.
pi_shared() {
	local node=$1
	local contrast=("${pwm_on[@]}" "$node pwm-names \"contrast\""
		"$node pinctrl-names \"default\"" "$node pinctrl-0 lcd44780-contrast-pins"
		"$soc/lcd44780-contrast-pins brcm,function 4")
	local dimmer=("${dimmer[@]}" "$node backlight $light")

	pi_common "$node"
	pi display_width=20,display_height=4,rom=a02,timing_scale=250 \
		{"$lcd","$node"}" display-"{"width-chars 20","height-chars 4"} \
		"$node hit,character-rom \"a02\"" "$node hit,timing-scale-percent 250"
	pi raw=off,rom=a00,split_row=off,busy_flag=off,bl_active_low=off,contrast=5,brightness=5
	pi pin_contrast=12,contrast=65,contrast_inverted,pin_dim=13,brightness=40 \
		"${contrast[@]}" "${dimmer[@]}" "$node hit,default-contrast 65" \
		"$node hit,contrast-inverted" "$light default-brightness-level 40" \
		"$node pwms $pwm 0 50000 0" "$soc/lcd44780-contrast-pins brcm,pins 12" \
		"$light pwms $pwm 1 1000000 0" "$soc/$light-pins brcm,pins 13"
	pi pin_contrast=13 "${contrast[@]}" \
		"$node pwms $pwm 1 50000 0" "$soc/lcd44780-contrast-pins brcm,pins 13"
	pi pin_dim=12,bl_active_low "${dimmer[@]}" "${@:2}" \
		"$light pwms $pwm 0 1000000 1" "$soc/$light-pins brcm,pins 12"
	pi_refuses rom=a01
	pi_refuses controller=acme
	pi_refuses pin_contrast=18
	pi_refuses pin_dim=19
}

pi_compatibles() {
	local name

	pi controller=hd44780
	for name in $(controllers) winstar,ws0010; do
		pi "controller=${name#*,}" "$lcd compatible \"$name\""
	done
}

# pi_backpack DESCRIBE NAME WIRING...
pi_backpack() {
	defaults=$("$1" $i2c 27 "${@:3}")
	pi "$2" "$i2c status \"okay\""
}

# pi_backpacks DESCRIBE: what the two I2C overlays share.
pi_backpacks() {
	local defaults bus="$i2c status \"okay\""

	each_backpack pi_backpack "$1"
	defaults=$("$1" $i2c 3f 7 6 5 3 2 1 0 4 0)
	pi addr=0x3f,pin_rs=7,pin_rw=6,pin_en=5,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0,pin_bl=4 "$bus"
	defaults=$("$1" $i2c 20 6 5 4 0 1 2 3 7 0)
	pi mjkdz,addr=0x20,bl_active_low=0 "$bus"
	defaults=$("$1" i2c@7e205000 27 "${common[@]}")
	pi i2c-path=/soc/i2c@7e205000
}

overlay=lcd44780
defaults="$size
$lcd compatible \"hit,hd44780\"
$lcd hit,character-rom \"a00\"
$lcd rs-gpios $soc 20 0
$lcd enable-gpios $soc 21 0
$lcd data-gpios $(gpios $soc 6 13 19 26)"
pi_shared $lcd
pi_compatibles
for name in 0b st7032; do
	pi rom=$name "$lcd hit,character-rom \"$name\""
done
pi pin_rs=2,pin_en=3,pin_d4=4,pin_d5=7,pin_d6=8,pin_d7=9 "$lcd rs-gpios $soc 2 0" \
	"$lcd enable-gpios $soc 3 0" "$lcd data-gpios $(gpios $soc 4 7 8 9)"
pi pin_d0=2 "$lcd data-gpios $(gpios $soc 2 23 24 25 6 13 19 26)"
pi pin_d1=2,pin_d4=3 "$lcd data-gpios $(gpios $soc 22 2 24 25 3 13 19 26)"
pi pin_d5=3,pin_d2=2 "$lcd data-gpios $(gpios $soc 22 23 2 25 6 3 19 26)"
pi pin_d3=2,pin_d6=3,pin_d7=4 "$lcd data-gpios $(gpios $soc 22 23 24 2 6 13 3 4)"
pi pin_en2=17 "$lcd enable-gpios $(gpios $soc 21 17)"
pi pin_en2=17,pin_en=27 "$lcd enable-gpios $(gpios $soc 27 17)"
pi pin_rw=4,pin_bl=18 "$lcd rw-gpios $soc 4 0" "$lcd backlight-gpios $soc 18 0"
pi pin_rw=4,busy_flag,bl_active_low,pin_bl=18 "$lcd rw-gpios $soc 4 0" \
	"$lcd hit,use-busy-flag" "$lcd backlight-gpios $soc 18 1"
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-i2c
defaults="$i2c status \"okay\""$'\n'$(on_expander $i2c 27 "${common[@]}")
pi_shared $lcd "$lcd backlight-gpios gpio@27 3 1"
pi_compatibles
pi busy_flag "$lcd hit,use-busy-flag"
pi pin_en2=1 "$lcd enable-gpios $(gpios gpio@27 2 1)" "-$lcd rw-gpios"
pi pin_en2=2,pin_en=1 "$lcd enable-gpios $(gpios gpio@27 1 2)" "-$lcd rw-gpios"
pi_backpacks on_expander
defaults=$(on_expander $i2c 27 6 5 4 0 1 2 3 7 1)
pi mjkdz,pin_en2=5 "$i2c status \"okay\"" "$lcd enable-gpios $(gpios gpio@27 4 5)" "-$lcd rw-gpios"
defaults=$(on_expander $i2c 20 1 none 2 3 4 5 6 7 0)
pi adafruit "$i2c status \"okay\"" "$i2c/gpio@20 compatible \"microchip,mcp23008\"" "-$lcd rw-gpios"
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-pcf8574
defaults="$i2c status \"okay\""$'\n'$(on_own_bus $i2c 27 "${common[@]}")
pi_shared $i2c/display@27 "$i2c/display@27 hit,backlight-active-low"
for name in hd44780 ws0010 $(controllers); do
	pi "controller=${name#*,}" "$i2c/display@27 hit,controller \"${name#*,}\""
done
pi busy_flag "$i2c/display@27 hit,use-busy-flag"
pi pin_en2=1 "$i2c/display@27 hit,enable2-pin 1" "-$i2c/display@27 hit,rw-pin"
pi pin_en2=1,robot "$i2c/display@27 hit,"{"enable2-pin 1",backlight-active-low} "-$i2c/display@27 hit,rw-pin"
pi_backpacks on_own_bus
check "$overlay: every parameter is tested and in the manual" pi_covered

# pi_serial ADDRESS COMPATIBLE ROM: what those that speak I2C themselves share.
pi_serial() {
	node=$i2c/display@$1
	defaults=$(serial i2c@7e205000 "$@")
	pi i2c-path=/soc/i2c@7e205000
	defaults="$i2c status \"okay\""$'\n'$(serial $i2c "$@")
	pi_common "$node"
	pi pin_bl=17 "$node backlight-gpios $soc 17 0"
	pi pin_bl=17,pin_dim=13,brightness=40,bl_active_low "${dimmer[@]}" "$node backlight $light" \
		"$node backlight-gpios $soc 17 1" "$light default-brightness-level 40" \
		"$light pwms $pwm 1 1000000 1" "$soc/$light-pins brcm,pins 13"
}

pi_st703x() {
	pi_serial "$@" st7032
	pi no_booster,bias=4,follower=7,contrast=6,pin_reset=27 "$node hit,default-contrast 6" \
		"$node sitronix,"{no-booster,"bias 4","follower-ratio 7"} "$node reset-gpios $soc 27 1"
	pi glyphs=6 "$node hit,glyph-slots 6"
	pi no_booster=off
	pi_refuses bias=3
	pi_refuses follower=8
}

overlay=lcd44780-aip31068
pi_serial 3e icore,aip31068 a00
pi rgb_addr=0x62,led_backlight=off "$(led_chip "$node" 0x62)"
pi rgb_addr=0x60,led_backlight "$(led_chip "$node" 0x60)" "$node icore,light-dimmer"
pi rgb_addr=0x6b,rgb_42ma "$(led_chip "$node" 0x6b)" "$node icore,light-42ma"
for address in 0 0x2D 0x30; do
	pi rgb_addr=$address "$(led_chip "$node" $address)"
done
pi_refuses rgb_addr=0x31
defaults=$(serial i2c@7e205000 3e icore,aip31068 a00)
pi rgb_addr=0x62,i2c-path=/soc/i2c@7e205000 "$(led_chip i2c@7e205000/display@3e 0x62)"
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-st7032
pi_st703x 3e sitronix,st7032
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-st7036
pi_st703x 3c sitronix,st7036
defaults=$(serial $i2c 3f sitronix,st7036 st7032)
pi addr=0x3f,display_height=3 "$i2c status \"okay\"" {$lcd,$i2c/display@3f}" display-height-chars 3"
check "$overlay: every parameter is tested and in the manual" pi_covered

# pi_expander_board DEFAULTS...
pi_expander_board() {
	defaults=$(printf '%s\n' "$@")
	pi_common $lcd
	pi controller=ws0010 "$lcd compatible \"winstar,ws0010\""
}

overlay=lcd44780-plate
pi_expander_board "$i2c status \"okay\"" "$(lit_plate $i2c 20)"
pi led_backlight "$(plate_backlight)"
pi clone "$leds backlight-gpios gpio@20 5 1"
pi clone=off,led_backlight=off
defaults=$(lit_plate i2c@7e205000 21)
pi addr=0x21,i2c-path=/soc/i2c@7e205000
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-piface
pi_expander_board "$spi status \"okay\"" 'spidev@1 status "disabled"' "$(piface $spi 1)"
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-74hc595
pi_expander_board "$spi status \"okay\"" 'spidev0 status "disabled"' "$(shift_register $spi 0)"
pi ce1=off
defaults=$(shift_register $spi 1)
pi ce1 "$spi status \"okay\"" 'spidev@1 status "disabled"'
check "$overlay: every parameter is tested and in the manual" pi_covered

# The firmware cuts off the rest.
lines_are_short() {
	grep -ohE 'dtoverlay=[^ `"]+' Documentation/*.rst >"$work/lines"
	lacks -E '.{99}' "$work/lines"
}

check "the manual's lines fit in 98 characters" lines_are_short
check_merged
finish
