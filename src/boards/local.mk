libmachine_a_SOURCES += src/boards/registry.c src/boards/registry.h src/boards/bare.c
libmachine_a_SOURCES += src/boards/ctc_pio.c src/boards/ctc_pio.h
libmachine_a_SOURCES += src/boards/ht1080z.c src/boards/ht1080z.h src/boards/ht1080z_tables.c \
	src/boards/ht1080z_basic.c src/boards/ht1080z_basic.h src/boards/ht1080z_load.c
libmachine_a_SOURCES += src/boards/mpf1.c src/boards/mpf1_panel.c src/boards/mpf1_panel.h
libmachine_a_SOURCES += src/boards/pmi80.c src/boards/pmi80_panel.c src/boards/pmi80_panel.h
libmachine_a_SOURCES += src/boards/nebulo2/descriptor.c src/boards/nebulo2/display.c
libmachine_a_SOURCES += src/boards/nebulo2/display.h src/boards/nebulo2/wiring.c
libmachine_a_SOURCES += src/boards/nebulo2/wiring.h
libmachine_a_SOURCES += src/boards/hexmon/cas.c src/boards/hexmon/cas.h
libmachine_a_SOURCES += src/boards/hexmon/descriptor.c src/boards/hexmon/hexio.c
libmachine_a_SOURCES += src/boards/hexmon/hexio.h src/boards/hexmon/options.c
libmachine_a_SOURCES += src/boards/hexmon/promer.c src/boards/hexmon/promer.h
libmachine_a_SOURCES += src/boards/hexmon/wiring.c src/boards/hexmon/wiring.h
