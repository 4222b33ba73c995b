package io.sqlprovider.crud;

import io.sqlprovider.entity.EntityColumn;
import io.sqlprovider.template.SqlWriter;
import io.sqlprovider.template.TemplateStatement;
import org.jspecify.annotations.Nullable;

/** The templates of the deletes, which are updates for an entity with logical delete. */
final class DeleteTemplates {
    private DeleteTemplates() {}

    static void delete(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        statement.sql((probe, out) -> {
            Clause where = deleteFrom(rows, probe, out);
            rows.matchProbe(where, probe);
            if (!rows.narrows(probe)) {
                throw rows.noCondition();
            }
            rows.matchLive(where);
        });
        EntityColumn version = rows.version;
        if (version != null) {
            statement.procedure(call -> {
                Object probe = call.parameter();
                if (probe == null || version.get(rows.entity(probe)) == null || rows.lacksKey(probe)) {
                    return call.submit(probe, false);
                }
                int count = call.send(probe);
                if (count == 0) {
                    throw rows.conflict("this " + rows.entityName());
                }
                return count;
            });
        }
    }

    static void deleteByPrimaryKey(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        statement.sql((key, out) -> {
            Clause where = deleteFrom(rows, key, out);
            rows.matchKey(where, key, true);
            rows.matchLive(where);
        });
    }

    static void deleteByIdList(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        KeyLists keys = new KeyLists(rows, true);
        statement.split(keys::split);
        statement.sql((parameter, out) -> {
            Clause where = deleteFrom(rows, keys.first(parameter), out);
            keys.match(where, parameter);
            rows.matchLive(where);
        });
    }

    static void deleteByExample(TemplateStatement statement) {
        Rows rows = new Rows(statement);
        ExampleSql examples = new ExampleSql(rows);
        statement.sql((parameter, out) -> {
            Example example = examples.guarded(parameter);
            deleteFrom(rows, example, out);
            examples.where(example, out);
        });
    }

    private static Clause deleteFrom(Rows rows, @Nullable Object source, SqlWriter out) {
        EntityColumn flag = rows.deleted;
        if (flag == null) {
            out.append("DELETE FROM ").append(rows.tableOf(source));
        } else {
            out.append("UPDATE ").append(rows.tableOf(source)).append(" SET ").append(flag.getColumn());
            rows.writeFlag(true, out.append(" = "));
        }
        return Clause.where(out);
    }
}
