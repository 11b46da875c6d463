package attain.problem.sfpuc.scenario;

import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;

/**
 * An ensemble in single precision. A row holds its 16 revenues, 16 payouts and 16 price indices.
 * Where each block is the one before it a year later, blocks share their rows.
 */
public final class PackedEnsemble implements PackedDrivers {
  public static final int PAYOUT = BLOCK;
  public static final int PRICE = 2 * BLOCK;
  private static final int ROW = 3 * BLOCK;

  /** The kernel takes this many blocks through a year together, so their rows lie together. */
  public static final int TILE_BLOCKS = 32;

  public final float[] data;
  private final Interval revenue;
  private final Interval payout;
  private final Interval price;

  private final boolean sliding;
  private final int rowsPerBlock;

  PackedEnsemble(Ensemble ensemble) {
    sliding = ensemble.isSliding();
    rowsPerBlock = ensemble.years() + 1;
    int blocks = Ensemble.blocksFor(ensemble.size());
    int tiles = (blocks + TILE_BLOCKS - 1) / TILE_BLOCKS;
    data =
        new float[ROW * (sliding ? blocks + ensemble.years() : tiles * TILE_BLOCKS * rowsPerBlock)];

    Drivers drivers = ensemble.drivers();
    for (int block = 0; block < blocks; block++) {
      for (int year = sliding && block > 0 ? ensemble.years() : 0; year < rowsPerBlock; year++) {
        int row = offset(block) + year * yearStride();
        for (int lane = 0; lane < BLOCK; lane++) {
          int source = ensemble.start(Math.min(block * BLOCK + lane, ensemble.size() - 1)) + year;
          data[row + lane] = (float) drivers.revenue()[source];
          data[row + PAYOUT + lane] = (float) drivers.payout()[source];
          data[row + PRICE + lane] = (float) drivers.priceIndex()[source];
        }
      }
    }
    revenue = Interval.around(drivers.revenue());
    payout = Interval.around(drivers.payout());
    price = Interval.around(drivers.priceIndex());
  }

  @Override
  public Interval revenue() {
    return revenue;
  }

  @Override
  public Interval payout() {
    return payout;
  }

  @Override
  public Interval price() {
    return price;
  }

  @Override
  public float[] prices() {
    return data;
  }

  @Override
  public int pricesAt(int year) {
    return year * yearStride() + PRICE;
  }

  @Override
  public int offset(int block) {
    return ROW
        * (sliding
            ? block
            : block / TILE_BLOCKS * TILE_BLOCKS * rowsPerBlock + block % TILE_BLOCKS);
  }

  public int yearStride() {
    return sliding ? ROW : ROW * TILE_BLOCKS;
  }
}
