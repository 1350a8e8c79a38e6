libmachine_a_SOURCES += src/boards/registry.c src/boards/registry.h src/boards/bare.c
libmachine_a_SOURCES += src/boards/ctc_pio.c src/boards/ctc_pio.h
