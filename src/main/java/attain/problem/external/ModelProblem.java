package attain.problem.external;

import attain.problem.Batch;
import attain.problem.ConstraintRule;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.NumberedEvaluator;
import attain.problem.ObservedProblem;
import attain.problem.Problem;
import attain.problem.Reading;
import attain.problem.Replicates;
import attain.problem.SeededModel;
import attain.problem.Signature;
import attain.problem.process.ProgramException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A problem that the experiment file declares and a {@link Model} evaluates.
 *
 * @param searching starts the model of a run
 * @param streamed whether it hears of no seed but its run's
 * @param reseedable whether a copy of the model is the same for any run
 */
record ModelProblem(
    Declarations declared,
    Model.Starter searching,
    boolean streamed,
    ModelSettings.Noise noise,
    boolean reseedable,
    boolean vectorized)
    implements ObservedProblem, SeededModel {
  @Override
  public Signature signature() {
    return declared.signature();
  }

  @Override
  public Evaluator open(long seed, ModelObserver observer) {
    return new SeededEvaluator(searching.start(seed, observer), seed);
  }

  @Override
  public Optional<Evaluator> reseeded(Evaluator open, long seed) {
    return reseedable && open instanceof SeededEvaluator own
        ? Optional.of(new SeededEvaluator(own.model, seed))
        : Optional.empty();
  }

  @Override
  public List<String> withoutEpsilon() {
    return declared.withoutEpsilon();
  }

  @Override
  public List<ConstraintRule> constraintRules() {
    return declared.rules().stream().map(rule -> rule.orElse(ConstraintRule.ZERO)).toList();
  }

  @Override
  public Optional<Problem> verification() {
    return statedNoise().filter(noisy -> noisy).map(noisy -> new AveragedProblem(this));
  }

  @Override
  public Optional<Boolean> statedNoise() {
    return noise.stated();
  }

  @Override
  public double budget() {
    return noise.budget();
  }

  @Override
  public Replicates verifying(long seed) {
    return replicates(
        seed, noise.repeats(), false, (repeat, variables) -> ModelSeeds.ofRepeat(seed, repeat));
  }

  @Override
  public Replicates confirming(long seed) {
    return replicates(
        seed,
        noise.confirmations(),
        true,
        (repeat, variables) ->
            ModelSeeds.ofConfirmation(seed, repeat, streamed ? new double[0] : variables));
  }

  private Replicates replicates(
      long seed, int count, boolean withOutputs, ToIntBiFunction<Integer, double[]> seeds) {
    return new Replicates(
        new AveragedProblem(this),
        count,
        1,
        constraintRules(),
        streamed,
        observer ->
            new Replicates.Source() {
              private @Nullable Model model;
              private long startedWith;

              @Override
              public Reading read(int replicate, double[] variables) {
                double[] values = new double[declared.valueCount()];
                int own = seeds.applyAsInt(replicate, variables);
                try {
                  if (model == null || (streamed && own != startedWith)) {
                    close();
                    startedWith = streamed ? own : seed;
                    model = searching.start(startedWith, observer);
                  }
                  if (withOutputs) {
                    return new Reading(values, model.evaluateFully(own, variables, values));
                  }
                  model.evaluate(own, variables, values);
                  return new Reading(values, Map.of());
                } catch (ProgramException e) {
                  String cause = "under seed " + own + ", " + e.getMessage();
                  // The run survives, and its warning has no room for a traceback.
                  byte[] logged =
                      ("Verification failed: " + cause + "\n").getBytes(StandardCharsets.UTF_8);
                  observer.printed(logged, logged.length);
                  throw new ProgramException(cause);
                }
              }

              @Override
              public void close() {
                if (model != null) {
                  model.close();
                  model = null;
                }
              }
            });
  }

  private final class SeededEvaluator extends NumberedEvaluator {
    private final Model model;
    private final long seed;
    private final double[] values = new double[declared.valueCount()];
    private Batch batch = Batch.NONE;
    private double @Nullable [] ofBatch;
    private @Nullable ProgramException failure;

    SeededEvaluator(Model model, long seed) {
      this.model = model;
      this.seed = seed;
    }

    @Override
    public void evaluate(
        long evaluation, double[] variables, double[] objectives, double[] violations) {
      try {
        int index = batch.indexOf(evaluation, variables);
        if (index < 0) {
          model.evaluate(ModelSeeds.ofEvaluation(seed, evaluation), variables, values);
        } else {
          takeFromBatch(index);
        }
      } catch (ProgramException e) {
        throw new ProgramException("at evaluation " + evaluation + ", " + e.getMessage());
      }
      declared.split(values, objectives, violations);
    }

    /** A batch that fails is asked for one by one, so that the solution at fault gets the blame. */
    private void takeFromBatch(int index) {
      if (ofBatch == null && failure == null) {
        try {
          ofBatch =
              model.evaluateAll(ModelSeeds.ofEvaluation(seed, batch.first()), batch.solutions());
        } catch (ProgramException e) {
          failure = e;
        }
      }
      if (ofBatch != null) {
        System.arraycopy(ofBatch, index * values.length, values, 0, values.length);
        return;
      }
      int size = batch.solutions().size();
      if (model.survivedFailure() && size > 1) {
        long number = batch.first() + (long) index * batch.step();
        model.evaluate(ModelSeeds.ofEvaluation(seed, number), batch.solutions().get(index), values);
      }
      if (!model.survivedFailure() || index == size - 1) {
        throw new ProgramException(
            "in a batch of " + size + ", " + Objects.requireNonNull(failure).getMessage());
      }
    }

    @Override
    public void expect(Batch next) {
      batch = next;
      ofBatch = null;
      failure = null;
    }

    @Override
    public void close() {
      model.close();
    }
  }
}
