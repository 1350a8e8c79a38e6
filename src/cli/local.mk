trainerkit_SOURCES += src/cli/main.c src/cli/cli.h src/cli/messages.c
trainerkit_SOURCES += src/cli/asm.c src/cli/dis.c src/cli/code_options.c src/cli/code_options.h
trainerkit_SOURCES += src/cli/run.c src/cli/boards.c
trainerkit_SOURCES += src/cli/tape.c src/cli/tape.h src/cli/tape_make.c src/cli/tape_read.c
trainerkit_SOURCES += src/cli/grade.c src/cli/grade_report.c src/cli/grade_report.h
trainerkit_SOURCES += src/cli/grade_script.c src/cli/grade_script.h
trainerkit_SOURCES += src/cli/screen.c
