package attain.problem.external;

import static attain.testing.Workbench.rows;
import static org.assertj.core.api.Assertions.assertThat;

import attain.testing.Cli;
import attain.testing.Python;
import attain.testing.Workbench;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemObjectTest {
  private static final String SEARCH = "[objectives]\nepsilon = [0.1, 0.1]\n[algorithms.nsga2]";
  private static final String ARRAY =
      """
      import numpy as np
      from pymoo.core.problem import Problem
      class evaluate(Problem):
          def __init__(self):
              super().__init__(3, 2, n_ieq_constr=1, n_eq_constr=1, xl=0, xu=2, vtype=int)
          def _evaluate(self, x, out):
              assert x.dtype == int and len(x) in (1, 12, 100)
              out['F'] = np.column_stack([x[:, 0], -x[:, 0] - x[:, 1]])
              out['G'], out['H'] = x[:, 1] - 1, x[:, 2] - 2
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void aPymooClassBringsItsIntegersAndBothKindsOfConstraint() {
    Path study = bench.study(Python.with("pymoo"), ARRAY, 300, SEARCH);
    Path results = bench.analysed(study, "results");
    assertThat(rows(results.resolve("front.csv"), "f1", "f2", "g1", "h1", "x3"))
        .containsExactlyInAnyOrder("0,-1,0,0,2", "1,-2,0,0,2", "2,-3,0,0,2");
  }

  @Test
  void theFileMaySayThatItsIntegersAreAPermutationButNotContradictIt() {
    String python = Python.with("pymoo");
    String tour = "variables = [{ name = 'tour', permutation = 3 }]";
    assertThat(bench.scores(bench.study(python, ARRAY, 9, tour), "tour\n1 0 2\n"))
        .containsExactly("1,-1,0,0");
    assertThat(Cli.refused("plan", bench.study(python, ARRAY, 9, tour.replace('3', '4'))))
        .contains("takes 3 numbers, not 4");
    String turned = "objectives = [{ name = 'a', maximize = true }, { name = 'b' }]";
    assertThat(Cli.refused("plan", bench.study(python, ARRAY, 9, turned)))
        .contains("maximize = [false, false]");
  }

  @Test
  void aPymooObjectBringsItsMixedVariables() {
    String model =
        """
        from pymoo.core.problem import ElementwiseProblem
        from pymoo.core.variable import Binary, Choice, Integer, Real
        class Mixed(ElementwiseProblem):
            def _evaluate(self, x, out):
                assert type(x['n']) is int
                out['F'] = [x['how'](x['size'], x['n']), x['pipe'] * x['on']]
        evaluate = Mixed(n_obj=2, vars={
            'size': Real(bounds=(0, 9)), 'n': Integer(bounds=(0, 9)), 'on': Binary(),
            'how': Choice(options=[min, max]), 'pipe': Choice(options=[45, 10])})
        """;
    Path study = bench.study(Python.with("pymoo"), model, 9, "");
    assertThat(bench.scores(study, "size,n,on,how,pipe\n2.5,4,true,min,45\n2.5,4,false,max,10\n"))
        .containsExactly("2.5,45", "4,0");
  }

  @Test
  void aPlatypusProblemBringsItsTypesDirectionsAndConstraints() {
    String model =
        """
        from platypus import Binary, Integer, Permutation, Problem
        evaluate = Problem(3, 2, 1)
        evaluate.types[:] = [Integer(0, 3), Binary(2), Permutation(['a', 'b'])]
        evaluate.directions[:] = [Problem.MINIMIZE, Problem.MAXIMIZE]
        evaluate.constraints[:] = '>=2'
        evaluate.function = lambda x: ([x[0], x[0] + sum(x[1]) + x[2].index('a')], [x[0]])
        """;
    Path results = bench.analysed(bench.study(Python.with("platypus"), model, 300, SEARCH), "r");
    assertThat(rows(results.resolve("front.csv"), "f1", "f2", "x2_1", "x3"))
        .containsExactlyInAnyOrder("2,5,true,b a", "3,6,true,b a");
  }
}
