package attain.problem.sfpuc.scenario;

import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;

import java.util.Arrays;

/**
 * A pool to draw from, with each driver rounded to 16 bits. A pool is too large for the processor's
 * nearer caches, so revenue and payout share a word. Prices lie apart, since many policies never
 * read them.
 */
public final class PackedPool implements PackedDrivers {

  private static final int QUARTER = PackedEnsemble.TILE_BLOCKS / 4;

  /** Each holds a revenue above its payout. */
  public final int[] words;

  public final Rounding16 revenues;
  public final Rounding16 payouts;
  private final float[] prices;
  private final Interval priceRange;
  private final Drivers rounded;
  private final int betweenBlocks;
  private final int perBlock;

  /** Takes the pool's own drivers, of which it makes {@link #rounded} ones. */
  PackedPool(Drivers exact, int years, int[] starts, boolean sliding) {
    revenues = Rounding16.of(exact.revenue());
    payouts = Rounding16.of(exact.payout());
    Rounding16 priceRounding = Rounding16.of(exact.priceIndex());
    priceRange = priceRounding.range();
    rounded =
        new Drivers(
            round(exact.revenue(), revenues),
            round(exact.payout(), payouts),
            round(exact.priceIndex(), priceRounding));
    perBlock = (years + 1) * BLOCK;
    betweenBlocks = sliding ? BLOCK : perBlock;
    int blocks = starts.length / BLOCK;
    words = new int[offset(blocks - 1) + perBlock];
    prices = new float[words.length];
    for (int block = 0; block < blocks; block++) {
      for (int year = sliding && block > 0 ? years : 0; year <= years; year++) {
        int row = offset(block) + year * BLOCK;
        for (int lane = 0; lane < BLOCK; lane++) {
          int source = starts[block * BLOCK + lane] + year;
          words[row + lane] =
              revenues.code(exact.revenue()[source]) << Rounding16.BITS
                  | payouts.code(exact.payout()[source]);
          prices[row + lane] = (float) rounded.priceIndex()[source];
        }
      }
    }
  }

  private static double[] round(double[] values, Rounding16 rounding) {
    double[] rounded = new double[values.length];
    Arrays.setAll(rounded, i -> rounding.round(values[i]));
    return rounded;
  }

  /** The drivers as the kernel reads them. */
  Drivers rounded() {
    return rounded;
  }

  /**
   * Brings the first {@code count} blocks of a tile into the cache, and returns a number that the
   * caller must keep, or the compiler drops the reads. Java has no instruction for this, so it
   * reads a word of each row, which is as long as a cache line. Memory serves the four quarters
   * side by side faster than in turn.
   */
  public int prefetch(int[] offsets, int count, boolean withPrices) {
    int sum = 0;
    float priceSum = 0;
    for (int block = 0; block < Math.min(count, QUARTER); block++) {
      int first = offsets[block];
      int second = offsets[Math.min(block + QUARTER, count - 1)];
      int third = offsets[Math.min(block + 2 * QUARTER, count - 1)];
      int fourth = offsets[Math.min(block + 3 * QUARTER, count - 1)];
      for (int at = 0; at < perBlock; at += BLOCK) {
        sum += words[first + at] + words[second + at] + words[third + at] + words[fourth + at];
      }
      for (int at = 0; withPrices && at < perBlock; at += BLOCK) {
        priceSum +=
            prices[first + at] + prices[second + at] + (prices[third + at] + prices[fourth + at]);
      }
    }
    return sum + (int) priceSum;
  }

  @Override
  public Interval revenue() {
    return revenues.range();
  }

  @Override
  public Interval payout() {
    return payouts.range();
  }

  @Override
  public Interval price() {
    return priceRange;
  }

  @Override
  public int offset(int block) {
    return block * betweenBlocks;
  }

  @Override
  public float[] prices() {
    return prices;
  }

  @Override
  public int pricesAt(int year) {
    return year * BLOCK;
  }
}
