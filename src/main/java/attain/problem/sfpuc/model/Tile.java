package attain.problem.sfpuc.model;

import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;

import attain.problem.sfpuc.scenario.PackedDrivers;
import attain.problem.sfpuc.scenario.PackedEnsemble;
import attain.problem.sfpuc.scenario.PackedPool;
import attain.problem.sfpuc.scenario.RealizationSample;
import java.util.Arrays;

/** The state of as many realizations as stay in the first-level cache, an array per quantity. */
final class Tile {
  static final int CAPACITY = PackedEnsemble.TILE_BLOCKS * BLOCK;

  final float[] fund = new float[CAPACITY];
  final float[] debt = new float[CAPACITY];
  final float[] slope = new float[CAPACITY];
  final float[] cash = new float[CAPACITY];
  final float[] price = new float[CAPACITY];

  final float[] annualized = new float[CAPACITY];
  final float[] lowestFlow = new float[CAPACITY];
  final float[] highestFund = new float[CAPACITY];
  final float[] highestDebt = new float[CAPACITY];

  /** 1 once a realization has hedged, else 0. */
  final float[] hedged = new float[CAPACITY];

  // Room for the work on one decision.
  final float[] distances = new float[CAPACITY];
  final float[] raw = new float[CAPACITY];

  final PackedDrivers ensemble;

  /** Each block's {@link PackedDrivers#offset}. */
  final int[] offsets = new int[PackedEnsemble.TILE_BLOCKS];

  /** A whole number of blocks, the last of which may have unused lanes. */
  int size;

  /** Kept only so that the compiler keeps {@link PackedPool#prefetch}. */
  int prefetched;

  // The policy's limits.
  float smallestSlope;
  float steepestSlope;
  float cashScale;
  float fundCap;

  private final Passes passes;
  private final RealizationSample sample;
  private final float[] laneSums = new float[BLOCK];
  private int first;

  Tile(Passes passes, RealizationSample sample) {
    this.passes = passes;
    this.sample = sample;
    ensemble = sample.ensemble().packed();
  }

  void setLimits(Policy policy) {
    smallestSlope = (float) (policy.scales.slope() * policy.smallestRawHedge());
    steepestSlope = (float) policy.scales.slope();
    cashScale = (float) policy.scales.cash();
    fundCap = (float) policy.fundCap;
  }

  float wantedFlow(float raw) {
    return Math.min(Math.max(raw, 0), 2 * cashScale) - cashScale;
  }

  /** Starts on the sample's realizations from a multiple of the capacity, with an empty fund. */
  void start(int firstRealization, boolean withPrices) {
    first = firstRealization;
    size = Math.min(CAPACITY, sample.blockCount() * BLOCK - first);
    for (int block = 0; block < size / BLOCK; block++) {
      offsets[block] = ensemble.offset(sample.block(first / BLOCK + block));
    }
    if (ensemble instanceof PackedPool pool) {
      prefetched = pool.prefetch(offsets, size / BLOCK, withPrices);
    }
    Arrays.fill(fund, 0);
    Arrays.fill(annualized, 0);
    Arrays.fill(highestFund, 0);
    Arrays.fill(hedged, 0);
  }

  /** Sets the unused lanes to 0. */
  void clearUnused(float[] values) {
    for (int i = sample.size(); i < first + size; i++) {
      values[size - BLOCK + sample.lane(i)] = 0;
    }
  }

  /** The sum over the tile's realizations, in an order that no lane count changes. */
  double sum(float[] values) {
    clearUnused(values);
    passes.addBlocks(values, size, laneSums);
    double sum = 0;
    for (float laneSum : laneSums) {
      sum += laneSum;
    }
    return sum;
  }
}
