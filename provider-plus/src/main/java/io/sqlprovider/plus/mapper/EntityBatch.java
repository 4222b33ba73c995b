package io.sqlprovider.plus.mapper;

import io.sqlprovider.internal.call.jdbc.Batch;
import io.sqlprovider.internal.call.session.MapperHandle;
import io.sqlprovider.plus.toolkit.Constants;
import io.sqlprovider.session.BatchResult;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.sql.MappedStatement;
import io.sqlprovider.sql.ParamMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The writes of one call that takes a collection. Each is a call of the mapper's statement, which interceptors see. */
final class EntityBatch {
    private final SqlSession session;
    private final String insert;
    private final String updateById;
    private final List<BatchResult> results = new ArrayList<>();

    EntityBatch(MapperHandle mapper, SqlSession session) {
        this.session = session;
        this.insert = mapper.statementId("insert");
        this.updateById = mapper.statementId("updateById");
    }

    void insert(Object entity) {
        note(insert, entity, session.insert(insert, entity));
    }

    void updateById(Object entity) {
        ParamMap<Object> arguments = new ParamMap<>();
        arguments.put(Constants.ENTITY, entity);
        note(updateById, arguments, session.update(updateById, arguments));
    }

    /** A session that the application wrote may run each write at once, and then reports no batch. */
    private void note(String id, Object parameter, int count) {
        if (count != Batch.NO_COUNT_YET) {
            MappedStatement statement = session.getConfiguration().getMappedStatement(id);
            results.add(new BatchResult(
                    statement,
                    statement.getBoundSql(parameter).getSql(),
                    Collections.singletonList(parameter),
                    new int[] {count}));
        }
    }

    void flush() {
        results.addAll(session.flushStatements());
    }

    /** Sends what is pending, and returns the session. */
    SqlSession flushed() {
        flush();
        return session;
    }

    List<BatchResult> results() {
        return results;
    }
}
