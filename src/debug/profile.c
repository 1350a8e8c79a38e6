#include "debug/profile.h"

#include <inttypes.h>

#include "base/file.h"
#include "debug/inspect.h"
#include "debug/symbols.h"

void profile_step(Profile *profile, const Machine *machine, const Step *step)
{
    if (step->kind != STEP_INSTRUCTION)
        return;
    profile->runs[step->pc] += profile->runs[step->pc] < UINT32_MAX;
    profile->cycles[step->pc] += machine_now(machine) - step->cycle;
}

void profile_report(const Profile *profile, const Session *session, uint16_t first, uint16_t last,
                    Text *text)
{
    text_add(text, "     runs    T-states\n");
    for (uint32_t address = first; address <= last; address++) {
        if (profile->runs[address] == 0)
            continue;
        text_format(text, "%9" PRIu32 " %11" PRIu64 "  ", profile->runs[address],
                    profile->cycles[address]);
        inspect_code_line(session, (uint16_t)address, text);
        SourcePlace place;
        if (symbols_source_at(session->symbols, (uint16_t)address, &place))
            text_format(text, "  ; %s:%" PRIu32,
                        file_base_name(place.map->files[place.span->file].name), place.span->line);
        text_add_char(text, '\n');
    }
}
