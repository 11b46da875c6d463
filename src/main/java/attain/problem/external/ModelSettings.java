package attain.problem.external;

import attain.problem.SeededModel;
import attain.problem.Setting;
import attain.problem.Settings;
import attain.problem.process.Timeouts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that a Python function and a program have in common. */
final class ModelSettings {
  static final String NOISY = "noisy";
  private static final String REPEATS = "verification_repeats";
  private static final String CONFIRMATIONS = "confirmation_repeats";
  private static final String BUDGET = "verification_budget";
  static final int MAX_REPEATS = 100_000;

  static final Setting INPUTS =
      Setting.files("inputs", "other files, folders and patterns that the results depend on");

  static final Setting TIMEOUT =
      Setting.number(Timeouts.ANSWER_KEY, 60, 0.01, 1e6, "seconds to wait for one answer")
          .incidental();

  private ModelSettings() {}

  /** A provider's own settings, and then the common ones. */
  static List<Setting> after(Setting... own) {
    Stream<Setting> common =
        Stream.of(
            Setting.structure(
                Declarations.VARIABLES,
                "tables of name, and min, max, integer, log or values or permutation; count"),
            Setting.structure(Declarations.OBJECTIVES, "tables of name, epsilon, maximize, unit"),
            Setting.structure(
                Declarations.CONSTRAINTS,
                "tables of name, at_least, at_most, equals, tolerance; or names, where 0 is met"),
            Setting.flag(NOISY, false, "whether answers depend on the seed, and need verifying")
                .withoutDefault()
                .incidental(),
            Setting.integer(
                    REPEATS,
                    SeededModel.VERIFICATION_REPEATS,
                    1,
                    MAX_REPEATS,
                    "seeds that verification averages over")
                .forVerification(),
            Setting.integer(
                    CONFIRMATIONS,
                    SeededModel.CONFIRMATION_REPEATS,
                    2,
                    MAX_REPEATS,
                    "fresh seeds for each row of front.csv")
                .incidental(),
            Setting.number(
                    BUDGET,
                    1,
                    0.01,
                    1e6,
                    "the most that verifying may cost, as a multiple of the searches")
                .forVerification(),
            INPUTS,
            Setting.number(
                    Timeouts.EXIT_KEY,
                    Timeouts.DEFAULT_EXIT_SECONDS,
                    0,
                    1e6,
                    "seconds to wait for the model to exit after a run")
                .incidental());
    return Stream.concat(Stream.of(own), common).toList();
  }

  /** How a model is verified, if it is noisy. */
  record Noise(Optional<Boolean> stated, int repeats, int confirmations, double budget) {}

  static Noise noise(Settings settings) {
    Optional<Boolean> stated =
        settings.has(NOISY) ? Optional.of(settings.flag(NOISY)) : Optional.empty();
    int confirmations = (int) settings.integer(CONFIRMATIONS);
    for (String key : List.of(REPEATS, CONFIRMATIONS, BUDGET)) {
      // A stored study gives even the default of a setting that identifies no run.
      if ((key.equals(CONFIRMATIONS)
              ? confirmations != SeededModel.CONFIRMATION_REPEATS
              : settings.has(key))
          && !stated.orElse(false)) {
        throw settings.invalid(key, key + " goes with noisy = true");
      }
    }
    int repeats = (int) settings.integer(REPEATS);
    // Whoever asks for more seeds does not want fewer solutions for it.
    double budget =
        settings.has(BUDGET)
            ? settings.number(BUDGET)
            : Math.max(1, (double) repeats / SeededModel.VERIFICATION_REPEATS);
    return new Noise(stated, repeats, confirmations, budget);
  }
}
