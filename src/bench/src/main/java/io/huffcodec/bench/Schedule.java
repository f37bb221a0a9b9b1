package io.huffcodec.bench;

/** How many rounds time each direction. */
record Schedule(int encodingRounds, int decodingRounds) {
  static final Schedule USUAL = new Schedule(Rounds.COUNT, Rounds.COUNT);

  int rounds(Direction direction) {
    return direction == Direction.ENCODE ? encodingRounds : decodingRounds;
  }

  int allRounds() {
    return Math.max(encodingRounds, decodingRounds);
  }
}
