# A library, so that the unit tests can reach it.
noinst_LIBRARIES += libui.a
libui_a_SOURCES =
libui_a_SOURCES += src/ui/bars.c src/ui/bars.h src/ui/canvas.c src/ui/canvas.h src/ui/choices.c
libui_a_SOURCES += src/ui/choices.h src/ui/chooser.c src/ui/chooser.h src/ui/clock.h
libui_a_SOURCES += src/ui/driver.c src/ui/driver.h src/ui/frame.c src/ui/frame.h src/ui/help.c
libui_a_SOURCES += src/ui/help.h src/ui/input.c src/ui/input.h src/ui/keys.c src/ui/keys.h
libui_a_SOURCES += src/ui/key_reader.c src/ui/key_reader.h
libui_a_SOURCES += src/ui/layout.c src/ui/layout.h src/ui/line_pace.c src/ui/line_pace.h
libui_a_SOURCES += src/ui/look.c src/ui/look.h src/ui/narrator.c src/ui/narrator.h
libui_a_SOURCES += src/ui/options.h src/ui/pager.c src/ui/pager.h src/ui/palette.c
libui_a_SOURCES += src/ui/palette.h src/ui/pane.c src/ui/pane.h src/ui/plain.c src/ui/plain.h
libui_a_SOURCES += src/ui/prompt.c src/ui/prompt.h src/ui/recorder.c src/ui/recorder.h
libui_a_SOURCES += src/ui/refresh.c src/ui/refresh.h src/ui/requests.c src/ui/requests.h
libui_a_SOURCES += src/ui/screen.c src/ui/screen.h src/ui/signals.c src/ui/signals.h
libui_a_SOURCES += src/ui/terminal.c src/ui/terminal.h src/ui/typist.c src/ui/typist.h src/ui/ui.c
libui_a_SOURCES += src/ui/ui.h src/ui/panes/breakpoints.c src/ui/panes/chips.c src/ui/panes/code.c
libui_a_SOURCES += src/ui/panes/code.h src/ui/panes/digits.c src/ui/panes/digits.h
libui_a_SOURCES += src/ui/panes/key_list.c src/ui/panes/keypad.c src/ui/panes/keypad.h
libui_a_SOURCES += src/ui/panes/memory.c src/ui/panes/memory.h src/ui/panes/pins.c
libui_a_SOURCES += src/ui/panes/printer.c src/ui/panes/recent.c src/ui/panes/registers.c
libui_a_SOURCES += src/ui/panes/source.c src/ui/panes/stack.c src/ui/panes/tape.c
libui_a_SOURCES += src/ui/panes/video.c

AM_CPPFLAGS += -DEXAMPLES_FOLDER='"$(pkgdatadir)/examples"'
