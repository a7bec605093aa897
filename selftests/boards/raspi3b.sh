#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot QEMU's Raspberry Pi 3 with lcd44780.dtbo, write to /dev/lcd, and work out the
# glass from what the kernel's pinctrl-bcm2835 writes to the GPIO registers.
# shellcheck source=selftests/boards/dt.sh
. "$(dirname "$0")/dt.sh"
need qemu-system-arm cpio
kernel=$(tools/guest/kernel "${flavour%-debug}") || exit
base=$(tools/guest/rootfs) || exit
# The test runner builds once for all its guests.
built=$BUILD/guest-${flavour%-debug}/root
[[ ${LCD44780_BUILT:-} && -d $built ]] || tools/guest/build "${flavour%-debug}" >/dev/null || exit
find_dtmerge || exit
gcc -Wall -Wextra -Werror -o "$work/glass" selftests/boards/bcm2835-glass.c || exit
overlays "$work/out" rpi >/dev/null || exit

# Bluetooth would take the console's UART. QEMU has no PWM, so its registers are put
# where the SMI's are, whose writes QEMU traces and then ignores.
board bcm2837-rpi-3-b '&bt { status = "disabled"; };
	&pwm { reg = <0x7e600000 0x28>; status = "disabled"; };
	i2c_arm: &i2c1 { status = "disabled"; };' || exit

# The guest kernel is built without the Pi's PWM driver.
pwm=$BUILD/pwm-bcm2835-${flavour%-debug}
mkdir -p "$pwm" "$work/root"
ln -sf "$linux/drivers/pwm/pwm-bcm2835.c" "$pwm"
echo 'obj-m := pwm-bcm2835.o' >"$pwm/Kbuild"
make -s -C "$kernel" M="$pwm" ARCH=arm64 CROSS_COMPILE="$GUEST_CROSS" >&2 || exit
cp "$pwm/pwm-bcm2835.ko" "$work/root"

# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

# boot_with OVERLAY PARAMETERS COMMAND: run COMMAND, and leave $work/trace.
boot_with() {
	local parameters root qemu output line

	IFS=, read -ra parameters <<<"$2"
	"$dtmerge" "$work/bcm2837-rpi-3-b.dtb" "$work/pi.dtb" "$work/out/rpi/$1.dtbo" "${parameters[@]}"

	# Powering off would put a message on the glass, so the guest waits to be stopped.
	printf '%s\n' 'set -e' "$3" 'echo finished' 'sleep 600' >"$work/root/command"
	cp "$base.cpio" "$work/initramfs"
	for root in "$built" "$work/root"; do
		(cd "$root" && find . | cpio -o -H newc -R 0:0 --quiet) >>"$work/initramfs"
	done

	rm -f "$work/trace"
	exec {output}< <(exec timeout 120 qemu-system-aarch64 -M raspi3b -nic none -display none \
		-monitor none -serial stdio -icount shift=5,sleep=off -dtb "$work/pi.dtb" \
		-kernel "$kernel/arch/arm64/boot/Image" -initrd "$work/initramfs" \
		-append "console=ttyAMA0 loglevel=4 maxcpus=1 oops=panic panic_on_warn=1" \
		-trace memory_region_ops_write -D "$work/trace" </dev/null)
	qemu=$!
	while read -r line; do
		line=${line%$'\r'}
		echo "$line"
		[[ $line != finished && $line != *"guest exit status"* && $line != *"Kernel panic"* ]] ||
			break
	done <&"$output"
	kill "$qemu"
	cat <&"$output" >/dev/null
	same "$line" finished
}

# boot PARAMETERS COMMAND: on the GPIO header, and once the driver is loaded.
boot() {
	boot_with lcd44780 "$1" "
	insmod /pwm-bcm2835.ko
	modprobe lcd44780
	lcd=/sys/class/misc/lcd0/device
	for try in \$(seq 100); do [ -e \$lcd/sync ] || sleep 0.1; done
	test -c /dev/lcd
	$2
	echo 1 >\$lcd/sync"
}

# shows COLUMNS RS E DATA ROW...: decode the trace into $work/decoded, and compare.
shows() {
	"$work/glass" "${@:1:4}" <"$work/trace" >"$work/decoded"
	same "$(grep '^|' "$work/decoded")" "$(printf "|%-$1s|\n" "${@:5}")"
}

# gpios STATE: the GPIOs that were left in STATE.
gpios() {
	sed -n "s/^$1: *//p" "$work/decoded"
}

# last_write ADDRESS
last_write() {
	echo $(($(sed -n "s/.* addr $1 value \([^ ]*\).*/\1/p" "$work/trace" | tail -n 1)))
}

hello() {
	boot "" "echo hello >/dev/lcd"
	shows 16 20 21 6,13,19,26 hello ""
	same "$(gpios outputs)" "6 13 19 20 21 26"
}

largest() {
	boot display_width=40,display_height=4,pin_d0=22,pin_en2=16,pin_rw=5,pin_bl=17,controller=splc780d \
		"printf '\\033[L+one\\ntwo\\nthree\\n0123456789abcdefghijABCDEFGHIJ9876543210' >/dev/lcd
		grep -x splc780d \$lcd/controller"
	shows 40 20 21,16 22,23,24,25,6,13,19,26 one two three 0123456789abcdefghijABCDEFGHIJ9876543210
	same "$(gpios outputs)" "5 6 13 16 17 19 20 21 22 23 24 25 26"
	same "$(gpios high | grep -owE '5|17')" 17
}

# Each channel has a period register, with its duty cycle in the next, and a byte of
# the control register, where bit 0 enables it and bit 4 inverts it. Reads give 0
# here, so a write to that register has only one channel's byte.
analogue() {
	boot pin_d5=16,pin_contrast=12,contrast=70,pin_dim=13,brightness=40,bl_active_low \
		"printf '\\033[L+20\\302\\260C' >/dev/lcd"
	shows 16 20 21 6,16,19,26 $'20\337C' ""
	same "$(gpios ALT0 | grep -owE '12|13' | xargs)" "12 13"
	same $((100 * $(last_write 0x3f600014) / $(last_write 0x3f600010))) 30
	same $((100 * $(last_write 0x3f600024) / $(last_write 0x3f600020))) 40
	grep -q ' addr 0x3f600000 value 0x81 ' "$work/trace"
	same "$(last_write 0x3f600000)" $((0x9100))
}

# An overlay that is applied later makes a device of any node, but boot does not.
size_of_backpack() {
	boot_with lcd44780-pcf8574 display_width=20,display_height=4 "
	modprobe lcd44780
	modprobe lcd44780-pcf8574
	cd /sys/devices/platform/auxdisplay
	printf '\\0\\0\\0\\24' | cmp - of_node/display-width-chars
	printf '\\0\\0\\0\\4' | cmp - of_node/display-height-chars
	test ! -e driver
	if dmesg | grep auxdisplay; then exit 1; fi"
}

check "echo hello >/dev/lcd, with no parameters" hello
check "40x4 on eight data lines, with RW and a backlight" largest
check "UTF-8, PWM contrast and dimming" analogue
check "lcd44780-pcf8574 has its size where programs look" size_of_backpack
finish
