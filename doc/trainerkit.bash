# bash completion for trainerkit. The boards and their options are asked of the program.

_trainerkit_flags() {
    case $1 in
    run) echo --board --set --rom -e --tap --audio --jail ;;
    asm) echo --cpu --org -o --output -l --listing ;;
    dis) echo --cpu --org ;;
    tape) echo --board -o --output --name --file --org --entry --force ;;
    grade) echo --csv ;;
    boards) ;;
    *)
        echo --rom --set --speed --stop --resume --ascii --plain --jail --audio --sound
        echo --record --demo --version
        ;;
    esac
    echo --help
}

_trainerkit_boards() {
    "$1" boards 2>/dev/null | awk '/^[a-z]/ { print $1 }'
}

# PROGRAM BOARD: a line OPTION=VALUES for each option of that board, or of all if it is empty.
_trainerkit_options() {
    "$1" boards 2>/dev/null |
        awk -v board="$2" '/^[a-z]/ { inside = board == "" || $1 == board }
            inside && /^    [a-z]/ { print $1 }'
}

# These two add to the replies what begins with the caller's $current.
_trainerkit_offer() {
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -W "$*" -- "$current")
}

_trainerkit_offer_files() {
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen "${1:--f}" -- "$current")
}

# PROGRAM BOARD OPTION
_trainerkit_offer_values() {
    local values
    values=$(_trainerkit_options "$1" "$2" | awk -F= -v option="$3" '$1 == option { print $2 }')
    if [[ $values == FILE ]]; then
        _trainerkit_offer_files
    else
        _trainerkit_offer "$(tr '|' '\n' <<<"$values" | grep -E '^[a-z0-9]+$')"
    fi
}

_trainerkit() {
    local program=${1/#\~\//$HOME/} current=${COMP_WORDS[COMP_CWORD]}
    local before=$((COMP_CWORD - 1)) subcommand='' boards board='' word
    COMPREPLY=()

    # bash makes a word of each =, in --flag=VALUE as in OPTION=VALUE.
    local assigning=false
    if [[ $current == = ]]; then
        current='' assigning=true
    elif [[ ${COMP_WORDS[before]} == = ]]; then
        before=$((before - 1)) assigning=true
    fi
    local previous=${COMP_WORDS[before]}

    case $COMP_CWORD:${COMP_WORDS[1]} in
    1:*) ;;
    *:run | *:asm | *:dis | *:tape | *:grade | *:boards) subcommand=${COMP_WORDS[1]} ;;
    esac
    boards=$(_trainerkit_boards "$program")
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $'\n'$boards$'\n' == *$'\n'"$word"$'\n'* ]] && board=$word
    done

    case $previous in
    --board) _trainerkit_offer "$boards" ;;
    --cpu) _trainerkit_offer z80 8080 ;;
    --speed) _trainerkit_offer max ;;
    --jail) _trainerkit_offer_files -d ;;
    --rom | --audio | --record | --demo | -o | --output | -l | --listing) _trainerkit_offer_files ;;
    -e | --org | --entry | --name | --file) ;;
    --set)
        compopt -o nospace 2>/dev/null
        _trainerkit_offer "$(_trainerkit_options "$program" "$board" | sed 's/=.*/=/')"
        ;;
    *)
        if $assigning; then
            _trainerkit_offer_values "$program" "$board" "$previous"
        elif [[ $current == -* ]]; then
            _trainerkit_offer "$(_trainerkit_flags "$subcommand")"
        elif [[ $subcommand:$COMP_CWORD == tape:2 ]]; then
            _trainerkit_offer list extract make
        elif [[ $subcommand != boards ]]; then
            [[ $COMP_CWORD == 1 ]] && _trainerkit_offer run asm dis tape grade boards
            [[ -z $subcommand$board ]] && _trainerkit_offer "$boards"
            [[ ${#COMPREPLY[@]} == 0 ]] && _trainerkit_offer_files
        fi
        ;;
    esac
    return 0
}

complete -F _trainerkit trainerkit
