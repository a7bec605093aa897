#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make modules, make install, make uninstall and the package, with real DKMS and
# dpkg, against Debian's headers. All of it runs in a throwaway copy of this machine.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/lib/sandbox.sh
. "$TOP/selftests/lib/sandbox.sh"
if [[ ${1:-} != --inside ]]; then
	need device-tree-compiler libgpiod-dev pkg-config
	enter_sandbox
	exit
fi
must_be_in_sandbox
old=$2 new=$3
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"
cd "$TOP" || exit

version=$(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)
deb=$TOP/build/lcd44780_${version}_amd64.deb
dkms_build=/var/lib/dkms/lcd44780/$version/build
driver=drivers/auxdisplay/lcd44780

# The machine runs the older kernel, has neither DKMS nor a kernel's source, and
# has an apt that can install just those.
cat >/usr/local/bin/uname <<END
#!/bin/sh
if [ "\$1" = -r ]; then echo "\${RUNNING:-$old}"; else exec /usr/bin/uname "\$@"; fi
END
cat >/usr/local/bin/apt-get <<'END'
#!/bin/sh
for word; do
	case $word in
	dkms) dpkg -i /mnt/packages/dkms_*.deb >/dev/null ;;
	linux-source-*) ln -s "/mnt/src/$word.tar.xz" /usr/src ;;
	linux-headers-*) exit 100 ;;
	esac
done
END
chmod +x /usr/local/bin/{uname,apt-get}
cp selftests/install/cached-make /usr/local/bin/make
! command -v dkms >/dev/null || dpkg --purge --force-depends dkms >/dev/null 2>&1
useradd --no-user-group lcd-user
git init -q
# One build of lcdctl serves until the real installs.
export OUT=/tmp/out

# says TEXT COMMAND...: it succeeds, and TEXT is in what it prints.
says() {
	local text=$1

	shift
	if ! "$@" >/tmp/said 2>&1 || ! grep -qF -- "$text" /tmp/said; then
		printf 'expected %s to say: %s\n' "$*" "$text"
		cat /tmp/said
		return 1
	fi
}

fails() {
	! "$@"
}

# board ROOT FILE...: boot files, and nothing else in /boot.
board() {
	local root=$1 path

	shift
	rm -rf "${root:?}"/boot/*
	for path; do
		mkdir -p "$root/${path%/*}"
		[[ $path == */ ]] || echo '# nothing yet' >"$root/$path"
	done
}

# All that an install could touch. depmod's indexes and DKMS's signing key are not ours.
snapshot() {
	find /boot /etc/{dkms,modprobe.d,udev} /usr/lib/{firmware,modprobe.d,modules,udev} /usr/src \
		/usr/local/{bin,share/man} /var/lib/dkms -xdev -name 'linux-*' -prune -o \
		! -name 'modules.*' ! -name 'mok.*' -print 2>/dev/null | sort
	find /usr/{bin,lib,share,share/doc,share/man/man1} /var/lib -maxdepth 1 -name 'lcd*'
	cat /etc/group
}

unchanged() {
	snapshot | diff /tmp/before -
}

# Where DKMS builds, so that the caches see the same work.
headers_alone() {
	rm -rf "$dkms_build"
	mkdir -p "$dkms_build"
	cp -r --parents Makefile "$driver" "$dkms_build"
	cd "$dkms_build" || return
	same "$(make -s modules KDIR="/lib/modules/$1/build" 2>&1 |
		grep -v '^Skipping BTF generation')" \
		'This kernel has no charlcd core: building without /dev/lcd.'
	same "$(names "$dkms_build/$driver" '*.ko')" "lcd44780-core.ko lcd44780-pcf8574.ko lcd44780.ko"
	rm -rf /var/lib/dkms/lcd44780
}

# destdir OVERLAY LAST-LINE BOOT-FILE...
destdir() {
	local overlay=$1 line=$2 root="/tmp/a root" before

	shift 2
	rm -rf "$root"
	mkdir "$root"
	board "$root" "$@"
	before=$(find "$root" | sort)
	snapshot >/tmp/before

	make -s -j2 install DESTDIR="$root" >/tmp/said 2>&1
	[[ $(tail -n 1 /tmp/said) == *"$line" ]] || same "$(</tmp/said)" "$line"
	fails grep -i warning /tmp/said
	test -s "$root/$overlay"
	"$root/usr/local/bin/lcdctl" --help
	test -s "$root/usr/local/share/man/man1/lcdctl.1"
	unchanged

	make -s uninstall DESTDIR="$root"
	same "$(find "$root" | sort)" "$before"
}

advice() {
	local root=/tmp/advice

	board $root boot/uEnv.txt lib/firmware/
	printf '#uboot_overlay_addr5=a.dtbo\nuboot_overlay_addr4=b.dtbo\n' >$root/boot/uEnv.txt
	says uboot_overlay_addr5=BB-LCD44780.dtbo make -s install DESTDIR=$root GEOMETRY=20x4
	grep -F enable_uboot_overlays=1 /tmp/said
	dtc -q -O dts $root/lib/firmware/BB-LCD44780.dtbo | grep -F 'display-width-chars = <0x14>'

	board $root boot/firmware/{config.txt,overlays/}
	echo dtoverlay=hd44780-lcd,pin_rs=7 >$root/boot/firmware/config.txt
	says dtoverlay=hd44780-lcd,pin_rs=7 make -s install DESTDIR=$root
	fails grep 'Add this line' /tmp/said
	echo dtoverlay=lcd44780 >$root/boot/firmware/config.txt
	says 'out of /boot/firmware/config.txt: dtoverlay=lcd44780' make -s uninstall DESTDIR=$root
}

upgrade() {
	local root=/tmp/upgrade

	clone /tmp/older
	sed -i 's/^PACKAGE_VERSION=.*/PACKAGE_VERSION=0.9/' /tmp/older/dkms.conf
	make -s -C /tmp/older install DESTDIR=$root PREFIX=/opt
	make -s install DESTDIR=$root
	same "$(ls $root/usr/src)" "lcd44780-$version"
	test ! -e $root/opt
	make -s -C /tmp/older uninstall DESTDIR=$root
	same "$(ls -A $root)" ""
}

refusals() {
	snapshot >/tmp/before
	says 'this needs root: run sudo make install' \
		fails setpriv --reuid lcd-user make -s install
	says 'Linux 5.10.168-ti-r72 is too old' fails make -s install KVER=5.10.168-ti-r72
	unchanged
}

# This is also where DKMS is first asked for, and got.
no_headers() {
	local release=6.18.1+rpt-rpi-v8

	mkdir "/lib/modules/$release"
	says "Installing dkms linux-headers-$release" fails env RUNNING=$release make -s install
	rmdir "/lib/modules/$release"
	grep -Fx "lcd44780: packages are missing. Run: sudo apt-get install linux-headers-$release" /tmp/said
	test ! -e /usr/lib/modprobe.d/lcd44780.conf
}

no_source() {
	says "lcd44780: this kernel has no charlcd core, which /dev/lcd needs. To have it built,\
 run: sudo apt-get install linux-source-6.12" fails dkms build "$TOP" -k "$new"
	dkms remove "lcd44780/$version" --all
	rm -r "/usr/src/lcd44780-$version"
}

failure_is_undone() {
	snapshot >/tmp/before
	echo "PRE_BUILD= MAKE[0]='make no-such-target'" >>/tmp/older/dkms.conf
	says 'the install failed, and has been undone' fails make -s -C /tmp/older install KVER="$old"
	grep 'No rule to make target' /tmp/said
	unchanged
}

installed() {
	local release log

	for release in "$old" "$new"; do
		same "$(names "/lib/modules/$release/updates" '*.ko*' | sed 's/\.xz//g')" \
			"charlcd.ko hd44780_common.ko lcd44780-charlcd.ko lcd44780-core.ko\
 lcd44780-pcf8574.ko lcd44780.ko"
		log=/var/lib/dkms/lcd44780/$version/$release/x86_64/log/make.log
		same "$(grep -i warning "$log" || [[ $? == 1 ]] || echo "no $log")" ""
		says /updates/dkms/charlcd.ko modprobe --show-depends -S "$release" lcd44780
	done
	test -s /boot/firmware/overlays/lcd44780.dtbo
	test -s /usr/lib/udev/rules.d/60-lcd44780.rules
	says 'blacklist hd44780' modprobe -S "$old" --showconfig
	says '(lcd)' id lcd-user
	"$1/bin/lcdctl" --help
}

install_from_clone() {
	snapshot >/tmp/before
	says 'Installing linux-source-6.12' env SUDO_USER=lcd-user make -s install
	same "$(tail -n 1 /tmp/said)" "    dtoverlay=lcd44780"
	installed /usr/local
}

build_package() {
	says 'set user.name and user.email' fails make -s deb
	git config user.name 'lcd44780 selftests'
	git config user.email selftests@example.invalid
	same "$(make -s deb 2>&1)" "$deb"
	same "$(dpkg-deb -f "$deb" Version)" "$version"
	same "$(dpkg-deb -f "$deb" Maintainer)" 'lcd44780 selftests <selftests@example.invalid>'
	says libgpiod dpkg-deb -f "$deb" Depends
	same "$(dpkg-deb --fsys-tarfile "$deb" | tar -t | grep -v -e '/$' -e /doc/ |
		sed 's/^\.//; s/\.gz$//' | sort)" \
		"$(grep -v '/$' /var/lib/lcd44780/files | sed 's|/local/|/|' | sort)"
	says 'First run: sudo make uninstall' fails dpkg -i "$deb"
}

uninstall() {
	make -s uninstall
	unchanged
	says 'not installed' make -s uninstall
}

install_package() {
	mv /usr/src/linux-source-6.12.tar.xz /tmp
	says 'Run: sudo apt-get install linux-source-6.12' fails dpkg -i "$deb"
	mv /tmp/linux-source-6.12.tar.xz /usr/src
	says dtoverlay=lcd44780 env SUDO_USER=lcd-user dpkg --configure lcd44780
	installed /usr
	says 'First run: sudo apt-get remove lcd44780' fails make -s install
}

# The half of an upgrade that the old package does.
upgrade_keeps_group() {
	/var/lib/dpkg/info/lcd44780.prerm upgrade
	same "$(dkms status)" ""
	says '(lcd)' id lcd-user
}

remove_package() {
	dpkg --remove lcd44780
	unchanged
}

# dkms_modules OPTION...: what dkms.conf lists for a kernel configured so.
dkms_modules() {
	printf '%s\n' "$@" >/tmp/.config
	kernel_source_dir=/tmp bash -c '. ./dkms.conf && echo "${BUILT_MODULE_NAME[*]}"'
}

kernel_has_charlcd() {
	local ours='lcd44780 lcd44780-core lcd44780-charlcd'

	same "$(dkms_modules CONFIG_{CHARLCD,HD44780_COMMON}=m)" "$ours lcd44780-pcf8574"
	same "$(dkms_modules CONFIG_CHARLCD=m '# CONFIG_I2C is not set')" "$ours hd44780_common"
}

check "make modules from the 6.1 headers alone, with no warning" headers_alone "$old"
check "make modules from the 6.12 headers alone, with no warning" headers_alone "$new"
check "DESTDIR: an empty root" destdir usr/share/lcd44780/overlays/rpi/lcd44780.dtbo 'tree node.'
check "DESTDIR: Raspberry Pi OS 12" destdir boot/firmware/overlays/lcd44780-i2c.dtbo \
	dtoverlay=lcd44780 boot/firmware/{config.txt,overlays/hd44780-lcd.dtbo} boot/config.txt usr/lib/
check "DESTDIR: Raspberry Pi OS 11" destdir boot/overlays/lcd44780.dtbo dtoverlay=lcd44780 \
	boot/{config.txt,overlays/}
check "DESTDIR: BeagleBone" destdir lib/firmware/BB-LCD44780.dtbo \
	uboot_overlay_addr4=BB-LCD44780.dtbo boot/{uEnv.txt,firmware/overlays/} lib/firmware/
check "the advice follows what the boot files already have" advice
check "an install replaces an older one" upgrade
check "install refuses a user without root, and an old kernel" refusals
check "install gets DKMS, and names headers that it cannot get" no_headers
check "DKMS names the linux-source package that it lacks" no_source
check "DKMS builds only the charlcd modules that a kernel lacks" kernel_has_charlcd
mkdir -p /boot/firmware/overlays
touch /boot/firmware/config.txt
check "an install that fails is undone" failure_is_undone
unset OUT
check "make install: DKMS builds for 6.1 and 6.12, charlcd included" install_from_clone
check "make deb packs the same files" build_package
check "make uninstall leaves nothing" uninstall
check "the package: DKMS builds for 6.1 and 6.12, charlcd included" install_package
check "an upgrade keeps the group's members" upgrade_keeps_group
check "removing the package leaves nothing" remove_package
finish
