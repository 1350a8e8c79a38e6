; The questions that commands ask. DE is the label to show beside the number.
; BEF never returns from them: it goes to the prompt. All spoil AF and IX.

; In and out: HL. Out: A = the key that ended the entry.
ask_word_any_key:
        call show_label
        ld ix,word_place
        call edit_word

; Goes to the prompt if the key in A is BEF.
leave_on_bef:
        cp key_bef
        ret nz
        jp prompt

; Out: HL, with 0000 as its preset, accepted by CR.
ask_new_word:
        ld hl,0

; In and out: HL, accepted by CR.
ask_word:
        call ask_word_any_key
        cp key_cr
        jr nz,ask_word
        ret

; Edits the word that is stored at HL. CR, + and - store it.
; Out: carry after -.
edit_stored_word:
        push hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
.ask:
        call ask_word_any_key
        call key_to_direction
        jr nz,.ask
        ex de,hl
        ex (sp),hl
        ld (hl),e
        inc hl
        ld (hl),d
        dec hl
        pop de
        ret

; Out: Z if the key in A is CR, + or -; and then carry for -.
key_to_direction:
        cp key_cr
        ret z
        cp key_plus
        ret z
        cp key_minus
        scf
        ret

; In and out: C, accepted by CR.
ask_byte:
        call show_label
        ld ix,byte_place
        call edit_byte
        call leave_on_bef
        cp key_cr
        jr nz,ask_byte
        ret

; Asks for VON and BIS. Out: HL = VON, BC = the count; 0 means all 65536 bytes.
; Spoils DE.
ask_range:
        ld de,text_from
        call ask_new_word
        push hl
        ld de,text_to
        call ask_new_word
        pop de
        ld a,l
        sub e
        ld c,a
        ld a,h
        sbc a,d
        ld b,a
        jp c,report_error
        inc bc
        ex de,hl
        ret

; The same, and then NAC in DE.
ask_range_and_target:
        call ask_range
        push hl
        ld de,text_target
        call ask_new_word
        ex de,hl
        pop hl
        ret
