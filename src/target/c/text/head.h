// macrame wrote this file. Compile it with any C11 compiler: cc -O2 -pthread FILE.c
// The run-time library comes first, and the program last.
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#endif

// Each operation on floats is rounded by itself.
#ifdef __FAST_MATH__
#error "-ffast-math would change this program's results"
#elif defined __clang__ || !defined __GNUC__
#pragma STDC FP_CONTRACT OFF
#elif defined __FP_FAST_FMA && !defined __STRICT_ANSI__
#pragma GCC optimize("fp-contract=off")
#endif

// These would be about what the source program does, which is macrame's to report.
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wpragmas"
#ifdef __clang__
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#endif
#pragma GCC diagnostic ignored "-Waddress"
#pragma GCC diagnostic ignored "-Waggressive-loop-optimizations"
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Wdangling-pointer"
#pragma GCC diagnostic ignored "-Wdiv-by-zero"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Woverflow"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#endif

#ifdef LINKAGE // macrame -g links a copy of the library that a debugger does not step into
#define LIBRARY LINKAGE
#define INLINE LINKAGE
#ifdef __GNUC__ // that copy comes without the program that uses it
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif
#elif defined __GNUC__
#define LIBRARY static __attribute__((unused))
#define INLINE static inline __attribute__((unused, always_inline, artificial))
#else
#define LIBRARY static
#define INLINE static inline
#endif

#ifdef __GNUC__
#define OUT_OF_LINE __attribute__((noinline))
#define COLD __attribute__((cold))
#else
#define OUT_OF_LINE
#define COLD
#endif

// An optimizer's time grows faster than a function's size, so a huge one goes without.
#ifdef __clang__
#define HUGE_FUNCTION __attribute__((noinline, optnone))
#elif defined __GNUC__
#define HUGE_FUNCTION __attribute__((noinline, optimize("O0")))
#else
#define HUGE_FUNCTION
#endif

// gcc copies code to skip tests whose outcome it knows. Among many related tests, that squares the function's size.
#if __GNUC__ >= 12 && !defined __clang__
#define MANY_BRANCHES __attribute__((optimize("no-thread-jumps")))
#else
#define MANY_BRANCHES
#endif
