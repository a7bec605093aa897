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

forgotten() {
	lcdctl forget
	replug
	test "$(top_row)" != Starting
	test ! -e /etc/lcd44780.d
}

check "a stored display gets its saved text and colour after a replug" comes_back
check "but not after 'lcdctl forget'" forgotten
finish
