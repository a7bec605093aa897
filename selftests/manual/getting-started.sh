#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Follow getting-started.rst and first-test.rst in a guest, from setup on. The pictures that
# the guest draws are left in the build folder. `make test-distro` runs the same steps, and
# the install too, with the real sudo, apt and systemd.
set -euo pipefail
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/manual/steps.sh
. "$TOP/selftests/manual/steps.sh"
cd "$TOP"
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"

marked_blocks step Documentation/getting-started.rst "$root/steps"
sed -n 's/^       //p' Documentation/first-test.rst >"$root/steps/first-test"
cp Documentation/getting-started-*.svg tools/recipes/lcd44780-status.service "$root/steps"
install -Dt "$root/usr/lib/lcd44780" tools/recipes/status

tools/guest/run --dts selftests/distro/bridge.dtsi --add "$root" getting_started_test |
	awk -v dir="$BUILD" '$1 != "picture" { print; next }
		{ file = dir "/" $2; sub(/^picture [^ ]* /, ""); print >file }'
