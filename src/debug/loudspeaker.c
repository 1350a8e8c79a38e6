#include "config.h"

#include "debug/loudspeaker.h"

#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef HAVE_LIBAO
#include <ao/ao.h>
#include <dlfcn.h>
#include <poll.h>
#endif

#include "base/alloc.h"

enum {
    PACKET_SAMPLES = 512,
    QUEUE_BYTES = 16384, /* with the system's overhead, about 150 ms */
    QUIET_PACKETS = 100, /* after so many silent ones, no more are sent */
    STARVED_MS = 100,    /* without packets for so long, the device has run dry */
    CUSHION_PACKETS = 5, /* of silence before it starts again, against uneven delivery */
    HIGHEST_DESCRIPTOR = 1023,
};

struct Loudspeaker {
    unsigned rate;
    bool tried;
    pid_t player;
    int socket; /* -1 without a player */
    unsigned quiet_packets;
    size_t count;
    int16_t packet[PACKET_SAMPLES];
};

/* ---- The player ---- */

#ifdef HAVE_LIBAO
typedef struct Libao {
    void (*initialize)(void);
    int (*default_driver_id)(void);
    ao_device *(*open_live)(int driver, ao_sample_format *format, ao_option *options);
    int (*play)(ao_device *device, char *samples, uint_32 size);
} Libao;

static bool load_libao(Libao *ao)
{
    void *library = dlopen("libao.so.4", RTLD_NOW | RTLD_GLOBAL);
    if (library == NULL)
        library = dlopen("libao.4.dylib", RTLD_NOW | RTLD_GLOBAL);
    if (library == NULL)
        return false;
    *(void **)&ao->initialize = dlsym(library, "ao_initialize");
    *(void **)&ao->default_driver_id = dlsym(library, "ao_default_driver_id");
    *(void **)&ao->open_live = dlsym(library, "ao_open_live");
    *(void **)&ao->play = dlsym(library, "ao_play");
    return ao->initialize != NULL && ao->default_driver_id != NULL && ao->open_live != NULL &&
           ao->play != NULL;
}

/* It answers with one byte when it has a device, and ends when the socket is closed. */
static void play_packets(int socket, unsigned rate)
{
    Libao ao;
    if (!load_libao(&ao))
        return;
    ao.initialize();
    ao_sample_format format = {
        .bits = 16, .rate = (int)rate, .channels = 1, .byte_format = AO_FMT_NATIVE};
    const int driver = ao.default_driver_id();
    ao_device *device = driver >= 0 ? ao.open_live(driver, &format, NULL) : NULL;
    if (device == NULL || send(socket, "", 1, MSG_NOSIGNAL) != 1)
        return;
    char silence[CUSHION_PACKETS * PACKET_SAMPLES * sizeof(int16_t)] = {0};
    for (bool starved = true;;) {
        char packet[PACKET_SAMPLES * sizeof(int16_t)];
        const ssize_t size = recv(socket, packet, sizeof packet, 0);
        if (size <= 0 || (starved && ao.play(device, silence, sizeof silence) == 0) ||
            ao.play(device, packet, (uint_32)size) == 0)
            return;
        starved = poll(&(struct pollfd){.fd = socket, .events = POLLIN}, 1, STARVED_MS) == 0;
    }
}

/* The player keeps nothing of the terminal, nor the handlers that would tidy it. */
static void leave_terminal(int socket)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGTERM, SIGTSTP, SIGSEGV, SIGBUS, SIGABRT};
    setsid();
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        signal(signals[i], SIG_DFL);
    for (int descriptor = 0; descriptor <= HIGHEST_DESCRIPTOR; descriptor++)
        if (descriptor != socket)
            close(descriptor);
    for (int descriptor = 0; descriptor <= STDERR_FILENO; descriptor++)
        open("/dev/null", O_RDWR);
}

static void start_player(Loudspeaker *loudspeaker)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends) != 0)
        return;
    loudspeaker->player = fork();
    if (loudspeaker->player == 0) {
        leave_terminal(ends[1]);
        play_packets(ends[1], loudspeaker->rate);
        _exit(0);
    }
    close(ends[1]);
    loudspeaker->socket = ends[0];
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    setsockopt(ends[0], SOL_SOCKET, SO_SNDBUF, &(int){QUEUE_BYTES}, sizeof(int));
}
#else
static void start_player(Loudspeaker *loudspeaker)
{
    (void)loudspeaker;
}
#endif

/* ---- Feeding it ---- */

Loudspeaker *loudspeaker_create(unsigned rate)
{
    Loudspeaker *loudspeaker = alloc_zeroed(1, sizeof *loudspeaker);
    *loudspeaker = (Loudspeaker){.rate = rate, .socket = -1, .quiet_packets = QUIET_PACKETS};
    return loudspeaker;
}

void loudspeaker_destroy(Loudspeaker *loudspeaker)
{
    if (loudspeaker == NULL)
        return;
    if (loudspeaker->socket >= 0)
        close(loudspeaker->socket);
    if (loudspeaker->player > 0) {
        kill(loudspeaker->player, SIGKILL); /* it may be stuck in a driver */
        waitpid(loudspeaker->player, NULL, 0);
    }
    free(loudspeaker);
}

static void send_packet(Loudspeaker *loudspeaker)
{
    if (loudspeaker->quiet_packets >= QUIET_PACKETS)
        return;
    loudspeaker->quiet_packets++;
    if (!loudspeaker->tried)
        start_player(loudspeaker);
    loudspeaker->tried = true;
    if (loudspeaker->socket >= 0)
        send(loudspeaker->socket, loudspeaker->packet, sizeof loudspeaker->packet,
             MSG_DONTWAIT | MSG_NOSIGNAL);
}

void loudspeaker_play(Loudspeaker *loudspeaker, const float *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const float clipped = samples[i] > 1 ? 1 : samples[i] < -1 ? -1 : samples[i];
        const int16_t sample = (int16_t)(clipped * INT16_MAX);
        if (sample != 0)
            loudspeaker->quiet_packets = 0;
        loudspeaker->packet[loudspeaker->count++] = sample;
        if (loudspeaker->count == PACKET_SAMPLES) {
            send_packet(loudspeaker);
            loudspeaker->count = 0;
        }
    }
}

bool loudspeaker_works(const Loudspeaker *loudspeaker)
{
    char answer;
    return loudspeaker->socket >= 0 &&
           recv(loudspeaker->socket, &answer, 1, MSG_PEEK | MSG_DONTWAIT) == 1;
}
