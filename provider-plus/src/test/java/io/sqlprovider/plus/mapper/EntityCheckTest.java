package io.sqlprovider.plus.mapper;

import static io.sqlprovider.testkit.Engine.H2;
import static io.sqlprovider.testkit.Engine.MARIADB;
import static io.sqlprovider.testkit.Engine.POSTGRESQL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.annotation.Param;
import io.sqlprovider.annotation.Update;
import io.sqlprovider.plus.annotation.FieldStrategy;
import io.sqlprovider.plus.annotation.TableField;
import io.sqlprovider.plus.annotation.TableId;
import io.sqlprovider.plus.annotation.TableName;
import io.sqlprovider.plus.annotation.Version;
import io.sqlprovider.plus.type.JacksonTypeHandler;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.TestDatabase;
import io.sqlprovider.verify.Report;
import java.util.List;

/** What the start-up check says about an entity. */
class EntityCheckTest {
    @TableName(autoResultMap = true)
    public static class Visitor {
        public Long id;
        public String userName;

        @TableField(select = false)
        public String password;

        @TableField(
                value = "count(*)",
                select = false,
                insertStrategy = FieldStrategy.NEVER,
                updateStrategy = FieldStrategy.NEVER)
        public Integer total;

        @TableField(typeHandler = JacksonTypeHandler.class)
        public List<String> roles;

        @Version
        public Integer version;
    }

    public interface Visitors extends BaseMapper<Visitor> {
        @Update("update visitor set version = #{et.version} where version = #{MP_OPTLOCK_VERSION_ORIGINAL}")
        int locked(@Param("et") Visitor visitor);
    }

    private static Report check(TestDatabase db, String columns) {
        db.execute("create table visitor (id bigint primary key, roles varchar(99), version int, " + columns + ")");
        return Mappers.factory(db, Mappers::addLock, Visitors.class).verifyAgainstDatabase();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void anEntityThatFitsItsTableHasNoFinding(TestDatabase db) {
        Report report = check(db, "user_name varchar(9), password varchar(9)");

        assertThat(report.findings()).isEmpty();
        assertThat(report.advisories()).isEmpty();
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aPropertyWithoutAColumnIsAnError(TestDatabase db) {
        Report report = check(db, "username varchar(9), password varchar(9)");

        assertThat(report.errors()).isNotEmpty().allSatisfy(error -> assertThat(error.toString())
                .containsIgnoringCase("user_name"));
    }

    @DatabaseTest({H2, POSTGRESQL, MARIADB})
    void aColumnThatIsOnlyWrittenIsCheckedToo(TestDatabase db) {
        assertThat(check(db, "user_name varchar(9)").errors())
                .singleElement()
                .asString()
                .containsIgnoringCase("password");
    }

    @DatabaseTest(H2)
    void aMissingTableIsAnErrorOnlyWhenTheDatabaseIsAsked(TestDatabase db) {
        SqlSessionFactory factory = Mappers.factory(db, Mappers::addLock, Visitors.class);

        assertThat(factory.verify().findings()).isEmpty();
        assertThat(factory.verifyAgainstDatabase().errors())
                .isNotEmpty()
                .allSatisfy(error -> assertThat(error.toString()).contains("VISITOR"));
    }

    /** Its mapper has only statements of its own, so nobody marked the fields that have no column. */
    public static class Summary {
        private boolean isOpen;
        public Long id;
        public Visitor owner;
        public List<Visitor> visitors;
        public Object anything;

        public boolean isOpen() {
            return isOpen;
        }
    }

    public interface Summaries extends BaseMapper<Summary> {}

    @DatabaseTest(H2)
    void fieldsThatNoHandlerReadsDoNotStopTheStart(TestDatabase db) {
        db.execute("create table summary (id bigint, is_open boolean)");
        SqlSessionFactory factory = Mappers.factory(db, Summaries.class);
        Summary summary = new Summary();
        summary.isOpen = true;

        assertThat(factory.verify().findings()).isEmpty();
        try (SqlSession session = factory.openSession(true)) {
            session.getMapper(Summaries.class).insert(summary);
        }
        assertThat(db.column(Boolean.class, "select is_open from summary")).containsExactly(true);
    }

    public static class TwoKeys {
        @TableId
        public Long left;

        @TableId
        public Long right;
    }

    public interface Pairs extends BaseMapper<TwoKeys> {}

    @DatabaseTest(H2)
    void twoKeysDoNotStart(TestDatabase db) {
        assertThatThrownBy(() -> Mappers.factory(db, Pairs.class))
                .hasMessageContaining("TwoKeys#right")
                .hasMessageContaining("one @TableId");
    }
}
