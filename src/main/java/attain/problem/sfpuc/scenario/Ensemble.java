package attain.problem.sfpuc.scenario;

import attain.problem.Representatives;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.jspecify.annotations.Nullable;

/**
 * Realizations in blocks of 16, which evaluations use whole or draw from. Realization i is the
 * window of the drivers that begins at {@code start(i)}, and belongs to block i / 16.
 */
public final class Ensemble {
  public static final int BLOCK = 16;

  /**
   * A pool holds about this many realizations or more, so that dropping those that do not fill a
   * last block barely moves its mean.
   */
  public static final int MIN_POOL = 65_536;

  /** A draw from a pool is this many blocks that follow each other, which memory serves quickly. */
  private static final int STRETCH = 4;

  private static final double[] DISCOUNTS = {1, 0.96, 0.85, 0.5, 0};
  private static final double[] SLOPES = {0, 0.5, 1, 1.5};

  private final Drivers drivers;
  private final int years;
  private final int[] starts;
  private final boolean sliding;
  private @Nullable PackedDrivers packed;

  private Ensemble(Drivers drivers, int years, int[] starts, boolean sliding) {
    this.drivers = drivers;
    this.years = years;
    this.starts = starts;
    this.sliding = sliding;
  }

  /** Windows spread evenly, so that they overlap as little as the record's length allows. */
  public static Ensemble spread(Drivers drivers, int years, int size) {
    int[] starts = new int[size];
    int windows = drivers.size() - years;
    for (int i = 0; i < size; i++) {
      starts[i] =
          (long) size * (years + 1) <= drivers.size()
              ? i * (years + 1)
              : (int) ((2L * i + 1) * windows / (2L * size));
    }
    return new Ensemble(drivers, years, starts, false);
  }

  /** Windows at random. */
  static Ensemble drawn(Drivers drivers, int years, int size, long seed) {
    SplitMix64 random = new SplitMix64(seed);
    return new Ensemble(
        drivers,
        years,
        IntStream.generate(() -> random.nextInt(drivers.size() - years)).limit(size).toArray(),
        false);
  }

  /** So many of its realizations, which have the same means as all in what policies respond to. */
  Ensemble representatives(int size) {
    if (size >= size()) {
      return this;
    }
    double[][] features = IntStream.of(starts).mapToObj(this::features).toArray(double[][]::new);
    return new Ensemble(
        drivers,
        years,
        IntStream.of(Representatives.of(features, size)).map(this::start).toArray(),
        false);
  }

  /**
   * Revenue and payout under several discounts; the worst year under a few contracts; and price.
   */
  private double[] features(int start) {
    DoubleStream.Builder features = DoubleStream.builder();
    for (double discount : DISCOUNTS) {
      features
          .add(discounted(drivers.revenue(), start, discount))
          .add(discounted(drivers.payout(), start, discount));
    }
    for (double slope : SLOPES) {
      double worst = Double.POSITIVE_INFINITY;
      for (int at = start + 1; at <= start + years; at++) {
        worst = Math.min(worst, drivers.revenue()[at] + slope * drivers.payout()[at]);
      }
      features.add(worst);
    }
    return features.add(discounted(drivers.priceIndex(), start, 1)).build().toArray();
  }

  private double discounted(double[] series, int start, double discount) {
    double sum = 0;
    for (int at = start + years; at > start; at--) {
      sum = series[at] + discount * sum;
    }
    return sum;
  }

  /** Every window of a record equally often, in 16 bits, to be drawn in stretches. */
  public static Ensemble pool(Drivers drivers, int years) {
    Ensemble exact = exactPool(drivers, years);
    PackedPool packed = new PackedPool(drivers, years, exact.starts, exact.sliding);
    Ensemble pool = new Ensemble(packed.rounded(), years, exact.starts, exact.sliding);
    pool.packed = packed;
    return pool;
  }

  /** The same windows unrounded, to be drawn block by block. Those of a block are independent. */
  public static Ensemble exactPool(Drivers drivers, int years) {
    int windows = drivers.size() - years;
    int copies = (MIN_POOL + windows - 1) / windows;
    int blocks = copies * windows / BLOCK;
    int[] starts = new int[blocks * BLOCK];
    if (copies == 1) {
      // Each lane slides along its own sixteenth of the record, thousands of years from the next.
      for (int i = 0; i < starts.length; i++) {
        starts[i] = (i % BLOCK) * blocks + i / BLOCK;
      }
    } else {
      int[] order = PermutationSampler.natural(copies * windows);
      PermutationSampler.shuffle(new SplitMix64(0L), order);
      for (int i = 0; i < starts.length; i++) {
        starts[i] = order[i] % windows;
      }
    }
    return new Ensemble(drivers, years, starts, copies == 1);
  }

  static int blocksFor(int realizations) {
    return (realizations + BLOCK - 1) / BLOCK;
  }

  public Drivers drivers() {
    return drivers;
  }

  /** The years that a realization lasts, not counting its year 0. */
  int years() {
    return years;
  }

  public int size() {
    return starts.length;
  }

  public int start(int realization) {
    return starts[realization];
  }

  /** How many blocks one draw gives. */
  synchronized int blocksPerDraw() {
    return packed instanceof PackedPool ? STRETCH : 1;
  }

  /**
   * The nearest later block that shares no year with this one. The last are followed by the first.
   */
  int blockAfter(int block) {
    return (block + (sliding ? years + 1 : 1)) % (size() / BLOCK);
  }

  /** Whether each block is the one before it, a year later. */
  boolean isSliding() {
    return sliding;
  }

  public synchronized PackedDrivers packed() {
    if (packed == null) {
      packed = new PackedEnsemble(this);
    }
    return packed;
  }
}
