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
	make -s modules KDIR="/lib/modules/$1/build" >/tmp/said 2>&1 || echo 'make failed' >>/tmp/said
	lacks -v '^Skipping BTF generation' /tmp/said
	same "$(names "$dkms_build/$driver" '*.ko')" \
		"lcd44780-charlcd.ko lcd44780-core.ko lcd44780-i2c.ko lcd44780-pcf8574.ko lcd44780.ko"
	rm -rf /var/cache/lcd44780
}

needs_root() {
	snapshot >/tmp/before
	fails 'this needs root: run sudo make install' setpriv --reuid lcd-user make -s install
	unchanged
}

# This is also where DKMS is first asked for, and got.
no_headers() {
	local release=6.18.1+rpt-rpi-v8

	kernel_image $release
	fails "Installing dkms linux-headers-$release" env RUNNING=$release make -s install
	rm -r "/lib/modules/$release"
	grep -Fx "lcd44780: packages are missing. Run: sudo apt-get install linux-headers-$release" /tmp/said
	test ! -e /usr/lib/modprobe.d/lcd44780.conf
}

installed() {
	local release log

	for release in "$OLD" "$NEW"; do
		has_driver "$release" "$VERSION"
		log=/var/lib/dkms/lcd44780/$VERSION/$release/x86_64/log/make.log
		lacks -i warning "$log"
	done
	test -s /boot/firmware/overlays/lcd44780.dtbo
	grep -F "RUN+=\"$1/bin/lcdctl " /usr/lib/udev/rules.d/60-lcd44780.rules
	says 'blacklist hd44780' modprobe -S "$OLD" --showconfig
	says '(lcd)' id lcd-user
	"$1/bin/lcdctl" --help
	same "$(LD_PRELOAD=$1/lib/lcd44780/lcdctl-run.so env echo loaded 2>&1)" loaded

	test -x "$(sed -n 's/^ExecStart=//p' /usr/lib/systemd/system/lcd44780-status.service)"
	silent find /etc/systemd /usr/lib/systemd -type l -name 'lcd44780*'
	# As systemctl enable does, for the removal to undo.
	ln -s /usr/lib/systemd/system/lcd44780-status.service /etc/systemd/system/multi-user.target.wants
	grep -F "ExecStart=$1/bin/lcdctl " /usr/lib/systemd/system/lcd44780-serial.service
	ln -s /usr/lib/systemd/system/lcd44780-serial.service /etc/systemd/system/multi-user.target.wants
	test -s "$1/share/bash-completion/completions/lcdctl"
}

install_from_clone() {
	snapshot >/tmp/before
	says 'is installed' env SUDO_USER=lcd-user make -s install
	same "$(tail -n 1 /tmp/said)" "    sudo lcdctl setup"
	lacks -e ^Warning -e linux-source /tmp/said /tmp/apt.log
	installed /usr/local
}

# As the packages of a kernel and of its headers run them.
kernel_hooks() {
	run-parts --exit-on-error --regex 'lcd44780|dkms' --arg="$2" "/etc/kernel/$1.d"
}

# new_kernel RELEASE HEADERS
new_kernel() {
	kernel_image "$1"
	ln -s "$2" "/lib/modules/$1/build"
}

unbuildable_kernels() {
	local release hook

	# A header that the driver needs is gone from the first; the second is too old.
	mkdir /tmp/headers
	ln -st /tmp/headers "/usr/src/linux-headers-$NEW"/{include,scripts,.config}
	printf '%%:\n\t@echo "error: no such header"; false\n' >/tmp/headers/Makefile
	new_kernel 9.0.0 /tmp/headers
	new_kernel 5.10.0 "/usr/src/linux-headers-$NEW"
	for release in 9.0.0 5.10.0; do
		for hook in postinst header_postinst; do
			says "could not be built for Linux $release" kernel_hooks $hook $release
		done
	done
	# Without our hook, DKMS's own does fail.
	rm /run/lcd44780-build-failed
	fails 'Bad return status for module build' /etc/kernel/postinst.d/dkms 9.0.0
	rm -r /lib/modules/{9.0.0,5.10.0}
}

buildable_kernel() {
	touch /run/lcd44780-build-failed
	new_kernel 6.12.999 "/usr/src/linux-headers-$NEW"
	kernel_hooks postinst 6.12.999
	has_driver 6.12.999 "$VERSION"
	test ! -e /run/lcd44780-build-failed
	dkms remove "lcd44780/$VERSION" -k 6.12.999
	rm -r /lib/modules/6.12.999
}

# The kernel is locked down, as security/lockdown/lockdown.c shows it under Secure Boot.
install_again() {
	install -D /dev/stdin /sys/kernel/security/lockdown <<<'none [integrity] confidentiality'
	says 'sudo mokutil --import /var/lib/dkms/mok.pub' make -s install KVER="$NEW"
	rm /sys/kernel/security/lockdown
	said 'Secure Boot is on'
	has_driver "$OLD" "$VERSION"
	has_driver "$NEW" "$VERSION"
}

build_package() {
	same "$(make -s deb 2>&1)" "$deb"
	same "$(dpkg-deb -f "$deb" Version)" "$VERSION"
	silent lintian --allow-root --fail-on error,warning "$deb"
	same "$(dpkg-deb -c "$deb" | grep -cE '/doc/lcd44780/(README.md|.*/sysfs-driver-lcd44780)$')" 2
	says libgpiod dpkg-deb -f "$deb" Depends
	same "$(dpkg-deb --fsys-tarfile "$deb" | tar -t | grep -v -e '/$' -e /doc/ |
		sed 's/^\.//; s/\.gz$//' | sort)" \
		"$(grep -v -e '/$' -e ^/etc/ -e ^/var/ /var/lib/lcd44780/files | sed 's|/local/|/|' | sort)"
	fails 'First run: sudo make uninstall' dpkg -i "$deb"
}

uninstall() {
	make -s uninstall
	unchanged
	test ! -e /run/modprobe.d
	says 'not installed' make -s uninstall
}

install_package() {
	says 'sudo lcdctl setup' env SUDO_USER=lcd-user dpkg -i "$deb"
	installed /usr
	fails 'First run: sudo apt-get remove lcd44780' make -s install
}

package_without_headers() {
	mv "/lib/modules/$OLD/build" /tmp/build
	says "Run: sudo apt-get install linux-headers-$OLD" dpkg -i "$deb"
	said 'installed, but its driver is not'
	silent dpkg --audit lcd44780
	test -s /boot/firmware/overlays/lcd44780.dtbo

	mv /tmp/build "/lib/modules/$OLD"
	kernel_hooks header_postinst "$OLD"
	has_driver "$OLD" "$VERSION"
	dpkg --remove lcd44780
	unchanged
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
board / boot/firmware/{config.txt,overlays/README} etc/systemd/system/multi-user.target.wants/
unset OUT
check "make install: DKMS builds for 6.1 and 6.12, from their headers alone" install_from_clone
check "a kernel that the driver does not build for is installed all the same" unbuildable_kernels
check "the next one gets the driver" buildable_kernel
check "installing again for one kernel leaves the other its driver; Secure Boot is named" install_again
check "make deb needs no git identity, packs the same files, and satisfies lintian" build_package
check "make uninstall leaves nothing" uninstall
check "the package leaves dpkg sound without headers, and builds when they come" package_without_headers
check "the package: DKMS builds for 6.1 and 6.12, from their headers alone" install_package
check "removing the package leaves nothing, and keeps hd44780 out until the next boot" remove_package
finish
