#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: udev-setup.sh first|next
#
# In the guest, which has a backpack on a USB bridge. In the first boot it is set up. The
# next has only the file that was stored then.
# shellcheck source=selftests/lib/tap.sh
. /tap.sh

panel=/sys/kernel/debug/lcd44780-sim/panel0

printf 'root:x:0:0::/:/bin/sh\nmember:x:1000:1000::/:/bin/sh\n' >/etc/passwd
printf 'root:x:0:\nlcd:x:990:member\nmember:x:1000:\n' >/etc/group
/sbin/depmod 2>/dev/null
# As systemd does, give udev no folder of ours in its PATH.
env -i /lib/systemd/systemd-udevd --daemon >/tmp/udevd.log 2>&1
udevadm trigger --action=add
udevadm settle

# glass_is TOP BOTTOM
glass_is() {
	echo 1 >/sys/class/misc/lcd0/device/sync
	same "$(cut -d '|' -f 2 $panel/glass)" "$(printf '%-16s\n%-16s' "$1" "$2")"
}

bench() {
	echo "$1" >$panel/control
	udevadm settle
}

sets_up() {
	test ! -e /dev/lcd
	lcdctl setup --yes --size 16x2
	udevadm settle
	glass_is Hello ''
	su member -c 'echo hello >/dev/lcd'
	glass_is hello ''
}

# works TEXT: for a member of lcd, in UTF-8, and with a light that stays on but obeys.
works() {
	su member -c "printf '\\f$1 5°' >/dev/lcd"
	glass_is "$1 5." ''
	sleep 6
	grep -x 'light 1' $panel/state
	printf '\033[L-' >/dev/lcd
	glass_is "$1 5." ''
	grep -x 'light 0' $panel/state
}

replugged() {
	bench usb_unplug
	test ! -e /dev/lcd0
	bench usb_plug
	works again
}

late() {
	bench 'usb_unplug; usb_plug; unplug'
	bench plug
	for _ in $(seq 10); do
		! grep -qx 'display 1' $panel/state || break
		sleep 1
	done
	grep -x 'display 1' $panel/state
	su member -c 'echo late >/dev/lcd'
	glass_is late ''
}

left_alone() {
	lcdctl print kept
	lcdctl backlight off
	udevadm trigger --action=add --settle --subsystem-match=i2c
	glass_is kept ''
	grep -x 'light 0' $panel/state
}

other_bridge() {
	bench 'usb_unplug; usb_plug 0 2; zero'
	udevadm trigger --action=add --settle --subsystem-match=i2c
	test ! -e /dev/lcd0
	grep -x 'transfers 0' $panel/counters
	bench 'usb_unplug; usb_plug'
	works back
}

# Without charlcd, /dev/lcd can go and come again, with its flash at boot.
reloaded() {
	rmmod lcd44780-pcf8574 lcd44780-core lcd44780-charlcd
	udevadm settle
	modprobe lcd44780-charlcd own_node=1
	modprobe lcd44780-pcf8574
	udevadm settle
	sleep 6
	grep -x 'light 1' $panel/state
}

removed() {
	lcdctl setup --remove
	bench 'usb_unplug; usb_plug'
	test ! -e /dev/lcd0
	test ! -e /etc/lcd44780.conf
}

if [ "$1" = first ]; then
	modprobe lcd44780-charlcd own_node=1
	check "setup's text outlasts udev's events, and a member of lcd writes" sets_up
	check "the display comes back after a replug" replugged
	check "and stays lit after the driver is loaded again" reloaded
	sed 's/^/# stored: /' /etc/lcd44780.conf
else
	check "the display comes back after a reboot" works booted
	check "later events leave its text and light alone" left_alone
	check "a bridge in another port is not written to" other_bridge
	check "a display that gets power after its bus starts by itself" late
	check "after --remove it stays away" removed
fi
finish
