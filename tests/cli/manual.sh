# The man page and bash completion know every subcommand, flag and board that the program does.
. "$TOP/tests/cli/common"
command -v bash >/dev/null || skip "bash is not installed"

# completes WORD...: the candidates for the last word, into the file `offered`.
completes() {
    bash -c '. "$TOP/doc/trainerkit.bash"
        COMP_WORDS=("$TRAINERKIT" "$@") COMP_CWORD=$#
        _trainerkit "$TRAINERKIT"
        printf "%s\n" "${COMPREPLY[@]}"' bash "$@" | LC_ALL=C sort >offered
}

flags_in() {
    grep -oE '(^|[][ ,|])--?[a-z][a-z-]*' | sed 's/^[^-]*//' | grep -vx -- --help | LC_ALL=C sort -u
}

# agrees HEADING [SUBCOMMAND]: the flags in its --help are in that part of the man page, and completed.
agrees() {
    heading=$1
    shift
    tk 0 "$@" --help
    grep -E '^([Uu]sage:|  )' out | flags_in >flags
    awk -v heading="$heading" '/^\.S[HS] / { inside = $2 == heading } inside' \
        "$TOP/doc/trainerkit.1" >section
    [ -s section ] || fail "the man page has no part for $heading"
    sed 's/\\-/-/g' section | flags_in >documented
    [ -z "$(LC_ALL=C comm -23 flags documented)" ] || fail "the man page lacks a flag of $heading"
    completes "$@" -
    flags_in <offered >completed
    is completed <flags
}

agrees OPTIONS
has flags --jail
subcommands=$(sed -n '/^Subcommands/,/^$/s/^  \([a-z]*\) .*/\1/p' out)
boards=$(sed -n 's/^Boards://p' out)
for subcommand in $subcommands; do
    agrees "$subcommand" "$subcommand"
done
for board in $boards; do
    has "$TOP/doc/trainerkit.1" ".B $board"
done
has "$TOP/doc/trainerkit.1" "\"$("$TRAINERKIT" --version)\""

completes ''
printf '%s\n' $subcommands $boards | LC_ALL=C sort | is offered

# offers CANDIDATES WORD...
offers() {
    wanted=$1
    shift
    completes "$@"
    [ "$(paste -sd, offered)" = "$wanted" ] || fail "'$*' offers $(cat offered) instead of $wanted"
}
mkdir zoo
touch 'zip code.asm'
offers 'zip code.asm,zoo' mpf1 z
offers 'zip code.asm' grade --csv zi
offers zoo --jail z
offers hexmon,ht1080z run --board h
offers pmi80 tape list --board = p
offers extract,list,make tape ''
offers 8080,z80 asm --cpu ''
offers ram=,rom2= pmi80 --set r
offers 1,6 pmi80 --set ram =
offers 48 run --board ht1080z --set ram = 4
offers 'zip code.asm' mpf1 --set u7rom = zi
