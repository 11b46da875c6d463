package attain.cli;

import attain.slurm.LoginEnvironment;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts this same program on a cluster's node. It calls Java directly, because the launcher script
 * would rebuild a checkout that has changed.
 */
final class Relaunch {
  /** Lets the vector module be loaded. Under {@code java -jar} it is not among the JVM's flags. */
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  /** Each node's script asks for it if that node has it. */
  private static final String AVX_512 = "-XX:UseAVX=3";

  private Relaunch() {}

  /** This JVM's command, up to the subcommand, for a job with so many cores. */
  static List<String> words(int cores) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add(EXPORT);
    words.add("-XX:ActiveProcessorCount=" + cores);
    LoginEnvironment.current()
        .withoutInheritedHeap(ManagementFactory.getRuntimeMXBean().getInputArguments())
        .stream()
        .filter(
            flag ->
                !flag.equals(EXPORT)
                    && !flag.equals(AVX_512)
                    && !flag.startsWith("-Dattain.terminal"))
        .forEach(words::add);
    words.addAll(List.of("-cp", absoluteClassPath(), Main.class.getName()));
    return words;
  }

  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
