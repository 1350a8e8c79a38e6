libtools_a_SOURCES += src/base/alloc.c src/base/alloc.h src/base/error.c src/base/error.h
libtools_a_SOURCES += src/base/file.c src/base/file.h src/base/name_table.c src/base/name_table.h src/base/scope.c src/base/scope.h
libtools_a_SOURCES += src/base/text.c src/base/text.h src/base/fields.h src/base/cpu_kind.h
