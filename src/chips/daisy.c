#include "chips/daisy.h"

#include <assert.h>

const Field daisy_source_fields[] = {
    FIELD(DaisySource, vector),
    FIELD(DaisySource, enabled),
    FIELD(DaisySource, pending),
    FIELD(DaisySource, in_service),
    FIELDS_END,
};

void daisy_append(DaisyChain *chain, DaisySource *source)
{
    assert(chain->count < DAISY_MAX_SOURCES);
    chain->source[chain->count++] = source;
}

static DaisySource *requester(const DaisyChain *chain)
{
    for (size_t i = 0; i < chain->count && !chain->source[i]->in_service; i++)
        if (chain->source[i]->pending && chain->source[i]->enabled)
            return chain->source[i];
    return NULL;
}

bool daisy_requests(const DaisyChain *chain)
{
    return requester(chain) != NULL;
}

uint8_t daisy_acknowledge(const DaisyChain *chain)
{
    DaisySource *source = requester(chain);
    if (source == NULL)
        return 0xFF;
    source->pending = false;
    source->in_service = true;
    return source->vector;
}

void daisy_reti(const DaisyChain *chain)
{
    for (size_t i = 0; i < chain->count; i++) {
        if (chain->source[i]->in_service) {
            chain->source[i]->in_service = false;
            return;
        }
    }
}

const char *daisy_state_name(const DaisySource *source)
{
    if (source->in_service)
        return source->pending ? "in service+pending" : "in service";
    if (source->pending)
        return source->enabled ? "pending" : "off, pending";
    return source->enabled ? "on" : "off";
}
