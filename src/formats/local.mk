libmachine_a_SOURCES += src/formats/tape_format.h src/formats/tape_mpf1.c src/formats/tape_pmi80.c
libmachine_a_SOURCES += src/formats/tape_nebulo2.c src/formats/tape_hexmon.c src/formats/tape_ht1080z.c
libtools_a_SOURCES += src/formats/text_file.c src/formats/text_file.h src/formats/image.h
libtools_a_SOURCES += src/formats/program_file.c src/formats/program_file.h
libtools_a_SOURCES += src/formats/hex_lines.c src/formats/hex_lines.h src/formats/hex_listing.c
libtools_a_SOURCES += src/formats/intel_hex.c src/formats/s_records.c
libmachine_a_SOURCES += src/formats/tape.c src/formats/tape.h src/formats/tape_signal.h
