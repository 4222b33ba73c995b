package io.sqlprovider.peers.helpers.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.ibatis.jdbc.Null;
import org.apache.ibatis.jdbc.SqlRunner;

/** Uses each method of a SqlRunner. */
public class RunStatements implements Scenario {
    @Override
    @SuppressWarnings("deprecation") // old code still calls closeConnection
    public Object run(TestDatabase db) throws SQLException {
        db.execute(
                "create table note (id {identity}, body varchar(20), stars smallint, price decimal(5, 2), born date)");
        Seen seen = new Seen();
        SqlRunner runner = new SqlRunner(db.dataSource().getConnection());
        seen.note(
                "no key",
                () -> runner.insert("insert into note (body, stars) values (?, ?)", Thread.State.NEW, Null.SHORT)
                        == SqlRunner.NO_GENERATED_KEY);
        seen.note("constant", () -> SqlRunner.NO_GENERATED_KEY);
        seen.note(
                "update",
                () -> runner.update(
                        "update note set stars = ?, price = ?, born = ?",
                        3,
                        new BigDecimal("1.50"),
                        LocalDate.of(2020, 1, 2)));
        seen.note("one", () -> {
            Map<String, String> row = new TreeMap<>();
            runner.selectOne("select * from note")
                    .forEach((label, value) ->
                            row.put(label, value + " " + value.getClass().getName()));
            return row;
        });
        runner.run("insert into note (body) values ('b')");
        seen.note("all", () -> runner.selectAll("select stars from note order by id"));
        seen.note("too many", () -> runner.selectOne("select * from note"));
        seen.note("too few", () -> runner.selectOne("select * from note where id = ?", 0));
        seen.note("no handler", () -> runner.delete("delete from note where body = ?", Locale.ROOT));
        seen.note("delete", () -> runner.delete("delete from note where body = ?", "b"));
        db.execute("create table tag (id {identity})");
        runner.setUseGeneratedKeySupport(true);
        seen.note("key", () -> runner.insert("insert into tag values (default)"));
        runner.closeConnection();
        return seen.values;
    }
}
