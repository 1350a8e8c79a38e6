/*
 * The host's loudspeaker, through libao. A process of its own plays the sound, so that a device
 * that is slow, missing or talkative on standard error cannot disturb the emulation or the screen.
 */
#ifndef DEBUG_LOUDSPEAKER_H
#define DEBUG_LOUDSPEAKER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Loudspeaker Loudspeaker;

/* Nothing is loaded or opened before the first sound. */
Loudspeaker *loudspeaker_create(unsigned rate);
void loudspeaker_destroy(Loudspeaker *loudspeaker);

/* Never waits: samples for which there is no room are dropped. */
void loudspeaker_play(Loudspeaker *loudspeaker, const float *samples, size_t count);
/* Whether a device has been opened. */
bool loudspeaker_works(const Loudspeaker *loudspeaker);

#endif
