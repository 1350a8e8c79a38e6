libmachine_a_SOURCES += src/boards/registry.c src/boards/registry.h src/boards/bare.c
libmachine_a_SOURCES += src/boards/ctc_pio.c src/boards/ctc_pio.h
libmachine_a_SOURCES += src/boards/ht1080z.c src/boards/ht1080z.h src/boards/ht1080z_tables.c \
	src/boards/ht1080z_basic.c src/boards/ht1080z_basic.h src/boards/ht1080z_load.c
