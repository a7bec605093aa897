# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The part of ./choices for a display on the headers' GPIO lines.

# refuse_pin FAULT
refuse_pin() {
	die "$1" "Choose another pin. The free pins are in beaglebone.rst in the manual"
}

# find_pin VARIABLE PIN: set pin to the usual spelling, and bank, line and pad to its own.
find_pin() {
	case $2 in
	[Pp][89][_.]0[1-9]) pin=${2#????} ;;
	[Pp][89][_.][1-9] | [Pp][89][_.][1-4][0-9]) pin=${2#???} ;;
	*) die "$1: '$2' is not a header pin's name" "Give the header and the pin, such as P8_12" ;;
	esac
	case $2 in
	?8*) pin=P8_$pin ;;
	*) pin=P9_$pin ;;
	esac

	while read -r known bank line pad _; do
		[ "$known" != "$pin" ] || return 0
	done <"${0%/*}/pins"

	case $pin in
	P8_[3-6] | P8_2[0-5]) refuse_pin "$1: $pin belongs to the eMMC, the board's own storage" ;;
	P8_2[7-9] | P8_3? | P8_4[0-6]) refuse_pin "$1: $pin belongs to HDMI" ;;
	P9_2[589] | P9_31) refuse_pin "$1: $pin belongs to HDMI audio" ;;
	P9_19 | P9_20) refuse_pin "$1: $pin belongs to i2c2, the I2C bus" ;;
	P9_41) refuse_pin "$1: $pin carries the clock CLKOUT2" ;;
	*) refuse_pin "$1: $pin is not a GPIO pin" ;;
	esac
}

# signal VARIABLE PINS FLAGS COUNT...: define VARIABLE_GPIOS, for one of COUNT pins.
signal() {
	name=$1 pins=$2 flags=$3 count=0 gpios=
	shift 3

	old_ifs=$IFS IFS=", $IFS"
	for word in $pins; do
		find_pin "$name" "$word"
		case $taken in
		*" $pin="*)
			owner=${taken#*" $pin="}
			refuse_pin "$name: $pin is already used for ${owner%% *}"
			;;
		esac
		taken="$taken $pin=$name"
		gpios="$gpios${gpios:+, }<&$bank $line $flags>"
		pads="$pads GPIO_PAD(${pad#0x})"
		groups="$groups${groups:+, }<&lcd_pad_${pad#0x}>"
		case $pin in
		P8_?) helpers="$helpers RELEASE(P8_0${pin#P8_})" ;;
		*) helpers="$helpers RELEASE($pin)" ;;
		esac
		count=$((count + 1))
	done
	IFS=$old_ifs

	[ "$count" -eq "$1" ] || [ "$count" -eq "${2-$1}" ] ||
		die "$name has $count pins, not $1${2+ or $2}" \
			"Give one pin for each wire, with commas between the pins"
	[ "$count" -eq 0 ] || define "${name}_GPIOS" "$gpios"
}

taken='' pads='' groups='' helpers=''
signal RS "$RS" 0 1
signal RW "$RW" 0 0 1
signal DATA "$DATA" 0 4 8
! needs_eight_lines || [ "$count" -eq 8 ] ||
	die "ROM: a WS0010 has the ROM 0b only with 8 pins in DATA" \
		"Give DATA the pins for DB0 to DB7, or choose ROM=a00 or ROM=cyrillic"
signal BACKLIGHT "$BACKLIGHT" "${BACKLIGHT_ACTIVE_LOW:-0}" 0 1
signal E "$E" 0 1 2
! has_two_controllers || [ "$count" -eq 2 ] ||
	die "E: a $GEOMETRY has two controllers, and each needs its own enable pin" \
		"Even if you use a backpack, give E two pins, such as E=P8_10,P8_9"
define PADS "$pads"
define PAD_GROUPS "$groups"
define HELPERS "$helpers"
