package io.sqlprovider.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.sqlprovider.verify.Finding;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only some of the valid ids are compared with a broken reference. The one that was meant must be among them. */
class ManyBrokenReferencesTest {
    private static final int COUNT = 400;

    @ParameterizedTest
    @ValueSource(strings = {"tiem#Row", "item#Rwo", "ITEM#ROW", "shpo.item#Row"})
    void eachOneNamesTheIdThatWasMeant(String misspelt) {
        String children = IntStream.range(0, COUNT)
                .mapToObj(i -> ("<resultMap id='item#Row' type='Item'/><sql id='item#Row'>id</sql>"
                                + "<select id='s#' resultMap='?'>select <include refid='?'/> from item</select>")
                        .replace("?", misspelt)
                        .replace("#", String.valueOf(1000 + i)))
                .collect(Collectors.joining("\n"));

        List<Finding> findings =
                Shop.build(Shop.file("shop", children)).verify().findings();

        assertThat(findings)
                .filteredOn(finding -> finding.kind() == Finding.Kind.UNKNOWN_REFERENCE)
                .hasSize(2 * COUNT)
                .allSatisfy(finding -> assertThat(finding.message())
                        .endsWith("Did you mean 'shop.item" + (999 + finding.line()) + "Row'?"));
    }
}
