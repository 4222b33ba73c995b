package io.sqlprovider.internal.compile.expression;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.internal.compile.expression.Analysis.Remark;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalysisTest {
    record Line(String sku, int quantity) {}

    record Box<T>(T content) {}

    static class Customer {
        String name;
    }

    record Roots(
            Line line,
            Customer customer,
            List<Line> lines,
            Line[] array,
            Box<Line> box,
            Map<String, Line> map,
            Object any,
            Long status,
            String code,
            char letter) {}

    @Test
    void rootNamesLeaveOutPropertiesElementsAndVariables() {
        assertThat(compile("a.b != null and c.{? d > 1}.size() > e[f] and #g == #root.h")
                        .rootNames())
                .containsExactly("a", "c", "e", "f", "h");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "line.skew",
                "lines[0].skew",
                "array[0].skew",
                "box.content.skew",
                "lines.{skew}",
                "lines.get(0).skew",
                "!(any or line?.skew)"
            })
    void anUnknownPropertyOfARecordIsFoundThroughGenericTypes(String text) {
        assertThat(remarks(text)).singleElement().isInstanceOfSatisfying(Analysis.UnknownProperty.class, remark -> {
            assertThat(remark.name()).isEqualTo("skew");
            assertThat(remark.owner()).isEqualTo(Line.class);
            assertThat(remark.closed()).isTrue();
            assertThat(remark.validNames()).contains("sku");
        });
    }

    @Test
    void aSubclassMayAddWhatAnOpenClassLacks() {
        assertThat(remarks("customer.nmae"))
                .containsExactly(new Analysis.UnknownProperty("nmae", Customer.class, false, Set.of("name")));
    }

    @Test
    void unknownMethodsAndClassesAreFound() {
        assertThat(remarks("code.size() > 0")).singleElement().isInstanceOf(Analysis.UnknownMethod.class);
        assertThat(remarks("@no.Such@call()")).containsExactly(new Analysis.UnknownClass("no.Such"));
    }

    @Test
    void aNumberComparedWithTheEmptyStringIsFound() {
        assertThat(remarks("status != null and status != ''"))
                .containsExactly(new Analysis.NumberComparedWithEmptyString("status"));
        assertThat(remarks("\"\" == line.quantity"))
                .containsExactly(new Analysis.NumberComparedWithEmptyString("line.quantity"));
    }

    @Test
    void aStringComparedWithADigitCharacterIsFound() {
        assertThat(remarks("code == '1'")).containsExactly(new Analysis.StringComparedWithDigit("code", '1'));
        assertThat(remarks("line.sku in {'A', '2'}"))
                .containsExactly(new Analysis.StringComparedWithDigit("line.sku", '2'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "code != null and code != ''", "code == \"1\"", "code == '1'.toString()", "code == '10'", "code == 'Y'",
                        "letter == '1'",
                "status != 0", "any != ''", "any.whatever.at(1)", "unknown.whatever == '1'", "map.whatever.else",
                        "lines.size > array.length",
                "code.trim().length > 0", "line.sku()", "'Y'.equalsIgnoreCase(code)", "@Integer@MAX_VALUE",
                        "status = 'aa', status != ''"
            })
    void nearMissesStaySilent(String text) {
        assertThat(remarks(text)).isEmpty();
    }

    @Test
    void theTypeOfAValueIsKnownForBindAndForeach() {
        assertThat(analyze("'%' + code + '%'").type()).isEqualTo(String.class);
        assertThat(analyze("lines.{sku}").type().getTypeName()).isEqualTo("java.util.List<java.lang.String>");
    }

    private static List<Remark> remarks(String text) {
        return analyze(text).remarks();
    }

    private static Analysis analyze(String text) {
        Map<String, Type> types = new HashMap<>();
        Stream.of(Roots.class.getRecordComponents()).forEach(root -> types.put(root.getName(), root.getGenericType()));
        return compile(text).analyze(types::get);
    }

    private static Expression compile(String text) {
        return Expression.compile(text, AccessPolicy.FULL);
    }
}
