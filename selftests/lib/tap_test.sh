#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# tap.sh's checks that something is absent must fail when they could not look.
# shellcheck source=selftests/lib/tap.sh
. "$(dirname "$0")/tap.sh"

# status_is STATUS COMMAND...
status_is() {
	wanted=$1 status=0
	shift
	"$@" || status=$?
	same "$status" "$wanted"
}

check "lacks passes if grep finds nothing" status_is 0 lacks '^absent' "$0"
check "lacks fails if grep finds something" status_is 1 lacks SPDX "$0"
check "lacks fails on a missing file" status_is 1 lacks '^absent' "$0" "$0.missing"
check "lacks fails on a bad pattern" status_is 1 lacks -E '(' "$0"
check "silent passes if the command says nothing" status_is 0 silent true
check "silent fails if it says something" status_is 1 silent echo something
check "silent fails if it fails" status_is 1 silent false
check "silent fails on a missing command" status_is 1 silent "$0.missing"
finish
