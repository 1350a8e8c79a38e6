#include "asm/packing.h"

#include <stdbool.h>
#include <stdlib.h>

#include "base/alloc.h"

typedef struct Item {
    uint32_t size;
    uint32_t index;
} Item;

static int smallest_gap_first(const void *one, const void *other)
{
    const Gap *left = one;
    const Gap *right = other;
    if (left->size != right->size)
        return left->size < right->size ? -1 : 1;
    return left->address < right->address ? -1 : 1;
}

static int largest_item_first(const void *one, const void *other)
{
    const Item *left = one;
    const Item *right = other;
    if (left->size != right->size)
        return left->size > right->size ? -1 : 1;
    return left->index < right->index ? -1 : 1;
}

/*
 * Marks the unplaced items that fill `room` best. Stopping at the first exact fit uses up large
 * items and saves the small ones, which are easy to place, for later gaps.
 */
static void choose(const Item *items, size_t count, const uint32_t *addresses, uint32_t room,
                   bool *chosen)
{
    const Item **last_of_sum = alloc_zeroed(room + 1, sizeof(const Item *));
    uint32_t best = 0;
    for (const Item *item = items; item < items + count && best < room; item++) {
        if (addresses[item->index] != PACK_NOWHERE || item->size > room)
            continue;
        chosen[item->index] = item->size == 0;
        const uint32_t top = best + item->size < room ? best + item->size : room;
        for (uint32_t sum = top; sum >= item->size && item->size > 0; sum--) {
            if (last_of_sum[sum] == NULL && (sum == item->size || last_of_sum[sum - item->size])) {
                last_of_sum[sum] = item;
                best = sum > best ? sum : best;
            }
        }
    }
    for (; best > 0; best -= last_of_sum[best]->size)
        chosen[last_of_sum[best]->index] = true;
    free(last_of_sum);
}

uint32_t pack(const uint32_t *sizes, size_t count, Gap *gaps, size_t gap_count, uint32_t *addresses)
{
    Item *items = alloc_zeroed(count, sizeof *items);
    bool *chosen = alloc_zeroed(count, sizeof *chosen);
    for (size_t i = 0; i < count; i++) {
        items[i] = (Item){sizes[i], (uint32_t)i};
        addresses[i] = PACK_NOWHERE;
    }
    qsort(items, count, sizeof *items, largest_item_first);
    qsort(gaps, gap_count, sizeof *gaps, smallest_gap_first);

    uint32_t unused = 0;
    for (const Gap *gap = gaps; gap < gaps + gap_count; gap++) {
        uint32_t filled = 0;
        choose(items, count, addresses, gap->size, chosen);
        for (size_t i = 0; i < count; i++) {
            if (chosen[i] && addresses[i] == PACK_NOWHERE) {
                addresses[i] = gap->address + filled;
                filled += sizes[i];
            }
        }
        unused += gap->size - filled;
    }
    free(chosen);
    free(items);
    return unused;
}
