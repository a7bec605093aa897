# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Bash completion for lcdctl. It learns the commands and options from lcdctl's help,
# so the two always agree. It does not need the package bash-completion.

# _lcdctl_section HELP HEADING: the first word of each line under that heading.
_lcdctl_section() {
	sed -n "/^$2\$/,/^\$/s/^  \\([^ ]*\\).*/\\1/p" <<<"$1"
}

# _lcdctl_options HELP: a line for each option, with the name of its argument if it has one.
_lcdctl_options() {
	local line name argument pattern='^ +((-[-a-zA-Z0-9]+, )*--[-a-z0-9]+)( ([^ ]+))?'

	while IFS= read -r line; do
		[[ $line =~ $pattern ]] || continue
		argument=${BASH_REMATCH[4]}
		for name in ${BASH_REMATCH[1]//,/}; do
			echo "$name $argument"
		done
	done <<<"$1"
}

# _lcdctl_argument OPTIONS OPTION: the name of its argument, if it takes one.
_lcdctl_argument() {
	local name argument

	while read -r name argument; do
		[[ $name != "$2" ]] || echo "$argument"
	done <<<"$1" | head -n 1
}

# _lcdctl_values HELP FORM: the words that can stand for a form such as [on|off] or SLOT.
_lcdctl_values() {
	local form path

	for form in $(tr '[]|' '   ' <<<"$2"); do
		case $form in
		DISPLAY)
			for path in /sys/class/misc/lcd[0-9]*; do
				[[ ! -e $path ]] || echo "${path##*/}"
			done
			;;
		COLSxROWS) echo 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4 ;;
		PROGRAM) compgen -c -- "$current" ;;
		MODEL) _lcdctl_section "$1" Models: ;;
		ROW) echo 0 1 2 3 ;;
		SLOT) echo 0 1 2 3 4 5 6 7 all ;;
		*) [[ ! $form =~ ^[a-z][a-z0-9]*$ ]] || echo "$form" ;;
		esac
	done
}

_lcdctl() {
	local IFS=$' \t\n' program=${1/#\~\//$HOME/} current=$2
	local help options command='' form='' quoted='' word words i count=0 forms=()

	COMPREPLY=()
	help=$("$program" --help 2>/dev/null) || return
	options=$(_lcdctl_options "$help")

	# Bash makes three words of --row=1. The form is that of an argument that is due.
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		if [[ $form ]]; then
			[[ $word == = ]] || form=
		elif [[ ! $quoted && $word == -- ]]; then
			quoted=yes
		elif [[ ! $quoted && $word =~ ^--?[a-zA-Z] ]]; then
			form=$(_lcdctl_argument "$options" "$word")
		elif [[ ! $command && $word != help ]]; then
			command=$word
			help=$("$program" "$command" --help 2>/dev/null) || return
			options=$(_lcdctl_options "$help")
		elif [[ $command ]]; then
			count=$((count + 1))
		fi
	done

	# What follows PROGRAM is for that program, and is most likely a file.
	if [[ $command == run ]] && ((count)); then
		form=FILE words=
	elif [[ $form ]]; then
		words=$(_lcdctl_values "$help" "$form")
	elif [[ ! $quoted && $current == -* ]]; then
		words=$(grep -o '^--[^ ]*' <<<"$options")
	elif [[ ! $command ]]; then
		words="help $(_lcdctl_section "$help" Commands:)"
	else
		read -ra forms <<<"${help#*\[OPTION\]...}"
		form=${forms[count]-}
		words=$(_lcdctl_values "$help" "$form")
	fi

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
	if [[ $form == *FILE* || $form == *PATH* ]]; then
		compopt -o filenames 2>/dev/null
		mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
	fi
}

complete -F _lcdctl lcdctl
