package attain.run;

import attain.algorithm.Candidate;
import attain.io.Numbers;
import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.Objective;
import attain.problem.ObservedProblem;
import attain.problem.Problem;
import attain.problem.Signature;
import attain.study.Answers;
import attain.study.Entry;
import attain.study.Study;
import attain.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Asks a user's model about single solutions, and compares its answers. */
public record Questions(Study study, Problem problem, Signature signature) {
  /** What the probes are asked under, in every study. */
  static final long PROBE_SEED = 0;

  private static final int PROBES = 2;

  /** Probes keep this share of each range from its ends, where models tend to fail. */
  private static final double MARGIN = 0.15;

  public static Questions of(Study study, Entry entry) {
    return new Questions(
        study, study.problem(study.problemRecord(entry).orElseThrow()), study.signature(entry));
  }

  /** The solutions that every run of the problem is asked about, with no answers. */
  List<Answers.Witness> probes() {
    Random random = new Random(PROBE_SEED);
    Encoding encoding = new Encoding(signature.variables());
    return IntStream.rangeClosed(1, PROBES)
        .mapToObj(
            number ->
                new Answers.Witness(
                    number,
                    DoubleStream.of(
                            encoding.at(() -> MARGIN + (1 - 2 * MARGIN) * random.nextDouble()))
                        .boxed()
                        .toList(),
                    List.of()))
        .toList();
  }

  /** A feasible solution of a run, as a witness. */
  Answers.Witness witness(Candidate found) {
    return witness(
        found.evaluation(),
        found.variables(),
        found.objectives(),
        new double[signature.constraints().size()]);
  }

  static Answers.Witness witness(
      long number, double[] variables, double[] objectives, double[] violations) {
    return new Answers.Witness(
        number, DoubleStream.of(variables).boxed().toList(), answer(objectives, violations));
  }

  /** Asks a new copy of the model, in order. */
  List<List<Double>> ask(long seed, List<Answers.Witness> solutions) {
    return ask(seed, solutions, ModelObserver.NONE, () -> {});
  }

  List<List<Double>> ask(
      long seed, List<Answers.Witness> solutions, ModelObserver observer, Runnable beforeEach) {
    return asking(
        seed,
        observer,
        evaluator -> ask(evaluator, solutions, beforeEach),
        Collections.nCopies(solutions.size(), List.of()));
  }

  /** What some questions to a new copy of the model give, or else what stands for a failure. */
  <T> T asking(long seed, ModelObserver observer, Function<Evaluator, T> questions, T nothing) {
    return unlessItFails(
        () -> {
          try (Evaluator evaluator = ObservedProblem.open(problem, seed, observer)) {
            return questions.apply(evaluator);
          }
        },
        nothing);
  }

  List<List<Double>> ask(
      Evaluator evaluator, List<Answers.Witness> solutions, Runnable beforeEach) {
    List<List<Double>> answers = new ArrayList<>();
    for (Answers.Witness solution : solutions) {
      beforeEach.run();
      double[] variables = solution.variables().stream().mapToDouble(x -> x).toArray();
      answers.add(unlessItFails(() -> answer(evaluator, solution.number(), variables), List.of()));
    }
    return answers;
  }

  List<Double> answer(Evaluator evaluator, long number, double[] variables) {
    double[] objectives = new double[signature.objectives().size()];
    double[] violations = new double[signature.constraints().size()];
    Arrays.fill(objectives, Double.NaN);
    Turns.around(study, evaluator).evaluate(number, variables, objectives, violations);
    return answer(objectives, violations);
  }

  private static <T> T unlessItFails(Supplier<T> asking, T nothing) {
    try {
      return asking.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Workers.stopIfInterrupted();
      return nothing;
    }
  }

  private static List<Double> answer(double[] objectives, double[] violations) {
    return DoubleStream.concat(
            DoubleStream.of(objectives), DoubleStream.of(violations).map(Math::abs))
        .boxed()
        .toList();
  }

  /** Puts the first difference between two lists of answers into words. */
  public Optional<String> differenceAmong(List<List<Double>> then, List<List<Double>> now) {
    return IntStream.range(0, Math.min(then.size(), now.size()))
        .mapToObj(i -> difference(then.get(i), now.get(i)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The same for one answer. A failure differs from nothing, as it tells nothing. */
  Optional<String> difference(List<Double> then, List<Double> now) {
    List<Objective> objectives = signature.objectives();
    for (int i = 0; i < Math.min(then.size(), now.size()); i++) {
      boolean objective = i < objectives.size();
      if (differ(then.get(i), now.get(i), objective ? objectives.get(i).epsilon() : 1e-3)) {
        String name =
            objective
                ? objectives.get(i).name()
                : "the violation of " + signature.constraints().get(i - objectives.size());
        return Optional.of(
            "%s was %s, and is now %s"
                .formatted(name, Numbers.format(then.get(i)), Numbers.format(now.get(i))));
      }
    }
    return Optional.empty();
  }

  /** Another processor or library may change the last digits, but no score. */
  public static boolean differ(double then, double now, double epsilon) {
    if (!Double.isFinite(then) || !Double.isFinite(now)) {
      return Double.isFinite(then) != Double.isFinite(now);
    }
    double size = Math.abs(then);
    return Math.abs(then - now)
        > Math.min(1e-6 * size, 1e-2 * epsilon) + 1e-6 * epsilon + 1e-12 * size;
  }
}
