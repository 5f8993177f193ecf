#!/bin/sh
# Compiles Fortran 77 files to one WebAssembly module: compile.sh OUTPUT.wasm FILE.f ...
# On Debian it needs the packages f2c, libf2c2-dev, clang and lld.
set -eu
output=$1
shift
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
f2c -A -a -w -d"$folder" "$@" 2>"$folder/log" || { cat "$folder/log" >&2 && exit 1; }
cp /usr/include/f2c.h "$folder"
# There is no C library, and f2c.h needs only these types of it.
echo "#include <stdint.h>" >"$folder/inttypes.h"
clang --target=wasm32 -O2 -w -ffreestanding -nostdlib -I"$folder" -o "$output" "$folder"/*.c \
  -Wl,--no-entry,--export-all,--export-table,--import-undefined,--stack-first,-z,stack-size=8388608
