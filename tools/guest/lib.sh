# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the scripts that build and boot the guest. Source it from bash.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${LCD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcd44780}
BUILD=${LCD44780_BUILD:-$TOP/build}
GUEST_CROSS=aarch64-linux-gnu-
export TOP CACHE BUILD GUEST_CROSS

# A calling make's variables (KDIR, ARCH, TEXT) must not reach the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL

# shellcheck source=tools/guest/debian.sh
. "$TOP/tools/guest/debian.sh"

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "${0##*/}: $*"
	exit 1
}

# need PACKAGE...: install those Debian packages that are missing.
need() {
	local package missing=() sudo=()

	command -v dpkg-query >/dev/null ||
		die "this needs Debian 12 or 13, for these packages: $*"
	for package; do
		[[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
			missing+=("$package")
	done
	((${#missing[@]})) || return 0

	say "Installing ${missing[*]}"
	if ((EUID)); then
		command -v sudo >/dev/null ||
			die "as root, run: apt-get install ${missing[*]}"
		sudo=(sudo)
	fi
	"${sudo[@]}" apt-get -qq update >&2 || say "Going on with the old package lists"
	"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq install \
		-o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}" >&2 ||
		die "could not install ${missing[*]}"
}

# lock NAME: wait for, then hold until exit, a lock on one item in the cache.
lock() {
	local fd

	mkdir -p "$CACHE"
	exec {fd}>"$CACHE/.$1.lock"
	flock "$fd"
}

# kernel_source SERIES: print the path of Debian's unpacked source, e.g. for 6.12.
kernel_source() (
	local version dir

	need "linux-source-$1" xz-utils
	version=$(dpkg-query -Wf '${Version}' "linux-source-$1")
	dir=$CACHE/linux-${version//[^0-9A-Za-z.]/-}
	lock "source-$1"
	if [[ ! -d $dir ]]; then
		say "Unpacking Linux $version"
		rm -rf "$dir.part"
		mkdir -p "$dir.part"
		tar -xf "/usr/src/linux-source-$1.tar.xz" -C "$dir.part" --strip-components=1 ||
			die "could not unpack linux-source-$1"
		mv "$dir.part" "$dir"
	fi
	echo "$dir"
)

# mirror SOURCE DIR: link a directory's sources into DIR, to build there with M=.
mirror() {
	mkdir -p "$2"
	find "$2" -xtype l -delete
	find "$1" -type d -printf '%P\0' | (cd "$2" && xargs -0 -I{} mkdir -p ./{})
	find "$1" \( -name Kbuild -o -name '*.[ch]' ! -name '*.mod.c' \) -printf "%p\0$2/%P\0" |
		xargs -0 -n2 ln -sf
}
