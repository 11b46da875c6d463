package attain.problem.sfpuc.model;

import static attain.problem.sfpuc.scenario.Ensemble.BLOCK;
import static jdk.incubator.vector.VectorOperators.GE;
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
 * inlined, and then every vector that crosses it is allocated on the heap.
 */
final class VectorPasses implements Passes {
  static final VectorSpecies<Float> FLOATS = species();
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  static final int LANES = FLOATS.length();

  private static final FloatVector ZEROS = FloatVector.zero(FLOATS);
  static final FloatVector ONES = FloatVector.broadcast(FLOATS, 1f);

  private static final IntVector ZERO_BITS = ZEROS.reinterpretAsInts();
  private static final IntVector CODES = ZERO_BITS.broadcast(Rounding16.MASK);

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

  @Override
  public void addBasis(Basis basis, float[][] inputs, float[] terms, float[] sums, int size) {
    switch (inputs.length) {
      case 1 -> VectorBases.addOfOne(basis, inputs, terms, sums, size);
      case 3 -> VectorBases.addOfThree(basis, inputs, terms, sums, size);
      case 4 -> VectorBases.addOfFour(basis, inputs, terms, sums, size);
      default -> throw new IllegalArgumentException(inputs.length + " inputs");
    }
  }

  @Override
  public void addBases(Basis a, Basis b, float[][] inputs, float[] terms, float[] sums, int size) {
    switch (inputs.length) {
      case 1 -> VectorBases.addOfOne(a, b, inputs, terms, sums, size);
      case 3 -> VectorBases.addOfThree(a, b, inputs, terms, sums, size);
      case 4 -> VectorBases.addOfFour(a, b, inputs, terms, sums, size);
      default -> throw new IllegalArgumentException(inputs.length + " inputs");
    }
  }

  @Override
  public void earn(Tile tile, PackedEnsemble ensemble, float[] rawSlope, int year) {
    float[] data = ensemble.data;
    int row = year * ensemble.yearStride();
    FloatVector smallest = FloatVector.broadcast(FLOATS, tile.smallestSlope);
    IntVector steepest = FloatVector.broadcast(FLOATS, tile.steepestSlope).reinterpretAsInts();
    for (int i = 0; i < tile.size; i += LANES) {
      int at = tile.offsets[i >> 4] + row + (i & 15);
      FloatVector raw = FloatVector.fromArray(FLOATS, rawSlope, i);
      VectorMask<Float> hedges = raw.compare(GE, smallest);
      FloatVector slope =
          ZEROS.blend(raw.reinterpretAsInts().min(steepest).reinterpretAsFloats(), hedges);
      FloatVector.fromArray(FLOATS, tile.hedged, i).blend(ONES, hedges).intoArray(tile.hedged, i);
      FloatVector payout = FloatVector.fromArray(FLOATS, data, at + PackedEnsemble.PAYOUT);
      slope.fma(payout, FloatVector.fromArray(FLOATS, data, at)).intoArray(tile.cash, i);
      FloatVector.fromArray(FLOATS, data, at + PackedEnsemble.PRICE).intoArray(tile.price, i);
    }
  }

  @Override
  public void earn(Tile tile, PackedPool pool, float[] rawSlope, int year) {
    int[] words = pool.words;
    FloatVector smallest = FloatVector.broadcast(FLOATS, tile.smallestSlope);
    IntVector steepest = FloatVector.broadcast(FLOATS, tile.steepestSlope).reinterpretAsInts();
    IntVector revenueCarrier = IntVector.broadcast(INTS, pool.revenues.carrier());
    FloatVector revenueExcess = FloatVector.broadcast(FLOATS, pool.revenues.excess());
    IntVector payoutCarrier = IntVector.broadcast(INTS, pool.payouts.carrier());
    FloatVector payoutExcess = FloatVector.broadcast(FLOATS, pool.payouts.excess());
    IntVector priceCarrier = IntVector.broadcast(INTS, pool.prices.carrier());
    FloatVector priceExcess = FloatVector.broadcast(FLOATS, pool.prices.excess());
    for (int i = 0; i < tile.size; i += LANES) {
      int row = tile.offsets[i >> 4] + year;
      FloatVector raw = FloatVector.fromArray(FLOATS, rawSlope, i);
      VectorMask<Float> hedges = raw.compare(GE, smallest);
      FloatVector slope =
          ZEROS.blend(raw.reinterpretAsInts().min(steepest).reinterpretAsFloats(), hedges);
      FloatVector.fromArray(FLOATS, tile.hedged, i).blend(ONES, hedges).intoArray(tile.hedged, i);
      IntVector word = IntVector.fromArray(INTS, words, PackedPool.cashAt(row) + (i & 15));
      FloatVector revenue =
          word.lanewise(LSHR, Rounding16.BITS)
              .or(revenueCarrier)
              .reinterpretAsFloats()
              .sub(revenueExcess);
      FloatVector payout =
          word.and(CODES).or(payoutCarrier).reinterpretAsFloats().sub(payoutExcess);
      slope.fma(payout, revenue).intoArray(tile.cash, i);
      IntVector.fromArray(INTS, words, PackedPool.priceAt(row) + (i & 15))
          .lanewise(LSHR, PackedPool.priceShift(row))
          .and(CODES)
          .or(priceCarrier)
          .reinterpretAsFloats()
          .sub(priceExcess)
          .intoArray(tile.price, i);
    }
  }

  @Override
  public void settleRevenue(Tile tile, float[] rawFlow, float discount) {
    FloatVector cashScale = FloatVector.broadcast(FLOATS, tile.cashScale);
    IntVector widest = cashScale.add(cashScale).reinterpretAsInts();
    IntVector cap = FloatVector.broadcast(FLOATS, tile.fundCap).reinterpretAsInts();
    FloatVector weight = FloatVector.broadcast(FLOATS, discount);
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector held = FloatVector.fromArray(FLOATS, tile.fund, i);
      FloatVector wanted =
          FloatVector.fromArray(FLOATS, rawFlow, i)
              .reinterpretAsInts()
              .max(ZERO_BITS)
              .min(widest)
              .reinterpretAsFloats()
              .sub(cashScale);
      FloatVector total = held.add(FloatVector.fromArray(FLOATS, tile.cash, i));
      IntVector most = total.reinterpretAsInts().max(held.reinterpretAsInts()).min(cap);
      IntVector fund = total.sub(wanted).reinterpretAsInts().max(ZERO_BITS).min(most);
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
    IntVector cap = FloatVector.broadcast(FLOATS, tile.fundCap).reinterpretAsInts();
    FloatVector weight = FloatVector.broadcast(FLOATS, discount);
    FloatVector interest = FloatVector.broadcast(FLOATS, fundFactor);
    for (int i = 0; i < tile.size; i += LANES) {
      FloatVector held = FloatVector.fromArray(FLOATS, tile.fund, i).mul(interest);
      FloatVector wanted =
          FloatVector.fromArray(FLOATS, rawFlow, i)
              .reinterpretAsInts()
              .max(ZERO_BITS)
              .min(widest)
              .reinterpretAsFloats()
              .sub(cashScale);
      FloatVector total = held.add(FloatVector.fromArray(FLOATS, tile.cash, i));
      IntVector most = total.reinterpretAsInts().max(held.reinterpretAsInts()).min(cap);
      IntVector fund = total.sub(wanted).reinterpretAsInts().max(ZERO_BITS).min(most);
      fund.reinterpretAsFloats().intoArray(tile.fund, i);
      FloatVector.fromArray(FLOATS, tile.highestFund, i)
          .reinterpretAsInts()
          .max(fund)
          .reinterpretAsFloats()
          .intoArray(tile.highestFund, i);
      FloatVector net = total.sub(fund.reinterpretAsFloats());
      FloatVector flow = net.reinterpretAsInts().max(ZERO_BITS).reinterpretAsFloats();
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
      Tile tile,
      float[] rawSlope,
      float[] rawFlow,
      int first,
      int until,
      DebtTerms terms,
      float[] discounts) {
    if (!(tile.ensemble instanceof PackedEnsemble ensemble)) {
      Passes.super.repeatYears(tile, rawSlope, rawFlow, first, until, terms, discounts);
      return;
    }
    float[] data = ensemble.data;
    int stride = ensemble.yearStride();
    FloatVector slope = FloatVector.broadcast(FLOATS, tile.slope(rawSlope[0]));
    FloatVector wanted = FloatVector.broadcast(FLOATS, tile.wantedFlow(rawFlow[0]));
    FloatVector cost = FloatVector.broadcast(FLOATS, (float) terms.fixedCost());
    FloatVector repayment = FloatVector.broadcast(FLOATS, (float) -terms.debtFactor());
    FloatVector interest = FloatVector.broadcast(FLOATS, (float) terms.fundFactor());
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
        IntVector fund = total.sub(wanted).reinterpretAsInts().max(ZERO_BITS).min(most);
        saved = fund.reinterpretAsFloats();
        FloatVector net = total.sub(saved);
        FloatVector flow = net.reinterpretAsInts().max(ZERO_BITS).reinterpretAsFloats();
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
