#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: demo COLUMNS ROWS CONTROLLERS [TERMINAL-LINES TERMINAL-COLUMNS]
#
# The guest's half of `make demo`. Given a terminal's size, it ends in a shell.
set -e

echo "cols $1; rows $2; chips $3" >/sys/kernel/debug/lcd44780-sim/panel0/control
modprobe lcd44780
printf '\033[L+' >/dev/lcd
cat /text >/dev/lcd
cd /sys/class/misc/lcd0/device

# With PANEL=yes, run the steps of sharing.rst. Wait until the clock and the log have appeared.
if [ -d /steps ]; then
	hostname demo
	(cd /steps && cat name clock bar log) | sh -e
	for _ in $(seq 100); do
		grep -q : line0 && grep -q 'done' line3 && break
		sleep 0.1
	done
fi
echo 1 >sync

# The panel keeps the top of the terminal, if that leaves a few lines for the shell.
lines=${4:-0} columns=${5:-0}
top=$(draw --height "$lines" "$columns")
if [ "$lines" -le $((top + 4)) ]; then
	exec draw
fi

# Origin mode makes the shell's part a terminal of its own: "home" is its first
# line, so clear and Ctrl-L, which erase from there down, leave the panel alone.
stty rows $((lines - top)) cols "$columns"
printf '\033[2J\033[%d;%dr\033[?6h' $((top + 1)) "$lines"
echo "This shell is in a virtual machine, in the display's sysfs folder. Try:"
[ ! -d /steps ] || cat <<'END'
  echo 'A new line' >> /tmp/panel.log
  lcdctl print --for 5 'Door open'
END
[ -d /steps ] || cat <<'END'
  printf '\f21.5°C\n▁▂▃▄▅▆▇█' > /dev/lcd
  echo 300 > scroll_step_ms; echo 'This row is too long to stand still' > line0
END
printf '  lcdctl --help\nType exit to leave.\n'
# The first prompt may come before draw is ready for its signal.
trap '' USR1
draw --follow "$lines" "$columns" &
DRAW=$! LC_ALL=C.UTF-8 setsid cttyhack bash --rcfile /bashrc || true
kill $!
printf '\033[?6l\033[r\033[%d;1H\n' "$lines"
