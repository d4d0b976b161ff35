// WebAssembly starts no workers and supervises no program, so it cannot grade, and nothing asks it for a working copy.
#include <errno.h>

#include "host/folders.h"
#include "host/mirror.h"
#include "host/supervise.h"
#include "host/workers.h"

static bool refuse(void)
{
    errno = ENOSYS;
    return false;
}

bool run_workers(const WorkOrder *order)
{
    (void)order;
    return refuse();
}

bool worker_is_dismissed(void)
{
    return true;
}

bool folder_empty(const char *path)
{
    (void)path;
    return refuse();
}

bool supervise(const Supervised *run, Ending *ending)
{
    (void)run, (void)ending;
    return refuse();
}

const char *crash_of_status(int status)
{
    (void)status;
    return NULL;
}

Mirror *mirror_create(const char *original, const char *place, const char *linked)
{
    (void)original, (void)place, (void)linked;
    refuse();
    return NULL;
}

const char *mirror_restore(Mirror *mirror)
{
    (void)mirror;
    refuse();
    return NULL;
}

void mirror_free(Mirror *mirror)
{
    (void)mirror;
}
