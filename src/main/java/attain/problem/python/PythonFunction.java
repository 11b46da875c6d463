package attain.problem.python;

import attain.io.Given;
import attain.problem.process.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A user's function, and the interpreter to run it in.
 *
 * @param interpreter its program, and the experiment file's folder
 * @param module empty for a class that a library's adapter looks up itself
 * @param folder where to look for the module first, from the experiment file's folder
 */
public record PythonFunction(Command interpreter, String folder, String module, String name) {
  /** The keys of the two values that {@link #of} reads. */
  public static final String FUNCTION_KEY = "function";

  public static final String PYTHON_KEY = "python";
  public static final String DEFAULT_INTERPRETER = "python3";

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?U)(?<folder>[^\\x00]*[/\\\\])?(?<module>[\\w-][\\w. -]*?)(\\.py)?:(?<name>\\w[\\w.]*)");

  /**
   * Reads {@code module:function}, where the module may also be the path of its file.
   *
   * @param python the interpreter's name or path
   * @param folder the experiment file's
   * @throws attain.io.InputException if either value is unusable
   */
  public static PythonFunction of(Given function, Given python, Path folder) {
    Matcher parts = REFERENCE.matcher(function.text(FUNCTION_KEY).strip());
    if (!parts.matches()) {
      throw function.mustBe(FUNCTION_KEY, "module:function, such as \"lake:evaluate\"");
    }
    return new PythonFunction(
        interpreter(python, folder),
        Objects.requireNonNullElse(parts.group("folder"), "."),
        parts.group("module"),
        parts.group("name"));
  }

  public static Command interpreter(Given python, Path folder) {
    String name = python.text(PYTHON_KEY);
    // Windows and some virtual environments know Python 3 only as "python".
    return (name.equals(DEFAULT_INTERPRETER) ? Stream.of(name, "python") : Stream.of(name))
        .flatMap(each -> new Command(List.of(each), folder).located().stream())
        .findFirst()
        .orElseThrow(
            () ->
                python.invalid(
                    "there is no interpreter '%s' on the PATH or in %s; name one with python = \"...\""
                        .formatted(name, folder)));
  }
}
