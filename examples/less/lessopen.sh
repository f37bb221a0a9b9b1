#!/bin/sh
# Lets less show .huff files:  export LESSOPEN='||/path/to/lessopen.sh %s'
# To keep another filter for other files, call it in place of "exit 1".
case $1 in
  # less takes any output for success, so an error must show as the last line.
  *.huff) exec huff -dc -- "$1" 2>&1 ;;
  *) exit 1 ;;
esac
