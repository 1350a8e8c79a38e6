nodist_libmachine_a_SOURCES += roms/mpf1.c
ROM_SOURCES += roms/mpf1/blocks.asm roms/mpf1/dispatch.asm roms/mpf1/display.asm
ROM_SOURCES += roms/mpf1/execute.asm roms/mpf1/hardware.asm roms/mpf1/main.asm
ROM_SOURCES += roms/mpf1/memory.asm roms/mpf1/parameters.asm roms/mpf1/registers.asm
ROM_SOURCES += roms/mpf1/reset.asm roms/mpf1/scan.asm roms/mpf1/tape_read.asm
ROM_SOURCES += roms/mpf1/tape_write.asm roms/mpf1/texts.asm roms/mpf1/tone.asm
ROM_SOURCES += roms/mpf1/self_test.asm roms/mpf1/variables.asm
