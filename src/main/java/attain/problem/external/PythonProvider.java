package attain.problem.external;

import attain.problem.Problem;
import attain.problem.ProblemProvider;
import attain.problem.Setting;
import attain.problem.Settings;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import attain.problem.python.ImportedFiles;
import attain.problem.python.PythonFunction;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A problem that a user's Python function evaluates. */
public final class PythonProvider implements ProblemProvider {
  private static final String VECTORIZED = "vectorized";

  /** For {@link java.util.ServiceLoader}. */
  public PythonProvider() {}

  @Override
  public String name() {
    return "python";
  }

  @Override
  public String description() {
    return "Your own Python function, which takes the variables and returns the objectives";
  }

  @Override
  public List<Setting> settings() {
    return ModelSettings.after(
        Setting.text(
                PythonFunction.FUNCTION_KEY,
                "",
                "module:function, or a problem of pymoo or Platypus")
            .withoutDefault(),
        Setting.text(
            PythonFunction.PYTHON_KEY,
            PythonFunction.DEFAULT_INTERPRETER,
            "the interpreter, such as a virtual environment's"),
        Setting.flag(VECTORIZED, false, "whether it takes a batch, and returns columns")
            .withoutDefault(),
        ModelSettings.TIMEOUT.withoutDefault());
  }

  /**
   * What importing the function reads. This also finds a broken module before any run starts. What
   * only an evaluation reads is known later, and each run records that for itself.
   */
  @Override
  public List<Path> furtherInputs(Settings settings) {
    PythonModel.Call call = call(settings);
    return ImportedFiles.of(
        lister ->
            importing(
                settings,
                () -> {
                  try (PythonModel model = new PythonModel(call, lister)) {
                    return model.wroteWhileLoading();
                  }
                }));
  }

  @Override
  public Problem create(Settings settings) {
    PythonModel.Call call = call(settings);
    return new ModelProblem(
        call.declared(),
        (seed, observer) -> new PythonModel(call, observer),
        false,
        ModelSettings.noise(settings),
        true,
        call.vectorized());
  }

  /** Python is asked for declarations only if the file lacks some, since that takes a start. */
  private static PythonModel.Call call(Settings settings) {
    PythonFunction function = function(settings);
    Timeouts timeouts = timeouts(settings);
    Optional<ProblemObject> object =
        settings.has(Declarations.VARIABLES) && settings.has(Declarations.OBJECTIVES)
            ? Optional.empty()
            : importing(settings, () -> ProblemObject.describe(function, timeouts));
    return new PythonModel.Call(
        function,
        object.map(own -> own.declarations(settings)).orElseGet(() -> Declarations.of(settings)),
        settings.has(VECTORIZED)
            ? settings.flag(VECTORIZED)
            : object.filter(ProblemObject::vectorized).isPresent(),
        object.isPresent(),
        timeouts);
  }

  private static <T> T importing(Settings settings, Supplier<T> work) {
    try {
      return work.get();
    } catch (ProgramException e) {
      throw settings.invalid(PythonFunction.FUNCTION_KEY, String.valueOf(e.getMessage()));
    }
  }

  private static PythonFunction function(Settings settings) {
    return PythonFunction.of(
        settings.given(PythonFunction.FUNCTION_KEY),
        settings.given(PythonFunction.PYTHON_KEY),
        settings.folder());
  }

  /** A function cannot forget to flush, and may take hours, so it has no limit unless given one. */
  private static Timeouts timeouts(Settings settings) {
    return new Timeouts(
        settings.has(Timeouts.ANSWER_KEY)
            ? settings.number(Timeouts.ANSWER_KEY)
            : Double.POSITIVE_INFINITY,
        settings.number(Timeouts.EXIT_KEY));
  }
}
