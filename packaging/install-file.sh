#!/bin/sh
# install-file.sh MODE SOURCE DESTINATION
# A source named *.in is a template: @VERSION@ and the folders' names are filled in from the environment.
set -eu
umask 022

mkdir -p "$(dirname "$3")"
rm -f "$3"
case $2 in
*.in)
    awk '{
        while (match($0, /@[A-Z]+@/))
            $0 = substr($0, 1, RSTART - 1) ENVIRON[substr($0, RSTART + 1, RLENGTH - 2)] substr($0, RSTART + RLENGTH)
        print
    }' "$2" >"$3"
    ;;
*) cp "$2" "$3" ;;
esac
chmod "$1" "$3"
