# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Bash completion for linedisp.

_linedisp_displays()
{
	local dir

	for dir in /sys/class/linedisp/linedisp*; do
		[[ -e $dir ]] && echo "${dir##*/linedisp}"
		[[ -e $dir/label ]] && cat "$dir/label"
	done
}

_linedisp()
{
	local current=$2 previous=$3 command='' words word files=''

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		case $word in
		list | show | write | number | image | font | clock | test | doctor)
			command=$word
			break
			;;
		esac
	done

	case $command in
	'') words='list show write number image font clock test doctor' ;;
	show) words='--watch' ;;
	write) words='--wait' ;;
	number) words='--decimals --unit' ;;
	image) words='--invert' files='*.p[bgpn]m' ;;
	font) words='--name --height' files='*.@(bdf|pcf|psf?(u)|tt[fc]|ot[fb]|hex)?(.gz)' ;;
	clock) words='--hours --seconds --no-blink --once' ;;
	test) words='--step-ms --wait' ;;
	doctor) words='--bus --addr' ;;
	esac
	[[ $current == -* ]] && words+=' --display --help'

	case $previous in
	-d | --display) words=$(_linedisp_displays) ;;
	--hours) words='12 24' ;;
	--addr) words=$(echo 0x7{0..7}) ;;
	--bus | --decimals | --height | --name | --step-ms | --unit) words='' ;;
	*)
		if [[ $files && $current != -* ]]; then
			compopt -o filenames 2>/dev/null
			mapfile -t COMPREPLY < <(shopt -s extglob
				compgen -o plusdirs -f -X "!$files" -- "$current")
			return
		fi
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -F _linedisp linedisp
