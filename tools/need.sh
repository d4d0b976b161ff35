#!/bin/sh
# Installs the Debian packages that are missing. Each argument is PACKAGE, or COMMAND:PACKAGE for a package that is
# needed only when no such command is on PATH.
set -eu

missing=
for need in "$@"; do
    case $need in
    *:*) command -v "${need%%:*}" >/dev/null && continue ;;
    *) [ "$(dpkg-query --show --showformat='${db:Status-Status}\n' "$need" 2>/dev/null | head -n 1)" = installed ] && continue ;;
    esac
    missing="$missing ${need##*:}"
done
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
    echo "Going on without apt-get. This needs what Debian packages as:$missing" >&2
    exit 0
fi
as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
echo "Installing$missing" >&2
$as_root apt-get -qq update
# shellcheck disable=SC2086 # one word for each package
$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 install --no-install-recommends \
    $missing >/dev/null
