package io.sqlprovider.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sqlprovider.SqlSessionFactoryBuilder;
import io.sqlprovider.annotation.Select;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.pagehelper.PageInterceptor;
import io.sqlprovider.peer.Differential;
import io.sqlprovider.peer.Scenario;
import io.sqlprovider.plugin.Interceptor;
import io.sqlprovider.plugin.Invocation;
import io.sqlprovider.session.Configuration;
import io.sqlprovider.session.DefaultObjectFactory;
import io.sqlprovider.session.SqlSession;
import io.sqlprovider.xml.Shop.Item;
import io.sqlprovider.xml.Shop.Kind;
import io.sqlprovider.xml.Shop.Shouting;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationFileTest {
    private static final Differential BOTH = Differential.on(Shop.SCHEMA);
    private static final String NAMES =
            "<select id='s' resultType='string'>select name from item where name = #{name}</select>";
    private static final String FILE = "io/sqlprovider/xml/items.xml";

    static Configuration read(String children) {
        return new SqlSessionFactoryBuilder()
                .build(new StringReader("<configuration>" + children + "</configuration>"))
                .getConfiguration();
    }

    private static Object get(Configuration configuration, String setting) throws ReflectiveOperationException {
        for (Method method : configuration.getClass().getMethods()) {
            if (method.getName().matches("(?i)(get|is)" + setting)) {
                return method.invoke(configuration);
            }
        }
        throw new NoSuchMethodException(setting);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            cacheEnabled = false
            lazyLoadingEnabled = true
            aggressiveLazyLoading = TRUE
            lazyLoadTriggerMethods = toString,clone
            useColumnLabel = false
            useGeneratedKeys = true
            autoMappingBehavior = FULL
            autoMappingUnknownColumnBehavior = WARNING
            defaultExecutorType = REUSE
            defaultStatementTimeout = 25
            defaultFetchSize = 100
            defaultResultSetType = SCROLL_INSENSITIVE
            safeRowBoundsEnabled = true
            safeResultHandlerEnabled = no
            mapUnderscoreToCamelCase = true
            localCacheScope = STATEMENT
            jdbcTypeForNull = NULL
            callSettersOnNulls = true
            returnInstanceForEmptyRow = true
            logPrefix = sql.
            useActualParamName = false
            configurationFactory = java.lang.String
            shrinkWhitespacesInSql = true
            defaultSqlProviderType = string
            nullableOnForEach = true
            argNameBasedConstructorAutoMapping = true
            """)
    void aSettingHasTheSameDefaultAndTakesTheSameValues(String name, String value) {
        Scenario<SqlSession> look = session -> {
            Object held = get(session.getConfiguration(), name);
            return String.valueOf(held instanceof Set<?> set ? new TreeSet<Object>(set) : held);
        };
        assertThat(BOTH.setting(name, value).run(look).value())
                .isNotEqualTo(BOTH.run(look).value());
    }

    @ParameterizedTest
    @CsvSource({
        "logImpl, SLF4J",
        "proxyFactory, JAVASSIST",
        "vfsImpl, org.apache.ibatis.io.DefaultVFS",
        "multipleResultSetsEnabled, false",
        "defaultScriptingLanguage, raw",
        "defaultScriptingLanguage, org.apache.ibatis.scripting.xmltags.XMLLanguageDriver"
    })
    void aSettingWithoutEffectIsAccepted(String name, String value) {
        assertThat(BOTH.setting(name, value).mapper(NAMES).select("s", "pen").rows())
                .containsExactly("pen");
    }

    @Test
    void theDefaultEnumHandlerIsASetting() {
        var outcome = BOTH.setting("defaultEnumTypeHandler", "org.apache.ibatis.type.EnumOrdinalTypeHandler")
                .mapper("<select id='s' resultType='int'>select cast(#{kind} as int)</select>")
                .select("s", Map.of("kind", Kind.FOOD));
        assertThat(outcome.values()).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({
        "cacheEnable, true",
        "CacheEnabled, true",
        "defaultFetchSize, many",
        "localCacheScope, GLOBAL",
        "defaultSqlProviderType, Missing"
    })
    void aWrongSettingIsRefused(String name, String value) {
        BOTH.setting(name, value).failing().run(session -> "built");
    }

    @Test
    void ourOwnSettingsAreRead() {
        Configuration configuration = read("""
                <settings>
                  <setting name='slowStatementThreshold' value='250ms'/>
                  <setting name='strictSubstitution' value='true'/>
                  <setting name='streamByDefault' value='false'/>
                  <setting name='allowedExpressionClasses' value='java.lang.Math, java.time.Year'/>
                  <setting name='dependentTables' value='orders: totals, audit; customer: orders;'/>
                  <setting name='dialect' value='%s'/>
                </settings>""".formatted(OwnDialect.class.getName()));
        assertThat(configuration.getSlowStatementThreshold()).isEqualTo(Duration.ofMillis(250));
        assertThat(configuration.isStrictSubstitution()).isTrue();
        assertThat(configuration.isStreamByDefault()).isFalse();
        assertThat(configuration.getAllowedExpressionClasses())
                .containsExactlyInAnyOrder("java.lang.Math", "java.time.Year");
        assertThat(configuration.getDependentTables())
                .isEqualTo(Map.of("orders", Set.of("totals", "audit"), "customer", Set.of("orders")));
        assertThat(configuration.getDialect()).isInstanceOf(OwnDialect.class);
        assertThat(read("<settings><setting name='slowStatementThreshold' value='2s'/></settings>")
                        .getSlowStatementThreshold())
                .hasSeconds(2);
    }

    public static class OwnDialect implements Dialect {
        @Override
        public String name() {
            return "own";
        }
    }

    @Test
    void aPropertiesFileWinsOverTheElementAndTheCallerOverBoth() {
        String url = getClass().getResource("database.properties").toString();
        for (String location : List.of("resource='${folder}/database.properties'", "url='" + url + "'")) {
            var outcome = BOTH.property("first", "caller")
                    .property("folder", "io/sqlprovider/xml")
                    .config(
                            "<properties " + location
                                    + "><property name='first' value='inline'/><property name='second' value='inline'/><property name='third' value='inline ${first}'/></properties>")
                    .mapper("<select id='s' resultType='string'>select '${first}, ${second}, ${third}'</select>")
                    .select("s");
            assertThat(outcome.rows()).containsExactly("caller, file, inline caller");
        }
    }

    @Test
    void defaultValuesWorkOnceTheyAreSwitchedOn() {
        String key = "org.apache.ibatis.parsing.PropertyParser.";
        String on = "<property name='" + key + "enable-default-value' value='true'/><property name='set' value='x'/>";
        String select =
                "<select id='s' resultType='string' timeout='${limit%1$s3}'>select '${set%1$sa}${unset%1$sb}${unset%1$s}'</select>";
        assertThat(BOTH.config("<properties>" + on + "</properties>")
                        .mapper(select.formatted(":"))
                        .select("s")
                        .rows())
                .containsExactly("xb");
        assertThat(BOTH.config("<properties>" + on + "<property name='" + key
                                + "default-value-separator' value='?:'/></properties>")
                        .mapper(select.formatted("?:"))
                        .select("s")
                        .rows())
                .containsExactly("xb");
    }

    @Test
    void aliasesAreGivenByClassOrByPackage() {
        BOTH.config(
                        "<typeAliases><typeAlias type='%1$s'/><typeAlias alias='thing' type='%1$s'/><package name='io.sqlprovider.xml.scanned'/></typeAliases>"
                                .formatted(Item.class.getName()))
                .mapper(
                        "<select id='a' resultType='ITEM'>select 1 id</select><select id='b' resultType='Thing'>select 2 id</select><select id='c' resultType='shelf'>select 3 id</select>")
                .run(session -> List.of(session.selectList("a"), session.selectList("b"), session.selectList("c")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<typeHandler handler='%s'/>",
                "<typeHandler handler='%s' javaType='string'/>",
                "<typeHandler handler='%s' javaType='java.lang.String' jdbcType='VARCHAR'/>",
                "<typeHandler handler='%s' jdbcType='VARCHAR'/>",
                "<package name='io.sqlprovider.xml.scanned'/>"
            })
    void handlersAreRegistered(String entry) {
        var outcome = BOTH.config("<typeHandlers>" + entry.formatted(Shouting.class.getName()) + "</typeHandlers>")
                .mapper(NAMES.replace("#{name}", "#{name,javaType=string,jdbcType=VARCHAR}"))
                .select("s", "pen");
        assertThat(outcome.rows()).hasSize(1);
    }

    @SuppressWarnings("serial") // MyBatis's is serializable.
    public static class Labelling extends DefaultObjectFactory {
        private String label;

        @Override
        public void setProperties(Properties properties) {
            label = properties.getProperty("label");
        }

        @Override
        public <T> T create(Class<T> type) {
            T created = super.create(type);
            if (created instanceof Item item) {
                item.name = label;
            }
            return created;
        }
    }

    @Test
    void anObjectFactoryGetsItsProperties() {
        var outcome = BOTH.config("<objectFactory type='" + Labelling.class.getName()
                        + "'><property name='label' value='new'/></objectFactory>")
                .config(
                        "<objectWrapperFactory type='org.apache.ibatis.reflection.wrapper.DefaultObjectWrapperFactory'/>")
                .config("<reflectorFactory type='org.apache.ibatis.reflection.DefaultReflectorFactory'/>")
                .mapper("<select id='s' resultType='" + Item.class.getName() + "'>select 1 id</select>")
                .select("s");
        assertThat(outcome.<List<Item>>result().get(0).name).isEqualTo("new");
    }

    public static class Canned implements Interceptor {
        String answer;

        @Override
        public Object intercept(Invocation invocation) {
            return List.of(answer);
        }

        @Override
        public void setProperties(Properties properties) {
            answer = properties.getProperty("answer");
        }
    }

    @Test
    void pluginsGetTheirPropertiesAndKeepTheirOrder() {
        String plugin =
                "<plugin interceptor='" + Canned.class.getName() + "'><property name='answer' value='%s'/></plugin>";
        assertThat(read("<plugins>" + plugin.formatted("a") + plugin.formatted("b") + "</plugins>")
                        .getInterceptors())
                .extracting(interceptor -> ((Canned) interceptor).answer)
                .containsExactly("a", "b");
    }

    @Test
    void pageHelpersPluginKeepsItsName() {
        String plugin =
                "<plugins><plugin interceptor='com.github.pagehelper.PageInterceptor'><property name='countSuffix' value='Total'/></plugin></plugins>";
        assertThat(read(plugin).getInterceptors()).singleElement().isInstanceOf(PageInterceptor.class);
    }

    public interface Counter {
        @Select("select count(*) from item")
        int count();
    }

    @Test
    void mappersAreGivenByResourceUrlClassOrPackage() {
        Map<String, String> entries = Map.of(
                "<mapper resource='" + FILE + "'/>",
                "items.cheap",
                "<mapper url='" + getClass().getResource("items.xml") + "'/>",
                "items.cheap",
                "<mapper class='" + Counter.class.getName() + "'/>",
                "count",
                "<package name='io.sqlprovider.xml.scanned'/>",
                "shelves");
        entries.forEach((entry, id) -> assertThat(BOTH.config("<mappers>" + entry + "</mappers>")
                        .select(id, Map.of("limit", 5))
                        .rows())
                .hasSize(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <mappers><mapper/></mappers>                                            | exactly one of
            <mappers><mapper resource='a.xml' class='a.B'/></mappers>               | exactly one of
            <mappers><mapper resource='gone.xml'/></mappers>                        | no resource 'gone.xml'
            <mappers><mapper class='a.Gone'/></mappers>                             | a.Gone is not on the class path
            <properties resource='a' url='file:b'/>                                 | Keep one.
            <properties resource='gone.properties'/>                                | no resource 'gone.properties'
            <settings><setting name='cacheEnable' value='true'/></settings>         | Did you mean 'cacheEnabled'?
            <setings/>                                                              | Did you mean 'settings'?
            <typeAliases><typeAlias type='a.Gone'/></typeAliases>                   | a.Gone
            <typeAliases><typeAlias alias='map' type='java.util.Date'/></typeAliases> | already stands for
            <typeHandlers><typeHandler handler='a.Gone'/></typeHandlers>            | a.Gone
            <plugins><plugin interceptor='string'/></plugins>                       | does not implement
            <objectFactory type='a.Gone'/>                                          | a.Gone
            <objectWrapperFactory type='a.Own'/>                                    | would never run
            """)
    void aMistakeIsRefusedWithItsLine(String section, String problem) {
        BOTH.config(section).failing().run(session -> "built");
        assertThatThrownBy(() -> read("\n\n" + section))
                .isInstanceOf(BuilderException.class)
                .hasMessageContainingAll("the configuration file:3: ", problem);
    }

    @Test
    void allMistakesAreListedTogether() {
        assertThatThrownBy(
                        () -> read(
                                "<settings><setting name='a' value='1'/>\n<setting name='defaultFetchSize' value='x'/></settings>\n<mappers><mapper/></mappers>"))
                .hasMessageContainingAll(
                        "file:1: There is no setting",
                        "file:2: 'x' is no value of defaultFetchSize",
                        "file:3: <mapper>");
    }
}
