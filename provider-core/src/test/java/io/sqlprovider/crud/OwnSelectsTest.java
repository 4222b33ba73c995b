package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.annotation.Result;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.testkit.DatabaseTest;
import io.sqlprovider.testkit.Engine;
import io.sqlprovider.testkit.TestDatabase;
import jakarta.persistence.Column;
import jakarta.persistence.Enumerated;

class OwnSelectsTest {
    enum Size {
        SMALL,
        LARGE
    }

    static class Part {
        @Column(name = "qty")
        Integer amount;

        @Column(name = "size_no")
        @Enumerated
        Size size;

        String fullName;

        @Override
        public String toString() {
            return amount + " " + size + " " + fullName;
        }
    }

    record Line(
            @Column(name = "qty") Integer amount,
            @Column(name = "size_no") @Enumerated Size size) {}

    private static final String ALL = "select 1 as size_no, 7 as qty, 'pin' as full_name from one_row";

    interface Parts extends CrudMapper<Part> {
        @Select(ALL)
        Part all();

        @Select("select 7 as qty, 9 as amount from one_row")
        Part aliased();

        @Select(ALL)
        @Result(property = "fullName", column = "full_name")
        Part partlyMapped();
    }

    interface Lines extends CrudMapper<Line> {
        @Select(ALL)
        Line all();
    }

    interface NoCrud {
        @Select(ALL)
        @Result(property = "fullName", column = "full_name")
        Part partlyMapped();

        @Select(ALL)
        Part all();
    }

    @DatabaseTest
    void columnAnnotationsFillWhatWouldStayEmpty(TestDatabase db) {
        db.createOneRow();
        SqlSessionFactory factory = Factories.on(
                db, settings -> settings.setMapUnderscoreToCamelCase(false), Parts.class, Lines.class, NoCrud.class);
        Parts parts = Mappers.of(factory, Parts.class);

        assertThat(parts.all()).hasToString("7 LARGE null");
        assertThat(parts.aliased()).hasToString("9 null null");
        assertThat(parts.partlyMapped()).hasToString("7 LARGE pin");
        assertThat(Mappers.of(factory, Lines.class).all()).isEqualTo(new Line(7, Size.LARGE));
        assertThat(Mappers.of(factory, NoCrud.class).partlyMapped()).hasToString("null null pin");
        assertThat(Mappers.of(factory, NoCrud.class).all()).isNull();
    }

    @DatabaseTest(Engine.H2)
    void theFlagReadsThemWithTheEntitysResultMap(TestDatabase db) {
        db.createOneRow();
        Parts parts = Mappers.on(db, CrudSettings.defaults().withEnableBaseResultMapFlag(true), Parts.class);

        assertThat(parts.all()).hasToString("7 LARGE pin");
        assertThat(parts.aliased()).hasToString("7 null null");
    }
}
