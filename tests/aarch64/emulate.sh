#!/bin/sh
# Stands in for macrame, in a folder of the aarch64 build, and runs that build under qemu-user.
#
# It is also that macrame's C compiler. The kernel need not know how to start an aarch64 program, so what macrame gets
# from the compiler is a script that starts the real program under qemu.
set -eu
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu

if [ -z "${EMULATED_PROGRAM:-}" ]; then
    EMULATED_PROGRAM=$(mktemp)
    trap 'rm -f "$EMULATED_PROGRAM"' EXIT
    export EMULATED_PROGRAM
    CC=$0 qemu-aarch64 "$(dirname "$0")/../macrame" "$@"
    exit
fi

aarch64-linux-gnu-gcc "$@"
while [ "$1" != -o ]; do shift; done
mv "$2" "$EMULATED_PROGRAM"
printf '#!/bin/sh\nexec qemu-aarch64 "%s"\n' "$EMULATED_PROGRAM" >"$2"
