#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Follow sharing.rst in a guest. The pictures that the guest draws are left in the build folder.
set -euo pipefail
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
# shellcheck source=selftests/manual/steps.sh
. "$TOP/selftests/manual/steps.sh"
cd "$TOP"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

marked_blocks step Documentation/sharing.rst "$work/root/steps"
sed -n '/^## Share/,/^## /s/^    //p' README.md >"$work/root/steps/readme"
cp Documentation/sharing-*.svg "$work/root/steps"
display auxdisplay panel0 20 4 >"$work/display.dtsi"

tools/guest/run --dts "$work/display.dtsi" --add "$work/root" sharing_test | keep_pictures
