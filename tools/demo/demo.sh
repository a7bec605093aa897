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
echo 1 >sync

if [ -z "${4:-}" ] || [ "$4" -le $(($2 + 8)) ]; then
	exec draw
fi

# The panel keeps the top of the terminal, and the shell scrolls below it.
stty rows "$4" cols "$5"
printf '\033[2J\033[%d;%dr\033[%d;1H' $(($2 + 5)) "$4" $(($2 + 5))
cat <<'END'
This is a shell in the guest, in the display's sysfs directory. Try:
  printf '\f21.5°C\n▁▂▃▄▅▆▇█' > /dev/lcd
  echo 300 > scroll_step_ms; echo 'This row is too long to stand still' > line0
  lcdctl --help
Type exit to leave.
END
draw --follow &
LC_ALL=C.UTF-8 PS1='guest# ' setsid cttyhack bash --norc || true
kill $!
printf '\033[r\033[%d;1H\n' "$4"
