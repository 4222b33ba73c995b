package io.sqlprovider.benchmark.report;

import static io.sqlprovider.benchmark.report.Tables.format;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Workload;
import java.util.List;

/** Draws the main workloads as SVG bars, in a panel for each database. */
public final class Chart {
    private static final int PANEL = 440;
    private static final int MARGIN = 16;
    private static final int LABELS = 100;
    private static final int LONGEST_BAR = 280;
    private static final int LINE = 17;

    private final Results results;
    private final StringBuilder shapes = new StringBuilder();

    private Chart(Results results) {
        this.results = results;
    }

    public static String of(Results results) {
        Chart chart = new Chart(results);
        int height = Math.max(chart.panel(Section.H2, MARGIN), chart.panel(Section.POSTGRESQL, MARGIN + PANEL));
        return format("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$d %2$d" width="%1$d" font-family="sans-serif" font-size="12">
                <title>Time as a multiple of hand-written JDBC</title>
                <rect width="%1$d" height="%2$d" fill="#fff"/>
                <text x="%3$d" y="24" font-size="15">Time as a multiple of hand-written JDBC (the dashed line). Shorter is faster.</text>
                %4$s</svg>
                """, 2 * PANEL + MARGIN, height, MARGIN, chart.shapes);
    }

    /** Returns the height that it took. The bars of a panel share one scale. */
    private int panel(Section section, int left) {
        List<Workload> workloads = section.measuredIn(results);
        double unit = LONGEST_BAR
                / workloads.stream()
                        .flatMap(workload -> workload.contenders().stream()
                                .map(contender -> results.multiple(workload, contender, section.baseline())))
                        .reduce(1.0, Math::max);
        int y = 54;
        text(left, y, " font-size=\"14\" font-weight=\"bold\"", section.title());
        for (Workload workload : workloads) {
            y += LINE + 10;
            text(left, y, " font-weight=\"bold\"", workload.title().replace("`", ""));
            int top = y + 4;
            for (Contender contender : section.contenders()) {
                if (workload.contenders().contains(contender)) {
                    y += LINE;
                    bar(left, y, contender, results.multiple(workload, contender, section.baseline()), unit);
                }
            }
            shapes.append(format(
                    "<path d=\"M%.1f %dV%d\" stroke=\"#000\" stroke-dasharray=\"2\"/>\n",
                    left + LABELS + unit, top, y + 5));
        }
        return y + MARGIN;
    }

    private void bar(int left, int y, Contender contender, double multiple, double unit) {
        text(left, y, "", contender.label());
        shapes.append(format(
                "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"13\" fill=\"%s\"/>\n",
                left + LABELS, y - 11, multiple * unit, contender == Contender.PROVIDER ? "#1f77b4" : "#b8bec6"));
        text(left + LABELS + (int) (Math.max(multiple, 1) * unit) + 6, y, "", format("%.2f", multiple));
    }

    private void text(int x, int y, String attributes, String words) {
        shapes.append(format("<text x=\"%d\" y=\"%d\"%s>%s</text>\n", x, y, attributes, words));
    }
}
