# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the guest's ordinary user types, and what is there afterwards.

# user COMMAND: run it in a new login. The transcript is kept on the host.
user() {
	printf '[%d s] $ %s\n' $SECONDS "$1" >>/mnt/host/transcript
	su --login user --command "$1" </dev/null 2>&1 | tee -a /mnt/host/transcript
	return "${PIPESTATUS[0]}"
}

# in_clone COMMAND: the same in the user's clone.
in_clone() {
	user "cd lcd44780 && $1"
}

# unowned: the paths that belong to none of Debian's packages. Left out is what
# apt, systemd, sudo and DKMS keep for themselves.
unowned() {
	find /boot /etc /opt /usr /var/lib -regextype egrep \
		-regex '/etc/alternatives|/var/lib/(apt|dpkg|private|sudo|systemd|dkms/mok\..*)' -prune \
		-o ! -lname '/etc/alternatives/*' -print | LC_ALL=C sort |
		LC_ALL=C comm -23 - <(find /var/lib/dpkg/info -name '*.list' ! -name 'lcd44780*' \
			-exec cat {} + | LC_ALL=C sort)
}

# clone BRANCH: start on a fresh system, noting how it was.
clone() {
	unowned >/root/unowned
	user "git clone --quiet --branch $1 /mnt/host/lcd44780.bundle lcd44780"
}

# Optimizing lcdctl would take a minute.
make_deb() {
	in_clone 'make deb CFLAGS=-O0'
}
