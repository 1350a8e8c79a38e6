libmachine_a_SOURCES += src/cpu/bus.h src/cpu/compiler.h src/cpu/datapath.h src/cpu/dispatch.h
libmachine_a_SOURCES += src/cpu/flags.c src/cpu/flags.h src/cpu/slice.c src/cpu/slice.h
libmachine_a_SOURCES += src/cpu/z80.c src/cpu/z80.h src/cpu/z80_alu.h src/cpu/z80_control.h
libmachine_a_SOURCES += src/cpu/z80_instructions.h src/cpu/z80_io.h
libmachine_a_SOURCES += src/cpu/z80_loop.inc src/cpu/z80_opcodes.inc
libmachine_a_SOURCES += src/cpu/i8080.c src/cpu/i8080.h src/cpu/i8080_instructions.h
libmachine_a_SOURCES += src/cpu/i8080_loop.inc src/cpu/i8080_opcodes.inc
