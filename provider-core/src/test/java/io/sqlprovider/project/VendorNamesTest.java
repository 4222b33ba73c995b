package io.sqlprovider.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the profiles may name a database in code. Comments may, to give an example. */
class VendorNamesTest {
    private static final Pattern VENDOR = Pattern.compile(
            "(?i:mysql|mariadb|postgres|sqlite|oracle(?!\\.com)|sql[ _]?server|hsqldb|(?<!or)derby"
                    + "|tidb|oceanbase|opengauss|kingbase|dameng)|(?<![A-Za-z])[hH]2(?![0-9])|(?<=[a-z])H2|ORA-|Dialect\\.named\\(\"");

    /** Literals are matched too, so that a comment sign inside one starts no comment. */
    private static final Pattern LITERAL_OR_COMMENT = Pattern.compile(
            "(?s)(\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++')|/\\*.*?\\*/|//[^\\n]*");

    /** The profiles, and three types that keep names which MyBatis and tk.mybatis gave them. */
    private static final Pattern EXEMPT = Pattern.compile(
            ".*/(internal/base/database/\\w+|crud/MySqlMapper|entity/code/IdentityDialect|session/TransactionIsolationLevel)\\.java");

    @ParameterizedTest
    @ValueSource(strings = {"provider-core", "provider-spring-boot-autoconfigure"})
    void noCodeOutsideTheProfilesNamesADatabase(String module) throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
            sources = files.filter(file -> file.toString().endsWith(".java")).toList();
        }
        List<String> found = new ArrayList<>();
        for (Path source : sources) {
            if (!EXEMPT.matcher(source.toString().replace('\\', '/')).matches()) {
                vendorsIn(Files.readString(source)).forEach(name -> found.add(source.getFileName() + ": " + name));
            }
        }

        assertThat(sources).isNotEmpty();
        assertThat(found).isEmpty();
    }

    @Test
    void theCheckFindsNamesAndStringsButNoComments() {
        assertThat(vendorsIn("""
                // SQLite
                /* Oracle */
                boolean b = isMySql() || url.equals("jdbc://org.h2.Driver") || c == '"' || kind == POSTGRESQL; // Derby
                """)).containsExactly("MySql", "h2", "POSTGRES");
    }

    private static List<String> vendorsIn(String source) {
        String code = LITERAL_OR_COMMENT.matcher(source).replaceAll("$1");
        return VENDOR.matcher(code).results().map(MatchResult::group).toList();
    }
}
