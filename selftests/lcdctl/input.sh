#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl's readers of text and glyph files, built alone with ASan and UBSan.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need clang libclang-rt-dev libgpiod-dev libpng-dev pkgconf make
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

out=$BUILD/lcdctl-input
rm -rf "$out"
mkdir -p "$out/corpus"

heart=000a1f1f0e040000
bell=040e0e0e1f000400
heart_drawn='.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'
bell_drawn='..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n'
heart_plain=$(tr '.#' 01 <<<"$heart_drawn")
heart_raw='\x00\x50\xf8\xf8\x70\x20\x00\x00'

# With one more dot, in the top left corner, so that a mirror image would show.
marked=100a1f1f0e040000
xbm='#define h_width 5\n#define h_height 8\nstatic char h_bits[] = {\n'
xbm+=' 0x01, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00, };\n'

flags=(-g -Werror "-fsanitize=address,undefined" -fno-sanitize-recover=all)

# link NAME FLAG...: a program of this folder, with all of lcdctl but its main().
link() {
	ar rcs "$out/lcdctl.a" "$out"/objects/{util.o,{input,layout,glyphs,driver/*}/*.o}
	clang "${flags[@]}" "${@:2}" -Wall -D_GNU_SOURCE -Itools/lcdctl \
		-Idrivers/auxdisplay/lcd44780 -idirafter "$out/objects/stubs" -include shim/kernel.h \
		-o "$out/$1" "selftests/lcdctl/$1.c" "$out/lcdctl.a" -lpng
}

build() {
	make -s -C tools/lcdctl O="$out" CC=clang CFLAGS="${flags[*]} -fsanitize=fuzzer-no-link"
	link parse
}

# reads KIND RESULT: parse standard input, which is kept for the fuzzer to start from.
reads() {
	local file output

	file=$(mktemp -p "$out")
	cat >"$file"
	output=$(ASAN_OPTIONS=detect_leaks=0 "$out/parse" "$1" <"$file" 2>&1 |
		sed 's/^parse: standard input, line //; s/^parse: standard input:/0:/')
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
	file '\n\na\n\t\nb\n' | reads text $'a\nb|'
	# As from ls, grep, tput sgr0 and systemd.
	file '\e[0m\e[01;34ma\e[m\e[K\e(B\e[m\x0f\n\e]8;;file:///é\e\\b\e]8;;\a' | reads text $'a\nb|'
	file '\\001\\0011\\025\\008' | reads escapes $'\1\0011\b25\b08|'
	file '\\0\\7\\xDf\\\\n\\nb' | reads escapes $'\b\a\xef\x83\x9f\\n\nb|'
}

# warned TEXT LINE BYTE: what is made of standard input, and the warning.
warned() {
	reads text "$1|
parse: warning: standard input, line $2: byte $3 is not UTF-8; name the text's code page, as with --encoding cp1252"
}

damaged_text() {
	file 'a\r\nd\xe9j\xe0 vu' | warned $'a\nd�j� vu' 2 0xe9
	file '\xc0\x80' | warned '��' 1 0xc0
	file '\xed\xa0\x80' | warned '���' 1 0xed
	file '\xf4\x90\x80\x80' | warned '����' 1 0xf4
	file '\xe2\x82a' | warned '�a' 1 0xe2
	file 'a\xe2\x82' | warned a 1 0xe2
	file 'a\xf0\x9f\x98\r\nb\xc3\n' | warned $'a\nb' 1 0xf0
}

bad_text() {
	file 'a\x00b\x00' | reads text '1: a NUL'
	file '\xff\xfe\n\x00a' | reads text '2: the UTF-16 is damaged'
	file '\xff\xfe\x00\xd8a\x00' | reads text '1: the UTF-16 is damaged'
	file 'a\n\e[2;1H' | reads text '2: control character 0x1b'
	file 'a\e[L+' | reads text '1: control character 0x1b'
	file 'a\n\nb\nc' | reads text '4: there is room'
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
	file "\\n// c\\x9cur\\n$heart_drawn" | reads glyphs $heart
	file "${heart_drawn%.....*}\\n${bell_drawn%.....*}" | reads glyphs "$heart $bell"
	file "$heart_drawn$bell_drawn" | sed G | reads glyphs "$heart $bell"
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
	file "${heart_drawn#*n*n}\\n$bell_drawn" | reads glyphs '6: the glyph ends after 6'
	file "${heart_drawn#*n}$bell_drawn" | reads glyphs '15: the glyph ends after 7'
	file "$heart_drawn.....\\n\\n${bell_drawn#*n}" | reads glyphs '9: the glyph ends after 1'
	file "${heart_drawn//#/\\xdb}" | reads glyphs '2: U+FFFD is no dot'
	yes '#####' | head -n 72 | reads glyphs '65: more than the 8'
}

# Each is the marked heart.
pngs=(
	# 1-bit
	iVBORw0KGgoAAAANSUhEUgAAAAUAAAAIAQAAAAAZigiWAAAAF0lEQVR42mOoZ1jPwA6E/Qz3Gf4z/AcAHTAEqZ5OtxQAAAAASUVORK5CYII=
	# red on white
	iVBORw0KGgoAAAANSUhEUgAAAAUAAAAICAIAAAC+k6JsAAAAKElEQVR42mP47+DwHwkwgAiIEJhkAFFICJMPUQlBUP1wIxB8FPORAAAd9V4rtO9ofQAAAABJRU5ErkJggg==
	# white on transparent
	iVBORw0KGgoAAAANSUhEUgAAAAUAAAAICAYAAAAx8TU7AAAAHUlEQVR42mP4DwQM2ABMAq7gPxaAXRBdNVZzSQMAbLdDve0169kAAAAASUVORK5CYII=
	# 16-bit grey
	iVBORw0KGgoAAAANSUhEUgAAAAUAAAAIEAAAAABECrakAAAAIklEQVR42mNQYHgAhUCkAMVAAgaRmQ+gDLBaiEoo8wE6EwBbxRZByn2bsQAAAABJRU5ErkJggg==
	# palette
	iVBORw0KGgoAAAANSUhEUgAAAAUAAAAICAMAAAAGL8UJAAAABlBMVEWazTIQIBDGKAccAAAAGklEQVR42mNgZAADRiBkYAQBKMkAJkASKAAAAicAEgEpcmgAAAAASUVORK5CYII=
)

good_images() {
	local png

	for png in "${pngs[@]}"; do
		base64 -d <<<"$png" | reads glyphs $marked
	done
	file "$xbm" | reads glyphs $marked
	file "${xbm//\\n/\\r\\n}" UTF-16LE | reads glyphs $marked
	file '#define s_width 10\n#define s_height 7\nchar s_bits[] = {1,2,0,0,0,0,0,0,0,0,0,0,32,0};' |
		reads glyphs "1000000000000000 0100000000001000"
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
	file '\x89PNG\r\n' | reads glyphs '0: the PNG image is damaged'
	base64 -d <<<"${pngs[0]}" | head -c 50 | reads glyphs '0: the PNG image is damaged'
	file 'GIF89a' | reads glyphs '0: not a PNG, PBM or XBM'
	file "${xbm/width 5/width 8}" | reads glyphs '0: the image is 8x8'
	file "${xbm/0x01,/}" | reads glyphs '0: 5x8 pixels take a list of 8 bytes'
	file "$xbm$xbm" | reads glyphs '0: more follows'
}

# sample FILE RESULT: as it is, and as Windows' editors save it.
sample() {
	local path=selftests/lcdctl/samples/$1

	reads glyphs "$2" <"$path"
	sed 's/$/\r/; 1s/^/\xef\xbb\xbf/' "$path" | reads glyphs "$2"
	sed G "$path" | iconv -f UTF-8 -t UTF-16 | reads glyphs "$2"
}

good_programs() {
	sample sketch.ino "1=$heart 5=$bell"
	sample rplcd.txt "0=$heart 1=$bell"
	sample esphome.yaml "0=$heart 7=$bell"
	file "$heart\\r\\n\\r\\n$bell\\n" | reads glyphs "$heart $bell"
	file '- 0\n- 10 # top\n- 31\n- 31\n- 14\n- 4\n- 0\n' | reads glyphs $heart
	file '- position: "3"\n  data: ["0", "10", "31", "31", "14", "4", "0"]' | reads glyphs "3=$heart"
	file '\e[1mbyte\e[m a[] = {\e[31m0\e[m, 10, 31, 31, 14, 4, 0};' | reads glyphs $heart
	file 'byte g[2][8] PROGMEM = {{0,10,31,31,14,4,0,0}, {4,14,14,14,31,0,4,0}};' |
		reads glyphs "$heart $bell"
	file 'a = {B0 B1010 31 31 14 4 0}\nb = {4 14 14 14 31 0 4}' | reads glyphs "$heart $bell"
	file '{ 0, 10, 31, 31, 14, 4, 0,\n##### }' | reads glyphs 000a1f1f0e04001f
}

bad_programs() {
	file 'a = [0,1,2,3,4,5,6,7]\nb = [0,1,2,3,4,5]' | reads glyphs '2: this list has 6 rows'
	file '\nbyte a[] = {0,1,2,3,4,5,6,32};' | reads glyphs '2: a row of this list is over 31'
	file 'byte a[] = {0,1,2,3,4,5,6,X};' | reads glyphs '1: a row of this list is not a number'
	file 'byte a[] = {0,1,2,3,4,5,6,' | reads glyphs '1: '
	grep -v 'position: 7' selftests/lcdctl/samples/esphome.yaml | reads glyphs '0: there are more'
	sed 's/position: 7/position: 8/' selftests/lcdctl/samples/esphome.yaml |
		reads glyphs '26: a position is 0 to 7'
	file 'a = [1, 2]' | reads glyphs '0: none of its lists'
	file '000a1f1f0e0400' | reads glyphs '0: not a glyph'
	file '0 1 2 3 4 5 6 32' | reads glyphs '0: a row is over 31'
	yes 'a = [0,1,2,3,4,5,6,7]' | head -n 9 | reads glyphs '9: more than the 8'
}

fuzz() {
	link fuzz_input -fsanitize=fuzzer
	"$out/fuzz_input" -seed=44780 -runs="${FUZZ_RUNS:-10000}" -max_len=512 \
		-artifact_prefix="$out/" "$out/corpus"
}

check "the readers build alone" build
check "text as people save it" good_text
check "text that is not UTF-8 is shown, with a warning" damaged_text
check "bad text is refused by line" bad_text
check "drawings as people save them" good_drawings
check "bad drawings are refused by line" bad_drawings
check "PBM, XBM and PNG images" good_images
check "bad images are refused" bad_images
check "sketches, programs and YAML" good_programs
check "bad lists are refused by line" bad_programs
check "fuzzing the readers" fuzz
finish
