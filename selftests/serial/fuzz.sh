#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A seeded run of the fuzzer for lcdctl serial, with ASan and UBSan. FUZZ_RUNS makes it longer.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
need clang libclang-rt-dev
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"
driver=$TOP/drivers/auxdisplay/lcd44780
tool=$TOP/tools/lcdctl

rm -rf "$BUILD/serial-fuzz"
mkdir -p "$BUILD/serial-fuzz"/{shim/linux,corpus}
cd "$BUILD/serial-fuzz" || exit
touch shim/linux/{bits,ctype,minmax}.h

# fuzz SEED...: each SEED is a first input, with printf's escapes.
fuzz() {
	local seed count=0

	for seed; do
		count=$((count + 1))
		printf %b "$seed" >"corpus/$count"
	done
	clang -g -O1 -Wall -Werror -funsigned-char -fsanitize=address,undefined,fuzzer \
		-fno-sanitize-recover=all -I shim -I "$driver" -I "$tool" -D_GNU_SOURCE \
		-include "$tool/shim/kernel.h" -Dfuzz_one=LLVMFuzzerTestOneInput -o fuzzer \
		"$TOP/selftests/serial/fuzz_orbital.c" "$tool"/serial/{orbital,parser,render}.c \
		"$driver"/{text/utf8,terminal/escapes}.c
	./fuzzer -seed=44780 -runs="${FUZZ_RUNS:-20000}" -max_len=256 -verbosity=0 corpus
}

check "fuzz Matrix Orbital's protocol" fuzz \
	'\x13\x03\x07\xfeX\xfeC\xfeR\xfeT\xfeP\x7a\xfe\x99\xff\xfe7\xfe6\xfe5\xfeV\x01\xfeV\xfeK' \
	'\x0f\x01\x02\xfeG\x01\x02\xff\xff Björk  \xf6\x00\xfeN\x01\x1f\x15\0\0\0\x11\x1b\x1f\xfeJ' \
	'\x03\x01\xff\xfeQabcdefghi\r\n\b\f\e[2J\xfeL\xfeM\xfeH\xfeDabcde😀\xfe@12345678\xfe|1234' \
	'\x0f\x41\x03\xfe\xd0\xff@A\xfe\xc1\x04\x0712345678\xfe\xc0\x04\xfeQa\r\n\xdf\r\xfeY\x02' \
	'\x4f\x03\x10\xfeG\x50\x04ガ\xfeG\xff\xffa\xfeB\0\xfeF\xfe\x98\0\xfe\x91\x01\xfeS\xc2\x9b'
finish
