#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install on the boards' kernels: which it builds for, the headers that it gets, and
# the kernels that it must refuse. Debian's headers stand in, under the boards' names.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"
apt-get install dkms

# kernel RELEASE [HEADERS]: one that is installed until the test ends.
kernel() {
	kernel_image "$1"
	[[ ! ${2:-} ]] || ln -s "$2" "/lib/modules/$1/build"
	added+=("/lib/modules/$1")
	trap 'rm -rf "${added[@]}"' EXIT
}

# refused TEXT: before apt has been run, or anything else changed.
refused() {
	rm -f /tmp/apt.log
	snapshot >/tmp/before
	fails "$1" make -s install
	unchanged
	test ! -e /tmp/apt.log
}

too_old() {
	KVER=5.10.168-ti-r72 refused 'Linux 5.10.168-ti-r72 is too old'
}

# pi-gen's stage0: 32-bit Raspberry Pi OS 12 has kernel7l.img, and 13 does not.
mixed_system() {
	export RUNNING=6.12.62+rpt-rpi-v8 NATIVE=armhf
	kernel $RUNNING
	kernel 6.12.62+rpt-rpi-v7 "/usr/src/linux-headers-$NEW"
	board / boot/firmware/{config.txt,overlays/README,kernel{,7,8}.img} "${@:3}"
	model / "$1"
	refused "this is a 32-bit system on a 64-bit kernel"
	said "$2"
	[[ $2 == *arm_64bit* ]] || lacks arm_64bit /tmp/said
}

rpi_update() {
	export RUNNING=6.12.62-v8+
	kernel $RUNNING
	refused 'came from rpi-update'
	said 'sudo apt-get install --reinstall raspi-firmware'
	lacks raspberrypi-kernel-headers /tmp/said
}

pi_os_11() {
	export RUNNING=6.1.21-v8+
	kernel_image $RUNNING /tmp/package
	pack /tmp/package raspberrypi-kernel 1
	dpkg -i /tmp/archive/raspberrypi-kernel_1.deb
	fails 'Run: sudo apt-get install raspberrypi-kernel-headers' make -s install
	dpkg --purge raspberrypi-kernel
}

flavours() {
	local release

	export RUNNING=6.12.200+rpt-rpi-v8
	for release in 6.12.200+rpt-rpi-{v8,2712} 6.12.47+rpt-rpi-2712; do
		kernel "$release" "/usr/src/linux-headers-$NEW"
	done
	make -s install
	has_driver 6.12.200+rpt-rpi-v8 "$VERSION"
	has_driver 6.12.200+rpt-rpi-2712 "$VERSION"
	same "$(dkms status | wc -l)" 2
	make -s uninstall
}

# exports HEADERS [SED-SCRIPT]: list charlcd's symbols there, with the checksums that the
# kernel's own genksyms gives them after any such change to charlcd.h.
exports() {
	{
		sed "${2:-}" "$CCACHE_DIR/charlcd.h" | cpp -P
		printf '__GENKSYMS_EXPORT_SYMBOL(charlcd_%s);\n' alloc backlight free register
	} | "$1/scripts/genksyms/genksyms" | awk -v OFS='\t' '
		{ print $3, $2, "drivers/auxdisplay/charlcd", "EXPORT_SYMBOL_GPL", "" }' |
		cat "/usr/src/linux-headers-$NEW/Module.symvers" - >"$1/Module.symvers"
	same "$(grep -c '^0x.*charlcd_' "$1/Module.symvers")" 4
}

# BeagleBoard's kernels have charlcd, and are packaged by the kernel's own bindeb-pkg. Since
# 6.12 that leaves .config out of the headers: see scripts/package/install-extmod-build.
bindeb_headers() {
	local headers=/usr/src/linux-headers-bone

	export RUNNING=6.12.200-bone30
	cp -a "/usr/src/linux-headers-$NEW" $headers
	rm $headers/.config
	printf 'CONFIG_%s=m\n' CHARLCD HD44780_COMMON HD44780 >>$headers/include/config/auto.conf
	exports $headers
	kernel $RUNNING $headers

	make -s install
	same "$(modules $RUNNING)" "lcd44780-charlcd.ko lcd44780-core.ko lcd44780-i2c.ko lcd44780-pcf8574.ko lcd44780.ko"
	same "$(modinfo -F depends -k $RUNNING lcd44780-charlcd)" charlcd

	# An update of the kernel changes charlcd's layout.
	exports $headers 's/int height;/int more; &/'
	make -s install
	silent modinfo -F depends -k $RUNNING lcd44780-charlcd

	rm -r $headers
	make -s uninstall
	same "$(names /lib/modules/$RUNNING '*.ko*')" own.ko
}

# dkms_modules OPTION...: what dkms.conf lists for a kernel configured so.
dkms_modules() {
	mkdir -p /tmp/include/config
	printf '%s\n' "$@" >/tmp/include/config/auto.conf
	kernel_source_dir=/tmp bash -c '. ./dkms.conf && echo "${BUILT_MODULE_NAME[*]}"'
}

only_what_can_work() {
	local ours='lcd44780 lcd44780-core lcd44780-charlcd'

	same "$(dkms_modules CONFIG_{CHARLCD,HD44780_COMMON}=m CONFIG_I2C=y)" "$ours lcd44780-i2c lcd44780-pcf8574"
	same "$(dkms_modules CONFIG_CHARLCD=m CONFIG_I2C_BOARDINFO=y)" "$ours"
}

# metapackages INSTALLED OFFERED GOT [WARNING]: lists of names, with the real apt. One that ends
# in :i386 is another architecture's, as linux-image-rpi-v8 is on 32-bit Raspberry Pi OS.
metapackages() {
	local name

	export KVER=$OLD
	use_archive
	rm -rf /tmp/archive
	for name in $1 $2; do
		pack /tmp/package "${name%:*}" 1 "$([[ $name == *:* ]] && echo "${name#*:}" || echo amd64)"
	done
	dpkg --add-architecture i386
	offer '*.deb'
	for name in $1; do
		dpkg -i "/tmp/archive/${name%:*}_1.deb"
	done

	says 'is installed' make -s install
	same "$(sed -n 's/^Installing //p' /tmp/said | xargs)" "$3"
	for name in $3; do
		same "$(dpkg-query -Wf '${db:Status-Status}' "$name")" installed
	done
	same "$(sed -n 's/^Warning: //p' /tmp/said)" "${4:-}"
	[[ $3 ]] || lacks -e -headers- /tmp/said
	make -s uninstall
	xargs dpkg --purge <<<"$1 $3"
}

check "Linux 5.10 is refused" too_old
check "32-bit Pi OS 12 on a Pi 4's 64-bit kernel is told of arm_64bit=0" mixed_system brcm,bcm2711 \
	'Put arm_64bit=0 in /boot/firmware/config.txt' boot/firmware/kernel7l.img
check "32-bit Pi OS 13 is not" mixed_system brcm,bcm2711 'install the 64-bit system'
check "nor is a Pi 5" mixed_system brcm,bcm2712 'install the 64-bit system' boot/firmware/kernel7l.img
check "a kernel from rpi-update is named as one" rpi_update
check "Pi OS 11's own kernel is not" pi_os_11
check "every flavour of the running version gets the driver" flavours
check "DKMS builds the modules for I2C only if the kernel has it" only_what_can_work
check "headers with no .config: charlcd is used only with a known layout; an uninstall once they are gone" \
	bindeb_headers
# The names are from pi-gen's stage0, and omap-image-builder's configs.
check "a Pi gets the headers of future kernels" metapackages \
	"$(echo linux-image-{rpi-v6,rpi-v7,rpi-v8:i386,6.12.62+rpt-rpi-v7})" \
	"$(echo linux-headers-rpi-v{6,7,8})" "$(echo linux-headers-rpi-v{6,7})"
check "so does a BeagleBone" metapackages "$(echo bbb.io-kernel-{6.18-bone,5.10-ti,tasks})" \
	"$(echo bbb.io-headers-{6.18-bone,5.10-ti})" bbb.io-headers-6.18-bone
# The names are from bbb.io-kernel's control file, in beagleboard/repos-arm64 and rcn-ee/repos.
check "a 64-bit Beagle's package for one board needs no headers of its own" metapackages \
	"$(echo bbb.io-kernel-6.12-{k3,ti,ti-k3-am62,ti-k3-j722s})" \
	"$(echo bbb.io-headers-6.12-{k3,ti})" "$(echo bbb.io-headers-6.12-{k3,ti})"
check "if apt has no such package, the warning names none" metapackages \
	"$(echo bbb.io-kernel-6.1-ti{,-am335x})" "" "" \
	'apt has no package that brings the headers with each new kernel.'
finish
