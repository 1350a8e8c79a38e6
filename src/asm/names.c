#include "asm/names.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

enum { FIRST_BUCKET_COUNT = 1024 };

/* FNV-1a, with the high bits folded into the low ones that choose the bucket. */
static uint32_t hash_of(Slice word, bool exact)
{
    uint32_t hash = 2166136261U;
    for (const char *at = word.at; at < word.end; at++)
        hash = (hash ^ (uint8_t)(exact ? *at : lower_case(*at))) * 16777619U;
    return hash ^ hash >> 16;
}

static void link_name(Names *names, Name *name)
{
    Name **bucket = &names->buckets[name->hash & (names->bucket_count - 1)];
    name->next_in_bucket = *bucket;
    *bucket = name;
}

static void grow_buckets(Names *names)
{
    free(names->buckets);
    names->bucket_count = names->count == 0 ? FIRST_BUCKET_COUNT : names->bucket_count * 4;
    names->buckets = alloc_zeroed(names->bucket_count, sizeof(Name *));
    for (size_t i = 0; i < names->count; i++)
        link_name(names, names->all[i]);
}

static Name *find(const Names *names, Slice word, bool exact)
{
    if (names->count == 0)
        return NULL;
    const uint32_t hash = hash_of(word, exact);
    Name *name = names->buckets[hash & (names->bucket_count - 1)];
    for (; name != NULL; name = name->next_in_bucket)
        if (name->hash == hash && name->is_spelling == exact &&
            slice_equals(word, (Slice){name->text, name->text + name->length}) &&
            (!exact || memcmp(word.at, name->text, name->length) == 0))
            break;
    return name;
}

static Name *add(Names *names, Slice word, bool exact)
{
    Name *name = find(names, word, exact);
    if (name != NULL)
        return name;
    if (names->count == names->bucket_count)
        grow_buckets(names);
    name = alloc_zeroed(1, sizeof *name + slice_length(word) + 1);
    name->hash = hash_of(word, exact);
    name->is_spelling = exact;
    name->length = (uint32_t)slice_length(word);
    memcpy(name->text, word.at, name->length);
    names->all = alloc_grow(names->all, &names->capacity, names->count + 1, sizeof(Name *));
    names->all[names->count++] = name;
    names->text_bytes += name->length;
    link_name(names, name);
    return name;
}

Name *names_find(const Names *names, Slice word)
{
    return find(names, word, false);
}

Name *names_add(Names *names, Slice word)
{
    return add(names, word, false);
}

Name *names_add_spelling(Names *names, Slice word)
{
    return add(names, word, true);
}

void names_free(Names *names)
{
    for (size_t i = 0; i < names->count; i++)
        free(names->all[i]);
    free(names->all);
    free(names->buckets);
    *names = (Names){0};
}
