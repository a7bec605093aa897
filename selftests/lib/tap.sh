# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# KTAP for tests in shell, on the host or in the guest.

tap_count=0
tap_failed=0
echo "KTAP version 1"

# check NAME COMMAND...: one test, which passes if COMMAND does. COMMAND runs in a
# subshell with `set -e`; what it prints is shown only if it fails. A script that
# calls this must not have `set -e` itself.
check() {
	tap_name=$1
	shift
	tap_count=$((tap_count + 1))
	tap_output=$(
		set -e
		"$@" 2>&1
	)
	tap_status=$?
	if [ "$tap_status" -eq 0 ]; then
		echo "ok $tap_count $tap_name"
	else
		printf '%s\n' "$tap_output" | sed 's/^/# /'
		echo "not ok $tap_count $tap_name"
		tap_failed=$((tap_failed + 1))
	fi
}

# same ACTUAL EXPECTED
same() {
	[ "$1" = "$2" ] && return
	printf 'expected: %s\n     got: %s\n' "$2" "$1"
	return 1
}

# silent COMMAND...: it succeeds, and says nothing.
silent() {
	tap_said=$("$@" 2>&1) || tap_said="$tap_said (exit status $?)"
	same "$tap_said" ""
}

# lacks GREP-ARGUMENT...: grep reads all its input, and finds nothing. To test a command's
# output, keep it in a variable or a file first: a pipe would hide the command's failure.
lacks() {
	tap_found=0
	grep "$@" || tap_found=$?
	same "grep $*: exit status $tap_found" "grep $*: exit status 1"
}

# The last command of a test script.
finish() {
	echo "1..$tap_count"
	[ "$tap_failed" -eq 0 ]
}
