package attain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import attain.analysis.table.Results;
import attain.io.Table;
import attain.io.TextFiles;
import attain.study.Manifest;
import attain.study.Study;
import attain.study.View;
import attain.testing.Cli;
import attain.testing.Python;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Results stored by a release must open in every later one. Each folder under test was written by
 * the first release of its format: never write it again, and add another when the format changes.
 */
class StoredFormatTest {

  private static final String FAIR_METRICS = "fair/metrics.csv";

  /** The fair view's other columns depend on its reference set, which is no part of a format. */
  private static final List<String> OF_RUNS_ALONE =
      List.of("algorithm", "sample", "seed", "evaluations", "size", "hypervolume");

  @TempDir Path folder;

  private Path stored;
  private Path results;

  private void copy(int format) throws IOException {
    stored = Path.of("src/test/resources/format-" + format);
    FileUtils.copyDirectory(stored.toFile(), folder.toFile());
    results = folder.resolve("results");
  }

  /** Borg has had a new revision since format 2. */
  @ParameterizedTest
  @CsvSource({"1, 12, 6", "2, 14, 8", "3, 14, 14"})
  void itsExperimentStillClaimsTheRunsOfUnchangedAlgorithms(int format, int all, int claimed)
      throws IOException {
    copy(format);
    assertThat(Cli.ok("status", results).out()).contains(all + " of " + all + " runs finished");
    Cli status = Cli.ok("status", folder.resolve("stored.toml"), "--results", results);
    assertThat(status.out()).contains(claimed + " of " + all + " runs finished");
    assertThat(status.err().contains("6 finished runs will be redone")).isEqualTo(claimed < all);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void itsExperimentStillAnalysesEveryRun(int format) throws IOException {
    copy(format);
    Cli.ok("analyze", folder.resolve("stored.toml"), "--results", results);
    assertThat(results.resolve("reference.csv"))
        .hasSameTextualContentAs(stored.resolve("results/reference.csv"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itsRunsGiveItsTablesAgain(int format) throws IOException {
    copy(format);
    List<String> tables =
        Stream.of("metrics.csv", "reference.csv", "contributions.csv")
            .flatMap(name -> format == 1 ? Stream.of(name) : Stream.of(name, "fair/" + name))
            .toList();
    for (String name : tables) {
      Files.delete(results.resolve(name));
    }
    Cli.ok("analyze", results);
    for (String name : tables) {
      Table before = Table.read(stored.resolve("results").resolve(name));
      Table again = Table.read(results.resolve(name));
      for (String column : name.equals(FAIR_METRICS) ? OF_RUNS_ALONE : before.header()) {
        assertThat(cells(again, column)).as(name + " " + column).isEqualTo(cells(before, column));
      }
    }
  }

  private static List<String> cells(Table table, String column) {
    return table.rows().stream().map(row -> row.text(table.column(column))).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itsTablesAloneGiveAReport(int format) throws IOException {
    copy(format);
    FileUtils.deleteDirectory(results.resolve("runs").toFile());
    Path reports = folder.resolve("reports");
    assertThat(Cli.ok("report", results, "--reports", reports).err())
        .containsSubsequence("stored tables", "do not show that any algorithm is better")
        .doesNotContain("Not drawn", "Analysing");
    assertThat(reports.toFile().list())
        .contains("attainment.svg", "control-maps.svg", "contributions.svg", "index.html");
  }

  @Test
  void runsOfFormat1AreNotRedoneUnaskedAndThePageSaysWhatTheyLack() throws IOException {
    copy(1);
    Path file = folder.resolve("stored.toml");
    Path reports = folder.resolve("reports");

    assertThat(Cli.ok("run", file, "--results", results, "--reports", reports).err())
        .contains("6 finished already");
    assertThat(SmallStudy.storedFiles(results, ".archive.gz")).hasSize(6);
    assertThat(Jsoup.parse(reports.resolve("index.html")).text())
        .contains(
            "without a passive archive: 6 of 12", "attain run --upgrade", "This is provisional");
    // Their final sets have variables, so those at least are verified.
    assertThat(Results.read(Study.open(results), View.FAIR).summary().fair().verified()).isTrue();
  }

  /** Math.pow may round otherwise on other processors. */
  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void upgradingFormat1AddsArchivesAndChangesNoRun() throws IOException {
    copy(1);

    SmallStudy.compute(folder.resolve("stored.toml"), results, "--upgrade");

    assertThat(SmallStudy.storedFiles(results, ".archive.gz")).hasSize(12);
    assertRunsAreAsStored(12);
    assertThat(SmallStudy.compute(folder.resolve("stored.toml"), results, "--upgrade").err())
        .contains("Redoing 0 finished runs");
  }

  private void assertRunsAreAsStored(int count) throws IOException {
    List<Path> kept =
        SmallStudy.runFiles(results).stream()
            .filter(run -> Files.exists(stored.resolve(folder.relativize(run))))
            .toList();
    assertThat(kept)
        .hasSize(count)
        .allSatisfy(
            run ->
                assertThat(TextFiles.read(run))
                    .isEqualTo(TextFiles.read(stored.resolve(folder.relativize(run)))));
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void runsOfFormat2MadeAgainAreTheSame() throws IOException {
    copy(2);
    FileUtils.deleteDirectory(results.resolve("runs").toFile());
    SmallStudy.compute(folder.resolve("stored.toml"), results);
    assertRunsAreAsStored(8);
  }

  /** No revision stands for the archive's rule, so a change to it needs a new format. */
  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void runsOfFormat3MadeAgainGiveTheSameScores() throws IOException {
    copy(3);
    FileUtils.deleteDirectory(results.resolve("runs").toFile());

    SmallStudy.compute(folder.resolve("stored.toml"), results);
    Cli.ok("analyze", results);

    for (String table :
        List.of("metrics.csv", FAIR_METRICS, "fair/reference.csv", "verified.csv", "front.csv")) {
      assertThat(results.resolve(table))
          .hasSameTextualContentAs(stored.resolve("results").resolve(table));
    }
  }

  /** Its fingerprint counted verification_realizations, and its archives hold verified values. */
  @Test
  void format2KeepsItsRunIdsOnceItsManifestIsRewritten() throws IOException {
    copy(2);
    Path file = folder.resolve("stored.toml");
    assertThat(SmallStudy.compute(file, results).err())
        .contains("8 finished already")
        .doesNotContain("Verifying");
    assertThat(SmallStudy.compute(file, results).err())
        .contains("14 finished already")
        .doesNotContain("redone");
    assertThat(Study.open(results).manifest().formatVersion()).isEqualTo(Manifest.FORMAT_VERSION);
    assertThat(Cli.ok("status", results.resolve("set-aside/1")).out())
        .contains("14 of 14 runs finished");
    assertThat(Cli.ok("merge", file, results, "--results", folder.resolve("merged")).out())
        .contains("14 of 14 runs finished");

    Files.writeString(file, Files.readString(file).replace("= 320", "= 480"));
    assertThat(SmallStudy.compute(file, results).err())
        .contains("Changed since 8 stored runs: the settings of verification");
  }

  /** Its fingerprints counted units and comments, which today's leave out. */
  @ParameterizedTest
  @ValueSource(strings = {"function", "program", "class"})
  void format2KeepsTheRunsOfAUsersModelForAsLongAsItIsTheSame(String kind) throws IOException {
    Python.interpreter();
    FileUtils.copyDirectory(new File("src/test/resources/format-2-own"), folder.toFile());
    Path file = folder.resolve(kind + ".toml");
    results = folder.resolve("results/" + kind);
    assertThat(SmallStudy.compute(file, results).err()).contains("1 finished already");

    Files.writeString(file, Files.readString(file).replace("\"m\"", "\"km\""));
    for (String name : List.of("mine.py", "model.py")) {
      Files.writeString(folder.resolve(name), "# A comment\n", StandardOpenOption.APPEND);
    }
    assertThat(SmallStudy.compute(file, results).err()).contains("1 finished already");
    assertThat(results.resolve("set-aside")).doesNotExist();

    for (String name : List.of("model.py", "model.sh", "Line.java")) {
      Files.writeString(
          folder.resolve(name), Files.readString(folder.resolve(name)).replace("1 - ", "2 - "));
    }
    assertThat(SmallStudy.compute(file, results).err()).contains("0 finished already");
  }

  /** Its snapshots were verified on realizations that flattered every solution. */
  @Test
  void format2IsVerifiedAgainOnlyOnceNewerRunsJoinIt() throws IOException {
    copy(2);
    Path file = folder.resolve("stored.toml");
    Cli.ok("analyze", results);
    assertThat(Study.open(results).runs())
        .allMatch(run -> Study.open(results).verifications().info(run).isEmpty());

    Files.writeString(
        file, Files.readString(file).replace("default_seeds = 2", "default_seeds = 3"));
    assertThat(SmallStudy.compute(file, results).err()).contains("8 finished already");
    assertThat(Cli.ok("analyze", results).err()).contains("only their final set verified: 8 of 17");

    Study joined = Study.open(results);
    assertThat(joined.runs()).allMatch(run -> joined.verifications().info(run).isPresent());
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    copy(1);
    Path manifest = results.resolve("manifest.json");
    String newer = Files.readString(manifest).replace("_version\": 1", "_version\": 999");
    Files.writeString(manifest, newer);
    assertThat(Cli.refused("run", folder.resolve("stored.toml"), "--results", results))
        .contains("format 999, which needs a newer attain");
    assertThat(manifest).hasContent(newer);
  }
}
