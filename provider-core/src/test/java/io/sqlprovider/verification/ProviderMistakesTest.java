package io.sqlprovider.verification;

import static io.sqlprovider.testkit.Engine.DERBY;
import static io.sqlprovider.testkit.Engine.ORACLE;
import static io.sqlprovider.testkit.Engine.SQLSERVER;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Select;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verification.FaultyProviders.Fault;
import io.sqlprovider.verify.Finding;
import io.sqlprovider.verify.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The check of providers, on a collection of faulty and of sound ones. */
class ProviderMistakesTest {
    private static Report verify(Class<?> mapper) {
        Configuration configuration = new Configuration();
        configuration.addMapper(mapper);
        return Factories.build(configuration).verify();
    }

    private static Report verify(Class<?> mapper, TestDatabase db) {
        db.executeScript(Library.TABLES);
        return Factories.on(db, mapper).verifyAgainstDatabase();
    }

    private static List<String> faults(Predicate<Fault> which) {
        return Arrays.stream(FaultyProviders.class.getMethods())
                .filter(method -> which.test(method.getAnnotation(Fault.class)))
                .map(method -> method.getName() + " "
                        + method.getAnnotation(Fault.class).value())
                .toList();
    }

    private static List<String> found(Report report) {
        return report.enforcingAdvisories().findings().stream()
                .map(finding -> nameOf(finding) + " " + finding.kind())
                .distinct()
                .toList();
    }

    private static String nameOf(Finding finding) {
        return finding.statement().substring(finding.statement().lastIndexOf('.') + 1);
    }

    private static Finding about(String method, Report report) {
        return report.advisories().stream()
                .filter(finding -> nameOf(finding).equals(method))
                .findFirst()
                .orElseThrow();
    }

    private static String lineOf(Finding finding) throws IOException {
        return Files.readAllLines(Path.of("src/test/java", finding.source())).get(finding.line() - 1);
    }

    @Test
    void constantsShowTheirMistakesWithNoProviderCalled() {
        Report report = verify(FaultyProviders.class);

        assertThat(found(report)).containsExactlyInAnyOrderElementsOf(faults(fault -> !fault.needsCalls()));
        assertThat(report.findings()).isEmpty();
    }

    @DatabaseTest
    void callsShowEveryMistake(TestDatabase db) {
        assertThat(found(verify(FaultyProviders.class, db))).containsExactlyInAnyOrderElementsOf(faults(fault -> true));
    }

    @Test
    void soundProvidersPassByTheirConstants() {
        assertThat(SoundProviders.class.getMethods()).hasSizeGreaterThan(30);
        assertThat(verify(SoundProviders.class).enforcingAdvisories().findings())
                .isEmpty();
    }

    @DatabaseTest(
            except = {DERBY, ORACLE, SQLSERVER},
            lacking = "LIMIT, which two of the providers write")
    void soundProvidersPassWhenTheyAreCalled(TestDatabase db) {
        Report report = verify(SoundProviders.class, db);

        assertThat(report.enforcingAdvisories().findings()).isEmpty();
        assertThat(report.coverage().orElseThrow().partlyChecked()).isGreaterThan(30);
    }

    @DatabaseTest(Engine.H2)
    void aFindingGivesTheLineOfItsConstant(TestDatabase db) throws IOException {
        Report report = verify(FaultyProviders.class, db);

        assertThat(lineOf(about("misspeltInALambda", report))).contains("like #{titel}");
        assertThat(lineOf(about("misspeltInAnInitializer", report))).contains("#{writer}");
        assertThat(lineOf(about("misspeltInAHelper", report))).contains("#{authorName}");
        assertThat(lineOf(about("gluesAString", report))).contains("+ title +");
        assertThat(lineOf(about("unknownColumnInABranch", report))).contains("autor = ");
    }

    @DatabaseTest(Engine.H2)
    void aFindingShowsTheArgumentsAndTheFix(TestDatabase db) {
        Report report = verify(FaultyProviders.class, db);

        assertThat(about("misspeltInALambda", report).message()).contains("Did you mean 'title'?");
        assertThat(about("gluesAProperty", report).message()).contains("Write concat(#{author}, '%')");
        assertThat(about("gluesAString", report).message()).contains("Write #{title} in its place");
        assertThat(about("gluesElements", report).message()).contains("#{authors[0]}");
        assertThat(about("gluesTheOrder", report).message()).contains("${orderBy(sort)}");
        assertThat(about("gluesWhenTheOtherIsMissing", report).message()).startsWith("With only author set: ");
        assertThat(about("unknownColumnForOneConstant", report).message()).startsWith("With sort = LENGTH");
        assertThat(about("andWithoutWhere", report).message()).startsWith("With only author set: ");
    }

    @DatabaseTest(Engine.H2)
    void onlyAMistakeInEveryTextIsAnError(TestDatabase db) {
        Report report = verify(FaultyProviders.class, db);

        assertThat(about("misspeltInAConstant", report).severity()).isEqualTo(Finding.Severity.ERROR);
        assertThat(about("misspeltInALambda", report).severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(about("unknownTableForFalse", report).severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(report.errors()).isEmpty();
    }

    @DatabaseTest
    void nothingIsExecuted(TestDatabase db) {
        db.executeScript(Library.TABLES + "; insert into book (id, pages) values (1, 7)");

        Factories.on(db, FaultyProviders.class, SoundProviders.class).verifyAgainstDatabase();

        assertThat(Factories.call(Factories.on(db, Pages.class), Pages.class, Pages::all))
                .containsExactly(7);
    }

    interface Pages {
        @Select("select pages from book")
        List<Integer> all();
    }
}
