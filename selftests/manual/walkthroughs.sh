#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What a person does from start to end: the manual's commands, power off.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/manual/steps.sh
. "$TOP/selftests/manual/steps.sh"
cd "$TOP" || exit
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Each example is a table row that has a command's text and then the glass.
mkdir -p "$work/root/recipes"
awk -F '``' '
	/^The terminal codes$/ { only = 1 }
	/^``.*  ``.*``$/ {
		if (!only)
			print "/dev/lcd\t" $(NF - 3) "\t" $(NF - 1)
		print "/dev/lcd0\t" $(NF - 3) "\t" $(NF - 1)
	}' Documentation/escape-codes.rst >"$work/root/recipes/examples"
[[ -s $work/root/recipes/examples ]] || die "found no examples in escape-codes.rst"

{
	display spare panel1 16 2
	display auxdisplay panel0 16 2
	echo '/ { aliases { lcd0 = "/auxdisplay"; lcd3 = "/spare"; }; };'
} >"$work/two.dtsi"
tools/guest/run --dts "$work/two.dtsi" --add "$work/root" shell_test || exit

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh
control=/sys/kernel/debug/lcd44780-sim/panel0/control

# power_off ON_SHUTDOWN ROW0 ROW1 LIGHT SUPPLY [PARAMETER]. The text is through sysfs, so
# /dev/lcd has never been opened.
power_off() {
	display auxdisplay panel0 16 2 \
		'vdd-supply = <&vdd0>; pwms = <&panel0 0 50000 0>; pwm-names = "contrast";' \
		>"$work/power.dtsi"
	tools/guest/run --dts "$work/power.dtsi" "echo 'switched 1; report 1' >$control
		modprobe lcd44780-charlcd ${6:-}; modprobe lcd44780; cd /sys/class/misc/lcd0/device; ${1:+echo $1 >on_shutdown}
		printf 'longer than that\nand more' >text; echo on >backlight" |
		tee "$work/log"
	grep -F "row 0 |$(printf %-16s "$2")| light $4" "$work/log"
	grep -F "row 1 |$(printf %-16s "$3")| light $4" "$work/log"
	grep -F "$5" "$work/log"
}

picture() {
	display auxdisplay panel0 20 4 >"$work/one.dtsi"
	tools/guest/run --dts "$work/one.dtsi" "echo 'cols 20; rows 4' >$control; modprobe lcd44780
		printf '\033[L+echo hello >/dev/lcd\nCafé 21.5°C, 3 €\nЖар   ▁▃▅▇█▇▅▃▁\n' >/dev/lcd
		echo 1 >/sys/class/misc/lcd0/device/sync; picture" >"$BUILD/panel.svg"
	cmp "$BUILD/panel.svg" Documentation/panel.svg
}

check "the power-off message reaches the glass" power_off '' 'Power off.' '' 1 'powered 1 v0 200'
check "so it does without charlcd" power_off '' 'Power off.' '' 1 'powered 1 v0 200' own_node=1
check "on_shutdown keep leaves the text" \
	power_off keep 'longer than that' 'and more' 1 'powered 1 v0 200'
check "on_shutdown off leaves it dark" power_off off '' '' 0 'powered 0 v0 0'
check "the README's picture is what the simulator shows" picture
finish
