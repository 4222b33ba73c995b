package io.sqlprovider.plus.wrapper.internal;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TokenKind;
import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.compile.script.CompiledSql;
import io.sqlprovider.internal.compile.script.RenderedSql;
import io.sqlprovider.internal.compile.script.RenderingWrapper;
import io.sqlprovider.internal.read.definition.SqlDefinition;
import io.sqlprovider.internal.read.definition.StatementDefinition;
import io.sqlprovider.plus.internal.entity.EntityMapping;
import io.sqlprovider.sql.SqlCommandType;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves wrappers in the application's own statements. Their SQL calls a wrapper's plain getters, from an expression or a
 * provider, and the wrapper may sit anywhere in the arguments. So while such a statement is rendered, and no longer, its
 * thread holds the configuration's names.
 */
public final class OwnStatements implements RenderingWrapper {
    private static final ThreadLocal<@Nullable Rendering> CURRENT = new ThreadLocal<>();

    private final ColumnNames names;

    /** {@code entities} gives the mapping of any class under one configuration's settings. */
    public OwnStatements(Function<Class<?>, EntityMapping> entities) {
        this.names = new ColumnNames(entities);
    }

    /** Returns the rendering that this thread is in, or null. */
    static @Nullable Rendering current() {
        return CURRENT.get();
    }

    @Override
    public CompiledSql wrap(StatementDefinition statement, CompiledSql sql) {
        boolean changesRows =
                statement.command() == SqlCommandType.UPDATE || statement.command() == SqlCommandType.DELETE;
        boolean ofProvider = statement.sql() instanceof SqlDefinition.Provider;
        return new CompiledSql() {
            @Override
            public RenderedSql render(@Nullable Object parameter) {
                return render(parameter, null);
            }

            @Override
            public RenderedSql render(@Nullable Object parameter, @Nullable Runnable beforeValues) {
                Rendering outer = CURRENT.get();
                Rendering rendering = new Rendering(names, ofProvider, changesRows ? new HashSet<>() : null);
                CURRENT.set(rendering);
                try {
                    RenderedSql rendered = sql.render(parameter, beforeValues);
                    rendering.guard(rendered.sql());
                    return rendered;
                } finally {
                    CURRENT.set(outer);
                }
            }
        };
    }

    /**
     * One rendering of a statement.
     *
     * @param ofProvider whether the text is scanned for <code>${}</code> after a wrapper's SQL has become part of it
     * @param consulted the conditions that an update or a delete has looked at, or null in any other statement
     */
    record Rendering(
            ColumnNames names, boolean ofProvider, @Nullable Set<Clauses> consulted) {
        void consult(Clauses clauses) {
            if (consulted != null) {
                consulted.add(clauses);
            }
        }

        private void guard(String sql) {
            if (consulted != null) {
                consulted.forEach(clauses -> clauses.guardWrite(!clauses.hasConditions() && bindsInWhere(sql)));
            }
        }

        /** A condition that binds no value, such as {@code 1 = 1} or {@code deleted = 0}, may well hold for every row. */
        private static boolean bindsInWhere(String sql) {
            Tokens tokens = Tokens.of(sql, Syntax.standard());
            boolean inWhere = false;
            for (int i = 0; i < tokens.size(); i++) {
                if (tokens.depth(i) == 0 && (tokens.is(i, "WHERE") || tokens.is(i, "LIMIT"))) {
                    inWhere = tokens.is(i, "WHERE");
                } else if (inWhere && tokens.kind(i) == TokenKind.PARAMETER) {
                    return true;
                }
            }
            return false;
        }
    }
}
