package attain;

import static org.assertj.core.api.Assertions.assertThat;

import attain.design.suite.SuiteFile;
import attain.testing.Cli;
import attain.testing.Jvm;
import attain.text.Shell;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's examples work, and its links lead somewhere. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(#[^)]*)?\\)");

  @TempDir Path scratch;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithCommands() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!blocks(page, "sh").isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  private static List<String> lines(Path page, String language) throws IOException {
    return blocks(page, language).stream().flatMap(String::lines).toList();
  }

  /**
   * Runs the "sh" blocks, which must print the "output" blocks. Long jobs, and those that need
   * files of the reader's, are marked "console" and not run.
   */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  @DisabledOnOs(OS.WINDOWS)
  void commandsRun(Path page) throws Exception {
    for (String folder : List.of("experiments", "results")) {
      FileUtils.copyDirectory(
          new File(folder),
          scratch.resolve(folder).toFile(),
          file -> !file.getName().equals("runs"));
    }
    // The jar is not built yet, so this stands in for the launcher.
    List<String> java = Jvm.command(Jvm.FULL_SPEED);
    Path launcher = scratch.resolve("attain");
    Files.writeString(launcher, "#!/bin/sh\nexec " + Shell.line(java) + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();

    Jvm shell = Jvm.start(scratch, List.of("sh", "-exc", String.join("", blocks(page, "sh"))));
    assertThat(shell.status()).as(shell.output()).isZero();
    // Other processors may round Math.pow otherwise, and so find other solutions.
    if (Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"))) {
      assertThat(lines(page, "output")).isSubsetOf(shell.output().lines().toList());
    }
  }

  @Test
  void theTutorialQuotesTheFilesThatInitWrites() throws IOException {
    Path tutorial = Path.of("docs/tutorial.md");
    Cli.ok("init", "--python", scratch.resolve("study.toml"));

    assertThat(lines(tutorial, "python"))
        .isNotEmpty()
        .isSubsetOf(Files.readAllLines(scratch.resolve("model.py")));
    assertThat(lines(tutorial, "toml"))
        .isNotEmpty()
        .isSubsetOf(Files.readAllLines(scratch.resolve("study.toml")));
  }

  @Test
  void experimentsAreValid() throws IOException {
    List<String> experiments = new ArrayList<>();
    for (Path page : pages()) {
      blocks(page, "toml").stream()
          .filter(text -> text.contains("evaluations ="))
          .forEach(experiments::add);
    }
    assertThat(experiments)
        .isNotEmpty()
        .allSatisfy(text -> SuiteFile.parse(text, Path.of("example.toml")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
    assertThat(
            page.getParent() == null
                || Files.readString(Path.of("README.md"))
                    .contains("(" + FilenameUtils.separatorsToUnix(page.toString()) + ")"))
        .as("the README lists it")
        .isTrue();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                "#"
                    + line.replaceAll("^#+ |[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void everyCommandIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/commands.md"));
    String listing = Cli.ok("--help").out().split("Commands:", -1)[1];
    assertThat(Pattern.compile("(?m)^  ([a-z]+)").matcher(listing).results())
        .hasSizeGreaterThan(15)
        .allSatisfy(command -> assertThat(manual).contains("| `" + command.group(1)));
  }
}
