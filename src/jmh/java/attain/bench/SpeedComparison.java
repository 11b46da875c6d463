package attain.bench;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.builtin.Algorithms;
import attain.design.ExperimentBenchmark;
import attain.problem.process.ModelBenchmark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A benchmark and the baseline that it is measured against, on the same machine and in the same
 * call.
 */
public final class SpeedComparison {
  /** Room for decoding a policy. One boxed vector in a loop would take a hundred times as much. */
  private static final double KERNEL_BYTES = 4_096;

  /** A child and its results take 3 kB, and a run's records the rest. */
  private static final double RUN_BYTES = 4_000;

  private static final double ANY_BYTES = Double.POSITIVE_INFINITY;
  private static final String SFPUC = "problem.sfpuc.SfpucBenchmark";

  private final String name;
  private final Subject subject;
  private final Subject baseline;
  private final double allowedBytes;

  private SpeedComparison(String name, Subject subject, Subject baseline, double allowedBytes) {
    this.name = name;
    this.subject = subject;
    this.baseline = baseline;
    this.allowedBytes = allowedBytes;
  }

  public static List<SpeedComparison> all() {
    List<SpeedComparison> all = new ArrayList<>();
    all.add(kernel("sfpuc", SFPUC, Map.of()));
    all.add(
        new SpeedComparison(
            "sfpuc-fresh",
            Subject.of(SFPUC + ".fresh"),
            Subject.of(SFPUC + ".kernel"),
            KERNEL_BYTES));
    for (String problem : List.of("sfpuc-debt", "sfpuc-debt-static")) {
      Map<String, String> parameters = Map.of("problem", problem);
      all.add(kernel(problem, "problem.sfpuc.DebtBenchmark", parameters));
      all.add(kernel(problem + "-small", "problem.sfpuc.SmallDebtBenchmark", parameters));
    }
    all.add(kernel("nechi", "problem.nechi.NechiBenchmark", Map.of()));
    all.add(indicator("hypervolume", "Hypervolume"));
    for (String objectives : List.of("5", "6", "8", "10")) {
      Map<String, String> parameters = Map.of("objectives", objectives);
      all.add(
          new SpeedComparison(
              "hypervolume-" + objectives,
              new Subject("pareto.ManyObjectivesBenchmark.attain", parameters),
              new Subject("pareto.ManyObjectivesBenchmark.library", parameters),
              ANY_BYTES));
    }
    all.add(indicator("generational-distance", "Distance"));
    all.add(indicator("epsilon-indicator", "Epsilon"));
    all.add(indicator("igd", "Igd"));
    all.add(indicator("igd-plus", "IgdPlus"));
    Subject plain = Subject.of(SFPUC + ".plain");
    all.add(
        new SpeedComparison(
            "short-runs", Subject.of("bench.RunBenchmark.shortRuns"), plain, RUN_BYTES));
    all.add(
        new SpeedComparison(
            "study", Subject.of("bench.RunBenchmark.wholeStudy"), plain, ANY_BYTES));
    for (String algorithm : ScratchStudy.ALGORITHMS) {
      all.add(
          pair(
              "run-" + algorithm,
              "Run",
              "wholeRun",
              "kernelAlone",
              Map.of("algorithm", algorithm)));
    }
    all.add(pair("first-run", "Start", "firstRun", "laterRun", Map.of()));
    all.add(pair("short-study", "Start", "shortStudy", "searchesAlone", Map.of()));
    for (AlgorithmProvider algorithm : Algorithms.builtIn()) {
      Map<String, String> chosen = Map.of("algorithm", algorithm.name());
      all.add(
          pair("variables-" + algorithm.name(), "Scaling", "tenfoldVariables", "usual", chosen));
      all.add(
          pair("population-" + algorithm.name(), "Scaling", "tenfoldPopulation", "usual", chosen));
    }
    all.add(pair("fair-view", "FairView", "both", "classicOnly", Map.of()));
    all.add(pair("two-threads", "Threads", "two", "one", Map.of()));
    if (ModelBenchmark.canImport("python3", "sys")) {
      all.add(model("program", "program", false));
      all.add(model("python", "python", false));
      all.add(
          new SpeedComparison(
              "python-algorithm",
              Subject.of("algorithm.external.AlgorithmBenchmark.attain"),
              Subject.of("algorithm.external.AlgorithmBenchmark.pipe"),
              ANY_BYTES));
    }
    if (ModelBenchmark.canImport("python3", "numpy")) {
      all.add(model("python-numpy", "python", true));
    }
    if (VectorizedBenchmark.python().isPresent()) {
      all.add(pair("python-vectorized", "Vectorized", "attain", "pymoo", Map.of()));
    }
    return all;
  }

  /** A user's own model, which has no baseline. */
  public static SpeedComparison ofModel(Path experiment) {
    Subject subject =
        Subject.ofModel(experiment, String.valueOf(ExperimentBenchmark.solutionsFor(experiment)));
    return new SpeedComparison(
        String.valueOf(experiment.getFileName()), subject, subject, ANY_BYTES);
  }

  public boolean hasBaseline() {
    return !subject.equals(baseline);
  }

  private static SpeedComparison model(String name, String problem, boolean numpy) {
    String benchmark = "problem.process.ModelBenchmark";
    return new SpeedComparison(
        name,
        new Subject(benchmark + ".attain", Map.of("problem", problem, "numpy", "" + numpy)),
        new Subject(benchmark + ".pipe", Map.of("numpy", "" + numpy)),
        ANY_BYTES);
  }

  private static SpeedComparison kernel(
      String name, String benchmark, Map<String, String> parameters) {
    return new SpeedComparison(
        name,
        new Subject(benchmark + ".kernel", parameters),
        new Subject(benchmark + ".plain", parameters),
        KERNEL_BYTES);
  }

  private static SpeedComparison indicator(String name, String stem) {
    String benchmark = "pareto." + stem + "Benchmark";
    return new SpeedComparison(
        name, Subject.of(benchmark + ".attain"), Subject.of(benchmark + ".library"), ANY_BYTES);
  }

  /** Two methods of a benchmark in this package. */
  private static SpeedComparison pair(
      String name, String stem, String subject, String baseline, Map<String, String> parameters) {
    String benchmark = "bench." + stem + "Benchmark.";
    return new SpeedComparison(
        name,
        new Subject(benchmark + subject, parameters),
        new Subject(benchmark + baseline, parameters),
        ANY_BYTES);
  }

  /** Whether it times the start of a JVM, which forks that take turns are past. */
  public boolean timesTheStart() {
    return subject.method().startsWith("bench.StartBenchmark");
  }

  public String name() {
    return name;
  }

  Subject subject() {
    return subject;
  }

  Subject baseline() {
    return baseline;
  }

  double allowedBytes() {
    return allowedBytes;
  }
}
