package io.sqlprovider.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.fixture.Factories;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.SqlSessionFactory;
import io.sqlprovider.sql.SQL;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors and people save them. */
class SavedFilesTest {
    private static final String SQL = "select i.id, i.name, i.unit_price from item i WHERE i.name <> '绿茶'";

    private static String sample() throws IOException {
        try (InputStream in = SavedFilesTest.class.getResourceAsStream("items.xml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String sqlOf(byte[] file) {
        Configuration configuration = new Configuration();
        configuration.addMapperFile("a.xml", new ByteArrayInputStream(file));
        return Shop.sqlOf(Factories.build(configuration), "cheap");
    }

    private static byte[] saved(String xml, String charset, String declared, boolean mark) {
        String text = declared == null ? xml.substring(xml.indexOf('\n') + 1) : xml.replace("UTF-8", declared);
        return ((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, false",
        "UTF-8, utf8, true",
        "UTF-8, , true",
        "UTF-8, GBK, true",
        "UTF-8, UTF-16, false",
        "UTF-16LE, UTF-16, true",
        "UTF-16BE, UTF-16, true",
        "UTF-16LE, UTF-8, true",
        "UTF-16LE, UTF-16LE, false",
        "UTF-16BE, , false",
        "GBK, GBK, false",
        "GBK, gb2312, false",
        "GB18030, GB18030, false",
        "UTF-32LE, UTF-32, true",
        "UTF-32BE, UTF-32, true"
    })
    void theEncodingChangesNothing(String charset, String declared, boolean mark) throws IOException {
        assertThat(sqlOf(saved(sample(), charset, declared, mark))).isEqualTo(SQL);

        String config =
                "<?xml version='1.0' encoding='UTF-8'?>\n<configuration><properties><property name='tea' value='绿茶'/></properties></configuration>";
        SqlSessionFactory factory =
                new SqlSessionFactoryBuilder().build(new ByteArrayInputStream(saved(config, charset, declared, mark)));
        assertThat(factory.getConfiguration().getVariables()).containsEntry("tea", "绿茶");
    }

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, windows-31j, ①髙橋㈱",
        "EUC-JP, x-eucJP-Open, ①㈱",
        "GB2312, x-mswin-936, 朱镕基€",
        "GBK, x-mswin-936, 镕€",
        "EUC-KR, x-windows-949, 똠방각하",
        "ks_c_5601-1987, x-windows-949, 뷁",
        "Big5, x-windows-950, 恒€",
        "TIS-620, x-windows-874, ชา…"
    })
    void theCharactersThatWindowsAddsToAnEncodingAreRead(String declared, String codePage, String text)
            throws IOException {
        String xml = sample().replace("绿茶", text).replace("商品", text);

        assertThat(sqlOf(saved(xml, codePage, declared, false))).isEqualTo(SQL.replace("绿茶", text));
    }

    @Test
    void aWindowsCharacterInACommentDoesNotChangeHowTheSqlIsRead() throws IOException {
        String xml = sample().replace("绿茶", "1～9");

        assertThat(sqlOf(saved(xml.replace("商品", "①"), "windows-31j", "Shift_JIS", false)))
                .isEqualTo(sqlOf(saved(xml, "windows-31j", "Shift_JIS", false)));
    }

    @Test
    void bytesThatWindowsCannotReadEitherAreRefusedWithTheirLine() {
        // The second line holds a circled 1 of code page 932, and the third half a character.
        byte[] file = "<?xml version='1.0' encoding='Shift_JIS'?>\n<!-- \u0087@ -->\n<!-- \u0081 -->"
                .getBytes(StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> sqlOf(file)).hasMessageContainingAll("a.xml:3", "not valid Shift_JIS");
    }

    @Test
    void aWesternCodePageIsRead() throws IOException {
        String xml = sample().replace("绿茶", "thé €").replace("商品", "");
        assertThat(sqlOf(saved(xml, "windows-1252", "windows-1252", false))).endsWith("'thé €'");
    }

    @Test
    void aDeclarationThatTheBytesContradictYieldsToUtf8() throws IOException {
        assertThat(sqlOf(saved(sample().replace("商品", "商品表"), "UTF-8", "GBK", false)))
                .isEqualTo(SQL);
    }

    @Test
    void theLayoutChangesNothing() throws IOException {
        String xml = sample();
        for (String variant : List.of(
                xml.replace("\n", "\r\n"),
                xml.replace("\n", "\r"),
                xml.replace(">\n", ">\r\n"),
                xml.strip(),
                xml.replace("\n\n", "\n  \n") + "\n\n",
                xml.replace("  ", "\t"),
                "\n  " + xml,
                "<!-- licence -->\n" + xml,
                xml.replace("https:", "http:"),
                xml.replaceFirst("<!DOCTYPE.*", ""),
                xml.replaceFirst("<!DOCTYPE.*", "")
                        .replace(
                                "<mapper ",
                                "<mapper xmlns='http://mybatis.org/schema/mybatis-mapper' xmlns:xsi='x' xsi:schemaLocation='y' "))) {
            assertThat(sqlOf(variant.getBytes(StandardCharsets.UTF_8))).isEqualTo(SQL);
        }
    }

    @Test
    void bytesOfAnotherEncodingAreRefusedWithTheirLine() throws IOException {
        byte[] gbk = saved(sample(), "GBK", "UTF-8", false);
        assertThatThrownBy(() -> sqlOf(gbk))
                .isInstanceOf(BuilderException.class)
                .hasMessageContainingAll("a.xml:11", "not valid UTF-8", "encoding=\"GBK\"");
    }

    @Test
    void aFileThatIsCutShortIsRefused() throws IOException {
        byte[] cut = sample().substring(0, sample().indexOf("</where>")).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> sqlOf(cut))
                .isInstanceOf(BuilderException.class)
                .hasMessageContainingAll("a.xml:18", "not well-formed");
    }

    @Test
    void aFileThatIsAddedAgainReplacesItsEarlierContent(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("with space.xml");
        Configuration configuration = new Configuration();
        SqlSessionFactory factory = Factories.build(configuration);
        for (String sql : List.of("select 1", "select 2", "select 1")) {
            Files.writeString(file, Shop.file("a", "<select id='s' resultType='int'>" + sql + "</select>"));
            configuration.addMapperFile(file.toUri().toURL());
            assertThat(Shop.sqlOf(factory, "s")).isEqualTo(sql);
        }

        Files.writeString(file, "<mapper");
        assertThatThrownBy(() -> configuration.addMapperFile(file.toUri().toURL()))
                .isInstanceOf(BuilderException.class);
        assertThat(Shop.sqlOf(factory, "s")).isEqualTo("select 1");
    }
}
