# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Version 1.0.0, which users upgrade from. Source it after tools/guest/lib.sh.

# release_archive: print it as a tar archive.
release_archive() {
	local commit=4f75e65

	git -C "$TOP" cat-file -e "$commit^{commit}" 2>/dev/null ||
		die "this needs commit $commit, version 1.0.0, and so a full clone: run git fetch --unshallow"
	git -C "$TOP" archive "$commit"
}
