# ./bootstrap on a pretended machine, where nothing is really installed or built.
. "$TOP/tests/cli/common"

mkdir 'the tree' real
cp "$TOP/bootstrap" 'the tree'
for tool in sh cat chmod dirname env getconf grep mkdir rm tail touch; do
    ln -s "$(command -v $tool)" real
done

# mock NAME BODY
mock() {
    printf '#!/bin/sh\n%s\n' "$2" >"mocks/$1"
    chmod +x "mocks/$1"
}

# machine UID: a Debian that has everything.
machine() {
    rm -rf mocks 'the tree/build' 'the tree/configure'
    mkdir mocks
    : >calls
    for tool in cc autoconf automake pkg-config infocmp tmux ps pasmo; do mock $tool :; done
    mock id "echo $1"
    mock dpkg-query 'echo install ok installed'
    mock apt-get "echo \"apt-get \$*\" >>'$work/calls'"
    mock sudo "printf 'sudo ' >>'$work/calls'; exec \"\$@\""
    mock autoreconf 'touch Makefile.in; echo "echo CMOCKA_LIBS = -lcmocka >Makefile" >configure
        chmod +x configure'
    mock make "echo \"make \$*\" >>'$work/calls'
        echo 'printf \"[%s]\" \"\$PWD\" \"\$@\"; exit 7' >'$work/the tree/build/trainerkit'
        chmod +x '$work/the tree/build/trainerkit'"
}

# bootstrap STATUS ARGUMENT...
bootstrap() {
    wanted=$1
    shift
    status=0
    env -i PATH="$work/mocks:$work/real" 'the tree/bootstrap' "$@" >out 2>err || status=$?
    [ "$status" = "$wanted" ] || fail "status $status instead of $wanted from: bootstrap $*"
}

# With nothing missing, it builds and runs: here, with these arguments, and with nothing else printed.
machine 1000
bootstrap 7 run mpf1 'my file.asm'
printf '[%s][mpf1][my file.asm]' "$(pwd -P)" | is out
lacks calls apt-get
bootstrap 0 check
grep -q '^make .* check$' calls || fail "no tests were run"
bootstrap 2 frobnicate
has err usage

# Root installs what is missing, and only `check` needs the tools of the tests.
machine 0
rm mocks/automake mocks/tmux
bootstrap 0 build
has err 'installing: automake'
grep -q '^apt-get .* install automake$' calls || fail "automake was not installed alone"
bootstrap 0 check
has err 'installing: automake tmux'
lacks calls sudo

# Others go through sudo, and live sound comes along.
machine 1000
mock pkg-config '[ "$2" != sndfile ]'
mock dpkg-query 'exit 1'
bootstrap 0 build
has err 'installing through sudo: libsndfile1-dev libao-dev'
grep -q '^sudo apt-get .* install libsndfile1-dev libao-dev$' calls || fail "sudo was not used"

# Where it cannot install, it names what is missing and builds nothing.
for obstacle in 'mock sudo "exit 1"' 'rm mocks/sudo' 'rm mocks/apt-get'; do
    machine 1000
    rm mocks/autoconf
    eval "$obstacle"
    bootstrap 2 run
    tail -n 1 err | grep -q 'please .*: autoconf$' || fail "autoconf is not asked for"
    is calls </dev/null
done

machine 0
mock make 'echo "the compiler objects"; exit 1'
bootstrap 2 run
has err 'the compiler objects'
has err 'the build failed'
