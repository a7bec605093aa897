#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make modules, make install, make uninstall and the package, on a machine that starts
# with nothing but its kernels' headers.
# shellcheck source=selftests/install/machine.sh
. "$(dirname "$0")/machine.sh"

deb=$TOP/build/lcd44780_${VERSION}_amd64.deb
dkms_build=/var/cache/lcd44780/dkms/lcd44780/$VERSION/build
driver=drivers/auxdisplay/lcd44780

# Where DKMS builds, so that the caches see the same work.
headers_alone() {
	rm -rf "$dkms_build"
	mkdir -p "$dkms_build"
	cp -r --parents Makefile "$driver" "$dkms_build"
	cd "$dkms_build" || return
	same "$(make -s modules KDIR="/lib/modules/$1/build" 2>&1 |
		grep -v '^Skipping BTF generation')" \
		'This kernel has no charlcd core: building without /dev/lcd.'
	same "$(names "$dkms_build/$driver" '*.ko')" "lcd44780-core.ko lcd44780-i2c.ko lcd44780-pcf8574.ko lcd44780.ko"
	rm -rf /var/cache/lcd44780
}

needs_root() {
	snapshot >/tmp/before
	says 'this needs root: run sudo make install' fails setpriv --reuid lcd-user make -s install
	unchanged
}

# This is also where DKMS is first asked for, and got.
no_headers() {
	local release=6.18.1+rpt-rpi-v8

	mkdir "/lib/modules/$release"
	says "Installing dkms linux-headers-$release" fails env RUNNING=$release make -s install
	rmdir "/lib/modules/$release"
	grep -Fx "lcd44780: packages are missing. Run: sudo apt-get install linux-headers-$release" /tmp/said
	test ! -e /usr/lib/modprobe.d/lcd44780.conf
}

# DKMS 3.0 shows what its PRE_BUILD script says, and 3.2 points to the log that has it.
no_source() {
	local log=/var/lib/dkms/lcd44780/$VERSION/build/make.log

	fails dkms build "$TOP" -k "$NEW" >/tmp/said 2>&1
	[[ $(dkms --version) == dkms-3.0.* ]] || { said "$log" && cp "$log" /tmp/said; }
	said "lcd44780: this kernel has no charlcd core, which /dev/lcd needs. To have it built,\
 run: sudo apt-get install linux-source-6.12"
	dkms remove "lcd44780/$VERSION" --all
	rm -r "/usr/src/lcd44780-$VERSION"
}

installed() {
	local release log

	for release in "$OLD" "$NEW"; do
		has_driver "$release" "$VERSION"
		log=/var/lib/dkms/lcd44780/$VERSION/$release/x86_64/log/make.log
		same "$(grep -i warning "$log" || [[ $? == 1 ]] || echo "no $log")" ""
	done
	test -s /boot/firmware/overlays/lcd44780.dtbo
	test -s /usr/lib/udev/rules.d/60-lcd44780.rules
	says 'blacklist hd44780' modprobe -S "$OLD" --showconfig
	says '(lcd)' id lcd-user
	"$1/bin/lcdctl" --help

	test -x "$(sed -n 's/^ExecStart=//p' /usr/lib/systemd/system/lcd44780-status.service)"
	same "$(find /etc/systemd /usr/lib/systemd -type l -name 'lcd44780*')" ""
	# As systemctl enable does, for the removal to undo.
	ln -s /usr/lib/systemd/system/lcd44780-status.service /etc/systemd/system/multi-user.target.wants
}

install_from_clone() {
	snapshot >/tmp/before
	says 'Installing linux-source-6.1 linux-source-6.12' env SUDO_USER=lcd-user make -s install
	same "$(tail -n 1 /tmp/said)" "    dtoverlay=lcd44780"
	installed /usr/local
}

install_again() {
	make -s install KVER="$NEW"
	has_driver "$OLD" "$VERSION"
	has_driver "$NEW" "$VERSION"
}

build_package() {
	says 'set user.name and user.email' fails make -s deb
	git config user.name 'lcd44780 selftests'
	git config user.email selftests@example.invalid
	same "$(make -s deb 2>&1)" "$deb"
	same "$(dpkg-deb -f "$deb" Version)" "$VERSION"
	same "$(dpkg-deb -f "$deb" Maintainer)" 'lcd44780 selftests <selftests@example.invalid>'
	says libgpiod dpkg-deb -f "$deb" Depends
	same "$(dpkg-deb --fsys-tarfile "$deb" | tar -t | grep -v -e '/$' -e /doc/ |
		sed 's/^\.//; s/\.gz$//' | sort)" \
		"$(grep -v '/$' /var/lib/lcd44780/files | sed 's|/local/|/|' | sort)"
	says 'First run: sudo make uninstall' fails dpkg -i "$deb"
}

uninstall() {
	make -s uninstall
	unchanged
	test ! -e /run/modprobe.d
	says 'not installed' make -s uninstall
}

install_package() {
	mv /usr/src/linux-source-6.12.tar.xz /tmp
	says 'Run: sudo apt-get install linux-source-6.12' fails dpkg -i "$deb"
	mv /tmp/linux-source-6.12.tar.xz /usr/src
	says dtoverlay=lcd44780 env SUDO_USER=lcd-user dpkg --configure lcd44780
	installed /usr
	says 'First run: sudo apt-get remove lcd44780' fails make -s install
}

remove_package() {
	mkdir -p /sys/module/lcd44780_charlcd
	dpkg --remove lcd44780
	unchanged
	says 'install hd44780 ' modprobe -S "$OLD" --showconfig
}

check "make modules from the 6.1 headers alone, with no warning" headers_alone "$OLD"
check "make modules from the 6.12 headers alone, with no warning" headers_alone "$NEW"
check "install refuses a user without root" needs_root
check "install gets DKMS, and names headers that it cannot get" no_headers
check "DKMS names the linux-source package that it lacks" no_source
board / boot/firmware/{config.txt,overlays/README} etc/systemd/system/multi-user.target.wants/
unset OUT
check "make install: DKMS builds for 6.1 and 6.12, charlcd included" install_from_clone
check "installing again for one kernel leaves the other its driver" install_again
check "make deb packs the same files" build_package
check "make uninstall leaves nothing" uninstall
check "the package: DKMS builds for 6.1 and 6.12, charlcd included" install_package
check "removing the package leaves nothing, and keeps hd44780 out until the next boot" remove_package
finish
