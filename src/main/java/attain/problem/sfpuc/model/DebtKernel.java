package attain.problem.sfpuc.model;

import attain.problem.Evaluator;
import attain.problem.sfpuc.scenario.Ensemble;
import attain.problem.sfpuc.scenario.RealizationSample;
import java.util.Arrays;

/** {@link DebtModel} in single precision, a tile of realizations at a time. */
final class DebtKernel implements Evaluator {
  /**
   * Each year depends on the one before, so the processor can overlap the work on different
   * realizations only if the loop over years is short.
   */
  private static final int YEARS_AT_ONCE = 6;

  private final DebtModel model;
  private final DebtTerms terms;
  private final RealizationSample sample;
  private final Passes passes;
  private final Tile tile;
  private final Policy policy;
  private final CompiledPolicy compiled;
  private final Input fund;
  private final Input grownFund;
  private final float[] highestDebts;
  private final Selection selection;
  private final float[] discounts;

  /** The tile's debts a year before the end. */
  private final float[] priorDebt = new float[Tile.CAPACITY];

  DebtKernel(DebtModel model, RealizationSample sample, Passes passes) {
    this.model = model;
    this.sample = sample;
    this.passes = passes;
    terms = model.terms();
    tile = new Tile(passes, sample);
    policy = model.newPolicy();
    highestDebts = new float[sample.blockCount() * Ensemble.BLOCK];
    selection = new Selection(highestDebts.length);
    discounts = new float[model.years() + 1];
    for (int year = 1; year <= model.years(); year++) {
      discounts[year] = (float) model.discounting().weight(year);
    }

    // The withdrawal sees fund and debt after a year's interest, which its units account for.
    Scales scales = model.scales();
    fund = new Input(tile.fund, 0, scales.fund());
    grownFund = new Input(tile.fund, 0, scales.fund() / terms.fundFactor());
    Input debt = new Input(tile.debt, 0, model.debtScale());
    Input due = new Input(tile.debt, 0, model.debtScale() / terms.debtFactor());
    Input price = Input.price(scales, tile);
    compiled =
        new CompiledPolicy(
            passes,
            policy,
            tile,
            new Input[] {fund, debt, price},
            new Input[] {grownFund, due, price, Input.cash(scales, tile)});
  }

  @Override
  public void evaluate(double[] variables, double[] objectives, double[] violations) {
    model.decode(variables, policy);
    fund.highest = policy.fundCap;
    grownFund.highest = policy.fundCap;
    compiled.compile(policy, terms.fixedCost(), Double.POSITIVE_INFINITY);
    tile.setLimits(policy);
    sample.next();

    Arrays.fill(objectives, 0);
    double growth = 0;
    for (int first = 0; first < sample.size(); first += Tile.CAPACITY) {
      tile.start(first, true);
      passes.readPrices(tile, 0);
      Arrays.fill(tile.debt, 0);
      Arrays.fill(tile.highestDebt, 0);
      simulate(1, model.years());
      System.arraycopy(tile.debt, 0, priorDebt, 0, tile.size);
      simulate(model.years(), model.years() + 1);
      double debt = tile.sum(tile.debt);
      double balance = terms.fundFactor() * tile.sum(tile.fund) - terms.debtFactor() * debt;
      growth += debt - tile.sum(priorDebt);
      objectives[0] += tile.sum(tile.annualized) + model.discounting().finalWeight() * balance;
      objectives[2] += tile.sum(tile.hedged);
      objectives[3] += tile.sum(tile.highestFund);
      tile.clearUnused(tile.highestDebt);
      System.arraycopy(tile.highestDebt, 0, highestDebts, first, tile.size);
    }
    int size = sample.size();
    for (int k = 0; k < objectives.length; k++) {
      objectives[k] /= size;
    }
    // Counted from the top, the zeros in the unused lanes change nothing.
    objectives[1] = selection.largest(highestDebts, size - terms.rank(size) + 1);
    violations[0] = terms.violation(growth / size);
  }

  /** From year {@code first} to just before {@code until}. */
  private void simulate(int first, int until) {
    boolean constantDecisions = compiled.hedge.isConstant() && compiled.withdrawal.isConstant();
    int year = first;
    for (; year < until && (year == 1 || !constantDecisions); year++) {
      simulate(year);
    }
    for (; year < until; year += YEARS_AT_ONCE) {
      int end = Math.min(year + YEARS_AT_ONCE, until);
      passes.repeatYears(tile, compiled.withdrawal.constants(), year, end, terms, discounts);
    }
  }

  private void simulate(int year) {
    passes.buy(tile, compiled.hedge.apply(tile.size));
    passes.earn(tile, year);
    passes.readPrices(tile, year);
    passes.pay(tile, (float) terms.fixedCost(), (float) terms.debtFactor());
    float[] rawFlow = compiled.withdrawal.apply(tile.size);
    passes.settleDebt(tile, rawFlow, discounts[year], (float) terms.fundFactor());
  }
}
