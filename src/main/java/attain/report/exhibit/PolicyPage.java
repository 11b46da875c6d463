package attain.report.exhibit;

import attain.analysis.policy.Behaviour;
import attain.analysis.policy.Sensitivity;
import attain.problem.ConstraintRule;
import attain.problem.Signature;
import attain.problem.VariableCells;
import attain.problem.exhibit.DataTable;
import attain.problem.exhibit.Decision;
import attain.problem.exhibit.Decision.Quantity;
import attain.problem.exhibit.Exhibit;
import attain.problem.exhibit.Text;
import attain.report.chart.Axis;
import attain.report.chart.ColourScale;
import attain.report.chart.Drawing;
import attain.report.chart.Figure;
import attain.report.chart.Palette;
import attain.report.chart.ParallelAxes;
import attain.report.chart.ParallelAxes.Span;
import attain.report.chart.Plot;
import attain.report.chart.Style;
import attain.report.data.Words;
import attain.report.html.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** One policy: what it achieves, what its problem shows of it, and what drives its decisions. */
public final class PolicyPage {
  private static final int MAX_LINES = 1000;

  private PolicyPage() {}

  /** The behaviour must be that of these variables, measured on these decisions. */
  public static ExhibitPage of(
      Exhibit exhibit,
      Signature signature,
      double[] variables,
      Behaviour behaviour,
      List<Decision> decisions,
      List<String> notes) {
    ExhibitPage page = new ExhibitPage(exhibit.title(), notes);
    page.add(outcome(signature, behaviour));
    exhibit.items().forEach(page::add);
    if (!decisions.isEmpty()) {
      page.add(
          new Text(
              "What drives its decisions",
              behaviour.sensitivities().stream().map(PolicyPage::inWords).toList()));
      page.add(indices(behaviour.sensitivities(), notes));
      decisions.forEach(decision -> page.add(parallelAxes(decision, notes)));
      page.add(Behaviour.table(List.of(behaviour), signature.objectives()));
    }
    page.add(
        new DataTable(
            "policy",
            "The policy's variables",
            "The file can be given to evaluate.",
            signature.variableNames(),
            List.of(VariableCells.row(signature.variables(), variables))));
    return page;
  }

  private static Text outcome(Signature signature, Behaviour behaviour) {
    List<String> lines = new ArrayList<>();
    signature
        .objectives()
        .forEach(
            o -> lines.add(Words.title(o) + ": " + Rounding.significant(behaviour.score(o), 5)));
    for (String constraint :
        ConstraintRule.violationNames(signature.objectiveNames(), signature.constraints())) {
      double violation = behaviour.scores().getOrDefault(constraint, Double.NaN);
      lines.add(
          Words.spaced(constraint)
              + (violation == 0 ? ": met" : ": broken by " + Rounding.significant(violation, 3)));
    }
    return new Text("What it achieves", lines);
  }

  private static String inWords(Sensitivity sensitivity) {
    String subject = "The " + Words.spaced(sensitivity.decision()) + " decision";
    if (sensitivity.isConstant()) {
      return subject + " is constant, so it has no sensitivity index.";
    }
    double[] indices = sensitivity.indices();
    List<String> ranked =
        IntStream.range(0, indices.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -indices[i]))
            .map(
                i ->
                    Words.spaced(sensitivity.inputs().get(i)) + " " + Rounding.fixed(indices[i], 2))
            .toList();
    return subject
        + (" has an entropy of " + Rounding.significant(sensitivity.entropy(), 3) + " bits")
        + (" over " + Rounding.fixed(sensitivity.observations(), 0) + " cases.")
        + (" Sensitivity indices: " + String.join(", ", ranked) + ".");
  }

  private static Drawing indices(List<Sensitivity> sensitivities, List<String> notes) {
    Figure figure = Figure.forPanels(sensitivities.size()).panelHeight(90).notes(notes);
    for (Sensitivity sensitivity : sensitivities) {
      Plot plot =
          new Plot(
              Words.spaced(sensitivity.decision()),
              Axis.categories("Input", sensitivity.inputs().stream().map(Words::spaced).toList()),
              Axis.of("Sensitivity index").range(0, 1));
      if (sensitivity.isConstant()) {
        plot.message("Constant, so it has no index");
      } else {
        for (int i = 0; i < sensitivity.indices().length; i++) {
          plot.bar(Style.of(Palette.colour(0)), i - 0.3, i + 0.3, 0, sensitivity.indices()[i]);
        }
      }
      figure.add(plot);
    }
    return figure.draw("sensitivity", "Sensitivity indices", SensitivityPage.MEANING);
  }

  private static Drawing parallelAxes(Decision decision, List<String> notes) {
    Quantity action = decision.action();
    List<Quantity> axes = Stream.concat(decision.inputs().stream(), Stream.of(action)).toList();
    List<Span> spans =
        axes.stream()
            .map(q -> new Span(q.label(), StatUtils.min(q.values()), StatUtils.max(q.values())))
            .toList();
    double[] actions = action.values();
    // Rare, large decisions are what a reader looks for, so they go on top.
    List<double[]> rows =
        IntStream.range(0, Math.min(MAX_LINES, actions.length))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(actions[i])))
            .map(i -> axes.stream().mapToDouble(quantity -> quantity.values()[i]).toArray())
            .toList();
    Span range = spans.get(spans.size() - 1);
    ColourScale scale = ColourScale.sequential(action.label(), range.bottom(), range.top());
    ParallelAxes panel =
        new ParallelAxes("", spans)
            .lines(
                Style.of(Palette.GREY).width(0.5).opacity(0.55),
                rows,
                rows.stream().mapToDouble(row -> row[row.length - 1]).toArray(),
                scale);
    return Figure.page(1)
        .add(panel)
        .colourBar(scale)
        .notes(notes)
        .draw(
            "decisions-" + action.name(),
            "The " + Words.spaced(action.name()) + " decision",
            "A line joins what the policy knew to what it then did, for the first "
                + Rounding.fixed(rows.size(), 0)
                + " decisions. An input along which the colours are sorted drives the decision.");
  }
}
