package attain.problem.external;

import static attain.testing.Workbench.OBJECTIVES;
import static org.assertj.core.api.Assertions.assertThat;

import attain.testing.Cases;
import attain.testing.Cli;
import attain.testing.Python;
import attain.testing.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonCallingTest {
  private static final String GATE_AND_WEIGHTS =
      "variables = [{ name = 'gate', min = 0, max = 9 }, { name = 'w', min = 0, max = 9, count = 2 }]\n";

  @TempDir Path folder;

  private Cli evaluate(String name) throws IOException {
    Path study = Cases.copy(name, folder);
    return Cli.run(
        "evaluate", study, folder.resolve("x.csv"), "--set", "python=" + Python.with("numpy"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keyword-model|1.5,0.75",
        "categorical-variable|45,2",
        "large-integer-bound|5000000000,-5000000000"
      })
  void theCasesGiveTheirValues(String name, String values) throws IOException {
    assertThat(evaluate(name).out()).isEqualTo("a,b\n" + values + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model-needs-list|kind, size|[3, 5, 9][kind] * size, 1 / size|10,0.5",
        "integer-overflow|i, j|i * i * j, j|1.8E19,2000000"
      })
  void whatAnArrayCannotDoIsRefusedAndRightByName(
      String name, String names, String results, String values) throws IOException {
    Cli asArray = evaluate(name);
    assertThat(asArray.status()).isEqualTo(1);
    assertThat(asArray.err()).contains("by name, as in evaluate(" + names + ")");

    new Workbench(folder)
        .write("model.py", "def evaluate(%s): return %s".formatted(names, results));
    assertThat(Cli.ok("evaluate", folder.resolve("study.toml"), folder.resolve("x.csv")).out())
        .endsWith(values + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x[0] + 1) ** 3",
        "(x**3)[0]",
        "numpy.prod(x * x)",
        "(x * x) @ x",
        "x.dot(x * x)",
        "numpy.outer(x * x, x)[0, 0]",
        "2 ** x[1]",
        "[v * v * v for v in x][0]",
        "x.sum() ** 3"
      })
  void noWayOfOverflowingGivesAWrappedNumber(String expression) throws IOException {
    Path study = Cases.copy("integer-overflow", folder);
    new Workbench(folder)
        .write("model.py", "import numpy\ndef evaluate(x): return %s, 1".formatted(expression));
    assertThat(
            Cli.run(
                    "evaluate",
                    study,
                    folder.resolve("x.csv"),
                    "--set",
                    "python=" + Python.with("numpy"))
                .err())
        .contains("outgrew the 64 bits");
  }

  @Test
  void checkedIntegersOtherwiseActAsNumPys() {
    Workbench bench = new Workbench(folder);
    String model =
        """
        import numpy as np, pickle
        def evaluate(x):
            y = pickle.loads(pickle.dumps(x))
            x += 1
            x[0] *= 2
            table = {8: 10}
            assert isinstance(x[0], np.integer) and x.dtype == int and (y < x).all()
            assert np.arange(9)[x].tolist() == [8, 5] and np.divmod(x, 3)[1].tolist() == [2, 2]
            return table[x[0]] + x.mean() + x[1] / 2 + (x[0] * y).sum(), np.sqrt(y.dot(y)) + len(range(x[1]))
        """;
    String variables =
        "variables = [{ name = 'n', min = 0, max = 9, integer = true, count = 2 }]\n";
    assertThat(
            bench.scores(
                bench.study(Python.with("numpy"), model, 9, variables + OBJECTIVES), "3,4"))
        .containsExactly("75,10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w, gate): return gate, w[1]",
        "seed, *, w, gate, years=5): return gate, (w * 2)[3]",
        "**v): return v['gate'], v['w'][1]",
        "gate, **v): return gate, v['w'][1]",
        "gate): return gate[0], gate[2]",
        "x, years=5): return x[0], x[2]",
        "*args, **options): return args[0][0], args[0][2]"
      })
  void theSignatureSaysHowItIsCalled(String rest) {
    Workbench bench = new Workbench(folder);
    Path study =
        bench.study(Python.interpreter(), "def evaluate(" + rest, 9, GATE_AND_WEIGHTS + OBJECTIVES);
    assertThat(bench.scores(study, "1,2,3")).containsExactly("1,3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "gates=1, w=2|'gate' fits no parameter of evaluate(gates=1, w=2); did you mean 'gates'?",
        "Gate, W=2|'gate' fits no parameter",
        "x, w=2|'gate' fits no parameter",
        "gate, w, depth|'depth'"
      })
  void aVariableOrAParameterThatIsLeftOverIsRefused(String parameters, String message) {
    Path study =
        new Workbench(folder)
            .study(
                Python.interpreter(),
                "def evaluate(" + parameters + "): return 1, 2",
                9,
                GATE_AND_WEIGHTS + OBJECTIVES + "[algorithms.random]");
    assertThat(Cli.refused("plan", study)).contains("study.toml:6", message);
  }
}
