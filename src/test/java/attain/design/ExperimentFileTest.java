package attain.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import attain.design.suite.SuiteFile;
import attain.io.InputException;
import attain.study.Entry;
import attain.study.Manifest;
import attain.study.Sample;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExperimentFileTest {
  private static final String TEXT =
      """
      name = "étude"
      evaluations = 1_000
      snapshot_every = 300
      samples = 12
      seeds = 2
      default_seeds = 3
      [problem]
      name = "sfpuc"
      [algorithms.nsga2]
      """;

  @TempDir Path folder;

  private static Experiment parse(String text) {
    return new ExperimentFile(text, Path.of("x.toml")).experiment();
  }

  private Manifest manifest(Experiment experiment) {
    return experiment.plan(folder).study().manifest();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2 | evaluatons = 1000                        | did you mean 'evaluations'
          2 | evaluations = 0                          | evaluations must be
          2 | evaluations = 10.5                       | evaluations must be
          2 | evaluations = 1,000                      | no comma
          1 | name = "../up"                           | fit for a folder
          1 | name = “curly”                           | straight quotes
          4 | samples = 10_001                         | samples must be
          5 | seeds = "many"                           | seeds must be
          8 | name = "sfpcu"                           | did you mean 'sfpuc'
          9 | samplnig = "fixed"                       | did you mean 'sampling'
          9 | sampling = "fixd"                        | did you mean 'fixed'
          9 | [algorithms.nsag2]                       | did you mean 'nsga2'
          9 | [algorithm.nsga2]                        | did you mean 'algorithms'
          9  | seeds = 3                               | but at the top of the file
          9  | population_size = 50                    | as a parameter of borg, nsga2, moead
          9  | epsilon = [1, 1, 1, 1]                  | but under [objectives]
          9  | [nsga2]                                 | headed [algorithms.nsga2]
          3  | sampling = "fixed"                      | under [problem], as a setting of sfpuc
          3  | threshold = 0.5                         | but under [analysis]
          3  | report = { threshold = 0.5 }            | but under [analysis]
          3  | analysis = { brush = [] }               | but under [report]
          3  | objectives = { seed = 2 }               | but at the top of the file
          10 | seeds = 3                               | but at the top of the file
          10 | divisions = 3                           | as a parameter of nsga3, rvea
          10 | problem = { name = "sfpuc", seeds = 2 } | but at the top of the file
          10 | pop_size = 50                           | did you mean 'population_size'
          3  | def_seeds = 5                           | did you mean 'default_seeds'
          9  | ver_real = 5                            | did you mean 'verification_realizations'
          10 | population = 50                         | did you mean 'population_size'
          10 | sbx_rate = 1.5                          | sbx_rate must be
          10 | sbx_index = 0                           | sbx_index must be
          10 | population_size = [10, 250]             | a range like
          10 | population_size = { min = 90, max = 20 }| population_size
          10 | population_size = { min = 10, mx = 20 } | did you mean 'max'
          10 | type = "brog"                           | did you mean 'borg'
          10 | scale = [1, 1, 0, 1]                    | scale
          10 | shift = [1, 2]                          | shift
          10 | [algorithms.nsga2]                      | nsga2
          """)
  void aMistakeNamesItsLineAndCause(int line, String replacement, String cause) {
    List<String> lines = new ArrayList<>(TEXT.lines().toList());
    lines.add("");
    lines.set(line - 1, replacement);
    assertThatThrownBy(() -> parse(String.join("\n", lines)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("x.toml:" + line + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0.1, 0, 0.1, 0.1]", "[0.1, -1, 0.1, 0.1]", "[0.1, 0.1]", "nan"})
  void epsilonsMustBePositiveAndEnough(String epsilons) {
    assertThatThrownBy(() -> parse(TEXT + "[objectives]\nepsilon = " + epsilons))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("x.toml:11:")
        .hasMessageContaining("epsilon");
  }

  @Test
  void tooManyRunsAreRefused() {
    assertThatThrownBy(() -> parse(TEXT.replace("= 12", "= 9000").replace("s = 2", "s = 200")))
        .hasMessageContaining("1800003 runs, and the limit is 1000000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void anyEncodingLineEndAndLetterCaseReadsTheSame(String charset) throws IOException {
    String text =
        TEXT.replace("\n", "\r\n")
            .replace("samples", "Samples")
            .replace("sfpuc", "SFPUC")
            .replace("[problem]", "[Problem]");
    Path file = folder.resolve("x.toml");
    Files.writeString(
        file, (charset.equals("UTF-8") ? "\ufeff" : "") + text, Charset.forName(charset));
    Manifest manifest = manifest(ExperimentFile.read(file).experiment());
    assertThat(manifest.name()).isEqualTo("étude");
    assertThat(manifest.entries()).isEqualTo(manifest(parse(TEXT)).entries());
  }

  @Test
  void eachStratumOfEachRangeHoldsOneSample() {
    Entry entry =
        manifest(parse(TEXT + "population_size = { min = 11, max = 16 }\npm_rate = 0.2"))
            .entry("nsga2");
    List<Map<String, Object>> sampled =
        entry.samples().stream().skip(1).map(Sample::parameters).toList();

    assertThat(sampled.stream().map(each -> (int) ((Double) each.get("sbx_index") / 100 * 12)))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    assertThat(sampled.stream().map(each -> each.get("population_size")))
        .containsExactlyInAnyOrder(11L, 11L, 12L, 12L, 13L, 13L, 14L, 14L, 15L, 15L, 16L, 16L);
    assertThat(sampled).allSatisfy(each -> assertThat(each).containsEntry("pm_rate", 0.2));
    assertThat(entry.samples().get(0).parameters()).containsEntry("population_size", 100L);
  }

  @Test
  void aLibraryAlgorithmTakesAProblemAndAnOperator() throws IOException {
    String tables =
        """
      [algorithms.SPEA2]
      [algorithms.same]
      type = 'SPEA2'
      operator = 'SBX+pm'
      [algorithms.other]
      type = 'SPEA2'
      operator = 'pm'
      [algorithms.GDE3]
      problem = { name = 'sfpuc', rbfs = 7 }
      """;

    Manifest manifest = parse(TEXT + tables).plan(folder).adopt(notice -> {}).study().manifest();

    assertThat(manifest.entry("SPEA2").samples().get(0).id())
        .isEqualTo(manifest.entry("same").samples().get(0).id())
        .isNotEqualTo(manifest.entry("other").samples().get(0).id());
    assertThat(manifest.entry("GDE3").variables())
        .hasSizeGreaterThan(manifest.entry("SPEA2").variables().size());
    assertThat(Files.readAllLines(folder.resolve("parameters.csv")).get(0).split(",", -1))
        .doesNotHaveDuplicates()
        .contains("operator")
        .doesNotContain("problem", "parameter_algorithm");
  }

  @Test
  void variantsOfOneAlgorithmShareTheirSamples() {
    Manifest manifest = manifest(parse(TEXT + "[algorithms.b]\ntype = 'nsga2'\nsbx_swap = false"));
    assertThat(values(manifest.entry("b"), "sbx_rate"))
        .isEqualTo(values(manifest.entry("nsga2"), "sbx_rate"))
        .isNotEqualTo(values(manifest.entry("b"), "pm_rate"));
    assertThat(manifest.runs()).hasSize(2 * (12 * 2 + 3));
  }

  private static List<Object> values(Entry entry, String parameter) {
    return entry.samples().stream().map(sample -> sample.parameters().get(parameter)).toList();
  }

  @Test
  void everyShippedExperimentIsValid() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("experiments"))) {
      // These need their own jar and a Python library, with which other tests run them.
      Stream<Path> standalone =
          files.filter(file -> !file.toString().matches(".*/(own-algorithm|deap|encoding)/.*"));
      assertThat(standalone.filter(file -> file.toString().endsWith(".toml")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(SuiteFile.read(file).name() + ".toml")
                      .isEqualTo(file.getFileName().toString()));
    }
    assertThat(
            manifest(ExperimentFile.read(Path.of("experiments/sfpuc-full.toml")).experiment())
                .runs())
        .hasSize(12_800);
  }

  @Test
  void damagedTextIsReadOrRefusedWithTheFilesName() {
    Random random = new Random(5);
    String pieces = "[]{}=\"'#.,\\\n\0 -_e9é";
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      StringBuilder text = new StringBuilder(TEXT + "pm_rate = { min = 0.1, max = 0.2 }\n");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(4), "" + pieces.charAt(random.nextInt(pieces.length())));
      }
      try {
        parse(text.toString());
      } catch (InputException e) {
        assertThat(e.getMessage()).startsWith("x.toml");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
