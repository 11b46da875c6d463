package attain.testing;

import attain.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The program in a JVM of its own, with both its streams going to one file. */
public record Jvm(Process process, Path log) {
  /** Flags for a JVM that computes much: the vector kernel, and the compiler that it needs. */
  public static final List<String> FULL_SPEED =
      List.of("--add-modules=jdk.incubator.vector", "-XX:TieredStopAtLevel=4");

  private static final int PATIENCE_SECONDS = 300;

  /** The command that starts the program, tuned to start quickly. */
  public static List<String> command(List<String> flags, Object... args) {
    return command(Main.class, flags, args);
  }

  /** The same for another class that has a main method. */
  public static List<String> command(Class<?> main, List<String> flags, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(flags);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(words::add);
    return words;
  }

  public static Jvm start(Path folder, List<String> command) throws IOException {
    Path log = Files.createTempFile(folder, "jvm", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("DISPLAY");
    return new Jvm(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start(), log);
  }

  /** Waits for the end. */
  public int status() throws InterruptedException {
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      throw new AssertionError("the program never ended");
    }
    return process.exitValue();
  }

  public String output() throws IOException {
    return Files.readString(log);
  }
}
