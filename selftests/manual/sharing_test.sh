#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The steps of sharing.rst, judged at the simulated panel. sharing.sh boots this.
# shellcheck source=selftests/lib/tap.sh
. /usr/local/bin/tap.sh

PANEL=/sys/kernel/debug/lcd44780-sim/panel0
TOP_ROW='raspberrypi    12:34'
BAR='Disk .....       41%'
LOG='Copied 812 files|Backup done'

# becomes GLASS: wait for these rows, which have no trailing blanks. A glyph is a dot.
becomes() {
	for _ in $(seq 40); do
		glass=$(sed 's/^[0-9a-f]* |//; s/ *|$//' $PANEL/glass | paste -sd '|')
		[ "$glass" != "$1" ] || break
		sleep 0.2
	done
	same "$glass" "$1"
}

# step NAME GLASS: type the step into the reader's shell.
step() {
	date -s '2031-05-06 12:34:00'
	cat "/steps/$1" >&3
	becomes "$2"
}

# shown NAME GLASS: the same, and the manual has that picture.
shown() {
	step "$@"
	picture >"/tmp/sharing-$1.svg"
	cmp "/tmp/sharing-$1.svg" "/steps/sharing-$1.svg"
}

beneath_the_alert() {
	lcdctl print --at 15,1 --right 42%
	becomes "$TOP_ROW|  ** Door open **|$LOG"
	becomes "$TOP_ROW|${BAR%41%}42%|$LOG"
}

turns() {
	lcdctl print panel
	setsid sh /steps/turns &
	for screen in raspberrypi Tuesday Linux raspberrypi; do
		becomes "$screen|||"
	done
	kill -- -$!
	becomes 'panel|||'
}

dark() {
	sh -e /steps/dark
	lcdctl watch --for 32 --every 1 date
	grep -x 'light 0' $PANEL/state
	lcdctl print --for 1 alert
	grep -x 'light 1' $PANEL/state
}

readme() {
	lcdctl clear
	date -s '2031-05-06 12:34:00'
	printf 'Copied 812 files\nBackup done\n' >app.log
	setsid sh -e /steps/readme >/dev/null &
	becomes 'Door open|||'
	becomes "$TOP_ROW|$BAR|$LOG"
	kill -- -$!
}

five_echoes() {
	printf '\f' >/dev/lcd
	for line in 1 2 3 4 5; do
		echo $line >/dev/lcd
	done
	becomes '5|2|3|4'
}

echo 'cols 20; rows 4' >$PANEL/control
modprobe lcd44780
printf '\033[L+' >/dev/lcd
hostname raspberrypi
mkfifo /tmp/keyboard
bash </tmp/keyboard >/tmp/shell.log 2>&1 &
exec 3>/tmp/keyboard

check "a name" shown name 'raspberrypi|||'
check "a clock" shown clock "$TOP_ROW|||"
check "a bar" shown bar "$TOP_ROW|$BAR||"
check "a log" shown log "$TOP_ROW|$BAR|$LOG"
check "an alert" shown alert "$TOP_ROW|  ** Door open **|$LOG"
check "what was written beneath the alert shows after it" beneath_the_alert
check "stopping" step stop '|||'
check "nothing is left running" silent sh -c '! pidof lcdctl tail'
check "no step printed an error" lacks 'lcdctl:\|bash:' /tmp/shell.log
check "screens in turn, over the panel" turns
check "an alert lights a dark display" dark
check "the README's commands" readme
check "the README's warning about /dev/lcd" five_echoes
check "no rule of the datasheet was broken" grep -x 'broken 0' $PANEL/counters

for file in /tmp/*.svg; do
	sed "s/^/picture ${file##*/} /" "$file"
done
finish
