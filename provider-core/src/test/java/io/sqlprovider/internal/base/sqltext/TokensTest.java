package io.sqlprovider.internal.base.sqltext;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.Syntax;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final Syntax[] SYNTAXES = Stream.of("standard", "h2", "postgresql", "mysql", "sqlite")
            .map(name -> Dialect.named(name).syntax())
            .toArray(Syntax[]::new);

    private static List<String> texts(String sql, Syntax syntax) {
        Tokens tokens = Tokens.of(sql, syntax);
        return IntStream.range(0, tokens.size()).mapToObj(tokens::text).toList();
    }

    @Test
    void tokensHaveKindsAndDepths() {
        Tokens tokens = Tokens.of("f((N'it''s', \"a\"\"b\"), 1.5e-3) ?? ?", Syntax.standard());

        assertThat(IntStream.range(0, tokens.size())
                        .mapToObj(i -> tokens.kind(i).name().charAt(0) + "" + tokens.depth(i)))
                .containsExactly("W0", "S0", "S1", "S2", "S2", "Q2", "S1", "S1", "N1", "S0", "S0", "P0");
        assertThat(tokens.name(5)).isEqualTo("a\"b");
        assertThat(tokens.closing(1)).isEqualTo(9);
        assertThat(tokens.kind(-1)).isEqualTo(tokens.kind(12)).isEqualTo(TokenKind.END);
    }

    @Test
    void commentsDifferBetweenDatabases() {
        assertThat(texts("1--1\n# a\n#{b}", Dialect.named("mysql").syntax()))
                .containsExactly("1", "-", "-", "1", "#", "{", "b", "}");
        assertThat(texts("1--1\n# a", Dialect.named("postgresql").syntax())).containsExactly("1", "#", "a");
        assertThat(texts("/* /* */ a */ b // c", Dialect.named("h2").syntax())).containsExactly("b");
        assertThat(texts("/* /* */ a", Dialect.named("sqlite").syntax())).containsExactly("a");
    }

    @Test
    void quotingDiffersBetweenDatabases() {
        assertThat(texts("'a\\' b' c", Dialect.named("mysql").syntax())).containsExactly("'a\\' b'", "c");
        assertThat(texts(
                        "'a\\' E'\\'' $x$ $$ $x$ a$b$ $1",
                        Dialect.named("postgresql").syntax()))
                .containsExactly("'a\\'", "E'\\''", "$x$ $$ $x$", "a$b$", "$", "1");
        assertThat(texts("[a b] `c` d[?]", Syntax.standard())).containsExactly("[a b]", "`c`", "d", "[", "?", "]");
    }

    @Test
    void anyTextGivesTokensInOrder() {
        String alphabet = "'\"`[]()$-/*#\\?eE1. \n{";
        Random random = new Random(7);
        for (int i = 0; i < 5000; i++) {
            String sql = random.ints(random.nextInt(12), 0, alphabet.length())
                    .mapToObj(at -> alphabet.substring(at, at + 1))
                    .collect(Collectors.joining());
            Tokens tokens = Tokens.of(sql, SYNTAXES[i % SYNTAXES.length]);
            for (int token = 0; token < tokens.size(); token++) {
                assertThat(tokens.start(token)).as(sql).isBetween(tokens.end(token - 1), tokens.end(token) - 1);
                assertThat(tokens.name(token).length())
                        .as(sql)
                        .isLessThanOrEqualTo(tokens.text(token).length());
            }
        }
    }
}
