# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The emulated machine. It has no network, and sees three of the host's folders:
#
#   /mnt/host        $SHARE: the scripts, the project, and what the guest reports
#   /mnt/repository  Debian's packages
#   /mnt/ccache      the guest's compiler cache, which outlives its disks

# shellcheck source=tools/guest/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tools/guest/lib.sh"

HERE=$TOP/selftests/distro
WORK=$BUILD/distro
export HERE WORK
# The guest's ordinary user reads what is made here.
umask 022

# digest FILE...: a short name for what they hold.
digest() {
	cat "$@" | sha256sum | cut -c1-12
}

# boot IMAGE DISK DTSI [KERNEL-PARAMETER]...: run until the guest reboots. It must
# have made the file "succeeded" by then. Any kernel warning is a panic.
boot() {
	local image=$1 disk=$2 dtsi=$3 log=$SHARE/console
	# This CPU has no pointer authentication, which is very slow to emulate.
	local qemu=(qemu-system-aarch64 -cpu cortex-a53 -m 2G -nic none -display none
		-monitor none -no-reboot)
	# Random addresses and hardening would cost the emulator its translated code and its TLB.
	local parameters=(console=ttyAMA0 panic=-1 oops=panic panic_on_warn=1 nokaslr
		mitigations=off norandmaps init_on_alloc=0 cryptomgr.notests "${@:4}")

	mkdir -p "$CACHE/distro-ccache"
	"${qemu[@]}" -M "virt,dumpdtb=$SHARE/virt.dtb" 2>/dev/null || return
	dtc -q -I dtb -O dts "$SHARE/virt.dtb" | cat - "$TOP/selftests/sim/panels.dtsi" "$dtsi" |
		dtc -q -o "$SHARE/guest.dtb" || return

	timeout --foreground 7200 "${qemu[@]}" -M virt -serial "file:$log" \
		-kernel "$image/vmlinuz" -initrd "$image/initramfs" -dtb "$SHARE/guest.dtb" \
		-append "${parameters[*]}" -device virtio-rng-pci \
		-drive "file=$disk,format=qcow2,if=virtio,cache=unsafe" \
		-virtfs "local,mount_tag=host,security_model=none,path=$SHARE" \
		-virtfs "local,mount_tag=ccache,security_model=none,path=$CACHE/distro-ccache" \
		-virtfs "local,mount_tag=repository,security_model=none,readonly=on,path=$image/repository" \
		</dev/null && [[ -f $SHARE/succeeded ]] && ! grep -q 'Kernel panic' "$log"
}
