package attain.problem.external;

import static attain.problem.external.PythonStudy.evaluate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import attain.problem.Evaluator;
import attain.problem.ProblemSpec;
import attain.problem.process.ProgramException;
import attain.study.ProblemIdentity;
import attain.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user's function is given, and what it may return. */
@Timeout(120)
class PythonProviderTest {
  @TempDir Path folder;
  private final Heard heard = new Heard();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x[0], x[1], 2",
        "[x[0], x[1]], [2]",
        "x, 2.0",
        "{'c': 2, 'g': x[1], 'f': x[0]}",
        "(value for value in x + [2])",
        "__import__('collections').namedtuple('R', 'c g f')(2, x[1], x[0])",
        "[x[0]], [x[1]], [2]"
      })
  void resultsComeInOrderOrByName(String result) throws IOException {
    assertThat(returning(result).first(heard)).containsExactly(3, 0.25, 2);
    assertThat(heard.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          None                     | returned None, not the objectives (f, g) and then the constraints (c)
          1.0, 2.0                 | returned (1.0, 2.0), not the objectives
          [1.0], [2.0, 3.0]        | returned ([1.0], [2.0, 3.0]), not the objectives
          {1.0, 2.0, 3.0}          | not the objectives
          {'f': 1, 'G': 2, 'c': 0} | returned no 'g', only 'f', 'G', 'c'
          1, '2', 0                | returned '2' for 'g', not a number
          1, None, 0               | returned None for 'g', not a number
          (-1) ** 0.5, 1, 0        | for 'f', not a number
          1, 2, x[0] > 1           | returned True for 'c', which could mean met or violated
          """)
  void anyOtherResultIsExplained(String result, String message) throws IOException {
    PythonStudy study = returning(result);
    assertThatThrownBy(() -> study.first(heard))
        .isInstanceOf(ProgramException.class)
        .hasMessageStartingWith("at evaluation 1, the model ")
        .hasMessageContaining(message);
  }

  @Test
  void valuesCrossExactly() throws IOException {
    assertThat(returning("0.1 + 0.2, 5e-324, float('nan')").first(heard))
        .containsExactly(0.1 + 0.2, Double.MIN_VALUE, Double.NaN);
  }

  @Test
  void aBoundTurnsTheQuantityIntoAViolation() throws IOException {
    String bound = "constraints = [{ name = 'c', at_least = 1 }]";
    assertThat(returning("0, 0, x[1]", bound).first(heard)).endsWith(0.75);
    assertThat(returning("0, 0, x[0]", bound).first(heard)).endsWith(0);
  }

  @Test
  void aListHoldsIntegersForIntegerVariables() throws IOException {
    String variables =
        "variables = [{ name = 'n', min = 0, max = 9, integer = true },"
            + " { name = 'y', min = 0, max = 1 }]";
    assertThat(returning("[5, 6, 7, 8][x[0]], x.pop(), 0", variables).first(heard))
        .containsExactly(8, 0.25, 0);
  }

  @Test
  void aModuleWithNumPyGetsAnArrayOfItsOwn() throws IOException {
    String model =
        """
        import numpy
        def evaluate(x):
            x *= 2
            return x, numpy.array([x.sum()])
        """;
    assertThat(PythonStudy.in(folder, model).first(heard)).containsExactly(6, 0.5, 6.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random.random(), random.Random(seed).random()",
        "numpy.random.rand(), numpy.random.RandomState(seed).rand()",
        "numpy.random.default_rng().random(), 0"
      })
  void noiseFollowsFromTheRunsSeedAndTheEvaluationsNumberAlone(String draws) throws IOException {
    // NumPy is first imported in the middle of an evaluation.
    String imports = draws.contains("numpy") ? "numpy" : "random";
    PythonStudy study =
        PythonStudy.in(
            folder, "def evaluate(x, seed):\n import %s\n return %s, 0".formatted(imports, draws));
    double[] seventh;
    try (Evaluator evaluator = study.open(5, heard)) {
      double[] sixth = evaluate(evaluator, 6);
      seventh = evaluate(evaluator, 7);
      assertThat(seventh[0]).isNotEqualTo(sixth[0]);
    }
    assertThat(seventh[1]).isIn(seventh[0], 0.0);
    try (Evaluator same = study.open(5, heard);
        Evaluator other = study.open(6, heard)) {
      assertThat(evaluate(same, 7)).containsExactly(seventh);
      assertThat(evaluate(other, 7)[0]).isNotEqualTo(seventh[0]);
    }
  }

  @Test
  void whatAModuleDrawsOnImportIsTheSameInEveryRun() throws IOException {
    String model =
        """
        import random, numpy
        DRAWN = random.random(), numpy.random.rand(), hash('text') % 1000
        def evaluate(x):
            return DRAWN
        """;
    PythonStudy study = PythonStudy.in(folder, model);
    try (Evaluator other = study.open(2, heard)) {
      assertThat(evaluate(other, 9)).containsExactly(study.first(heard));
    }
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void allThatAModelPrintsGoesToItsLog() throws IOException {
    String model =
        """
        import ctypes, os, sys, warnings
        print('1 2 3')
        def evaluate(x):
            print('na\\u00efve')
            warnings.warn('careful')
            ctypes.CDLL(None).printf(b'from C\\n')
            os.system('echo from a child')
            return len(sys.stdin.read()), 1, 0
        """;
    assertThat(PythonStudy.in(folder, model).first(heard)).containsExactly(0, 1, 0);
    assertThat(heard.printed).contains("1 2 3", "na\u00efve", "careful", "from C", "from a child");
  }

  @Test
  void anExceptionComesWithItsWholeTraceback() throws IOException {
    String model =
        """
        def share(a):
            return 1 / a
        def evaluate(x):
            try:
                share(0)
            except ArithmeticError as error:
                raise ValueError('dry') from error
        """;
    PythonStudy study = PythonStudy.in(folder, model);
    assertThatThrownBy(() -> study.first(heard))
        .hasMessageStartingWith("at evaluation 1, the model raised an exception:\n")
        .hasMessageContainingAll("File \"model.py\", line 2, in share", "ZeroDivisionError")
        .hasMessageEndingWith("ValueError: dry")
        .hasMessageNotContaining("attain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          function = 'model'           | def evaluate(x): pass     | must be module:function
          function = 'modle:evaluate'  | def evaluate(x): pass     | there is no modle.py in
          function = 'model:evaluat'   | def evaluate(x): pass     | did you mean 'evaluate'?
          function = 'random:evaluate' | def evaluate(x): pass     | give yours another name
          noisy = true                 | evaluate = 3              | is not a function
          noisy = true                 | def evaluate(a, b): pass  | 'x' fits no parameter
          noisy = true                 | def evaluate(x) pass      | model.py", line 1
          noisy = true                 | import no_such_library    | To use another, set python =
          noisy = true                 | raise SystemExit('usage') | SystemExit: usage
          python = 'no-such-python'    | def evaluate(x): pass     | there is no interpreter
          verification_repeats = 5     | def evaluate(x): pass     | goes with noisy = true
          """)
  void aMistakeIsFoundBeforeAnyRun(String setting, String model, String message)
      throws IOException {
    assertThat(Cli.refused("status", PythonStudy.in(folder, model, setting).file()))
        .containsPattern("study.toml:\\d+: ")
        .contains(message);
  }

  @Test
  void aModuleMayLieInAnotherFolderBesideNamesakesOfTheLibrary() throws IOException {
    Path models = Files.createDirectory(folder.resolve("my models"));
    Files.writeString(models.resolve("lake.py"), "class Lake:\n score = lambda x: (1, 2, 0)");
    Files.writeString(folder.resolve("json.py"), "raise ImportError");
    PythonStudy study = returning("None", "function = 'my models/lake.py:Lake.score'");
    assertThat(study.first(heard)).containsExactly(1, 2, 0);
  }

  @Test
  void inputsAreItsOwnModulesAndWhatItReadsButDoesNotWrite() throws IOException {
    for (String name : List.of("early.txt", "late.txt", "counter.txt", "unused.txt")) {
      Files.writeString(folder.resolve(name), "1");
    }
    Files.writeString(folder.resolve("helper.py"), "import csv, pathlib");
    Files.writeString(folder.resolve("lazy.py"), "");
    String model =
        """
        import helper, os
        open('early.txt').read()
        def evaluate(x):
            import lazy
            helper.pathlib.Path('late.txt').read_text()
            count = open('counter.txt').read()
            open('counter.txt', 'w').write(count + '1')
            os.system('echo 1 > report.txt')
            return float(open('report.txt').read()), 0, 0
        """;
    PythonStudy study = PythonStudy.in(folder, model);

    assertThat(study.spec().provider().furtherInputs(study.spec().settings()))
        .map(file -> String.valueOf(file.getFileName()))
        .containsExactly("early.txt", "helper.py", "model.py");
    study.first(heard);
    assertThat(heard.inputs)
        .containsExactlyInAnyOrder("early.txt", "helper.py", "model.py", "late.txt", "lazy.py");
    assertThat(folder.resolve("__pycache__")).doesNotExist();
  }

  @Test
  void aCacheThatTheFirstImportWritesDoesNotChangeTheProblem() throws IOException {
    String model =
        """
        import os
        if not os.path.exists('cache'):
            with open('cache', 'w') as cache:
                cache.write('1')
        K = open('cache').read()
        def evaluate(x): pass
        """;
    ProblemSpec spec = PythonStudy.in(folder, model).spec();
    assertThat(ProblemIdentity.of(spec).recordAmong(List.of()))
        .isEqualTo(ProblemIdentity.of(spec).recordAmong(List.of()));
  }

  private PythonStudy returning(String result, String... settings) throws IOException {
    return PythonStudy.in(folder, "def evaluate(x):\n return " + result, settings);
  }
}
