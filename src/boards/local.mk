libmachine_a_SOURCES += src/boards/registry.c src/boards/registry.h src/boards/bare.c
libmachine_a_SOURCES += src/boards/ctc_pio.c src/boards/ctc_pio.h
libmachine_a_SOURCES += src/boards/ht1080z.c src/boards/ht1080z.h src/boards/ht1080z_tables.c \
	src/boards/ht1080z_basic.c src/boards/ht1080z_basic.h src/boards/ht1080z_load.c
libmachine_a_SOURCES += src/boards/mpf1.c src/boards/mpf1_panel.c src/boards/mpf1_panel.h
libmachine_a_SOURCES += src/boards/pmi80.c src/boards/pmi80_panel.c src/boards/pmi80_panel.h
