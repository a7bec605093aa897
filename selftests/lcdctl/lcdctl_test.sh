#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: lcdctl_test LIBGPIOD
#
# All of lcdctl's programs for one boot. The doctor's is first, as it starts with no
# driver loaded.
status=0
libgpiod_test "$1" || status=1
for job in doctor wiring print big glyph settings; do
	"lcdctl_${job}_test" || status=1
done
exit $status
