package attain.problem.sfpuc.model;

import attain.problem.sfpuc.scenario.PackedEnsemble;
import attain.problem.sfpuc.scenario.PackedPool;

/**
 * The kernel's arithmetic, as short loops over a tile's realizations. Every implementation does the
 * same exactly rounded operations in the same order, so all give the same bits.
 */
interface Passes {
  /** Distances are capped here, so that no basis function becomes a slow subnormal number. */
  float MAX_DISTANCE = 100;

  /** Subtracting q from this rounds q to a whole n, and leaves the exponent of 2^-n in the bits. */
  float ROUNDER = 0x1.8p23f + 127;

  int MANTISSA_BITS = 23;

  // 1 + f (C1 + f (C2 + ...)) is within 1e-7 of 2^-f on [-1/2, 1/2]: a minimax fit.
  float C1 = -0.693147f;
  float C2 = 0.24022242f;
  float C3 = -0.055507336f;
  float C4 = 0.009671513f;
  float C5 = -0.0013264727f;

  /** How many realizations one instruction handles. */
  int lanes();

  /** Sets {@code values} to a polynomial of an input. It may write past the size. */
  void evaluate(Polynomial polynomial, float[] input, float[] values, int size);

  /** Sets {@code distances} to a basis function's, from one, three or four inputs. */
  void measure(Basis basis, float[][] inputs, float[] distances, int size);

  /** Sets {@code sums} to {@code terms} plus 2 to the power of minus the distance. */
  void addPowers(float[] distances, float[] terms, float[] sums, int size);

  /** Sets the tile's slopes to the contracts that raw slopes call for. */
  void buy(Tile tile, float[] rawSlope);

  /** Sets the tile's cash to a year's revenue and payout. */
  default void earn(Tile tile, int year) {
    if (tile.ensemble instanceof PackedPool pool) {
      earn(tile, pool, year);
    } else {
      earn(tile, (PackedEnsemble) tile.ensemble, year);
    }
  }

  void earn(Tile tile, PackedEnsemble ensemble, int year);

  void earn(Tile tile, PackedPool pool, int year);

  void readPrices(Tile tile, int year);

  /** Moves cash to or from the fund, and scores the year's revenue. */
  void settleRevenue(Tile tile, float[] rawFlow, float discount);

  /** Takes the fixed cost and the debt that is due from the year's cash. */
  void pay(Tile tile, float fixedCost, float debtFactor);

  /** Moves cash to or from the fund, borrows what is missing, and scores the year. */
  void settleDebt(Tile tile, float[] rawFlow, float discount, float fundFactor);

  /**
   * {@link #earn}, {@link #pay} and {@link #settleDebt} from year {@code first} to just before
   * {@code until}, for decisions that are the same in every realization as in the year before. It
   * need not update the tile's cash.
   */
  default void repeatYears(
      Tile tile, float[] rawFlow, int first, int until, DebtTerms terms, float[] discounts) {
    for (int year = first; year < until; year++) {
      earn(tile, year);
      pay(tile, (float) terms.fixedCost(), (float) terms.debtFactor());
      settleDebt(tile, rawFlow, discounts[year], (float) terms.fundFactor());
    }
  }

  /** Adds up the blocks of an array, lane by lane. */
  void addBlocks(float[] values, int size, float[] laneSums);
}
