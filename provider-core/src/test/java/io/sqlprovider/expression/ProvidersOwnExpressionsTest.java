package io.sqlprovider.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.SelectProvider;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.ProviderMethodResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An expression that stands whole in a provider's constants is not restricted, and glued input gains nothing by it. */
public class ProvidersOwnExpressionsTest {
    private static final String SELF = "@io.sqlprovider.expression.ProvidersOwnExpressionsTest";
    private static final List<String> SEEN = new ArrayList<>();

    public enum State {
        OPEN;

        public int code() {
            return 7;
        }
    }

    record Input(List<String> parts) {}

    public static boolean note(String text) {
        return SEEN.add(text);
    }

    public static String secret() {
        SEEN.add("secret");
        return "42";
    }

    interface Queries {
        @SelectProvider(Sql.class)
        int constant(@Param("state") State state);

        @SelectProvider(Sql.class)
        int method(@Param("state") State state);

        @SelectProvider(Sql.class)
        int throughAHelper(@Param("state") State state);

        @SelectProvider(Sql.class)
        int built(@Param("name") String name);

        @SelectProvider(Sql.class)
        int gluing(String text, Input input, boolean admin);

        @SelectProvider(Sql.class)
        int joining(List<String> parts, String separator);
    }

    public static final class Sql implements ProviderMethodResolver {
        public static String constant() {
            return "<script>select 1<if test='state == " + SELF + "$State@OPEN &amp;&amp; 1 &lt; 2'>+ 1</if></script>";
        }

        public static String method() {
            return "<script><bind name='code' value='state.code()'/>select ${code}</script>";
        }

        public static String throughAHelper() {
            return "<script>select 1" + when("state.code() == 7", "+ 1") + "</script>";
        }

        private static String when(String test, String sql) {
            return "<if test=\"" + test + "\">" + sql + "</if>";
        }

        public static String built(String name) {
            return "select ${" + SELF + "@" + name + "()}";
        }

        public static String joining(List<String> parts, String separator) {
            return parts.isEmpty() ? "select ${" + SELF + "@note('a,b')}" : "select " + String.join(separator, parts);
        }

        public static String gluing(String text, Input input, boolean admin) {
            return "<script>select " + String.join(" ", input.parts()) + "<if test='" + SELF + "@note(text)'>+ 1</if>"
                    + (admin ? "+ ${" + SELF + "@secret()}" : "") + "</script>";
        }
    }

    private final SqlSessionFactory factory = Factories.build(new Configuration());

    @BeforeEach
    void addMapper() {
        SEEN.clear();
        factory.getConfiguration().addMapper(Queries.class);
    }

    private String sql(Consumer<Queries> call) {
        return factory.render(Queries.class, call).getSql().replaceAll("\\s+", " ");
    }

    private String glue(String input) {
        return sql(queries -> queries.gluing("honest", new Input(List.of(input)), false));
    }

    @Test
    void enumConstantsAndMethodsWorkOnEveryCall() {
        for (int call = 0; call < 2; call++) {
            assertThat(sql(queries -> queries.constant(State.OPEN))).isEqualTo("select 1 + 1");
            assertThat(sql(queries -> queries.method(State.OPEN))).isEqualTo("select 7");
            assertThat(sql(queries -> queries.throughAHelper(State.OPEN))).isEqualTo("select 1 + 1");
        }
    }

    @Test
    void aStaticHelperRunsOnceBesideHarmlessGluedText() {
        assertThat(glue("5")).isEqualTo("select 5 + 1");
        assertThat(SEEN).containsExactly("honest");
    }

    @Test
    void anExpressionThatIsPutTogetherStaysRestricted() {
        assertThatThrownBy(() -> sql(queries -> queries.built("secret")))
                .hasMessageContaining("allowedExpressionClasses");
        assertThat(SEEN).isEmpty();
    }

    @Test
    void aCopyThatComesInPiecesStaysRestricted() {
        List<String> glued = List.of("$", "{" + SELF + "@no", "te('a,b')}");
        List<String> commaSeparated = List.of("${" + SELF + "@note('a", "b')}");

        assertThatThrownBy(() -> sql(queries -> queries.joining(glued, "")))
                .hasMessageContaining("allowedExpressionClasses");
        assertThatThrownBy(() -> sql(queries -> queries.joining(commaSeparated, ",")))
                .hasMessageContaining("allowedExpressionClasses");
        assertThat(SEEN).isEmpty();
        assertThat(sql(queries -> queries.joining(List.of(), ","))).isEqualTo("select true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${@java.lang.System@lineSeparator()}",
                "${" + SELF + "@secret()}",
                "${" + SELF + "@&#115;ecret()}",
                "&#36;{" + SELF + "@&#115;ecret()}",
                "<if test='" + SELF + "@note(text)'>1</if>",
                "<if test='" + SELF + "@&#110;ote(text)'>1</if>",
                "<bind name='text' value='\"forged\"'/>",
                "<foreach collection='{\"forged\"}' item='text'>1</foreach>"
            })
    void gluedInputNeitherRunsCodeNorChangesWhatAnOwnExpressionSees(String input) {
        assertThatThrownBy(() -> glue(input)).hasMessageContaining("allowedExpressionClasses");
        assertThat(SEEN).isEmpty();

        glue("1");
        SEEN.clear();
        assertThatThrownBy(() -> glue(input)).hasMessageContaining("allowedExpressionClasses");
        assertThat(SEEN).isEmpty();
    }
}
