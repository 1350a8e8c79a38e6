/* The machine as text and lists, for commands and panes alike. None of it changes anything. */
#ifndef DEBUG_INSPECT_H
#define DEBUG_INSPECT_H

#include "asm/disassembler.h"
#include "debug/session.h"

/* With names for the addresses in it. */
Instruction inspect_instruction(const Session *session, uint16_t address);
/* The likeliest start of the instruction before this one. */
uint16_t inspect_previous_instruction(const Session *session, uint16_t address);
/* Adds "1802  3C           loop: inc a", without a line end. */
void inspect_code_line(const Session *session, uint16_t address, Text *text);

typedef struct StackFrame {
    uint16_t slot;      /* where the return address lies */
    uint16_t call_site; /* the CALL or RST that put it there */
    uint16_t routine;   /* what that called */
} StackFrame;

/* Whether a CALL or an RST lies just before that address. It fills in all but the slot. */
bool inspect_call_before(const Session *session, uint16_t return_address, StackFrame *frame);
/* The address behind the stack, as far as that can be told. */
uint32_t inspect_stack_top(const Session *session);
/* The words on the stack that look like return addresses, innermost first. */
size_t inspect_backtrace(const Session *session, StackFrame *frames, size_t limit);

/* These add whole lines. */
void inspect_registers(const Machine *machine, Text *text);
void inspect_memory(const Machine *machine, uint16_t first, uint32_t count, Text *text);
void inspect_pins(const Machine *machine, Text *text);
void inspect_video(const Machine *machine, Text *text);
/* What the printer has received, with CR as a line end; not yet safe for a terminal. */
void inspect_printer(const Machine *machine, Text *text);

/* A row of the video screen without its trailing blanks; a block graphic becomes `block`. */
void inspect_video_row(const VideoFrame *frame, unsigned row, char block, Text *text);
/* The digits as characters, each followed by its point; '*' for a pattern that is none. */
void inspect_display(const Machine *machine, Text *text);

#endif
