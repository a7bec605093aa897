#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Kernel updates on Armbian and BeagleBone, with the real apt and dpkg. In whatever order
# the packages come, the next boot must find the driver and the overlays.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"
# shellcheck source=selftests/install/board-kernels.sh
. selftests/install/board-kernels.sh

# Only the board's kernels and hooks.
rm -rf /lib/modules/* /etc/kernel/*.d/*
apt-get install dkms
use_archive
deb=$(make -s deb) || exit

# dpkg is quicker without the lists of the machine's own files, and without their triggers.
mkdir -p /tmp/dpkg/{info,updates}
cp -t /tmp/dpkg /var/lib/dpkg/status
cp -t /tmp/dpkg/info /var/lib/dpkg/info/format
cp -t /tmp/dpkg/info --attributes-only /var/lib/dpkg/info/*.list
mount --bind /tmp/dpkg /var/lib/dpkg

# debs NAME_VERSION...: dpkg -i, which unpacks them all and then configures them in that order.
debs() {
	(cd /tmp/archive && dpkg -i "${@/%/.deb}")
}

# ready RELEASE: the last command reported no error, and that kernel has the driver.
ready() {
	lacks -e 'could not be built' -e 'Error!' /tmp/said
	has_driver "$1" "$VERSION"
}

has_overlays() {
	diff -x README /usr/share/lcd44780/overlays/rpi /boot/firmware/overlays
}

# Any run of dpkg that has nothing to do with kernels.
other_package() {
	says 'Setting up other' debs other_1
}

leaves_nothing() {
	"$@"
	silent find /boot /etc /lib/modules/ /usr/src /var/lib /var/cache -iname '*lcd44780*' \
		! -path '/var/lib/dpkg/*'
	other_package
	lacks -i lcd44780 /tmp/said
}

remove_kernels() {
	rm -f /etc/kernel/postrm.d/zzz-board
	dpkg-query -Wf '${Package}\n' 'linux-*-bcm2711' 'linux-*-bone*' 2>/dev/null |
		xargs -r dpkg --purge >/dev/null 2>&1
	rm -rf /lib/modules/*
}

first=6.18.5-$FAMILY second=6.18.9-$FAMILY
image=linux-image-$FAMILY headers=linux-headers-$FAMILY

fresh_armbian() {
	remove_kernels
	armbian_pi
	debs {"$image","linux-dtb-$FAMILY"}_1 >/dev/null
}

headers_outdated() {
	offer '*_2.deb'
	fails "apt-get install $image $headers linux-dtb-$FAMILY" make -s install
	lacks -e "linux-headers-$first" -e 'packages are missing' /tmp/said
	test ! -e "/lib/modules/$second"
}

headers_match() {
	offer '*_[12].deb'
	says "Installing $headers=1" make -s install
	lacks ^Warning /tmp/said
	ready "$first"
	has_overlays
}

image_first() {
	says 'Building module' debs {"$image","$headers"}_2
	lacks ^Warning /tmp/said
	ready "$second"
	has_overlays
}

same_release() {
	says "Setting up $image" debs "${image}_3"
	ready "$second"
	says 'Building module' debs "${headers}_3"
	ready "$second"
	has_overlays
	other_package
	lacks -i -e lcd44780 -e module /tmp/said
}

same_headers() {
	says "Setting up $headers" debs {"$image","$headers"}_3
	ready "$second"
	has_overlays
}

# Where /boot is FAT, its Image is a copy. The running kernel is gone, but for its headers.
image_alone() {
	debs "${image}_2"
	cp --remove-destination "/boot/vmlinuz-$second" /boot/Image
	says "Installing $headers=2" make -s install
	said "Linux $first, is not installed here. Reboot"
	ready "$second"
}

read_only_boot() {
	rm /boot/firmware/overlays/lcd44780.dtbo
	mount --bind -o ro /boot/firmware /boot/firmware
	trap 'umount /boot/firmware' EXIT
	other_package
	said 'could not put /boot/firmware/overlays/lcd44780.dtbo back'
}

no_overlays() {
	make -s install OVERLAYS=none
	other_package
	test ! -e /boot/firmware/overlays/lcd44780.dtbo
}

package_before_headers() {
	says "Run: sudo apt-get install $headers=1" dpkg -i "$deb" "/tmp/archive/${headers}_1.deb"
	ready "$first"
}

apt_upgrade() {
	says 'Building module' apt-get -y install "$image" "$headers"
	ready "$second"
	has_overlays
}

# Our package is configured while the old kernel's overlays and trees are gone.
package_amid_update() {
	dpkg --purge lcd44780
	says 'Building' dpkg -i "$deb" /tmp/archive/{"$image","$headers"}_3.deb
	ready "$second"
	has_overlays
}

running=6.12.20-bone20 older=6.6.30-bone10

fresh_beaglebone() {
	remove_kernels
	beaglebone
	debs "linux-image-${running}_1" >/dev/null
}

older_boots_next() {
	debs "linux-image-${older}_1"
	says "Installing linux-headers-$older" make -s install
	ready "$running"
	ready "$older"
}

# headers_later RELEASE
headers_later() {
	says "Run: sudo apt-get install linux-headers-$1" apt-get -y install "linux-image-$1"
	says 'Building module' apt-get -y install "linux-headers-$1"
	ready "$1"
}

# image_later RELEASE. Nothing is built between apt's two runs of dpkg.
image_later() {
	dpkg --unpack "/tmp/archive/linux-headers-$1_1.deb"
	test ! -e "/lib/modules/$1/updates"
	says 'Building module' dpkg --configure "linux-headers-$1"
	says "Setting up linux-image-$1" debs "linux-image-$1_1"
	ready "$1"
}

# unbuildable RELEASE
unbuildable() {
	debs "linux-image-$1_1"
	says "could not be built for Linux $1" apt-get -y install "linux-headers-$1"
	other_package
	lacks -i -e lcd44780 -e module /tmp/said
}

package_without_headers() {
	says "Run: sudo apt-get install linux-headers-$running" dpkg -i "$deb"
	says 'Building module' apt-get -y install "linux-headers-$running"
	ready "$running"
}

pack /tmp/package other 1
armbian_kernel 1 "$first"
armbian_kernel 2 "$second"
armbian_kernel 3 "$second"
export RUNNING=$first
fresh_armbian || exit
check "Armbian: if apt has only newer headers, the packages of a whole kernel are named" headers_outdated
check "Armbian: make install gets the headers of the installed version, not the newest" headers_match
check "Armbian: an image configured before its headers gets the driver and the overlays" image_first
check "Armbian: new headers under the same release rebuild the driver, once" same_release
check "Armbian: an upgrade that changes nothing in the headers keeps the driver" same_headers
check "a read-only boot partition does not fail dpkg" read_only_boot
check "after OVERLAYS=none, no overlay is put back" no_overlays
check "Armbian: make uninstall leaves nothing" leaves_nothing make -s uninstall
fresh_armbian && debs "${headers}_1" >/dev/null || exit
check "Armbian: make install after an upgrade, before the reboot, builds for the new kernel" image_alone
make -s uninstall >/dev/null || exit
fresh_armbian || exit
check "Armbian: the package, configured before the headers, gets its driver" package_before_headers
check "Armbian: with the package, apt's kernel upgrade keeps the driver and the overlays" apt_upgrade
check "Armbian: the package can be installed in the middle of a kernel upgrade" package_amid_update
check "Armbian: removing the package leaves nothing" leaves_nothing dpkg --remove lcd44780

printf '%%:\n\t@echo "error: no such header"; false\n' >/tmp/Makefile.broken
for release in $running $older 6.12.3{0,1}-bone30; do
	bone_kernel "$release"
done
bone_kernel 9.0.0-bone1 /tmp/Makefile.broken
offer '*-bone*.deb' >/dev/null
export RUNNING=$running
fresh_beaglebone || exit
check "BeagleBone: an older kernel that boots next gets its headers and the driver" older_boots_next
check "BeagleBone: an image alone names its headers, and those build the driver" headers_later 6.12.30-bone30
check "BeagleBone: an image that comes after its headers finds the driver" image_later 6.12.31-bone30
check "BeagleBone: a build that fails is tried once, and does not fail apt" unbuildable 9.0.0-bone1
check "BeagleBone: make uninstall leaves nothing" leaves_nothing make -s uninstall
fresh_beaglebone || exit
check "BeagleBone: the package builds the driver when the headers come" package_without_headers
check "BeagleBone: removing the package leaves nothing" leaves_nothing dpkg --remove lcd44780
finish
