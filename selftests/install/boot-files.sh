#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install DESTDIR=..., on each system's boot files: where the overlays go, and what
# the user is told.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"

root="/tmp/a root"
pi_advice="on I2C or on the GPIO pins"
# From pi-gen's stage1. Raspberry Pi OS 12 leaves a note where config.txt used to be.
pi_os=(boot/firmware/{config.txt,bcm2711-rpi-4-b.dtb,overlays/README} boot/config.txt usr/lib/)
# From Ubuntu's boards manual, "piboot A/B". There is no overlays/ at the top.
ubuntu=(boot/firmware/{config.txt,{current,new}/{bcm2711-rpi-4-b.dtb,overlays/README}} etc/flash-kernel/dtbs/)

fresh() {
	rm -rf "$root"
	mkdir "$root"
	board "$root" "$@"
}

# round_trip OVERLAYS ADVICE: OVERLAYS are the boot loader's copies of the first overlay.
round_trip() {
	local overlay=$1 line=$2 before

	before=$(find "$root" | sort)
	snapshot >/tmp/before

	make -s -j2 install DESTDIR="$root" >/tmp/said 2>&1
	said "$line"
	same "$(tail -n 1 /tmp/said)" "    sudo lcdctl setup"
	lacks -i warning /tmp/said
	same "$(cd "$root" && find . -path ./usr/share -prune -o -size +0 \
		\( -name '*lcd44780.dtbo' -o -name BB-LCD44780.dtbo \) -printf '%P\n' | sort | xargs)" "$overlay"
	test -s "$root/usr/share/lcd44780/overlays/rpi/lcd44780.dtbo"
	test -s "$root/usr/share/lcd44780/overlays/beaglebone/BB-LCD44780.dtbo"
	"$root/usr/local/bin/lcdctl" --help
	test -s "$root/usr/local/share/man/man1/lcdctl.1"
	unchanged

	make -s uninstall DESTDIR="$root"
	same "$(find "$root" | sort)" "$before"
}

# layout OVERLAYS ADVICE BOOT-FILE...
layout() {
	fresh "${@:3}"
	round_trip "$1" "$2"
}

# From Raspberry Pi's config.txt manual: the prefix need not be a directory.
overlay_prefix() {
	fresh boot/firmware/{bcm2711-rpi-4-b.dtb,ov-README}
	printf 'overlay_prefix=ov-\r\n' >"$root/boot/firmware/config.txt"
	round_trip boot/firmware/ov-lcd44780.dtbo "$pi_advice"
}

unreachable() {
	fresh boot/config.txt boot/firmware/
	model "$root" raspberrypi,4-model-b brcm,bcm2711
	fails 'its boot files are not in /boot/firmware' make -s install DESTDIR="$root"
	test ! -e "$root/usr"
	says 'overlays are only' make -s install DESTDIR="$root" OVERLAYS=none

	fresh "${pi_os[@]}"
	mount --bind -o ro "$root/boot/firmware" "$root/boot/firmware"
	trap 'umount "$root/boot/firmware"' EXIT
	fails '/boot/firmware is read-only' make -s install DESTDIR="$root"
	test ! -e "$root/var"
}

# told TEXT LINE...: with those lines in config.txt.
told() {
	printf '%s\n' "${@:2}" >"$root/boot/firmware/config.txt"
	says "$1" make -s install DESTDIR="$root"
}

pi_advice() {
	fresh "${pi_os[@]}"
	told "$pi_advice" '#dtoverlay=lcd44780'
	said displays.rst
	told dtoverlay=hd44780-lcd,pin_rs=7 dtoverlay=hd44780-lcd,pin_rs=7
	lacks -e "$pi_advice" -e faster /tmp/said
	told 'lcd44780-pcf8574 drives a backpack faster' dtoverlay=hd44780-i2c-lcd,addr=0x3f
	told 'Warning: lcd44780-pcf8574 must come before' dtoverlay=lcd44780{,-pcf8574}
	told 'Warning: lcd44780-st7032 must come before' dtoverlay=lcd44780-{plate,st7032}
	told dtoverlay=lcd44780-aip31068 dtoverlay=lcd44780-{pcf8574,aip31068}
	lacks Warning /tmp/said
	told '    dtoverlay=lcd44780-pcf8574' dtoverlay=lcd44780{-pcf8574,}
	lacks Warning /tmp/said
	says 'out of /boot/firmware/config.txt: dtoverlay=lcd44780-pcf8574' make -s uninstall DESTDIR="$root"
}

# Debian's z50-raspi-firmware writes config.txt anew, with the custom file at its end.
debian_advice() {
	local custom=/etc/default/raspi-firmware-custom hook=etc/kernel/postinst.d/z50-raspi-firmware

	fresh boot/firmware/{config.txt,bcm2711-rpi-4-b.dtb} $hook etc/default/
	told 'needs a line in /boot/firmware/config.txt' upstream_kernel=1
	lacks update-initramfs /tmp/said

	echo "firmware_custom=\"$custom\"" >>"$root/$hook"
	told "needs a line in $custom" upstream_kernel=1
	said 'sudo update-initramfs -u'
	lacks config.txt /tmp/said
	told 'removes this line from /boot/firmware/config.txt: dtoverlay=lcd44780' dtoverlay=lcd44780
	echo dtoverlay=lcd44780 >"$root$custom"
	told '    dtoverlay=lcd44780' dtoverlay=lcd44780
	lacks Warning /tmp/said
	says "out of $custom: dtoverlay=lcd44780" make -s uninstall DESTDIR="$root"
	said 'sudo update-initramfs -u'
	lacks config.txt /tmp/said
}

beaglebone_advice() {
	fresh boot/uEnv.txt lib/firmware/
	printf '#uboot_overlay_addr5=a.dtbo\nuboot_overlay_addr4=b.dtbo\n' >"$root/boot/uEnv.txt"
	says uboot_overlay_addr5=/lib/firmware/BB-LCD44780.dtbo make -s install DESTDIR="$root" GEOMETRY=20x4
	said enable_uboot_overlays=1
	dtc -q -O dts "$root/lib/firmware/BB-LCD44780.dtbo" | grep -F 'display-width-chars = <0x14>'

	printf 'uboot_overlay_addr%s.dtbo\n' 5=BB-LCD44780-I2C2 4=BB-LCD44780 >"$root/boot/uEnv.txt"
	says 'Warning: BB-LCD44780-I2C2 must come before' make -s install DESTDIR="$root" OWN_BUS=1
	says 'Warning: BB-LCD44780-I2C2 must come before' make -s install DESTDIR="$root" BACKPACK=aip31068
}

green_wireless() {
	fresh boot/uEnv.txt lib/firmware/
	model "$root" ti,am335x-bone-green{-wireless,} ti,am335x-bone-black ti,am335x-bone ti,am33xx
	says 'Green Wireless needs P8_18 P8_16 P8_14 P8_12.' make -s install DESTDIR="$root"
	says 'is installed' make -s install DESTDIR="$root" "$(grep -om1 'DATA=P9[P0-9_,]*' /tmp/said)"
	lacks Warning /tmp/said
}

# other_beagle COMPATIBLE...: from each board's tree in beagleboard/BeagleBoard-DeviceTrees.
other_beagle() {
	fresh boot/uEnv.txt lib/firmware/
	model "$root" "$@"
	says 'sudo lcdctl setup' make -s install DESTDIR="$root"
	lacks -e dtbo -e uEnv.txt /tmp/said
}

pocket_beagle() {
	other_beagle ti,am335x-pocketbeagle ti,am335x-bone ti,am33xx
	printf 'uboot_overlay_addr%s.dtbo\n' 4=BB-LCD44780 5=BB-LCD44780-I2C2 >"$root/boot/uEnv.txt"
	says 'cannot work on this board: uboot_overlay_addr4' make -s install DESTDIR="$root"
	lacks I2C2 /tmp/said
}

another_prefix() {
	fresh
	release install DESTDIR="$root" PREFIX=/opt
	make -s install DESTDIR="$root"
	same "$(ls "$root/usr/src")" "lcd44780-$VERSION"
	test ! -e "$root/opt"
	release uninstall DESTDIR="$root"
	silent ls -A "$root"
}

check "an empty root" layout "" 'tree node.'
check "Raspberry Pi OS 12 and later" layout boot/firmware/overlays/lcd44780.dtbo "$pi_advice" \
	"${pi_os[@]}"
check "Raspberry Pi OS 11" layout boot/overlays/lcd44780.dtbo "$pi_advice" \
	boot/{config.txt,overlays/README}
check "Ubuntu 25.10 and later, kernel updates included" layout \
	"$(echo {boot/firmware/{current,new},etc/flash-kernel/dtbs}/overlays/lcd44780.dtbo)" \
	"$pi_advice" "${ubuntu[@]}"
check "Ubuntu 24.04, kernel updates included" layout \
	"$(echo {boot/firmware,etc/flash-kernel/dtbs}/overlays/lcd44780.dtbo)" \
	"$pi_advice" boot/firmware/{config.txt,overlays/README} etc/flash-kernel/dtbs/
check "a Pi with no overlays yet" layout boot/firmware/overlays/lcd44780.dtbo "$pi_advice" \
	boot/firmware/{config.txt,bcm2711-rpi-4-b.dtb}
check "a Pi with an overlay_prefix" overlay_prefix
check "a Pi whose boot files are unmounted or read-only is refused" unreachable
check "BeagleBone" layout lib/firmware/BB-LCD44780.dtbo \
	uboot_overlay_addr4=/lib/firmware/BB-LCD44780.dtbo boot/{uEnv.txt,firmware/overlays/} lib/firmware/
check "the advice follows config.txt" pi_advice
check "with Debian's own raspi-firmware, the advice is for its custom file" debian_advice
check "the advice follows uEnv.txt" beaglebone_advice
check "a Green Wireless is warned of its pins, and offered free ones" green_wireless
check "a PocketBeagle is told of no overlay, and warned of one that cannot work" pocket_beagle
check "nor is a BeagleBone AI" other_beagle beagle,am5729-beagleboneai ti,am5728 ti,dra742 ti,dra74 ti,dra7
check "nor a BeagleY-AI" other_beagle beagle,am67a-beagley-ai ti,j722s
check "an install replaces an older one under another PREFIX" another_prefix
finish
