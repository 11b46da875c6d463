package attain.problem.external;

import static attain.testing.Workbench.OBJECTIVES;
import static attain.testing.Workbench.rows;
import static org.assertj.core.api.Assertions.assertThat;

import attain.testing.Cli;
import attain.testing.Python;
import attain.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableKindsTest {
  private static final String VARIABLES =
      """
      variables = [
        { name = 'pipe', values = [45, 10, 20] },
        { name = 'tech', values = ['lead', 'lfp', '=flow'] },
        { name = 'tie', values = [true, false] },
        { name = 'order', permutation = ['pv', 'wind', 'hydro'] },
      ]
      """;

  /** Its front is each pipe, with lfp, the tie, and the order wind, hydro, pv. */
  private static final String MODEL =
      """
      def evaluate(pipe, tech, tie, order):
          assert type(pipe) is int and type(tie) is bool and type(order) is list
          waste = (tech != 'lfp') + 2 * (not tie) + 4 * (order != ['wind', 'hydro', 'pv'])
          return pipe + waste, 100 - pipe + waste
      """;

  private static final String[] COLUMNS = {"f", "pipe", "tech", "tie", "order"};
  private static final List<String> FRONT =
      List.of(
          "10,10,lfp,true,wind hydro pv",
          "20,20,lfp,true,wind hydro pv",
          "45,45,lfp,true,wind hydro pv");

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Path study(String variables, int evaluations, String algorithms) {
    return bench.study(
        Python.interpreter(), MODEL, evaluations, variables + OBJECTIVES + algorithms);
  }

  @Test
  void everyTableAndCommandHasTheirRealForm() {
    Path study = study(VARIABLES, 600, "[algorithms.nsga2]");
    Path results = bench.folder().resolve("results");
    Path reports = bench.folder().resolve("reports");
    Cli.ok("run", study, "--results", results, "--reports", reports);
    Path soFar = bench.folder().resolve("so-far.csv");
    Cli.ok("status", results, "--front", soFar);

    for (String table : List.of("front.csv", "reference.csv", "fair/fronts.csv", "../so-far.csv")) {
      assertThat(rows(results.resolve(table), COLUMNS)).hasSameElementsAs(FRONT);
    }
    assertThat(reports.resolve("index.html")).content().contains("\"wind hydro pv\"");
    assertThat(Cli.ok("evaluate", study, results.resolve("front.csv")).out())
        .contains("10,90", "45,55");
    assertThat(Cli.ok("choose", results, "--where", "Tech=LFP", "--where", "pipe>20").out())
        .contains("45,lfp,true,wind hydro pv");
    assertThat(Cli.refused("choose", results, "--where", "tech=lead"))
        .contains("no solution has tech=lead; tech is lfp");
    assertThat(Cli.refused("choose", results, "--where", "tech>1")).contains("has no order");
    Cli.ok("explain", results, "--row", 1, "--out", bench.folder().resolve("policy"));
    assertThat(rows(bench.folder().resolve("policy/policy.csv"), "tech")).containsExactly("lfp");

    Path exported = bench.folder().resolve("exported");
    Cli.ok("export", results, "--to", exported);
    assertThat(Cli.ok("choose", study, exported.resolve("nsga2.set")).out())
        .contains("lfp,true,wind hydro pv");
  }

  @Test
  void theOrderOfListingChangesNoSearch() {
    String algorithms = "[algorithms.borg]\npopulation_size = 5\n[algorithms.random]";
    Path listed = bench.analysed(study(VARIABLES, 30, algorithms), "listed");
    String shuffled =
        VARIABLES
            .replace("45, 10, 20", "10, 20, 45")
            .replace("'lead', 'lfp'", "'lfp', 'lead'")
            .replace("'pv', 'wind'", "'wind', 'pv'");
    assertThat(bench.analysed(study(shuffled, 30, algorithms), "other").resolve("fronts.csv"))
        .hasSameTextualContentAs(listed.resolve("fronts.csv"));
  }

  @Test
  void aSearchStartsFromThemAndAnImportKeepsThem() {
    bench.write("known.csv", "order,tie,tech,pipe\nwind hydro pv,TRUE,lfp,20\n");
    Path results =
        bench.analysed(study(VARIABLES, 2, "[algorithms.nsga2]\ninitial = 'known.csv'"), "results");
    assertThat(rows(results.resolve("front.csv"), COLUMNS)).contains(FRONT.get(1));

    Path theirs =
        bench.write("theirs.csv", "f,g,pipe,tech,tie,order\n45,55,45,lfp,True,wind hydro pv\n");
    Cli.ok(
        "import",
        bench.folder().resolve("study.toml"),
        theirs,
        "--results",
        results,
        "--reports",
        bench.folder().resolve("reports"));
    assertThat(rows(results.resolve("front.csv"), COLUMNS)).contains(FRONT.get(2));
  }

  @Test
  void solutionsAreReadAsPeopleSaveThem() {
    Path study = study(VARIABLES, 10, "");
    for (String text :
        List.of(
            "Designs\n\nPIPE;Tech;tie;order\r\n20,0;LEAD;1;Wind  Hydro PV\r\n",
            "20,lead,True,wind hydro pv\n",
            "20 lead true wind hydro pv\n")) {
      assertThat(bench.scores(study, text)).containsExactly("21,81");
    }
    for (String row :
        List.of(
            "15,lfp,true,pv wind hydro",
            "10,1,true,pv wind hydro",
            "10,lfp,2,pv wind hydro",
            "10,lfp,true,pv wind",
            "10,lfp,true,pv pv wind")) {
      assertThat(
              Cli.refused("evaluate", study, bench.write("x.csv", "pipe,tech,tie,order\n" + row)))
          .containsPattern("x.csv:2: \\w+ must be (one|each) of ");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3|2 0 1|0 1 2|2,1", "['b', 'a', 'c']|c b a|a b c|2,1"})
  void aPermutationMayBeTheOnlyColumn(String items, String first, String second, String score) {
    Path study =
        bench.study(
            Python.interpreter(),
            "def evaluate(x): return [sorted(x[0]).index(x[0][i]) for i in (0, 2)]",
            10,
            "variables = [{ name = 'tour', permutation = " + items + " }]\n" + OBJECTIVES);
    assertThat(bench.scores(study, "tour\n" + first + "\n" + second + "\n"))
        .containsExactly(items.equals("3") ? score : "2,0", "0,2");
  }

  @Test
  void aProgramReadsThemAsTheTablesShowThem() {
    bench.write(
        "model.sh",
        "while read -r line; do [ \"$line\" = '20 =flow false hydro pv wind' ]; echo 1 $?; done");
    Path study =
        bench.write(
            "study.toml",
            "[problem]\nname = 'program'\ncommand = 'sh model.sh'\n" + VARIABLES + OBJECTIVES);
    assertThat(bench.scores(study, "20,=flow,0,hydro pv wind\n20,lfp,0,hydro pv wind\n"))
        .containsExactly("1,0", "1,1");
  }

  /** ZDT5 counts the ones in its first string, and each other string of five ones adds 1. */
  @Test
  void bitStringsAndPermutationsOfMoeaFrameworkAreTaken() {
    Path bits = bench.write("bits.txt", "1 ".repeat(4) + "0 ".repeat(26) + "1 ".repeat(50));
    assertThat(Cli.ok("evaluate", "ZDT5", bits).out()).endsWith("5,2\n");

    Path source =
        bench.write(
            "Tour.java",
            """
            import org.moeaframework.core.Solution;
            import org.moeaframework.core.variable.*;
            public class Tour extends org.moeaframework.problem.AbstractProblem {
              public Tour() { super(2, 2); }
              public Solution newSolution() {
                Solution blank = new Solution(2, 2);
                blank.setVariable(0, new Permutation(3));
                blank.setVariable(1, new RealVariable(0, 9));
                return blank;
              }
              public void evaluate(Solution s) {
                int[] order = Permutation.getPermutation(s.getVariable(0));
                s.setObjectiveValue(0, 100 * order[0] + 10 * order[1] + order[2]);
                s.setObjectiveValue(1, RealVariable.getReal(s.getVariable(1)));
              }
            }
            """);
    Path study =
        bench.write(
            "java.toml",
            "[problem]\nname = 'java'\nclass = 'Tour'\nepsilons = 1\nclasspath = '" + source + "'");
    assertThat(bench.scores(study, "x1,x2\n2 0 1,7\n")).containsExactly("201,7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "min = 0, max = 9, log = true|bounds above 0",
        "values = ['a']|at least two values",
        "values = [1, 1.0]|each value only once",
        "values = ['a', ' b']|no stray spaces",
        "values = [[1], [2]]|a list of words or of numbers",
        "values = [1, 2], max = 2|max does not go with values",
        "permutation = 3, count = 2|count does not go with permutation",
        "permutation = ['a b', 'c']|without spaces",
        "permutation = 10001|from 2 to 10000",
        "min = 0, max = 9007199254740993, integer = true|within 2^53"
      })
  void aMistakeNamesItsLine(String keys, String cause) {
    assertThat(Cli.refused("plan", study("variables = [{ name = 'v', " + keys + " }]\n", 9, "")))
        .contains("study.toml:7: item 1 of variables", cause);
  }

  @Test
  void anEpsilonThatIsLeftOutIsSuggestedOrTakenFromTheObjectivesTable() {
    String problem =
        """
        variables = [{ name = 'x', min = 0, max = 1, count = 2 }]
        objectives = [{ name = 'f', epsilon = 1 }, { name = 'g' }]
        [algorithms.random]
        """;
    String model = "def evaluate(x): return x[0], 1e9 if x[1] > 0.98 else 5000 * x[1]";
    assertThat(Cli.refused("plan", bench.study(Python.interpreter(), model, 9, problem)))
        .containsPattern("study.toml:8: g has no epsilon.* epsilon = \\{ g = [345]0 }");

    Path study =
        bench.study(Python.interpreter(), model, 9, problem + "[objectives]\nepsilon = { g = 40 }");
    assertThat(bench.analysed(study, "results").resolve("manifest.json"))
        .content()
        .contains("\"epsilon\": 40");
  }
}
