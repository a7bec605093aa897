#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# `make demo` on Debian's prebuilt kernel: into a pipe, and in tmux as its terminal.
# shellcheck source=tools/guest/lib.sh
. "$(dirname "$0")/../../tools/guest/lib.sh"
cd "$TOP" || exit
need make tmux
tools/guest/build debian >/dev/null || exit
export LCD44780_BUILT=debian LC_ALL=C.UTF-8
unset LCD44780_KERNEL TMUX
work=$(mktemp -d)
trap 'terminal kill-server 2>/dev/null; rm -rf "$work"' EXIT
# shellcheck source=selftests/lib/tap.sh
. selftests/lib/tap.sh

# Glyph 1, which is no character.
heart='\033[LG1000a1f1f0e040000;'

piped() {
	same "$(make -s demo "TEXT=$heart\\001\\n\\n\\nit's \$5, 21.5°C é" GEOMETRY=20x4 |
		sed 's/ *$//')" "$(
		cat <<-'END'
		┌────────────────────┐
		│⠶                   │
		│                    │
		│                    │
		│it's $5, 21.5°C é   │
		└────────────────────┘
		    ⠶      é
		  ·▄·▄·  ··▄▀·
		  █████  ▄▀▀▀▄
		  ·▀█▀·  █▀▀▀▀
		  ·····  ·▀▀▀·
		backlight on, V0 at 20%, 0 datasheet rules broken
		END
	)"
}

status_panel() {
	make -s demo PANEL=yes >"$work/log"
	same "$(sed -n 's/[0-2][0-9]:[0-5][0-9]/HH:MM/; s/Disk ████[^ ]/Disk BAR  /; 2,5p' "$work/log")" "$(
		cat <<-'END'
		│demo           HH:MM│
		│Disk BAR         41%│
		│Copied 812 files    │
		│Backup done         │
		END
	)"
}

bad_geometry() {
	! make -s demo GEOMETRY=20x5 2>"$work/log" && grep "GEOMETRY is '20x5'" "$work/log"
}

terminal() {
	tmux -u -f /dev/null -S "$work/tmux" "$@"
}

# start COLUMNS LINES VARIABLE...: the demo, in a new terminal of that size.
start() {
	terminal kill-session -t demo 2>/dev/null || true
	terminal new-session -d -s demo -x "$1" -y "$2" \
		sh -c 'make -s demo "$@"; echo "status $?"; seq 3; exec sleep 600' sh "${@:3}" \; \
		set-option exit-empty off
}

# shows LINE TEXT...: wait until the terminal's lines, from LINE on, are those.
shows() {
	local deadline=$((SECONDS + ${PATIENCE:-30})) first=$1 wanted

	shift
	wanted=$(printf '%s\n' "$@")
	until [[ $(terminal capture-pane -p | sed -n "$first,+$(($# - 1))p") == "$wanted" ]]; do
		if ((SECONDS > deadline)); then
			printf 'expected from line %d:\n%s\ngot:\n' "$first" "$wanted"
			terminal capture-pane -p
			return 1
		fi
		sleep 0.2
	done
}

enter() {
	terminal send-keys -l "$1" \; send-keys Enter
}

# panel ROW ROW: the top of the terminal is a 16x2 panel with no glyphs.
panel() {
	shows 1 '┌────────────────┐' "│$1│" "│$2│" '└────────────────┘' '' \
		'backlight on, V0 at 20%, 0 datasheet rules broken'
}

hello() {
	start 80 24
	PATIENCE=300 shows 12 'guest#'
	panel 'hello           ' '                '
}

follows() {
	enter 'echo typed > line1; seq 100'
	shows 23 100 'guest#'
	panel 'hello           ' 'typed           '
}

# clears KEY...: they leave the prompt alone below a whole panel. The panel is not
# drawn again meanwhile, which would hide any harm.
clears() {
	enter "kill -STOP \$DRAW; seq 100"
	shows 23 100 'guest#'
	terminal send-keys "$@"
	shows 7 'guest#' '' '' '' '' '' '' '' '' '' '' '' '' '' '' '' '' ''
	panel 'hello           ' 'typed           '
	enter "kill -CONT \$DRAW"
}

comes_back() {
	enter "printf '\\033[H\\033[2J'; echo erased"
	shows 7 erased 'guest#'
	panel 'hello           ' 'typed           '
}

dots_beside() {
	enter "clear > /dev/lcd0; printf '$heart\\033[H\\001é\\001' > /dev/lcd"
	shows 1 '┌────────────────┐    ⠶      é' \
		'│⠶é⠶             │   ▄ ▄     ▄▀' \
		'│                │  █████  ▄▀▀▀▄' \
		'└────────────────┘   ▀█▀   █▀▀▀▀' \
		'                            ▀▀▀'
}

# Scrolling takes the panel's first line away only if the whole terminal scrolls.
leaves() {
	enter exit
	shows 20 'status 0' 1 2 3
	terminal capture-pane -p >"$work/pane"
	lacks ┌ "$work/pane"
}

dots_below() {
	start 80 30 GEOMETRY=40X4 "TEXT=$heart\\n\\n\\nlast \\001"
	PATIENCE=300 shows 18 'guest#'
	shows 5 '│last ⠶                                  │' \
		'└────────────────────────────────────────┘' \
		'    ⠶' '   ▄ ▄' '  █████' '   ▀█▀' '' \
		'backlight on, V0 at 20%, 0 datasheet rules broken'
}

check "make demo with TEXT and GEOMETRY, into a pipe" piped
check "make demo PANEL=yes shows the manual's status panel" status_panel
check "make demo refuses a wrong geometry" bad_geometry
check "make demo says hello, above a shell" hello
check "the panel follows the shell, and stays as it scrolls" follows
check "clear leaves the panel alone" clears clear Enter
check "so does Ctrl-L" clears C-l
check "so does reset" clears reset Enter
check "the panel comes back after the whole terminal is erased" comes_back
check "a glyph's dots are beside the panel" dots_beside
check "exit gives the whole terminal back" leaves
check "on two controllers, with no room beside the panel, the dots are below" dots_below
finish
