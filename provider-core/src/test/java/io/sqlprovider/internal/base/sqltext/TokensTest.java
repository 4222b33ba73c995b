package io.sqlprovider.internal.base.sqltext;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static List<String> texts(String sql, Flavor flavor) {
        Tokens tokens = Tokens.of(sql, flavor);
        return IntStream.range(0, tokens.size()).mapToObj(tokens::text).toList();
    }

    @Test
    void tokensHaveKindsAndDepths() {
        Tokens tokens = Tokens.of("f((N'it''s', \"a\"\"b\"), 1.5e-3) ?? ?", Flavor.STANDARD);

        assertThat(IntStream.range(0, tokens.size())
                        .mapToObj(i -> tokens.kind(i).name().charAt(0) + "" + tokens.depth(i)))
                .containsExactly("W0", "S0", "S1", "S2", "S2", "Q2", "S1", "S1", "N1", "S0", "S0", "P0");
        assertThat(tokens.name(5)).isEqualTo("a\"b");
        assertThat(tokens.closing(1)).isEqualTo(9);
        assertThat(tokens.kind(-1)).isEqualTo(tokens.kind(12)).isEqualTo(TokenKind.END);
    }

    @Test
    void commentsDifferBetweenDatabases() {
        assertThat(texts("1--1\n# a\n#{b}", Flavor.MYSQL)).containsExactly("1", "-", "-", "1", "#", "{", "b", "}");
        assertThat(texts("1--1\n# a", Flavor.POSTGRESQL)).containsExactly("1", "#", "a");
        assertThat(texts("/* /* */ a */ b // c", Flavor.H2)).containsExactly("b");
        assertThat(texts("/* /* */ a", Flavor.SQLITE)).containsExactly("a");
    }

    @Test
    void quotingDiffersBetweenDatabases() {
        assertThat(texts("'a\\' b' c", Flavor.MYSQL)).containsExactly("'a\\' b'", "c");
        assertThat(texts("'a\\' E'\\'' $x$ $$ $x$ a$b$ $1", Flavor.POSTGRESQL))
                .containsExactly("'a\\'", "E'\\''", "$x$ $$ $x$", "a$b$", "$", "1");
        assertThat(texts("[a b] `c` d[?]", Flavor.STANDARD)).containsExactly("[a b]", "`c`", "d", "[", "?", "]");
    }

    @Test
    void anyTextGivesTokensInOrder() {
        String alphabet = "'\"`[]()$-/*#\\?eE1. \n{";
        Random random = new Random(7);
        for (int i = 0; i < 5000; i++) {
            String sql = random.ints(random.nextInt(12), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining());
            Tokens tokens = Tokens.of(sql, Flavor.values()[i % Flavor.values().length]);
            for (int token = 0; token < tokens.size(); token++) {
                assertThat(tokens.start(token)).as(sql).isBetween(tokens.end(token - 1), tokens.end(token) - 1);
                assertThat(tokens.name(token).length())
                        .as(sql)
                        .isLessThanOrEqualTo(tokens.text(token).length());
            }
        }
    }
}
