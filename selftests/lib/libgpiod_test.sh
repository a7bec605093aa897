#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: libgpiod_test 1|2
#
# The guest's lcdctl really runs with that version of libgpiod.
# shellcheck source=selftests/lib/tap.sh
. tap.sh

# The library's own number is one more than its version.
loads() {
	LD_TRACE_LOADED_OBJECTS=1 lcdctl | tee /tmp/libraries
	same "$(sed -n 's,.*libgpiod\.so\.\([0-9]*\) => /.*,\1,p' /tmp/libraries)" $(($1 + 1))
	LD_BIND_NOW=1 lcdctl --help
}

check "lcdctl runs with libgpiod $1" loads "$1"
finish
