#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# In the guest, which has a display with a coloured backlight on a USB bridge: what
# "lcdctl save" has saved comes back with it, on whatever bus number it gets.
# shellcheck source=selftests/lib/tap.sh
. /tap.sh

panel=/sys/kernel/debug/lcd44780-sim/panel0

echo 'lcd:x:990:' >/etc/group
echo 'aip31068; rgb_address 0x62; usb_unplug; usb_plug 2' >$panel/control
/sbin/depmod 2>/dev/null
env -i /lib/systemd/systemd-udevd --daemon >/tmp/udevd.log 2>&1
udevadm trigger --action=add
udevadm settle

replug() {
	echo usb_unplug >$panel/control
	udevadm settle
	echo usb_plug 2 >$panel/control
	udevadm settle
	echo 1 >/sys/class/misc/lcd0/device/sync
}

top_row() {
	sed -n '1s/.* |\(.*[^ ]\) *|$/\1/p' $panel/glass
}

comes_back() {
	lcdctl setup --yes --model grove-rgb-4 --address 0x3e
	udevadm settle
	lcdctl print Starting
	echo 77 >/sys/class/leds/red:lcd44780/brightness
	lcdctl save --text
	lcdctl print later
	replug
	same "$(top_row)" Starting
	grep -x 'red 77' $panel/state
}

# until_asked QUESTION: and then until udev is idle, and for longer than the light's timeout.
until_asked() {
	for _ in $(seq 30); do
		! grep -q "$1" /tmp/said || break
		sleep 1
	done
	udevadm settle
	sleep 2
}

# trial ANSWER OPTION...: keep what the person sees at setup's question. No ANSWER ends the input.
trial() {
	answer=$1
	shift
	: >/tmp/said
	{
		until_asked 'Can you read'
		cut -d '|' -f 2 $panel/glass | xargs >/tmp/seen
		grep -E '^(display|red) ' $panel/state | sort >>/tmp/seen
		printf %s "$answer"
	} | lcdctl setup "$@" >/tmp/said || test -z "$answer"
	udevadm settle
	same "$(xargs </tmp/seen)" "Hello 16x2 display 1 red 77"
}

greeting_shows() {
	device=/sys/class/misc/lcd0/device
	echo 1000 >$device/backlight_timeout_ms
	echo 1 >$device/wrap
	echo 0 >$device/backlight
	echo 0 >$device/display
	lcdctl save
	lcdctl print mine

	trial '' --rom a02
	same "$(xargs <$device/text)" mine
	trial y --rom a02
	same "$(top_row)" Hello
	same "$(cat $device/wrap $device/backlight_timeout_ms | xargs)" "1 1000"
}

forgotten() {
	lcdctl forget
	replug
	test "$(top_row)" != Starting
	test ! -e /etc/lcd44780.d
}

check "a stored display gets its saved text and colour after a replug" comes_back
check "saved settings do not hide setup's text or light, and outlast setup" greeting_shows
check "nothing comes back after 'lcdctl forget'" forgotten
finish
