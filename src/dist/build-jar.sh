# shellcheck shell=sh
# The part of bin/huff that only a checkout needs: it keeps the jar as new as the source.

# Takes the checkout's folder and the jar.
build_jar_if_needed() {
  root=$1 jar=$2 lock=$1/target/huff-cli.lock
  # While the lock is held, the jar may be only partly written.
  if [ -L "$lock" ] || ! is_fresh; then
    (build) </dev/null >&2 || exit "${failure:-1}"
  fi
}

# A file that was removed shows in the time of its folder.
is_fresh() {
  [ -f "$jar" ] && [ -z "$(find "$root/pom.xml" "$root/src/main" -newer "$jar" 2>/dev/null)" ]
}

build() {
  umask u+rwx
  if ! command -v mvn >/dev/null; then
    cannot_build 'Maven (mvn) was not found'
  elif ! { mkdir -p "$root/target" && [ -w "$root/target" ]; } 2>/dev/null; then
    cannot_build 'its folder is not writable'
  else
    take_lock
    is_fresh || run_maven
    rm -f "$lock"
  fi
}

cannot_build() {
  [ -f "$jar" ] || die "cannot build $jar: $1"
  is_fresh || printf 'huff: running %s, which is older than its source: %s\n' "$jar" "$1"
}

# The lock is a link to its holder's process id, since making a link is atomic everywhere.
take_lock() {
  until ln -s "$$" "$lock" 2>/dev/null; do
    holder=$(readlink "$lock")
    if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null &&
      [ "$(readlink "$lock")" = "$holder" ]; then
      rm -f "$jar" "$lock" # A build that was killed may have left half a jar.
    fi
    sleep 0.2
  done
}

run_maven() {
  trap 'rm -f "$jar" "$lock"' EXIT
  printf 'huff: building %s\n' "$jar"
  (cd "$root" && mvn -B -q package -Dmaven.test.skip=true -Dmaven.javadoc.skip=true \
    -Dmaven.source.skip=true -Dassembly.skipAssembly=true) || die 'the build failed'
  touch "$jar" # Maven leaves a jar alone if its content is the same, as after a comment's change.
  trap - EXIT
}
