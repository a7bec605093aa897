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
heart_rows=0,10,31,31,14,4,0,0
bell_rows=4,14,14,14,31,0,4,0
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
	ar rcs "$out/lcdctl.a" "$out"/objects/{util.o,{input,layout,glyph*,driver/*}/*.o}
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

# guess LINE NAME SLOT: the warning for a slot that the file does not name, on a new line.
guess() {
	local name="'$2'"

	[ "$2" ] || name='this glyph'
	printf '\n%s: cannot tell which slot %s should have, so it goes in slot %s' "$1" "$name" "$3"
}

# skip LINE NAME REASON: the warning for a list that is left out, on a new line.
skip() {
	local name="'$2'"

	[ "$2" ] || name='a list'
	printf '\n%s: %s is left out: %s' "$1" "$name" "$3"
}

pins='it looks like a list of pins'
unused='no call that loads it was found'
too_wide='a row of this list is over 31. A glyph is 5 dots wide, so use 0 to 31.'
no_number='a row of this list is not a number. Write each row like 10, 0x0a or B01010.'
unlike='it does not look like the other glyphs. If it is a glyph, write its numbers in the same way as theirs.'
calculated='lcdctl does not calculate lists. Write out each row.'
no_rows='cannot tell which rows this call loads, so the call is left out'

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

octal_escapes() {
	file '21\\337C \\377' | reads escapes 'parse: warning: \337 is glyph 3 and then the text 37. It is not an octal code.
For the display'\''s character with that code, write \xDF.
To keep the glyph and hide this warning, write \00337.'$'\n21\00337C \00377|'
	file '\\00337\\125\\38\\400\\\\337' | reads escapes $'\00337\00125\0038\00400\\337|'
}

# warned TEXT LINE BYTE: what is made of standard input, and the warning.
warned() {
	reads text "$1|
parse: warning: standard input, line $2: byte $3 is not UTF-8. Name the text's encoding, for example with --encoding cp1252."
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
	file '\xff\xfe\n\x00a' | reads text '2: the UTF-16 text is damaged'
	file '\xff\xfe\x00\xd8a\x00' | reads text '1: the UTF-16 text is damaged'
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
	file "# heart\\n$heart_drawn\\n#bell\\n#\\n## 2 (x)\\n${bell_drawn/\\n/ # top\\n}" |
		reads glyphs "$heart $bell"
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
	# A slip in a row is not a comment.
	file "# ###\\n$heart_drawn" | reads glyphs '1: a row needs 5 dots'
	file "${heart_drawn/\#\#\#\#\#/#oo##}" | reads glyphs "3: 'o' is not a dot"
	file "${heart_drawn/..#../..#.}" | reads glyphs '6: a row needs 5 dots'
	file "${heart_drawn/..#../..o..}" | reads glyphs "6: 'o' is not a dot"
	file "${heart_drawn/..#../..#.. .....}" | reads glyphs '6: this row has 10 dots'
	file "${heart_drawn#*n*n}\\n$bell_drawn" | reads glyphs '6: the glyph ends after 6'
	file "${heart_drawn#*n}$bell_drawn" | reads glyphs '15: the glyph ends after 7'
	file "$heart_drawn.....\\n\\n${bell_drawn#*n}" | reads glyphs '9: the glyph ends after 1'
	file "${heart_drawn//#/\\xdb}" | reads glyphs '2: U+FFFD is not a dot'
	yes '#####' | head -n 72 | reads glyphs '65: there are more than 8 glyphs'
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
	file "P1 5 8\\n${heart_plain}1" | reads glyphs '10: the file has more than the 5x8 pixels'
	file "P4 5 8\\n${heart_raw%????}" | reads glyphs '0: 5x8 pixels need 8 bytes, but the image has 7'
	file "P4 5 8\\n$heart_raw$heart_raw" | reads glyphs '0: 5x8 pixels need 8 bytes, but the image has 16'
	file '\x89PNG\r\n' | reads glyphs '0: the PNG image is damaged'
	base64 -d <<<"${pngs[0]}" | head -c 50 | reads glyphs '0: the PNG image is damaged'
	file 'GIF89a' | reads glyphs '0: lcdctl cannot read this kind of image'
	file "${xbm/width 5/width 8}" | reads glyphs '0: the image is 8x8'
	file "${xbm/0x01,/}" | reads glyphs '0: 5x8 pixels need a list of 8 bytes'
	file "$xbm$xbm" | reads glyphs '0: the file has more than one XBM'
}

enlarged_images() {
	local -A png=(
		[tenfold]=iVBORw0KGgoAAAANSUhEUgAAADIAAABQAQAAAABzeBtNAAAALUlEQVR42mNgsP8PBAcYqEX/P8D/h4GK9GAHYCeC3Usl+v8H5v9UpaHxMjhpAIkFQYJ9CDfrAAAAAElFTkSuQmCC
		[strip]=iVBORw0KGgoAAAANSUhEUgAAAB4AAAAYAQAAAADFEnASAAAALUlEQVR42mOQ///jDwOCeNx/QAaJYGDERzzgY2BAIv7U//+DRPwHmYdM/EciAK76OjyJNl6+AAAAAElFTkSuQmCC
		[short]=iVBORw0KGgoAAAANSUhEUgAAAAoAAAAOAQAAAAA+2LAGAAAAG0lEQVR42mOwP8AARGfACBkcOABCn8HoPwgBAAoQDvuGnt8XAAAAAElFTkSuQmCC
		[twofold]=iVBORw0KGgoAAAANSUhEUgAAAAoAAAAQAQAAAAAHBNPtAAAAG0lEQVR42mOwP8AARGfACBkcOABCn8HoPwIBAG6rEnm6YE6tAAAAAElFTkSuQmCC
		[speck]=iVBORw0KGgoAAAANSUhEUgAAACMAAAA4AQAAAABfs3ysAAAAMUlEQVR42mNg/P///wMGYsh/zD/4EWQFP7oIgqQF+MfAADKfCPL/H/b/RJJgf1GVBACBBJuVK5SIbgAAAABJRU5ErkJggg==
		[huge]=iVBORw0KGgoAAAANSUhEUgAAw1AAATiAAQAAAADbOXL1AAAAFklEQVR42mOoYFjBAAIdDDcYfjD8AAAbcARxKkY9hwAAAABJRU5ErkJggg==
	)

	base64 -d <<<"${png[tenfold]}" | reads glyphs $marked
	base64 -d <<<"${png[strip]}" | reads glyphs "$marked $bell"
	base64 -d <<<"${png[short]}" | reads glyphs $marked
	base64 -d <<<"${png[twofold]}" |
		reads glyphs "181806061f1f1f1f 00000c0c1f1f1f1f 0707010100000000 1c1c101000000000
0: each pixel is read as one dot. If this is an enlarged glyph, enlarge it 3 or more times instead."
	base64 -d <<<"${png[speck]}" |
		reads glyphs '0: each dot of this 35x56 image should be 7x7 pixels of one colour, but the dot at 14,7 '
	base64 -d <<<"${png[huge]}" | reads glyphs '0: the image is 50000x80000, which is over'
}

# A result with the line numbers that it has when a blank line follows each line.
spaced() {
	awk -F: -v OFS=: 'NR > 1 { $1 = 2 * $1 - 1 } 1'
}

# sample FILE RESULT: as it is, and as Windows' editors save it.
sample() {
	local path=selftests/lcdctl/samples/$1

	reads glyphs "$2" <"$path"
	sed 's/$/\r/; 1s/^/\xef\xbb\xbf/' "$path" | reads glyphs "$2"
	sed G "$path" | iconv -f UTF-8 -t UTF-16 | reads glyphs "$(spaced <<<"$2")"
}

good_programs() {
	sample sketch.ino "1=$heart 5=$bell$(skip 7 leds "$pins"
		skip 8 melody "$unused"
		skip 9 mac "$unused")"
	sample rplcd.txt "0=$heart 1=$bell$(skip 5 pins_data "$pins")"
	sample esphome.yaml "0=$heart 7=$bell$(skip 6 data_pins "$pins")"
	file "$heart\\r\\n\\r\\n$bell\\n" | reads glyphs "$heart $bell"
	file '- 0\n- 10 # top\n- 31\n- 31\n- 14\n- 4\n- 0\n' | reads ordered $heart
	file '- position: "3"\n  data: ["0", "10", "31", "31", "14", "4", "0"]' | reads glyphs "3=$heart"
	file '\e[1mbyte\e[m a[] = {\e[31m0\e[m, 10, 31, 31, 14, 4, 0};' | reads ordered $heart
	file 'byte g[2][8] PROGMEM = {{0,10,31,31,14,4,0,0}, {4,14,14,14,31,0,4,0}};' |
		reads glyphs "$heart $bell$(guess 1 'g[0]' 0; guess 1 'g[1]' 1)"
	file 'a = {B0 B1010 31 31 14 4 0}\nb = {4 14 14 14 31 0 4}' |
		reads glyphs "$heart $bell$(guess 1 a 0; guess 2 b 1)"
	file '{ 0, 10, 31, 31, 14, 4, 0,\n##### }' | reads glyphs 000a1f1f0e04001f
}

bad_programs() {
	file 'a = [0,1,2,3,4,5,6,7]\nb = [B0,B1,B1,B1,B1,B0]' | reads glyphs '2: this list has 6 rows'
	file '\nbyte a[] = {0,1,2,3,4,5,6,32};' | reads glyphs '2: a row of this list is over 31'
	file 'byte a[] = {0,1,2,3,4,5,6,X};' | reads glyphs '1: a row of this list is not a number'
	file 'byte a[] = {0,1,2,3,4,5,6,' | reads glyphs '1: '
	grep -v 'position: 7' selftests/lcdctl/samples/esphome.yaml | reads glyphs '0: there are more'
	sed 's/position: 7/position: 8/' selftests/lcdctl/samples/esphome.yaml |
		reads glyphs '26: a position must be a number from 0 to 7'
	file 'a = [1, 2]' | reads glyphs '0: no list in this program'
	file '000a1f1f0e0400' | reads glyphs '0: not a glyph'
	file '0 1 2 3 4 5 6 32' | reads glyphs '0: a row is over 31'
	yes 'a = [0,1,2,3,4,5,6,7]' | head -n 9 | reads glyphs '9: there are more than 8 glyphs'
}

two_lists="byte a[] = {$heart_rows};\\nbyte b[] = {$bell_rows};\\n"

# calls PROGRAM RESULT: with the lists a and b on the two lines before it.
calls() {
	file "$two_lists$1" | reads glyphs "$2"
}

known_slots() {
	local both="{$heart_rows}, {$bell_rows}" flat="byte g[] = {$heart_rows, $bell_rows};"

	sample constants.ino "2=$heart 5,6=$bell 0,3=1f1f1f1f1f1f1f1f$(skip 5 ledPins "$pins")"
	sample micropython.txt "3=$heart 4=$bell$(skip 6 "" "$unused")"
	calls 'createChar(3, a); createChar(8, b);' "3=$heart 0=$bell"
	calls 'createChar(03, a); createChar(010, b);' "3=$heart 0=$bell"
	calls 'createChar(0x03, a); createChar(byte(B10), b);' "3=$heart 2=$bell"
	calls 'const int A = 6, B = A + 1; createChar(B, a); createChar(A, b);' "7=$heart 6=$bell"
	calls 'create_char(location=4, bitmap=a)\ncreate_char(bitmap=b, location=1)' "4=$heart 1=$bell"
	calls 'int s[8] = {7,6,5,4,3,2,1,0}; createChar(s[0], a); createChar(s[2], b);' \
		"7=$heart 5=$bell$(skip 3 s "$unused")"
	calls 'byte *all[] = {b, a}; for (i = 0; i < 2; i++) createChar(i, all[i]);' "1=$heart 0=$bell"
	file "b0 = [$heart_rows]; b1 = [$bell_rows]; f = [b1, b0]; lcd_load_custom_chars(f)" |
		reads glyphs "1=$heart 0=$bell"
	file "byte g[2][8] = {$both}; for (i = 0; i < 2; i++) createChar(i, g[i]);" |
		reads glyphs "0=$heart 1=$bell"
	file "g = [$heart_rows]\\ncreate_char(4, g)\\ng = [$bell_rows]\\ncreate_char(2, g)" |
		reads glyphs "4=$heart 2=$bell"
	file "$flat createChar(5, g); createChar(2, g + 8);" | reads glyphs "5=$heart 2=$bell"
	file "$flat createChar(5, &g[8]); createChar(2, &g[0]);" | reads glyphs "2=$heart 5=$bell"
}

unknown_slots() {
	local slot i

	for slot in elsewhere 'next()' '2 * 2' n twice self 'few[2]' 'few[n]' -1; do
		calls "int n = 3, twice = 4, self = self, few[] = {5, 6}; n++; twice = 5;
			createChar($slot, a); createChar(0, b);" "1=$heart 0=$bell$(guess 1 a 1)"
	done
	for slot in 'm, n = 3, 5' 'l, m, n = 3, 4, 5' 'def load(n=3):' 'def load(lcd, m=1, n=3):' \
		'int n = 3; void load(byte n) {'; do
		calls "$slot\ncreateChar(n, a); createChar(0, b);" "1=$heart 0=$bell$(guess 1 a 1)"
	done
	calls 'f = [b, a]\nf.reverse()\nlcd_load_custom_chars(f)' \
		"0=$heart 1=$bell"$'\n'"5: $no_rows$(guess 1 a 0; guess 2 b 1)"
	file "a, b = [$heart_rows], [$bell_rows]\ncreate_char(1, b)" |
		reads glyphs "0=$heart 1=$bell"$'\n'"2: $no_rows$(guess 1 '' 0; guess 1 '' 1)"
	file 'ON, OFF = 31, 0\ncreate_char(0, [OFF,10,31,31,14,4,OFF,OFF])' |
		reads glyphs '2: a row of this list is not a number'
	calls 'createChar(0, a); createChar(8, b);' "0=$heart 1=$bell
2: an earlier glyph has slot 0, so 'b' goes in slot 1"
	calls "$(printf 'createChar(%s, a);' {0..7}) createChar(x, b);" "0,1,2,3,4,5,6,7=$heart $bell
2: 'b' is left out, because no slot is free"
	# Nine glyphs, of which the second takes turns with the first.
	for i in 0 {0..7}; do
		echo "createChar($i, {$heart_rows});"
	done | reads glyphs "$(printf "%s=$heart\\n" {0..7} | xargs)
2: this glyph is left out. An earlier glyph has the same slot, and a display holds only 8 glyphs."
}

other_lists() {
	local hex='h = [0x0, 0xa, 0x1f, 0x1f, 0xe, 0x4, 0x0, 0x0]'
	local doubt='1: these numbers are loaded as a glyph, but they look like pin numbers' both

	both=$(guess 1 a 0; guess 2 b 1)
	file 'int pins[] = {2,3,4,5,6,7,8,9};' | reads glyphs "1: 'pins' looks like a list of pins"
	file '\nbus = [9, 8, 7, 6, 5, 4, 3, 2]' | reads glyphs "2: 'bus' looks like a list of pins"
	calls 'int rowPins[] = {12,11,5,4,3,2,0,8}, GPIOS[] = {4,17,27,22,5,6};' \
		"$heart $bell$(skip 3 rowPins "$pins"; skip 3 GPIOS "$pins")$both"
	file 'spinner = [1,3,7,15,31,30,28,24]' | reads ordered "0103070f1f1e1c18"$'\n'"$doubt"
	file '2,3,4,5,6,7,8,9' | reads glyphs "0203040506070809"$'\n'"$doubt"
	file "d = [12,11,5,4,3,2,7,8]\\n$hex" | reads ordered "$heart$(skip 1 d "$unlike")"
	calls 'int tune[] = {262,196,196,220,196,0,247,262};' \
		"$heart $bell$(skip 3 tune "$too_wide")$both"
	calls 'int steps[] = {1,2,2,3,5};' \
		"$heart $bell$(skip 3 steps 'this list has 5 rows. Give each glyph 7 or 8 rows.')$both"
	file '\nint steps[] = {1,2,2,3,5};' | reads glyphs '2: this list has 5 rows'
	file '\nprint(hello)' | reads glyphs '2: no drawing and no complete list'
}

missing_rows() {
	local rows

	for rows in ,10,31,31,14,4,0,0 0,10,,31,14,4,0,0 '{,10,31,31,14,4,0,0}' \
		'a = [0,10,31,,14,4,0,0]' ';10;31;31;14;4;0;0' '"","10","31","31","14","4","0","0"'; do
		file "\\n$rows" | reads glyphs '2: a row is missing'
	done
	file "$bell_rows\\n${heart_rows#0}" | reads glyphs '2: a row is missing'
	file "$bell_rows\\n0,10,31" | reads glyphs '2: this list has 3 rows'
	file "#VALUE!${heart_rows#0}\\n$bell_rows" | reads glyphs '1: not a glyph'
	file "${heart_rows//,/.0,}.0" | reads glyphs '0: not a glyph'
	file ",$heart_rows,," | reads glyphs $heart
	file "${heart_rows%0}" | reads glyphs $heart
}

pasted_rows() {
	local rows fence=$'\x60\x60\x60' wide='is wider than 5 dots. Only the 5 dots on the right are shown.'

	for rows in "${heart_rows//,/;}" "{${heart_rows//,/; }}" "\"$heart_rows\"" '“'$heart'”' \
		"'${heart_rows//,/\', \'}'" "\"{$heart_rows}\"" "# heart\\n$heart_rows # rows" \
		"${heart_rows//,/,\\xc2\\xa0}" "b'\\\\0\\\\12\\\\x1f\\\\x1F\\\\x0e\\\\4\\\\0\\\\0'" \
		"$fence\\n$heart_drawn$fence" "$heart_drawn$fence" "~~~\\n$heart\\n~~~" \
		"Here's one:\\n\\n${fence}text\\n$heart_rows\\n$fence\\nEnjoy (1 of 2)!" \
		"$fence$heart_rows$fence"; do
		file "$rows" | reads ordered $heart
	done
	file "$heart_drawn" | sed 's/.*/"&",/' | reads glyphs $heart
	file "$heart_plain" | sed 's/./&,/g; s/,$//' | reads glyphs $heart
	file "A heart:\\n$fence\\n${heart_drawn/..#../..o..}$fence" | reads glyphs "8: 'o' is not a dot"

	file "$heart_rows,$bell_rows" | reads glyphs "$heart $bell"
	file "byte g[16] = {$heart_rows,\\n$bell_rows};" |
		reads glyphs "$heart $bell$(guess 1 'g[0]' 0; guess 2 'g[8]' 1)"
	file "byte g[] = {$heart_rows,\\n${bell_rows%,0}};" | reads glyphs '1: this list has 15 rows'
	file "{$(yes "$heart_rows," | head -n 9)}" | reads glyphs '1: this list has 72 rows, so there are more than 8'

	file "${heart_rows//31/0xff}" | reads glyphs "$heart"$'\n'"1: 0xff $wide"
	file 'a = {0x0,0xa,\n0xff,0xff,0xe,4,0,0}' | reads ordered "$heart"$'\n'"2: 0xff $wide"
	file 'createChar(1, {0,10,0x3f,31,14,4,0,0})' | reads glyphs "1=$heart"$'\n'"1: 0x3f $wide"
	file 'a = {0x18,\n0x3c,0x7e,0xff,0,0,0,0}' | reads glyphs '2: a row of this list is over 31'
	file 'createChar(1, {0,10,256,31,14,4,0,0})' | reads glyphs '1: a row of this list is over 31'
}

other_languages() {
	local program

	sample tinygo.txt "2=$heart 5=$bell"
	sample copied-driver.txt "1=$heart 0=$bell"
	sample rust.txt "$heart $bell$(guess 3 HEART 0; guess 7 '' 1)"
	sample johnny-five.txt "0=$heart 1=$bell$(skip 3 pins "$pins"; guess 4 heart 0; guess 7 '' 1)"

	for program in "a: bytes = bytes([$heart_rows])" "a: list[int] = [$heart_rows]" \
		"const a: [u8; 8] = [$heart_rows];" "var a = [8]byte{$heart_rows}" \
		"a := []byte{$heart_rows}" "byte[] a = new byte[]{$heart_rows};" \
		"uint8_t a[8]{$heart_rows};" "#define a {$heart_rows}" "byte a[8] =\\n{$heart_rows};" \
		"let a = Uint8Array.from([$heart_rows])" "'''\\na = [$bell_rows]\\n'''\\na = [$heart_rows]"; do
		file "$program\\ncreateChar(3, a)" | reads glyphs "3=$heart"
	done
	calls 'self.f = [b, a]\nlcd.lcd_load_custom_chars(self.f)' "1=$heart 0=$bell"
	file "f = [[$heart_rows], [$bell_rows]]\\nlcd_load_custom_chars(f)" | reads glyphs "0=$heart 1=$bell"
	file "a = [$heart_rows]\\nlcd_load_custom_chars([[$bell_rows], a])" | reads glyphs "1=$heart 0=$bell"
	file "a = [$heart_rows]\\nf = [a, [$bell_rows]]\\ncreate_char(4, f[0]); create_char(6, f[1])" |
		reads glyphs "4=$heart 6=$bell"
}

valid_rows() {
	local rows size degree=0609090600000000 blank=0000000000000000

	for rows in 00,012,037,31,016,04,0,0 0U,0x0aU,31u,31UL,0x0e,0x04U,0,0 \
		0u8,0b0_1010,0x1f_u8,0o37,14i32,4,0,0 "0,0b0'1010,0b1'1111,31,14,4,0,0" \
		'NONE,10,FULL,FULL,14,4,NONE,NONE' '(byte)0,byte(10),FULL,(FULL),7 + 7,4,0,0' \
		0,10,31,31,14,4; do
		file "#define FULL 31\\nconst byte NONE = 0;\\nbyte a[8] = {$rows};" | reads ordered $heart
	done
	file '#define FULL 31\nbyte top[8] = {FULL,FULL,0,0,0,0,0,0};\nvoid setup() { lcd.createChar(0, top); }' |
		reads glyphs 0=1f1f000000000000
	file 'byte deg[8] = {B00110, B01001, B01001, B00110};' | reads ordered $degree
	file 'byte g[2][8] = {{6,9,9,6}, {0}}; createChar(1, g[0]); createChar(4, g[1]);' |
		reads glyphs "1=$degree 4=$blank"
	for rows in '{0}' 'byte a[8] = {0};' 'byte a[8] = {};'; do
		file "$rows" | reads ordered $blank
	done
	for size in 9 10 16; do
		file "byte a[$size] = {$heart_rows}; createChar(2, a);" | reads glyphs "2=$heart"
	done
	file "byte a[16] = {$heart_rows}; createChar(2, a); createChar(3, a + 8);" |
		reads glyphs "2=$heart 3=$blank"
	# With no size, C reads past the array's end. With no program, 04 beside 11 may be hex.
	file 'byte deg[] = {6,9,9,6}; createChar(0, deg);' | reads glyphs '1: this list has 4 rows'
	file '00,04,11,11,11,04,00,00' | reads glyphs '0: not a glyph'
}

unreadable_rows() {
	local row

	for row in 'B8(00011111)' '~0x00' null '(1 << 4)' '1 << 4' '31\n& 4' 'ROW(1,0,0,0,1)' 08 -1; do
		file "byte a[8] = {$row,0,0,0,0,0,0,0}; createChar(0, a);" |
			reads glyphs '1: a row of this list is not a number'
		file "b = [$bell_rows]; a = [$row,0,0,0,0,0,0,0]; c = [$heart_rows]" | tr -d '\n' |
			reads glyphs "$bell $heart$(skip 1 a "$no_number"; guess 1 b 0; guess 1 c 1)"
	done
	for row in '[31] * 8' '8 * [31]' '[31; 8]' '[0] * 4 + bar' 'bytes([31]) * 8'; do
		file "a = $row\\ncreate_char(0, a)" | reads glyphs "1: $calculated"
		file "a = $row\\nb = [$bell_rows]" | reads ordered "$bell$(skip 1 a "$calculated")"
	done
}

doubtful_calls() {
	local change changed='the program may change the list of line 1 here. lcdctl loads the list as it is written.'
	local in_order="the glyphs are loaded in the file's order, so"

	for change in 'a[0] = 31; createChar(0, a);' 'a[n[i]] |= 1; createChar(0, a);' \
		'memcpy_P(a, font, 8); createChar(0, a);' \
		'a = other(); createChar(0, a);' 'createChar(0, invert(a));' 'createChar(0, a[::-1]);' \
		'createChar(0, a.reverse());' 'a[i] <<= 1; createChar(0, a);' \
		'createChar(0, [r ^ 31 for r in a]);' 'createChar(0, bytes(r >> 1 for r in a));'; do
		calls "$change createChar(1, b);" "0=$heart 1=$bell"$'\n'"3: $changed"
	done
	calls 'n = sizeof(a) / sizeof a[0] + len(b) + (a[1] == 10) + (a[1] <= 3); createChar(0, a); createChar(1, b);' \
		"0=$heart 1=$bell"
	for change in "flip([$heart_rows])" "[$heart_rows][::-1]" "[$heart_rows].map(f)"; do
		file "create_char(2, $change)" | reads glyphs "2=$heart"$'\n'"1: $changed"
	done
	calls 'createChar(1, a); createChar(2, b);\ncreateChar(0, elsewhere);' \
		"1=$heart 2=$bell"$'\n'"4: $no_rows"
	for change in 'lcd_load_custom_chars([a, imported, b])' \
		'f = [a, imported, b]; lcd_load_custom_chars(f)' \
		'byte *f[] = {a, imported, b}; for (i = 0; i < 3; i++) createChar(i, f[i]);'; do
		calls "$change" "0=$heart 2=$bell$(skip 3 imported 'no list with that name was found')"
	done
	calls 'define_glyph(5, b); define_glyph(2, a);' "$heart $bell$(guess 1 a 0; guess 2 b 1)"
	calls 'CreateCharacter(8, a); CreateCharacter(0, b)' "1=$heart 0=$bell$(guess 1 a 1)"
	file "byte g[2][1][8] = {{{$heart_rows}}, {{$bell_rows}}}; createChar(3, g[1][0]);" |
		reads glyphs "0=$heart 1=$bell$(guess 1 'g[0]' 0; guess 1 'g[1]' 1)"

	file "$two_lists" | reads ordered "$heart $bell
1: $in_order 'a' goes in slot 0
2: $in_order 'b' goes in slot 1"
	file "$two_lists createChar(4, a); createChar(5, b);" | reads ordered "0=$heart 1=$bell"
	# However many other warnings there are.
	same "$({ yes 'pins = [2,3,4]' | head -n 300; file "a = [$heart_rows]"; } |
		ASAN_OPTIONS=detect_leaks=0 "$out/parse" glyphs | tail -n 2)" \
		"0: there are more warnings, which are not shown$(guess 301 a 0)"
}

unrelated_lists() {
	local list reason all='' i

	while IFS='|' read -r list reason; do
		file "$list\\nbyte a[] = {$heart_rows};" |
			reads ordered "$heart${reason:+$(skip 1 x "$reason")}"
	done <<-EOF
		int x[] = {1, 2, 2, 3, 5, 8};|this list has 6 rows. Give each glyph 7 or 8 rows.
		byte x[] = {0x1, 0x2, 0x2, 0x3, 0x5, 0x8, 1, 1, 1};|this list has 9 rows. Give each glyph 7 or 8 rows.
		int x[8] = {C4, G3, G3, A3, G3, 0, B3, C4};|$no_number
		byte x[8] = {0};|it may be a buffer. If it is a glyph, write out all its rows.
		int x[8] = {1, 2};|it may be a buffer. If it is a glyph, write out all its rows.
		byte x[8] = {big ? 31 : 0, 0, 0, 0, 0, 0, 0, 0};|$no_number
		int x[] = {$(seq -s, 0 31),$(seq -s, 0 31)};|$unlike
		char x[16] = {0}; char *days[] = {"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"};|
		enum x { A, B, C, D, E, F, G, H }; int y = (1 + z) * 2;|
		$(yes 'pos = (1, 0);' | head -n 300 | xargs)|
	EOF

	for i in {0..7}; do
		all+="createChar($i, {$heart_rows});"
	done
	file "byte x[] = {B1,B1,B1,B1,B1,B1,B1,B1};\\n$all" |
		reads glyphs "$(printf "%s=$heart\\n" {0..7} | xargs)
1: 'x' is left out. Its slot is not known, and a display holds only 8 glyphs."
}

title_rows() {
	local title

	for title in 'sep=;' 'sep=,' 'r1,r2,r3,r4,r5,r6,r7,r8' '"Row 1";"Row 2";"Row 3"' 'Icônes 2026' rows; do
		file "\\n$title\\r\\n$heart_rows\\r\\n$bell_rows" | reads glyphs "2: '$title' is not a glyph"
	done
	file "sep=;\\nMy icons;;;\\n;;;\\n${heart_rows//,/\\n}" | reads glyphs "1: 'sep=;' is not a glyph"
	# One bad cell does not make a title of a glyph.
	file "#DIV/0!,${heart_rows#0,}\\n$bell_rows" | reads glyphs '1: not a glyph'
	file "0,1,2,3,4,5,6,7\\n$heart_rows" | reads glyphs "0001020304050607 $heart
1: these numbers are loaded as a glyph, but they look like a title row"
	paste -d, <(tr , '\n' <<<$heart_rows) <(tr , '\n' <<<$bell_rows) |
		reads glyphs "00040a0e1f0e1f0e 0e1f040000040000
1: the numbers are read line by line, not by columns. If that is wrong, put each glyph on a line of its own."
}

# edited FILE SCRIPT RESULT: a sample after sed.
edited() {
	sed "$2" "selftests/lcdctl/samples/$1" | reads glyphs "$3"
}

configurations() {
	sample klipper.cfg "6=$bell 2=$heart"
	edited klipper.cfg 's/^ *//' "6=$bell 2=$heart"
	edited klipper.cfg 's/= 6/= 8/' '17: hd44780_slot must be a number from 0 to 7'
	edited klipper.cfg '10s/$/./' '10: a row of hd44780_data needs 5 dots'
	edited klipper.cfg '9,10d' '8: hd44780_data has 6 of its 8 rows'
	edited klipper.cfg '9p' '17: hd44780_data has more than 8'
	edited klipper.cfg 's/hd44780_data/data/' '7: no display_glyph has hd44780_data'

	sample lcd4linux.conf "$heart $bell $heart"
	edited lcd4linux.conf "s/row3 '/&*/" "$heart $bell $heart
22: this icon is wider than 5 dots. Only the 5 dots on the right are shown."
	edited lcd4linux.conf "9s/'\$//" '9: this row has no closing quote'
	edited lcd4linux.conf 's/Row8/Row9/' '15: an icon can have only Row1 to Row8'
	edited lcd4linux.conf '7s/|/|||||||/' "22: with this icon's frames, there are more than 8 glyphs"
}

# Each takes a small part of the CPU time that it is allowed, and far more if it is quadratic.
repeats() {
	local unit status size

	for unit in 'createChar(' 'createChar(0,a' '\xc2\xa0' '\\"' "\\\\'" '/**/' '# ' ' -' \
		'enum{a,' 'a=a;createChar(a,a[a]);' '"\\0' '(' '{f(' '[a,' 'a[' '"""'; do
		status=0 size=512K
		# A search through these is so fast that it takes more of them to show.
		[ "$unit" != '\xc2\xa0' ] || size=2M
		{
			file "x\\n$two_lists"
			yes "$(file "$unit")" | tr -d '\n' | head -c $size
		} | (ulimit -t 10 && exec "$out/parse" glyphs) >"$out/repeats" 2>&1 || status=$?
		same "$unit $status $(head -n 1 "$out/repeats" | grep -c $heart)" "$unit 0 1"
	done

	# One read holds 10,000 lines with a bad byte each, and they are converted in one go.
	yes $'\xff' | head -n 10000 >"$out/repeats"
	same "$(ASAN_OPTIONS=detect_leaks=0 "$out/parse" batches <"$out/repeats")" '10000 1'
}

fuzz() {
	link fuzz_input -fsanitize=fuzzer
	"$out/fuzz_input" -seed=44780 -runs="${FUZZ_RUNS:-10000}" -max_len=512 \
		-artifact_prefix="$out/" "$out/corpus"
}

check "the readers build alone" build
check "text as people save it" good_text
check "an escape that looks octal keeps its meaning, with a warning" octal_escapes
check "text that is not UTF-8 is shown, with a warning" damaged_text
check "bad text is refused by line" bad_text
check "drawings as people save them" good_drawings
check "bad drawings are refused by line" bad_drawings
check "PBM, XBM and PNG images" good_images
check "bad images are refused" bad_images
check "sketches, programs and YAML" good_programs
check "bad lists are refused by line" bad_programs
check "enlarged PNG images" enlarged_images
check "slots that a program gives by name or by number" known_slots
check "other slots get a warning, and leave those alone" unknown_slots
check "pins and other lists are no glyphs" other_lists
check "a missing row shifts nothing" missing_rows
check "rows as people paste them" pasted_rows
check "Go, Rust, JavaScript and other Python" other_languages
check "rows as a compiler reads them" valid_rows
check "a list that cannot be read is refused, or named" unreadable_rows
check "what a program may do otherwise gets a warning" doubtful_calls
check "an unrelated list spoils nothing" unrelated_lists
check "a spreadsheet's title is named" title_rows
check "Klipper's and lcd4linux's files" configurations
check "no input takes quadratic time" repeats
check "fuzzing the readers" fuzz
finish
