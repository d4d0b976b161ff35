#!/bin/sh
# expand-tilde.sh PATH: prints a path that starts with ~ or ~USER, with that home folder in its place.
home=${1%%/*}
case $home in
*[!~A-Za-z0-9._-]*) ;;
*) eval "home=$home" ;;
esac
printf '%s\n' "$home${1#"${1%%/*}"}"
