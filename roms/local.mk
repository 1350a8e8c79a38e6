# The firmware. roms/NAME/main.asm becomes roms/NAME.bin, roms/NAME.lst and `firmware_NAME` in
# libmachine.a. Include its roms/NAME/rom.mk at the end of this file, with these lines:
#     nodist_libmachine_a_SOURCES += roms/NAME.c
#     ROM_SOURCES += roms/NAME/main.asm roms/NAME/keys.asm ...
#     ROM_CPU_NAME = 8080                                    (unless it is a Z80)
ROM_SOURCES =
ROM_STEMS = $(patsubst %/main.asm,%,$(filter %/main.asm,$(ROM_SOURCES)))
ROM_PRODUCTS = $(ROM_STEMS:=.c) $(ROM_STEMS:=.bin) $(ROM_STEMS:=.lst)

noinst_PROGRAMS += src/asm/embed
src_asm_embed_SOURCES = src/asm/embed.c
src_asm_embed_LDADD = libtools.a

# One ROM may include another's files, and assembling is quick, so each depends on all sources.
roms/%.c roms/%.bin roms/%.lst: roms/%/main.asm $(ROM_SOURCES) src/asm/embed$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) roms && \
	src/asm/embed$(EXEEXT) $(srcdir)/roms $* roms/$* $(or $(ROM_CPU_$*),z80)
.PRECIOUS: roms/%.c roms/%.bin roms/%.lst

nobase_dist_pkgdata_DATA = $(ROM_SOURCES)
nobase_nodist_pkgdata_DATA = $(ROM_STEMS:=.bin)
CLEANFILES += $(ROM_PRODUCTS)

include roms/ht1080z/rom.mk
include roms/ht1080z_edasm/rom.mk
include roms/mpf1/rom.mk
include roms/pmi80/rom.mk
include roms/nebulo2/rom.mk
include roms/hexmon/rom.mk
