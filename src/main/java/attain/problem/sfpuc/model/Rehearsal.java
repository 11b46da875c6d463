package attain.problem.sfpuc.model;

import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.Signature;
import attain.problem.sfpuc.scenario.Drivers;
import attain.problem.sfpuc.scenario.Ensemble;
import attain.problem.sfpuc.scenario.RealizationSample;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Has a kernel compiled while its scenarios are being generated. Until then each vector is an
 * object, and an evaluation takes hundreds of times as long. The compiler counts calls, so tiny
 * ones get it there soonest.
 */
public final class Rehearsal {

  /** Each pass needs 5,000 calls, and not every policy uses every pass. */
  private static final int CALLS = 20_000;

  private static final Set<Class<?>> BEGUN = ConcurrentHashMap.newKeySet();

  private Rehearsal() {}

  /** Returns at once. It does nothing for a kind of model that has had its turn. */
  public static void start(Model model) {
    if (BEGUN.add(model.getClass())) {
      Thread thread = new Thread(() -> run(model), "attain-rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void run(Model model) {
    if (Vectorization.lanes() == 1) {
      return;
    }
    Drivers drivers = Drivers.ofSize(Ensemble.MIN_POOL + model.years());
    Arrays.fill(drivers.revenue(), 128);
    Arrays.fill(drivers.payout(), 1);
    Arrays.fill(drivers.priceIndex(), 40);
    Signature signature = model.signature();
    Encoding encoding = new Encoding(signature.variables());
    Random random = new Random(0);
    List<Evaluator> kernels =
        List.of(
            model.kernel(
                RealizationSample.fresh(Ensemble.pool(drivers, model.years()), 1, 0),
                Vectorization.passes()),
            model.kernel(
                RealizationSample.fixed(Ensemble.spread(drivers, model.years(), 1)),
                Vectorization.passes()));
    double[] objectives = new double[signature.objectives().size()];
    double[] violations = new double[signature.constraints().size()];
    for (int i = 0; i < CALLS / model.years(); i++) {
      kernels.get(i % 2).evaluate(encoding.at(random::nextDouble), objectives, violations);
    }
  }
}
