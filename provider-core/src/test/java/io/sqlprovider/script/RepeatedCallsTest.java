package io.sqlprovider.script;

import static io.sqlprovider.script.Rendering.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.sql.SQL;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A statement remembers its recent texts. Calls that differ only slightly must still get their own. */
class RepeatedCallsTest {

    private static MappedStatement statement(String script) {
        return Rendering.statement(script, configuration -> {});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 31, 32, 33, 63, 64, 65, 200})
    void aSingleTestAnywhereInALongLoopChangesTheText(int length) {
        MappedStatement loop = statement(
                "<foreach collection='flags' item='flag' separator=','><choose><when test='flag'>y</when><otherwise>n</otherwise></choose></foreach>");

        for (int call = 0; call < 2 * length; call++) {
            int chosen = call % length;
            List<Boolean> flags =
                    IntStream.range(0, length).mapToObj(i -> i == chosen).toList();

            assertThat(Rendering.ours(loop, map("flags", flags)).sql().replace(" ", ""))
                    .isEqualTo(flags.stream().map(flag -> flag ? "y" : "n").collect(Collectors.joining(",")));
        }
    }

    @Test
    void nestedLoopsWithTheSameTotalDiffer() {
        MappedStatement loops = statement(
                "<foreach collection='rows' item='row' separator=';'><foreach collection='row' item='v'>#{v}</foreach></foreach>");

        assertThat(Rendering.ours(loops, map("rows", List.of(List.of(1, 2), List.of(3))))
                        .sql())
                .isEqualToIgnoringWhitespace("? ? ; ?");
        assertThat(Rendering.ours(loops, map("rows", List.of(List.of(1), List.of(2, 3))))
                        .sql())
                .isEqualToIgnoringWhitespace("? ; ? ?");
    }

    @Test
    void substitutionsWithEqualHashCodesDiffer() {
        MappedStatement ordered = statement("order by ${column}");
        assertThat("Aa").hasSameHashCodeAs("BB");

        for (String column : List.of("Aa", "BB", "Aa")) {
            assertThat(Rendering.ours(ordered, map("column", column)).sql()).isEqualTo("order by " + column);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 9, 32, 33, 100})
    void aSingleSubstitutionAmongManyChangesTheText(int length) {
        MappedStatement loop = statement("<foreach collection='names' item='name' separator=','>${name}</foreach>");

        for (int call = 0; call < 2 * length; call++) {
            int chosen = call % length;
            // These two names have one hash code.
            List<String> names = IntStream.range(0, length)
                    .mapToObj(i -> i == chosen ? "Aa" : "BB")
                    .toList();

            assertThat(Rendering.ours(loop, map("names", names)).sql())
                    .isEqualToIgnoringWhitespace(String.join(",", names));
        }
    }

    @Test
    void aSubstitutedObjectIsAskedForItsTextOnEachCall() {
        MappedStatement ordered = statement("order by ${column}");
        StringBuilder column = new StringBuilder("a");

        assertThat(Rendering.ours(ordered, map("column", column)).sql()).isEqualTo("order by a");
        assertThat(Rendering.ours(ordered, map("column", column.append('b'))).sql())
                .isEqualTo("order by ab");
    }

    @Test
    void theSameTextBindsEachCallsOwnValues() {
        MappedStatement search = statement("<if test='a != null'>#{a}</if><if test='b != null'>#{b}</if>${more}");

        for (int i = 0; i < 3; i++) {
            assertThat(Rendering.ours(search, map("a", i, "more", "#{a}")).values())
                    .containsExactly(i, i);
            assertThat(Rendering.ours(search, map("b", "v" + i, "more", "")).values())
                    .containsExactly("v" + i);
        }
    }

    @Test
    void aBuilderThatGoesOnDoesNotChangeTheTextOfTheNext() {
        SQL first = new SQL().SELECT("a").FROM("t");
        assertThat(first).hasToString("SELECT a\nFROM t");
        assertThat(first.SELECT_DISTINCT().LIMIT(1)).hasToString("SELECT DISTINCT a\nFROM t LIMIT 1");

        assertThat(new SQL().SELECT("a").FROM("t")).hasToString("SELECT a\nFROM t");
        assertThat(new SQL().SELECT("b").FROM("t")).hasToString("SELECT b\nFROM t");
    }
}
