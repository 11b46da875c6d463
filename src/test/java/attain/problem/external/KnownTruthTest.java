package attain.problem.external;

import static org.assertj.core.api.Assertions.assertThat;

import attain.algorithm.Candidate;
import attain.analysis.table.Metric;
import attain.analysis.table.Results;
import attain.design.ExperimentFile;
import attain.design.suite.Suite;
import attain.io.Table;
import attain.problem.ConstraintRule;
import attain.problem.Objective;
import attain.problem.Problem;
import attain.problem.ProblemSpec;
import attain.problem.Signature;
import attain.problem.Variable;
import attain.study.PlannedRun;
import attain.study.Study;
import attain.study.SuiteFolder;
import attain.study.View;
import attain.workflow.Workflow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whole studies of noisy models whose truth is known. With {@code -Dstudies=40} each prints the
 * figures of docs/reference/front.md.
 */
class KnownTruthTest {
  private static final int STUDIES = Integer.getInteger("studies", 2);
  private static final NormalDistribution DEMAND = new NormalDistribution(null, 100, 15);
  private static final double FIRM = DEMAND.inverseCumulativeProbability(0.95);

  @TempDir Path folder;

  /** A model, and the mean of each of its values. */
  private record Truth(
      Signature signature,
      List<ConstraintRule> rules,
      BiFunction<double[], SplittableRandom, double[]> draw,
      UnaryOperator<double[]> mean) {
    Problem problem() {
      Model.Starter starter =
          (runSeed, observer) ->
              new Model() {
                @Override
                public void evaluate(int seed, double[] variables, double[] values) {
                  System.arraycopy(
                      draw.apply(variables, new SplittableRandom(seed)),
                      0,
                      values,
                      0,
                      values.length);
                }

                @Override
                public void close() {}
              };
      return new ModelProblem(
          new Declarations(
              signature, List.of(), rules.stream().map(Optional::of).toList(), List.of()),
          starter,
          false,
          new ModelSettings.Noise(Optional.of(true), 10, 100, 1),
          true,
          false);
    }

    boolean isFeasible(double[] variables) {
      return rules.isEmpty() || rules.get(0).violation(mean.apply(variables)[2]) == 0;
    }
  }

  /**
   * Two sources must meet a demand in 95% of years, as judged by 40. Any other variable is waste.
   */
  private static Truth supply(int wasteful) {
    UnaryOperator<double[]> mean =
        x -> {
          double waste = 45 * Arrays.stream(x).skip(2).map(w -> w * w).sum();
          return new double[] {
            2 * x[0] + x[1] + waste,
            x[0] + 3 * x[1] + waste,
            DEMAND.cumulativeProbability(x[0] + x[1])
          };
        };
    return new Truth(
        new Signature(
            IntStream.range(0, 2 + wasteful)
                .mapToObj(i -> Variable.real("x" + i, 0, i < 2 ? 200 : 1))
                .toList(),
            List.of(Objective.minimize("f", 4), Objective.minimize("g", 4)),
            List.of("c")),
        List.of(ConstraintRule.atLeast(0.95)),
        (x, random) -> {
          double[] values = mean.apply(x);
          double chance = values[2];
          values[2] = random.doubles(40).filter(year -> year < chance).count() / 40.0;
          return values;
        },
        mean);
  }

  /** The front is a line, on which both costs have noise with a mean of 0. */
  private static Truth line(ToDoubleFunction<SplittableRandom> noise) {
    UnaryOperator<double[]> mean =
        x -> new double[] {FIRM * (1 + x[0] + x[1] + x[2]), FIRM * (3 - 2 * x[0] + x[1] + x[2])};
    return new Truth(
        new Signature(
            IntStream.range(0, 3).mapToObj(i -> Variable.real("x" + i, 0, 1)).toList(),
            List.of(Objective.minimize("f", 4), Objective.minimize("g", 4)),
            List.of()),
        List.of(),
        (x, random) ->
            Arrays.stream(mean.apply(x))
                .map(value -> value + noise.applyAsDouble(random))
                .toArray(),
        mean);
  }

  @Test
  void aChanceConstraintIsMet() {
    Outcome outcome = simulate("chance constraint", supply(0), 2_000);
    assertThat(outcome.front.getMean()).isGreaterThan(0.75);
    assertThat(outcome.truly("nsga2")).isGreaterThan(0.7);
  }

  @Test
  void aSearchThatPressesAgainstTheLimitBeatsRandomSearch() {
    Outcome outcome = simulate("with waste", supply(8), 4_000);
    assertThat(outcome.front.getMean()).isGreaterThan(0.7);
    assertThat(outcome.truly("nsga2")).isGreaterThan(0.5 + outcome.truly("random"));
    assertThat(
            new PearsonsCorrelation()
                .correlation(
                    outcome.fairScores.build().toArray(), outcome.trueScores.build().toArray()))
        .isGreaterThan(0.95);
  }

  @Test
  void luckInTheObjectivesIsRemoved() {
    assertThat(
            simulate("noisy objectives", line(random -> 12 * random.nextGaussian()), 2_000)
                .front
                .getMean())
        .isGreaterThan(0.8);
  }

  @Test
  void rareLargeLossesAreInTheIntervals() {
    assertThat(
            simulate("rare losses", line(random -> random.nextDouble() < 0.02 ? 490 : -10), 2_000)
                .front
                .getMean())
        .isGreaterThan(0.8);
  }

  private static final class Outcome {
    final SummaryStatistics front = new SummaryStatistics();
    final SummaryStatistics feasible = new SummaryStatistics();
    final SummaryStatistics covered = new SummaryStatistics();
    final SummaryStatistics cost = new SummaryStatistics();
    final Map<String, SummaryStatistics> runs = new TreeMap<>();
    final DoubleStream.Builder fairScores = DoubleStream.builder();
    final DoubleStream.Builder trueScores = DoubleStream.builder();

    double truly(String algorithm) {
      return runs.get(algorithm).getMean();
    }
  }

  private Outcome simulate(String name, Truth truth, int evaluations) {
    Outcome outcome = new Outcome();
    for (int seed = 1; seed <= STUDIES; seed++) {
      LongAdder calls = new LongAdder();
      Truth counted =
          new Truth(
              truth.signature(),
              truth.rules(),
              (x, random) -> {
                calls.increment();
                return truth.draw().apply(x, random);
              },
              truth.mean());
      String text =
          "seed = %s\nevaluations = %s\nseeds = 6\n[algorithms.nsga2]\n[algorithms.random]"
              .formatted(seed, evaluations);
      Workflow workflow = new Workflow(2, line -> {});
      SuiteFolder results =
          workflow.run(
              workflow.plan(
                  Suite.of(
                      new ExperimentFile(text, folder.resolve("s"))
                          .experiment(ProblemSpec.ofObject(counted.problem(), name))),
                  folder.resolve("r" + seed)),
              false);
      workflow.analyse(results);
      outcome.cost.addValue(calls.sum() / (12.0 * evaluations) - 1);
      judgeFront(results.study(""), truth, outcome);
      judgeRuns(results.study(""), truth, outcome);
    }
    if (STUDIES > 2) {
      System.out.printf(
          "%s: %.0f rows, feasible %.3f, covered %.3f, hypervolume %.3f (least %.3f), cost %.2f (most %.2f), NSGA-II %.3f of %.3f, random %.3f of %.3f%n",
          name,
          (double) outcome.feasible.getN() / STUDIES,
          outcome.feasible.getMean(),
          outcome.covered.getMean(),
          outcome.front.getMean(),
          outcome.front.getMin(),
          outcome.cost.getMean(),
          outcome.cost.getMax(),
          outcome.truly("nsga2"),
          outcome.truly("seen by nsga2"),
          outcome.truly("random"),
          outcome.truly("seen by random"));
    }
    assertThat(outcome.feasible.getMean()).isGreaterThanOrEqualTo(0.95);
    assertThat(outcome.covered.getMean()).isGreaterThanOrEqualTo(0.9);
    assertThat(outcome.cost.getMax()).isLessThanOrEqualTo(1);
    return outcome;
  }

  private static void judgeFront(Study study, Truth truth, Outcome outcome) {
    Table table = Table.read(study.folder().resolve("front.csv"));
    List<double[]> solutions = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      double[] variables =
          truth.signature().variableNames().stream()
              .mapToDouble(name -> row.number(table.column(name)))
              .toArray();
      solutions.add(variables);
      outcome.feasible.addValue(truth.isFeasible(variables) ? 1 : 0);
      double[] mean = truth.mean().apply(variables);
      for (int k = 0; k < mean.length; k++) {
        double low = row.number(table.column("fgc".charAt(k) + "_low"));
        double high = row.number(table.column("fgc".charAt(k) + "_high"));
        // A value without noise would be covered too easily.
        if (k == 2 || truth.rules().isEmpty()) {
          outcome.covered.addValue(low <= mean[k] && mean[k] <= high ? 1 : 0);
        } else {
          assertThat(List.of(low, high)).containsOnly(mean[k]);
        }
      }
    }
    outcome.front.addValue(hypervolume(solutions.stream().filter(truth::isFeasible), truth));
  }

  private static void judgeRuns(Study study, Truth truth, Outcome outcome) {
    Iterator<Metric> metrics = Results.read(study, View.FAIR).metrics().iterator();
    for (PlannedRun run : study.runs()) {
      double score =
          hypervolume(
              study.verifications().read(run).orElseThrow().recorded(0).front().stream()
                  .map(Candidate::variables)
                  .filter(truth::isFeasible),
              truth);
      outcome.runs.computeIfAbsent(run.algorithm(), any -> new SummaryStatistics()).addValue(score);
      outcome.trueScores.add(score);
      outcome
          .runs
          .computeIfAbsent("seen by " + run.algorithm(), any -> new SummaryStatistics())
          .addValue(
              hypervolume(
                  study.readReserve(run).orElseThrow().stream()
                      .map(Candidate::variables)
                      .filter(truth::isFeasible),
                  truth));
      outcome.fairScores.add(metrics.next().relativeHypervolume());
    }
  }

  /** As a share of the true front's, which runs from (1, 3) to (2, 1) times the firm supply. */
  private static double hypervolume(Stream<double[]> solutions, Truth truth) {
    double area = 0;
    double height = 3 * FIRM;
    for (double[] point :
        solutions.map(truth.mean()).sorted(Comparator.comparingDouble(each -> each[0])).toList()) {
      area += Math.max(0, 2 * FIRM - point[0]) * Math.max(0, height - point[1]);
      height = Math.min(height, point[1]);
    }
    return area / (FIRM * FIRM);
  }
}
