package io.sqlprovider.script;

import static io.sqlprovider.script.Rendering.map;
import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.sql.MappedStatement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random nestings of every element give the same SQL and values as on MyBatis. */
class GeneratedScriptsTest {
    private static final int SCRIPTS = Integer.getInteger("scripts", 600);
    private static final List<String> NAMES = List.of("a", "b", "i", "n", "v", "missing");
    private static final List<String> WORDS =
            List.of("x", "and ", "AND\n", "or ", " Or\t", "order", ",", " , ", " ", "\n  ", "(", ")", "=", "'q'");

    private final Random random = new Random(20_260_301);

    @Test
    void renderAsOnMyBatis() {
        int rendered = 0;
        for (int i = 0; i < SCRIPTS; i++) {
            String script = body(3);
            Map<String, Object> values = values();
            boolean shrink = random.nextInt(8) == 0;
            Rendering expected;
            try {
                expected = Rendering.peer(script, values, shrink);
            } catch (StringIndexOutOfBoundsException e) {
                // MyBatis fails where a trim's two overrides claim the same characters.
                continue;
            }
            assertThat(Rendering.ours(script, values, configuration -> configuration.setShrinkWhitespacesInSql(shrink)))
                    .as("%s with %s", script, values)
                    .isEqualTo(expected);
            rendered++;
        }
        assertThat(rendered).isGreaterThan(SCRIPTS * 9 / 10);
    }

    @Test
    void aStatementThatHasRunBeforeRendersAsANewOneDoes() {
        for (int i = 0; i < SCRIPTS / 10; i++) {
            String script = body(3);
            MappedStatement used = Rendering.statement(script, configuration -> {});
            List<Map<String, Object>> calls =
                    Stream.generate(this::values).limit(12).toList();
            List<Rendering> expected =
                    calls.stream().map(values -> Rendering.ours(script, values)).toList();
            for (int call = 0; call < 60; call++) {
                int which = random.nextInt(calls.size());
                assertThat(Rendering.ours(used, calls.get(which)))
                        .as("%s with %s", script, calls.get(which))
                        .isEqualTo(expected.get(which));
            }
        }
    }

    private Map<String, Object> values() {
        return map(
                "a",
                scalar(),
                "b",
                scalar(),
                "i",
                scalar(),
                "text",
                pick(List.of("", " ", "y", "and z", "#{a}", "#{i},")),
                "list",
                Stream.generate(this::scalar).limit(random.nextInt(4)).toList(),
                "array",
                new int[random.nextInt(3)],
                "map",
                random.nextBoolean() ? map("k", scalar(), "j", scalar()) : null);
    }

    private Object scalar() {
        return pick(Arrays.asList(null, 0, 1, 2, "", "word"));
    }

    private String body(int depth) {
        return Stream.generate(() -> depth == 0 || random.nextInt(5) < 2 ? text() : element(depth - 1))
                .limit(random.nextInt(5))
                .collect(Collectors.joining());
    }

    private String text() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> "#{" + pick(NAMES) + "}";
            case 2 -> "${" + pick(NAMES) + "}";
            case 3 -> "${text}";
            case 4 -> "<![CDATA[" + pick(WORDS) + "]]>";
            default -> pick(WORDS);
        };
    }

    private String element(int depth) {
        return switch (random.nextInt(9)) {
            case 0, 1 -> tag("if", test(), body(depth));
            case 2 ->
                tag(
                        "choose",
                        "",
                        tag("when", test(), body(depth))
                                + tag("when", test(), body(depth))
                                + (random.nextBoolean() ? tag("otherwise", "", body(depth)) : ""));
            case 3 -> tag(pick(List.of("where", "set")), "", body(depth));
            case 4 ->
                tag(
                        "trim",
                        maybe("prefix", "(", "where ")
                                + maybe("suffix", ")", ",")
                                + maybe("prefixOverrides", "and |or ", "AND|OR", ",")
                                + maybe("suffixOverrides", ",", " and| or", "x|)"),
                        body(depth));
            case 5 ->
                tag(
                        "bind",
                        " name='" + pick(NAMES) + "' value='" + pick(List.of("a", "i", "n", "7", "null", "v == null"))
                                + "'",
                        "");
            default ->
                tag(
                        "foreach",
                        " nullable='true' collection='" + pick(List.of("list", "array", "map")) + "'"
                                + maybe("item", "i", "v", "a") + maybe("index", "n", "i")
                                + maybe("open", "(", " ", "and (")
                                + maybe("separator", ",", " or ", " ") + maybe("close", ")", " "),
                        body(depth));
        };
    }

    private String test() {
        return " test='" + pick(NAMES) + pick(List.of("", " != null", " == null", " != \"\"")) + "'";
    }

    private String maybe(String attribute, String... values) {
        return random.nextInt(3) == 0 ? "" : " " + attribute + "='" + pick(List.of(values)) + "'";
    }

    private static String tag(String name, String attributes, String body) {
        return "<" + name + attributes + ">" + body + "</" + name + ">";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
