package attain.algorithm.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import attain.design.ExperimentFile;
import attain.io.Table;
import attain.problem.Evaluator;
import attain.problem.Objective;
import attain.problem.Problem;
import attain.problem.Signature;
import attain.problem.Variable;
import attain.study.Entry;
import attain.study.PlannedRun;
import attain.study.RunStore;
import attain.study.Study;
import attain.testing.Cli;
import attain.testing.Jvm;
import attain.testing.Processes;
import attain.testing.Python;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Algorithms in Python and in the shell, on a problem whose objectives are x and x + y. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class ExternalAlgorithmTest {
  private static final String STUDY =
      """
      evaluations = 20
      snapshot_every = 5
      seeds = 1
      %s
      [problem]
      name = "java"
      class = "attain.algorithm.external.ExternalAlgorithmTest$Line"
      [algorithms.mine]
      %s
      """;

  @TempDir Path folder;

  /** The first objective is maximized, and y must stay below a half. */
  public static class Line implements Problem {
    @Override
    public Signature signature() {
      return new Signature(
          List.of(Variable.real("x", 0, 1), Variable.real("y", 0, 1)),
          List.of(Objective.maximize("f", 0.01), Objective.minimize("g", 0.01)),
          List.of("c"));
    }

    @Override
    public Evaluator open(long seed) {
      return (v, objectives, violations) -> {
        objectives[0] = v[0];
        objectives[1] = v[0] + v[1];
        violations[0] = Math.max(0, v[1] - 0.5);
      };
    }
  }

  @Test
  void aFunctionSeesTheProblemAndIsEndedWithItsBudget() throws IOException {
    Study study =
        run(
            python(
                "workers = 2",
                """
                def search(problem, seed, step, count, mode):
                    print(problem.lower, problem.upper, problem.objectives, problem.budget, problem.workers)
                    print(repr(step), repr(count), mode, problem.evaluate([0.25, 0.75]))
                    try:
                        for i in range(1, 99, 2):
                            try:
                                problem.evaluate_all([[i / 32, 0], ((i + 1) / 32, 0)])
                            except Exception:
                                pass
                    finally:
                        print('ended at', i)
                """,
                "parameters = { step = { default = 1.0, min = 0, max = 2 }, count = 3, mode = 'a b' }",
                "count = 4"));

    assertThat(study.store().logFile(only(study)))
        .hasContent(
            """
            [0.0, 0.0] [1.0, 1.0] 2 20 2
            1.0 4 a b ([-0.25, 1.0], 0.25)
            ended at 19
            """);
    assertThat(xs(study, 0)).containsExactly(1, 2, 3, 4);
    assertThat(xs(study, 3)).hasSize(19).endsWith(19);
  }

  @Test
  void whatItHoldsIsItsResultAndAnEarlyEndIsNamed() throws IOException {
    Study study =
        run(
            python(
                "",
                """
                def search(problem):
                    x = [0, 0]
                    for i in range(1, 13):
                        x[0] = i / 32
                        problem.evaluate(x)
                        if i > 5:
                            problem.hold([x, [1 / 32, 0]])
                    return [x]
                """));

    assertThat(xs(study, 0)).containsExactly(1, 2, 3, 4, 5);
    assertThat(xs(study, 1)).containsExactly(1, 10);
    assertThat(xs(study, 3)).containsExactly(1, 12);
    assertThat(study.readArchive(only(study)).orElseThrow().finalPoints()).isEqualTo(12);
    assertThat(Cli.ok("analyze", study.folder()).err())
        .contains("1 run of mine ended before", "seed 1 at 12", "What a Python algorithm returns");
  }

  @Test
  void itIsSampledAndSeededAndGetsArraysIfItImportsNumpy() throws IOException {
    Path file =
        python(
            "samples = 2",
            """
            import numpy as np, random
            def search(problem, step, size):
                assert 0 < step < 0.5 and size in (1, 2, 3)
                while True:
                    x = (problem.upper - problem.lower) * np.random.random() * step
                    x[1] = random.random() * np.random.default_rng().random()
                    assert problem.evaluate(x)[0].shape == (2,)
            """,
            "parameters.step = { default = 0.1, min = 0, max = 0.5 }",
            "parameters.size = { default = 2, min = 1, max = 3 }");
    Files.writeString(
        file, Files.readString(file).replace(Python.interpreter(), Python.with("numpy")));
    Study study = run(file);
    Cli.ok("run", file, "--results", folder.resolve("again"), "--shard", "1/1");

    assertThat(study.runs())
        .map(run -> run.parameters().get("step"))
        .hasSize(3)
        .doesNotHaveDuplicates();
    for (PlannedRun run : study.runs()) {
      assertThat(study.store().file(run))
          .hasSameBinaryContentAs(new RunStore(folder.resolve("again")).file(run));
    }
  }

  @Test
  void itIsGivenTheInitialSolutionsWithTheirResults() throws IOException {
    Files.writeString(folder.resolve("known.csv"), "y,x\n0,0.5\n1,0.25\n");
    String loop = "\n    while True: problem.evaluate([0, 0])\n";
    Study study =
        run(
            python(
                "",
                "def search(problem):\n    print(problem.initial, problem.evaluations)" + loop,
                "initial = 'known.csv'"));

    assertThat(study.store().logFile(only(study)))
        .hasContent("[([0.5, 0.0], [-0.5, 0.5], 0.0), ([0.25, 1.0], [-0.25, 1.25], 0.5)] 2");
    assertThat(study.store().notes(only(study)).warnings()).isEmpty();

    study = run(python("", "def search(problem):" + loop, "initial = 'known.csv'"));
    assertThat(study.store().notes(only(study)).warnings())
        .singleElement()
        .asString()
        .contains("problem.initial");
  }

  @Test
  void itsSourceItsModulesAndItsDefaultsIdentifyItsRuns() throws IOException {
    String source = "import helper\ndef search(problem, step): pass\n";
    Files.writeString(folder.resolve("helper.py"), "A = 1");
    List<String> ids = new ArrayList<>(List.of(id(python("", source, "parameters.step = 1"))));
    assertThat(id(python("", source, "parameters.step = 1", "timeout = 99"))).isEqualTo(ids.get(0));
    ids.add(id(python("", source, "parameters.step = 2")));
    ids.add(id(python("", source + "B = 1", "parameters.step = 1")));
    Files.writeString(folder.resolve("helper.py"), "A = 2");
    ids.add(id(python("", source, "parameters.step = 1")));

    assertThat(ids).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 / 0                              | File "mine.py", line 2, in search
          problem.evaluate([0, 1.5])         | gave '1.5' for y, which must be a number from 0 to 1
          problem.evaluate([0, float('nan')]) | gave 'nan' for y
          problem.evaluate([[0, 0]])         | a solution is a sequence of 2 numbers, not [[0, 0]]
          problem.hold([[0, 0]])             | holds a solution that it has not evaluated
          pass                               | ended without asking for any evaluation
          raise SystemExit(3)                | the algorithm called sys.exit(3)
          __import__('os')._exit(0)          | Python exited with status 0 and no answer
          """)
  void aMistakeFailsItsRunAndSaysWhy(String statement, String message) throws IOException {
    assertThat(failure(python("", "def search(problem):\n    " + statement))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          parameters.size = 1                          | :11: search(problem, step) cannot be called as search(problem, size)
          parameters.step = { min = 0, max = 1 }       | :12: 'default' is missing
          parameters.step = { default = 1, min = 0 }   | :12: 'max' is missing
          parameters.step = { default = 1, min = 2, max = 1 } | :12: the min of step must be below its max
          parameters.step = [1, 2]                     | :12: step must be one value, or a table
          parameters.seed = 1                          | :12: the name 'seed' is taken
          parameters.a-b = 1                           | :12: a parameter's name has only letters
          step = 1                                     | :12: unknown parameter of python 'step'
          """)
  void aMistakeInItsTableIsRefusedWithItsLine(String line, String message) throws IOException {
    assertThat(Cli.refused("status", python("", "def search(problem, step): pass", line)))
        .contains(message);
  }

  @Test
  void aProgramSpeaksTheLinesItself() throws IOException {
    Files.writeString(folder.resolve("known.csv"), "x,y\n0.5,0\n");
    Study study =
        run(
            program(
                """
                while read -r line && [ "$line" != start ]; do echo "$line" >&2; done
                printf 'evaluate_all 2\\n0.25 1\\n3.125D-2 0\\r\\n'
                read -r line; echo "$line" >&2; read -r line
                printf 'hold 2\\n0.5 0\\n0.25 1\\n'
                while echo evaluate 1 0 && read -r line; do :; done
                echo closed >&2
                """,
                "initial = 'known.csv'",
                "parameters = { step = 0.5, fast = true }"));

    assertThat(
            Files.readString(study.store().logFile(only(study)))
                .replaceFirst("seed \\d+", "seed S"))
        .isEqualTo(
            """
            protocol 1
            seed S
            budget 20
            snapshot_every 5
            workers 1
            lower 0 0
            upper 1 1
            integer 0 0
            objectives 2
            epsilons 0.01 0.01
            parameter step 0.5
            parameter fast true
            initial 0.5 0 -0.5 0.5 0
            -0.25 1.25 0.5
            closed
            """);
    assertThat(xs(study, 3)).containsExactly(16);
  }

  @Test
  void aProgramMayEndOfItselfButNotFailOrChat() throws IOException {
    String ask =
        "while read -r line && [ \"$line\" != start ]; do :; done; echo evaluate 1 0; read -r line; ";
    Study study = run(program(ask + "exit 0"));

    assertThat(study.store().notes(only(study)).endedAt()).isEqualTo(1);
    assertThat(failure(program(ask + "echo oops >&2; exit 4"))).contains("status 4", "'oops'");
    assertThat(failure(program(ask + "echo generation 1")))
        .contains("printed 'generation 1'", "standard error");
    assertThat(failure(program(ask + "sleep 99", "timeout = 1"))).contains("timeout = 1", "flush");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pass",
        "1 / 0",
        "while True: problem.evaluate([0, 0])",
        "while True: swallow(problem)",
        "time.sleep(600)"
      })
  void nothingThatItStartedStaysBehind(String ending) throws Exception {
    Path file =
        python(
            "",
            """
            import os, subprocess, time
            def swallow(problem):
                try: problem.evaluate([0, 0])
                except: pass
            def search(problem):
                problem.evaluate([0, 0])
                child = subprocess.Popen(['sleep', '600'])
                with open('pids.new', 'w') as pids: print(os.getpid(), child.pid, file=pids)
                os.rename('pids.new', 'pids')
                %s
            """
                .formatted(ending));
    Object[] words = {"run", file, "--results", folder.resolve("results"), "--shard", "1/1"};
    if (ending.contains("sleep")) {
      Jvm jvm = Jvm.start(folder, Jvm.command(List.of(), words));
      try {
        Processes.awaitFile(folder.resolve("pids"));
      } finally {
        jvm.process().toHandle().destroyForcibly();
      }
    } else {
      assertThat(Cli.run(words).status()).isEqualTo(ending.equals("1 / 0") ? 1 : 0);
    }
    Processes.awaitGone(folder.resolve("pids"));
  }

  @Test
  void twoFunctionsAreNoVariantsOfEachOther() throws IOException {
    Path file = python("", "def search(problem): pass\ndef other(problem): pass");
    String table = StringUtils.substringAfter(Files.readString(file), "[algorithms.mine]");
    Files.writeString(
        file,
        "[algorithms.other]"
            + table.replace(":search", ":other")
            + "[algorithms.scaled]"
            + table
            + "scale = [2, 2]",
        StandardOpenOption.APPEND);
    List<Entry> entries =
        ExperimentFile.read(file)
            .experiment()
            .plan(folder.resolve("results"))
            .study()
            .manifest()
            .entries();

    assertThat(entries).map(entries.get(0)::hasAlgorithmOf).containsExactly(true, false, true);
  }

  /** Random search reaches a relative hypervolume of 0 here. */
  @Test
  void nsga2FromDeapScoresLikeOurs() throws IOException {
    Files.copy(Path.of("experiments/deap/deap_nsga2.py"), folder.resolve("deap_nsga2.py"));
    String text =
        Files.readString(Path.of("experiments/deap/deap.toml")).replace("seeds = 20", "seeds = 3");
    Study study =
        run(
            Files.writeString(
                folder.resolve("deap.toml"),
                text.replace("function =", "python = '" + Python.with("deap") + "'\nfunction =")));
    Cli.ok("analyze", study.folder());

    Table ranking = Table.read(study.folder().resolve("ranking.csv"));
    double[] medians =
        ranking.rows().stream().mapToDouble(row -> row.number(ranking.column("median"))).toArray();
    assertThat(medians).hasSize(3).endsWith(0.0);
    assertThat(medians[1]).isGreaterThan(0.9).isCloseTo(medians[0], within(0.02));
  }

  private Path python(String top, String source, String... lines) throws IOException {
    Files.writeString(folder.resolve("mine.py"), source);
    String table =
        "type = 'python'\npython = '%s'\nfunction = 'mine:search'\n"
            .formatted(Python.interpreter());
    return write(top, table + String.join("\n", lines));
  }

  private Path program(String script, String... lines) throws IOException {
    Files.writeString(folder.resolve("mine.sh"), script);
    return write("", "type = 'program'\ncommand = 'sh mine.sh'\n" + String.join("\n", lines));
  }

  private Path write(String top, String table) throws IOException {
    return Files.writeString(folder.resolve("study.toml"), STUDY.formatted(top, table));
  }

  private Study run(Path file) {
    Cli.ok("run", file, "--results", folder.resolve("results"), "--shard", "1/1");
    return Study.open(folder.resolve("results"));
  }

  private String failure(Path file) {
    Cli result = Cli.run("run", file, "--results", folder.resolve("results"), "--shard", "1/1");
    assertThat(result.status()).as(result.err()).isEqualTo(1);
    return result.err();
  }

  private String id(Path file) {
    return only(ExperimentFile.read(file).experiment().plan(folder.resolve("results")).study())
        .id();
  }

  private static PlannedRun only(Study study) {
    return study.runs().get(0);
  }

  /** The values of x in a snapshot, in 32nds. */
  private static int[] xs(Study study, int snapshot) {
    double[] front = study.read(only(study)).front(snapshot);
    return IntStream.range(0, front.length / 2)
        .map(i -> (int) (-32 * front[2 * i]))
        .sorted()
        .toArray();
  }
}
