#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcdctl, as far as it needs no display: its build, its usage, its completion and its
# manual page.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need make gcc libc6-dev libgpiod-dev libpng-dev pkgconf sparse groff-base
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

out=$BUILD/lcdctl-test
rm -rf "$out"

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
	refuses "put -- before" print -x
	refuses "show has no option --row" show --row 1
	refuses "usage: lcdctl watch COMMAND..." watch
	refuses "usage: lcdctl glyph SLOT" glyph
	refuses "usage: lcdctl contrast" contrast 1 2
}

# Each is refused before anything is looked at.
setup_errors() {
	refuses "size cannot be '16'" setup --size 16
	refuses "with the 0x" setup --address 27
	refuses "one of: common" setup --model oled
	refuses "is at 0x3e, not at 0x27" setup --model aip31068 --address 0x27
	refuses "has no setting pins" setup --model plate --pins rs=1
	refuses "GPIO pins has no setting address" setup --gpio --address 0x27
	refuses "a list such as" setup --gpio --pins 'rs=1;reboot'
	refuses "only one of" setup --remove --restore
	refuses "--remove takes no --size" setup --remove --size 16x2
	refuses "only options, not '16x2'" setup 16x2
	refuses "no option --display" -d 1 setup
}

# manual_has_all_of_help COUNT [COMMAND]
manual_has_all_of_help() {
	local words word

	words=$("$out/lcdctl" "${@:2}" --help | grep -oE -- '--[a-z0-9-]+|^  [a-z_0-9]+' | sort -u)
	same "$(wc -w <<<"$words")" "$1"
	for word in $words; do
		grep -A1 '^\.TP' tools/lcdctl/lcdctl.1 | sed 's/\\-/-/g; s/\\f.//g' |
			grep -qwe "$word" || same "" "$word"
	done
}

commands() {
	"$out/lcdctl" --help | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p'
}

each_command_has_help() {
	local command help

	for command in $(commands); do
		help=$("$out/lcdctl" "$command" --help)
		head -n 1 <<<"$help" | grep -E "^usage: (sudo )?lcdctl $command "
		same "$("$out/lcdctl" help "$command")" "$help"
		same "$("$out/lcdctl" -h "$command")" "$help"
		same "$(grep -E '.{81}' <<<"$help")" ""
	done
	same "$("$out/lcdctl" show --help | grep -oE -- '--[a-z]+' | xargs)" \
		"--display --plain --help"
}

# An option that a command does not take is refused under its full name.
abbreviations() {
	local pair

	for pair in ro:row e:escapes pl:plain u:unbind re:read-back pa:pattern-only c:center \
		ri:right w:wrap s:scroll b:big f:follow en:encoding co:columns pag:pages l:label \
		fo:follow la:label at:at wi:width hei:height lay:layer for:for ada:adafruit ma:max ev:every; do
		refuses "list has no option --${pair#*:}." list "--${pair%:*}" 1
	done
	same "$("$out/lcdctl" print --he)" "$("$out/lcdctl" print --help)"
	refuses "ambiguous" clear --p
	refuses "unrecognized" clear --frob
}

# completes TYPED LINE: in an interactive bash, a tab after TYPED makes LINE of it.
completes() {
	local keys=". '$TOP/tools/lcdctl/lcdctl.bash'"$'\n'"$1"$'\t\001echo \n'

	same "$(cd "$out" && PATH=$out:$PATH INPUTRC=/dev/null HISTFILE='' \
		setsid -w bash --norc -i <<<"$keys" 2>/dev/null)" "$2"
}

completion() {
	touch "$out/my heart.png"
	completes "lcdctl pr" "lcdctl print"
	completes "lcdctl -d lcd1 bri" "lcdctl -d lcd1 brightness"
	completes "lcdctl --display=1 help cu" "lcdctl --display=1 help cursor"
	completes "lcdctl print --p" "lcdctl print --pages"
	completes "lcdctl show --p" "lcdctl show --plain"
	completes "lcdctl print -- --p" "lcdctl print -- --p"
	completes "lcdctl print my" "lcdctl print my"
	completes "lcdctl cursor -d 1 b" "lcdctl cursor -d 1 blink"
	completes "lcdctl on-shutdown k" "lcdctl on-shutdown keep"
	completes "lcdctl backlight on of" "lcdctl backlight on of"
	completes "lcdctl geometry 24" "lcdctl geometry 24x2"
	completes "lcdctl glyph a" "lcdctl glyph all"
	completes "lcdctl glyph 0 my" "lcdctl glyph 0 my heart.png"
	completes "lcdctl setup --gp" "lcdctl setup --gpio"
	completes "lcdctl setup --yes --model=ada" "lcdctl setup --yes --model=adafruit"
	completes "lcdctl setup --boot-file y" "lcdctl setup --boot-file yes"
}

version() {
	same "$("$out/lcdctl" --version)" "lcdctl $(sed -n 's/^PACKAGE_VERSION=//p' dkms.conf)"
}

# As plain text, where nothing but case sets a placeholder apart.
manual_renders() {
	groff -man -Tascii -P-cbou tools/lcdctl/lcdctl.1 | grep -F 'geometry [COLUMNSxROWS]'
}

check "builds without a warning" silent make -s -C tools/lcdctl O="$out" CFLAGS=-O2
check "sparse" silent make -s -C tools/lcdctl O="$out" sparse
check "usage errors" usage_errors
check "usage errors of setup" setup_errors
check "each command has its own help" each_command_has_help
check "new options leave the abbreviations of older ones alone" abbreviations
check "completion in bash" completion
check "the version is the package's" version
check "the manual page is valid" silent groff -man -ww -z tools/lcdctl/lcdctl.1
check "the manual page has every command and option" manual_has_all_of_help 60
check "and every option and model of setup" manual_has_all_of_help 39 setup
check "the manual page shows how to write a size" manual_renders
finish
