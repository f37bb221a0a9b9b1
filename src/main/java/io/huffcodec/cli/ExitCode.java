package io.huffcodec.cli;

/** How the command ended. Scripts depend on the numbers. */
enum ExitCode {
  SUCCESS(0),
  FAILURE(1),
  USAGE(2),
  GREP_NO_MATCH(1),
  GREP_TROUBLE(2),
  /** Nothing was done: bin/huff is to start a JVM that has the optimising compiler. */
  LONG_RUN(101),
  /** What a shell reports for a program that SIGPIPE ends; the JVM ignores that signal. */
  CLOSED_PIPE(141);

  final int value;

  ExitCode(int value) {
    this.value = value;
  }
}
