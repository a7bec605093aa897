#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver's pure files, built as programs with ASan and UBSan: the character
# map's tests, and a seeded run of each fuzzer. FUZZ_RUNS makes the runs longer.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
need clang libclang-rt-dev netpbm unicode-data
harness=$(kernel_source 6.12)/tools/testing/selftests || exit
driver=$TOP/drivers/auxdisplay/lcd44780
here=$TOP/selftests/pure

rm -rf "$BUILD/parsers"
mkdir -p "$BUILD/parsers/shim/linux"
cd "$BUILD/parsers" || exit
for header in bitops bits bsearch ctype log2 minmax; do
	touch "shim/linux/$header.h"
done

cc=(clang -g -O1 -Wall -Werror -funsigned-char "-fsanitize=address,undefined"
	-fno-sanitize-recover=all -I shim -I "$driver"
	-D_GNU_SOURCE -include "$TOP/tools/lcdctl/shim/kernel.h")
"${cc[@]}" -fsanitize=fuzzer-no-link -c \
	"$driver"/{text/*,screen/{compose,cursor,geometry,plain-text,screen,windows}}.c \
	"$driver"/{devlcd/{bytes,events},terminal/*}.c &&
	ar rcs pure.a ./*.o || exit
for test in charmap_test clusters_test unicode_test; do
	"${cc[@]}" -isystem "$harness" -DTEXT_RST="\"$TOP/Documentation/text.rst\"" \
		-o $test "$here/$test.c" pure.a || exit
	./$test
done

# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"

# fuzz NAME SEED...: each SEED is a first input, with printf's escapes.
fuzz() {
	local name=$1 seed count=0

	shift
	mkdir "$name.corpus"
	for seed; do
		count=$((count + 1))
		printf %b "$seed" >"$name.corpus/$count"
	done
	"${cc[@]}" -fsanitize=fuzzer -Dfuzz_one=LLVMFuzzerTestOneInput -o "$name" \
		"$here/fuzz_$name.c" pure.a
	"./$name" -seed=44780 -runs="${FUZZ_RUNS:-20000}" -max_len=256 -verbosity=0 "$name.corpus"
}

# The new picture is left in the build folder, to be looked at and copied.
font_picture() {
	"${cc[@]}" -o font-sheet "$TOP/selftests/manual/font-sheet.c" pure.a
	./font-sheet >font.pgm
	pnmtopng -compression 9 font.pgm >"$BUILD/font.png"
	pngtopnm "$TOP/Documentation/font.png" | cmp font.pgm - ||
		die "Documentation/font.png is stale; $BUILD/font.png is the new one"
}

check "the manual's picture is the driver's font" font_picture
check "fuzz escapes" fuzz escapes '0a\r\n\e[2;3Hb\e[1K\e[?25h\e]0;t\a\e(B\e7\e8\e[5X' \
	'3\e[LG1040e1f0e04000000;\e[Lx3y1;\e[LI\e[LL\b\e[Lk\e[1J' '4ガe\xcc\x81\xe2\x82' \
	'3\e[2;3r\e)0\x0eq\e[9b\e[4hガ🇩🇪\e[2@\e[3P\e[L\e[2M\e[S\e[T\eM\n\t\e[Z\b\e[?7h' \
	'\x13a\e[Lx3y1w9h2z1;\e[LG01f;\0\1ガ\n\n\e[LC\e[2L' '\x14\e[Lx15w9;\fab\e[?7h\e[99b\e[LG1ff;\e[Lx70z0;c'
check "fuzz UTF-8" fuzz utf8 '21.5°C ガパ e\xcc\x81 ι\xcc\x88\xcc\x81 😀\r\n' '\xef\xbb\xbf\xef\x80\x81 Ж\1' \
	'🇩🇪🇫🇷👩\xe2\x80\x8d🚀\xe1\x84\x92\xe1\x85\xa1\xe1\x86\xab\xe1\x84\x80\xe1\x86\x9e'
check "fuzz glyphs" fuzz glyph 000a1f1f0e040000 'byte g[8] = { B1, 0b10, /* c */ 0x3, 4,5,6,7,8 };' \
	'..#..\n.###.\n#####\n01010\n.....\n.....\n.....\n..... // end\n'
check "fuzz geometries" fuzz geometry '\x0020x4\n' '\x01 40 X 4' '\x2816×4'
finish
