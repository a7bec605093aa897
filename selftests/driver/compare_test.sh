#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Record what the kernel's driver shows, and compare each of our two /dev/lcd with it.
# The one without charlcd goes first, as only that one can be unloaded.
set -e

unload() {
	while echo pop 2>/dev/null >/sys/kernel/debug/lcd44780-sim/overlay; do :; done
	rmmod lcd44780 lcd44780-core lcd44780-charlcd
}

modprobe hd44780
stock_test -f kernels
rmmod hd44780
unload

modprobe lcd44780-charlcd own_node=1
modprobe lcd44780
stock_test -f ours
unload

modprobe lcd44780
grep -qx N /sys/module/lcd44780_charlcd/parameters/own_node
stock_test -f ours
