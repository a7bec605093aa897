#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot guests that have Debian's udev and kmod, what `make install` installs, both
# drivers, and the node that the Raspberry Pi's hd44780-lcd overlay makes. Then boot
# with no node, but a display on a USB bridge for `lcdctl setup`.
set -euo pipefail
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/lib/sandbox.sh
. "$TOP/selftests/lib/sandbox.sh"
need make gcc libc6-dev device-tree-compiler libgpiod-dev libpng-dev pkg-config

packages=$(debs bookworm/arm64 udev kmod libkmod2 libacl1 libblkid1 libcap2 libselinux1 libpcre2-8-0 \
	liblzma5 libzstd1 libssl3)
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"

cp -a "$packages"/root/{bin,lib,sbin,usr} "$root"
rm -r "${root:?}"/usr/share "$root"/lib/udev/hwdb.d
make -s -C "$TOP" install DESTDIR="$root" OUT="$BUILD/udev" >/dev/null
rm -r "${root:?}"/usr/{local,src}
# On a board, /lib is /usr/lib.
mv "$root"/usr/lib/modprobe.d/* "$root/lib/modprobe.d"
cp "$TOP/selftests/lib/tap.sh" "$TOP"/selftests/install/udev-{boot,save,setup}.sh "$root"

for story in boot early saved; do
	"$TOP/tools/guest/run" --dts "$TOP/selftests/install/stock.dtsi" --add "$root" "sh /udev-boot.sh $story"
done

# Only the stored file goes from one boot to the next.
echo '&panel0 { usb-bridge; };' >"$root/bridge.dtsi"
"$TOP/tools/guest/run" --dts "$root/bridge.dtsi" --add "$root" "sh /udev-setup.sh first" | tee "$root/log"
"$TOP/tools/guest/run" --dts "$root/bridge.dtsi" --add "$root" "sh /udev-save.sh"
mkdir -p "$root/etc"
sed -n 's/^# stored: //p' "$root/log" >"$root/etc/lcd44780.conf"
"$TOP/tools/guest/run" --dts "$root/bridge.dtsi" --add "$root" "sh /udev-setup.sh next"
