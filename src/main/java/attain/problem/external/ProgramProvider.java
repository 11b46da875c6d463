package attain.problem.external;

import attain.problem.Problem;
import attain.problem.ProblemProvider;
import attain.problem.Setting;
import attain.problem.Settings;
import attain.problem.Variable;
import attain.problem.process.Command;
import attain.problem.process.Timeouts;
import java.nio.file.Path;
import java.util.List;

/** A problem that a program in any language evaluates, over MOEA Framework's line protocol. */
public final class ProgramProvider implements ProblemProvider {
  private static final String COMMAND = "command";
  private static final String SEND_SEED = "send_seed";

  /** For {@link java.util.ServiceLoader}. */
  public ProgramProvider() {}

  @Override
  public String name() {
    return "program";
  }

  @Override
  public String description() {
    return "Your own program, which reads a line of variables and prints a line of objectives";
  }

  @Override
  public List<Setting> settings() {
    return ModelSettings.after(
        Setting.structure(COMMAND, "the program and its arguments"),
        Setting.flag(SEND_SEED, false, "end each line of variables with the evaluation's seed"),
        ModelSettings.TIMEOUT);
  }

  @Override
  public List<Path> furtherInputs(Settings settings) {
    return command(settings).modelFiles();
  }

  @Override
  public Problem create(Settings settings) {
    Declarations declared = Declarations.of(settings);
    for (Variable each : declared.signature().variables()) {
      if (each.items().stream().anyMatch(item -> item.contains(" "))) {
        throw settings.invalid(
            Declarations.VARIABLES,
            "the values of '%s' must have no spaces, which separate the variables that a program reads"
                .formatted(each.name()));
      }
    }
    Command command = command(settings);
    ProgramModel.Program program =
        new ProgramModel.Program(
            command.located().orElseThrow(() -> settings.invalid(COMMAND, command.whyNotFound())),
            new Timeouts(settings.number(Timeouts.ANSWER_KEY), settings.number(Timeouts.EXIT_KEY)),
            settings.flag(SEND_SEED),
            declared.signature());
    Model.Starter searching =
        (seed, observer) -> new ProgramModel(program, ModelSeeds.ofRun(seed), observer);
    return new ModelProblem(
        declared, searching, !program.sendSeed(), ModelSettings.noise(settings), false, false);
  }

  private static Command command(Settings settings) {
    return Command.of(settings.given(COMMAND), settings.folder());
  }
}
