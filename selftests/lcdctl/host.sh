#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl, as far as it needs no display: its build, its usage and its parsers.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need clang libclang-rt-dev libgpiod-dev pkgconf sparse groff-base
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

out=$BUILD/lcdctl-test
rm -rf "$out"
mkdir -p "$out/corpus"

heart=000a1f1f0e040000
bell=040e0e0e1f000400
heart_drawn='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'
bell_drawn='..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n'
heart_plain=$(tr '.#' 01 <<<"$heart_drawn")
heart_raw='\x00\x50\xf8\xf8\x70\x20\x00\x00'

silent() {
	local output

	output=$("$@" 2>&1) || output+=" (exit status $?)"
	same "$output" ""
}

build_parsers() {
	clang -g -Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all \
		-Itools/lcdctl tools/lcdctl/input/*.c "$@"
}

# refuses MESSAGE ARGUMENT...
refuses() {
	local output status=0

	output=$("$out/lcdctl" "${@:2}" 2>&1 >/dev/null) || status=$?
	same "$status" 2
	[[ $output == *"$1"* ]] || same "$output" "$1"
}

usage_errors() {
	refuses "no command"
	refuses "no command 'frob'" frob
	refuses "put -- before" print -5
	refuses "clear has no option --row" clear --row 1
	refuses "usage: lcdctl glyph SLOT" glyph
	refuses "usage: lcdctl contrast" contrast 1 2
}

manual_has_all_of_help() {
	local words word

	words=$("$out/lcdctl" --help | grep -oE -- '--[a-z-]+|^  [a-z]+')
	same "$(wc -w <<<"$words")" 18
	for word in $words; do
		grep -A1 '^\.TP' tools/lcdctl/lcdctl.1 | sed 's/\\-/-/g; s/\\f.//g' |
			grep -qwe "$word" || same "" "$word"
	done
}

# reads KIND RESULT: parse standard input, which is kept for the fuzzer to start from.
reads() {
	local file output

	file=$(mktemp -p "$out")
	cat >"$file"
	output=$("$out/parse" "$1" <"$file") || true
	mv "$file" "$out/corpus/$(cksum <"$file" | tr ' ' -)"
	# A refusal is "LINE: REASON", and its start is enough.
	[[ $2 == [0-9]*:* && $output == "$2"* ]] || same "$output" "$2"
}

# file BYTES [ENCODING]
file() {
	if (($# > 1)); then
		printf '\xef\xbb\xbf%b' "$1" | iconv -f UTF-8 -t "$2"
	else
		printf %b "$1"
	fi
}

good_text() {
	local encoding

	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		file '5°€\r\n😀\r\n' $encoding | reads text $'5°€\n😀|'
	done
	file 'a\rb' | reads text $'a\nb|'
	file '\n b\t\n \xc2\xa0\n\n' | reads text $'\n b|'
	file '' | reads text '|'
	file '\\0\\7\\xDf\\\\n\\nb' | reads escapes $'\b\a\xef\x83\x9f\\n\nb|'
}

bad_text() {
	local bytes

	file 'a\r\ncaf\xe9' | reads text '2: byte 0xe9 is not UTF-8'
	for bytes in '\xc0\x80' '\xed\xa0\x80' '\xf4\x90\x80\x80' '\xe2\x82' '\xe2\x82a'; do
		file "$bytes" | reads text '1: byte'
	done
	file 'a\x00b\x00' | reads text '1: a NUL'
	file '\xff\xfe\n\x00a' | reads text '2: the UTF-16 is damaged'
	file '\xff\xfe\x00\xd8a\x00' | reads text '1: the UTF-16 is damaged'
	file 'a\n\e[0m' | reads text '2: control character 0x1b'
	file 'a\n\nb' | reads text '3: there is room'
	file 'a\n\\x4' | reads escapes '2: unknown escape'
}

good_drawings() {
	local encoding

	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		file "// cœur\\r\\n${heart_drawn//\\n/ \\r\\n}" $encoding | reads glyphs $heart
	done
	file "${heart_drawn%??}" | reads glyphs $heart
	file "${heart_drawn//#/█}" | reads glyphs $heart
	file "$heart_plain" | reads glyphs $heart
	file "$heart_drawn\\n$bell_drawn$heart_drawn" | reads glyphs "$heart $bell $heart"
	paste <(file "$heart_drawn$bell_drawn") <(file "$bell_drawn$bell_drawn") |
		reads glyphs "$heart $bell $bell $bell"
}

bad_drawings() {
	file '' | reads glyphs '0: no glyph'
	file "# heart\\n$heart_drawn" | reads glyphs '1: a row is 5 dots'
	file "${heart_drawn/..#../..#.}" | reads glyphs '6: a row is 5 dots'
	file "${heart_drawn/..#../..o..}" | reads glyphs "6: 'o' is no dot"
	file "${heart_drawn/..#../..#.. .....}" | reads glyphs '6: 10 dots'
	file "${heart_drawn#*n}\\n$bell_drawn" | reads glyphs '7: the glyph ends after 7'
	file "\\n// c\\x9cur\\n$heart_drawn" | reads glyphs '2: byte 0x9c'
	yes '#####' | head -n 72 | reads glyphs '65: more than the 8'
}

good_images() {
	file "P1\\n# c\\x9cur\\n5 8\\n$heart_plain" | reads glyphs $heart
	file "P1\\r\\n5 8\\r\\n${heart_plain//\\n/\\r\\n}" UTF-16LE | reads glyphs $heart
	file "\\n P1 5 16 $heart_plain$heart_plain" UTF-8 | reads glyphs "$heart $heart"
	file "P4\\n# made by GIMP\\n5 8\\n$heart_raw" | reads glyphs $heart
	file "P4\\r\\n5 8\\r\\n$heart_raw" | reads glyphs $heart
	file "P4 5 8 $heart_raw\\n" | reads glyphs $heart
	# Pixels that look like a blank and like a comment, and padding that is set.
	file 'P4 5 8\n #\n\xff\xff\xff\xff\xff' | reads glyphs 0404011f1f1f1f1f
	file 'P4 10 8\n\x01\x00\x53\x80\xfb\x80\xfb\x80\x77\xc0\x20\x00\x01\x00\x00\x00' |
		reads glyphs "$heart $bell"
}

bad_images() {
	file 'P1\n' | reads glyphs '2: the PBM header'
	file 'P4 4294967301 8\n' | reads glyphs '1: the PBM header'
	file 'P1 8 8' | reads glyphs '0: the image is 8x8'
	file 'P1 45 8' | reads glyphs '0: a 45x8 image is 9 glyphs'
	file 'P1 5 8\n0 1' | reads glyphs '0: the image ends after 2'
	file 'P1 5 8\r\n0 2' | reads glyphs '2: a pixel'
	file "P1 5 8\\n${heart_plain}1" | reads glyphs '10: more follows'
	file "P4 5 8\\n${heart_raw%????}" | reads glyphs '0: 5x8 pixels take 8 bytes, not 7'
	file "P4 5 8\\n$heart_raw$heart_raw" | reads glyphs '0: 5x8 pixels take 8 bytes, not 16'
	file '\x89PNG\r\n' | reads glyphs '0: not a PBM'
}

fuzz() {
	build_parsers -fsanitize=fuzzer -o "$out/fuzz_pbm" selftests/lcdctl/fuzz_pbm.c
	"$out/fuzz_pbm" -seed=44780 -runs=30000 -max_len=512 -artifact_prefix="$out/" "$out/corpus"
}

check "builds without a warning" silent make -s -C tools/lcdctl O="$out" CFLAGS=-O2
check "sparse" silent make -s -C tools/lcdctl sparse
check "usage errors" usage_errors
check "the manual page is valid" silent groff -man -ww -z tools/lcdctl/lcdctl.1
check "the manual page has every command and option" manual_has_all_of_help
check "the parsers build alone" build_parsers -o "$out/parse" selftests/lcdctl/parse.c
check "text as people save it" good_text
check "bad text is refused by line" bad_text
check "drawings as people save them" good_drawings
check "bad drawings are refused by line" bad_drawings
check "PBM images" good_images
check "bad images are refused" bad_images
check "fuzzing the parsers" fuzz
finish
