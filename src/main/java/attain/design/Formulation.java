package attain.design;

import attain.io.Given;
import attain.io.Section;
import attain.problem.Epsilons;
import attain.problem.Objective;
import attain.problem.ObservedProblem;
import attain.problem.Problem;
import attain.problem.ProblemSpec;
import attain.problem.Signature;
import attain.problem.python.PythonFunction;
import attain.study.ProblemIdentity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A problem as a study poses it.
 *
 * @param signature the problem's own, with the experiment's epsilons
 */
public record Formulation(ProblemIdentity identity, Problem problem, Signature signature) {
  static Formulation of(ProblemSpec spec) {
    Problem problem = spec.create();
    return new Formulation(ProblemIdentity.of(spec), problem, problem.signature());
  }

  /** Reads a {@code [problem]} table. */
  static ProblemSpec spec(Section table, Map<String, Given> overrides) {
    Given name =
        table
            .find("name")
            .orElseThrow(() -> table.invalid("the problem needs a name, as in name = \"sfpuc\""));
    Map<String, Given> settings = new LinkedHashMap<>();
    for (String key : table.keys()) {
      if (!key.equalsIgnoreCase("name")
          && overrides.keySet().stream().noneMatch(key::equalsIgnoreCase)) {
        settings.put(key, table.given(key));
      }
    }
    settings.putAll(overrides);
    return ProblemSpec.resolve(name, settings);
  }

  Formulation withEpsilons(Map<String, Double> epsilons) {
    List<String> missing =
        problem instanceof ObservedProblem own
            ? own.withoutEpsilon().stream().filter(name -> !epsilons.containsKey(name)).toList()
            : List.of();
    if (!missing.isEmpty()) {
      throw identity
          .spec()
          .settings()
          .invalid("objectives", MissingEpsilons.advice(problem, missing));
    }
    return new Formulation(identity, problem, Epsilons.replace(signature, epsilons));
  }

  /** The interpreter of a problem in Python. */
  Optional<Given> python() {
    return Optional.of(identity.spec())
        .filter(spec -> spec.name().equals("python"))
        .map(spec -> spec.settings().given(PythonFunction.PYTHON_KEY));
  }

  List<String> optimizedNames() {
    return signature.optimizedObjectives().stream().map(Objective::name).toList();
  }
}
