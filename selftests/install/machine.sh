# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The machine that the install suites work on. Sourcing this runs the suite again in a
# throwaway copy of this one, with real DKMS and dpkg, Debian's headers of the kernels
# OLD (6.1, which it runs) and NEW (6.12), and each release in /tmp/VERSION.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/guest/lib.sh"
# shellcheck source=selftests/lib/sandbox.sh
. "$TOP/selftests/lib/sandbox.sh"
# shellcheck source=selftests/install/release.sh
. "$TOP/selftests/install/release.sh"

# The sandbox has no history, and of the cache it sees only ccache's part.
if [[ ${1:-} != --inside ]]; then
	need git lintian device-tree-compiler libgpiod-dev libpng-dev pkg-config
	mkdir -p "$CCACHE_DIR"
	for version in "${!RELEASES[@]}"; do
		release_archive "$version" >"$CCACHE_DIR/new.$$" || exit
		mv "$CCACHE_DIR/new.$$" "$CCACHE_DIR/$version.tar"
	done
	cp "$(kernel_source 6.12)/drivers/auxdisplay/charlcd.h" "$CCACHE_DIR/new.$$" || exit
	mv "$CCACHE_DIR/new.$$" "$CCACHE_DIR/charlcd.h"
	enter_sandbox
	exit
fi
must_be_in_sandbox
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"
cd "$TOP" || exit
for version in "${!RELEASES[@]}"; do
	mkdir "/tmp/$version"
	tar -C "/tmp/$version" -xf "$CCACHE_DIR/$version.tar" || exit
done
git init -q

VERSION=$(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)
export OLD=$2 NEW=$3 VERSION
# One build of lcdctl serves many installs.
export OUT=/tmp/out

# stand_in NAME: standard input is a script to be run in that program's place.
stand_in() {
	{ echo '#!/bin/sh' && cat; } >"/usr/local/bin/$1"
	chmod +x "/usr/local/bin/$1"
}

stand_in uname <<'END'
if [ "$1" = -r ]; then echo "${RUNNING:-$OLD}"; else exec /usr/bin/uname "$@"; fi
END
stand_in dpkg <<'END'
if [ "$1" = --print-architecture ] && [ "$NATIVE" ]; then echo "$NATIVE"; else exec /usr/bin/dpkg "$@"; fi
END
# The machine has neither DKMS nor the kernel's source, which two releases need. Unless
# a test gives apt an archive, it can install just those.
stand_in apt-get <<'END'
[ -z "$APT_CONFIG" ] || exec /usr/bin/apt-get "$@"
echo "$*" >>/tmp/apt.log
for word; do
	case $word in
	dkms) dpkg -i /mnt/packages/dkms_*.deb >/dev/null ;;
	linux-source-*) ln -s "/mnt/src/$word.tar.xz" /usr/src ;;
	linux-headers-* | raspberrypi-*) exit 100 ;;
	esac
done
END
cp selftests/install/cached-make /usr/local/bin/make
dpkg-query -Wf '${Package}\n' dkms 'linux-image-*' 2>/dev/null |
	xargs -r dpkg --purge --force-depends >/dev/null 2>&1
useradd --no-user-group lcd-user

# kernel_image RELEASE [ROOT]: what its package leaves in /lib/modules. DKMS 3.2 takes a kernel
# with no modules of its own for one that has been removed, and runs no depmod for it.
kernel_image() {
	local dir=${2:-}/lib/modules/$1

	mkdir -p "$dir/kernel"
	as -o "$dir/kernel/own.ko" /dev/null
	touch "$dir/modules."{builtin,builtin.modinfo,order}
	depmod -b "${2:-/}" "$1"
}

kernel_image "$OLD"
kernel_image "$NEW"

# says TEXT COMMAND...: it succeeds, and TEXT is in what it prints, which /tmp/said keeps.
says() {
	local text=$1

	shift
	if ! "$@" >/tmp/said 2>&1 || ! grep -qF -- "$text" /tmp/said; then
		printf 'expected %s to say: %s\n' "$*" "$text"
		cat /tmp/said
		return 1
	fi
}

# said TEXT: that was in it too.
said() {
	grep -qF -- "$1" /tmp/said || same "$(</tmp/said)" "$1"
}

# fails TEXT COMMAND...: like says, for a command that must fail. TEXT names the cause, so
# that a failure for any other reason does not pass.
fails() {
	if "${@:2}" >/tmp/said 2>&1; then
		printf 'expected %s to fail\n' "${*:2}"
		cat /tmp/said
		return 1
	fi
	said "$1"
}

# release MAKE-ARGUMENT...: make, in version 1.0.0.
release() {
	make -s -C /tmp/1.0.0 OUT=/tmp/1.0.0-out "$@"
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

# model ROOT COMPATIBLE...: the running board's device tree.
model() {
	mkdir -p "$1/sys/firmware/devicetree/base"
	printf '%s\0' "${@:2}" >"$1/sys/firmware/devicetree/base/compatible"
}

# All that an install could touch. depmod's indexes, DKMS's signing key and its logs are not ours.
snapshot() {
	find /boot /etc/{dkms,dpkg,kernel,modprobe.d,systemd/system,udev} /usr/src /usr/local/{bin,share} \
		/usr/lib/{firmware,modprobe.d,modules,udev} /var/lib/dkms \
		/usr/{bin,lib,lib/systemd/system,share,share/doc,share/man/man1}/lcd* /var/{cache,lib}/lcd* \
		-xdev \( -name 'linux-*' -o -name log -o -name 'modules.*' -o -name 'mok.*' \) -prune -o \
		-type f -exec md5sum {} + -o -printf '%p %l\n' 2>/dev/null | sort
	cat /etc/group
}

unchanged() {
	snapshot | diff /tmp/before -
}

# modules RELEASE: those that DKMS has installed.
modules() {
	names "/lib/modules/$1/updates" '*.ko*' | sed 's/\.xz//g'
}

# has_driver RELEASE VERSION: for a kernel without charlcd, as Debian's are.
has_driver() {
	local wanted=(charlcd.ko hd44780_common.ko lcd44780{-charlcd,-core,-i2c,-pcf8574,}.ko)

	[[ $2 != 1.0.0 ]] || unset 'wanted[4]'
	# The first two releases built the kernel's charlcd too.
	[[ $2 == 1.[01].0 ]] || unset 'wanted[0]' 'wanted[1]'
	same "$(modules "$1")" "${wanted[*]}"
	same "$(dkms status -k "$1" | grep -F "$1")" "lcd44780/$2, $1, x86_64: installed"
	says "/updates/dkms/$(printf '%s\n' "${wanted[@]}" | head -n 1)" \
		modprobe --show-depends -S "$1" lcd44780
}

# pack DIR NAME VERSION [ARCHITECTURE]: move DIR's files into /tmp/archive/NAME_VERSION.deb.
pack() {
	mkdir -p /tmp/archive "$1/DEBIAN"
	printf '%s\n' "Package: $2" "Version: $3" "Architecture: ${4:-amd64}" \
		'Maintainer: lcd44780 selftests' 'Description: a stand-in' >"$1/DEBIAN/control"
	dpkg-deb -Znone --build "$1" "/tmp/archive/$2_$3.deb" >/dev/null
	rm -r "$1"
}

# From here on apt is the real one, and knows only what offer gives it.
use_archive() {
	export APT_CONFIG=/tmp/apt.conf
	mkdir -p /tmp/lists/partial
	echo 'deb [trusted=yes] file:/tmp/offered ./' >/tmp/sources.list
	printf '%s;\n' 'Dir::Etc::'{'SourceList "/tmp/sources.list"','SourceParts "/dev/null"'} \
		'Dir::State::Lists "/tmp/lists"' 'APT::Sandbox::User "root"' >$APT_CONFIG
}

# offer PATTERN: apt has those files of /tmp/archive, and no others.
offer() {
	rm -rf /tmp/offered /tmp/lists/*Packages*
	mkdir /tmp/offered
	find /tmp/archive -name "$1" -exec ln -t /tmp/offered {} +
	(cd /tmp/offered && dpkg-scanpackages --multiversion . >Packages 2>/dev/null)
	apt-get -qq update
}
