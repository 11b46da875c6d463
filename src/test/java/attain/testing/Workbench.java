package attain.testing;

import attain.io.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder with a user's files, and the commands that they would give there. */
public record Workbench(Path folder) {
  public static final String OBJECTIVES =
      "objectives = [{ name = 'f', epsilon = 0.01 }, { name = 'g', epsilon = 0.01 }]\n";

  public Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rest goes on from the problem's table. */
  public Path study(String python, String model, int evaluations, String rest) {
    write("model.py", model);
    return write(
        "study.toml",
        "evaluations = %s\nseeds = 1\n[problem]\nname = 'python'\npython = '%s'\nfunction = 'model:evaluate'\n%s\n"
            .formatted(evaluations, python, rest));
  }

  /** Runs and analyses it, and leaves out the figures, which take longest. */
  public Path analysed(Path study, String results) {
    Cli.ok("run", study, "--results", folder.resolve(results), "--shard", "1/1");
    Cli.ok("analyze", folder.resolve(results));
    return folder.resolve(results);
  }

  /** The rows that {@code evaluate} prints. */
  public List<String> scores(Path study, String solutions) {
    return Cli.ok("evaluate", study, write("x.csv", solutions)).out().lines().skip(1).toList();
  }

  /** Some columns of each row, with commas between. */
  public static List<String> rows(Path file, String... columns) {
    Table table = Table.read(file);
    return table.rows().stream()
        .map(row -> Stream.of(columns).map(name -> row.text(table.column(name))).toList())
        .map(cells -> String.join(",", cells))
        .toList();
  }
}
