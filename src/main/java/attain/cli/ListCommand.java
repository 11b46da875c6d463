package attain.cli;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.Parameter;
import attain.algorithm.builtin.Algorithms;
import attain.algorithm.external.ExternalAlgorithm;
import attain.io.Given;
import attain.io.InputException;
import attain.io.Names;
import attain.io.Numbers;
import attain.problem.Objective;
import attain.problem.ProblemSpec;
import attain.problem.Problems;
import attain.problem.Signature;
import attain.problem.Variable;
import attain.problem.VariableCells;
import attain.text.NoticeKind;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "list",
    description = "List the problems and algorithms, or the settings or parameters of one.")
final class ListCommand implements Runnable {
  private static final int LINE_WIDTH = 96;

  @Mixin Console console = new Console();

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A problem or an algorithm.")
  @Nullable String name;

  @Option(
      names = "--problem",
      paramLabel = "NAME",
      description = "Whose sizes set an algorithm's defaults (default: sfpuc).")
  @Nullable String problem;

  @Override
  public void run() {
    PrintWriter out = console.out();
    if (name == null) {
      printCatalogue(out);
    } else if (Names.match(name, Problems.names()).isPresent()) {
      if (problem != null) {
        console.warn(NoticeKind.NO_EFFECT.of("--problem", " here: it is for listing an algorithm"));
      }
      printProblem(ProblemSpec.resolve(Given.direct(name, "list"), Map.of()), out);
    } else {
      String typed = name;
      printAlgorithm(Algorithms.find(typed).orElseThrow(() -> unknown(typed)), out);
    }
  }

  private static InputException unknown(String typed) {
    List<String> all = new ArrayList<>(Problems.names());
    Algorithms.providers().forEach(algorithm -> all.add(algorithm.name()));
    return new InputException(Names.unknown("problem or algorithm", typed, all));
  }

  private void printCatalogue(PrintWriter out) {
    TextTable problems = TextTable.ofText("problem", "");
    Problems.providers().forEach(each -> problems.add(each.name(), each.description()));
    problems.print(out);
    out.println();
    TextTable algorithms = TextTable.ofText("algorithm", "");
    Algorithms.providers().forEach(each -> algorithms.add(each.name(), each.description()));
    ExternalAlgorithm.DESCRIPTIONS.forEach(algorithms::add);
    algorithms.print(out);
    out.println();
    Signature signature = signature();
    for (AlgorithmProvider algorithm : Algorithms.builtIn()) {
      String names =
          algorithm.parameters(signature).stream()
              .map(Parameter::name)
              .collect(Collectors.joining(", "));
      out.println(
          WordUtils.wrap(
              "Parameters of " + algorithm.name() + ": " + names, LINE_WIDTH, "\n  ", false));
    }
    out.println();
    out.println("'attain list NAME' gives settings, defaults and ranges.");
  }

  private static void printProblem(ProblemSpec spec, PrintWriter out) {
    out.println(spec.name() + ": " + spec.provider().description());
    out.println();
    TextTable settings = TextTable.ofText("setting", "default", "");
    spec.provider()
        .settings()
        .forEach(each -> settings.add(each.key(), each.fallback().orElse(""), each.help()));
    settings.print(out);
    Signature signature;
    try {
      signature = spec.create().signature();
    } catch (InputException needsSettings) {
      return;
    }
    out.println();
    TextTable objectives = TextTable.ofText("objective", "direction", "epsilon", "unit");
    for (Objective each : signature.objectives()) {
      objectives.add(each.name(), each.maximized() ? "max" : "min", each.epsilon(), each.unit());
    }
    objectives.print(out);
    out.println();
    TextTable variables = TextTable.ofText("variable", "is");
    for (Variable each : signature.variables()) {
      variables.add(each.name(), VariableCells.range(each));
    }
    variables.print(out);
    if (!signature.constraints().isEmpty()) {
      out.println();
      out.println("Constraints: " + String.join(", ", signature.constraints()));
    }
  }

  private void printAlgorithm(AlgorithmProvider algorithm, PrintWriter out) {
    TextTable table = TextTable.ofText("parameter", "default", "sampled", "");
    try {
      for (Parameter each : algorithm.parameters(signature())) {
        String range =
            each.range()
                .map(ends -> Numbers.format(ends.min()) + " to " + Numbers.format(ends.max()))
                .orElse("");
        table.add(each.name(), each.fallback(), range, each.help());
      }
    } catch (IllegalArgumentException e) {
      throw new InputException("--problem " + problem() + ": " + e.getMessage(), e);
    }
    out.println(algorithm.name() + ": " + algorithm.description());
    out.println();
    table.print(out);
  }

  private Signature signature() {
    return ProblemSpec.resolve(Given.direct(problem(), "--problem"), Map.of()).create().signature();
  }

  private String problem() {
    return Objects.requireNonNullElse(problem, "sfpuc");
  }
}
