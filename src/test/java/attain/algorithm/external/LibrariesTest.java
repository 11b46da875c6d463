package attain.algorithm.external;

import static attain.testing.Workbench.OBJECTIVES;
import static attain.testing.Workbench.rows;
import static org.assertj.core.api.Assertions.assertThat;

import attain.design.ExperimentFile;
import attain.design.Plan;
import attain.run.RunSpec;
import attain.testing.Cli;
import attain.testing.Python;
import attain.testing.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;

class LibrariesTest {
  private static final int BUDGET = 120;
  private static final String MODEL = "def evaluate(x): return x[0], 1 - x[0] + x[1], x[1] + x[2]";
  private static final String PROBLEM =
      "variables = [{ name = 'x', min = 0, max = 1, count = 3 }]\n"
          + OBJECTIVES
          + "constraints = [{ name = 'c', at_most = 0.5 }]\n";

  /** Each library as its manual uses it, printing every solution. */
  private static final String DIRECTLY =
      """
      import random, sys
      seed, budget = int(sys.argv[2]), int(sys.argv[3])

      def model(x):
          print(*map(float, x))
          return [x[0], 1 - x[0] + x[1]], [max(0, x[1] + x[2] - 0.5)]

      def pymoo(algorithm):
          from pymoo.core.problem import ElementwiseProblem
          from pymoo.optimize import minimize
          class Mine(ElementwiseProblem):
              def _evaluate(self, x, out):
                  out['F'], out['G'] = model(x)
          problem = Mine(n_var=3, n_obj=2, n_ieq_constr=1, xl=0, xu=1)
          minimize(problem, algorithm, ('n_eval', budget), seed=seed)

      def platypus(name, **options):
          import platypus
          problem = platypus.Problem(3, 2, 1, model)
          problem.types[:] = platypus.Real(0, 1)
          random.seed(seed)
          getattr(platypus, name)(problem, population_size=20, **options).run(budget)

      def optuna(name, **options):
          import optuna
          optuna.logging.set_verbosity(optuna.logging.WARNING)
          def objective(trial):
              values, limits = model([trial.suggest_float(f'x{i}', 0, 1) for i in (1, 2, 3)])
              trial.set_user_attr('limits', limits)
              return values
          sampler = getattr(optuna.samplers, name)(
              seed=seed, constraints_func=lambda trial: trial.user_attrs['limits'], **options)
          study = optuna.create_study(directions=['minimize'] * 2, sampler=sampler)
          study.optimize(objective, n_trials=budget)

      exec(sys.argv[1])
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Path study(String type, String name, int budget, String rest) {
    return bench.study(
        Python.with(type),
        MODEL,
        budget,
        PROBLEM + "[algorithms.theirs]\ntype = '%s'\nclass = '%s'\n%s".formatted(type, name, rest));
  }

  private Plan plan(Path study) {
    return ExperimentFile.read(study).experiment().plan(bench.folder().resolve("results"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pymoo|SMSEMOA|pop_size = 20|from pymoo.algorithms.moo.sms import SMSEMOA as A; pymoo(A(20))",
        "pymoo|nsga3|pop_size = 20|from pymoo.algorithms.moo.nsga3 import NSGA3 as A; from pymoo.util.ref_dirs import get_reference_directions as d; pymoo(A(d('uniform', 2, n_points=20)))",
        "platypus|NSGAII|population_size = 20|platypus('NSGAII')",
        "platypus|EpsMOEA|population_size = 20|platypus('EpsMOEA', epsilons=[0.01, 0.01])",
        "optuna|NSGAIISampler|population_size = 20|optuna('NSGAIISampler', population_size=20)",
        "optuna|TPESampler||optuna('TPESampler')"
      })
  void theSameSeedGivesTheSameSolutionsAsTheLibraryUsedDirectly(
      String type, String name, String parameter, String call) throws Exception {
    Plan plan =
        plan(
            study(
                type, name, BUDGET, parameter == null ? "" : "parameters = { " + parameter + " }"));
    RunSpec spec = plan.specs(plan.study().runs()).get(0);
    List<List<Double>> through = new ArrayList<>();
    spec.search()
        .run(
            (x, objectives, violations) -> {
              through.add(List.of(x[0], x[1], x[2]));
              objectives[0] = x[0];
              objectives[1] = 1 - x[0] + x[1];
              violations[0] = Math.max(0, x[1] + x[2] - 0.5);
            },
            7,
            snapshot -> {});

    PRNG.setSeed(7);
    String seed = String.valueOf(PRNG.nextInt(Integer.MAX_VALUE));
    Process direct =
        new ProcessBuilder(Python.with(type), "-c", DIRECTLY, call, seed, "" + BUDGET)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(through)
        .hasSize(BUDGET)
        .isEqualTo(
            new String(direct.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Stream.of(line.split(" ")).map(Double::valueOf).toList())
                .limit(BUDGET)
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "pymoo,NSGA2,pop_size",
    "pymoo,RVEA,pop_size",
    "platypus,NSGAII,population_size",
    "optuna,NSGAIISampler,population_size"
  })
  void itIsSampledAndStartsFromKnownSolutions(String type, String name, String size)
      throws IOException {
    bench.write("known.csv", "x1,x2,x3\n0,0,0.125\n");
    Path study =
        study(
            type,
            name,
            40,
            "initial = 'known.csv'\nparameters.%s = { default = 10, min = 6, max = 12 }"
                .formatted(size));
    bench.write("model.py", MODEL.replace("return x[0]", "return x[0] + abs(x[2] - 0.125)"));
    Files.writeString(study, "samples = 1\ndefault_seeds = 0\n" + Files.readString(study));
    Path results = bench.analysed(study, "results");

    // In the classic view, a front is what the algorithm itself holds.
    assertThat(rows(results.resolve("fronts.csv"), "x1", "x2", "x3")).contains("0,0,0.125");
    assertThat(rows(results.resolve("parameters.csv"), size))
        .singleElement()
        .asString()
        .matches("\\d+");
    assertThat(Cli.ok("status", results).toString()).doesNotContain("ended before", "initial");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "pymoo|SMSEMAO||did you mean 'SMSEMOA'?",
        "pymoo|NSGA2|parameters.popsize = 5|no parameter 'popsize'; did you mean 'pop_size'?",
        "pymoo|MOEAD||does not support any constraints",
        "platypus|NSGAIII||divisions_outer",
        "platypus|NSGAII|parameters.size = 5|no parameter 'size'",
        "optuna|TPE||valid: "
      })
  void aMistakeIsRefusedBeforeAnyRun(String type, String name, String rest, String message) {
    assertThat(Cli.refused("status", study(type, name, 9, rest == null ? "" : rest)))
        .contains("study.toml:12", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pymoo", "platypus", "optuna"})
  void aMissingLibraryIsNamed(String type) throws IOException {
    Path bare = bench.write("bare", "#!/bin/sh\nexec '" + Python.interpreter() + "' -S \"$@\"\n");
    assertThat(bare.toFile().setExecutable(true)).isTrue();
    String algorithm = "[algorithms." + type + "]\nclass = 'Any'";
    assertThat(Cli.refused("status", bench.study(bare.toString(), MODEL, 9, PROBLEM + algorithm)))
        .contains(type + " is not installed", "pip install " + type);
  }

  @Test
  void theLibrarysVersionIsPartOfARunsIdentity() {
    String script =
        "#!/bin/sh\nexec '%s' -c \"import platypus, sys; platypus.__version__ = '%s'; exec(sys.argv[3])\" \"$@\"\n";
    List<String> ids = new ArrayList<>();
    for (String version : List.of("1", "2", "1")) {
      Path python = bench.write("python", script.formatted(Python.with("platypus"), version));
      assertThat(python.toFile().setExecutable(true)).isTrue();
      ids.add(plan(study("platypus", "GDE3", 9, "python = './python'")).study().runs().get(0).id());
    }
    assertThat(ids.get(0)).isEqualTo(ids.get(2)).isNotEqualTo(ids.get(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tour", "mixed"})
  void theShippedPeersSearch(String name) throws IOException {
    Path file = Path.of("experiments/encoding", name + ".toml");
    String text =
        Files.readString(file)
            .replaceFirst("evaluations = .*", "evaluations = 200")
            .replace("[problem]", "[problem]\npython = '" + Python.with("pymoo") + "'")
            .replaceFirst("(?s)\\[algorithms.pymoo-keys].*", "");
    Plan plan = new ExperimentFile(text, file).experiment().plan(bench.folder());
    RunSpec peer = plan.specs(plan.study().runs()).get(plan.study().runs().size() - 1);
    List<Integer> labels = new ArrayList<>();
    peer.compute(() -> {}, solution -> {}, snapshot -> labels.add(snapshot.label()));

    assertThat(peer.run().algorithm()).startsWith("pymoo-");
    assertThat(labels).endsWith(200);
  }
}
