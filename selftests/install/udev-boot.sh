#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: udev-boot.sh boot|early|saved
#
# In the guest. In `boot`, udev finds the node and loads a driver. In `early`, the
# display is bound, and a program has /dev/lcd open, before udev starts. In `saved`,
# "lcdctl save" was run in an earlier boot.
# shellcheck source=selftests/lib/tap.sh
. /tap.sh

panel=/sys/kernel/debug/lcd44780-sim/panel0
display=/sys/devices/platform/auxdisplay

printf 'root:x:0:0::/:/bin/sh\nmember:x:1000:1000::/:/bin/sh\nother:x:1001:1001::/:/bin/sh\n' \
	>/etc/passwd
printf 'root:x:0:\nlcd:x:990:member\nmember:x:1000:\nother:x:1001:\n' >/etc/group
/sbin/depmod 2>/dev/null

coldplug() {
	/lib/systemd/systemd-udevd --daemon >/tmp/udevd.log 2>&1
	udevadm trigger --action=add
	udevadm settle
}

light_is() {
	echo 1 >$display/sync
	same "$(grep '^light' $panel/state)" "light $1"
}

top_row_is() {
	echo 1 >$display/sync
	same "$(sed -n '1s/.* |\(.*[^ ]\) *|$/\1/p' $panel/glass)" "$1"
}

# refused USER FILE
refused() {
	same "$(su "$1" -c "echo 1 >$2" 2>&1 | sed 's/.*: //')" "Permission denied"
}

ours_binds() {
	same "$(/sbin/modprobe -C /dev/null -R "$(cat $display/modalias)" | sort | xargs)" \
		"hd44780 lcd44780"
	coldplug
	same "$(basename "$(readlink $display/driver)")" lcd44780
	test ! -d /sys/module/hd44780
}

stays_lit() {
	sleep 6
	light_is 1
}

light_obeys() {
	printf '\033[L-' >/dev/lcd
	light_is 0
	printf '\033[L+' >/dev/lcd
	light_is 1
}

stays_dark() {
	printf '\033[L-' >/dev/lcd
	udevadm trigger --action=add --settle $display
	udevadm trigger --action=change --settle $display
	light_is 0
}

member_writes() {
	su member -c 'printf "\fhello" >/dev/lcd'
	top_row_is hello
	su member -c 'printf "\fterminal" >/dev/lcd0'
	top_row_is terminal
	su member -c "echo sysfs >$display/text && echo 1 >$display/sync"
	top_row_is sysfs
}

# attributes DIRECTORY: whatever root may write there is the group's, but for the
# driver core's own files.
attributes() {
	test -f "$1/text"
	find "$1/" -maxdepth 1 -type f -perm -200 >/tmp/writable
	while read -r file; do
		case ${file##*/} in
		uevent | driver_override) refused member "$file" ;;
		*) su member -c ": >$file" ;;
		esac
		refused other "$file"
	done </tmp/writable
}

others_are_refused() {
	refused other /dev/lcd
	refused other /dev/lcd0
}

rebound() {
	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/unbind
	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/bind
	udevadm settle
	attributes $display
	member_writes
}

saved() {
	lcdctl print Starting
	lcdctl backlight off
	lcdctl save --text
	lcdctl backlight on
	lcdctl print later
	udevadm trigger --action=add --settle $display
	top_row_is later

	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/unbind
	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/bind
	udevadm settle
	top_row_is Starting
	light_is 0
	lcdctl forget
}

saved_before_the_boot() {
	top_row_is Starting
	sleep 6
	light_is 0
	lcdctl forget
}

# later DRIVER COMMANDS SOURCE: another display takes the last one's place on the bench.
later() {
	display=/sys/class/misc/lcd0/device
	basename "$(readlink -f $display)" >$display/driver/unbind
	echo "$2" >$panel/control
	echo "/dts-v1/; /plugin/; $3" | dtc -q -o /tmp/overlay.dtbo
	cat /tmp/overlay.dtbo >/sys/kernel/debug/lcd44780-sim/overlay
	udevadm settle
	same "$(basename "$(readlink $display/driver)")" "$1"
	test -f $display/contrast
	attributes $display
	member_writes
}

size='display-width-chars = <16>; display-height-chars = <2>;'

backpack() {
	later lcd44780-pcf8574 plug "&i2c_400k { lcd@27 {
		compatible = \"hit,hd44780-pcf8574\"; reg = <0x27>; $size
		io-channels = <&panel0 0>; io-channel-names = \"contrast\";
	}; };"
}

serial() {
	later lcd44780-i2c 'st7032; rgb_address 0x62' "&i2c_100k {
		lcd@3e { compatible = \"sitronix,st7032\"; reg = <0x3e>; $size };
		leds@62 {
			compatible = \"nxp,pca9633\"; reg = <0x62>;
			led@1 { reg = <1>; color = <2>; function = \"backlight\"; };
			led@2 { reg = <2>; color = <1>; function = \"lcd44780\"; };
		};
	};"
}

colours() {
	su member -c 'echo 77 >/sys/class/leds/red:lcd44780/brightness'
	sleep 1
	same "$(grep '^red' $panel/state)" "red 77"
	refused other /sys/class/leds/red:lcd44780/brightness
	refused member /sys/class/leds/green:backlight/brightness
}

dark_without_udev() {
	/sbin/modprobe lcd44780
	light_is 1
	sleep 6
	light_is 0
	refused member /dev/lcd
}

lit_though_held() {
	exec 3>/dev/lcd
	coldplug 3>&-
	light_is 1
}

if [ "$1" = boot ]; then
	check "both drivers match the stock node, and udev loads only ours" ours_binds
	check "the backlight outlasts charlcd's flash" stays_lit
	check "ESC [ L - and ESC [ L + work" light_obeys
	check "later events do not light it again" stays_dark
	check "a member of lcd writes to the display" member_writes
	check "others cannot open the nodes" others_are_refused
	check "the attributes are the group's, and no one else's" attributes $display
	check "the same after unbind and bind" rebound
	check "what was saved comes back at a bind, and not at other events" saved
	check "the same for a backpack that comes later" backpack
	check "and for a controller that speaks I2C itself" serial
	check "the group has the backlight's colours, and no other LED" colours
elif [ "$1" = saved ]; then
	mkdir /etc/lcd44780.d
	printf 'backlight=0\nline0=Starting\n' >/etc/lcd44780.d/auxdisplay.conf
	coldplug
	check "what was saved comes back at boot, and outlasts charlcd's flash" saved_before_the_boot
else
	check "without udev, the light goes out and only root writes" dark_without_udev
	check "coldplug lights it, though /dev/lcd is held open" lit_though_held
	check "coldplug: a member of lcd writes to the display" member_writes
	check "coldplug: the attributes are the group's" attributes $display
fi
finish
