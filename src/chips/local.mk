libmachine_a_SOURCES += src/chips/daisy.c src/chips/daisy.h
libmachine_a_SOURCES += src/chips/z80ctc.c src/chips/z80ctc.h src/chips/z80pio.c src/chips/z80pio.h
libmachine_a_SOURCES += src/chips/i8255.c src/chips/i8255.h
libmachine_a_SOURCES += src/chips/ay38910.c src/chips/ay38910.h
libmachine_a_SOURCES += src/chips/mc6850.c src/chips/mc6850.h
