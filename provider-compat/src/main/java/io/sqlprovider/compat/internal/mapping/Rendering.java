package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.Placeholder;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One rendering of a statement. MyBatis reads a value only when it binds it, so that a plugin can still change the
 * parameter object. The engine reads values while it renders, and so this class can read them again.
 * Immutable, since a plugin may keep mappings and use them for other calls.
 */
final class Rendering {
    private final RenderedSql rendered;
    private final @Nullable Object renderedFrom;
    /** Null unless a template's composer wrote the SQL. Its values have no path, and are read by running it again. */
    private final @Nullable CompiledSql composer;

    Rendering(RenderedSql rendered, @Nullable Object parameter, @Nullable CompiledSql composer) {
        this.rendered = rendered;
        this.renderedFrom = parameter;
        this.composer = composer;
    }

    RenderedSql rendered() {
        return rendered;
    }

    @Nullable
    Object renderedFrom() {
        return renderedFrom;
    }

    boolean isComposed() {
        return composer != null;
    }

    /** Runs the composer again, and returns the present value of each {@code ?} of the first rendering. */
    @Nullable
    Object[] composeAgain(@Nullable Object parameter) {
        RenderedSql again = Objects.requireNonNull(composer).render(parameter);
        return Arrays.equals(again.placeholders(), rendered.placeholders()) ? again.values() : byColumn(again);
    }

    /** A selective statement has other columns once a property has been set or cleared. As on MyBatis, the first ones count. */
    private @Nullable Object[] byColumn(RenderedSql again) {
        Map<Placeholder, List<Integer>> now = positions(again);
        @Nullable Object[] values = new Object[rendered.values().length];
        positions(rendered).forEach((column, before) -> {
            List<Integer> after = now.getOrDefault(column, List.of());
            if (!after.isEmpty() && after.size() != before.size()) {
                throw new ExecutorException(
                        "A plugin changed the parameter object after the SQL was written, so much that its values no longer fit that SQL. Make the change in Executor.update or Executor.query.");
            }
            for (int i = 0; i < after.size(); i++) {
                values[before.get(i)] = again.values()[after.get(i)];
            }
        });
        return values;
    }

    private static Map<Placeholder, List<Integer>> positions(RenderedSql sql) {
        Map<Placeholder, List<Integer>> positions = new HashMap<>();
        for (int i = 0; i < sql.placeholders().length; i++) {
            positions
                    .computeIfAbsent(sql.placeholders()[i], first -> new ArrayList<>())
                    .add(i);
        }
        return positions;
    }
}
