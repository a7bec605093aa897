#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's recipes, judged at the simulated panel. recipes.sh boots this.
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

# The rows of the glyph in column $1 of the top row.
shape() {
	slot=$((0x$(codes 0 $(($1 + 1)) | tail -c 3)))
	cut -c "$((16 * slot + 1))-$((16 * slot + 16))" $SIM/panel0/cgram
}

# background COMMAND...: run it, with its children, until the test ends.
background() {
	setsid "$@" >/tmp/background.log 2>&1 &
	group=$!
	trap 'kill -TERM -$group; cat /tmp/background.log' EXIT
	sleep 2
}

# As the unit has it: its command, run by an ordinary user who is in its group.
status() {
	unit=/recipes/lcd44780-status.service
	echo 'service:x:900:900::/:/bin/sh' >/etc/passwd
	echo "$(sed -n 's/^SupplementaryGroups=//p' $unit):x:990:service" >/etc/group
	echo 48512 >/tmp/sensor

	background su service -c "SENSOR=/tmp/sensor $(sed -n 's/^ExecStart=//p' $unit)"
	modprobe lcd44780
	chgrp lcd /sys/class/misc/lcd0/device/line?
	chmod g+w /sys/class/misc/lcd0/device/line?
	sleep 6
	same "$(glass)" "pi          49.C|no network"
	same "$(codes 0 16 | tail -c 5)" df43

	ip link set lo up
	ip address add 127.0.10.20/32 dev lo scope global
	echo -3400 >/tmp/sensor
	sleep 6
	same "$(glass)" "pi          -3.C|127.0.10.20"

	rm /tmp/sensor
	sleep 6
	same "$(glass)" "pi|127.0.10.20"
}

status_on_four_rows() {
	echo 'cols 20; rows 4' >$SIM/panel0/control
	lcdctl geometry 20x4
	lcdctl print a b c mine
	echo 48512 >/tmp/sensor
	background env SENSOR=/tmp/sensor PERIOD=1 /usr/lib/lcd44780/status
	same "$(glass)" "pi|127.0.10.20|49.C|mine"

	rm /tmp/sensor
	sleep 2
	same "$(glass)" "pi|127.0.10.20||mine"
	lcdctl print --row 2 'mine too'
	sleep 2
	same "$(glass)" "pi|127.0.10.20|mine too|mine"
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
	recipe address
	same "$(glass)" "pi.lan|127.0.10.20"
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

gauge() {
	mkdir -p /home
	mount -t tmpfs -o size=400k none /home
	head -c 163840 /dev/zero >/home/file
	recipe gauge
	same "$(codes 0 16)" "$(printf 'Disk         40%%' | xxd -p)"
	same "$(codes 1 8 | sed 's/0[0-7]20$/ part/')" "ffffffffffff part"
}

pages() {
	echo 'The shop is closed today. We open again on Monday.' >/etc/motd
	background sh -e /recipes/pages
	same "$(glass)" "The shop is|closed today. We"
	sleep 3
	same "$(glass)" "open again on|Monday."
	sleep 3
	same "$(glass)" "The shop is|closed today. We"
}

# display-ready is what udev runs for each display.
dimming() {
	/usr/lib/lcd44780/display-ready /sys/class/misc/lcd0/device
	su service -c '/usr/local/bin/lcdctl backlight on && /usr/local/bin/lcdctl brightness 30'
	grep -x 'dimmer 300' $SIM/panel0/state
	same "$(stat -c '%g %a' /sys/class/backlight/monitor/brightness)" "0 644"
}

completion() {
	bash -c '. /recipes/lcdctl.bash; COMP_WORDS=(lcdctl -d l) COMP_CWORD=2
		_lcdctl lcdctl l; declare -p COMPREPLY' | grep -F '([0]="lcd0")'
}

marquee() {
	recipe marquee
	sleep 2.2
	glass | grep -E '^Now playing\|(he|e| )? ?Blue Danube'
	echo 0 >/sys/class/misc/lcd0/device/scroll_step_ms
}

# Of 17:07, the sevens are a bar over two cells and then a post.
big_clock() {
	date -s '2031-05-06 17:07:01'
	background sh -e /recipes/big-clock
	same "$(shape 4) $(shape 13)" "1f1f000000000000 1f1f000000000000"
	same "$(codes 1 16 | cut -c 9-14,25-30)" 2020ff2020ff

	# Now an eight has two posts.
	sleep 60
	same "$(codes 1 16 | cut -c 25-26,29-30)" ffff
}

log() {
	mkdir -p /var/log
	echo started >/var/log/myapp.log
	background sh -e /recipes/log
	same "$(glass)" "started|"
	echo 'the back door is now open' >>/var/log/myapp.log
	sleep 2
	same "$(glass)" "the back door is|now open"
}

python() {
	printf '\f' >/dev/lcd0
	python3 /recipes/python
	same "$(codes 0 10)" 0120343725202032312e
	same "$(shape 0)" 04040a0a1111110e
	same "$(glass | cut -d '|' -f 2)" "Door closed"
}

# The stand-in for mpc prints as the manual page of mpc 0.34 says, for these two commands.
player() {
	cat >/bin/mpc <<-'END'
	#!/bin/sh
	case $* in
	current) echo 'Johann Strauss II - The Blue Danube' ;;
	'status %currenttime%') cat /tmp/time ;;
	*) exit 1 ;;
	esac
	END
	chmod +x /bin/mpc
	echo 3:07 >/tmp/time
	lcdctl print '' kept
	background sh /recipes/player
	echo 3:08 >/tmp/time
	sleep 2
	glass | grep -E '^[n ]*Strauss.* 3:08\|kept$'
	same "$(lcdctl scroll_step_ms)" 0
}

# window TEXT COMMAND...: the command covers the second row with TEXT, and uncovers it.
window() {
	text=$1
	shift
	lcdctl print top beneath
	"$@" &
	for _ in $(seq 50); do
		[ "$(glass)" != "top|$text" ] || break
		sleep 0.2
	done
	same "$(glass)" "top|$text"
	wait $!
	same "$(glass)" "top|beneath"
}

# unit_commands RECIPE KEY [INSTANCE]: this guest has no systemd to run them.
unit_commands() {
	sed -n "s/%i/${3:-}/; s/^$2=//p" "/recipes/$1"
}

failed_unit() {
	lcdctl print top beneath
	unit_commands failed-unit ExecStart backup | sh -e &
	sleep 2
	same "$(glass)" "Failed:|backup"
	wait $!
	same "$(glass)" "top|beneath"
}

# The suite walkthroughs checks that "keep" leaves the text at power-off.
goodbye() {
	unit_commands goodbye ExecStop | sh -e
	same "$(glass)" "    Goodbye|"
	same "$(lcdctl on_shutdown)" keep
}

settings_work() {
	printf '\fone\ntwo\n0123456789abcdefg\n' >/dev/lcd0
	same "$(glass)" "0123456789abcdef|g"
	same "$(cat /sys/class/misc/lcd0/device/on_shutdown)" off
	echo on >/sys/class/misc/lcd0/device/backlight
	sleep 25
	grep -x 'light 1' $SIM/panel0/state
	sleep 10
	grep -x 'light 0' $SIM/panel0/state
}

# At boot, the display may be bound before udev starts, or after.
settings() {
	mkdir -p /etc/udev/rules.d
	cp /recipes/settings /etc/udev/rules.d/90-lcd.rules
	background /lib/systemd/systemd-udevd
	udevadm trigger --action=add --subsystem-match=platform
	udevadm settle
	settings_work

	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/unbind
	echo auxdisplay >/sys/bus/platform/drivers/lcd44780/bind
	udevadm settle
	settings_work
}

hostname pi.lan
check "the status service, from before the driver and the network" status
for name in clock big_clock address log python icon bars gauge pages marquee player failed_unit \
	goodbye settings; do
	check "recipe: $name" $name
done
check "recipe: a window from a shell" window 'Working...' sh -e /recipes/shell-window
check "recipe: a window from Python" window 'Tea in 2 s' python3 /recipes/python-window
check "the group lcd can dim this backlight, and no other" dimming
check "bash completes the name of a display" completion
check "the status service leaves the rows that it does not use" status_on_four_rows
finish
