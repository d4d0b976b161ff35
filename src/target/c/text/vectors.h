// Vectors of VECTOR_SIZE bytes, in the notation that gcc and clang share. Any other compiler skips the vector loops.
// A mask has all bits set in the lanes where it holds. For a lane of floats, those are two lanes of integers.
#if defined __clang__ || __GNUC__ >= 9
#define HAS_VECTORS 1
#pragma GCC diagnostic ignored "-Wpsabi"
#define VECTOR(type, size) type __attribute__((vector_size(size)))
#define UNALIGNED(type, size) type __attribute__((vector_size(size), aligned(1), may_alias))
typedef VECTOR(int32_t, VECTOR_SIZE) Ints;
typedef VECTOR(uint32_t, VECTOR_SIZE) Naturals;
typedef VECTOR(long long, VECTOR_SIZE) Longs;
typedef VECTOR(double, VECTOR_SIZE) Floats;
typedef UNALIGNED(int32_t, VECTOR_SIZE) StoredInts;
typedef UNALIGNED(double, VECTOR_SIZE) StoredFloats;
typedef UNALIGNED(unsigned char, VECTOR_SIZE / 4) StoredBytes;

#if VECTOR_SIZE == 32
#define LOW_LANES(f, a, b) f(a, b, 0), f(a, b, 1), f(a, b, 2), f(a, b, 3)
#define HIGH_LANES(f, a, b) f(a, b, 4), f(a, b, 5), f(a, b, 6), f(a, b, 7)
#else
#define LOW_LANES(f, a, b) f(a, b, 0), f(a, b, 1)
#define HIGH_LANES(f, a, b) f(a, b, 2), f(a, b, 3)
#endif
#define HALF_COUNT (VECTOR_SIZE / 8)
#define EACH_Ints(f, a, b) ((Ints){LOW_LANES(f, a, b), HIGH_LANES(f, a, b)})
#define EACH_Floats(f, a, b) ((Floats){LOW_LANES(f, a, b)})
#define SAME_LANE(a, b, lane) (a)
#define LANE_NUMBER(a, b, lane) (lane)
#define HALF_LANE(a, half, lane) (a)[(half)*HALF_COUNT + (lane)]
#define TRUNCATED_LANE(a, b, lane) (int32_t)((lane) < HALF_COUNT ? (a) : (b))[(lane) % HALF_COUNT]
#define HIGH_PRODUCT_LANE(a, b, lane) (int32_t)((int64_t)(a)[lane] * (b)[lane] >> 32)

// Each lane of a shuffle is the lane of a, or further on of b, whose number f gives.
#ifdef __clang__
#define SHUFFLE(a, b, f, n) __builtin_shufflevector(a, b, LOW_LANES(f, n, 0), HIGH_LANES(f, n, 0))
#else
#define SHUFFLE(a, b, f, n) __builtin_shuffle(a, b, EACH_Ints(f, n, 0))
#endif
#define SWAPPED_LANE(distance, b, lane) ((lane) ^ (distance))
#define DOUBLED_LANE(half, b, lane) ((half)*HALF_COUNT + (lane) / 2)
#define EVEN_LANE(a, b, lane) ((lane)*2)
#define ALTERNATE_LANE(a, b, lane) ((lane) + (lane) % 2 * 2 * HALF_COUNT)

#define INTS(address) (*(StoredInts *)(void *)(address))
#define FLOATS(address) (*(StoredFloats *)(void *)(address))
#define LOAD_BYTES(address) __builtin_convertvector(*(StoredBytes *)(void *)(address), Ints)
#define STORE_BYTES(address, a) (*(StoredBytes *)(void *)(address) = __builtin_convertvector(a, StoredBytes))
#define VWRAP(a, op, b) ((Ints)((Naturals)(a)op(Naturals)(b)))
#define VSHIFT(a, op, count) ((Ints)((Naturals)(a)op(count)))
#define VCOMPARE(a, op, b) ((Ints)((a)op(b)))
#define VSPLAT(type, a) EACH_##type(SAME_LANE, a, 0)
#define VINSERT(result, a, b, lane) ((result) = (a), (result)[lane] = (b))
#define VLANES EACH_Ints(LANE_NUMBER, 0, 0)
#define VSWAP(type, a, distance)                                                                                       \
    ((type)SHUFFLE((Ints)(a), (Ints)(a), SWAPPED_LANE, (distance) * (int)sizeof((a)[0]) / 4))
#define VFIRST(a) (a)[0]
#define VWIDEN(a, half) SHUFFLE(a, a, DOUBLED_LANE, half)
#define VNARROW(a, b) SHUFFLE(a, b, EVEN_LANE, 0)

// gcc finds the single instruction for these only if it is named.
#if defined __AVX2__ && VECTOR_SIZE == 32 && !defined __clang__
typedef VECTOR(float, 32) Singles;
typedef VECTOR(char, 16) Chars;
#define VSELECT(type, mask, a, b) ((type)__builtin_ia32_blendvps256((Singles)(b), (Singles)(a), (Singles)(mask)))
#define VMIN_Ints(a, b) __builtin_ia32_pminsd256(a, b)
#define VMAX_Ints(a, b) __builtin_ia32_pmaxsd256(a, b)
#define VMIN_Floats(a, b) __builtin_ia32_minpd256(a, b)
#define VMAX_Floats(a, b) __builtin_ia32_maxpd256(a, b)
#define VABS(a) __builtin_ia32_pabsd256(a)
#define VTO_FLOAT(a, half) __builtin_ia32_cvtdq2pd256(__builtin_ia32_vextractf128_si256(a, half))
#define VTO_INT(a, b)                                                                                                  \
    __builtin_ia32_vinsertf128_si256(__builtin_ia32_si256_si(__builtin_ia32_cvttpd2dq256(a)),                          \
                                     __builtin_ia32_cvttpd2dq256(b), 1)
#undef STORE_BYTES
#define PACKED(a)                                                                                                      \
    __builtin_ia32_packusdw128(__builtin_ia32_vextractf128_si256(a, 0), __builtin_ia32_vextractf128_si256(a, 1))
#define STORE_BYTES(address, a)                                                                                        \
    (*(StoredBytes *)(void *)(address) =                                                                               \
         (StoredBytes)((VECTOR(long long, 16))__builtin_ia32_packuswb128(PACKED(a), PACKED(a)))[0])
#undef LOAD_BYTES
#define LOAD_BYTES(address)                                                                                            \
    __builtin_ia32_pmovzxbd256((Chars)(VECTOR(long long, 16)){(long long)*(StoredBytes *)(void *)(address)})
#else
#define VSELECT(type, mask, a, b) ((type)(((mask) & (Ints)(a)) | (~(mask) & (Ints)(b))))
#define VMIN_Ints(a, b) VSELECT(Ints, VCOMPARE(a, <, b), a, b)
#define VMAX_Ints(a, b) VSELECT(Ints, VCOMPARE(a, >, b), a, b)
#define VMIN_Floats(a, b) VSELECT(Floats, VCOMPARE(a, <, b), a, b)
#define VMAX_Floats(a, b) VSELECT(Floats, VCOMPARE(a, >, b), a, b)
#define VABS(a) VWRAP((a) ^ ((a) >> 31), -, (a) >> 31)
#define VTO_FLOAT(a, half) EACH_Floats(HALF_LANE, a, half)
#define VTO_INT(a, b) EACH_Ints(TRUNCATED_LANE, a, b)
#endif
#define VMIN(type, a, b) VMIN_##type(a, b)
#define VMAX(type, a, b) VMAX_##type(a, b)

#if defined __AVX2__ && VECTOR_SIZE == 32
#define VANY(a) (!__builtin_ia32_ptestz256((Longs)(a), (Longs)(a)))
#define EVEN_PRODUCTS(a, b) ((Ints)__builtin_ia32_pmuldq256(a, b))
#define VMUL_HIGH(a, b)                                                                                                \
    SHUFFLE(VSWAP(Ints, EVEN_PRODUCTS(a, b), 1), EVEN_PRODUCTS(VSWAP(Ints, a, 1), VSWAP(Ints, b, 1)), ALTERNATE_LANE, 0)
#else
#define VANY(a) ((((Longs)(a))[0] | ((Longs)(a))[1] | ((Longs)(a))[HALF_COUNT - 2] | ((Longs)(a))[HALF_COUNT - 1]) != 0)
#define VMUL_HIGH(a, b) EACH_Ints(HIGH_PRODUCT_LANE, a, b)
#endif

#else // the vector loops are never reached, and only have to compile
#define HAS_VECTORS 0
typedef int32_t Ints;
typedef double Floats;
#define INTS INT
#define FLOATS FLOAT
#define LOAD_BYTES BYTE
#define STORE_BYTES(address, a) (BYTE(address) = (unsigned char)(a))
#define VWRAP WRAP
#define VSHIFT WRAP
#define VCOMPARE(a, op, b) ((a)op(b))
#define VSPLAT(type, a) (a)
#define VINSERT(result, a, b, lane) ((result) = (b))
#define VLANES 0
#define VSWAP(type, a, distance) (a)
#define VFIRST(a) (a)
#define VWIDEN(a, half) (a)
#define VNARROW(a, b) (a)
#define VSELECT(type, mask, a, b) (a)
#define VMIN(type, a, b) (a)
#define VMAX(type, a, b) (a)
#define VABS(a) (a)
#define VTO_FLOAT(a, half) (a)
#define VTO_INT(a, b) 0
#define VANY(a) (a)
#define VMUL_HIGH(a, b) (a)
#endif

#define DISTANCE(a, b) ((int32_t)(uint32_t)((uintptr_t)(a) - (uintptr_t)(b)))
