package attain.problem.sfpuc.model;

import attain.problem.sfpuc.scenario.PackedDrivers;

/** Both decisions in the kernel's form, without the work that cannot change their outcome. */
final class CompiledPolicy {
  /** Gives the slope before it is clipped. */
  final CompiledRule hedge;

  /** Gives the wanted cash flow plus the cash scale, before it is clipped. */
  final CompiledRule withdrawal;

  private final PackedDrivers ensemble;
  private final Input fund;
  private final Input cash;

  /** The hedge's first input must be the fund, and the withdrawal's last the cash. */
  CompiledPolicy(Passes passes, Policy shape, Tile tile, Input[] hedgeInputs, Input[] inputs) {
    ensemble = tile.ensemble;
    fund = hedgeInputs[0];
    cash = inputs[inputs.length - 1];
    int bases = shape.centres.length;
    hedge = new CompiledRule(passes, tile, bases, shape.scales.slope(), hedgeInputs);
    withdrawal = new CompiledRule(passes, tile, bases, 2 * shape.scales.cash(), inputs);
  }

  /**
   * Compiles a policy, in place of the last one. The bounds of the inputs other than cash must
   * already be set.
   *
   * @param leastCost a lower bound on the costs that are taken from a year's revenue to give its
   *     cash
   * @param maxCost an upper bound on the same
   */
  void compile(Policy policy, double leastCost, double maxCost) {
    compileHedge(policy);
    double steepest =
        hedge.highest() < policy.smallestRawHedge()
            ? 0
            : policy.scales.slope() * Math.min(hedge.highest(), 1);
    cash.lowest =
        ensemble.revenue().lowest() + steepest * Math.min(ensemble.payout().lowest(), 0) - maxCost;
    cash.highest =
        ensemble.revenue().highest()
            + steepest * Math.max(ensemble.payout().highest(), 0)
            - leastCost;

    withdrawal.compile(
        policy, policy.withdrawalConstant, policy.withdrawalWeights, Policy.BREAK_EVEN);
    boolean neverSaves =
        policy.fundCap == 0 || policy.wantedFlow(withdrawal.lowest()) >= cash.highest;
    boolean alwaysFills =
        policy.wantedFlow(withdrawal.highest())
            <= Math.max(Math.min(cash.lowest, 0), cash.lowest - policy.fundCap);
    if (neverSaves || alwaysFills || withdrawal.highest() <= 0 || withdrawal.lowest() >= 1) {
      withdrawal.dropBases();
    }
    if (neverSaves) {
      fund.highest = 0;
      compileHedge(policy);
    }
  }

  private void compileHedge(Policy policy) {
    double threshold = policy.smallestRawHedge();
    hedge.compile(policy, policy.hedgeConstant, policy.hedgeWeights, threshold);
    if (hedge.highest() < threshold || hedge.lowest() >= 1) {
      hedge.dropBases();
    }
  }
}
