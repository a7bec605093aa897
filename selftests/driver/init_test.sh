#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A display written by process 1, as in an initramfs. The kernel starts this in
# place of the guest's /init.

top_row() {
	sed -n '1s/^[0-9a-f]* |\(.*[^ ]\)* *|$/\1/p' /sys/kernel/debug/lcd44780-sim/panel0/glass
}

# /init calls sh for the guest's command, so a function of that name is still process 1.
sh() {
	# shellcheck source=selftests/lib/tap.sh
	. /usr/local/bin/tap.sh
	check "this is process 1" same $$ 1
	modprobe lcd44780
	printf '\fBooting' >/dev/lcd0
	echo 1 >/sys/class/misc/lcd0/device/sync
	check "its text is shown" same "$(top_row)" Booting
	printf '\f' >/dev/lcd0
	sleep 0.1
	check "its clear is shown promptly" silent top_row
	finish
}

# shellcheck source=tools/guest/init
. /init
