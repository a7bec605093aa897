# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# A throwaway copy of this machine to install things in. Source it after
# tools/guest/lib.sh.

use_ccache
PATH+=:/usr/sbin:/sbin
unset DESTDIR PREFIX KVER KDIR OUT ARCH CROSS_COMPILE SUDO_USER

# Debian 12's two amd64 kernels as headers alone; Debian 13 has only one. Sets
# KERNELS, an array of the 6.1 and the 6.12 release, and PACKAGES.
debian_headers() {
	local meta headers wanted=()

	need gcc-12 make ccache kmod pahole lsb-release patch dpkg-dev openssl git util-linux xz-utils
	[[ $(dpkg --print-architecture) == amd64 ]] || die "this suite needs an amd64 machine"
	KERNELS=()
	for meta in linux-headers-amd64 linux-headers-6.12-amd64; do
		headers=$(depends bookworm/amd64 "$meta" '^linux-headers-') || exit
		KERNELS+=("${headers#linux-headers-}")
		mapfile -tO "${#wanted[@]}" wanted < <(
			echo "$headers"
			depends bookworm/amd64 "$headers" '^linux-(headers|kbuild)-'
		)
	done
	PACKAGES=$(debs bookworm/amd64 "${wanted[@]}")
}

# clone DIR: what a fresh clone would have, were everything committed.
clone() {
	mkdir -p "$1"
	git -C "$TOP" ls-files -z --cached --others --exclude-standard |
		tar -C "$TOP" --null -T - --ignore-failed-read -cf - | tar -C "$1" -xf -
}

# enter_sandbox: run this script again with --inside, as root, in an overlay on
# this machine's root that lives in memory. It has no network, /sys or /run, and no
# kernels but KERNELS. The clone is /tmp/clone. This machine's version of DKMS is in
# /mnt/packages, with the headers, and the kernels' source archives are in /mnt/src.
enter_sandbox() {
	local work dkms old new status=0 sudo=()

	((!EUID)) || sudo=(sudo)
	debian_headers || exit
	dkms=$(debs amd64 dkms) && old=$(source_archive 6.1) && new=$(source_archive 6.12) || exit
	work=$(mktemp -d)
	mkdir -p "$work"/{layers,mnt/packages,mnt/src} "$CCACHE_DIR"
	ln -st "$work/mnt/packages" "$dkms"/*.deb "$PACKAGES"/*
	ln -st "$work/mnt/src" "$old" "$new"
	clone "$work/clone"
	"${sudo[@]}" unshare --mount --net --pid --fork --kill-child bash -ec \
		"$(declare -f make_sandbox); make_sandbox \"\$@\"" sandbox \
		"$work" "$PACKAGES" "$CCACHE_DIR" "$(realpath --relative-to="$TOP" "$0")" "${KERNELS[@]}" || status=$?
	rm -rf "$work"
	return "$status"
}

make_sandbox() {
	local work=$1 packages=$2 ccache=$3 script=$4 dir node link

	shift 4
	mount -t tmpfs -o mode=755 tmpfs "$work/layers"
	cd "$work/layers" || exit
	mkdir upper work root
	mount -t overlay -o lowerdir=/,upperdir=upper,workdir=work overlay root
	cd root || exit

	for dir in dev run tmp boot mnt usr/src usr/lib/modules var/lib/dkms; do
		mkdir -p "$dir"
		mount -t tmpfs -o mode=755 tmpfs "$dir"
	done
	mount -t proc proc proc
	for node in null zero urandom; do
		touch "dev/$node"
		mount --bind "/dev/$node" "dev/$node"
	done
	ln -s /proc/self/fd dev/fd
	ln -s /proc/self/fd/0 dev/stdin

	mkdir -p tmp/cache/ccache tmp/clone mnt/packages mnt/src
	mount --bind "$ccache" tmp/cache/ccache
	for link in "$work"/mnt/*/*; do
		node=${link#"$work"/}
		if [[ -d $link ]]; then mkdir "$node"; else touch "$node"; fi
		mount --bind -o ro "$link" "$node"
	done
	cp -a "$work/clone/." tmp/clone
	for dir in "$packages"/root/usr/{src,lib}/linux-*; do
		mkdir -p "./${dir#"$packages"/root}"
		mount --bind -o ro "$dir" "./${dir#"$packages"/root}"
	done
	cp -a "$packages"/root/lib/modules/. usr/lib/modules

	touch run/lcd44780-sandbox
	exec chroot . env -i HOME=/tmp LCD44780_CACHE=/tmp/cache LC_ALL=C \
		PATH=/usr/local/bin:/usr/bin:/usr/sbin "/tmp/clone/$script" --inside "$@"
}

# What is run with --inside changes the root that it finds.
must_be_in_sandbox() {
	[[ -f /run/lcd44780-sandbox ]] || die "--inside is only for the sandbox"
}

# names DIR PATTERN: the names of the files under DIR that match, on one line.
names() {
	find "$1" -name "$2" -printf '%f\n' | LC_ALL=C sort | xargs
}
