libmachine_a_SOURCES += src/debug/tape_deck.h src/debug/sound_output.h
