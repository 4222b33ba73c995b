package io.sqlprovider.benchmark.report;

import static io.sqlprovider.benchmark.contender.Contender.JDBC;
import static io.sqlprovider.benchmark.contender.Contender.MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.NEWER_MYBATIS;
import static io.sqlprovider.benchmark.contender.Contender.PROVIDER;

import io.sqlprovider.benchmark.contender.Contender;
import io.sqlprovider.benchmark.workload.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes a run as Markdown. What was not run is left out. */
public final class Tables {
    private final Results results;
    private final StringBuilder text = new StringBuilder();

    private Tables(Results results) {
        this.results = results;
    }

    public static String of(Results results) {
        Tables tables = new Tables(results);
        Section.ALL.forEach(tables::times);
        tables.allocation();
        tables.growth();
        tables.startUp();
        tables.check();
        tables.statementHeap();
        tables.heap();
        return tables.text
                + "Measured on %d cores, %s %s, Java %s.%n"
                        .formatted(
                                Runtime.getRuntime().availableProcessors(),
                                System.getProperty("os.name"),
                                System.getProperty("os.arch"),
                                Runtime.version());
    }

    private void times(Section section) {
        List<String> header =
                new ArrayList<>(List.of("Workload", section.baseline().label()));
        section.contenders().forEach(contender -> header.add(contender.label()));
        List<List<String>> rows = new ArrayList<>();
        for (Workload workload : section.measuredIn(results)) {
            List<String> row =
                    new ArrayList<>(List.of(workload.title(), duration(results.time(workload, section.baseline()))));
            for (Contender contender : section.contenders()) {
                row.add(
                        workload.contenders().contains(contender)
                                ? multiple(workload, contender, section.baseline())
                                : "");
            }
            rows.add(row);
        }
        table(section.title(), header, rows);
    }

    /** Ours comes with the range of the middle half of the rounds. */
    private String multiple(Workload workload, Contender contender, Contender baseline) {
        double median = results.multiple(workload, contender, baseline);
        List<Double> rounds = results.multiples(workload, contender, baseline);
        int quarter = rounds.size() / 4;
        return contender.library() == PROVIDER
                ? format("**%.2f** (%.2f–%.2f)", median, rounds.get(quarter), rounds.get(rounds.size() - 1 - quarter))
                : format("%.2f", median);
    }

    private void allocation() {
        List<List<String>> rows = new ArrayList<>();
        for (Workload workload : Section.H2.measuredIn(results)) {
            List<String> row = new ArrayList<>(List.of(workload.title()));
            for (Contender contender : List.of(JDBC, PROVIDER, MYBATIS)) {
                row.add(format("%,.1f KB", results.bytes(workload, contender) / 1000));
            }
            rows.add(row);
        }
        table(
                "Allocation for each call, on H2",
                List.of("Workload", JDBC.label(), PROVIDER.label(), MYBATIS.label()),
                rows);
    }

    private void growth() {
        List<List<String>> rows = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            if (workload.grows() && results.has(workload)) {
                rows.add(List.of(
                        "Time, from " + workload.title(),
                        times(results.growth(workload, JDBC)),
                        times(results.growth(workload, PROVIDER))));
            }
        }
        if (results.hasStarts()) {
            rows.add(List.of(
                    "Start-up time, from 50 to 500 mappers",
                    "",
                    times(results.start(PROVIDER, Results.MANY_MAPPERS, 0, 1)
                            / results.start(PROVIDER, Results.FEW_MAPPERS, 0, 1))));
        }
        table("Growth, on H2", List.of("What grows", JDBC.label(), PROVIDER.label()), rows);
    }

    private void startUp() {
        if (results.hasStarts()) {
            table(
                    "Start-up, in a cold JVM",
                    List.of("Step", PROVIDER.label(), MYBATIS.label(), NEWER_MYBATIS.label()),
                    List.of(
                            step("Building the factory for 500 XML mappers", 0, 1),
                            step("The first call of all", 1, 2),
                            step("The first call of each further mapper", 2, Integer.MAX_VALUE)));
        }
    }

    private void check() {
        if (results.hasSpringStarts()) {
            table(
                    "The start-up check, in a cold JVM",
                    List.of("Spring Boot with 500 provider mappers", "Check off", "Default check", "Added"),
                    List.of(
                            checkRow("Until the first statement is rendered", 2),
                            checkRow("Until the context is up, which with the check off has read no mapper", 1)));
        }
    }

    private List<String> checkRow(String title, int steps) {
        double off = results.springStart(false, steps);
        double on = results.springStart(true, steps);
        return List.of(title, duration(off), duration(on), format("%.1f%%", 100 * (on - off) / off));
    }

    private List<String> step(String title, int from, int to) {
        return List.of(
                title,
                duration(results.start(PROVIDER, Results.MANY_MAPPERS, from, to)),
                duration(results.start(MYBATIS, Results.MANY_MAPPERS, from, to)),
                duration(results.start(NEWER_MYBATIS, Results.MANY_MAPPERS, from, to)));
    }

    private void statementHeap() {
        List<List<String>> rows = new ArrayList<>();
        results.statementHeap()
                .forEach((contender, bytes) -> rows.add(List.of(contender.label(), format("%.1f KB", bytes / 1e3))));
        table("A file of 20,000 selects with five ifs each", List.of("Library", "Heap kept for each statement"), rows);
    }

    private void heap() {
        List<String> header = new ArrayList<>(List.of("Calls"));
        List<String> row = new ArrayList<>(List.of("Live heap"));
        for (long bytes : results.heap()) {
            header.add(header.size() + " million");
            row.add(format("%.1f MB", bytes / 1e6));
        }
        table("Providers whose every text is new", header, results.heap().isEmpty() ? List.of() : List.of(row));
    }

    private void table(String title, List<String> header, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            text.append("### ").append(title).append("\n\n");
            line(header);
            text.append("|---").append("|--:".repeat(header.size() - 1)).append("|\n");
            rows.forEach(this::line);
            text.append('\n');
        }
    }

    private void line(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static String times(double multiple) {
        return format("%.2f×", multiple);
    }

    private static String duration(double microseconds) {
        double value = microseconds < 1000 ? microseconds : microseconds / 1000;
        return format(value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value)
                + (microseconds < 1000 ? " µs" : " ms");
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
