// The AVX2 instructions that vector loops use. One table feeds the encoder and the listing.
#ifndef MACRAME_TARGET_X64_ASSEMBLE_VEX_H
#define MACRAME_TARGET_X64_ASSEMBLE_VEX_H

#include "target/x64/assemble/instructions.h"
#include "target/x64/x64.h"

// What the VEX prefix says besides the registers: the older prefix that it stands for, the opcode map, and two bits.
enum { P66 = 1, PF3 = 2, VEX_PREFIX = 3, L256 = 4, MAP_38 = 8, MAP_3A = 16, W1 = 128 };

// X(mnemonic, name, operands, traits, opcode, extension). Each operand is a letter, which gives its field and its size:
//
//     the ModRM byte's register     r: 32 bytes   x: 16
//     the prefix's register         v: 32         w: 16
//     a register or memory          m: 32         h: 16   q: 16, or 8 of memory   d: 16, or 4 of memory   g: an integer
//     the last byte                 s: a register of 32   i: a number
// clang-format off
#define VEX_INSTRUCTIONS(X) \
    X(VLOAD,        "vmovdqu",      "rm",   L256 | PF3,               0x6F, 0) \
    X(VSTORE,       "vmovdqu",      "mr",   L256 | PF3,               0x7F, 0) \
    X(VMOVAPS,      "vmovaps",      "xh",   0,                        0x28, 0) \
    X(VMOVD_IN,     "vmovd",        "xg",   P66,                      0x6E, 0) \
    X(VMOVD_OUT,    "vmovd",        "gx",   P66,                      0x7E, 0) \
    X(VMOVQ_OUT,    "vmovq",        "qx",   P66,                      0xD6, 0) \
    X(VPBROADCASTD, "vpbroadcastd", "rd",   L256 | P66 | MAP_38,      0x58, 0) \
    X(VBROADCASTSD, "vbroadcastsd", "rq",   L256 | P66 | MAP_38,      0x19, 0) \
    X(VPADDD,       "vpaddd",       "rvm",  L256 | P66,               0xFE, 0) \
    X(VPSUBD,       "vpsubd",       "rvm",  L256 | P66,               0xFA, 0) \
    X(VPMULLD,      "vpmulld",      "rvm",  L256 | P66 | MAP_38,      0x40, 0) \
    X(VPMULDQ,      "vpmuldq",      "rvm",  L256 | P66 | MAP_38,      0x28, 0) \
    X(VPMINSD,      "vpminsd",      "rvm",  L256 | P66 | MAP_38,      0x39, 0) \
    X(VPMAXSD,      "vpmaxsd",      "rvm",  L256 | P66 | MAP_38,      0x3D, 0) \
    X(VPABSD,       "vpabsd",       "rm",   L256 | P66 | MAP_38,      0x1E, 0) \
    X(VPAND,        "vpand",        "rvm",  L256 | P66,               0xDB, 0) \
    X(VPANDN,       "vpandn",       "rvm",  L256 | P66,               0xDF, 0) \
    X(VPOR,         "vpor",         "rvm",  L256 | P66,               0xEB, 0) \
    X(VPXOR,        "vpxor",        "rvm",  L256 | P66,               0xEF, 0) \
    X(VPSLLD,       "vpslld",       "vmi",  L256 | P66,               0x72, 6) \
    X(VPSRLD,       "vpsrld",       "vmi",  L256 | P66,               0x72, 2) \
    X(VPSRAD,       "vpsrad",       "vmi",  L256 | P66,               0x72, 4) \
    X(VPCMPEQD,     "vpcmpeqd",     "rvm",  L256 | P66,               0x76, 0) \
    X(VPCMPGTD,     "vpcmpgtd",     "rvm",  L256 | P66,               0x66, 0) \
    X(VPTEST,       "vptest",       "rm",   L256 | P66 | MAP_38,      0x17, 0) \
    X(VADDPD,       "vaddpd",       "rvm",  L256 | P66,               0x58, 0) \
    X(VMULPD,       "vmulpd",       "rvm",  L256 | P66,               0x59, 0) \
    X(VSUBPD,       "vsubpd",       "rvm",  L256 | P66,               0x5C, 0) \
    X(VMINPD,       "vminpd",       "rvm",  L256 | P66,               0x5D, 0) \
    X(VDIVPD,       "vdivpd",       "rvm",  L256 | P66,               0x5E, 0) \
    X(VMAXPD,       "vmaxpd",       "rvm",  L256 | P66,               0x5F, 0) \
    X(VCMPPD,       "vcmppd",       "rvmi", L256 | P66,               0xC2, 0) \
    X(VCVTDQ2PD,    "vcvtdq2pd",    "rh",   L256 | PF3,               0xE6, 0) \
    X(VCVTTPD2DQ,   "vcvttpd2dq",   "xm",   L256 | P66,               0xE6, 0) \
    X(VPMOVSXDQ,    "vpmovsxdq",    "rh",   L256 | P66 | MAP_38,      0x25, 0) \
    X(VPMOVZXBD,    "vpmovzxbd",    "rq",   L256 | P66 | MAP_38,      0x31, 0) \
    X(VPACKUSDW,    "vpackusdw",    "xwh",  P66 | MAP_38,             0x2B, 0) \
    X(VPACKUSWB,    "vpackuswb",    "xwh",  P66,                      0x67, 0) \
    X(VBLENDVPS,    "vblendvps",    "rvms", L256 | P66 | MAP_3A,      0x4A, 0) \
    X(VPBLENDD,     "vpblendd",     "rvmi", L256 | P66 | MAP_3A,      0x02, 0) \
    X(VSHUFPS,      "vshufps",      "rvmi", L256,                     0xC6, 0) \
    X(VPSHUFD,      "vpshufd",      "rmi",  L256 | P66,               0x70, 0) \
    X(VPERMQ,       "vpermq",       "rmi",  L256 | P66 | MAP_3A | W1, 0x00, 0) \
    X(VEXTRACTI128, "vextracti128", "hri",  L256 | P66 | MAP_3A,      0x39, 0) \
    X(VINSERTI128,  "vinserti128",  "rvhi", L256 | P66 | MAP_3A,      0x38, 0) \
    X(VZEROUPPER,   "vzeroupper",   "",     0,                        0x77, 0)
// clang-format on

typedef enum { VEX_INSTRUCTIONS(X64_ENUMERATOR) VEX_MNEMONIC_COUNT } VexMnemonic;

typedef struct {
    const char *name, *operands;
    uint8_t traits, opcode, extension;
} VexForm;

extern const VexForm vex_forms[VEX_MNEMONIC_COUNT];

typedef struct {
    VexMnemonic mnemonic;
    Operand operands[4];
} VexInstruction;

#endif
