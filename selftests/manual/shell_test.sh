#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Real programs as writers, the manual's examples of escape codes, and numbering by
# alias. selftests/manual/walkthroughs.sh boots this with the displays and the examples.
# shellcheck source=selftests/lib/tap.sh
. /usr/local/bin/tap.sh

SIM=/sys/kernel/debug/lcd44780-sim

# The first panel's rows, without trailing blanks, joined by '|'.
glass() {
	echo 1 >/sys/class/misc/lcd0/device/sync
	sed 's/^[0-9a-f]* |//; s/ *|$//' $SIM/panel0/glass | paste -sd '|'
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
while IFS='	' read -r node text shown; do
	check "example: $node $(printf %s "$text" | tr -d '\134')" example "$text" "$shown" "$node"
done </recipes/examples
finish
