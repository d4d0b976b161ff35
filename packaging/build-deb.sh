#!/bin/sh
# build-deb.sh VERSION FOLDER
# Installs macrame into a temporary tree, and packs that into FOLDER. `make deb` runs it.
set -eu
umask 022

tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
trap 'exit 1' HUP INT TERM
chmod 755 "$tree"

"$MAKE" -s install DESTDIR="$tree" PREFIX=/usr ZSH_COMPLETIONS=/usr/share/zsh/vendor-completions >/dev/null
strip "$tree/usr/bin/macrame"
gzip -9n "$tree/usr/share/man/man1/macrame.1"
packaging/install-file.sh 644 LICENSE "$tree/usr/share/doc/macrame/copyright"

VERSION=$1
ARCHITECTURE=$(dpkg --print-architecture)
KILOBYTES=$(du -sk "$tree" | cut -f 1)
# The newest version of the C library's interface that the program uses.
GLIBC=$(objdump -T "$tree/usr/bin/macrame" | sed -n 's/.*GLIBC_\([0-9.]*\).*/\1/p' | sort -V | tail -n 1)
export VERSION ARCHITECTURE KILOBYTES GLIBC
packaging/install-file.sh 644 packaging/deb-control.in "$tree/DEBIAN/control"

package=$2/macrame_${VERSION}_$ARCHITECTURE.deb
dpkg-deb --root-owner-group -Zgzip --build "$tree" "$package" >/dev/null
echo "Built $package"
