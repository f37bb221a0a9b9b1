package io.huffcodec.segment.choosing;

import io.huffcodec.segment.Grain;

/**
 * How hard archive mode tries to code the sequences of matches by context.
 *
 * @param rounds how often a map is improved
 * @param leastPerMille what a deal must save of its segment, in thousandths, to be worth reading
 * @param pause how many pieces go untried after one that no deal has suited
 * @param literals how closely their codes follow them
 * @param others the same for the other sequences
 */
record Dealing(int rounds, int leastPerMille, int pause, Grain literals, Grain others) {
  static final Dealing HASTY = new Dealing(1, 50, 3, Grain.COARSE, Grain.BROAD);
  static final Dealing THOROUGH = new Dealing(3, 3, 0, Grain.FINE, Grain.FINE);
}
