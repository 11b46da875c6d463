package attain.problem.sfpuc;

import attain.problem.Problem;
import attain.problem.ProblemProvider;
import attain.problem.Setting;
import attain.problem.Settings;
import attain.problem.sfpuc.model.DebtModel;
import attain.problem.sfpuc.model.DebtPolicies;
import attain.problem.sfpuc.model.DebtTerms;
import attain.problem.sfpuc.model.Discounting;
import attain.problem.sfpuc.model.RevenueModel;
import attain.problem.sfpuc.model.Scales;
import attain.problem.sfpuc.scenario.ScenarioSettings;
import java.util.List;
import java.util.stream.Stream;

/** The catalogue's entries. Internal: they are public only for {@link java.util.ServiceLoader}. */
public final class SfpucProviders {
  private static final int MAX_BASES = 100;

  private SfpucProviders() {}

  /** The debt problems share their kernel, and so their revision. */
  private interface Revised extends ProblemProvider {
    @Override
    default int revision() {
      return 2;
    }
  }

  /** The problem {@code sfpuc}. */
  public static final class Benchmark implements ProblemProvider {
    /** Called by the service loader. */
    public Benchmark() {}

    @Override
    public String name() {
      return "sfpuc";
    }

    @Override
    public int revision() {
      return 3;
    }

    @Override
    public String description() {
      return "Hedge a hydropower utility's revenue against drought: noisy, 4 objectives (Gupta 2019)";
    }

    @Override
    public List<Setting> settings() {
      return join(
          List.of(bases(4), discount(0.96)),
          Scales.SETTINGS,
          ScenarioSettings.declare(true, 1_000, 100_000, 2_000));
    }

    @Override
    public Problem create(Settings settings) {
      return SfpucProblem.of(
          new RevenueModel(
              (int) settings.integer("rbfs"), Scales.read(settings), discounting(settings)),
          settings);
    }
  }

  /** The problem {@code sfpuc-debt}. */
  public static final class Debt implements Revised {
    /** Called by the service loader. */
    public Debt() {}

    @Override
    public String name() {
      return "sfpuc-debt";
    }

    @Override
    public String description() {
      return "The same utility with debt, and policies that adapt each year (Hamilton et al. 2022)";
    }

    @Override
    public List<Setting> settings() {
      return debtSettings(
          bases(2),
          Setting.number("debt_scale", 150, 0.1, 1e5, "the debt that scales to 1, in $M"));
    }

    @Override
    public Problem create(Settings settings) {
      return debtProblem(
          new DebtPolicies.Dynamic((int) settings.integer("rbfs")),
          settings.number("debt_scale"),
          settings);
    }
  }

  /** The problem {@code sfpuc-debt-static}. */
  public static final class StaticDebt implements Revised {
    /** Called by the service loader. */
    public StaticDebt() {}

    @Override
    public String name() {
      return "sfpuc-debt-static";
    }

    @Override
    public String description() {
      return "The same utility with debt, one fund cap and one contract (Hamilton et al. 2022)";
    }

    @Override
    public List<Setting> settings() {
      return debtSettings(
          Setting.number("zero_below", 0.05, 0, 1e4, "a cap or a slope below this counts as 0"));
    }

    @Override
    public Problem create(Settings settings) {
      // A static policy has no inputs, so any scale of debt will do.
      return debtProblem(new DebtPolicies.Static(settings.number("zero_below")), 1, settings);
    }
  }

  private static List<Setting> debtSettings(Setting... own) {
    return join(
        List.of(own),
        List.of(
            Setting.integer("objectives", 4, 2, 4, "4, or 2 to optimize only cash and debt"),
            discount(1 / 1.004)),
        DebtTerms.SETTINGS,
        Scales.SETTINGS,
        ScenarioSettings.declare(false, 50_000, 50_000, 10_000));
  }

  private static Problem debtProblem(DebtPolicies policies, double debtScale, Settings settings) {
    long objectives = settings.integer("objectives");
    if (objectives == 3) {
      throw settings.invalid("objectives", "objectives must be 2 or 4, not 3");
    }
    return SfpucProblem.of(
        new DebtModel(
            policies,
            Scales.read(settings),
            debtScale,
            discounting(settings),
            DebtTerms.read(settings),
            objectives == 4),
        settings);
  }

  private static Setting bases(int fallback) {
    return Setting.integer("rbfs", fallback, 1, MAX_BASES, "radial basis functions in a policy");
  }

  private static Setting discount(double fallback) {
    return Setting.number(
        "discount_factor", fallback, 0.5, 1.2, "what next year's dollar is worth");
  }

  private static Discounting discounting(Settings settings) {
    return new Discounting(settings.number("discount_factor"), (int) settings.integer("years"));
  }

  @SafeVarargs
  private static List<Setting> join(List<Setting>... groups) {
    Stream.Builder<Setting> all = Stream.builder();
    for (List<Setting> group : groups) {
      group.forEach(all);
    }
    return all.add(SfpucProblem.PRECISION).build().toList();
  }
}
