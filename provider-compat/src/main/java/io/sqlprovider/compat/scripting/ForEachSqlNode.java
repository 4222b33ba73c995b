package io.sqlprovider.compat.scripting;

import io.sqlprovider.session.Configuration;
import io.sqlprovider.sql.SqlNode.ForEach;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code <foreach>}. */
public final class ForEachSqlNode implements SqlNode {
    /** Starts the names of the additional parameters that hold a loop's values in a {@code BoundSql}. */
    public static final String ITEM_PREFIX = "__frch_";

    private final Supplier<ForEach> loop;

    /** Creates a node for which the configuration says whether a null collection counts as empty. */
    public ForEachSqlNode(
            Configuration configuration,
            SqlNode contents,
            String collectionExpression,
            @Nullable String index,
            @Nullable String item,
            @Nullable String open,
            @Nullable String close,
            @Nullable String separator) {
        this(configuration, contents, collectionExpression, null, index, item, open, close, separator);
    }

    /** Creates the node. */
    public ForEachSqlNode(
            Configuration configuration,
            SqlNode contents,
            String collectionExpression,
            @Nullable Boolean nullable,
            @Nullable String index,
            @Nullable String item,
            @Nullable String open,
            @Nullable String close,
            @Nullable String separator) {
        this.loop = () -> new ForEach(
                collectionExpression,
                item,
                index,
                Objects.toString(open, ""),
                Objects.toString(separator, ""),
                Objects.toString(close, ""),
                nullable,
                contents.toTree());
    }

    @Override
    public io.sqlprovider.sql.SqlNode toTree() {
        return loop.get();
    }
}
