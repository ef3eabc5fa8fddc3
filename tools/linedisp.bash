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

# None once the line has one.
_linedisp_boards()
{
	local boards word

	boards=$("$1" boards 2>/dev/null | sed -n 's/^  \([^ ]\+\).*/\1/p')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		grep -qxFe "$word" <<<"$boards" && return
	done
	echo "$boards"
}

_linedisp()
{
	local current=$2 previous=$3 command='' words word files=''
	local commands='boards setup list show write alert clear set number bar image font clock'
	commands+=' test learn doctor'

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ " $commands " == *" $word "* ]]; then
			command=$word
			break
		fi
	done

	case $command in
	'') words=$commands ;;
	setup) words='--yes --print --config' ;;
	show) words='--watch' ;;
	write) words='--wait' ;;
	alert) words='--for --wait' ;;
	set) words='--save --load' ;;
	number) words='--decimals --unit --colon' ;;
	image)
		words='--invert --fit --threshold --dither --once'
		files='*.@(?(a)png|jp?(e)g|gif|webp|bmp|p[bgpn]m|PNG|JP?(E)G|GIF|WEBP|BMP)' ;;
	font) words='--name --height' files='*.@(bdf|pcf|psf?(u)|tt[fc]|ot[fb]|hex)?(.gz)' ;;
	clock) words='--hours --seconds --no-blink --format --every --night --once' ;;
	test) words='--step-ms --wait' ;;
	doctor) words='--bus --addr --config' ;;
	esac
	if [[ $current == -* ]]; then
		words+=' --display --help --version'
	elif [[ $previous == --config ]]; then
		files='*'
	elif [[ $command == boards || $command == setup ]]; then
		words=$(_linedisp_boards "$1")
	elif [[ $command == set ]]; then
		compopt -o nospace 2>/dev/null
		words=$("$1" set 2>/dev/null | sed 's/=.*/=/')
	fi

	case $previous in
	-d | --display) words=$(_linedisp_displays) ;;
	--hours) words='12 24' ;;
	--addr) words=$(echo 0x24 0x6{0..3} 0x7{0..7}) ;;
	--bus | --decimals | --every | --for | --format | --height | --name | --night | --step-ms | \
		--threshold | --unit)
		words='' ;;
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
