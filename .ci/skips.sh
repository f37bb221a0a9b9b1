# shellcheck shell=bash
# Keeps track of the checks that could not run. Each line of the file $CHECK_LOG is "ran" or
# "skipped", a tab, and a name.

# Takes the name of a check, and why it cannot run.
skip() {
  echo "Skipped $1: $2"
  printf 'skipped\t%s\n' "$1" >>"${CHECK_LOG:-/dev/null}"
}

# Takes Maven's XML reports. A class that gave up before its first test has a report with no tests.
log_tests() {
  awk -F '"' -v OFS='\t' '
    function flush() {
      if (test != "") print outcome, test
      test = ""
    }
    FNR == 1 {
      flush()
      class = FILENAME
      sub(/\.xml$/, "", class)
      sub(/.*[.-]/, "", class)
      print "skipped", class
    }
    /^ *<testcase / {
      flush()
      test = class "." $2
      sub(/\(.*\)/, "", test)
      outcome = "ran"
      print "ran", class
    }
    /^ *<skipped/ { outcome = "skipped" }
    END { flush() }
  ' "$@" </dev/null >>"$CHECK_LOG"
}

# Some tests are meant for only one of the runs, so a check counts as skipped if it ran in none.
verdict() {
  local skipped
  skipped=$(awk -F '\t' '
    $1 == "skipped" { skipped[$2] }
    $1 == "ran" {
      ran[$2]
      sub(/\[.*/, "", $2) # A disabled test is skipped as a whole, but runs case by case.
      ran[$2]
    }
    END { for (name in skipped) if (!(name in ran)) print name }
  ' "$CHECK_LOG" | LC_ALL=C sort)
  if [[ -z $skipped ]]; then
    echo 'All checks passed'
  else
    echo "No check failed, but these could not run: ${skipped//$'\n'/, }"
  fi
}
