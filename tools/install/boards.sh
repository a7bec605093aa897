# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The boot loader's side: where the overlays go, and what to tell the user. Source it
# after lib.sh. It sets BOARD, which is rpi, beaglebone or empty; BOOT_CONFIG, the file that
# the boot loader reads; and USER_CONFIG, the file that a user's lines belong in.
shopt -s extglob

# machine_is COMPATIBLE: whether the running board's device tree has one that starts so.
machine_is() {
	grep -qsz "^$1" "$DESTDIR/sys/firmware/devicetree/base/compatible"
}

# configured PATTERN [FILE]: the lines of FILE, or of the boot loader's file, that match and
# are not comments.
configured() {
	local file=$DESTDIR${2:-$BOOT_CONFIG}

	[[ -f $file ]] && tr -d '\r' <"$file" | grep -E "^[[:space:]]*($1)"
}

# Other boards have an overlays directory too, but no config.txt beside it. In the middle of
# a kernel update, Armbian has neither overlays nor trees, only the firmware.
find_board() {
	local boot

	BOARD='' BOOT_CONFIG='' USER_CONFIG=''
	[[ ${OVERLAYS:-} != none ]] || return 0
	for boot in /boot/firmware /boot; do
		[[ -f $DESTDIR$boot/config.txt ]] || continue
		if compgen -G "$DESTDIR$boot/@(overlays|bcm2*.dtb|start*.elf)" ||
			compgen -G "$DESTDIR$boot/*/overlays"; then
			BOARD=rpi BOOT_CONFIG=$boot/config.txt USER_CONFIG=$boot/config.txt
			# Debian's own raspi-firmware writes config.txt anew, and appends this file.
			# Raspberry Pi OS has a hook of the same name, which does not.
			! grep -qs raspi-firmware-custom "$DESTDIR/etc/kernel/postinst.d/z50-raspi-firmware" ||
				USER_CONFIG=/etc/default/raspi-firmware-custom
			return
		fi >/dev/null
	done
	[[ ! -f $DESTDIR/boot/uEnv.txt || ! -d $DESTDIR/lib/firmware ]] ||
		BOARD=beaglebone BOOT_CONFIG=/boot/uEnv.txt USER_CONFIG=/boot/uEnv.txt
}

# What goes before an overlay's name, for each copy of it. A Pi's firmware takes overlays
# from under os_prefix if their README is there, as in Ubuntu's current/ and new/, and
# otherwise from the top. At a kernel update flash-kernel fills those anew, from its own.
overlay_places() {
	local boot=${BOOT_CONFIG%/*} prefix readme found=

	[[ $BOARD != beaglebone ]] || echo /lib/firmware/
	[[ $BOARD == rpi ]] || return 0

	prefix=$(configured overlay_prefix= | sed -n '$s/.*=//p') || prefix=overlays/
	for readme in "$DESTDIR$boot"/*/"$prefix"README; do
		[[ -f $readme ]] || continue
		found=${readme#"$DESTDIR"}
		echo "${found%README}"
	done
	[[ $found && ! -d $DESTDIR$boot/$prefix ]] || echo "$boot/$prefix"
	[[ ! -d $DESTDIR/etc/flash-kernel ]] || echo /etc/flash-kernel/dtbs/overlays/
}

# The copies of our overlays that the boot loader has.
boot_overlays() {
	local place name

	while read -r place; do
		for name in lcd44780{,-i2c,-pcf8574,-aip31068,-st7032,-st7036,-plate,-74hc595,-piface} \
			BB-LCD44780{,-I2C2,-SPI0}; do
			[[ ! -f $DESTDIR$place$name.dtbo ]] || echo "$place$name.dtbo"
		done
	done < <(overlay_places)
}

check_boot_files() {
	if [[ ! $BOARD && ${OVERLAYS:-} != none ]] && machine_is raspberrypi,; then
		die "this is a Raspberry Pi, but its boot files are not in /boot/firmware or /boot." \
			"Mount them and try again. Or run 'sudo make install OVERLAYS=none', and copy the overlays yourself."
	fi
	[[ $BOARD != rpi || -w $DESTDIR${BOOT_CONFIG%/*} ]] ||
		die "${BOOT_CONFIG%/*} is read-only, so the overlays cannot be copied there. Make it writable, and try again."
}

# add_overlays DIR: copies, as a Pi's boot partition is FAT and takes neither links nor
# dpkg's files.
add_overlays() {
	local place file

	while read -r place; do
		mkdir -p "$DESTDIR${place%/*}"
		for file in "$1"/*.dtbo; do
			cp "$file" "$DESTDIR$place${file##*/}"
		done
	done < <(overlay_places)
	# One that cannot drive the display that is now chosen has been left out.
	for file in BB-LCD44780-{I2C2,SPI0}.dtbo; do
		[[ $BOARD == rpi || -f $1/$file ]] || rm -f "$DESTDIR/lib/firmware/$file"
	done
}

# Armbian on a Pi deletes the overlays directory with the old kernel, and makes it again with
# the new one. While it is missing, or the boot partition is not mounted, nothing is copied.
restore_overlays() {
	local place file copy

	[[ $BOARD == rpi ]] || return 0
	while read -r place; do
		for file in "$OVERLAY_DIR"/rpi/*.dtbo; do
			copy=$place${file##*/}
			[[ -f $file && -d ${place%/*} && ! -s $copy ]] || continue
			cp "$file" "$copy" && sync "$copy" && continue
			rm -f "$copy"
			say "Warning: lcd44780 could not put $copy back. A display that needs it will stay blank."
			break
		done
	done < <(overlay_places)
}

remove_overlays() {
	local file

	while read -r file; do
		rm "$DESTDIR$file"
		[[ $BOARD != rpi ]] || rmdir --ignore-fail-on-non-empty "$DESTDIR${file%/*}"
	done < <(boot_overlays)
}

# warn_of_order PATTERN LINES. Every overlay describes /auxdisplay, and the last one has its
# way. One that only repeats a size there, as those that match do, changes the size and
# controller of an earlier display.
warn_of_order() {
	local own_bus

	own_bus=$(grep -oE "$1" <<<"${2##*$'\n'}") && grep -qvE "$1" <<<"$2" || return 0
	say "Warning: $own_bus must come before the other display's overlay in $USER_CONFIG."
	say "Swap the two lines, or the other display gets the wrong size and timing."
}

# already_configured LINES
already_configured() {
	say "Reboot, and the driver starts the display that $BOOT_CONFIG already has:"
	printf '\n    %s\n\n' "${1//$'\n'/$'\n'    }"
	say "To add another display, run:"
}

advise_regeneration() {
	[[ $USER_CONFIG == "$BOOT_CONFIG" ]] || say "After you change $USER_CONFIG, run: sudo update-initramfs -u"
}

# warn_of_lost_lines LINES: those of a generated config.txt that the next one will not have.
warn_of_lost_lines() {
	local line

	while read -r line; do
		say "Warning: the next kernel update removes this line from $BOOT_CONFIG: $line"
		say "To keep the line, put it in $USER_CONFIG."
	done < <(grep -vxFf <(configured dtoverlay= "$USER_CONFIG") <<<"$1")
}

advise_rpi() {
	local lines

	if lines=$(configured 'dtoverlay=(lcd44780|hd44780-(i2c-)?lcd)'); then
		warn_of_lost_lines "$lines"
		warn_of_order 'lcd44780-(pcf8574|aip31068|st703[26])' "$lines"
		[[ $lines != *-i2c* || $lines == *adafruit* ]] ||
			say "With the same parameters, dtoverlay=lcd44780-pcf8574 drives a backpack faster."
		advise_regeneration
		already_configured "$lines"
	else
		say "A display on SPI needs a line in $USER_CONFIG: see displays.rst in the manual."
		advise_regeneration
		say "For a display on I2C or on the GPIO pins, run:"
	fi
}

# warn_of_wireless CHOICES
warn_of_wireless() {
	local pins

	machine_is ti,am335x-bone-green-wireless || return 0
	pins=$(awk '$5 == "wireless" { print $1 }' "$TOP/dt-bindings/overlays/beaglebone/pins" |
		grep -owFf - <(echo "$1") | xargs) || return 0
	say "Warning: the Wi-Fi of this Green Wireless needs $pins."
	say "Before using BB-LCD44780.dtbo, choose other pins, such as DATA=P9_11,P9_13,P9_15,P9_23."
}

# advise_beaglebone CHOICES. U-Boot from before July 2020 needs an overlay's full path.
advise_beaglebone() {
	local lines slot

	say "$1"
	warn_of_wireless "$1"
	if lines=$(configured '[a-z_0-9]+=.*BB-LCD44780' | sort); then
		[[ $1 != *@(OWN_BUS=1|BACKPACK=aip31068|BACKPACK=st703[26])* ]] || warn_of_order BB-LCD44780-I2C2 "$lines"
		already_configured "$lines"
		return
	fi

	for slot in 4 5 6 7; do
		configured "uboot_overlay_addr$slot=" >/dev/null || break
	done
	! configured "uboot_overlay_addr$slot=" >/dev/null ||
		say "uboot_overlay_addr4 to 7 are all in use. The line below must replace one of them."
	configured 'enable_uboot_overlays=1' >/dev/null ||
		say "Overlays are switched off. Also add this line to $BOOT_CONFIG: enable_uboot_overlays=1"
	say "For a display on the GPIO pins, add this line to $BOOT_CONFIG and reboot."
	say "An OLED or a display on SPI needs other choices: see displays.rst in the manual."
	printf '\n    uboot_overlay_addr%s=/lib/firmware/BB-LCD44780.dtbo\n\n' "$slot"
	say "For a display on I2C, no line is needed. Run:"
}

# The overlays are for the headers P8 and P9 of an AM335x. Other Beagles have a uEnv.txt too,
# and a PocketBeagle claims to be a BeagleBone. An image that is being made has no tree.
has_beaglebone_headers() {
	machine_is . || return 0
	machine_is ti,am335x-bone && ! machine_is ti,am335x-pocketbeagle && ! machine_is ti,am335x-bone-blue
}

advise_other_beagle() {
	local line

	while read -r line; do
		# That one suits a PocketBeagle, whose headers have I2C2 too.
		[[ $line == *-I2C2* ]] && machine_is ti,am335x-pocketbeagle && continue
		say "Warning: this line of $BOOT_CONFIG cannot work on this board: $line"
	done < <(configured '[a-z_0-9]+=.*BB-LCD44780')
	say "For a display on I2C, run:"
}

# advise BEAGLEBONE-CHOICES
advise() {
	[[ $DESTDIR || ! -d /sys/module/lcd44780_core ]] ||
		say "The driver that was there before is still running. Reboot to use this one."
	if [[ $BOARD == rpi ]]; then
		advise_rpi
	elif [[ ! $BOARD ]]; then
		say "No Raspberry Pi or BeagleBone boot files were found, so the overlays are only"
		say "in $OVERLAY_DIR. A display on GPIO pins needs a \"hit,hd44780\" device tree node."
		say "For a display on I2C, or on a USB adapter for I2C, run:"
	elif has_beaglebone_headers; then
		advise_beaglebone "$1"
	else
		advise_other_beagle
	fi
	printf '\n    sudo lcdctl setup\n'
}

advise_removal() {
	[[ $BOARD ]] || return 0
	configured '[a-z_0-9]+=.*(lcd|LCD)44780' "$USER_CONFIG" |
		sed "s|^|Take this line out of $USER_CONFIG: |" || return 0
	advise_regeneration
}

find_board
