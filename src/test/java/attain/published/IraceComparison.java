package attain.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import attain.analysis.FinalScores;
import attain.analysis.statistics.Quantiles;
import attain.analysis.statistics.RankTests;
import attain.analysis.table.Metric;
import attain.design.ExperimentFile;
import attain.design.suite.Suite;
import attain.study.Entry;
import attain.study.Study;
import attain.workflow.Workflow;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tunes with {@code [tune]} and with irace, at an equal number of runs, and scores what each keeps
 * on seeds that neither saw (docs/tuning.md). The arguments are an Rscript that has irace, the
 * algorithm, the problem and the number of runs.
 */
public final class IraceComparison {
  private static final int REPEATS = 10;
  private static final int TEST_SEEDS = 30;
  private static final int MAX_LABELS = 40;

  /** Asks for each batch on standard output, a line for each run, and reads the costs. */
  private static final String DRIVER =
      """
      arguments <- commandArgs(TRUE)
      answers <- file("stdin", "r")
      table <- function(values) paste(names(values), "=", unlist(values), collapse = ";")
      batch <- function(experiments, exec_target_runner, scenario, target_runner) {
        for (each in experiments) cat("run", each$seed, table(each$configuration[irace_names]), "\\n")
        cat("end\\n")
        flush(stdout())
        lapply(as.numeric(readLines(answers, length(experiments))), function(cost) list(cost = cost))
      }
      parameters <- irace::readParameters(text = gsub(";", "\\n", arguments[1]), digits = 6)
      irace_names <- parameters$names
      start <- read.table(text = gsub(";", "\\n", arguments[2]), header = TRUE)
      elites <- irace::irace(irace::defaultScenario(list(
        parameters = parameters, initConfigurations = start, instances = "problem",
        maxExperiments = as.integer(arguments[3]), seed = as.integer(arguments[4]),
        targetRunnerParallel = batch, logFile = "", quiet = TRUE)))
      cat("best 0", table(elites[1, irace_names]), "\\n")
      """;

  private final String rscript;
  private final String algorithm;
  private final String problem;
  private final int runs;
  private final Path scratch = Files.createTempDirectory("irace");

  private IraceComparison(String[] arguments) throws IOException {
    rscript = arguments[0];
    algorithm = arguments[1];
    problem = arguments[2];
    runs = Integer.parseInt(arguments[3]);
  }

  public static void main(String[] arguments) throws IOException {
    new IraceComparison(arguments).compare();
  }

  private void compare() throws IOException {
    double[][] means = new double[3][REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      Study tuning = run(repeat + 1, "[tune]\nruns = " + runs, List.of(""));
      Entry entry = tuning.manifest().entries().get(0);
      int kept = new FinalScores(tuning, scores(tuning)).tuned(entry.label()).orElse(0);
      String ours =
          entry.ranges().keySet().stream()
              .map(name -> name + " = " + entry.samples().get(kept).parameters().get(name))
              .collect(Collectors.joining(";"));
      List<String> tables = List.of("", ours, irace(entry, repeat + 1));
      for (int i = 0; i < means.length; i++) {
        means[i][repeat] =
            scores(run(-1 - repeat, "seeds = " + TEST_SEEDS, List.of(tables.get(i)))).stream()
                .collect(Collectors.averagingDouble(Metric::relativeHypervolume));
      }
      System.out.printf(
          Locale.ROOT, "  %.4f %.4f %.4f%n", means[0][repeat], means[1][repeat], means[2][repeat]);
    }
    double[] leads = MathArrays.ebeSubtract(means[1], means[2]);
    System.out.printf(
        Locale.ROOT,
        "| %s on %s | %.3f | %.3f | %.3f | %d of %d | %.3f |%n",
        algorithm,
        problem,
        new Quantiles(means[0]).median(),
        new Quantiles(means[1]).median(),
        new Quantiles(means[2]).median(),
        IntStream.range(0, REPEATS).filter(i -> leads[i] > 0).count(),
        REPEATS,
        RankTests.signedRank(leads).p());
    PathUtils.deleteDirectory(scratch);
  }

  /** With the same ranges, and likewise with the defaults among its first candidates. */
  private String irace(Entry entry, int seed) throws IOException {
    List<String> declared = new ArrayList<>();
    List<String> defaults = new ArrayList<>();
    entry
        .ranges()
        .forEach(
            (name, range) -> {
              declared.add(
                  "%s \"\" %s (%s, %s)"
                      .formatted(name, range.integer() ? "i" : "r", range.min(), range.max()));
              double usual = ((Number) entry.samples().get(0).parameters().get(name)).doubleValue();
              // irace refuses a value outside its range, as one of Borg's defaults is.
              defaults.add(Double.toString(Math.max(range.min(), Math.min(range.max(), usual))));
            });
    Process process =
        new ProcessBuilder(
                rscript,
                Files.writeString(scratch.resolve("driver.R"), DRIVER).toString(),
                String.join(";", declared),
                String.join(" ", entry.ranges().keySet()) + ";" + String.join(" ", defaults),
                Integer.toString(runs),
                Integer.toString(seed))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String[]> asked = new ArrayList<>();
    int made = 0;
    try (BufferedReader in = process.inputReader(UTF_8);
        PrintWriter out = new PrintWriter(process.outputWriter(UTF_8), true)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] words = line.split(" ", 3);
        if (words[0].equals("best")) {
          System.out.printf(Locale.ROOT, "  irace made %d runs;", made);
          return words[2];
        } else if (words[0].equals("run")) {
          asked.add(words);
        } else if (words[0].equals("end")) {
          made += asked.size();
          answer(asked, out);
        }
      }
    }
    throw new IOException("irace ended without a result");
  }

  /** Runs with one seed make one study. */
  private void answer(List<String[]> asked, PrintWriter out) throws IOException {
    while (!asked.isEmpty()) {
      String seed = asked.get(0)[1];
      List<String> tables =
          asked.stream()
              .takeWhile(run -> run[1].equals(seed))
              .limit(MAX_LABELS)
              .map(run -> run[2])
              .toList();
      scores(run(Long.parseLong(seed), "seeds = 1", tables))
          .forEach(row -> out.println(-row.relativeHypervolume()));
      asked.subList(0, tables.size()).clear();
    }
  }

  private Study run(long seed, String design, List<String> tables) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "seed = %d\nevaluations = 2000\nsnapshot_every = 2000\n%s\n[problem]\nname = '%s'\n"
                .formatted(seed, design, problem));
    for (int i = 0; i < tables.size(); i++) {
      text.append(
          "[algorithms.a%d]\ntype = '%s'\n%s\n"
              .formatted(i, algorithm, tables.get(i).replace(';', '\n')));
    }
    Suite suite =
        Suite.of(new ExperimentFile(text.toString(), scratch.resolve("s.toml")).experiment());
    Workflow workflow = new Workflow(Runtime.getRuntime().availableProcessors(), line -> {});
    return workflow
        .run(workflow.plan(suite, Files.createTempDirectory(scratch, "r")), false)
        .study("");
  }

  private static List<Metric> scores(Study study) {
    return FinalScores.measure(study, study.problem(), Runtime.getRuntime().availableProcessors());
  }
}
