package attain.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds Python for a test, which is skipped without it. */
public final class Python {
  /** Where Debian's packages install, which need not be first on the PATH. */
  private static final String SYSTEM = "/usr/bin/python3";

  private static final String PROPERTY = "attain.test.python";

  private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

  private Python() {}

  /** Any interpreter. */
  public static String interpreter() {
    return with("sys");
  }

  /** An interpreter that can import a module. The property attain.test.python names another. */
  public static String with(String module) {
    Optional<String> python =
        FOUND.computeIfAbsent(
            module,
            key ->
                Stream.concat(Stream.of(System.getProperty(PROPERTY, SYSTEM)), onThePath())
                    .filter(each -> imports(each, module))
                    .findFirst());
    assumeTrue(python.isPresent(), "needs python3 with " + module);
    return python.orElseThrow();
  }

  private static Stream<String> onThePath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, "python3"))
        .filter(File::canExecute)
        .map(File::getAbsolutePath);
  }

  /** The flag that makes another JVM look for the same interpreter. */
  public static String flag() {
    return "-D" + PROPERTY + "=" + System.getProperty(PROPERTY, SYSTEM);
  }

  private static boolean imports(String python, String module) {
    try {
      return new ProcessBuilder(python, "-c", "import " + module).start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
