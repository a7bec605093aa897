# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the install scripts, in the checkout and in the copy that DKMS has.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
VERSION=$(sed -n 's/^PACKAGE_VERSION=//p' "$TOP/dkms.conf")
SOURCE_DIR=/usr/src/lcd44780-$VERSION
OVERLAY_DIR=/usr/share/lcd44780/overlays
STATE_DIR=/var/lib/lcd44780
CACHE_DIR=/var/cache/lcd44780
DKMS_DIR=/var/lib/dkms/lcd44780
# Named so as to run before DKMS's own.
KERNEL_HOOKS=(/etc/kernel/{,header_}postinst.d/00-lcd44780)
DPKG_HOOK=/etc/dpkg/dpkg.cfg.d/lcd44780
# The headers that need no build, as they have had one or were here before the install.
SEEN_HEADERS=$STATE_DIR/headers
# This empty file says that the install has copied the overlays to a Pi's boot partition.
RESTORE_OVERLAYS=$STATE_DIR/restore-overlays
# dkms.conf looks for this file too.
BUILD_FAILED=/run/lcd44780-build-failed
DESTDIR=${DESTDIR:-}
export TOP VERSION SOURCE_DIR OVERLAY_DIR STATE_DIR CACHE_DIR DKMS_DIR KERNEL_HOOKS DPKG_HOOK \
	SEEN_HEADERS RESTORE_OVERLAYS BUILD_FAILED
PATH+=:/usr/sbin:/sbin
umask 022

say() {
	printf '%s\n' "$*"
}

die() {
	say "lcd44780: $*" >&2
	exit 1
}

have() {
	command -v "$1" >/dev/null
}

# name_missing PACKAGE...: stop, if there are any.
name_missing() {
	((!$#)) || die "packages are missing. Run: sudo apt-get install $*"
}

installed() {
	[[ $(dpkg-query -Wf '${db:Status-Status}' "$1" 2>/dev/null) == @(installed|half-*|unpacked|triggers-*) ]]
}

# Once the module behind /dev/lcd has made it, both stay until the next boot, and the
# kernel's own driver must not meet them (see lcd44780.conf). That module in version 1.0.0
# does nothing to stop it. A blacklist alone would let `modprobe hd44780` through.
hold_off_stock_driver() {
	[[ ! $DESTDIR && -d /sys/module/lcd44780_charlcd ]] || return 0
	mkdir -p /run/modprobe.d
	cat >/run/modprobe.d/lcd44780-until-reboot.conf <<-END
	blacklist hd44780
	install hd44780 echo hd44780 cannot be loaded after lcd44780: reboot first. >&2; false
	END
}
