package attain.published;

import static org.assertj.core.api.Assertions.assertThat;

import attain.analysis.table.Metric;
import attain.analysis.table.Results;
import attain.analysis.table.Summary;
import attain.study.Manifest;
import attain.study.PlannedRun;
import attain.study.Study;
import attain.study.View;
import attain.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables committed under {@code results} are what this code and those experiments give. */
class PublishedStudyTest {
  private static final Path STUDY = Path.of("results/sfpuc-study");
  private static final Path DEFAULTS = Path.of("results/sfpuc-defaults");

  @TempDir Path folder;

  private static Results read(Path results, View view) {
    return Results.read(Study.open(results), view);
  }

  /** Math.pow may round otherwise on other processors. */
  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void aRunRepeatsItsCommittedClassicRows() throws IOException {
    // Pooled with its study, one run has the study's reference set.
    Path published = Path.of("results/nechi").toAbsolutePath();
    Path experiment =
        Files.writeString(
            folder.resolve("nechi.toml"),
            Files.readString(Path.of("experiments/nechi.toml"))
                + "[analysis]\npool = ['"
                + published
                + "']");
    Path results = folder.resolve("results");
    List<String> algorithms =
        Study.open(published).runs().stream().map(PlannedRun::algorithm).toList();
    String shard = (algorithms.indexOf("nsga3") + 1) + "/" + algorithms.size();
    Cli.ok("run", experiment, "--results", results, "--shard", shard);
    Cli.ok("analyze", experiment, "--results", results);

    // The published fair view is that of attain 0.2.0, which verified in another way.
    List<Metric> again = read(results, View.CLASSIC).metrics();
    assertThat(again).hasSize(10).allMatch(row -> row.algorithm().equals("nsga3"));
    assertThat(read(published, View.CLASSIC).metrics().stream().filter(again::contains))
        .containsExactlyElementsOf(again);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sfpuc-study", "sfpuc-defaults", "nechi"})
  void theTablesAreWholeAndOfTheShippedExperiment(String name) throws IOException {
    Study study = Study.open(Path.of("results", name));
    Manifest.Source design = study.manifest().source();

    assertThat(design.text().strip())
        .isEqualTo(Files.readString(Path.of("experiments", name + ".toml")).strip());
    for (View view : View.values()) {
      assertThat(Results.read(study, view).metrics().size())
          .isEqualTo(study.runs().size() * (design.evaluations() / design.snapshotEvery()));
    }
  }

  @ParameterizedTest
  @EnumSource(View.class)
  void theTwoStudiesShareOneReferenceSet(View view) {
    Results study = read(STUDY, view);

    assertThat(study.summary().convention().source()).isEqualTo(Summary.Source.POOLED_RUNS);
    assertThat(study.givenReference().toArray())
        .isEqualTo(read(DEFAULTS, view).givenReference().toArray());
  }

  @Test
  void aPolicyCanBeChosenFromTheGzippedFront() {
    assertThat(Cli.ok("choose", STUDY, "--where", "minimum_revenue>=115", "--top", 3).out())
        .hasLineCount(4)
        .contains("fund_cap");
  }
}
