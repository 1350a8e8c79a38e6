libmachine_a_SOURCES += src/boards/registry.c src/boards/registry.h src/boards/bare.c
