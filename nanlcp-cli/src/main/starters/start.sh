#!/bin/sh
# Opens nanlcp's page in the browser. The server runs until its terminal is closed.

# A file manager gives a script no terminal, and without one nobody could see an error or end the server.
if [ ! -t 0 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  for terminal in 'x-terminal-emulator -e' 'gnome-terminal --' 'konsole -e' 'xterm -e'; do
    # shellcheck disable=SC2086
    ! command -v "${terminal% *}" >/dev/null || exec $terminal sh "$0" "$@"
  done
fi
self=$(readlink -f "$0" 2>/dev/null) || self=$0
sh "$(dirname "$self")/bin/nanlcp" serve --open "$@" && exit
[ ! -t 0 ] || { echo "Press Enter to close this window."; read -r _; }
exit 1
