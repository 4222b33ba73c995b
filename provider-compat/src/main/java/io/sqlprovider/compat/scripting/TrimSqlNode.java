package io.sqlprovider.compat.scripting;

import io.sqlprovider.internal.read.xml.AttributeLists;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlNode.Trim;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code <trim>}. */
public sealed class TrimSqlNode implements SqlNode permits WhereSqlNode, SetSqlNode {
    private final SqlNode contents;
    private final UnaryOperator<io.sqlprovider.sql.SqlNode> trim;

    /** Creates the node. Overrides are separated by {@code |}. */
    public TrimSqlNode(
            Configuration configuration,
            SqlNode contents,
            @Nullable String prefix,
            @Nullable String prefixesToOverride,
            @Nullable String suffix,
            @Nullable String suffixesToOverride) {
        this(
                contents,
                body -> new Trim(
                        body,
                        Objects.toString(prefix, ""),
                        Objects.toString(suffix, ""),
                        overrides(prefixesToOverride),
                        overrides(suffixesToOverride)));
    }

    TrimSqlNode(SqlNode contents, UnaryOperator<io.sqlprovider.sql.SqlNode> trim) {
        this.contents = contents;
        this.trim = trim;
    }

    private static List<String> overrides(@Nullable String text) {
        return text == null ? List.of() : AttributeLists.tokens(text, "|");
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return trim.apply(contents.toTree());
    }
}
