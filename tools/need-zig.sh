#!/bin/sh
# need-zig.sh PATH: unless there is a zig at that path, which ends in /bin/zig, installs conda-forge's there.
set -eu

command -v "$1" >/dev/null && exit 0
for installer in micromamba mamba conda; do
    command -v $installer >/dev/null || continue
    echo "Installing zig" >&2
    $installer create --yes --quiet --prefix "${1%/bin/zig}" --channel conda-forge zig=0.15 >/dev/null
    exit
done
cat >&2 <<'END'
The build for macOS needs zig, which Debian 12 does not have. Do one of these, and run make again:
  - unpack a release from ziglang.org, and put its folder on PATH, or name the program: make ZIG=/path/to/zig
  - install micromamba or conda, with which make fetches zig from conda-forge into the build folder
END
exit 1
