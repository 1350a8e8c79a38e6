AC_INIT([trainerkit], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([.aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

# Compiler
AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_ARG_ENABLE([werror],
  [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])],
  [], [enable_werror=no])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

# Required libraries
PKG_PROG_PKG_CONFIG
PKG_CHECK_MODULES([CURSES], [ncursesw], [],
  [AC_MSG_ERROR([ncurses with wide characters is missing (Debian: libncurses-dev)])])
PKG_CHECK_MODULES([SNDFILE], [sndfile], [],
  [AC_MSG_ERROR([libsndfile is missing (Debian: libsndfile1-dev)])])
AC_SEARCH_LIBS([sin], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([dlopen], [dl])

# Live sound. libao is opened at run time, so the program also runs where it is not installed.
AC_ARG_WITH([libao], [AS_HELP_STRING([--without-libao], [build without live sound])],
  [], [with_libao=check])
have_libao=no
AS_IF([test "$with_libao" != no], [AC_CHECK_HEADER([ao/ao.h], [have_libao=yes])])
AS_IF([test "$have_libao" = yes], [AC_DEFINE([HAVE_LIBAO], [1], [Live sound through libao.])],
  [test "$with_libao" = yes], [AC_MSG_ERROR([libao is missing (Debian: libao-dev)])])

# Tests and benchmarks
PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes], [have_cmocka=no])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])
# Automake must not look into this list, which only make can expand.
AC_SUBST([FOUND_TESTS], ['$(found_tests)'])
have_z80ex=no
AC_CHECK_HEADER([z80ex/z80ex.h], [have_z80ex=yes
  AC_DEFINE([HAVE_Z80EX], [1], [libz80ex is there for the benchmark to compare with.])
  AC_SUBST([Z80EX_LIBS], [-lz80ex])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
AC_MSG_NOTICE([trainerkit $PACKAGE_VERSION
  live sound (libao):        $have_libao
  unit tests (cmocka):       $have_cmocka
  benchmark peer (libz80ex): $have_z80ex])
