/* A file with a line for every step: what ran, and the registers that it left. */
#ifndef DEBUG_TRACE_H
#define DEBUG_TRACE_H

#include "debug/step.h"

enum { TRACE_BYTE_LIMIT = 256 << 20 };

typedef struct Trace Trace;

Trace *trace_open(const char *path, Error *error);
void trace_step(Trace *trace, Session *session, const Step *step);
/* Completes the file and frees the trace, which may be NULL. */
bool trace_close(Trace *trace, Error *error);

#endif
