libmachine_a_SOURCES += src/core/board.c src/core/board.h src/core/eye.c src/core/eye.h
libmachine_a_SOURCES += src/core/machine.c src/core/machine.h src/core/machine_fields.c
libmachine_a_SOURCES += src/core/memory_map.c src/core/memory_map.h
libmachine_a_SOURCES += src/core/registers.c src/core/registers.h
libmachine_a_SOURCES += src/core/speaker.c src/core/speaker.h src/core/deck.h
libmachine_a_SOURCES += src/core/deck.c
libmachine_a_SOURCES += src/core/key_queue.c src/core/key_queue.h
