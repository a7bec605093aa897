#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The steps of getting-started.rst, judged at the simulated panel. getting-started.sh boots this.
# shellcheck source=selftests/lib/tap.sh
. /usr/local/bin/tap.sh

PANEL=/sys/kernel/debug/lcd44780-sim/panel0

# This guest has only root, and no systemd.
printf '#!/bin/sh\nexec "$@"\n' >/bin/sudo
cat >/bin/systemctl <<'END'
#!/bin/sh
case $1 in
enable)
	SENSOR=/tmp/sensor setsid "$(sed -n 's/^ExecStart=//p' "/steps/$3.service")" >/dev/null 2>&1 &
	echo $! >/tmp/service
	;;
disable) kill -- "-$(cat /tmp/service)" ;;
esac
END
chmod +x /bin/sudo /bin/systemctl
echo 48512 >/tmp/sensor
hostname raspberrypi
ip link set lo up
ip address add 192.168.1.23/24 dev lo

# The rows without trailing blanks, joined by '|'. A code beyond ASCII is a dot.
glass() {
	echo 1 >/sys/class/misc/lcd0/device/sync
	sed 's/^[0-9a-f]* |//; s/ *|$//' $PANEL/glass | paste -sd '|'
}

# step NAME GLASS. The service writes in its own time, so the glass gets a moment.
step() {
	sh -e "/steps/$1"
	for _ in 1 2 3 4 5; do
		[ "$(glass)" != "$2" ] || break
		sleep 1
	done
	same "$(glass)" "$2"
}

# shown NAME GLASS: the same, and the manual has that picture.
shown() {
	step "$@"
	picture >"/tmp/getting-started-$1.svg"
	cmp "/tmp/getting-started-$1.svg" "/steps/getting-started-$1.svg"
}

# greets SIZE GLASS PICTURE: answer setup, and look at the glass while it asks about it.
greets() {
	: >/tmp/said
	{
		printf 'y\n%s\n' "$1"
		timeout 60 sh -c 'until grep -q "Can you read" /tmp/said; do sleep 0.1; done'
		glass >/tmp/greeting
		picture >"$3"
		printf 'y\ny\n'
	} | sh -e /steps/setup >/tmp/said
	same "$(cat /tmp/greeting)" "$2"
}

first_test() {
	head -n 1 /steps/first-test | sh -e
	same "$(glass)" "Abc 123 21.C ...|. . . ...."
	sed '1d; $d; s/seq 1000/seq 995 1000/' /steps/first-test | sh -e
	same "$(glass)" "1000|"
	grep -x 'light 1' $PANEL/state
}

check "setup greets a 1602" greets 16x2 "Hello|            16x2" /tmp/getting-started-setup.svg
check "as in the picture" cmp /tmp/getting-started-setup.svg /steps/getting-started-setup.svg
check "echo fills its rows" shown hello "hello|It is 21.C"
check "lcdctl print centres" shown print "  Good morning|      Zo."
check "and replaces one row" shown row "  Good morning|Load ...."
check "the status service" shown status "raspberrypi 49.C|192.168.1.23"
check "switching it off" step stop "|"
check "the first test's commands" first_test

lcdctl setup --remove >/dev/null
echo 'cols 20; rows 4' >$PANEL/control
check "setup greets a 2004" greets 20x4 "Hello|||                20x4" /dev/null
check "echo fills its rows too" step hello "hello|It is 21.C||"
check "so does the status service" step status "raspberrypi|192.168.1.23|49.C|"
check "no rule of the datasheet was broken" grep -x 'broken 0' $PANEL/counters

for file in /tmp/*.svg; do
	sed "s/^/picture ${file##*/} /" "$file"
done
finish
