#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# A seeded run of the fuzzer for lcdctl run, with ASan and UBSan. FUZZ_RUNS makes it longer.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
need clang libclang-rt-dev
# shellcheck source=selftests/lib/tap.sh
. "$TOP/selftests/lib/tap.sh"
driver=$TOP/drivers/auxdisplay/lcd44780
tool=$TOP/tools/lcdctl

rm -rf "$BUILD/run-fuzz"
mkdir -p "$BUILD/run-fuzz"/{shim/linux,corpus}
cd "$BUILD/run-fuzz" || exit
sources=("$tool"/emulator/*.c "$driver"/{terminal/escapes,screen/geometry}.c)
for name in accents cell charmap clusters fallbacks font rom span utf8 widths; do
	sources+=("$driver/text/$name.c")
done
sed -n 's|^#include <\(linux.*\)>|shim/\1|p' "${sources[@]}" "$driver"/{,*/}*.h |
	grep -v types.h | xargs touch

# Every code of every ROM, forty at a time, as first inputs.
for rom in {0..4}; do
	for first in {0..240..40}; do
		mapfile -t codes < <(seq "$first" 255)
		printf %b "$(printf '\\x%02x' 79 1 "$rom" 0 "${codes[@]}")" >"corpus/$rom-$first"
	done
done

fuzz() {
	clang -g -O1 -Wall -Werror -funsigned-char -fsanitize=address,undefined,fuzzer \
		-fno-sanitize-recover=all -I shim -I "$driver" -I "$tool" -D_GNU_SOURCE \
		-include "$tool/shim/kernel.h" -Dfuzz_one=LLVMFuzzerTestOneInput -o fuzzer \
		"$TOP/selftests/emulation/fuzz_module.c" "${sources[@]}"
	./fuzzer -seed=44780 -runs="${FUZZ_RUNS:-5000}" -max_len=256 -verbosity=0 corpus
}

check "fuzz the emulated backpack" fuzz
finish
