# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest, for booted.sh: what a user does with a board, judged at the simulator.
set -e

panel=/sys/kernel/debug/lcd44780-sim/panel0
display=/sys/class/misc/lcd0/device

# is WHAT ACTUAL EXPECTED
is() {
	[ "$2" != "$3" ] || return 0
	printf '%s\nexpected: %s\n     got: %s\n' "$1" "$3" "$2"
	dmesg | tail
	exit 1
}

# start BENCH [OVERLAY]: the display's own drivers come first, so that it has to wait for the others.
start() {
	echo "$1; plug" >$panel/control
	modprobe -a lcd44780 lcd44780-i2c lcd44780-pcf8574 ledtrig-default-on led_bl evdev \
		leds-gpio leds-pca963x gpio-pcf857x gpio-74x164 \
		pinctrl-mcp23s08_i2c pinctrl-mcp23s08_spi
	[ -z "${2:-}" ] || cat "$2" >$panel/../overlay
	for _ in $(seq 50); do
		[ -e $display/sync ] || sleep 0.1
	done
	is "the display" "$(ls $display/sync)" $display/sync
	printf '\033[L+' >/dev/lcd
}

# state_is NAME VALUE. An LED on a slow bus is set in the background.
state_is() {
	sleep 0.1
	is "the panel" "$(grep "^$1 " $panel/state)" "$1 $2"
}

# shows COLUMNS ROWS: that is the size that programs find, and text reaches every cell.
shows() {
	node=/sys/devices/platform/auxdisplay/of_node
	is "the size" "$(cat $node/display-width-chars $node/display-height-chars | od -An -tu1 | xargs)" \
		"0 0 0 $1 0 0 0 $2"

	round=$((${round:-0} + 1))
	text=$(for row in $(seq "$2"); do
		echo "$round$row:Hello,0123456789abcdefghijklmnopqrstuvwxyz" | cut -c "-$1"
	done)
	printf '\f%s' "$text" >/dev/lcd
	echo 1 >$display/sync
	is "the glass" "$(cut -d '|' -f 2 $panel/glass)" "$text"
}

# charlcd holds the light on for its first 4 s.
light_obeys() {
	sleep 4
	printf '\033[L-' >/dev/lcd
	echo 1 >$display/sync
	state_is light 0
	printf '\033[L+' >/dev/lcd
	echo 1 >$display/sync
	state_is light 1
}

# lit RED GREEN BLUE
lit() {
	state_is red "$1"
	state_is green "$2"
	state_is blue "$3"
}

# led COLOUR BRIGHTNESS
led() {
	echo "$2" >"/sys/class/leds/$1:lcd44780/brightness"
}

# White from the start, and then each colour by itself.
colours() {
	lit 255 255 255
	led red 0
	lit 0 255 255
	led green 0
	lit 0 0 255
	led blue 0
	led red 255
	lit 255 0 0
}

dims() {
	led red 10
	led green 20
	led blue 30
	lit 10 20 30
}

# keys CODE...: pressing and letting go of each button in turn gives that key, and no other.
keys() {
	modprobe gpio_keys_polled
	is "the input device" "$(cat /sys/class/input/event0/device/name)" lcd44780-keys
	cat /dev/input/event0 >/tmp/events &
	sleep 0.3
	wanted='' mask=1
	for code; do
		for pressed in $mask 0; do
			echo "buttons $pressed" >$panel/control
			sleep 0.2
		done
		wanted="$wanted $code=1 $code=0" mask=$((mask * 2))
	done
	kill $!

	# An event is two longs for its time, then a type and a code of 16 bits, and a value of 32.
	[ "$(uname -m)" = aarch64 ] && words=12 || words=8
	is "the keys" "$(od -An -v -tu2 /tmp/events | xargs -n "$words" |
		awk '$(NF - 3) == 1 { printf " %s=%s", $(NF - 2), $(NF - 1) }')" "$wanted"
}

# pulled_up MASK: the buttons' pins are high, though the keys have no driver yet.
pulled_up() {
	is "the pins that are high" $(($(sed -n 's/^port_high //p' $panel/state) & $1)) "$1"
}

no_rule_broken() {
	grep -qx 'broken 0' $panel/counters || is "the counters" "$(grep -v ' 0$' $panel/counters)" "broken 0"
}

on_spi() {
	cat /sys/bus/spi/devices/*/of_node/name | tr '\0' '\n' | sort | xargs
}

# comes_and_goes OVERLAY BENCH: it takes one chip select from spidev, and gives it back.
comes_and_goes() {
	start "$2" "$1"
	is "the devices on SPI" "$(on_spi)" "gpio spidev"
	shows 16 2
	no_rule_broken
	echo pop >$panel/../overlay
	is "the devices on SPI" "$(on_spi)" "spidev spidev"
}
