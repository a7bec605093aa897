#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver built for 32-bit ARM, out of a kernel tree and in one, and its
# declarations of charlcd compared with the kernel's. lcdctl is compiled for ARM too.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/lib/sandbox.sh
. "$TOP/selftests/lib/sandbox.sh"
need make gcc libc6-dev gcc-arm-linux-gnueabihf gcc-aarch64-linux-gnu flex bison bc ccache \
	libc6-dev-armhf-cross libgpiod-dev libpng-dev pkg-config
source=$(kernel_source 6.12) || exit
old_source=$(kernel_source 6.1) || exit
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"

cross=arm-linux-gnueabihf-
driver=drivers/auxdisplay/lcd44780
# Always the same paths, for ccache.
work=$source-arm
tree=$work/tree
lock arm

# ARMv7 without division instructions, as on the BeagleBone.
base=(MODULES MMU ARCH_MULTIPLATFORM ARCH_MULTI_V7 AEABI PRINTK BUG SYSFS GPIOLIB AUXDISPLAY
	CC_OPTIMIZE_FOR_SIZE)
frameworks=(I2C PWM IIO BACKLIGHT_CLASS_DEVICE REGULATOR DEBUG_FS SUSPEND FTRACE
	ENABLE_DEFAULT_TRACERS)

# The kernel's source as links, with the driver added as the manual says.
plant() {
	rm -rf "$tree"
	mkdir -p "$tree/drivers"
	find "$source" -mindepth 1 -maxdepth 1 ! -name drivers -exec ln -st "$tree" {} +
	find "$source/drivers" -mindepth 1 -maxdepth 1 ! -name auxdisplay \
		-exec ln -st "$tree/drivers" {} +
	cp -a "$source/drivers/auxdisplay" "$tree/drivers"
	(cd "$TOP" && cp -p --parents "$driver"/{Kbuild,Kconfig,*.h,*/*.[ch]} "$tree")
	sed -n '/^ *sed -i .*auxdisplay/p; /^ *echo .*auxdisplay/p' "$TOP/Documentation/install-reference.rst" |
		(cd "$tree" && sh -e)
	touch -r "$TOP/Documentation/install-reference.rst" "$tree/drivers/auxdisplay/Kconfig"
}

# kmake NAME ARGUMENT...
kmake() {
	local out=$work/$1

	shift
	make -s -C "$tree" O="$out" ARCH=arm CROSS_COMPILE="$cross" "$@"
}

# configure NAME OPTION[=m|=n]...: a kernel with these and no more, ready to compile in.
configure() {
	local name=$1 out=$work/$1 option key

	shift
	mkdir -p "$out"
	for option in "${base[@]}" "$@"; do
		[[ $option == *=* ]] || option+='=y'
		echo "CONFIG_$option"
	done >"$out/wanted"
	key=$(cat "$out/wanted" "$tree"/{drivers/auxdisplay,"$driver"}/Kconfig | sha256sum)
	if [[ $(cat "$out/key" 2>/dev/null) != "$key" ]]; then
		rm -f "$out/key"
		kmake "$name" KCONFIG_ALLCONFIG="$out/wanted" allnoconfig
		kmake "$name" modules_prepare
		echo "$key" >"$out/key"
	fi
	same "$(grep -v '=n$' "$out/wanted" | grep -vxFf "$out/.config")" ""
}

# compile DIR COMMAND...: COMMAND must be silent. Make warns only of what it compiles,
# so DIR's objects are kept only if these same sources have passed before.
compile() {
	local dir=$1 key

	shift
	key=$(cat "$tree/$driver"/{K*,*.h,*/*} | sha256sum)
	[[ $(cat "$dir/passed" 2>/dev/null) == "$key" ]] || rm -rf "$dir"
	rm -f "$dir/passed"
	silent "$@"
	echo "$key" >"$dir/passed"
}

in_tree() {
	compile "$work/$1/drivers/auxdisplay" kmake "$1" drivers/auxdisplay/
}

undefined() {
	"${cross}nm" -u "$@" | awk 'NF == 2 { print $2 }' | sort -u
}

# The kernel has none of libgcc's helpers for 64-bit division or floating point.
no_missing_helpers() {
	local helper symbols

	symbols=$(undefined "$@")
	[[ $symbols ]]
	same "$(grep -E '^__u?(div|mod|divmod)di[34]$' <<<"$symbols")" ""
	while read -r helper; do
		grep -qF "EXPORT_SYMBOL($helper)" "$source/arch/arm/kernel/armksyms.c" ||
			same "$helper" "a helper that the kernel exports"
	done < <(grep '^__aeabi_' <<<"$symbols" | grep -v unwind_cpp)
}

# link NAME: all that drivers/auxdisplay gives to vmlinux, as one object.
link() {
	"${cross}ld" -r -o "$work/$1/all.o" --whole-archive "$work/$1/drivers/auxdisplay/built-in.a"
	"${cross}nm" "$work/$1/all.o" | grep -q ' T devm_lcd44780_register'
	no_missing_helpers "$work/$1/all.o"
	same "$(undefined "$work/$1/all.o" | grep -E 'lcd44780|charlcd|hd44780')" ""
}

as_modules() {
	local dir=$work/modules/$driver

	configure modules "${frameworks[@]}" LCD44780{,_GPIO,_I2C,_PCF8574}=m LCD44780_CHARLCD
	grep -qx CONFIG_CHARLCD=m "$work/modules/.config"
	in_tree modules
	same "$(names "$dir" 'lcd44780*.o')" \
		"lcd44780-charlcd.o lcd44780-core.o lcd44780-i2c.o lcd44780-pcf8574.o lcd44780.o"
	no_missing_helpers "$dir"/lcd44780*.o
}

built_in() {
	configure built-in "${frameworks[@]}" LCD44780{,_GPIO,_I2C,_PCF8574,_CHARLCD}
	in_tree built-in
	link built-in
	"${cross}nm" "$work/built-in/all.o" | grep -q ' T lcd44780_devlcd_attach'
}

bare() {
	configure bare LCD44780{,_GPIO} LCD44780_CHARLCD=n
	same "$(grep -E '^CONFIG_(IIO|PWM|BACKLIGHT_CLASS_DEVICE|CHARLCD|I2C)=' "$work/bare/.config")" ""
	in_tree bare
	link bare
	same "$(undefined "$work/bare/all.o" | grep -E 'iio|pwm|backlight|i2c|regulator')" ""
}

# The repository's files that a build of the modules reads. With no vmlinux, modpost has
# no exports, and lists every import.
external=$work/external
cross_make=(make -s ARCH=arm CROSS_COMPILE="$cross" KBUILD_MODPOST_WARN=1)

build_external() {
	mirror "$tree/$driver" "$external/$driver"
	cp "$TOP"/{Makefile,Kbuild} "$external"
	find "$external" -name '*.ko' -delete
	"${cross_make[@]}" "$@" >"$work/log" 2>&1 || cat "$work/log"
	same "$(grep -vE '^WARNING: (Module.symvers is missing|modpost: (".*" .* undefined!|suppressed))' \
		"$work/log" | grep -vE '^ {9}(Modules may not|You may get|You can set|if you want)')" ""
}

# builds_and_installs ARGUMENT...: with those and the goal GOAL, and then with modules_install.
builds_and_installs() {
	compile "$external" build_external "$@" ${GOAL:+"$GOAL"}
	no_missing_helpers "$external/$driver"/*.ko
	rm -rf "$work/root"
	"${cross_make[@]}" "$@" INSTALL_MOD_PATH="$work/root" DEPMOD=true modules_install
	same "$(names "$work/root" '*.ko')" \
		"lcd44780-charlcd.ko lcd44780-core.ko lcd44780-i2c.ko lcd44780-pcf8574.ko lcd44780.ko"
}

# From Yocto's module.bbclass: the kernel's source, its build directory, and no goal.
as_yocto() {
	builds_and_installs -C "$external" KERNEL_SRC="$tree" O="$work/modules"
}

# From Buildroot's pkg-kernel-module.mk.
as_buildroot() {
	GOAL=modules builds_and_installs -C "$work/modules" M="$external" PWD="$external"
}

# uses_charlcd HEADER [SED-SCRIPT]: print the calls of charlcd_register() in a module built
# for a kernel with that header, after any such change.
uses_charlcd() {
	mirror "$tree/$driver" "$work/layout"
	sed "${2:-}" "$1" >"$tree/drivers/auxdisplay/charlcd.h"
	"${cross_make[@]}" -C "$work/modules" M="$work/layout" lcd44780-charlcd.o >&2 &&
		undefined "$work/layout/lcd44780-charlcd.o" | grep -cx charlcd_register
	cp -p {"$source","$tree"}/drivers/auxdisplay/charlcd.h
}

only_known_layouts() {
	local header=drivers/auxdisplay/charlcd.h

	same "$(uses_charlcd "$old_source/$header")" 1
	same "$(uses_charlcd "$source/$header" 's/int height;/int more; &/')" 0
	same "$(uses_charlcd "$source/$header")" 1
}

division_is_noticed() {
	echo 'long long f(long long a, long long b) { return a / b; }' |
		"${cross}gcc" -xc -c -o "$work/divide.o" -
	same "$( (set -e; no_missing_helpers "$work/divide.o") | grep -c ldivmod)" 1
}

# The host's headers of libgpiod and libpng do for any machine.
lcdctl_compiles() {
	rm -rf "$work/lcdctl"
	silent make -s -C "$TOP/tools/lcdctl" objects O="$work/lcdctl" CC="${cross}gcc" \
		CFLAGS='-Werror -fsyntax-only'
}

top_kconfig() {
	mkdir -p "$work/top"
	cd "$work/top" || return
	ln -sfn "$TOP" vendor
	echo 'source "vendor/Kconfig"' >Kconfig
	"$work/bare/scripts/kconfig/conf" --allyesconfig Kconfig
	grep -x CONFIG_LCD44780_CHARLCD=y .config
}

# abi SOURCE GCC OPTION...: the list that charlcd-abi.c makes. It needs so little
# of the kernel that a configured tree's generated headers do for any source.
abi() {
	local kernel=$1 gcc=$2

	shift 2
	"$gcc" -S -O2 -o - -Werror -nostdinc -D__KERNEL__ -include linux/kconfig.h \
		-include linux/compiler_types.h -I "$work/bare/include" -I "$kernel/include" \
		-I "$kernel/include/uapi" -I "$kernel/arch/arm/include" \
		-I "$kernel/arch/arm/include/uapi" -I "$work/bare/arch/arm/include/generated" \
		-I "$work/bare/arch/arm/include/generated/uapi" \
		"$@" "$TOP/selftests/static/charlcd-abi.c" | grep -F '"->'
}

# same_abi SOURCE [SED-SCRIPT]: compare with compat-charlcd.h, after any such damage.
same_abi() {
	local dir=$work/abi gcc ours theirs

	rm -rf "$dir"
	mkdir -p "$dir/driver"
	cp "$1"/drivers/auxdisplay/charlcd.h "$dir"
	cp "$TOP/$driver/compat.h" "$dir/driver"
	sed "${2:-}" "$TOP/$driver/compat-charlcd.h" >"$dir/driver/compat-charlcd.h"
	for gcc in "${cross}gcc" "${GUEST_CROSS}gcc"; do
		theirs=$(abi "$1" "$gcc" -I "$dir/driver") || return
		ours=$(abi "$1" "$gcc" -I "$dir/driver" -DLCD44780_OUT_OF_TREE) || return
		same "$ours" "$theirs" || return
	done
}

damage_is_noticed() {
	local damage

	same_abi "$source"
	for damage in 's/height, width/width, height/' 's/long x/int x/' \
		's/CHARLCD_OFF, CHARLCD_ON/CHARLCD_ON, CHARLCD_OFF/' '/(\*home)/{h;d};/(\*cursor)/G' \
		's/^int charlcd_register/long charlcd_register/' 's/void \*drvdata;/& int more;/'; do
		if same_abi "$source" "$damage"; then
			same "$damage" "a difference"
		fi
	done
}

# Every word of the header, but for keywords and the names of parameters.
abi_is_complete() {
	local word words

	words=$(sed '/^#[ie]/d; /COMPAT/d' "$TOP/$driver/compat-charlcd.h" |
		gcc -fpreprocessed -dD -E -P - | sed -E 's/\([^*][^()]*\);/;/' |
		grep -oE '[A-Za-z_][A-Za-z_0-9]*' | sort -u)
	grep -qx redefine_char <<<"$words"
	for word in $words; do
		grep -qw "$word" "$TOP/selftests/static/charlcd-abi.c" || same "$word" "a name that is compared"
	done
}

check "the manual's steps add the driver to a kernel tree" plant
check "in the tree, as modules, for ARM" as_modules
check "in the tree, built in" built_in
check "in the tree, without IIO, PWM, backlight, I2C or charlcd" bare
check "for ARM, as Yocto builds and installs it" as_yocto
check "and as Buildroot does" as_buildroot
check "charlcd is used only if its header has a layout that has been checked" only_known_layouts
check "a 64-bit division would be noticed" division_is_noticed
check "lcdctl compiles for 32 bits with no warning" lcdctl_compiles
check "the top-level Kconfig offers the driver from any directory" top_kconfig
check "compat-charlcd.h matches Linux 6.1, on 32 and 64 bits" same_abi "$old_source"
check "compat-charlcd.h matches Linux 6.12, on 32 and 64 bits" same_abi "$source"
check "a wrong offset, size, value or prototype would be noticed" damage_is_noticed
check "everything in compat-charlcd.h is compared" abi_is_complete
finish
