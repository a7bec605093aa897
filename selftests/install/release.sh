# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The versions that users upgrade from. Source it after tools/guest/lib.sh.

declare -A RELEASES=([1.0.0]=4f75e65 [1.1.0]=5426e7c [1.2.0]=21ca8f8)

# release_commit VERSION
release_commit() {
	git -C "$TOP" rev-parse --quiet --verify "${RELEASES[$1]}^{commit}" ||
		die "this needs version $1, and so a full clone: run git fetch --unshallow"
}

# release_archive VERSION: print it as a tar archive.
release_archive() {
	local commit

	commit=$(release_commit "$1") && git -C "$TOP" archive "$commit"
}
