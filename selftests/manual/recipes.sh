#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot a guest that has the manual's recipes, the status service, and Debian's
# Python and udev to run them with.
set -euo pipefail
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/manual/steps.sh
. "$TOP/selftests/manual/steps.sh"
cd "$TOP"
target "${LCD44780_KERNEL:-6.12}"

packages=$(debs "bookworm/$GUEST_DEB_ARCH" python3.11-minimal libpython3.11-minimal libexpat1 \
	udev libkmod2 libacl1 libblkid1 libcap2 libselinux1 libpcre2-8-0 liblzma5 libzstd1 libssl3)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root

mkdir -p "$root"/{recipes,usr/lib/lcd44780}
cp -a "$packages"/root/{bin,lib,usr} "$root"
rm -r "${root:?}"/usr/share "$root"/lib/udev/{hwdb.d,rules.d}
ln -s python3.11 "$root/usr/bin/python3"
cp tools/recipes/status tools/install/display-ready "$root/usr/lib/lcd44780"
cp tools/recipes/lcd44780-status.service tools/lcdctl/lcdctl.bash "$root/recipes"

marked_blocks recipe Documentation/recipes.rst "$root/recipes"

cat >"$work/display.dtsi" <<END
/ { auxdisplay {
	compatible = "hit,hd44780";
	data-gpios = <&panel0 4 0>, <&panel0 5 0>, <&panel0 6 0>, <&panel0 7 0>;
	rs-gpios = <&panel0 8 0>;
	enable-gpios = <&panel0 10 0>;
	backlight-gpios = <&panel0 12 0>;
	backlight = <&dimmer>;
	display-width-chars = <16>;
	display-height-chars = <2>;
}; };
/ {
	dimmer: dimmer {
		compatible = "pwm-backlight";
		pwms = <&panel0 1 50000 0>;
		brightness-levels = <0 100>;
		num-interpolated-steps = <100>;
		default-brightness-level = <100>;
	};
	monitor {
		compatible = "pwm-backlight";
		pwms = <&panel0 0 50000 0>;
	};
};
END
tools/guest/run --dts "$work/display.dtsi" --add "$root" recipes_test
