package attain.problem.sfpuc.model;

import attain.problem.Evaluator;
import attain.problem.sfpuc.scenario.RealizationSample;
import java.util.Arrays;

/** {@link RevenueModel} in single precision, a tile of realizations at a time. */
final class RevenueKernel implements Evaluator {
  private final RevenueModel model;
  private final RealizationSample sample;
  private final Passes passes;
  private final Tile tile;
  private final Policy policy;
  private final CompiledPolicy compiled;
  private final Input fund;

  RevenueKernel(RevenueModel model, RealizationSample sample, Passes passes) {
    this.model = model;
    this.sample = sample;
    this.passes = passes;
    tile = new Tile(passes, sample);
    policy = model.newPolicy();
    Scales scales = model.scales();
    fund = new Input(tile.fund, 0, scales.fund());
    Input[] inputs = {fund, Input.price(scales, tile), Input.cash(scales, tile)};
    compiled = new CompiledPolicy(passes, policy, tile, new Input[] {fund}, inputs);
  }

  @Override
  public void evaluate(double[] variables, double[] objectives, double[] violations) {
    model.decode(variables, policy);
    fund.highest = policy.fundCap;
    compiled.compile(policy, 0, 0);
    tile.setLimits(policy);
    if (compiled.hedge.lowest() >= policy.smallestRawHedge()) {
      // The polynomial may round to just below a constant that equals the threshold.
      tile.smallestSlope = 0;
    }
    sample.next();

    Arrays.fill(objectives, 0);
    for (int first = 0; first < sample.size(); first += Tile.CAPACITY) {
      tile.start(first, !compiled.withdrawal.isConstant());
      Arrays.fill(tile.lowestFlow, Float.POSITIVE_INFINITY);
      for (int year = 1; year <= model.years(); year++) {
        simulate(year);
      }
      objectives[0] +=
          tile.sum(tile.annualized) + model.discounting().finalWeight() * tile.sum(tile.fund);
      objectives[1] += tile.sum(tile.lowestFlow);
      objectives[2] += tile.sum(tile.hedged);
      objectives[3] += tile.sum(tile.highestFund);
    }
    for (int k = 0; k < objectives.length; k++) {
      objectives[k] /= sample.size();
    }
  }

  private void simulate(int year) {
    if (year == 1 || !compiled.hedge.isConstant()) {
      passes.buy(tile, compiled.hedge.apply(tile.size));
    }
    passes.earn(tile, year);
    if (!compiled.withdrawal.isConstant()) {
      passes.readPrices(tile, year);
    }
    float[] rawFlow = compiled.withdrawal.apply(tile.size);
    passes.settleRevenue(tile, rawFlow, (float) model.discounting().weight(year));
  }
}
