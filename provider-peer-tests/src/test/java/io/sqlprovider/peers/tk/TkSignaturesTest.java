package io.sqlprovider.peers.tk;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code written for tk.mybatis finds its methods here. */
class TkSignaturesTest {
    @ParameterizedTest
    @CsvSource({
        "common.Mapper, crud.CrudMapper,",
        "common.MySqlMapper, crud.MySqlMapper,",
        "common.IdsMapper, crud.IdsMapper,",
        "common.ConditionMapper, crud.ConditionMapper,",
        "additional.idlist.IdListMapper, crud.CrudMapper,",
        "additional.update.force.UpdateByPrimaryKeySelectiveForceMapper, crud.CrudMapper,",
        "entity.Example, crud.Example, getPropertyMap",
        "entity.Example$Criteria, crud.Example$Criteria,",
        "entity.Example$Builder, crud.Example$Builder,",
        "entity.Example$OrderBy, crud.Example$OrderBy,",
        "util.Sqls, crud.Sqls, getCriteria",
        // There, this one method takes its pattern as an Object.
        "weekend.WeekendSqls, crud.WeekendSqls, getCriteria orNotLike",
        "weekend.WeekendCriteria, crud.WeekendCriteria,",
        "weekend.Weekend, crud.Weekend, getPropertyMap",
        "annotation.KeySql, entity.KeySql,",
        "annotation.ColumnType, entity.ColumnType,",
        "annotation.LogicDelete, entity.LogicDelete,",
        "annotation.NameStyle, entity.NameStyle,",
        "annotation.Order, entity.Order,",
        "annotation.Version, entity.Version,",
        "genid.GenId, entity.GenId,"
    })
    void onlyViewsOfTheInternalsAreMissing(String theirs, String ours, String missing) throws ClassNotFoundException {
        List<String> offered = Arrays.stream(
                        Class.forName("io.sqlprovider." + ours).getMethods())
                .map(TkSignaturesTest::shape)
                .toList();

        Stream<String> absent = Arrays.stream(
                        Class.forName("tk.mybatis.mapper." + theirs).getMethods())
                .filter(method -> !offered.contains(shape(method)))
                .map(Method::getName)
                .distinct();

        assertThat(absent).containsExactlyInAnyOrder(missing == null ? new String[0] : missing.split(" ", -1));
    }

    /** The name, and the parameters as far as a caller would notice a difference. */
    private static String shape(Method method) {
        return method.getName()
                + Arrays.stream(method.getParameterTypes())
                        .map(type -> type.getSimpleName()
                                .replace("List", "Collection")
                                .replace("SqlsCriteria", "Sqls"))
                        .map(type -> type.equals("Boolean") ? "boolean" : type)
                        .toList();
    }
}
