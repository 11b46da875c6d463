package attain.problem.sfpuc.scenario;

/** An ensemble's drivers, laid out for vector loads. A row is one year of one block. */
public sealed interface PackedDrivers permits PackedEnsemble, PackedPool {
  Interval revenue();

  Interval payout();

  Interval price();

  /** Where a block's year 0 starts. */
  int offset(int block);

  /** The array that holds the price indices. */
  float[] prices();

  /** How far from a block's offset a year's price indices start. */
  int pricesAt(int year);
}
