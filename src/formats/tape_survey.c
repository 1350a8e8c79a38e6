#include "formats/tape_survey.h"

#include <math.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "formats/tape_decoder.h"
#include "formats/tape_filter.h"

enum {
    CHUNK = 2048,
    PEAK_SPAN = 64,    /* samples that give one peak */
    LOUDEST_KEPT = 48, /* the tape's level is the least of so many peaks, which passes clicks by */
    CLICK_RATIO = 20,  /* unless that is so much under the highest: then there are only clicks */
    FLUSH_FRACTION = 200, /* of a second, to bring the last samples through the filter */
    WINDOWS_A_SECOND = 4,
    FAINT_DB = 12,        /* under the tape's level, from where the slicer may miss a file */
    SILENT_DB = 100,      /* under full scale */
    LASTING_WINDOWS = 3,  /* a shorter sound is no file */
    CLEAR_LEAD = 4,       /* windows by which a weaker channel's file must come earlier */
    TRIAL_MINUTES = 10,   /* in which a channel must show a file */
    FEWEST_UNCHECKED = 4, /* noise may spell fewer bytes, in a format without a checksum */
};

static const float FAINTEST_LEVEL = 1e-6F;
static const TapeTime WINDOW = TAPE_SECOND / WINDOWS_A_SECOND;

typedef struct Channel {
    TapeFilter filter;
    double energy;
    float loudest[LOUDEST_KEPT]; /* falling */
    float window_peak;
    Text depths; /* a byte for each window: its peak in dB under full scale */
} Channel;

typedef struct Hearing {
    AudioReader *reader;
    const TapeFormat *format;
    AudioShape shape;
    uint64_t position; /* in frames */
    Channel channels[AUDIO_CHANNEL_LIMIT];
    float input[CHUNK * AUDIO_CHANNEL_LIMIT];
    float cleaned[2 * CHUNK];
} Hearing;

static Hearing *hearing_create(AudioReader *reader, const TapeFormat *format)
{
    Hearing *hearing = alloc_zeroed(1, sizeof *hearing);
    hearing->reader = reader;
    hearing->format = format;
    hearing->shape = audio_reader_shape(reader);
    return hearing;
}

static uint64_t frame_of_window(const Hearing *hearing, size_t window)
{
    return (uint64_t)window * hearing->shape.rate / WINDOWS_A_SECOND;
}

/* Returns the number of frames read, which is 0 at `end`. */
static size_t read_chunk(Hearing *hearing, uint64_t end)
{
    const uint64_t left = end - hearing->position;
    const size_t count =
        left == 0 ? 0
                  : audio_reader_read(hearing->reader, hearing->input, left < CHUNK ? left : CHUNK);
    hearing->position += count;
    return count;
}

static bool rewind_hearing(Hearing *hearing, Error *error)
{
    hearing->position = 0;
    return audio_reader_rewind(hearing->reader, error);
}

/* ---- Loudness ---- */

static void keep_if_loud(Channel *channel, float peak)
{
    size_t place = LOUDEST_KEPT;
    for (; place > 0 && channel->loudest[place - 1] < peak; place--)
        if (place < LOUDEST_KEPT)
            channel->loudest[place] = channel->loudest[place - 1];
    if (place < LOUDEST_KEPT)
        channel->loudest[place] = peak;
}

static void measure(Channel *channel, const float *samples, size_t count)
{
    for (size_t start = 0; start < count; start += PEAK_SPAN) {
        float peak = 0, energy = 0;
        for (size_t i = start; i < start + PEAK_SPAN && i < count; i++) {
            peak = fabsf(samples[i]) > peak ? fabsf(samples[i]) : peak;
            energy += samples[i] * samples[i];
        }
        channel->energy += energy;
        channel->window_peak = peak > channel->window_peak ? peak : channel->window_peak;
        keep_if_loud(channel, peak);
    }
}

static float level_of(const Channel *channel)
{
    const float level =
        fmaxf(channel->loudest[LOUDEST_KEPT - 1], channel->loudest[0] / CLICK_RATIO);
    return fmaxf(level, FAINTEST_LEVEL);
}

static uint8_t depth_of(float peak)
{
    return (uint8_t)(-20 * log10f(fminf(fmaxf(peak, FAINTEST_LEVEL), 1)));
}

static void measure_all(Hearing *hearing, uint64_t frame_limit)
{
    const size_t stride = hearing->shape.channels;
    Channel *const channels = hearing->channels;
    for (size_t i = 0; i < stride; i++)
        tape_filter_start(&channels[i].filter, &hearing->format->slicing, hearing->shape.rate);
    uint64_t end = 0;
    for (size_t window = 1; hearing->position == end && end <= frame_limit; window++) {
        end = frame_of_window(hearing, window);
        for (size_t count; (count = read_chunk(hearing, end)) > 0;)
            for (size_t i = 0; i < stride; i++)
                measure(&channels[i], hearing->cleaned,
                        tape_filter_run(&channels[i].filter, hearing->input + i, stride, count,
                                        hearing->cleaned));
        for (size_t i = 0; i < stride; i++) {
            const uint8_t depth = depth_of(channels[i].window_peak);
            text_add_bytes(&channels[i].depths, &depth, 1);
            channels[i].window_peak = 0;
        }
    }
}

/* ---- Slicing, for good or on trial ---- */

/* The sink's time starts where the reader stands. */
static void slice(Hearing *hearing, size_t channel, const TapeLevels *levels, uint64_t end,
                  EdgeSink *sink)
{
    const TapeSlicing *slicing = &hearing->format->slicing;
    const size_t stride = hearing->shape.channels;
    const float *input = hearing->input + channel;
    float *cleaned = hearing->cleaned;
    TapeFilter *filter = &hearing->channels[channel].filter;
    tape_filter_start(filter, slicing, hearing->shape.rate);
    TapeSlicer *slicer = tape_slicer_create(slicing, filter->rate, levels, sink);
    float last = 0;
    for (size_t count; !sink->full && (count = read_chunk(hearing, end)) > 0;) {
        tape_slicer_feed(slicer, cleaned, tape_filter_run(filter, input, stride, count, cleaned));
        last = input[(count - 1) * stride];
    }
    const size_t flush = hearing->shape.rate / FLUSH_FRACTION;
    tape_slicer_feed(slicer, cleaned, tape_filter_run(filter, &last, 0, flush, cleaned));
    tape_slicer_finish(slicer);
}

typedef struct Trial {
    bool wants_all, has_found;
    TapeTime start, end; /* of the sound files */
} Trial;

static bool note_file(void *context, const TapeFile *file)
{
    Trial *trial = context;
    if (file->check == TAPE_CHECK_GOOD ||
        (file->check == TAPE_CHECK_NONE && file->image.count >= FEWEST_UNCHECKED)) {
        trial->start = trial->has_found ? trial->start : file->start;
        trial->end = file->end;
        trial->has_found = true;
    }
    return trial->wants_all || !trial->has_found;
}

static bool run_trial(Hearing *hearing, size_t channel, float level, uint64_t end, Trial *trial)
{
    TapeDecoder *decoder = tape_decoder_create(hearing->format, note_file, trial);
    slice(hearing, channel, &(TapeLevels){.usual = level}, end, &decoder->sink);
    tape_decoder_finish(decoder);
    return trial->has_found;
}

/* ---- Faint files ---- */

/* The depth of the loudest sound that lasts. */
static uint8_t lasting_depth(const uint8_t *depths, size_t count)
{
    uint8_t least = UINT8_MAX;
    for (size_t start = 0; start + LASTING_WINDOWS <= count; start++) {
        uint8_t deepest = 0;
        for (size_t i = start; i < start + LASTING_WINDOWS; i++)
            deepest = depths[i] > deepest ? depths[i] : deepest;
        least = deepest < least ? deepest : least;
    }
    return least;
}

/* Each faint stretch is tried at its own level, which it keeps where that brings files to light. */
static void find_faint_files(Hearing *hearing, size_t channel, size_t starting_before,
                             TapeLevels *levels)
{
    const Text *windows = &hearing->channels[channel].depths;
    const uint8_t *depths = (const uint8_t *)text_string(windows);
    const int faint_from = depth_of(levels->usual) + FAINT_DB;
    size_t capacity = 0;
    for (size_t first = 0, end; first < windows->length && first < starting_before;
         first = end + 1) {
        for (end = first; end < windows->length && depths[end] >= faint_from;)
            end++;
        const uint8_t depth = lasting_depth(depths + first, end - first);
        if (depth >= SILENT_DB)
            continue;
        while (read_chunk(hearing, frame_of_window(hearing, first)) > 0)
            continue;
        const float level = powf(10, (float)depth / -20);
        Trial trial = {.wants_all = true};
        if (!run_trial(hearing, channel, level, frame_of_window(hearing, end), &trial))
            continue;
        levels->faint =
            alloc_grow(levels->faint, &capacity, levels->faint_count + 1, sizeof *levels->faint);
        const TapeTime lead = trial.start < WINDOW ? trial.start : WINDOW;
        levels->faint[levels->faint_count++] = (TapePassage){
            first * WINDOW + trial.start - lead, first * WINDOW + trial.end + WINDOW, level};
    }
}

/* ---- The channel ---- */

static size_t take_strongest(Hearing *hearing)
{
    Channel *const channels = hearing->channels;
    size_t best = 0;
    for (size_t i = 1; i < hearing->shape.channels; i++)
        best = channels[i].energy > channels[best].energy ? i : best;
    channels[best].energy = -1;
    return best;
}

/*
 * The channel whose first file comes first, or else the strongest. A later file proves less, since
 * what we add to a tape goes to all channels.
 */
static bool choose_channel(Hearing *hearing, TapeSurvey *survey, Error *error)
{
    size_t audible = 0;
    for (size_t i = 0; i < hearing->shape.channels; i++)
        audible += depth_of(level_of(&hearing->channels[i])) < SILENT_DB;
    size_t windows = (size_t)TRIAL_MINUTES * 60 * WINDOWS_A_SECOND; /* before the first file */
    for (size_t tried = 0; tried == 0 || tried < audible; tried++) {
        const size_t channel = take_strongest(hearing);
        TapeLevels levels = {.usual = level_of(&hearing->channels[channel])};
        Trial trial = {0};
        if (audible > 1)
            run_trial(hearing, channel, levels.usual, frame_of_window(hearing, windows), &trial);
        if (!rewind_hearing(hearing, error))
            return false;
        const bool is_rival = tried > 0 && !trial.has_found;
        find_faint_files(hearing, channel, is_rival ? windows : SIZE_MAX, &levels);
        TapeTime first = trial.has_found ? trial.start : UINT64_MAX;
        if (levels.faint_count > 0 && levels.faint[0].start < first)
            first = levels.faint[0].start;
        if (tried == 0 || first / WINDOW + CLEAR_LEAD < windows) {
            free(survey->levels.faint);
            survey->channel = channel;
            survey->levels = levels;
        } else {
            free(levels.faint);
        }
        if (first / WINDOW < windows)
            windows = (size_t)(first / WINDOW);
        if (!rewind_hearing(hearing, error))
            return false;
    }
    return true;
}

bool tape_survey(AudioReader *reader, const TapeFormat *format, uint64_t frame_limit,
                 TapeSurvey *survey, Error *error)
{
    Hearing *hearing = hearing_create(reader, format);
    measure_all(hearing, frame_limit);
    *survey = (TapeSurvey){.frames = hearing->position};
    const bool done = survey->frames > frame_limit ||
                      (rewind_hearing(hearing, error) && choose_channel(hearing, survey, error));
    for (size_t i = 0; i < AUDIO_CHANNEL_LIMIT; i++)
        text_free(&hearing->channels[i].depths);
    free(hearing);
    return done;
}

void tape_survey_slice(AudioReader *reader, const TapeFormat *format, const TapeSurvey *survey,
                       EdgeSink *sink)
{
    Hearing *hearing = hearing_create(reader, format);
    slice(hearing, survey->channel, &survey->levels, UINT64_MAX, sink);
    free(hearing);
}
