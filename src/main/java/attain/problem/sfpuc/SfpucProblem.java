package attain.problem.sfpuc;

import attain.problem.Batched;
import attain.problem.Evaluator;
import attain.problem.Problem;
import attain.problem.Replicates;
import attain.problem.Setting;
import attain.problem.Settings;
import attain.problem.Signature;
import attain.problem.sfpuc.exhibit.Exhibits;
import attain.problem.sfpuc.model.Model;
import attain.problem.sfpuc.model.Rehearsal;
import attain.problem.sfpuc.model.Vectorization;
import attain.problem.sfpuc.scenario.RealizationSample;
import attain.problem.sfpuc.scenario.ScenarioSettings;
import attain.problem.sfpuc.scenario.Scenarios;
import java.util.List;
import java.util.Optional;

/**
 * A financial model on its scenarios.
 *
 * @param plain whether to run the plain double-precision version instead of the kernel
 */
public record SfpucProblem(Model model, Scenarios scenarios, boolean plain)
    implements Batched, Exhibits {
  static final Setting PRECISION =
      Setting.choice(
          "precision",
          List.of("single", "double"),
          "single runs the fast kernel; double runs the plain reference version");

  static SfpucProblem of(Model model, Settings settings) {
    return new SfpucProblem(
        model, ScenarioSettings.read(settings), settings.text("precision").equals("double"));
  }

  @Override
  public Signature signature() {
    return model.signature();
  }

  @Override
  public Evaluator open(long seed) {
    if (!plain) {
      Rehearsal.start(model);
    }
    RealizationSample sample = scenarios.open(seed);
    Evaluator scorer = plain ? model.plain(sample) : model.kernel(sample, Vectorization.passes());
    return new Evaluator() {
      @Override
      public void evaluate(double[] variables, double[] objectives, double[] violations) {
        scorer.evaluate(variables, objectives, violations);
      }

      @Override
      public void evaluate(
          long evaluation, double[] variables, double[] objectives, double[] violations) {
        sample.skipTo(evaluation);
        scorer.evaluate(variables, objectives, violations);
      }
    };
  }

  @Override
  public Optional<Problem> verification() {
    return scenarios.verification().map(unseen -> new SfpucProblem(model, unseen.fronts(), plain));
  }

  @Override
  public Optional<Problem> snapshotVerification() {
    return scenarios
        .verification()
        .map(unseen -> new SfpucProblem(model, unseen.snapshots(), plain));
  }

  @Override
  public List<String> notes() {
    return scenarios.notes();
  }

  @Override
  public Optional<Replicates> batches(long seed) {
    Optional<Scenarios.Verification> unseen = scenarios.verification();
    return Optional.of(
        Replicates.of(
            this,
            unseen.isPresent() ? Scenarios.BATCHES : 1,
            unseen.map(Scenarios.Verification::batchCost).orElse(1.0),
            model.rules(),
            batch ->
                new SfpucProblem(
                        model.withQuantities(),
                        unseen.map(each -> each.batches().apply(batch)).orElse(scenarios),
                        plain)
                    .open(seed)));
  }
}
