#include "support/tape_rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "debug/tape_deck.h"
#include "formats/tape_decoder.h"
#include "formats/tape_reader.h"

const TapeBoard tape_boards[TAPE_RIG_BOARDS] = {
    {"mpf1", &tape_format_mpf1, "C0DE", 0x1900, "press TAPERD C0DE GO", "display \"191F*.*.\"",
     "press TAPEWR C0DE + 1900 + 191F GO\nwait 11s"},
    {"pmi80", &tape_format_pmi80, "3C", 0x1DE0, "press L 1DE0 = 3C = =",
     "segments 22 37 3D 00 6D 78 5C 73 22", "press S 1DE0 = 3C = =\nwait 3s"},
    {"nebulo2", &tape_format_nebulo2, "5A", 0x1C10, "press F2 ER 5A NEXT NEXT DOT",
     "segments 00 00 00 00 53 00 00 00", "press F2 EM 5A NEXT 1C10 NEXT 1C2F DOT\nwait 4s"},
    {"hexmon", &tape_format_hexmon, "", 0x8200, "press BEF LAD", "display \"St  8200\"",
     "press BEF SPE 8200 CR 821F CR\nwait 2s"},
    /* The system ROM has no command that saves memory, so this program uses its byte routines. */
    {"ht1080z", &tape_format_ht1080z, "PROG", 0x6000, "press CLEAR\ntype \"SYSTEM\\nPROG\\n\"",
     "row 4 \"\\*? _\"",
     "poke 5FF5 \"UPROG  \" 3C 20 00 60\n"
     "asm 7000 call 0284h\nasm 7003 ld hl,5FF5h\nasm 7006 ld bc,2B00h\n"
     "asm 7009 ld a,(hl)\nasm 700A call 0264h\nasm 700D add a,c\nasm 700E ld c,a\n"
     "asm 700F inc hl\nasm 7010 djnz 7009h\n"
     "asm 7012 sub 29h\nasm 7014 call 0264h\n" /* less the eight bytes before the address */
     "asm 7017 ld a,78h\nasm 7019 call 0264h\nasm 701C call 0264h\nasm 701F call 0264h\n"
     "asm 7022 jp 01F8h\ncall 7000"},
};

TapeRig *tape_rig_create(const TapeBoard *board, Random *random)
{
    TapeRig *rig = alloc_zeroed(1, sizeof *rig);
    rig->board = board;
    rig->session = session_create(NULL);
    if (!scope_resolve(&rig->session->scope, "tmp:tape.wav", rig->path, &rig->error))
        abort();

    TapeFile *file = alloc_zeroed(1, sizeof *file);
    snprintf(file->name, sizeof file->name, "%s", board->file_name);
    for (size_t i = 0; i < TAPE_RIG_BYTES; i++) {
        rig->bytes[i] = i / 4 == 1 ? 0x00 : i / 12 == 1 ? 0xFF : (uint8_t)random_next(random);
        image_put(&file->image, (uint16_t)(board->address + i), rig->bytes[i]);
    }
    TapeFiller filler = tape_filler(&rig->tape);
    TapePen pen = {.sink = &filler.sink, .time = TAPE_SECOND / 2};
    if (!board->format->encode(&pen, file, &rig->error))
        abort();
    tape_pen_hold(&pen, 0, TAPE_SECOND / 2);
    rig->tape.length = pen.time;
    free(file);
    return rig;
}

void tape_rig_destroy(TapeRig *rig)
{
    session_destroy(rig->session);
    tape_free(&rig->tape);
    free(rig);
}

bool tape_rig_run(TapeRig *rig, const char *script)
{
    return command_run_script(rig->session, rig->board->name, script, &rig->error) == COMMAND_DONE;
}

bool tape_rig_boot(TapeRig *rig)
{
    if (!session_power_on(rig->session, rig->board->name, NULL, 0, &rig->error))
        return false;
    return tape_rig_run(rig, rig->session->machine->board->boot_commands);
}

bool tape_rig_holds_bytes(const TapeRig *rig)
{
    for (size_t i = 0; i < TAPE_RIG_BYTES; i++)
        if (machine_peek(rig->session->machine, (uint16_t)(rig->board->address + i)) !=
            rig->bytes[i])
            return false;
    return true;
}

bool tape_rig_firmware_reads(TapeRig *rig)
{
    if (!tape_rig_boot(rig) || !tape_rig_run(rig, rig->board->load) ||
        !tape_rig_run(rig, "tape play tmp:tape.wav"))
        return false;
    char script[128];
    snprintf(script, sizeof script, "wait 1s\nuntil %s within %ds", rig->board->loaded,
             (int)tape_deck_view(rig->session).length + 1);
    return tape_rig_run(rig, script) &&
           (tape_rig_holds_bytes(rig) || error_set(&rig->error, "the firmware read other bytes"));
}

typedef struct Findings {
    const TapeRig *rig;
    unsigned files, right_files;
} Findings;

static bool judge(void *context, const TapeFile *file)
{
    Findings *findings = context;
    const TapeBoard *board = findings->rig->board;
    const uint8_t *bytes = file->image.bytes + (file->kind == TAPE_FILE_PAGE ? 0 : board->address);
    findings->files++;
    findings->right_files +=
        file->check == (file->kind == TAPE_FILE_PAGE ? TAPE_CHECK_NONE : TAPE_CHECK_GOOD) &&
        file->image.count == TAPE_RIG_BYTES && strcmp(file->name, board->file_name) == 0 &&
        memcmp(bytes, findings->rig->bytes, TAPE_RIG_BYTES) == 0;
    return true;
}

bool tape_rig_decoder_reads(TapeRig *rig)
{
    Findings findings = {.rig = rig};
    TapeDecoder *decoder = tape_decoder_create(rig->board->format, judge, &findings);
    TapeTime length;
    const bool read = tape_stream(rig->path, rig->board->format, TAPE_MINUTE_LIMIT, &decoder->sink,
                                  &length, &rig->error);
    tape_decoder_finish(decoder);
    return read && ((findings.files == 1 && findings.right_files == 1) ||
                    error_set(&rig->error, "the decoder found %u files, %u of them right",
                              findings.files, findings.right_files));
}

bool tape_rig_firmware_writes(TapeRig *rig)
{
    if (!tape_rig_boot(rig))
        return false;
    for (size_t i = 0; i < TAPE_RIG_BYTES; i++)
        machine_poke(session_change(rig->session), (uint16_t)(rig->board->address + i),
                     rig->bytes[i]);
    return tape_rig_run(rig, "tape record tmp:tape.wav") && tape_rig_run(rig, rig->board->save);
}
