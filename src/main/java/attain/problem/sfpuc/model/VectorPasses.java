package attain.problem.sfpuc.model;

import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import attain.problem.sfpuc.scenario.PackedEnsemble;
import attain.problem.sfpuc.scenario.PackedPool;
import attain.problem.sfpuc.scenario.Rounding16;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarPasses}, operation for operation, with realizations in the lanes. Read that first.
 *
 * <p>The loops repeat some lines on purpose. A helper that takes or returns a vector is not always
 * inlined, and then every vector that crosses it is allocated on the heap. Constants are local,
 * since a static vector is read from memory at each use. Loops are short, since the processor
 * overlaps only a few long chains of operations.
 */
final class VectorPasses implements Passes {
  private static final VectorSpecies<Float> FLOATS = species();
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  private static VectorSpecies<Float> species() {
    int asked =
        Integer.getInteger(Vectorization.LANES_PROPERTY, FloatVector.SPECIES_PREFERRED.length());
    int lanes = Integer.highestOneBit(Math.min(asked, BLOCK));
    return VectorSpecies.of(float.class, VectorShape.forBitSize(lanes * Float.SIZE));
  }

  @Override
  public int lanes() {
    return LANES;
  }

  /** Each step waits for the one before, so four vectors go side by side. */
  @Override
  public void evaluate(Polynomial polynomial, float[] input, float[] values, int size) {
    float[] coefficients = polynomial.coefficients;
    FloatVector gain = FloatVector.broadcast(FLOATS, polynomial.gain);
    FloatVector shift = FloatVector.broadcast(FLOATS, polynomial.shift);
    FloatVector leading = FloatVector.broadcast(FLOATS, coefficients[polynomial.degree]);
    for (int i = 0; i < size; i += 4 * LANES) {
      FloatVector t0 = FloatVector.fromArray(FLOATS, input, i).fma(gain, shift);
      FloatVector t1 = FloatVector.fromArray(FLOATS, input, i + LANES).fma(gain, shift);
      FloatVector t2 = FloatVector.fromArray(FLOATS, input, i + 2 * LANES).fma(gain, shift);
      FloatVector t3 = FloatVector.fromArray(FLOATS, input, i + 3 * LANES).fma(gain, shift);
      FloatVector value0 = leading;
      FloatVector value1 = leading;
      FloatVector value2 = leading;
      FloatVector value3 = leading;
      for (int k = polynomial.degree - 1; k >= 0; k--) {
        FloatVector coefficient = FloatVector.broadcast(FLOATS, coefficients[k]);
        value0 = value0.fma(t0, coefficient);
        value1 = value1.fma(t1, coefficient);
        value2 = value2.fma(t2, coefficient);
        value3 = value3.fma(t3, coefficient);
      }
      value0.intoArray(values, i);
      value1.intoArray(values, i + LANES);
      value2.intoArray(values, i + 2 * LANES);
      value3.intoArray(values, i + 3 * LANES);
    }
  }

  @Override
  public void measure(Basis basis, float[][] inputs, float[] distances, int size) {
    switch (inputs.length) {
      case 1 -> measureOne(basis, inputs, distances, size);
      case 3 -> measureThree(basis, inputs, distances, size);
      case 4 -> measureFour(basis, inputs, distances, size);
      default -> throw new IllegalArgumentException(inputs.length + " inputs");
    }
  }

  private static void measureOne(Basis basis, float[][] inputs, float[] distances, int size) {
    FloatVector offset = FloatVector.broadcast(FLOATS, basis.offset);
    IntVector farthest = FloatVector.broadcast(FLOATS, MAX_DISTANCE).reinterpretAsInts();
    float[] input0 = inputs[0];
    FloatVector gain0 = FloatVector.broadcast(FLOATS, basis.gain[0]);
    FloatVector shift0 = FloatVector.broadcast(FLOATS, basis.shift[0]);
    for (int i = 0; i < size; i += LANES) {
      FloatVector u0 = FloatVector.fromArray(FLOATS, input0, i).fma(gain0, shift0);
      FloatVector q = u0.fma(u0, offset);
      q.reinterpretAsInts().min(farthest).reinterpretAsFloats().intoArray(distances, i);
    }
  }

  private static void measureThree(Basis basis, float[][] inputs, float[] distances, int size) {
    FloatVector offset = FloatVector.broadcast(FLOATS, basis.offset);
    IntVector farthest = FloatVector.broadcast(FLOATS, MAX_DISTANCE).reinterpretAsInts();
    float[] input0 = inputs[0];
    FloatVector gain0 = FloatVector.broadcast(FLOATS, basis.gain[0]);
    FloatVector shift0 = FloatVector.broadcast(FLOATS, basis.shift[0]);
    float[] input1 = inputs[1];
    FloatVector gain1 = FloatVector.broadcast(FLOATS, basis.gain[1]);
    FloatVector shift1 = FloatVector.broadcast(FLOATS, basis.shift[1]);
    float[] input2 = inputs[2];
    FloatVector gain2 = FloatVector.broadcast(FLOATS, basis.gain[2]);
    FloatVector shift2 = FloatVector.broadcast(FLOATS, basis.shift[2]);
    for (int i = 0; i < size; i += LANES) {
      FloatVector u0 = FloatVector.fromArray(FLOATS, input0, i).fma(gain0, shift0);
      FloatVector u1 = FloatVector.fromArray(FLOATS, input1, i).fma(gain1, shift1);
      FloatVector u2 = FloatVector.fromArray(FLOATS, input2, i).fma(gain2, shift2);
      FloatVector q = u2.fma(u2, u1.fma(u1, u0.fma(u0, offset)));
      q.reinterpretAsInts().min(farthest).reinterpretAsFloats().intoArray(distances, i);
    }
  }

  private static void measureFour(Basis basis, float[][] inputs, float[] distances, int size) {
    FloatVector offset = FloatVector.broadcast(FLOATS, basis.offset);
    IntVector farthest = FloatVector.broadcast(FLOATS, MAX_DISTANCE).reinterpretAsInts();
    float[] input0 = inputs[0];
    FloatVector gain0 = FloatVector.broadcast(FLOATS, basis.gain[0]);
    FloatVector shift0 = FloatVector.broadcast(FLOATS, basis.shift[0]);
    float[] input1 = inputs[1];
    FloatVector gain1 = FloatVector.broadcast(FLOATS, basis.gain[1]);
    FloatVector shift1 = FloatVector.broadcast(FLOATS, basis.shift[1]);
    float[] input2 = inputs[2];
    FloatVector gain2 = FloatVector.broadcast(FLOATS, basis.gain[2]);
    FloatVector shift2 = FloatVector.broadcast(FLOATS, basis.shift[2]);
    float[] input3 = inputs[3];
    FloatVector gain3 = FloatVector.broadcast(FLOATS, basis.gain[3]);
    FloatVector shift3 = FloatVector.broadcast(FLOATS, basis.shift[3]);
    for (int i = 0; i < size; i += LANES) {
      FloatVector u0 = FloatVector.fromArray(FLOATS, input0, i).fma(gain0, shift0);
      FloatVector u1 = FloatVector.fromArray(FLOATS, input1, i).fma(gain1, shift1);
      FloatVector u2 = FloatVector.fromArray(FLOATS, input2, i).fma(gain2, shift2);
      FloatVector u3 = FloatVector.fromArray(FLOATS, input3, i).fma(gain3, shift3);
      FloatVector q = u3.fma(u3, u2.fma(u2, u1.fma(u1, u0.fma(u0, offset))));
      q.reinterpretAsInts().min(farthest).reinterpretAsFloats().intoArray(distances, i);
    }
  }

  @Override
  public void addPowers(float[] distances, float[] terms, float[] sums, int size) {
    FloatVector rounder = FloatVector.broadcast(FLOATS, ROUNDER);
    FloatVector c0 = FloatVector.broadcast(FLOATS, 1f);
    FloatVector c1 = FloatVector.broadcast(FLOATS, C1);
    FloatVector c2 = FloatVector.broadcast(FLOATS, C2);
    FloatVector c3 = FloatVector.broadcast(FLOATS, C3);
    FloatVector c4 = FloatVector.broadcast(FLOATS, C4);
    FloatVector c5 = FloatVector.broadcast(FLOATS, C5);
    for (int i = 0; i < size; i += LANES) {
      FloatVector q = FloatVector.fromArray(FLOATS, distances, i);
      FloatVector rounded = rounder.sub(q);
      FloatVector f = q.add(rounded.sub(rounder));
      FloatVector fraction = f.fma(c5, c4).fma(f, c3).fma(f, c2).fma(f, c1).fma(f, c0);
      FloatVector power =
          rounded.reinterpretAsInts().lanewise(LSHL, MANTISSA_BITS).reinterpretAsFloats();
      fraction.fma(power, FloatVector.fromArray(FLOATS, terms, i)).intoArray(sums, i);
    }
  }

  @Override
  public void buy(Tile tile, float[] rawSlope) {
    FloatVector zero = FloatVector.zero(FLOATS);
    FloatVector one = FloatVector.broadcast(FLOATS, 1f);
    FloatVector smallest = FloatVector.broadcast(FLOATS, tile.smallestSlope);
    IntVector steepest = FloatVector.broadcast(FLOATS, tile.steepestSlope).reinterpretAsInts();
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector raw = FloatVector.fromArray(FLOATS, rawSlope, i);
      VectorMask<Float> hedges = raw.compare(GE, smallest);
      FloatVector.fromArray(FLOATS, tile.hedged, i).blend(one, hedges).intoArray(tile.hedged, i);
      zero.blend(raw.reinterpretAsInts().min(steepest).reinterpretAsFloats(), hedges)
          .intoArray(tile.slope, i);
    }
  }

  @Override
  public void earn(Tile tile, PackedEnsemble ensemble, int year) {
    float[] data = ensemble.data;
    int row = year * ensemble.yearStride();
    for (int i = 0; i < tile.size; i += LANES) {
      int at = tile.offsets[i >> 4] + row + (i & 15);
      FloatVector payout = FloatVector.fromArray(FLOATS, data, at + PackedEnsemble.PAYOUT);
      FloatVector.fromArray(FLOATS, tile.slope, i)
          .fma(payout, FloatVector.fromArray(FLOATS, data, at))
          .intoArray(tile.cash, i);
    }
  }

  @Override
  public void earn(Tile tile, PackedPool pool, int year) {
    IntVector codes = IntVector.broadcast(INTS, Rounding16.MASK);
    IntVector revenueCarrier = IntVector.broadcast(INTS, pool.revenues.carrier());
    FloatVector revenueExcess = FloatVector.broadcast(FLOATS, pool.revenues.excess());
    IntVector payoutCarrier = IntVector.broadcast(INTS, pool.payouts.carrier());
    FloatVector payoutExcess = FloatVector.broadcast(FLOATS, pool.payouts.excess());
    int row = year * BLOCK;
    for (int block = 0; block < tile.size / BLOCK; block++) {
      int at = tile.offsets[block] + row;
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        int i = block * BLOCK + lane;
        IntVector word = IntVector.fromArray(INTS, pool.words, at + lane);
        FloatVector revenue =
            word.lanewise(LSHR, Rounding16.BITS)
                .or(revenueCarrier)
                .reinterpretAsFloats()
                .sub(revenueExcess);
        FloatVector payout =
            word.and(codes).or(payoutCarrier).reinterpretAsFloats().sub(payoutExcess);
        FloatVector.fromArray(FLOATS, tile.slope, i).fma(payout, revenue).intoArray(tile.cash, i);
      }
    }
  }

  @Override
  public void readPrices(Tile tile, int year) {
    float[] prices = tile.ensemble.prices();
    int row = tile.ensemble.pricesAt(year);
    for (int block = 0; block < tile.size / BLOCK; block++) {
      int at = tile.offsets[block] + row;
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        FloatVector.fromArray(FLOATS, prices, at + lane)
            .intoArray(tile.price, block * BLOCK + lane);
      }
    }
  }

  @Override
  public void settleRevenue(Tile tile, float[] rawFlow, float discount) {
    FloatVector cashScale = FloatVector.broadcast(FLOATS, tile.cashScale);
    IntVector widest = cashScale.add(cashScale).reinterpretAsInts();
    IntVector zero = IntVector.zero(INTS);
    IntVector cap = FloatVector.broadcast(FLOATS, tile.fundCap).reinterpretAsInts();
    FloatVector weight = FloatVector.broadcast(FLOATS, discount);
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector held = FloatVector.fromArray(FLOATS, tile.fund, i);
      FloatVector wanted =
          FloatVector.fromArray(FLOATS, rawFlow, i)
              .reinterpretAsInts()
              .max(zero)
              .min(widest)
              .reinterpretAsFloats()
              .sub(cashScale);
      FloatVector total = held.add(FloatVector.fromArray(FLOATS, tile.cash, i));
      IntVector most = total.reinterpretAsInts().max(held.reinterpretAsInts()).min(cap);
      IntVector fund = total.sub(wanted).reinterpretAsInts().max(zero).min(most);
      fund.reinterpretAsFloats().intoArray(tile.fund, i);
      FloatVector.fromArray(FLOATS, tile.highestFund, i)
          .reinterpretAsInts()
          .max(fund)
          .reinterpretAsFloats()
          .intoArray(tile.highestFund, i);
      FloatVector flow = total.sub(fund.reinterpretAsFloats());
      flow.fma(weight, FloatVector.fromArray(FLOATS, tile.annualized, i))
          .intoArray(tile.annualized, i);
      FloatVector lowest = FloatVector.fromArray(FLOATS, tile.lowestFlow, i);
      lowest.blend(flow, flow.compare(LT, lowest)).intoArray(tile.lowestFlow, i);
    }
  }

  @Override
  public void pay(Tile tile, float fixedCost, float debtFactor) {
    FloatVector cost = FloatVector.broadcast(FLOATS, fixedCost);
    FloatVector repayment = FloatVector.broadcast(FLOATS, -debtFactor);
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector net = FloatVector.fromArray(FLOATS, tile.cash, i).sub(cost);
      FloatVector.fromArray(FLOATS, tile.debt, i).fma(repayment, net).intoArray(tile.cash, i);
    }
  }

  @Override
  public void settleDebt(Tile tile, float[] rawFlow, float discount, float fundFactor) {
    FloatVector cashScale = FloatVector.broadcast(FLOATS, tile.cashScale);
    IntVector widest = cashScale.add(cashScale).reinterpretAsInts();
    IntVector zero = IntVector.zero(INTS);
    IntVector cap = FloatVector.broadcast(FLOATS, tile.fundCap).reinterpretAsInts();
    FloatVector weight = FloatVector.broadcast(FLOATS, discount);
    FloatVector interest = FloatVector.broadcast(FLOATS, fundFactor);
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector held = FloatVector.fromArray(FLOATS, tile.fund, i).mul(interest);
      FloatVector wanted =
          FloatVector.fromArray(FLOATS, rawFlow, i)
              .reinterpretAsInts()
              .max(zero)
              .min(widest)
              .reinterpretAsFloats()
              .sub(cashScale);
      FloatVector total = held.add(FloatVector.fromArray(FLOATS, tile.cash, i));
      IntVector most = total.reinterpretAsInts().max(held.reinterpretAsInts()).min(cap);
      IntVector fund = total.sub(wanted).reinterpretAsInts().max(zero).min(most);
      fund.reinterpretAsFloats().intoArray(tile.fund, i);
      FloatVector.fromArray(FLOATS, tile.highestFund, i)
          .reinterpretAsInts()
          .max(fund)
          .reinterpretAsFloats()
          .intoArray(tile.highestFund, i);
      FloatVector net = total.sub(fund.reinterpretAsFloats());
      FloatVector flow = net.reinterpretAsInts().max(zero).reinterpretAsFloats();
      FloatVector debt = flow.sub(net);
      debt.intoArray(tile.debt, i);
      flow.fma(weight, FloatVector.fromArray(FLOATS, tile.annualized, i))
          .intoArray(tile.annualized, i);
      FloatVector.fromArray(FLOATS, tile.highestDebt, i)
          .reinterpretAsInts()
          .max(debt.reinterpretAsInts())
          .reinterpretAsFloats()
          .intoArray(tile.highestDebt, i);
    }
  }

  /** With no basis function to compute, stores would take the time, so state stays in registers. */
  @Override
  public void repeatYears(
      Tile tile, float[] rawFlow, int first, int until, DebtTerms terms, float[] discounts) {
    if (!(tile.ensemble instanceof PackedEnsemble ensemble)) {
      Passes.super.repeatYears(tile, rawFlow, first, until, terms, discounts);
      return;
    }
    float[] data = ensemble.data;
    int stride = ensemble.yearStride();
    FloatVector slope = FloatVector.broadcast(FLOATS, tile.slope[0]);
    FloatVector wanted = FloatVector.broadcast(FLOATS, tile.wantedFlow(rawFlow[0]));
    FloatVector cost = FloatVector.broadcast(FLOATS, (float) terms.fixedCost());
    FloatVector repayment = FloatVector.broadcast(FLOATS, (float) -terms.debtFactor());
    FloatVector interest = FloatVector.broadcast(FLOATS, (float) terms.fundFactor());
    IntVector zero = IntVector.zero(INTS);
    IntVector cap = FloatVector.broadcast(FLOATS, tile.fundCap).reinterpretAsInts();
    for (int i = 0; i < tile.size; i += LANES) {
      int start = tile.offsets[i >> 4] + (i & 15);
      FloatVector saved = FloatVector.fromArray(FLOATS, tile.fund, i);
      FloatVector debt = FloatVector.fromArray(FLOATS, tile.debt, i);
      FloatVector annualized = FloatVector.fromArray(FLOATS, tile.annualized, i);
      IntVector highestFund =
          FloatVector.fromArray(FLOATS, tile.highestFund, i).reinterpretAsInts();
      IntVector highestDebt =
          FloatVector.fromArray(FLOATS, tile.highestDebt, i).reinterpretAsInts();
      for (int year = first; year < until; year++) {
        int at = start + year * stride;
        FloatVector payout = FloatVector.fromArray(FLOATS, data, at + PackedEnsemble.PAYOUT);
        FloatVector earned = slope.fma(payout, FloatVector.fromArray(FLOATS, data, at)).sub(cost);
        FloatVector held = saved.mul(interest);
        FloatVector total = held.add(debt.fma(repayment, earned));
        IntVector most = total.reinterpretAsInts().max(held.reinterpretAsInts()).min(cap);
        IntVector fund = total.sub(wanted).reinterpretAsInts().max(zero).min(most);
        saved = fund.reinterpretAsFloats();
        FloatVector net = total.sub(saved);
        FloatVector flow = net.reinterpretAsInts().max(zero).reinterpretAsFloats();
        debt = flow.sub(net);
        annualized = flow.fma(FloatVector.broadcast(FLOATS, discounts[year]), annualized);
        highestFund = highestFund.max(fund);
        highestDebt = highestDebt.max(debt.reinterpretAsInts());
      }
      saved.intoArray(tile.fund, i);
      debt.intoArray(tile.debt, i);
      annualized.intoArray(tile.annualized, i);
      highestFund.reinterpretAsFloats().intoArray(tile.highestFund, i);
      highestDebt.reinterpretAsFloats().intoArray(tile.highestDebt, i);
    }
  }

  @Override
  public void addBlocks(float[] values, int size, float[] laneSums) {
    for (int lane = 0; lane < BLOCK; lane += LANES) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int i = lane; i < size; i += BLOCK) {
        sum = sum.add(FloatVector.fromArray(FLOATS, values, i));
      }
      sum.intoArray(laneSums, lane);
    }
  }
}
