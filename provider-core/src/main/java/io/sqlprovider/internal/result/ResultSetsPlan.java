package io.sqlprovider.internal.result;

import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.result.mapping.ResultMapTraits;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.session.AutoMappingUnknownColumnBehavior;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Reads each result set of one statement with its result map. */
final class ResultSetsPlan implements ResultPlan {
    private final ResultCompiler compiler;
    private final String id;
    private final List<CheckedResultMap> maps;
    private final List<String> names;
    private final boolean ordered;
    private final boolean joined;
    private final boolean eagerSelects;
    private final boolean lazySelects;
    // The readers that were used last: most statements only ever have one layout. The field is volatile because readers
    // get their references to each other after they are constructed.
    private volatile @Nullable RowReaders last;

    ResultSetsPlan(
            ResultCompiler compiler, String id, List<CheckedResultMap> maps, List<String> names, boolean ordered) {
        this.compiler = compiler;
        this.id = id;
        this.maps = maps;
        this.names = names;
        this.ordered = ordered;
        this.joined = any(maps, ResultMapTraits::joined);
        this.eagerSelects = any(maps, ResultMapTraits::eagerSelects);
        this.lazySelects = any(maps, ResultMapTraits::lazySelects);
    }

    @Override
    public List<@Nullable Object> readAll(
            @Nullable Statement statement, ResultSet first, RowBounds bounds, NestedSelects nested)
            throws SQLException {
        ReadState state = new ReadState(compiler, nested);
        List<@Nullable Object> results;
        try (first) {
            results = firstReaders(first).readAll(first, bounds, ordered, state);
        }
        return statement == null || (maps.size() == 1 && names.size() <= 1)
                ? results
                : readRest(statement, results, bounds, state);
    }

    private List<@Nullable Object> readRest(
            Statement statement, List<@Nullable Object> first, RowBounds bounds, ReadState state) throws SQLException {
        List<@Nullable Object> lists = new ArrayList<>();
        lists.add(first);
        for (int i = 1; i < Math.max(maps.size(), names.size()); i++) {
            try (ResultSet rows = next(statement)) {
                if (rows == null) {
                    break;
                }
                if (i < maps.size()) {
                    lists.add(readers(maps.get(i), rows).readAll(rows, bounds, ordered, state));
                } else {
                    state.laterResultSets().read(names.get(i), rows, state);
                }
            }
        }
        return lists.size() == 1 ? first : lists;
    }

    private static @Nullable ResultSet next(Statement statement) throws SQLException {
        while (!statement.getMoreResults()) {
            if (statement.getUpdateCount() == -1) {
                return null;
            }
        }
        return statement.getResultSet();
    }

    @Override
    public ResultStream stream(ResultSet rows, RowBounds bounds, NestedSelects nested) throws SQLException {
        if (maps.size() > 1 || names.size() > 1) {
            throw new ExecutorException("It maps several result sets, and a stream reads only one. Return a list.");
        }
        return firstReaders(rows).stream(rows, bounds, ordered, new ReadState(compiler, nested));
    }

    @Override
    public long countParents(ResultSet rows) throws SQLException {
        return firstReaders(rows).countParents(rows);
    }

    @Override
    public List<ValueSource.Column> columnsRead(ResultSet rows) throws SQLException {
        return firstReaders(rows).mapping().readColumns();
    }

    private RowReaders firstReaders(ResultSet rows) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        RowReaders readers = last;
        if (readers == null || !readers.mapping().fits(columns)) {
            if (maps.isEmpty()) {
                throw new ExecutorException(
                        "It gave a result set but says nothing of its type. Give it a resultType or a resultMap.");
            }
            readers = readers(maps.get(0), rows);
            last = readers;
        }
        return readers;
    }

    private RowReaders readers(CheckedResultMap map, ResultSet rows) throws SQLException {
        RowReaders readers = compiler.readers(map, rows);
        if (compiler.models().settings().autoMappingUnknownColumnBehavior()
                == AutoMappingUnknownColumnBehavior.WARNING) {
            for (RowShape shape : readers.mapping().shapes()) {
                if (!shape.unknownColumns().isEmpty()) {
                    LoggerFactory.getLogger(AutoMappingUnknownColumnBehavior.class)
                            .warn(
                                    "Statement {}: the columns {} map to no property of {} that a type handler can fill.",
                                    id,
                                    shape.unknownColumns(),
                                    shape.model().type().getName());
                }
            }
        }
        return readers;
    }

    @Override
    public boolean isJoined() {
        return joined;
    }

    @Override
    public boolean hasEagerSelects() {
        return eagerSelects;
    }

    @Override
    public boolean hasLazySelects() {
        return lazySelects;
    }

    private static boolean any(List<CheckedResultMap> maps, Predicate<ResultMapTraits> trait) {
        for (int i = 0; i < maps.size(); i++) {
            if (trait.test(maps.get(i).traits())) {
                return true;
            }
        }
        return false;
    }
}
