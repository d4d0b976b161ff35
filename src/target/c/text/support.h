static Runtime runtime;

// A variable that is reached by address is an array of bytes, of integers or of cells, by its alignment.
typedef unsigned char *Address;
typedef union {
    double real;
    Address pointer;
    int32_t integers[2];
} Cell;

#define AT(base, offset) ((Address)(base) + (offset))
#ifdef __TINYC__ // it leaves a constant address to its linker, which fails if a wild index puts that 2 GiB away
static ptrdiff_t unknown_zero;
#define ELEMENT(array, index, low, stride) AT(array, (unknown_zero + (index) - (low)) * (stride))
#else
#define ELEMENT(array, index, low, stride) AT(array, ((ptrdiff_t)(index) - (low)) * (stride))
#endif
#define BYTE(address) (*(Address)(address))
#define INT(address) (*(int32_t *)(void *)(address))
#define FLOAT(address) (*(double *)(void *)(address))
#define POINTER(address) (*(Address *)(void *)(address))

INLINE void copy_bytes(Address to, Address from, size_t size)
{
    memmove(to, from, size);
}

INLINE void zero_bytes(Address to, size_t size)
{
    memset(to, 0, size);
}

// Arithmetic that wraps, and that is defined for every divisor but 0.
#define WRAP(a, op, b) ((int32_t)((uint32_t)(a)op(uint32_t)(b)))
#define SCALE(a, multiplier, shift) ((int32_t)((int64_t)(a) * (multiplier) >> (shift)))

INLINE int32_t quotient(int32_t a, int32_t b)
{
    return b == -1 ? WRAP(0, -, a) : a / b;
}

INLINE int32_t modulo(int32_t a, int32_t b)
{
    return b == -1 ? 0 : a % b;
}

// The checks are macros, so that a debugger stays on the program's line. A site is an index into `sites`.
#if defined __clang__ || __GNUC__ >= 5
#define OVERFLOWS(result, a, op, b, name) __builtin_##name##_overflow(a, b, &(result))
#else
#define OVERFLOWS(result, a, op, b, name) (((result) = WRAP(a, op, b)) != ((int64_t)(a)op(b)))
#endif
#define FAIL_IF(condition, failure) ((condition) ? failure : (void)0)
#define FAIL_OVERFLOW(first, second, how, site) runtime_fail_overflow(&runtime, site, first, second, how)
#define ADD(result, a, b, how, site) FAIL_IF(OVERFLOWS(result, a, +, b, add), FAIL_OVERFLOW(result, b, how, site))
#define SUB(result, a, b, how, site) FAIL_IF(OVERFLOWS(result, a, -, b, sub), FAIL_OVERFLOW(result, b, how, site))
#define MUL(result, a, b, how, site) FAIL_IF(OVERFLOWS(result, a, *, b, mul), FAIL_OVERFLOW(a, b, how, site))
// The optimizer has rewritten an operation whose second operand was `written`.
#define ADD_AS(result, a, b, written, how, site)                                                                       \
    FAIL_IF(OVERFLOWS(result, a, +, b, add), FAIL_OVERFLOW(result, written, how, site))
#define NEG(result, a, written, how, site)                                                                             \
    FAIL_IF(OVERFLOWS(result, 0, -, a, sub), FAIL_OVERFLOW(result, written, how, site))
#define CHECK_DIVISOR(b, site) FAIL_IF((b) == 0, runtime_fail_division(&runtime, site))
#define CHECK_QUOTIENT(a, b, site)                                                                                     \
    FAIL_IF((b) == -1 && (a) == INT32_MIN, FAIL_OVERFLOW(INT32_MIN, -1, RUNTIME_QUOTIENT, site))
#define CHECK_INDEX(index, low, high, site)                                                                            \
    FAIL_IF((index) < (low) || (index) > (high), runtime_fail_index(&runtime, site, index, low, high))

// A call that may be recursive, or that needs much stack, first compares the stack with a limit. The limit rises with
// each such call, so that recursion ends even where the C compiler has made a loop of it.
#if defined __GNUC__ && defined __x86_64__ && defined __LP64__
// Unlike the frame's address, this ties up no register.
INLINE uintptr_t stack_pointer(void)
{
    uintptr_t position;
    __asm__("mov {%%rsp, %0|%0, rsp}" : "=r"(position));
    return position;
}
#define STACK_HERE stack_pointer()
#elif defined __GNUC__
#define STACK_HERE ((uintptr_t)__builtin_frame_address(0))
#else
#define STACK_HERE ((uintptr_t) & (char){0})
#endif
#ifdef CALLS_TAKE_STACK // the C compiler drops the parameter
#define STACK_LIMIT ((void)limit, runtime.stack_limit)
#define DEEPER 0
#else
#define STACK_LIMIT limit
#define DEEPER (limit + sizeof(Cell))
#endif
#define CHECK_STACK(position, need, site, name)                                                                        \
    FAIL_IF((position) < STACK_LIMIT + (need), runtime_fail_stack(&runtime, site, name))

// STACK_HERE may be either end of a frame, which matters if the frame is large.
LIBRARY OUT_OF_LINE uintptr_t stack_below_caller(void)
{
    volatile uintptr_t position = STACK_HERE;
    return position;
}

#ifdef __linux__
#include <sys/mman.h>
#endif

// Large arrays are faster in huge pages. Naming the arrays here would hide from the C compiler who can change them.
static void prefer_huge_pages(void)
{
#if defined __linux__ && defined MADV_HUGEPAGE
    extern char _edata, _end; // the linker puts these around the variables that start as zero
    const uintptr_t page = 2 << 20, first = ((uintptr_t)&_edata / page + 1) * page;
    if (first + page <= (uintptr_t)&_end)
        madvise((void *)first, (uintptr_t)&_end - first, MADV_HUGEPAGE);
#endif
}
