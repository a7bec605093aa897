#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Upgrades, from each release and from this version to itself, with make install and
# with the package. One that fails must leave all as it was.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"
apt-get install dkms linux-source-6.1
export KVER=$OLD SUDO_USER=lcd-user
board / boot/uEnv.txt lib/firmware/
git config --global user.name 'lcd44780 selftests'
git config --global user.email selftests@example.invalid

clone /tmp/unbuildable
echo "PRE_BUILD= MAKE[0]='make no-such-target'" >>/tmp/unbuildable/dkms.conf

# This one builds, and fails at the last step of installing its modules.
clone /tmp/uninstallable
echo '# depmod fails' >>/tmp/uninstallable/dkms.conf
stand_in depmod <<'END'
! grep -qs 'depmod fails' /usr/src/lcd44780-*/dkms.conf && exec /usr/sbin/depmod "$@"
END

# This one is what a git pull brings: other modules under the same number.
clone /tmp/pulled
echo "MAKE[0]+=' && echo pulled >mark && objcopy --add-section .pulled=mark\
 drivers/auxdisplay/lcd44780/lcd44780.ko'" >>/tmp/pulled/dkms.conf

# works VERSION: it alone is installed, and the user's choices and group are intact.
works() {
	has_driver "$OLD" "$1"
	same "$(names /usr/src 'lcd44780-[0-9]*')" "lcd44780-$1"
	same "$(names /var/lib/dkms/lcd44780 '[0-9].[0-9].[0-9]')" "$1"
	dtc -q -O dts /lib/firmware/BB-LCD44780.dtbo >/tmp/overlay.dts
	grep -F 'display-width-chars = <0x14>' /tmp/overlay.dts
	grep -F 'rs-gpios = <0xffffffff 0x1c 0x00>' /tmp/overlay.dts
	says '(lcd)' id lcd-user
	test ! -e /var/cache/lcd44780
	[[ $1 == 1.[01].0 ]] || same "$(names /etc/kernel '*lcd44780')" "00-lcd44780 00-lcd44780"
}

# No release has the hook in dpkg, so going back to one must take it away.
has_dpkg_hook() {
	grep -F "/usr/src/lcd44780-$VERSION/tools/install/refresh" /etc/dpkg/dpkg.cfg.d/lcd44780
}

has_no_dpkg_hook() {
	silent find /etc/dpkg /var/lib/lcd44780 -type f \( -name 'lcd44780*' -o -name headers \)
}

# marks COUNT: the installed module has that many of the section that /tmp/pulled adds.
marks() {
	xzcat -f "$(modinfo -n -k "$OLD" lcd44780)" >/tmp/module.ko
	objdump -h /tmp/module.ko >/tmp/sections
	same "$(grep -c '\.pulled' /tmp/sections)" "$1"
}

first_install_fails() {
	snapshot >/tmp/before
	fails 'the install failed, and has been undone' make -s -C /tmp/uninstallable install
	unchanged
}

# failures VERSION
failures() {
	snapshot >/tmp/before
	fails 'nothing of it was put in place' make -s -C /tmp/unbuildable install GEOMETRY=8x1
	said 'No rule to make target'
	unchanged
	fails 'the install failed, and has been undone' make -s -C /tmp/uninstallable install GEOMETRY=8x1
	unchanged
	works "$1"
}

# install_release VERSION. Version 1.0.0 lets OUT reach DKMS's make, and then fails.
install_release() {
	local environment=(OUT="/tmp/$1-out")

	[[ $1 != 1.0.0 ]] || environment=(-u OUT)
	env "${environment[@]}" make -s -C "/tmp/$1" install GEOMETRY=20x4 RS=P9_12
	works "$1"
	has_no_dpkg_hook
}

upgrade() {
	SUDO_USER='' make -s install
	works "$VERSION"
	marks 0
	has_dpkg_hook
}

pull() {
	make -s -C /tmp/pulled install
	works "$VERSION"
	marks 1
}

# install_deb CHECKOUT [VARIABLE=VALUE]...
install_deb() {
	local deb out=$OUT

	[[ $1 != /tmp/[0-9]* ]] || out=$1-out
	deb=$(make -s -C "$1" deb OUT="$out" "${@:2}") || return
	env -u OUT dpkg -i "$deb"
}

package_is() {
	same "$(dpkg-query -Wf '${Version} ${db:Status-Status}' lcd44780)" "$1 installed"
	works "$1"
}

install_released_package() {
	make -s uninstall
	install_deb /tmp/1.0.0 GEOMETRY=20x4 RS=P9_12
	package_is 1.0.0
}

# package_fails VERSION
package_fails() {
	fails 'DKMS could not build the driver' install_deb /tmp/unbuildable
	package_is "$1"
}

upgrade_package() {
	SUDO_USER='' says 'GEOMETRY=20x4' install_deb "$TOP"
	same "$(grep -c 'Building the driver' /tmp/said)" 1
	package_is "$VERSION"
	has_dpkg_hook
}

pull_package() {
	says 'ROM=a02' install_deb /tmp/pulled ROM=a02
	package_is "$VERSION"
	marks 1
}

# downgrade_package VERSION
downgrade_package() {
	install_deb "/tmp/$1" GEOMETRY=20x4 RS=P9_12
	package_is "$1"
	[[ $1 != 1.[01].0 ]] || silent find /etc/kernel -name '*lcd44780'
	has_no_dpkg_hook
}

# Version 1.1.0's package stayed half installed if the headers were missing.
repairs_half_installed() {
	dpkg --remove lcd44780
	mv "/lib/modules/$OLD/build" /tmp/build
	fails 'packages are missing' install_deb /tmp/1.1.0
	says 'installed, but its driver is not' install_deb "$TOP"
	mv /tmp/build "/lib/modules/$OLD"
	silent dpkg --audit lcd44780
}

edited_overlay_stays() {
	local overlay=/lib/firmware/BB-LCD44780-I2C2.dtbo

	dtc -q -O dts $overlay | sed 's/auxdisplay {/leds { compatible = "gpio-leds"; }; &/' |
		dtc -q -o /tmp/edited.dtbo
	dpkg --remove lcd44780
	cp /tmp/edited.dtbo $overlay
	says 'move it away first' install_deb "$TOP" GEOMETRY=20x4
	cmp /tmp/edited.dtbo $overlay
	rm $overlay
}

# The bridge is loaded, so modprobe must refuse the kernel's own driver, by name too.
stock_driver_stays_out() {
	dpkg --remove lcd44780
	install_release 1.0.0
	mkdir -p /sys/module/lcd44780_charlcd
	cp "/lib/modules/$OLD/kernel/"{own,hd44780}.ko
	make -s uninstall
	says 'blacklist hd44780' modprobe -S "$OLD" --showconfig
	says 'install echo hd44780 cannot be loaded' modprobe -S "$OLD" --show-depends hd44780
	lacks insmod /tmp/said
	fails 'reboot first' sh -c "$(sed -n 's/^install //p' /tmp/said)"
}

check "a first install that fails is undone" first_install_fails
check "make install, of version 1.0.0" install_release 1.0.0
check "an upgrade that fails to build or to install leaves 1.0.0 working" failures 1.0.0
check "an upgrade replaces 1.0.0, and keeps the wiring and the group" upgrade
check "one under the same number that fails leaves this version working" failures "$VERSION"
check "one under the same number replaces the modules" pull
check "going back to version 1.1.0" install_release 1.1.0
check "an upgrade replaces 1.1.0 and its charlcd, and keeps the wiring and the group" upgrade
check "going back to version 1.2.0" install_release 1.2.0
check "an upgrade that fails leaves 1.2.0 working, with its hooks" failures 1.2.0
check "an upgrade replaces 1.2.0, and keeps the wiring and the group" upgrade
check "the package of version 1.0.0" install_released_package
check "a package that fails to build leaves 1.0.0 working" package_fails 1.0.0
check "the package replaces 1.0.0, and keeps the wiring and the group" upgrade_package
check "one under the same number that fails leaves this version working" package_fails "$VERSION"
check "one under the same number replaces the modules" pull_package
check "going back to the package of 1.1.0" downgrade_package 1.1.0
check "the package replaces 1.1.0 and its charlcd" upgrade_package
check "going back to the package of 1.2.0" downgrade_package 1.2.0
check "the package replaces 1.2.0" upgrade_package
check "going back to the package of 1.0.0" downgrade_package 1.0.0
check "the package repairs a 1.1.0 that was left half installed" repairs_half_installed
check "one that cannot be configured leaves an edited overlay alone" edited_overlay_stays
check "after an uninstall, hd44780 stays out until the next boot" stock_driver_stays_out
finish
