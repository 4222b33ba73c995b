package io.sqlprovider.crud;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.entity.CrudSettings;
import io.sqlprovider.entity.code.Style;
import org.junit.jupiter.api.Test;

class ExampleOrderTest {
    static class Job {
        String fullName;
        Integer order;
    }

    interface Jobs extends CrudMapper<Job> {}

    private static String orderOf(Example example) {
        return Mappers.offline(CrudSettings.defaults().withStyle(Style.normal), Jobs.class)
                .render(Jobs.class, jobs -> jobs.selectByExample(example))
                .getSql()
                .replaceFirst(".* ORDER BY ", "");
    }

    @Test
    void aClauseBuiltFromTheOrderKeepsItsPropertiesUnderAnySettings() {
        Example example = new Example(Job.class);
        example.orderBy("fullName").desc().orderBy("order");
        example.setOrderByClause("x = 'a, order ', " + example.getOrderByClause() + ", order_no");

        assertThat(orderOf(example)).isEqualTo("x = 'a, order ', fullName DESC, \"ORDER\", order_no");
    }

    @Test
    void orderByAddsToAClauseAndAClauseReplacesEverything() {
        Example example = new Example(Job.class);
        example.setOrderByClause("1");
        example.orderBy(" fullName ").desc();
        assertThat(orderOf(example)).isEqualTo("1, fullName DESC");

        example.setOrderByClause("2");
        assertThat(orderOf(example)).isEqualTo("2");

        example.setOrderByClause(null);
        assertThat(example.getOrderByClause()).isNull();
    }
}
