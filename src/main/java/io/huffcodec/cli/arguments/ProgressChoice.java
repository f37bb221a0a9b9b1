package io.huffcodec.cli.arguments;

/** When long work shows its progress. */
public enum ProgressChoice {
  AUTO,
  ALWAYS,
  NEVER
}
