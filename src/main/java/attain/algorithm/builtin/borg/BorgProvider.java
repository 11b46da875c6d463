package attain.algorithm.builtin.borg;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.Optimizer;
import attain.algorithm.Parameter;
import attain.algorithm.Task;
import attain.algorithm.builtin.operator.Operators;
import attain.problem.Signature;
import java.util.List;

/** The parameters of {@link Borg}. */
public final class BorgProvider implements AlgorithmProvider {
  private static final int MAX_WINDOW = 1_000_000_000;

  @Override
  public String name() {
    return "borg";
  }

  @Override
  public String description() {
    return "Borg: an epsilon archive, six competing operators and restarts";
  }

  @Override
  public List<Parameter> parameters(Signature signature) {
    return Operators.joined(
        List.of(
            Operators.populationSize(2, "Members of the first population"),
            Parameter.positive(
                    "injection_rate", 0.25, 1, "The archive's share of a restarted population")
                .sampled(0.1, 1)),
        Operators.sbxParameters(15, true),
        Operators.pmParameters(signature),
        Operators.deParameters(0.1),
        Operators.multiParentAndUmParameters(signature),
        List.of(
            Parameter.integer(
                "window", 200, 1, MAX_WINDOW, "Evaluations between checks for a restart"),
            Parameter.integer(
                "max_window", 20_000, 1, MAX_WINDOW, "Evaluations that force a restart")));
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Optimizer create(Task task) {
    return new Borg(task);
  }
}
