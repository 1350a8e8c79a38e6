/*
 * A first hearing of a recording, which finds the channel with the signal and how loud it is.
 *
 * Loudness alone can mislead: the other channel may hold music, and the thump of a key or a louder
 * recording may dwarf a file. So where there is doubt, the format's decoder is asked.
 */
#ifndef FORMATS_TAPE_SURVEY_H
#define FORMATS_TAPE_SURVEY_H

#include "formats/audio_file.h"
#include "formats/tape_format.h"
#include "formats/tape_slicer.h"

typedef struct TapeSurvey {
    uint64_t frames;
    size_t channel;
    TapeLevels levels;
} TapeSurvey;

/* Gives up soon after `frame_limit`, or else rewinds the reader; free `survey->levels.faint`. */
bool tape_survey(AudioReader *reader, const TapeFormat *format, uint64_t frame_limit,
                 TapeSurvey *survey, Error *error);

/* Reads on to the end, or until the sink is full. */
void tape_survey_slice(AudioReader *reader, const TapeFormat *format, const TapeSurvey *survey,
                       EdgeSink *sink);

#endif
