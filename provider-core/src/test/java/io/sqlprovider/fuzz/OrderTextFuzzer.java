package io.sqlprovider.fuzz;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.page.InvalidSortException;
import io.sqlprovider.page.Sort;
import io.sqlprovider.pagehelper.Page;
import io.sqlprovider.pagehelper.PageException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Gives any text as an order or a count column. What passes must be unable to leave its clause, on any database. */
public final class OrderTextFuzzer {
    private static final List<String> CLAUSE_WORDS =
            List.of("select", "union", "from", "into", "limit", "offset", "for");

    private OrderTextFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        if (passes(() -> new Page<>().setOrderBy(text)) || passes(() -> new Page<>().setCountColumn(text))) {
            SqlScannerFuzzer.SYNTAXES.forEach(syntax -> requireHarmless(text, syntax));
        }
        try {
            Objects.requireNonNull(Sort.parse(text));
        } catch (InvalidSortException refused) {
            // That is how a request's text is turned down.
        }
    }

    private static boolean passes(Runnable setter) {
        try {
            setter.run();
            return true;
        } catch (PageException refused) {
            return false;
        }
    }

    private static void requireHarmless(String text, Syntax syntax) {
        if (text.chars().anyMatch(c -> "();'#?\\{".indexOf(c) >= 0)) {
            throw new AssertionError("A character that starts more than a name passed");
        }
        // Brackets and backquotes that are no quotes on a database are a syntax error there.
        if (text.contains("[") || text.contains("`")) {
            return;
        }
        Tokens tokens = Tokens.of(text + " end_of_order", syntax);
        if (!tokens.is(tokens.size() - 1, "end_of_order")) {
            throw new AssertionError("It swallows the SQL that follows");
        }
        for (int i = 0; i < tokens.size(); i++) {
            int at = i;
            boolean qualified = tokens.is(i - 1, '.') || tokens.is(i + 1, '.');
            if (!qualified && CLAUSE_WORDS.stream().anyMatch(word -> tokens.is(at, word))) {
                throw new AssertionError("It starts another clause");
            }
        }
    }
}
