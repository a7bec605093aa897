#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl setup on a guest that looks like a Raspberry Pi, with the shipped overlay.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/../boards/dt.sh"
set -e

target "$flavour"
need "gcc-$GUEST_TRIPLET" "libc6-dev-$GUEST_DEB_ARCH-cross"
use_ccache
root=$work/root fdt=$linux/scripts/dtc/libfdt
mkdir -p "$root"/{pi,usr/local/bin}

overlays "$work/out" "$work/out/rpi/lcd44780.dtbo" >/dev/null
cp "$work/out/rpi/lcd44780.dtbo" selftests/lcdctl/pi/dtoverlay "$root/pi"
ln -s dtoverlay "$root/pi/dtparam"
ln -s /pi/dtoverlay "$root/usr/local/bin/firmware"
"${GUEST_CROSS}gcc" -I "$fdt" -o "$root/usr/local/bin/merge-overlay" selftests/boards/dtparam.c \
	"$fdt"/fdt{,_ro,_rw,_wip,_overlay,_strerror}.c

# The header is only a map of lines, and fw_devlink would wait for it to get a driver.
tools/guest/run --dts selftests/lcdctl/pi/board.dtsi --append fw_devlink=off --add "$root" \
	lcdctl_setup_pi_test
