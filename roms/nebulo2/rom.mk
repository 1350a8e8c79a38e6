nodist_libmachine_a_SOURCES += roms/nebulo2.c
ROM_SOURCES += roms/nebulo2/commands.asm roms/nebulo2/context.asm roms/nebulo2/display.asm
ROM_SOURCES += roms/nebulo2/entry.asm roms/nebulo2/hardware.asm roms/nebulo2/keys.asm
ROM_SOURCES += roms/nebulo2/main.asm roms/nebulo2/memory.asm roms/nebulo2/operands.asm
ROM_SOURCES += roms/nebulo2/ram.asm roms/nebulo2/registers.asm roms/nebulo2/reset.asm
ROM_SOURCES += roms/nebulo2/run.asm roms/nebulo2/tape.asm roms/nebulo2/texts.asm
