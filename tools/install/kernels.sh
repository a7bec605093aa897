# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Which kernels get the driver, and what DKMS needs for them. Source it after boards.sh.

# newer A B: whether kernel release A is a later version than B, whatever its flavour.
newer() {
	local number='^[0-9.]*(-(rpi)?[0-9]+)?'

	! printf '%s\n' "$1" "$2" | grep -oE "$number" | sort -VC
}

too_old() {
	newer 6.1 "$1"
}

# Every release that has a kernel, headers, or something left of either.
releases() {
	find /lib/modules/ -mindepth 1 -maxdepth 1 -printf '%f\n' 2>/dev/null | sort -V
}

has_image() {
	[[ -f /lib/modules/$1/modules.order || -d /lib/modules/$1/kernel ]]
}

# Armbian's headers are of no use until their package is configured, which compiles modpost.
has_headers() {
	[[ -f /lib/modules/$1/build/Makefile && -f /lib/modules/$1/build/scripts/mod/modpost ]]
}

# headers_line RELEASE: its line for SEEN_HEADERS. An update may keep the release's name, and
# change the configuration or the checksums of the symbols.
headers_line() {
	echo "$1 $(cat "/lib/modules/$1/build"/{Module.symvers,include/config/auto.conf} 2>/dev/null | cksum)"
}

# The kernel that the boot files name, if they name one. BeagleBoard and Armbian boot the one
# that was installed last, even if it is older than the running one. Armbian's /boot/Image is
# a link to that kernel, or a copy if /boot is FAT.
next_kernel() {
	local named release image

	named=$(configured uname_r= /boot/uEnv.txt | sed -n '$s/.*=//p') || true
	for release in $(releases); do
		has_image "$release" || continue
		for image in /boot/{Image,zImage,uImage}; do
			if [[ $release == "$named" ]] || cmp -s "$image" "/boot/vmlinuz-$release"; then
				echo "$release"
				return
			fi
		done
	done
}

# The kernel that must get the driver: the running one, if it is installed. It is not in a
# chroot, nor after an Armbian upgrade, which removes the old kernel at once.
main_kernel() {
	local release found=

	if ! has_image "$(uname -r)" && ! has_headers "$(uname -r)"; then
		for release in $(releases) $(next_kernel); do
			if has_headers "$release" || { has_image "$release" && ! has_headers "$found"; }; then
				found=$release
			fi
		done
	fi
	echo "${found:-$(uname -r)}"
}

# $KVER, or the main kernel and any that the next boot may bring, on this board or another model.
wanted_kernels() {
	local release main next oldest=6.1

	if [[ ${KVER:-} ]]; then
		echo "$KVER"
		return
	fi
	main=$(main_kernel) next=$(next_kernel)
	[[ $main != "$(uname -r)" ]] || oldest=$main
	echo "$main"
	for release in $(releases); do
		if has_headers "$release" && ! too_old "$release" &&
			{ [[ $release == "$next" ]] || ! newer "$oldest" "$release"; }; then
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

is_foreign() {
	[[ $1 == *-@(v8|2712)* && $(dpkg --print-architecture) == armhf ]]
}

# image_package RELEASE: the package that has that kernel's own modules.
image_package() {
	dpkg-query -S {,/usr}"/lib/modules/$1/kernel" 2>/dev/null | sed -n '1s/[:,].*//p'
}

# headers_package RELEASE: what to ask apt for. Armbian's packages have no release in their
# names, and apt would take the newest headers. So the kernel's own version goes with the name.
headers_package() {
	local image

	image=$(image_package "$1") || true
	case $image in
	raspberrypi-kernel) echo raspberrypi-kernel-headers ;;
	linux-image-[a-z]*-*) dpkg-query -Wf "linux-headers-${image#linux-image-}=\${Version}\n" "$image" ;;
	*) echo "linux-headers-$1" ;;
	esac
}

# apt_has PACKAGE[=VERSION]
apt_has() {
	if [[ $1 == *=* ]]; then
		[[ $(apt-cache madison "${1%=*}" 2>/dev/null) == *" ${1#*=} |"* ]]
	else
		[[ $(LC_ALL=C apt-cache policy "$1" 2>/dev/null) == *Candidate:\ [0-9]* ]]
	fi
}

# how_to_get_headers RELEASE
how_to_get_headers() {
	local package family packages

	package=$(headers_package "$1")
	if apt_has "$package"; then
		say "Run: sudo apt-get install $package"
	elif [[ $package == *=* ]]; then
		family=${package#linux-headers-} family=${family%=*}
		packages="linux-image-$family linux-headers-$family"
		! installed "linux-dtb-$family" || packages+=" linux-dtb-$family"
		say "apt has no headers for that version. Get the newest kernel with its headers:"
		say "    sudo apt-get update && sudo apt-get install $packages"
	else
		say "apt has no headers for that kernel. Run sudo apt-get update, or choose another kernel."
	fi
}

# warn_of_no_headers RELEASE
warn_of_no_headers() {
	if too_old "$1" || is_foreign "$1"; then
		return
	fi
	say "Warning: the display will stay blank with Linux $1, until its headers are installed."
	how_to_get_headers "$1"
}

# Stop at a kernel that no package could make the driver build for.
check_kernels() {
	local release packaged

	for release in $(kernels); do
		! too_old "$release" || die "Linux $release is too old: install 6.1 or later, and boot it"
		! has_headers "$release" || continue

		if is_foreign "$release"; then
			die "this is a 32-bit system on a 64-bit kernel, Linux $release." \
				"The driver needs that kernel's headers, and they cannot be installed here. $(way_to_32_bits)"
		elif [[ $release == *+ && $(image_package "$release") != raspberrypi-kernel ]]; then
			# Raspberry Pi OS 11's own kernels are named like those of rpi-update.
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
		has_headers "$release" || headers_package "$release"
	done | sort -u
}

# Stop at an Armbian kernel whose headers apt no longer has, as no one package would help.
check_outdated_kernels() {
	local release package

	for release in $(kernels); do
		! has_headers "$release" || continue
		package=$(headers_package "$release")
		[[ $package != *=* ]] || apt_has "$package" ||
			die "the driver needs the headers of Linux $release."$'\n'"$(how_to_get_headers "$release")"
	done
}

# The next boot's kernel, if it lacks headers. Today's kernel can do without them.
next_without_headers() {
	local release

	release=$(next_kernel)
	[[ ! $release ]] || has_headers "$release" || too_old "$release" || echo "$release"
}

# A system gets new kernels through a metapackage, and their headers only through its twin.
# Print the twins that are missing. Another architecture's cannot be installed. BeagleBoard's
# bbb.io-kernel-6.1-ti-am335x, -6.12-ti-k3-am62 and the like only add to bbb.io-kernel-6.1-ti
# and -6.12-ti. A package that holds a kernel itself, as Armbian's do, is no metapackage.
missing_metapackages() {
	local name twin native

	native=$(dpkg --print-architecture 2>/dev/null) || return 0
	for name in $(dpkg-query -Wf '${Package} ${Architecture} ${db:Status-Status}\n' \
		'linux-image-*' 'bbb.io-kernel-*' 2>/dev/null |
		sed -nE "s/ ($native|all) installed$//p"); do
		case $name in
		linux-image-+([0-9]).+([0-9]).[0-9]* | *-dbg | *-unsigned) continue ;;
		linux-image-*) twin=linux-headers-${name#linux-image-} ;;
		bbb.io-kernel-[6-9].*) twin=${name/kernel/headers} twin=${twin%%-@(k3-|am[0-9])*} ;;
		*) continue ;;
		esac
		installed "$twin" || [[ $(dpkg-query -L "$name") == */lib/modules/* ]] || echo "$twin"
	done | sort -u
}

warn_of_kernel_updates() {
	local name release

	for release in $(next_without_headers); do
		warn_of_no_headers "$release"
	done
	for name in $(missing_metapackages); do
		if apt_has "$name"; then
			say "Warning: without $name, the driver cannot be built for the next kernel."
			say "Run: sudo apt-get install $name"
		else
			say "Warning: apt has no package that brings the headers with each new kernel."
			say "After a kernel update, install the headers that its warning names."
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
