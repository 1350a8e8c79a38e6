trainerkit_SOURCES += src/cli/main.c src/cli/cli.h src/cli/messages.c
