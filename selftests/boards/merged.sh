# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the boards' overlay suites: what an overlay added to a tree, and what each board
# should add. Each case leaves its tree in $merged, a file in $work/merged.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "${BASH_SOURCE[0]}")/dt.sh"
need dt-schema
mkdir "$work/merged"
merged=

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
	while read -r change; do
		[[ $change ]] || continue
		prefix=${change#-}
		[[ $prefix =~ ^[^\ ]+\ [^\ ]+ ]]
		for i in "${!lines[@]}"; do
			[[ "${lines[i]} " != "${BASH_REMATCH[0]} "* ]] || unset 'lines[i]'
		done
		[[ $change == -* ]] || lines+=("$change")
	done < <(printf '%s\n' "${@:3}")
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
	wired "$1/gpio@$2" nxp,pcf8574 "$3" "${@:5:5}"
	printf '%s\n' "$lcd "{"rw-gpios gpio@$2 $4 0","backlight-gpios gpio@$2 ${10} ${11}"}
}

# on_own_bus: the same arguments.
on_own_bus() {
	local node=$1/display@$2

	cat <<-END
	$size
	$lcd compatible "hit,hd44780-size"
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

# serial BUS ADDRESS COMPATIBLE ROM: the same for a controller that speaks I2C itself.
serial() {
	local node=$1/display@$2

	cat <<-END
	$size
	$lcd compatible "hit,hd44780-size"
	${size//$lcd/$node}
	$node compatible "$3"
	$node reg $((16#$2))
	$node hit,character-rom "$4"
	END
}

# wired NODE COMPATIBLE RS E DB4 DB5 DB6 DB7: an expander, and the display on it.
wired() {
	local port=${1#*/}

	cat <<-END
	$1 compatible "$2"
	$1 reg $((16#${1##*@}))
	$1 gpio-controller
	$1 #gpio-cells 2
	$size
	$lcd compatible "hit,hd44780"
	$lcd hit,character-rom "a00"
	$lcd rs-gpios $port $3 0
	$lcd enable-gpios $port $4 0
	$lcd data-gpios $(gpios "$port" "${@:5}")
	END
}

# buttons NODE CODE...: on that expander's first pins.
buttons() {
	local code pin=0 pins='' keys=lcd44780-keys

	for code in "${@:2}"; do
		printf '%s\n' "$keys/button-$pin "{"gpios ${1#*/} $pin 1","linux,code $code"}
		pins+=" \"gpio$((pin++))\""
	done
	printf '%s\n' "$1 pinctrl-"{'names "default"','0 button-pins'} \
		"$1/button-pins "{"pins$pins",bias-pull-up} \
		"$keys "{'compatible "gpio-keys-polled"',"label \"$keys\"",'poll-interval 50'}
}

# plate BUS ADDRESS
plate() {
	wired "$1/gpio@$2" microchip,mcp23017 15 13 12 11 10 9
	buttons "$1/gpio@$2" 28 106 108 103 105
	echo "$lcd rw-gpios gpio@$2 14 0"
}

# shift_register BUS CHIP_SELECT
shift_register() {
	wired "$1/gpio@$2" fairchild,74hc595 1 2 6 5 4 3
	printf '%s\n' "$lcd backlight-gpios gpio@$2 7 0" \
		"$1/gpio@$2 "{'registers-number 1','spi-max-frequency 1000000'}
}

# piface BUS CHIP_SELECT
piface() {
	wired "$1/gpio@$2" microchip,mcp23s17 14 12 8 9 10 11
	buttons "$1/gpio@$2" 59 60 61 62 63 28 105 106
	printf '%s\n' "$lcd "{"rw-gpios gpio@$2 13 0","backlight-gpios gpio@$2 15 0"} \
		"$1/gpio@$2 "{'microchip,spi-present-mask [01]','mcp,spi-present-mask 1','spi-max-frequency 1000000'}
}

# each_backpack COMMAND...: run it with each one's name and wiring, but for the common one's.
each_backpack() {
	"$@" robot 0 1 2 4 5 6 7 3 1
	"$@" mjkdz 6 5 4 0 1 2 3 7 1
	"$@" gy 6 5 4 0 1 2 3 7 1
	"$@" lcdxio 4 5 6 0 1 2 3 7 1
}

# The compatibles of the controllers that have one.
controllers() {
	echo samsung,ks0066u novatek,nt7605 rockworks,rw1063 sunplus,splc780d sitronix,st7066u
}

# builds BOARD NAME...: that board's overlays, in $work/out.
builds() {
	overlays "$work/out" "$1" 2>"$work/warnings"
	silent cat "$work/warnings"
	same "$(ls "$work/out/$1")" "$(printf '%s.dtbo\n' "${@:2}")"
}

# The last test of a suite.
check_merged() {
	validate "$work"/merged/*.dtb
	check "every merged tree matches the binding" valid "$work"/merged/*.dtb
}
