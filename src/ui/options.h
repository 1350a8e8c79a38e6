/* What the command line, and then the chooser, ask of an interactive run. */
#ifndef UI_OPTIONS_H
#define UI_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

/* A name that was not given is NULL. */
typedef struct Options {
    const char *board;
    const char *const *files;
    size_t file_count;
    const char *const *settings; /* OPTION=VALUE */
    size_t setting_count;
    const char *rom, *jail, *audio, *record, *demo;
    double speed; /* times the true speed; 0 is as fast as the host can */
    bool ascii, stop, resume, sound;
} Options;

#endif
