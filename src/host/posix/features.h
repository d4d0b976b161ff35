// What the POSIX host may use beyond POSIX. With -DMACRAME_PORTABLE, Linux takes the paths that macOS does.
#ifndef MACRAME_HOST_POSIX_FEATURES_H
#define MACRAME_HOST_POSIX_FEATURES_H

#if defined __linux__ && !defined MACRAME_PORTABLE
#define HOST_IS_LINUX 1
#else
#define HOST_IS_LINUX 0
#endif

#endif
