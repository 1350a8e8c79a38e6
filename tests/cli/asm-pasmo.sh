# Every opcode against pasmo, an assembler that shares nothing with ours.
. "$TOP/tests/cli/common"
command -v pasmo >/dev/null || skip "pasmo is not installed"

# every_opcode PREFIX: as DB lines. The operand bytes are instructions of one byte where left over.
every_opcode() {
    code=0
    while [ $code -lt 256 ]; do
        echo " db $1$code,5,0a4h"
        code=$((code + 1))
    done
}

# Our disassembly is the list of forms, so each must mean the same to pasmo as to us.
for prefix in "" 0cbh, 0edh, 0ddh, 0fdh, 0ddh,0cbh,5, 0fdh,0cbh,0fbh,; do
    every_opcode "$prefix"
done >bytes.asm
tk 0 asm bytes.asm
tk 0 dis bytes.bin
# pasmo lacks these undocumented forms.
grep -vE '(rlc|rrc|rl|rr|sla|sra|sll|srl|res|set) .*\(i[xy].*\),|in f,|out \(c\),0' out >z80.asm
[ "$(cut -c9-32 z80.asm | grep -v '^db' | sort -u | wc -l)" -ge 790 ] || fail "too few forms"
tk 0 asm -o ours.bin z80.asm
pasmo z80.asm theirs.bin
cmp ours.bin theirs.bin || fail "the Z80's opcodes differ from pasmo's"

# pasmo knows no Intel mnemonics, so each is paired with Zilog's as the manuals give them.
pair() {
    echo " $1" >>intel.asm
    echo " $2" >>zilog.asm
}
for one in b:b c:c d:d e:e h:h l:l m:'(hl)' a:a; do
    intel=${one%:*} zilog=${one#*:}
    for other in b:b c:c d:d e:e h:h l:l m:'(hl)' a:a; do
        [ "$intel${other%:*}" = mm ] || pair "mov $intel,${other%:*}" "ld $zilog,${other#*:}"
    done
    pair "mvi $intel,5" "ld $zilog,5"
    for name in 'add:add a,' 'adc:adc a,' sub:sub 'sbb:sbc a,' ana:and xra:xor ora:or cmp:cp \
        inr:inc dcr:dec; do
        pair "${name%:*} $intel" "${name#*:} $zilog"
    done
done
for one in b:bc d:de h:hl sp:sp; do
    pair "lxi ${one%:*},1234h" "ld ${one#*:},1234h"
    for name in inx:inc dcx:dec 'dad:add hl,'; do
        pair "${name%:*} ${one%:*}" "${name#*:} ${one#*:}"
    done
done
for one in b:bc d:de h:hl psw:af; do
    pair "push ${one%:*}" "push ${one#*:}"
    pair "pop ${one%:*}" "pop ${one#*:}"
done
number=0
for condition in nz z nc c po pe p m; do
    pair "j$condition 1234h" "jp $condition,1234h"
    pair "c$condition 1234h" "call $condition,1234h"
    pair "r$condition" "ret $condition"
    pair "rst $number" "rst $number*8"
    number=$((number + 1))
done
for one in 'adi 5:add a,5' 'aci 5:adc a,5' 'sui 5:sub 5' 'sbi 5:sbc a,5' 'ani 5:and 5' \
    'xri 5:xor 5' 'ori 5:or 5' 'cpi 5:cp 5' 'lda 5:ld a,(5)' 'sta 5:ld (5),a' 'lhld 5:ld hl,(5)' \
    'shld 5:ld (5),hl' 'ldax b:ld a,(bc)' 'ldax d:ld a,(de)' 'stax b:ld (bc),a' 'stax d:ld (de),a' \
    'xchg:ex de,hl' 'xthl:ex (sp),hl' 'sphl:ld sp,hl' 'pchl:jp (hl)' 'jmp 5:jp 5' 'call 5:call 5' \
    'in 5:in a,(5)' 'out 5:out (5),a' rlc:rlca rrc:rrca ral:rla rar:rra daa:daa cma:cpl stc:scf \
    cmc:ccf ret:ret ei:ei di:di nop:nop hlt:halt; do
    pair "${one%:*}" "${one#*:}"
done
[ "$(sort -u intel.asm | wc -l)" -eq 244 ] || fail "the 8080 has 244 opcodes"
pasmo zilog.asm theirs.bin
for cpu in 8080 z80; do
    for source in intel.asm zilog.asm; do
        tk 0 asm --cpu $cpu -o ours.bin $source
        cmp ours.bin theirs.bin || fail "$source for the $cpu differs from pasmo's"
    done
done
