package io.sqlprovider.internal.call.session;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.sqltext.TableUse;
import io.sqlprovider.internal.call.jdbc.Statements;
import io.sqlprovider.internal.compile.plan.StatementPlan;
import io.sqlprovider.internal.compile.script.RenderedSql;
import java.sql.SQLException;
import java.util.Set;

/** Tells from its SQL what a select does besides reading, since few mappers declare that. */
final class SelectEffects {
    private static final Set<String> DUMMY_TABLES = Set.of("dual", "sysdummy1");

    private SelectEffects() {}

    /**
     * Whether a select changes rows, as {@code WITH ... DELETE} does. This is asked for every select, so one that
     * starts with {@code SELECT} is not scanned.
     */
    static boolean writes(Session session, StatementPlan plan, RenderedSql sql) throws SQLException {
        return !startsWithSelect(sql.sql()) && useOf(session, plan, sql).kind() == TableUse.Kind.WRITE;
    }

    private static boolean startsWithSelect(String sql) {
        int start = 0;
        while (start < sql.length() && sql.charAt(start) <= ' ') {
            start++;
        }
        return sql.startsWith("select", start)
                || sql.startsWith("SELECT", start)
                || sql.regionMatches(true, start, "select", 0, "select".length());
    }

    /** Whether the local cache may answer a repeat of this select. As on MyBatis, it may for a procedure call. */
    static boolean isRepeatable(Session session, StatementPlan plan, RenderedSql sql) throws SQLException {
        TableUse use = useOf(session, plan, sql);
        return use.kind() == TableUse.Kind.CALL || onlyReads(use);
    }

    static boolean namesATable(Session session, StatementPlan plan, RenderedSql sql) throws SQLException {
        return !DUMMY_TABLES.containsAll(useOf(session, plan, sql).tables());
    }

    /** Whether it takes no lock and calls no function that could write. */
    static boolean onlyReads(TableUse use) {
        return use.kind() == TableUse.Kind.READ && use.complete();
    }

    static TableUse useOf(Session session, StatementPlan plan, RenderedSql sql) throws SQLException {
        Syntax syntax = Statements.dialect(session.openConnection(), plan).syntax();
        return session.factory().engine().sharedCaches().tablesOf(sql.sql(), syntax);
    }
}
