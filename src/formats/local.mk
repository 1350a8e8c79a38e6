libmachine_a_SOURCES += src/formats/tape_format.h src/formats/tape_mpf1.c src/formats/tape_pmi80.c
libmachine_a_SOURCES += src/formats/tape_nebulo2.c src/formats/tape_hexmon.c src/formats/tape_ht1080z.c
