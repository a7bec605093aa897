# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Stand-ins for the kernel packages of Armbian and BeagleBoard, made in /tmp/archive from
# Debian's headers. Source it after machine.sh. They follow these sources:
#
#   Armbian       armbian/build: lib/functions/compilation/kernel-debs.sh, and for the Pi
#                 config/sources/families/bcm2711.conf
#   BeagleBoard   Linux's scripts/package/builddeb, and target/other/zz-uenv_txt in
#                 RobertCNelson/omap-image-builder
#
# In both, the image and the headers do not depend on each other, the image brings its own
# index of modules, and the headers run nothing in /etc/kernel/header_postinst.d.

FAMILY=current-bcm2711
debian_headers=/usr/src/linux-headers-$NEW
tree=/tmp/package

# script FILE LINE...: append to a shell script that stops at the first error.
script() {
	[[ -f $1 ]] || install -D /dev/stdin "$1" <<<'#!/bin/sh -e'
	printf '%s\n' "${@:2}" >>"$1"
}

# image_files RELEASE
image_files() {
	local step

	kernel_image "$1" $tree
	install -D /dev/stdin "$tree/boot/vmlinuz-$1" <<<"Linux $1"
	for step in preinst postinst prerm postrm; do
		mkdir -p "$tree/etc/kernel/$step.d"
		script $tree/DEBIAN/$step "[ ! -d /etc/kernel/$step.d ] ||" \
			"run-parts --arg=$1 --arg=/boot/vmlinuz-$1 /etc/kernel/$step.d"
	done
}

# headers_files RELEASE
headers_files() {
	mkdir -p "$tree/usr/src/linux-headers-$1" "$tree/lib/modules/$1"
	ln -st "$tree/usr/src/linux-headers-$1" "$debian_headers"/{.[a-z]*,*}
	ln -s "/usr/src/linux-headers-$1" "$tree/lib/modules/$1/build"
}

# armbian_kernel VERSION RELEASE: one set of packages, whose names never change.
armbian_kernel() {
	local headers=/usr/src/linux-headers-$2

	image_files "$2"
	script $tree/DEBIAN/postinst "ln -sf vmlinuz-$2 /boot/Image"
	pack $tree linux-image-$FAMILY "$1"
	pack $tree linux-dtb-$FAMILY "$1"

	# The headers' programs are compiled only when the package is configured.
	headers_files "$2"
	rm "$tree$headers"/{scripts,Module.symvers}
	printf '0x%08x\tversion_%s\tvmlinux\tEXPORT_SYMBOL\t\n' "$1" "$1" |
		cat "$debian_headers/Module.symvers" - >"$tree$headers/Module.symvers"
	script $tree/DEBIAN/preinst "rm -rf $headers"
	script $tree/DEBIAN/prerm "rm -rf $headers"
	script $tree/DEBIAN/postinst "ln -s $debian_headers/scripts $headers"
	pack $tree linux-headers-$FAMILY "$1"
}

# Removing a kernel deletes all overlays, and fails if they are gone already.
armbian_pi() {
	board / boot/firmware/{config.txt,start4.elf}
	script /etc/kernel/postinst.d/zzz-board 'cd /boot/firmware' 'mkdir -p overlays' \
		'touch bcm2711-rpi-4-b.dtb overlays/README'
	script /etc/kernel/postrm.d/zzz-board 'cd /boot/firmware' 'rm -r ./*.dtb overlays'
}

# bone_kernel RELEASE [MAKEFILE]: its two packages. The headers have no scripts at all.
bone_kernel() {
	image_files "$1"
	pack $tree "linux-image-$1" 1
	headers_files "$1"
	[[ ! ${2:-} ]] || cp --remove-destination "$2" "$tree/usr/src/linux-headers-$1/Makefile"
	pack $tree "linux-headers-$1" 1
}

# The kernel that was installed last boots next.
beaglebone() {
	board / boot/uEnv.txt lib/firmware/
	rm -f /etc/kernel/post{inst,rm}.d/zzz-board
	script /etc/kernel/postinst.d/zzz-board "echo uname_r=\$1 >/boot/uEnv.txt"
}
