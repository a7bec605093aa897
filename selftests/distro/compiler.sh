# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Code generation for the guest, which emulation makes some twenty times slower.
# As with distcc, the guest preprocesses and links, and the host turns each
# preprocessed file into an object. It uses Debian 13's cross build of the guest's
# own compiler. guest/offload is the other end.

# cross_compiler IMAGE: unpack it, and print its root. Have the guest's ccache use it.
cross_compiler() {
	local archive packages dir=$1/compiler

	archive=trixie/$(dpkg --print-architecture)
	lock distro-compiler
	if [[ ! -d $dir ]]; then
		mapfile -t packages < <(debian_apt "$archive" get -qq install --no-install-recommends \
			--print-uris gcc-14-aarch64-linux-gnu | awk '{ sub(/_.*/, "", $2); print $2 }' |
			grep -v -- -cross$)
		rm -rf "$dir.part"
		download "$archive" "$dir.part" "${packages[@]}" || return
		mv "$dir.part/root" "$dir"
		rm -r "$dir.part"
	fi
	mkdir -p "$CACHE/distro-ccache"
	printf '%s\n' 'prefix_command = /mnt/host/offload' 'run_second_cpp = false' \
		'stats = false' >"$CACHE/distro-ccache/ccache.conf"
	echo "$dir"
}

# compile ROOT: do the job in this directory. The host's C library may be too old
# for the compiler, so each of its programs is started by Debian 13's loader.
compile() {
	local found=("$1"/usr/lib/*/ld-linux-*.so.?) loader options status=0

	loader=("${found[0]}" --library-path "${found[0]%/*}")
	mapfile -t options <options
	"${loader[@]}" "$1/usr/bin/aarch64-linux-gnu-gcc-14" -wrapper "$(IFS=, && echo "${loader[*]}")" \
		"${options[@]}" -o object source.i 2>messages || status=$?
	echo $status >status.part
	mv status.part status
}

# serve_compiler ROOT DIR: do the jobs that appear in DIR, for as long as it is there.
serve_compiler() {
	local job

	while [[ -d $2 && -d /proc/$$ ]]; do
		for job in "$2"/*/ready; do
			[[ ! -f $job ]] || (cd "${job%/*}" && rm ready && compile "$1")
		done
		sleep 0.2
	done
}
