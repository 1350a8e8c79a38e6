# The classroom's set-up, as the manual gives it, over a real sshd and ssh on 127.0.0.1.
. "$TOP/tests/terminal/common"
classroom=$TOP/doc/examples/classroom

sshd=$(PATH=$PATH:/usr/sbin:/sbin command -v sshd) || skip "sshd is not installed (openssh-server)"
command -v ssh >/dev/null || skip "ssh is not installed (openssh-client)"
user=$(id -un 2>/dev/null) || skip "this user has no account to log in to"
case $(getent passwd "$user") in
*/nologin | */false) skip "$user has no shell, through which sshd runs its command" ;;
esac
# Only root's sshd needs this empty folder, which its service would make.
[ "$(id -u)" != 0 ] || mkdir -p /run/sshd || skip "sshd needs /run/sshd"

server=
stop_server() {
    [ -z "$server" ] || { kill "$server" && wait "$server"; } 2>/dev/null || :
}
trap 'mux kill-server 2>/dev/null || :; ended || :; stop_server; cd /; rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

mkdir jail
echo ' nop' >secret.asm
ssh-keygen -q -t ed25519 -N '' -f host_key
ssh-keygen -q -t ed25519 -N '' -f student_key
echo "classroom $(cat host_key.pub)" >known_hosts
cat >command <<END
echo \$\$ >'$work/pid'
exec sh '$classroom/login' '$TRAINERKIT' '$work/jail'
END
cat >sshd_config <<END
ListenAddress 127.0.0.1
HostKey "$work/host_key"
PidFile none
AuthorizedKeysFile "$work/student_key.pub"
AuthenticationMethods publickey
PermitRootLogin prohibit-password
StrictModes no
UsePAM no
END
sed "s|^Match .*|Match User $user|; s|ForceCommand .*|ForceCommand exec sh '$work/command'|" \
    "$classroom/sshd.conf" >>sshd_config

has_settled() {
    grep -qE 'Server listening|Cannot bind' sshd.log || ! kill -0 "$server" 2>/dev/null
}
for attempt in 1 2 3 4 5 6 7 8; do
    port=$((20000 + $(od -An -N2 -tu2 /dev/urandom) % 12000))
    : >sshd.log
    "$sshd" -D -f "$work/sshd_config" -p "$port" -E "$work/sshd.log" &
    server=$!
    eventually has_settled
    grep -q 'Server listening' sshd.log && break
    stop_server
    [ "$attempt" != 8 ] || fail "sshd does not start: $(cat sshd.log)"
done

cat >ssh_config <<END
Host classroom
    HostName 127.0.0.1
    Port $port
    HostKeyAlias classroom
    UserKnownHostsFile "$work/known_hosts"
    StrictHostKeyChecking yes
    IdentityFile "$work/student_key"
    IdentitiesOnly yes
    IdentityAgent none
    BatchMode yes
END

# remote STATUS ARGUMENT...: ssh without a terminal, into the files out and err.
remote() {
    wanted=$1
    shift
    status=0
    ssh -F ssh_config "$@" >out 2>err || status=$?
    ! grep -q 'account is locked' sshd.log || skip "sshd does not let the locked account $user in"
    [ "$status" = "$wanted" ] || fail "status $status instead of $wanted from: ssh $*"
}

# log_in WORD...: on a terminal.
log_in() {
    rm -f pid
    echo "echo \$\$ >client; exec ssh -F ssh_config -t classroom -- $*" >dial
    shell 'TERM=xterm-256color sh dial; exec cat'
    soon test -s pid || fail "no login: $(cat sshd.log)"
}

# Files go in and out by their plain names only.
remote 0 classroom put hello.asm <"$TOP/doc/examples/mpf1/hello.asm"
remote 0 classroom get hello.asm </dev/null
cmp out "$TOP/doc/examples/mpf1/hello.asm" || fail "another file came back"
for words in 'get ../secret.asm' 'put ../new.asm' 'put .trainerkit' 'put' 'get a b'; do
    remote 2 classroom "$words" </dev/null
    has err 'one plain file name'
done

# There is no shell, no subcommand, no other jail and no forwarding.
remote 2 classroom "mpf1; touch $work/escaped" </dev/null
remote 2 classroom asm "$work/secret.asm" </dev/null
has err "unknown board 'asm'"
remote 2 classroom -- --plain --jail "$work" mpf1 secret.asm </dev/null
has err 'the only options'
remote 255 -W "127.0.0.1:$port" classroom </dev/null
has err 'administratively prohibited'
[ ! -e escaped ] && [ ! -e secret.bin ] && [ ! -e new.asm ] || fail "a file was made outside"

printf 'until display "HELLO " within 5s\n' | remote 0 classroom -- --plain mpf1 hello.asm
has out 'hello.asm: '
lacks out 'expected'
lacks err 'expected'

ssh -F ssh_config -tt classroom get hello.asm </dev/null >out 2>err || :
! grep -E '^(fatal: )?ch(own|mod)\(/dev' sshd.log || skip "sshd cannot hand out a terminal here"

# A student chooses a board, keys in a byte and tries the walls.
log_in
sees '1 mpf1'
keys 1
sees 'MPF-I Micro-Professor  1.79 MHz'
types m1800=5a
sees '1800 5A'
enter 'load ../secret.asm'
sees 'lies outside'
# Tab completes a name inside the jail, and betrays none outside.
keys C-p
types 'load hel'
keys Tab
sees 'load hello.asm'
keys C-u
types 'load ../sec'
keys Tab Enter
sees '../sec: lies outside'
keys C-z # there is no shell to fall back to, so it must carry on
enter 'poke 1801 C3'
enter 'save mine.hex 1800 1801'
eventually test -s jail/mine.hex
has jail/mine.hex 5AC3

# The line drops. The program ends, and the next login carries on.
kill -KILL "$(cat client)"
ended || fail "the program has outlived its line"
log_in --resume
sees 'MPF-I Micro-Professor  1.79 MHz'
sees '1800 5A C3'
keys C-d
ended || fail "the program does not quit"
