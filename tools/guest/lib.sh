# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the scripts that build and boot the guest. Source it from bash.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${LCD44780_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcd44780}
BUILD=${LCD44780_BUILD:-$TOP/build}
export TOP CACHE BUILD

# target KERNEL: name that guest kernel's architecture as Linux and Debian do, its
# compiler, and where its build directory has the image.
target() {
	case $1 in
	*-arm32) set -- arm armhf arm-linux-gnueabihf zImage ;;
	*) set -- arm64 arm64 aarch64-linux-gnu Image ;;
	esac
	export GUEST_ARCH=$1 GUEST_DEB_ARCH=$2 GUEST_TRIPLET=$3 GUEST_CROSS=$3- \
		GUEST_IMAGE=arch/$1/boot/$4
}
target 6.12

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
		if [[ $package == dt-schema && $(host_suite) != bookworm ]]; then
			borrow_dt_schema
		elif [[ $(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
			missing+=("$package")
		fi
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
		-o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}" >/dev/null ||
		die "could not install ${missing[*]}"
}

# Debian 13 has no dt-schema. Debian 12's runs there from the cache, given the
# jsonschema that it was written for.
borrow_dt_schema() {
	local root

	need python3-{attr,libfdt,pkg-resources,pyrsistent,rfc3987,ruamel.yaml}
	root=$(debs "bookworm/$(dpkg --print-architecture)" dt-schema python3-jsonschema)/root || exit
	export PATH=$root/usr/bin:$PATH PYTHONPATH=$root/usr/lib/python3/dist-packages
	# A newer Python warns of the backslashes in its patterns.
	export PYTHONWARNINGS=ignore::SyntaxWarning
}

# lock NAME: wait for, then hold until exit, a lock on one item in the cache.
lock() {
	local fd

	mkdir -p "$CACHE"
	exec {fd}>"$CACHE/.$1.lock"
	flock "$fd"
}

# Most builds differ little from one made before, here or in another checkout.
# ccache replays warnings too.
use_ccache() {
	export CCACHE_DIR=$CACHE/ccache CCACHE_MAXSIZE=1G CCACHE_NOHASHDIR=1 CCACHE_INODECACHE=1
	export CCACHE_SLOPPINESS=include_file_ctime,include_file_mtime,locale
	PATH=/usr/lib/ccache:$PATH
}

# source_archive SERIES: print the path of Debian's archive of that Linux, e.g. 6.12.
source_archive() {
	local dir=

	case $1/$(host_suite) in
	6.12/* | 6.1/bookworm) need "linux-source-$1" ;;
	# Only Debian 12 has 6.1.
	6.1/*) dir=$(debs "bookworm/$(dpkg --print-architecture)" linux-source-6.1)/root || return ;;
	*) dir=$(debs "$BACKPORTS/$(dpkg --print-architecture)" "linux-source-$1")/root || return ;;
	esac
	echo "$dir/usr/src/linux-source-$1.tar.xz"
}

# kernel_source SERIES: print the path of Debian's unpacked source.
kernel_source() (
	local archive version dir

	[[ $1 != newest ]] || set -- "$(newest_series)"
	need xz-utils
	archive=$(source_archive "$1") || exit
	if [[ $archive == /usr/src/* ]]; then
		version=$(dpkg-query -Wf '${Version}' "linux-source-$1")
	else
		version=$(dpkg-deb -f "${archive%/root/*}"/*.deb Version)
	fi
	dir=$CACHE/linux-${version//[^0-9A-Za-z.]/-}
	lock "source-$1"
	if [[ ! -d $dir ]]; then
		say "Unpacking Linux $version"
		rm -rf "$dir.part"
		mkdir -p "$dir.part"
		tar -xf "$archive" -C "$dir.part" --strip-components=1 ||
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
