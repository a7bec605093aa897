# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The part of ./choices for what is on i2c2.

# at DEFAULT PATTERN WHERE: set address, which must be one that the chip can have.
at() {
	address=${ADDR:-$1}
	printf '%s\n' "$address" | grep -qxE "$2" ||
		die "ADDR: $3, not '$address'" \
			"Give the chip's address, or ADDR= with nothing after it for the usual $1"
	define ADDRESS "$address"
	define UNIT "$(printf %x "$address")"
}

through_gpio_driver() {
	[ "$OWN_BUS" = 0 ] ||
		die "OWN_BUS is for a PCF8574, but BACKPACK=$BACKPACK has an $1" "Give OWN_BUS=0"
	at 0x20 '0x2[0-7]' "an $1 is at 0x20 to 0x27"
	leave_out_if_two_controllers
	leave_out_if_eight_lines
}

# number VARIABLE VALUE PATTERN RANGE: one that need not be given.
number() {
	[ "$2" ] || return 0
	printf '%s\n' "$2" | grep -qxE "$3" ||
		die "$1: '$2' is not $4" "Give such a number, or $1= with nothing after it for the default"
	define "$1" "$2"
}

colours() {
	! switch LED_BACKLIGHT "$LED_BACKLIGHT" || define LED_BACKLIGHT
}

pcf8574() {
	at 0x27 '0x2[0-7]|0x3[89a-fA-F]' "a PCF8574 is at 0x20 to 0x27 or 0x38 to 0x3f"
	case $address in
	0x2?) define EXPANDER '"nxp,pcf8574"' ;;
	*) define EXPANDER '"nxp,pcf8574a"' ;;
	esac
	[ "$OWN_BUS" = 0 ] || define OWN_BUS
	! has_two_controllers || define E2_ON_RW
	leave_out_if_eight_lines
}

aip31068() {
	define SERIAL '"icore,aip31068"'
	at 0x3e '0x3[eE]' "an AiP31068 is at 0x3e"
	leave_out_if_two_controllers
	case $RGB_ADDR in
	0 | 0x2[dD] | 0x30 | 0x60 | 0x62 | 0x6[bB])
		define RGB_ADDRESS "$RGB_ADDR"
		! switch RGB_42MA "$RGB_42MA" || define RGB_42MA
		colours
		;;
	'') ;;
	*)
		die "RGB_ADDR: '$RGB_ADDR' is not the address of a known backlight chip" \
			"Give 0x2d, 0x30, 0x60, 0x62 or 0x6b, or 0 if there is no such chip"
		;;
	esac
}

st703x() {
	define SERIAL "\"sitronix,$BACKPACK\""
	ROM=${ROM:-st7032}
	switch BOOSTER "$BOOSTER" || define NO_BOOSTER
	number BIAS "$BIAS" '[45]' '4 or 5'
	number FOLLOWER "$FOLLOWER" '[0-7]' 'a number from 0 to 7'
	number CONTRAST "$CONTRAST" '[1-9]?[0-9]|100' 'a number from 0 to 100'
}

switch OWN_BUS "$OWN_BUS" || :

case $BACKPACK in
common | robot | mjkdz | gy | lcdxio) pcf8574 ;;
adafruit)
	through_gpio_driver MCP23008
	define EXPANDER '"microchip,mcp23008"'
	define RW_GROUNDED
	;;
plate | plate-clone)
	through_gpio_driver MCP23017
	define PLATE
	[ "$BACKPACK" = plate ] || define CLONE
	colours
	;;
aip31068) aip31068 ;;
st7032)
	fits 16 2 || die "GEOMETRY: an ST7032 drives up to 16x2, not $GEOMETRY" \
		"Give your display's size, such as GEOMETRY=16x2"
	at 0x3e '0x3[eE]' "an ST7032 is at 0x3e"
	st703x
	;;
st7036)
	fits 20 2 || fits 16 3 ||
		die "GEOMETRY: an ST7036 drives up to 20x2 or 16x3, not $GEOMETRY" \
			"Give your display's size, such as GEOMETRY=20x2"
	at 0x3c '0x3[c-fC-F]' "an ST7036 is at 0x3c to 0x3f"
	st703x
	;;
*)
	die "BACKPACK: '$BACKPACK' is not a known kind of backpack" \
		"Give common, robot, mjkdz, gy, lcdxio, adafruit, plate, plate-clone, aip31068, st7032 or st7036"
	;;
esac
define BACKPACK "BACKPACK_$BACKPACK"
