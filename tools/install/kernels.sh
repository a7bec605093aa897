# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Which kernels get the driver, and what DKMS needs for them. Source it after boards.sh.

# newer A B: whether kernel release A is a later version than B, whatever its flavour.
newer() {
	local number='^[0-9.]*(-(rpi)?[0-9]+)?'

	! printf '%s\n' "$1" "$2" | grep -oE "$number" | sort -VC
}

has_headers() {
	[[ -f /lib/modules/$1/build/Makefile ]]
}

# $KVER, or the running kernel and any that the next boot may bring, on this board or
# another model. A chroot's running kernel is its host's, so there it is all.
wanted_kernels() {
	local dir release running

	if [[ ${KVER:-} ]]; then
		echo "$KVER"
		return
	fi
	running=$(uname -r)
	if [[ -d /lib/modules/$running ]] || ! compgen -G '/lib/modules/*/build/Makefile' >/dev/null; then
		echo "$running"
	else
		running=6.1
	fi
	for dir in /lib/modules/*; do
		release=${dir##*/}
		if [[ $release != "$running" ]] && has_headers "$release" && ! newer "$running" "$release"; then
			echo "$release"
		fi
	done
}

# The releases to build for. An older kernel, kept to fall back on, keeps its driver too.
kernels() {
	local link release

	{
		wanted_kernels
		for link in "$DKMS_DIR"/kernel-*; do
			IFS=/ read -r _ release _ < <(readlink "$link") || continue
			! has_headers "$release" || echo "$release"
		done
	} | xargs -n1 | awk '!seen[$0]++'
}

# How to get a 32-bit system onto a kernel that it has headers for. arm_64bit=0 stops the
# boot unless the model's own 32-bit kernel is there, and a Pi 5 has none.
way_to_32_bits() {
	local image=

	machine_is brcm,bcm2711 && image=kernel7l.img
	machine_is brcm,bcm2837 && image=kernel7.img
	if [[ $image && -f ${BOOT_CONFIG%/*}/$image ]]; then
		echo "Put arm_64bit=0 in $BOOT_CONFIG, reboot, and try again. Or install the 64-bit system."
	else
		echo "There is no 32-bit kernel for this model here, so install the 64-bit system."
	fi
}

# Raspberry Pi OS 11's own kernels are named like those of rpi-update.
from_raspberrypi_kernel() {
	[[ $(dpkg-query -S "/lib/modules/$1" 2>/dev/null) == raspberrypi-kernel:* ]]
}

# Stop at a kernel that no package could make the driver build for.
check_kernels() {
	local release packaged

	for release in $(kernels); do
		! newer 6.1 "$release" || die "Linux $release is too old: install 6.1 or later, and boot it"
		! has_headers "$release" || continue

		if [[ $release == *-@(v8|2712)* && $(dpkg --print-architecture) == armhf ]]; then
			die "this is a 32-bit system on a 64-bit kernel, Linux $release." \
				"The driver needs that kernel's headers, and they cannot be installed here. $(way_to_32_bits)"
		elif [[ $release == *+ ]] && ! from_raspberrypi_kernel "$release"; then
			packaged='raspi-firmware'
			! installed raspberrypi-kernel || packaged='raspberrypi-bootloader raspberrypi-kernel'
			die "no package has the headers of Linux $release, which came from rpi-update or" \
				"was built by hand. If you built it, make /lib/modules/$release/build a link to its" \
				"build tree. Otherwise run this command, and reboot: sudo apt-get install --reinstall $packaged"
		fi
	done
}

# The headers packages that those kernels lack, one a line.
missing_for_kernels() {
	local release

	for release in $(kernels); do
		if has_headers "$release"; then
			continue
		elif from_raspberrypi_kernel "$release"; then
			echo raspberrypi-kernel-headers
		else
			echo "linux-headers-$release"
		fi
	done | sort -u
}

# A system gets new kernels through a metapackage, and their headers only through its twin.
# Print the twins that are missing. Another architecture's cannot be installed, and
# BeagleBoard's bbb.io-kernel-6.1-ti-am335x and the like only add to bbb.io-kernel-6.1-ti.
missing_metapackages() {
	local name twin native

	native=$(dpkg --print-architecture 2>/dev/null) || return 0
	for name in $(dpkg-query -Wf '${Package} ${Architecture} ${db:Status-Status}\n' \
		'linux-image-*' 'bbb.io-kernel-*' 2>/dev/null |
		sed -nE "s/ ($native|all) installed$//p"); do
		case $name in
		linux-image-+([0-9]).+([0-9]).[0-9]* | *-dbg | *-unsigned) continue ;;
		linux-image-*) twin=linux-headers-${name#linux-image-} ;;
		bbb.io-kernel-[6-9].*) twin=bbb.io-headers-${name#bbb.io-kernel-} twin=${twin%-am[0-9]*} ;;
		*) continue ;;
		esac
		installed "$twin" || echo "$twin"
	done | sort -u
}

apt_has() {
	[[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) == *Candidate:\ [0-9]* ]]
}

warn_of_kernel_updates() {
	local name

	for name in $(missing_metapackages); do
		say "Warning: without $name, the driver cannot be built for the next kernel."
		if apt_has "$name"; then
			say "Run: sudo apt-get install $name"
		else
			say "apt does not have that package. Install linux-headers-RELEASE with each new kernel."
		fi
	done
}

# Under Secure Boot the kernel is locked down, and loads only modules whose key it trusts.
# DKMS signs with a key of its own, which Ubuntu keeps in another place.
warn_of_secure_boot() {
	local key=/var/lib/shim-signed/mok/MOK.der

	grep -qsE '\[(integrity|confidentiality)]|^Y$' /sys/kernel/security/lockdown \
		/sys/module/module/parameters/sig_enforce || return 0
	[[ -f $key ]] || key=/var/lib/dkms/mok.pub
	[[ $(LC_ALL=C mokutil --test-key $key 2>&1) != *' is already '* ]] || return 0

	say "Warning: Secure Boot is on, so Linux refuses the driver until you add its key. Run:"
	printf '\n'
	have mokutil || printf '    sudo apt-get install mokutil\n'
	printf '    sudo mokutil --import %s\n\n' $key
	say "Choose any password, and reboot. On the blue screen, select \"Enroll MOK\" and type it."
}
