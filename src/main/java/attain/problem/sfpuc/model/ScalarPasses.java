package attain.problem.sfpuc.model;

import static attain.problem.sfpuc.model.Fma.fma;
import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;

import attain.problem.sfpuc.scenario.PackedEnsemble;
import attain.problem.sfpuc.scenario.PackedPool;
import attain.problem.sfpuc.scenario.Rounding16;
import java.util.Arrays;

/** The passes one realization at a time: the twin of {@code VectorPasses} for any JVM. */
final class ScalarPasses implements Passes {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void evaluate(Polynomial polynomial, float[] input, float[] values, int size) {
    for (int i = 0; i < size; i++) {
      float t = fma(input[i], polynomial.gain, polynomial.shift);
      float value = polynomial.coefficients[polynomial.degree];
      for (int k = polynomial.degree - 1; k >= 0; k--) {
        value = fma(value, t, polynomial.coefficients[k]);
      }
      values[i] = value;
    }
  }

  @Override
  public void measure(Basis basis, float[][] inputs, float[] distances, int size) {
    for (int i = 0; i < size; i++) {
      float q = basis.offset;
      for (int j = 0; j < inputs.length; j++) {
        float u = fma(inputs[j][i], basis.gain[j], basis.shift[j]);
        q = fma(u, u, q);
      }
      distances[i] = min(q, MAX_DISTANCE);
    }
  }

  @Override
  public void addPowers(float[] distances, float[] terms, float[] sums, int size) {
    for (int i = 0; i < size; i++) {
      float rounded = ROUNDER - distances[i];
      float f = distances[i] + (rounded - ROUNDER);
      float fraction = fma(fma(fma(fma(fma(f, C5, C4), f, C3), f, C2), f, C1), f, 1);
      float power = Float.intBitsToFloat(Float.floatToRawIntBits(rounded) << MANTISSA_BITS);
      sums[i] = fma(fraction, power, terms[i]);
    }
  }

  @Override
  public void buy(Tile tile, float[] rawSlope) {
    for (int i = 0; i < tile.size; i++) {
      boolean hedges = rawSlope[i] >= tile.smallestSlope;
      tile.hedged[i] = hedges ? 1 : tile.hedged[i];
      tile.slope[i] = hedges ? min(rawSlope[i], tile.steepestSlope) : 0;
    }
  }

  @Override
  public void earn(Tile tile, PackedEnsemble ensemble, int year) {
    float[] data = ensemble.data;
    for (int i = 0; i < tile.size; i++) {
      int at = tile.offsets[i / BLOCK] + year * ensemble.yearStride() + i % BLOCK;
      tile.cash[i] = fma(tile.slope[i], data[at + PackedEnsemble.PAYOUT], data[at]);
    }
  }

  @Override
  public void earn(Tile tile, PackedPool pool, int year) {
    for (int i = 0; i < tile.size; i++) {
      int word = pool.words[tile.offsets[i / BLOCK] + year * BLOCK + i % BLOCK];
      tile.cash[i] =
          fma(
              tile.slope[i],
              pool.payouts.value(word),
              pool.revenues.value(word >>> Rounding16.BITS));
    }
  }

  @Override
  public void readPrices(Tile tile, int year) {
    for (int i = 0; i < tile.size; i += BLOCK) {
      int at = tile.offsets[i / BLOCK] + tile.ensemble.pricesAt(year);
      System.arraycopy(tile.ensemble.prices(), at, tile.price, i, BLOCK);
    }
  }

  @Override
  public void settleRevenue(Tile tile, float[] rawFlow, float discount) {
    for (int i = 0; i < tile.size; i++) {
      float flow = moveCash(tile, i, tile.fund[i], rawFlow[i]);
      tile.annualized[i] = fma(flow, discount, tile.annualized[i]);
      tile.lowestFlow[i] = flow < tile.lowestFlow[i] ? flow : tile.lowestFlow[i];
    }
  }

  @Override
  public void pay(Tile tile, float fixedCost, float debtFactor) {
    for (int i = 0; i < tile.size; i++) {
      tile.cash[i] = fma(tile.debt[i], -debtFactor, tile.cash[i] - fixedCost);
    }
  }

  @Override
  public void settleDebt(Tile tile, float[] rawFlow, float discount, float fundFactor) {
    for (int i = 0; i < tile.size; i++) {
      float net = moveCash(tile, i, tile.fund[i] * fundFactor, rawFlow[i]);
      float flow = max(net, 0);
      tile.debt[i] = flow - net;
      tile.annualized[i] = fma(flow, discount, tile.annualized[i]);
      tile.highestDebt[i] = max(tile.highestDebt[i], tile.debt[i]);
    }
  }

  /** Keeps in the fund what exceeds the wanted flow, as far as allowed, and returns the rest. */
  private static float moveCash(Tile tile, int i, float held, float rawFlow) {
    float wanted = min(max(rawFlow, 0), 2 * tile.cashScale) - tile.cashScale;
    float total = held + tile.cash[i];
    float fund = min(max(total - wanted, 0), min(max(total, held), tile.fundCap));
    tile.fund[i] = fund;
    tile.highestFund[i] = max(tile.highestFund[i], fund);
    return total - fund;
  }

  @Override
  public void addBlocks(float[] values, int size, float[] laneSums) {
    Arrays.fill(laneSums, 0);
    for (int i = 0; i < size; i++) {
      laneSums[i % BLOCK] += values[i];
    }
  }

  // Comparing bits is much quicker than comparing floats, and right unless both are negative.

  private static float min(float a, float b) {
    return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }

  private static float max(float a, float b) {
    return Float.intBitsToFloat(Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b)));
  }
}
