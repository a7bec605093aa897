# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The files that do not depend on the machine: laying them out, and taking them away.
# Source it after lib.sh.

# The packages that lcdctl and the overlays need and that are missing, one a line.
missing_for_tools() {
	have gcc || echo gcc
	have cpp || echo cpp
	have dtc || echo device-tree-compiler
	have pkg-config || echo pkg-config
	[[ -f /usr/include/stdio.h ]] || echo libc6-dev
	[[ -f /usr/include/gpiod.h ]] || pkg-config --exists libgpiod 2>/dev/null || echo libgpiod-dev
	[[ -f /usr/include/png.h ]] || pkg-config --exists libpng 2>/dev/null || echo libpng-dev
}

# The calling make passes on its variables, but keeps its job slots.
sub_make() {
	MAKEFLAGS=$(sed -E 's/ (-j[0-9]*|--jobserver-[^ ]*)//g' <<<"${MAKEFLAGS:-}") \
		make -s --no-print-directory "$@"
}

# stage_source DIR: what DKMS and setup need on the machine.
stage_source() (
	cd "$TOP" || exit
	install -Dt "$1" -m 644 Makefile dkms.conf LICENSE
	install -Dt "$1/tools/install" -m 644 tools/install/{{lib,kernels,boards}.sh,dpkg-hook}
	install -t "$1/tools/install" tools/install/{kernel-hook,refresh,setup}
	find drivers/auxdisplay/lcd44780 -type f \( -name 'K*' -o -name '*.[ch]' ! -name '*.mod.c' \) \
		-exec install -D -m 644 {} "$1/{}" \;

	cd dt-bindings/overlays || exit
	set -- "$1/dt-bindings/overlays"
	install -Dt "$1" -m 644 Makefile backpacks.dtsi
	install -Dt "$1/boards" -m 644 boards/*.dtsi
	install -Dt "$1/beaglebone" -m 644 beaglebone/{*.dts[io],*.sh,outline.awk,pins}
	install -t "$1/beaglebone" beaglebone/{choices,read-choices,rebuild}
	sub_make given >"$1/beaglebone/given"
)

# stage_with_bindir FILE DIR BINDIR: for a file that has to know where lcdctl is.
stage_with_bindir() {
	local text

	text=$(<"$1")
	install -D -m 644 /dev/stdin "$2/${1##*/}" <<<"${text//@BINDIR@/"$3"}"
}

# stage ROOT PREFIX: build, and lay out under ROOT all but the BeagleBone's overlays.
stage() {
	local root=$1 prefix=$2 out=${OUT:-$1.build} here=$TOP/tools/install unit

	# Unless asked, not in the checkout, where root's files would get in the user's way.
	[[ $out == /* ]] || out=$TOP/$out
	sub_make -C "$TOP" tools OUT="$out" >/dev/null
	sub_make -C "$TOP/dt-bindings/overlays" rpi O="$out/overlays" >/dev/null

	install -Dt "$root$prefix/bin" "$out/lcdctl/lcdctl"
	install -Dt "$root$prefix/lib/lcd44780" -m 644 "$out/lcdctl/lcdctl-run.so"
	install -Dt "$root$prefix/share/man/man1" -m 644 "$TOP/tools/lcdctl/lcdctl.1"
	install -D -m 644 "$TOP/tools/lcdctl/lcdctl.bash" "$root$prefix/share/bash-completion/completions/lcdctl"
	install -Dt "$root$OVERLAY_DIR/rpi" -m 644 "$out"/overlays/rpi/*.dtbo

	stage_with_bindir "$here/60-lcd44780.rules" "$root/usr/lib/udev/rules.d" "$prefix/bin"
	install -Dt "$root/usr/lib/lcd44780" "$here/display-ready" "$TOP/tools/recipes/status"
	install -Dt "$root/usr/lib/modprobe.d" -m 644 "$here/lcd44780.conf"
	for unit in "$TOP"/tools/recipes/*.service; do
		stage_with_bindir "$unit" "$root/usr/lib/systemd/system" "$prefix/bin"
	done

	stage_source "$root$SOURCE_DIR"
}

# A real install or uninstall changes this machine, and must not undo dpkg's work.
check_may_change_system() {
	((!EUID)) || die "this needs root: run sudo make $1"
	! installed lcd44780 || die "the driver is installed as a package. First run: sudo apt-get remove lcd44780"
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
