nodist_libmachine_a_SOURCES += roms/pmi80.c
ROM_CPU_pmi80 = 8080
ROM_SOURCES += roms/pmi80/characters.asm roms/pmi80/execute.asm roms/pmi80/fields.asm
ROM_SOURCES += roms/pmi80/hardware.asm roms/pmi80/inspect.asm roms/pmi80/main.asm
ROM_SOURCES += roms/pmi80/prompt.asm roms/pmi80/scan.asm roms/pmi80/tape_commands.asm
ROM_SOURCES += roms/pmi80/tape_signal.asm roms/pmi80/variables.asm
