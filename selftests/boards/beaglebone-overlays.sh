#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Merge each BeagleBone overlay, with each of make's variables, into the kernel's own tree
# for the BeagleBone Black. fdtoverlay merges with libfdt, as U-Boot does.
# shellcheck source=selftests/boards/merged.sh
. "$(dirname "$0")/merged.sh"
# shellcheck source=selftests/lights/expected.sh
. selftests/lights/expected.sh
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

common=(0 1 2 4 5 6 7 3 0)
board am335x-boneblack || exit
bone_tree=$work/am335x-boneblack.dtb

# Below, $overlay should add $defaults.

bone_case() {
	local variables

	IFS='|' read -ra variables <<<"$1"
	overlays "$work/bone" "$work/bone/beaglebone/$overlay.dtbo" "${variables[@]}" 2>"$work/warnings"
	silent cat "$work/warnings"
	fdtoverlay -i "$bone_tree" -o "$merged" "$work/bone/beaglebone/$overlay.dtbo"
	expect "$bone_tree" "$defaults" "${@:2}" "$(plate_link "$merged")"
}

# bone 'VARIABLE=VALUE|...' CHANGE...
bone() {
	merged=$work/merged/$tap_count.dtb
	check "$overlay${1:+ with ${1//|/ }}" bone_case "$@"
}

bone_refuses() {
	check "make refuses ${*:2}" fails "$1" overlays "$work/bone" beaglebone "${@:2}"
}

# What the board's tree says of each header pin: its bank, its line and its pad.
declare -A bank line pad
for number in 0 1 2 3; do
	path=$(fdtget "$bone_tree" /__symbols__ "gpio$number")
	read -ra ranges < <(fdtget "$bone_tree" "$path" gpio-ranges)
	offset=0
	while read -r name _; do
		name=${name%A}
		for ((i = 0; i < ${#ranges[@]}; i += 4)); do
			if [[ $name == P[89]_* && ! ${bank[$name]} ]] &&
				((offset >= ranges[i + 1] && offset < ranges[i + 1] + ranges[i + 3])); then
				bank[$name]=gpio$number line[$name]=$offset
				pad[$name]=$((4 * (ranges[i + 2] + offset - ranges[i + 1])))
			fi
		done
		offset=$((offset + 1))
	done < <(fdtget -t bx "$bone_tree" "$path" gpio-line-names |
		sed -E 's/\b0\b/a/g; s/([0-9a-f]+) ?/\\x\1/g' | xargs -d '\n' printf %b)
done

# on_header RS RW DATA BACKLIGHT E: the lines expected for those lists of pins.
on_header() {
	local name pin list group groups=

	for name in rs rw data backlight enable; do
		list=
		for pin in $1; do
			list+=" ${bank[$pin]} ${line[$pin]} 0"
			printf -v group lcd44780-pad%x-pins $((0x800 + pad[$pin]))
			groups+=" $group"
			echo "pinmux@800/$group pinctrl-single,pins ${pad[$pin]} 39 0"
			printf 'ocp/%s_%02d_pinmux status "disabled"\n' "${pin%_*}" "${pin#*_}"
		done
		[[ ! $list ]] || echo "$lcd $name-gpios$list"
		shift
	done
	cat <<-END
	$size
	$lcd compatible "hit,hd44780"
	$lcd hit,character-rom "a00"
	$lcd pinctrl-names "default"
	$lcd pinctrl-0$groups
	END
}

# Every pin is refused, or is a GPIO whose pad the board leaves alone.
free_pins() {
	local pin why taken accepted=()

	taken=$(flatten "$bone_tree" |
		awk '$2 == "pinctrl-single,pins" { for (i = 3; i < NF; i += 3) print $i }')
	[[ $taken ]]
	for pin in P{8,9}_{1..47}; do
		# RS is looked at first, so any complaint about DATA means that it passed.
		why=$(GEOMETRY=16x2 CONTROLLER=hd44780 ROM=a00 BACKLIGHT_ACTIVE_LOW='' PROPERTIES='' \
			RS=$pin RW='' DATA='' dt-bindings/overlays/beaglebone/choices BB-LCD44780 2>&1) || true
		[[ $why == *"DATA has 0 pins"* ]] || continue
		accepted+=("$pin")
		lacks -x "${pad[$pin]}" <<<"$taken" || same "$pin is in use" "$pin is free"
	done
	same "${accepted[*]}" "$(echo P8_{{7..19},26} P9_{{11..18},{21..24},26,27,30,42})"
}

# pads_read CELLS: the offsets and values that the display's pin groups give in a tree with
# that #pinctrl-cells. The rule is that of pinctrl_get_list_and_count(), which drops a last
# row that is not whole, and of pcs_parse_one_pinctrl_entry().
pads_read() {
	local pin wanted=() got=() lines group cells at

	board am335x-boneblack "&am33xx_pinmux { #pinctrl-cells = <$1>; };"
	fdtoverlay -i "$bone_tree" -o "$work/cells.dtb" "$work/out/beaglebone/BB-LCD44780.dtbo"
	lines=$(flatten "$work/cells.dtb")
	grep -Fx "pinmux@800 #pinctrl-cells $1" <<<"$lines"
	for group in $(grep "^$lcd pinctrl-0 " <<<"$lines" | cut -d ' ' -f 3- | xargs); do
		read -ra cells < <(sed -n "s|^pinmux@800/$group pinctrl-single,pins ||p" <<<"$lines")
		for ((at = 0; at + $1 < ${#cells[@]}; at += $1 + 1)); do
			got+=("${cells[at]}=$((cells[at + 1] | cells[at + $1]))")
		done
	done
	for pin in P8_{8,18,16,14,12,7,10}; do
		wanted+=("${pad[$pin]}=$((0x27))")
	done
	same "${got[*]}" "${wanted[*]}"
}

# The pins that are marked are those whose pad that board's tree sets, or whose line it hogs.
wireless_pins() {
	local pin number tree=$work/am335x-bonegreen-wireless.dtb lines used=() taken hogs=

	board am335x-bonegreen-wireless
	lines=$(flatten "$tree")
	taken=$(awk '$2 == "pinctrl-single,pins" { for (i = 3; i < NF; i += 3) print $i }' <<<"$lines")
	for number in 0 1 2 3; do
		path=$(fdtget "$tree" /__symbols__ "gpio$number")
		for name in $(fdtget -l "$tree" "$path"); do
			hogs+=" gpio$number,$(fdtget "$tree" "$path/$name" gpios | cut -d ' ' -f 1) "
		done
	done
	for pin in P8_{{7..19},26} P9_{{11..18},{21..24},26,27,30,42}; do
		if grep -qx "${pad[$pin]}" <<<"$taken" || [[ $hogs == *" ${bank[$pin]},${line[$pin]} "* ]]; then
			used+=("$pin")
		fi
	done
	same "$(awk '$5 == "wireless" { print $1 }' dt-bindings/overlays/beaglebone/pins | xargs)" "${used[*]}"
}

# bone_backpack NAME WIRING...
bone_backpack() {
	defaults=$($describe i2c2 27 "${@:2}")
	bone "OWN_BUS=$own_bus|BACKPACK=$1" "${controller[@]}"
}

# left_out WHY VARIABLE=VALUE...: only the overlay for the headers is left.
left_out() {
	overlays "$work/bone" beaglebone
	same "$(overlays "$work/bone" beaglebone "${@:2}" | grep -v DTC)" \
		"$(printf "BB-LCD44780-%s.dtbo is left out: $1.\n" I2C2 SPI0)"
	same "$(ls "$work/bone/beaglebone")" BB-LCD44780.dtbo
}

# on_spi0: the bus, its pads as the board's tree names them, and what may hold them.
on_spi0() {
	local pin group groups=

	for pin in P9_22=48 P9_21=48 P9_18=16 P9_17=16; do
		printf -v group lcd44780-pad%x-pins $((0x800 + pad[${pin%=*}]))
		groups+=" $group"
		echo "pinmux@800/$group pinctrl-single,pins ${pad[${pin%=*}]} ${pin#*=} 0"
		echo "ocp/${pin%=*}_pinmux status \"disabled\""
	done
	printf '%s\n' "spi0 "{'status "okay"','pinctrl-names "default"',"pinctrl-0$groups"} \
		'spi0/channel@0 status "disabled"'
}

check "the overlays build without a warning" builds beaglebone BB-LCD44780{-I2C2,-SPI0,}

overlay=BB-LCD44780
defaults=$(on_header P8_8 "" "P8_18 P8_16 P8_14 P8_12" P8_7 P8_10)
bone ""
bone "GEOMETRY=20x4|ROM=a02|BACKLIGHT_ACTIVE_LOW=1" "$lcd display-width-chars 20" \
	"$lcd display-height-chars 4" "$lcd hit,character-rom \"a02\"" "$lcd backlight-gpios gpio2 2 1"
bone "GEOMETRY=16x1|ROM=raw|PROPERTIES=hit,split-row; hit,timing-scale-percent = <200>;" \
	"$lcd display-height-chars 1" "-$lcd hit,character-rom" "$lcd hit,split-row" \
	"$lcd hit,timing-scale-percent 200"
for name in $(controllers); do
	bone "CONTROLLER=${name#*,}" "$lcd compatible \"$name\" \"hit,hd44780\""
done
bone "CONTROLLER=ws0010|ROM=cyrillic" "$lcd compatible \"winstar,ws0010\"" \
	"$lcd hit,character-rom \"cyrillic\""
for name in 0b st7032; do
	bone ROM=$name "$lcd hit,character-rom \"$name\""
done
# Between them, these three have every pin that is accepted.
defaults=$(on_header P8_7 P8_8 "$(echo P8_{9..16})" P8_17 "P8_18 P8_19")
bone "RS=p8.07|RW=P8_08|DATA=$(echo P8_{9..16})|BACKLIGHT=P8_17|E=P8_18,P8_19|GEOMETRY=40x4" \
	"$lcd display-width-chars 40" "$lcd display-height-chars 4"
defaults=$(on_header P8_26 P9_21 "$(echo P9_{11..18})" P9_22 P9_23)
bone "RS=P8_26|RW=P9_21|DATA=$(echo P9_{11..18})|BACKLIGHT=P9_22|E=P9_23"
defaults=$(on_header P9_24 "" "P9_26 P9_27 P9_30 P8_9" "" P9_42)
bone "RS=P9_24|DATA=P9_26 P9_27 P9_30 P8_9|BACKLIGHT=|E=P9_42"
check "only free header pins are accepted" free_pins
check "the Green Wireless's pins are marked" wireless_pins

overlay=BB-LCD44780-I2C2
for own_bus in 0 1; do
	describe=on_expander node=$lcd controller=()
	((!own_bus)) || describe=on_own_bus node=i2c2/display@27 \
		controller=("i2c2/display@27 hit,controller \"hd44780\"")
	bone_backpack common "${common[@]}"
	each_backpack bone_backpack
	defaults=$($describe i2c2 27 6 5 4 0 1 2 3 7 0)
	bone "OWN_BUS=$own_bus|BACKPACK=gy|BACKLIGHT_ACTIVE_LOW=0|GEOMETRY=20x4|ROM=raw|\
PROPERTIES=hit,use-busy-flag;" "${controller[@]}" "-$node hit,character-rom" \
		{"$lcd","$node"}" display-"{"width-chars 20","height-chars 4"} "$node hit,use-busy-flag"
done
defaults=$(on_expander i2c2 27 "${common[@]}")
bone ""
defaults=$(on_expander i2c2 3f "${common[@]}")
bone "ADDR=0x3F|CONTROLLER=st7066u" 'i2c2/gpio@3f compatible "nxp,pcf8574a"' \
	"$lcd compatible \"sitronix,st7066u\" \"hit,hd44780\""
defaults=$(on_own_bus i2c2 3f "${common[@]}")
bone "OWN_BUS=1|ADDR=0x3f|CONTROLLER=st7066u" 'i2c2/display@3f hit,controller "st7066u"'
defaults=$(on_expander i2c2 20 1 none 2 3 4 5 6 7 0)
bone BACKPACK=adafruit 'i2c2/gpio@20 compatible "microchip,mcp23008"' "-$lcd rw-gpios"
defaults=$(on_expander i2c2 27 "${common[@]}")
bone GEOMETRY=40x4 "$lcd display-"{"width-chars 40","height-chars 4"} "-$lcd rw-gpios" \
	"$lcd enable-gpios $(gpios gpio@27 2 1)"
node=i2c2/display@27
defaults=$(on_own_bus i2c2 27 6 5 4 0 1 2 3 7 1)
bone "GEOMETRY=40x4|OWN_BUS=1|BACKPACK=mjkdz" {$lcd,$node}" display-"{"width-chars 40","height-chars 4"} \
	"$node hit,"{'controller "hd44780"',"enable2-pin 5"} "-$node hit,rw-pin"
bone "OWN_BUS=1|BACKPACK=mjkdz|CONTROLLER=ws0010" "$node hit,controller \"ws0010\""

defaults=$(lit_plate i2c2 20)
bone BACKPACK=plate
bone BACKPACK=plate-clone "$leds backlight-gpios gpio@20 5 1"
defaults=$(lit_plate i2c2 21)
bone "BACKPACK=plate|ADDR=0x21|LED_BACKLIGHT=1" "$(plate_backlight)"

node=i2c2/display@3e
defaults=$(serial i2c2 3e icore,aip31068 a00)
bone BACKPACK=aip31068
bone "BACKPACK=aip31068|RGB_ADDR=0x62|ROM=cyrillic" "$(led_chip $node 0x62)" "$node hit,character-rom \"cyrillic\""
bone "BACKPACK=aip31068|RGB_ADDR=0x60|LED_BACKLIGHT=1" "$(led_chip $node 0x60)" "$node icore,light-dimmer"
bone "BACKPACK=aip31068|RGB_ADDR=0x6b|RGB_42MA=1" "$(led_chip $node 0x6b)" "$node icore,light-42ma"
defaults=$(serial i2c2 3e sitronix,st7032 st7032)
bone BACKPACK=st7032
bone "BACKPACK=st7032|BOOSTER=0|BIAS=4|FOLLOWER=7|CONTRAST=6|ROM=raw" "-$node hit,character-rom" \
	"$node sitronix,"{no-booster,"bias 4","follower-ratio 7"} "$node hit,default-contrast 6"
defaults=$(serial i2c2 3c sitronix,st7036 st7032)
bone "BACKPACK=st7036|GEOMETRY=20x2" {$lcd,i2c2/display@3c}" display-width-chars 20"
defaults=$(serial i2c2 3f sitronix,st7036 st7032)
bone "BACKPACK=st7036|GEOMETRY=16x3|ADDR=0x3F" {$lcd,i2c2/display@3f}" display-height-chars 3"

overlay=BB-LCD44780-SPI0
defaults=$(on_spi0; shift_register spi0 0)
bone ""
bone "GEOMETRY=20x4|CONTROLLER=ws0010" "$lcd display-"{"width-chars 20","height-chars 4"} \
	"$lcd compatible \"winstar,ws0010\""
defaults=$(on_spi0; piface spi0 0)
bone SPI_BOARD=piface

for name in adafruit plate aip31068; do
	check "a 40x4 gets no overlay for $name, or for SPI" left_out "it is for a board that cannot drive a 40x4" \
		GEOMETRY=40x4 E=P8_10,P8_9 BACKPACK=$name
done
check "nor does a WS0010 with the ROM 0b" left_out \
	"a WS0010 needs 8 data lines for the ROM 0b, and this board has 4" \
	CONTROLLER=ws0010 ROM=0b "DATA=$(echo P9_{11..18})"

bone_refuses "RS: P8_3 belongs to the eMMC" RS=P8_3
bone_refuses "E: P8_45 belongs to HDMI" E=P8_45
bone_refuses "RW: P9_28 belongs to HDMI audio" RW=P9_28
bone_refuses "BACKLIGHT: P9_19 belongs to i2c2" BACKLIGHT=P9_19
bone_refuses "E: P9_41 carries the clock" E=P9_41
bone_refuses "RS: P9_1 is not a GPIO" RS=P9_1
bone_refuses "RS: '66' is not a header pin" RS=66
bone_refuses "E: P8_8 is already used for RS" E=P8_08
bone_refuses "DATA: P8_11 is already used for DATA" DATA=P8_11,P8_12,P8_11,P8_14
bone_refuses "DATA has 3 pins, not 4 or 8" DATA=P8_11,P8_12,P8_14
bone_refuses "RS has 0 pins, not 1" RS=
bone_refuses "give E two pins" GEOMETRY=40x4
bone_refuses "'16x5' is not a size" GEOMETRY=16x5
bone_refuses "CONTROLLER: 'acme' is not" CONTROLLER=acme
bone_refuses "ROM: 'a01' is not" ROM=a01
bone_refuses "BACKLIGHT_ACTIVE_LOW: 'low' is not" BACKLIGHT_ACTIVE_LOW=low
bone_refuses "BACKPACK: 'acme' is not" BACKPACK=acme
bone_refuses "a PCF8574 is at" ADDR=0x4e
bone_refuses "an MCP23008 is at" BACKPACK=adafruit ADDR=0x3f
bone_refuses "OWN_BUS is for a PCF8574" BACKPACK=adafruit OWN_BUS=1
bone_refuses "OWN_BUS: 'maybe' is not" OWN_BUS=maybe
bone_refuses "give BACKPACK=st7032" CONTROLLER=st7032
bone_refuses "a WS0010 has a00, cyrillic and 0b, not a02" CONTROLLER=ws0010 ROM=a02
bone_refuses "0b only with 8 pins in DATA" CONTROLLER=ws0010 ROM=0b
bone_refuses "OWN_BUS is for a PCF8574" BACKPACK=plate OWN_BUS=1
bone_refuses "an MCP23017 is at" BACKPACK=plate ADDR=0x3e
bone_refuses "LED_BACKLIGHT: 'on' is not" BACKPACK=plate LED_BACKLIGHT=on
bone_refuses "an AiP31068 is at" BACKPACK=aip31068 ADDR=0x27
bone_refuses "RGB_ADDR: '0x31' is not" BACKPACK=aip31068 RGB_ADDR=0x31
bone_refuses "an ST7032 is at" BACKPACK=st7032 ADDR=0x3c
bone_refuses "an ST7036 is at" BACKPACK=st7036 ADDR=0x3b
bone_refuses "up to 16x2, not 20x2" BACKPACK=st7032 GEOMETRY=20x2
bone_refuses "up to 20x2 or 16x3, not 20x3" BACKPACK=st7036 GEOMETRY=20x3
for name in BOOSTER=off BIAS=3 FOLLOWER=8 CONTRAST=101 SPI_BOARD=acme; do
	bone_refuses "${name%=*}: '${name#*=}' is not" BACKPACK=st7032 $name
done
bone_refuses "syntax error" PROPERTIES=hit,split-row

# BeagleBoard-DeviceTrees has 1 in am33xx-l4.dtsi of v6.1.x and v6.6.x-Beagle, and 2 in others.
check "the pads are right in a tree with one pinctrl cell" pads_read 1
check "and in one with two" pads_read 2

check_merged
finish
