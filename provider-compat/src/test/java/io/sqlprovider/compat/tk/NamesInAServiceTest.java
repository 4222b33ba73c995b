package io.sqlprovider.compat.tk;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.crud.CrudMapper;
import io.sqlprovider.crud.Example;
import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.code.Style;
import io.sqlprovider.session.Configuration;
import jakarta.persistence.Id;
import org.junit.jupiter.api.Test;

/** Outside any statement, an entity's columns are named as its mapper names them. */
class NamesInAServiceTest {
    static class Parcel {
        @Id
        Long id;

        String shipTo;
    }

    interface Parcels extends CrudMapper<Parcel> {}

    @Test
    void theHelperAndAnExampleFollowTheStyleOfTheEntitysConfiguration() {
        assertThat(EntityHelper.getAllColumns(Parcel.class)).isEqualTo("id,ship_to");

        Configuration configuration = new Configuration();
        configuration.setCrud(CrudSettings.defaults().withStyle(Style.normal));
        configuration.addMapper(Parcels.class);
        new SqlSessionFactoryBuilder().build(configuration);
        Example example = new Example(Parcel.class);
        example.orderBy("shipTo");

        assertThat(EntityHelper.getAllColumns(Parcel.class)).isEqualTo("id,shipTo");
        assertThat(example.createCriteria()
                        .andEqualTo("shipTo", "x")
                        .getCriteria()
                        .get(0)
                        .getCondition())
                .isEqualTo("shipTo =");
        assertThat(example.getOrderByClause()).startsWith("shipTo");
    }
}
