# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Shared by the install scripts, in the checkout and in the copy that DKMS has.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
VERSION=$(sed -n 's/^PACKAGE_VERSION=//p' "$TOP/dkms.conf")
SOURCE_DIR=/usr/src/lcd44780-$VERSION
OVERLAY_DIR=/usr/share/lcd44780/overlays
STATE_DIR=/var/lib/lcd44780
DESTDIR=${DESTDIR:-}
export TOP VERSION SOURCE_DIR OVERLAY_DIR STATE_DIR
PATH+=:/usr/sbin:/sbin
umask 022

say() {
	printf '%s\n' "$*"
}

die() {
	say "lcd44780: $*" >&2
	exit 1
}

have() {
	command -v "$1" >/dev/null
}

# kernel_has KDIR OPTION
kernel_has() {
	grep -qsE "^CONFIG_$2=[ym]" "$1/include/config/auto.conf"
}

# source_package KDIR: the name of Debian's package of that kernel's source.
source_package() {
	echo "linux-source-$(grep -oE '^[0-9]+\.[0-9]+' "$1/include/config/kernel.release")"
}

# charlcd_origin KDIR: the directory or archive that should have charlcd's source.
charlcd_origin() {
	local dir

	for dir in "$1"/{.,source}/drivers/auxdisplay; do
		if [[ -f $dir/charlcd.c ]]; then
			echo "$dir"
			return
		fi
	done
	echo "/usr/src/$(source_package "$1").tar.xz"
}

# newer A B: whether kernel release A is a later version than B, whatever its flavour.
newer() {
	local number='^[0-9.]*(-[0-9]+)?'

	! printf '%s\n' "$1" "$2" | grep -oE "$number" | sort -VC
}

# The releases to build for: $KVER, or the running kernel and any that the next
# boot may bring. A chroot's running kernel is its host's, so there it is all.
kernels() {
	local dir release running

	if [[ ${KVER:-} ]]; then
		echo "$KVER"
		return
	fi
	running=$(uname -r)
	if [[ -d /lib/modules/$running ]] || ! compgen -G '/lib/modules/*/build/Makefile' >/dev/null; then
		echo "$running"
	else
		running=6.0.999
	fi
	for dir in /lib/modules/*/build; do
		release=$(basename "${dir%/build}")
		if [[ -f $dir/Makefile ]] && newer "$release" "$running"; then
			echo "$release"
		fi
	done
}

check_kernel_versions() {
	local release

	for release in $(kernels); do
		! newer 6.1 "$release" ||
			die "Linux $release is too old: install 6.1 or later, and boot it"
	done
}

# The packages that DKMS lacks for those kernels, one a line.
missing_for_kernels() {
	local release kdir

	for release in $(kernels); do
		kdir=/lib/modules/$release/build
		if [[ ! -f $kdir/Makefile ]]; then
			case $release in
			# Raspberry Pi OS 11 has one package for all its kernels.
			*[0-9]+ | *-v7l+) echo raspberrypi-kernel-headers ;;
			*) echo "linux-headers-$release" ;;
			esac
		elif ! kernel_has "$kdir" HD44780_COMMON && [[ ! -e $(charlcd_origin "$kdir") ]]; then
			source_package "$kdir"
		fi
	done | sort -u
}

# The packages that lcdctl and the overlays need and that are missing, one a line.
missing_for_tools() {
	have gcc || echo gcc
	have cpp || echo cpp
	have dtc || echo device-tree-compiler
	have pkg-config || echo pkg-config
	[[ -f /usr/include/stdio.h ]] || echo libc6-dev
	[[ -f /usr/include/gpiod.h ]] || pkg-config --exists libgpiod 2>/dev/null || echo libgpiod-dev
}

# name_missing PACKAGE...: stop, if there are any.
name_missing() {
	((!$#)) || die "packages are missing. Run: sudo apt-get install $*"
}

# stage ROOT PREFIX: build, and lay out under ROOT all that does not depend on the machine.
stage() {
	local root=$1 prefix=$2 out=${OUT:-$1.build} here=$TOP/tools/install
	local source=$root$SOURCE_DIR driver=drivers/auxdisplay/lcd44780 board

	[[ $out == /* ]] || out=$TOP/$out
	# Unless asked, not in the checkout, where root's files would get in the user's way.
	# The calling make passes on its variables, but keeps its job slots.
	MAKEFLAGS=$(sed -E 's/ (-j[0-9]*|--jobserver-[^ ]*)//g' <<<"${MAKEFLAGS:-}") \
		make -s -C "$TOP" tools overlays OUT="$out" >/dev/null

	install -Dt "$root$prefix/bin" "$out/lcdctl/lcdctl"
	install -Dt "$root$prefix/share/man/man1" -m 644 "$TOP/tools/lcdctl/lcdctl.1"
	for board in rpi beaglebone; do
		install -Dt "$root$OVERLAY_DIR/$board" -m 644 "$out/overlays/$board"/*.dtbo
	done

	install -Dt "$root/usr/lib/udev/rules.d" -m 644 "$here/60-lcd44780.rules"
	install -Dt "$root/usr/lib/lcd44780" "$here/display-ready"
	install -Dt "$root/usr/lib/modprobe.d" -m 644 "$here/lcd44780.conf"

	install -Dt "$source" -m 644 "$TOP"/{Makefile,dkms.conf,LICENSE}
	install -Dt "$source/tools/install" -m 644 "$here/lib.sh"
	install -t "$source/tools/install" "$here"/{charlcd-source,setup}
	(cd "$TOP" && find "$driver" \( -name 'K*' -o -name '*.[ch]' ! -name '*.mod.c' \) \
		-exec install -D -m 644 {} "$source/{}" \;)
}

# A real install or uninstall changes this machine, and must not undo dpkg's work.
check_may_change_system() {
	((!EUID)) || die "this needs root: run sudo make $1"
	[[ $(dpkg-query -Wf '${db:Status-Status}' lcd44780 2>/dev/null) != @(installed|half-*|unpacked) ]] ||
		die "it is installed as a package. First run: sudo apt-get remove lcd44780"
}

# Take away the files of an earlier `make install`, and the directories made for them.
remove_files() {
	local path files=("$DESTDIR$STATE_DIR/files") dirs=()

	while read -r path; do
		if [[ $path != */ ]]; then
			files+=("$DESTDIR$path")
		elif [[ -d $DESTDIR$path ]]; then
			dirs+=("$DESTDIR$path")
		fi
	done < <(LC_ALL=C sort -r "${files[0]}")
	rm -f "${files[@]}"
	rmdir --ignore-fail-on-non-empty "${dirs[@]}"
}

# installed_setup ACTION: run the setup script of the version that is installed.
installed_setup() {
	local script

	script=$DESTDIR$(grep '/tools/install/setup$' "$DESTDIR$STATE_DIR/files")
	[[ ! -x $script ]] || "$script" "$1"
}
