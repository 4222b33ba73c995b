package io.sqlprovider.fuzz;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.base.sqltext.Tokens;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Scans any text as the SQL of each kind of database. Nothing may be thrown, and the tokens must lie in order. */
public final class SqlScannerFuzzer {
    static final List<Syntax> SYNTAXES = Stream.concat(
                    Stream.of(Syntax.standard(), Profiles.syntax(null)),
                    Stream.of("postgresql", "mysql", "sqlite", "oracle", "sqlserver")
                            .map(name -> Profiles.syntax(Profiles.named(name))))
            .toList();

    private SqlScannerFuzzer() {}

    /** Jazzer instruments a class when it is loaded, which must not count as the time of an input. */
    public static void fuzzerInitialize() {
        fuzzerTestOneInput("select a from t".getBytes(StandardCharsets.UTF_8));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String sql = new String(input, StandardCharsets.UTF_8);
        for (Syntax syntax : SYNTAXES) {
            Tokens tokens = Tokens.of(sql, syntax);
            int previousEnd = 0;
            for (int i = 0; i < tokens.size(); i++) {
                if (tokens.start(i) < previousEnd || tokens.end(i) <= tokens.start(i) || tokens.end(i) > sql.length()) {
                    throw new AssertionError("Token " + i + " is empty, overlaps another or leaves the text");
                }
                previousEnd = tokens.end(i);
                if (tokens.isName(i)) {
                    Objects.requireNonNull(tokens.name(i));
                }
            }
            Objects.requireNonNull(TableUse.of(sql, syntax));
            if (!withoutSpace(SqlComments.shrinkWhiteSpace(sql, syntax)).equals(withoutSpace(sql))) {
                throw new AssertionError("Shrinking changed more than white space");
            }
        }
    }

    private static String withoutSpace(String sql) {
        return sql.replaceAll("\\s", "");
    }
}
