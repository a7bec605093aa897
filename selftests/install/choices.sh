#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# An upgrade keeps the choices that a BeagleBone's overlays were built with.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"

root=/tmp/bone
firmware=$root/lib/firmware

fresh() {
	rm -rf $root
	board $root boot/uEnv.txt lib/firmware/
}

contents() {
	local file

	for file in "$1"/*.dtbo; do
		echo "${file##*/}"
		dtc -q -s -I dtb -O dts "$file"
	done
}

# built_with DIR CHOICE...: the overlays in DIR are what make builds from those.
built_with() {
	make -s -C dt-bindings/overlays beaglebone O=/tmp/wanted "${@:2}" >/dev/null
	diff -u <(contents /tmp/wanted/beaglebone) <(contents "$1")
}

# kept TREE CHOICE...: from that version to this one, and from this one to itself.
kept() {
	rm -rf /tmp/once /tmp/twice
	make -s -C "$1/dt-bindings/overlays" beaglebone O=/tmp/released/"$tap_count" "${@:2}"
	dt-bindings/overlays/beaglebone/rebuild /tmp/released/"$tap_count"/beaglebone /tmp/once >/tmp/said
	dt-bindings/overlays/beaglebone/rebuild /tmp/once /tmp/twice >>/tmp/said
	lacks 'stays as it is' /tmp/said
	built_with /tmp/twice "${@:2}"
}

keeps() {
	check "kept: ${*:-the defaults}" kept /tmp/1.0.0 "$@"
}

# The same from version 1.1.0, of choices that 1.0.0 did not have.
keeps_new() {
	check "kept: $*" kept /tmp/1.1.0 "$@"
}

# The same from version 1.2.0, whose overlays describe a backlight unlike those of 1.1.0.
keeps_newest() {
	check "kept from 1.2.0: $*" kept /tmp/1.2.0 "$@"
}

upgrade() {
	fresh
	release install DESTDIR=$root GEOMETRY=20x4 RS=P9_12 ADDR=0x3f
	says "    GEOMETRY=20x4 CONTROLLER=hd44780 RS=P9_12 E=P8_10\
 DATA=P8_18,P8_16,P8_14,P8_12 BACKLIGHT=P8_7" make -s install DESTDIR=$root
	said 'BACKPACK=common ADDR=0x3f OWN_BUS=0'
	built_with $firmware GEOMETRY=20x4 RS=P9_12 ADDR=0x3f
	built_with $root/usr/share/lcd44780/overlays/beaglebone GEOMETRY=20x4 RS=P9_12 ADDR=0x3f
}

# P8_8 is free only because RS has moved, and a 40x4 is valid only with the E that is kept.
change_some() {
	make -s install DESTDIR=$root E=P8_10,P8_8 BACKLIGHT= 'PROPERTIES=hit,use-busy-flag;'
	set -- RS=P9_12 E=P8_10,P8_8 BACKLIGHT= 'PROPERTIES=hit,use-busy-flag;'
	built_with $firmware "$@" GEOMETRY=20x4 ADDR=0x3f
	make -s install DESTDIR=$root GEOMETRY=40x4
	built_with $firmware "$@" GEOMETRY=40x4 ADDR=0x3f
	make -s install DESTDIR=$root GEOMETRY=16x2 BACKPACK=adafruit ADDR=
	built_with $firmware "$@" BACKPACK=adafruit
}

# The usual address and ROM are not choices: they follow the board.
change_board() {
	fresh
	release install DESTDIR=$root OWN_BUS=1
	make -s install DESTDIR=$root BACKPACK=st7032 BOOSTER=0
	built_with $firmware BACKPACK=st7032 BOOSTER=0
	make -s install DESTDIR=$root BACKPACK=st7036
	built_with $firmware BACKPACK=st7036 BOOSTER=0
	make -s install DESTDIR=$root BACKPACK=common
	built_with $firmware
}

clash() {
	cp -a $root /tmp/bone.before
	fails 'BACKLIGHT: P9_12 is already used for RS' make -s install DESTDIR=$root BACKLIGHT=P9_12
	diff -r /tmp/bone.before $root
}

copied_by_hand() {
	fresh
	release install DESTDIR=$root
	release overlays GEOMETRY=8x2 E=P9_15
	cp /tmp/1.0.0-out/overlays/beaglebone/*.dtbo $firmware
	make -s install DESTDIR=$root
	built_with $firmware GEOMETRY=8x2 E=P9_15
}

# edited SED-SCRIPT: for the overlay's source.
edited() {
	fresh
	release install DESTDIR=$root GEOMETRY=20x4
	dtc -q -O dts $firmware/BB-LCD44780.dtbo | sed "$1" | dtc -q -o /tmp/edited.dtbo
	cp /tmp/edited.dtbo $firmware/BB-LCD44780.dtbo
	says 'BB-LCD44780.dtbo has changes that the install cannot repeat, so it stays as it is' \
		make -s install DESTDIR=$root
	fails 'To build it with ROM=a02, move it away first' make -s install DESTDIR=$root ROM=a02
	said "mv -i $firmware/BB-LCD44780.dtbo $firmware/BB-LCD44780.dtbo.edited"
	cmp /tmp/edited.dtbo $firmware/BB-LCD44780.dtbo
	rm $firmware/BB-LCD44780.dtbo
	make -s install DESTDIR=$root ROM=a02
	built_with $firmware GEOMETRY=20x4 ROM=a02
}

left_alone() {
	fresh
	release install DESTDIR=$root GEOMETRY=20x4
	contents $firmware >/tmp/contents
	make -s install DESTDIR=$root OVERLAYS=none
	contents $firmware | diff /tmp/contents -
}

uninstalled() {
	fresh
	make -s install DESTDIR=$root RS=P9_12 ADDR=0x3f
	dtc -q -O dts $firmware/BB-LCD44780.dtbo | sed 's/auxdisplay {/leds { compatible = "gpio-leds"; }; &/' |
		dtc -q -o /tmp/edited.dtbo
	cp /tmp/edited.dtbo $firmware/BB-LCD44780.dtbo
	says 'ADDR=0x3f' make -s uninstall DESTDIR=$root
	same "$(ls $firmware)" BB-LCD44780.dtbo.saved
	cmp /tmp/edited.dtbo $firmware/BB-LCD44780.dtbo.saved
}

keeps
keeps GEOMETRY=40x4 RS=p8.07 RW=P8_8 "DATA=$(echo P8_{9..16})" BACKLIGHT=P8_17 E=P8_18,P8_19
keeps RS=P8_26 RW=P9_21 "DATA=$(echo P9_{11..18})" BACKLIGHT=P9_22 E=P9_23 CONTROLLER=st7066u
keeps RS=P9_24 DATA=P9_26,P9_27,P9_30,P8_9 BACKLIGHT= E=P9_42 ROM=raw BACKPACK=adafruit ADDR=0x27
for own_bus in 0 1; do
	keeps OWN_BUS=$own_bus BACKPACK=robot ADDR=0x3F CONTROLLER=splc780d ROM=a02
	keeps OWN_BUS=$own_bus BACKPACK=gy BACKLIGHT_ACTIVE_LOW=0 ADDR=0x20
	keeps OWN_BUS=$own_bus BACKPACK=lcdxio GEOMETRY=16x1 \
		'PROPERTIES=hit,split-row; hit,timing-scale-percent = <200>;'
done
keeps BACKPACK=adafruit BACKLIGHT_ACTIVE_LOW=1
keeps 'PROPERTIES=pwms = <&ehrpwm1 0 50000 0>; pwm-names = "contrast"; vdd-supply = <&vmmcsd_fixed>;'
keeps_new GEOMETRY=40x4 E=P8_10,P8_9 OWN_BUS=1 BACKPACK=lcdxio ROM=0b
keeps_new CONTROLLER=ws0010 ROM=cyrillic OWN_BUS=1 SPI_BOARD=piface
keeps_new BACKPACK=plate ADDR=0x21 LED_BACKLIGHT=1 CONTROLLER=st7066u
keeps_new BACKPACK=aip31068 RGB_ADDR=0x60 LED_BACKLIGHT=1 ROM=st7032
keeps_new BACKPACK=aip31068 RGB_ADDR=0x62 'PROPERTIES=backlight = <&light>; hit,default-contrast = <9>;'
keeps_new BACKPACK=st7032 ROM=a00 BOOSTER=0 BIAS=4 FOLLOWER=0 CONTRAST=0
keeps_new BACKPACK=st7036 GEOMETRY=16x3 ADDR=0x3e 'PROPERTIES=reset-gpios = <&gpio1 28 1>;'
keeps_newest GEOMETRY=20x4 RS=P9_12 OWN_BUS=1 ADDR=0x3f SPI_BOARD=piface
keeps_newest BACKPACK=plate ADDR=0x21 LED_BACKLIGHT=1
keeps_newest BACKPACK=aip31068 RGB_ADDR=0x6b RGB_42MA=1
keeps_newest BACKPACK=aip31068 RGB_ADDR=0x60 LED_BACKLIGHT=1
check "make install keeps and prints the choices of version 1.0.0's" upgrade
check "a variable changes its own choice alone" change_some
check "one that clashes with a kept choice changes nothing" clash
check "another board brings its own address and ROM" change_board
check "an overlay that was copied into place by hand counts" copied_by_hand
check "one whose pads were edited stays as it is" edited 's/0x20 0x07>/0x30 0x07>/'
check "so does one with a node added" edited 's/auxdisplay {/leds { compatible = "gpio-leds"; }; &/'
check "an upgrade with OVERLAYS=none leaves the boot loader's as they are" left_alone
check "an uninstall prints the choices, and saves an overlay that was edited" uninstalled
finish
