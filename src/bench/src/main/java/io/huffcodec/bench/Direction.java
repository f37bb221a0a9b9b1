package io.huffcodec.bench;

/** The two things that are timed for each codec. */
enum Direction {
  ENCODE,
  DECODE
}
