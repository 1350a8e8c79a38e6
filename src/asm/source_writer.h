/* A whole image as source, with labels where it jumps, that assembles to the same bytes. */
#ifndef ASM_SOURCE_WRITER_H
#define ASM_SOURCE_WRITER_H

#include "base/cpu_kind.h"
#include "base/text.h"
#include "formats/image.h"

void source_write(CpuKind cpu, const Image *image, Text *source);

#endif
