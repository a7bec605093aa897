#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Merge each overlay, with each parameter, into the kernel's own board trees.
# DTMERGE=dtmerge uses Raspberry Pi's program for that, in place of dtparam.c.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/dt.sh"
need dt-schema
find_dtmerge || exit
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

pi_boards=(bcm2835-rpi-zero-w bcm2835-rpi-b-plus bcm2836-rpi-2-b bcm2837-rpi-zero-2-w
	bcm2711-rpi-4-b bcm2837-rpi-3-b)
for pi_board in "${pi_boards[@]}"; do
	# As in Raspberry Pi's own trees: i2c_arm is named, and it and the PWM are off.
	board "$pi_board" 'i2c_arm: &i2c1 { status = "disabled"; };
		&pwm { status = "disabled"; }; &{/aliases} { i2c = &i2c1; };' || exit
done
board am335x-boneblack || exit
bone_tree=$work/am335x-boneblack.dtb
mkdir "$work/merged"

# flatten DTB: a line "node property value" for each property.
flatten() {
	dtc -q -I dtb -O dts "$1" | awk -f selftests/boards/flatten.awk | sort
}

# added BASE MERGED: the lines of flatten that only MERGED has.
added() {
	[[ -f $1.flat ]] || flatten "$1" >"$1.flat"
	flatten "$2" | comm -13 "$1.flat" -
}

# expect BASE DEFAULTS CHANGE...: the overlay added exactly the lines DEFAULTS to BASE,
# but for each CHANGE: a line to add or to replace that property's, or "-node property".
expect() {
	local base=$1 lines change prefix i

	mapfile -t lines <<<"$2"
	for change in "${@:3}"; do
		prefix=${change#-}
		[[ $prefix =~ ^[^\ ]+\ [^\ ]+ ]]
		for i in "${!lines[@]}"; do
			[[ "${lines[i]} " != "${BASH_REMATCH[0]} "* ]] || unset 'lines[i]'
		done
		[[ $change == -* ]] || lines+=("$change")
	done
	diff -u --label expected --label merged <(printf '%s\n' "${lines[@]}" | sort) \
		<(added "$base" "$merged")
}

# fails MESSAGE COMMAND...
fails() {
	local output

	if output=$("${@:2}" 2>&1); then
		same "success" "failure"
	fi
	[[ $output == *"$1"* ]] || same "$output" "$1"
}

lcd=auxdisplay
size="$lcd display-width-chars 16
$lcd display-height-chars 2"

# gpios CHIP LINE...: a list of active-high lines.
gpios() {
	local line list=

	for line in "${@:2}"; do
		list+=" $1 $line 0"
	done
	echo "${list# }"
}

# on_expander BUS ADDRESS RS RW E DB4 DB5 DB6 DB7 BACKLIGHT ACTIVE_LOW: the lines expected.
on_expander() {
	local port=gpio@$2

	cat <<-END
	$1/$port compatible "nxp,pcf8574"
	$1/$port reg $((16#$2))
	$1/$port gpio-controller
	$1/$port #gpio-cells 2
	$size
	$lcd compatible "hit,hd44780"
	$lcd hit,character-rom "a00"
	$lcd rs-gpios $port $3 0
	$lcd rw-gpios $port $4 0
	$lcd enable-gpios $port $5 0
	$lcd data-gpios $(gpios "$port" "${@:6:4}")
	$lcd backlight-gpios $port ${10} ${11}
	END
}

# on_own_bus: the same arguments.
on_own_bus() {
	local node=$1/display@$2

	cat <<-END
	$size
	${size//$lcd/$node}
	$node compatible "hit,hd44780-pcf8574"
	$node reg $((16#$2))
	$node hit,character-rom "a00"
	$node hit,rs-pin $3
	$node hit,rw-pin $4
	$node hit,enable-pin $5
	$node hit,data-pins ${*:6:4}
	$node hit,backlight-pin ${10}
	END
	((!${11})) || echo "$node hit,backlight-active-low"
}

common=(0 1 2 4 5 6 7 3 0)
backpacks=("robot 0 1 2 4 5 6 7 3 1" "mjkdz 6 5 4 0 1 2 3 7 1" "gy 6 5 4 0 1 2 3 7 1"
	"lcdxio 4 5 6 0 1 2 3 7 1")
controllers=("samsung,ks0066u" "novatek,nt7605" "rockworks,rw1063" "sunplus,splc780d"
	"sitronix,st7066u")

builds() {
	overlays "$work/out" 2>"$work/warnings"
	same "$(<"$work/warnings")" ""
	same "$(cd "$work/out" && find . -name '*.dtbo' | sort | xargs)" \
		"$(echo ./beaglebone/BB-LCD44780{-I2C2,}.dtbo ./rpi/lcd44780{-i2c,-pcf8574,}.dtbo)"
}

check "the overlays build without a warning" builds

# ---- Raspberry Pi: $overlay, which adds $defaults, on $pi_board ----

pi_merge() {
	local parameters

	IFS=, read -ra parameters <<<"$1"
	printf '%s\n' "${parameters[@]%%=*}" >>"$work/$overlay.used"
	"$dtmerge" "$work/$pi_board.dtb" "$merged" "$work/out/rpi/$overlay.dtbo" "${parameters[@]}"
}

pi_case() {
	pi_merge "$1"
	expect "$work/$pi_board.dtb" "$defaults" "${@:2}"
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

soc=gpio@7e200000 pwm=pwm@7e20c000 i2c=i2c@7e804000

# pi_shared NODE CHANGE...: what common.dtsi gives the display NODE. The CHANGEs are
# what else bl_active_low does.
pi_shared() {
	local node=$1 light=lcd44780-backlight pi_board

	for pi_board in "${pi_boards[@]}"; do
		pi ""
	done

	local pwm_on=("$pwm status \"okay\"")
	[[ $flavour != 6.1 ]] || pwm_on+=("$pwm #pwm-cells 3")
	local contrast=("${pwm_on[@]}" "$node pwm-names \"contrast\""
		"$node pinctrl-names \"default\"" "$node pinctrl-0 lcd44780-contrast-pins"
		"$soc/lcd44780-contrast-pins brcm,function 4")
	local dimmer=("${pwm_on[@]}" "$node backlight $light"
		"$light compatible \"pwm-backlight\"" "$light brightness-levels 0 100"
		"$light num-interpolated-steps 100" "$light default-brightness-level 100"
		"$light pinctrl-names \"default\"" "$light pinctrl-0 $light-pins"
		"$soc/$light-pins brcm,function 4")

	pi display_width=20,display_height=4,rom=a02,timing_scale=250 \
		{"$lcd","$node"}" display-"{"width-chars 20","height-chars 4"} \
		"$node hit,character-rom \"a02\"" "$node hit,timing-scale-percent 250"
	pi display_height=1,split_row,raw {"$lcd","$node"}" display-height-chars 1" \
		"$node hit,split-row" "-$node hit,character-rom"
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
	for name in "${controllers[@]}"; do
		pi "controller=${name#*,}" "$lcd compatible \"$name\""
	done
}

# pi_backpacks DESCRIBE: what the two I2C overlays share.
pi_backpacks() {
	local defaults backpack bus="$i2c status \"okay\""

	for backpack in "${backpacks[@]}"; do
		read -ra backpack <<<"$backpack"
		defaults=$("$1" $i2c 27 "${backpack[@]:1}")
		pi "${backpack[0]}" "$bus"
	done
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
pi_backpacks on_expander
defaults=$(on_expander $i2c 20 1 none 2 3 4 5 6 7 0)
pi adafruit "$i2c status \"okay\"" "$i2c/gpio@20 compatible \"microchip,mcp23008\"" "-$lcd rw-gpios"
check "$overlay: every parameter is tested and in the manual" pi_covered

overlay=lcd44780-pcf8574
defaults="$i2c status \"okay\""$'\n'$(on_own_bus $i2c 27 "${common[@]}")
pi_shared $i2c/display@27 "$i2c/display@27 hit,backlight-active-low"
for name in hd44780 "${controllers[@]#*,}"; do
	pi "controller=$name" "$i2c/display@27 hit,controller \"$name\""
done
pi busy_flag "$i2c/display@27 hit,use-busy-flag"
pi_backpacks on_own_bus
check "$overlay: every parameter is tested and in the manual" pi_covered

# ---- BeagleBone Black: fdtoverlay merges with libfdt, as U-Boot does ----

bone_case() {
	local variables

	IFS='|' read -ra variables <<<"$1"
	overlays "$work/bone" "$work/bone/beaglebone/$overlay.dtbo" "${variables[@]}" 2>"$work/warnings"
	same "$(<"$work/warnings")" ""
	fdtoverlay -i "$bone_tree" -o "$merged" "$work/bone/beaglebone/$overlay.dtbo"
	expect "$bone_tree" "$defaults" "${@:2}"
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
	local name pin list pads=

	for name in rs rw data backlight enable; do
		list=
		for pin in $1; do
			list+=" ${bank[$pin]} ${line[$pin]} 0"
			pads+=" ${pad[$pin]} 32 7"
			printf 'ocp/%s_%02d_pinmux status "disabled"\n' "${pin%_*}" "${pin#*_}"
		done
		[[ ! $list ]] || echo "$lcd $name-gpios$list"
		shift
	done
	cat <<-END
	pinmux@800/lcd44780-pins pinctrl-single,pins$pads
	$size
	$lcd compatible "hit,hd44780"
	$lcd hit,character-rom "a00"
	$lcd pinctrl-names "default"
	$lcd pinctrl-0 lcd44780-pins
	END
}

# Every pin is refused, or is a GPIO whose pad the board leaves alone.
free_pins() {
	local pin why taken accepted=()

	taken=$(flatten "$bone_tree" |
		awk '$2 == "pinctrl-single,pins" { for (i = 3; i < NF; i += 3) print $i }')
	for pin in P{8,9}_{1..47}; do
		# RS is looked at first, so any complaint about DATA means that it passed.
		why=$(GEOMETRY=16x2 CONTROLLER=hd44780 ROM=a00 BACKLIGHT_ACTIVE_LOW='' PROPERTIES='' \
			RS=$pin RW='' DATA='' dt-bindings/overlays/beaglebone/choices 2>&1) || true
		[[ $why == *"DATA has 0 pins"* ]] || continue
		accepted+=("$pin")
		same "$pin: $(grep -cx "${pad[$pin]}" <<<"$taken")" "$pin: 0"
	done
	same "${accepted[*]}" "$(echo P8_{{7..19},26} P9_{{11..18},{21..24},26,27,30,42})"
}

no_backpack_for_40x4() {
	overlays "$work/bone" beaglebone
	same "$(overlays "$work/bone" beaglebone GEOMETRY=40x4 E=P8_10,P8_9 | tail -n 1)" \
		"A backpack cannot drive a 40x4: leaving out BB-LCD44780-I2C2.dtbo"
	same "$(ls "$work/bone/beaglebone")" BB-LCD44780.dtbo
}

overlay=BB-LCD44780
defaults=$(on_header P8_8 "" "P8_18 P8_16 P8_14 P8_12" P8_7 P8_10)
bone ""
bone "GEOMETRY=20x4|ROM=a02|BACKLIGHT_ACTIVE_LOW=1" "$lcd display-width-chars 20" \
	"$lcd display-height-chars 4" "$lcd hit,character-rom \"a02\"" "$lcd backlight-gpios gpio2 2 1"
bone "GEOMETRY=16x1|ROM=raw|PROPERTIES=hit,split-row; hit,timing-scale-percent = <200>;" \
	"$lcd display-height-chars 1" "-$lcd hit,character-rom" "$lcd hit,split-row" \
	"$lcd hit,timing-scale-percent 200"
for name in "${controllers[@]}"; do
	bone "CONTROLLER=${name#*,}" "$lcd compatible \"$name\" \"hit,hd44780\""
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

overlay=BB-LCD44780-I2C2
for own_bus in 0 1; do
	describe=on_expander node=$lcd controller=()
	((!own_bus)) || describe=on_own_bus node=i2c2/display@27 \
		controller=("i2c2/display@27 hit,controller \"hd44780\"")
	for backpack in "common ${common[*]}" "${backpacks[@]}"; do
		read -ra words <<<"$backpack"
		defaults=$($describe i2c2 27 "${words[@]:1}")
		bone "OWN_BUS=$own_bus|BACKPACK=${words[0]}" "${controller[@]}"
	done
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
check "a 40x4 gets no backpack overlay" no_backpack_for_40x4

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
bone_refuses "syntax error" PROPERTIES=hit,split-row

validate "$work"/merged/*.dtb
check "every merged tree matches the binding" valid "$work"/merged/*.dtb
finish
