#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Real programs as writers, the manual's recipes and examples, and numbering by
# alias. selftests/manual/walkthroughs.sh boots this with the displays and the recipes.
# shellcheck source=selftests/lib/tap.sh
. /usr/local/bin/tap.sh

SIM=/sys/kernel/debug/lcd44780-sim

# The first panel's rows, without trailing blanks, joined by '|'.
glass() {
	echo 1 >/sys/class/misc/lcd0/device/sync
	sed 's/^[0-9a-f]* |//; s/ *|$//' $SIM/panel0/glass | paste -sd '|'
}

codes() {
	glass >/dev/null
	sed -n "$(($1 + 1))p" $SIM/panel0/glass | cut -c "1-$((2 * $2))"
}

aliases() {
	same "$(readlink -f /sys/class/misc/lcd3/device)" /sys/devices/platform/spare
	echo other >/dev/lcd3
	echo hello >/dev/lcd
	same "$(glass)" "hello|"
	grep -q '|other ' $SIM/panel1/glass
}

terminfo() {
	export TERM="$1"
	echo junk >/dev/lcd0
	{
		/usr/bin/clear
		printf 'one two'
		tput cup 1 3
		tput bold
		tput setaf 2 || true
		printf three
		tput sgr0
		tput sc
		tput cup 0 3
		tput el
		tput rc
		tput cuf 2
		printf x
	} >/dev/lcd0
	same "$(glass)" "one|   three  x"
}

cursor() {
	export TERM="$1"
	tput cnorm >/dev/lcd0
	glass
	grep -x 'cursors 1' $SIM/panel0/state
	tput civis >/dev/lcd0
	glass
	grep -x 'cursors 0' $SIM/panel0/state
}

coloured() {
	mkdir -p listed/dir
	printf '\f' >/dev/lcd0
	ls --color=always listed >/dev/lcd0
	same "$(glass)" "dir|"
}

bash_lines() {
	bash -c 'printf "one\ntwo\n" >/sys/class/misc/lcd0/device/text'
	same "$(glass)" "one|two"
	bash -c 'cd /sys/class/misc/lcd0/device; echo a >text; echo b >text'
	same "$(glass)" "b|"
}

recipe() {
	printf '\f' >/dev/lcd0
	sh -e "/recipes/$1"
}

clock() {
	date -s '2031-05-06 07:08:01'
	timeout 3 sh -e /recipes/clock || true
	glass | grep -E '^07:08:0[234]\|Tue 06 May 2031$'
}

address() {
	ip link set lo up
	ip address add 127.0.10.20/32 dev lo scope global
	hostname pi
	recipe address
	same "$(glass)" "pi|127.0.10.20"
}

icon() {
	recipe icon
	same "$(codes 0 5)" 4920012044
	same "$(cut -c 17-32 $SIM/panel0/cgram)" 000a1f1f0e040000
}

bars() {
	recipe bars
	same "$(codes 1 9)" ffffffffffff072020
	same "$(cut -c 113-128 $SIM/panel0/cgram)" 1c1c1c1c1c1c1c1c
}

marquee() {
	recipe marquee
	sleep 1
	glass | grep -E '^Now playing\|(he|e| )? ?Blue Danube'
	echo 0 >/sys/class/misc/lcd0/device/scroll_step_ms
}

# example TEXT GLASS NODE: a row of the table of escape codes.
example() {
	printf '\033[LI' >/dev/lcd
	bash -c "printf '$1'" >"$3"
	same "$(glass)" "$2"
}

modprobe lcd44780
check "displays are numbered by alias" aliases
for name in linux vt100 xterm; do
	check "clear and tput for $name" terminfo $name
done
check "tput shows and hides the cursor for linux" cursor linux
check "tput shows and hides the cursor for xterm" cursor xterm
check "coloured output" coloured
check "bash writes two lines to text" bash_lines
for name in clock address icon bars marquee; do
	check "recipe: $name" $name
done
while IFS='	' read -r node text shown; do
	check "example: $node $(printf %s "$text" | tr -d '\134')" example "$text" "$shown" "$node"
done </recipes/examples
finish
