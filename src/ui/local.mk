trainerkit_SOURCES += src/ui/bars.c src/ui/bars.h src/ui/canvas.c src/ui/canvas.h
trainerkit_SOURCES += src/ui/choices.c src/ui/choices.h src/ui/chooser.c src/ui/chooser.h
trainerkit_SOURCES += src/ui/clock.h src/ui/driver.c src/ui/driver.h src/ui/frame.c
trainerkit_SOURCES += src/ui/frame.h src/ui/help.c src/ui/help.h src/ui/input.c src/ui/input.h
trainerkit_SOURCES += src/ui/keys.c src/ui/keys.h src/ui/layout.c src/ui/layout.h
trainerkit_SOURCES += src/ui/line_pace.c src/ui/line_pace.h src/ui/look.c src/ui/look.h
trainerkit_SOURCES += src/ui/narrator.c src/ui/narrator.h src/ui/options.h src/ui/pager.c
trainerkit_SOURCES += src/ui/pager.h src/ui/palette.c src/ui/palette.h src/ui/pane.c
trainerkit_SOURCES += src/ui/pane.h src/ui/plain.c src/ui/plain.h src/ui/prompt.c src/ui/prompt.h
trainerkit_SOURCES += src/ui/recorder.c src/ui/recorder.h src/ui/refresh.c src/ui/refresh.h
trainerkit_SOURCES += src/ui/requests.c src/ui/requests.h src/ui/screen.c src/ui/screen.h
trainerkit_SOURCES += src/ui/signals.c src/ui/signals.h src/ui/terminal.c src/ui/terminal.h
trainerkit_SOURCES += src/ui/typist.c src/ui/typist.h src/ui/ui.c src/ui/ui.h
trainerkit_SOURCES += src/ui/panes/breakpoints.c src/ui/panes/chips.c src/ui/panes/code.c
trainerkit_SOURCES += src/ui/panes/code.h src/ui/panes/digits.c src/ui/panes/digits.h
trainerkit_SOURCES += src/ui/panes/key_list.c src/ui/panes/keypad.c src/ui/panes/keypad.h
trainerkit_SOURCES += src/ui/panes/memory.c src/ui/panes/memory.h src/ui/panes/pins.c
trainerkit_SOURCES += src/ui/panes/printer.c src/ui/panes/recent.c src/ui/panes/registers.c
trainerkit_SOURCES += src/ui/panes/source.c src/ui/panes/stack.c src/ui/panes/tape.c
trainerkit_SOURCES += src/ui/panes/video.c

AM_CPPFLAGS += -DEXAMPLES_FOLDER='"$(pkgdatadir)/examples"'
