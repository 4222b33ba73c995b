package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.core.exceptions.MybatisPlusException;
import com.baomidou.mybatisplus.core.toolkit.ArrayUtils;
import com.baomidou.mybatisplus.core.toolkit.Assert;
import com.baomidou.mybatisplus.core.toolkit.CollectionUtils;
import com.baomidou.mybatisplus.core.toolkit.Constants;
import com.baomidou.mybatisplus.core.toolkit.ObjectUtils;
import com.baomidou.mybatisplus.core.toolkit.StringPool;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import com.baomidou.mybatisplus.core.toolkit.sql.SqlInjectionUtils;
import com.baomidou.mybatisplus.extension.toolkit.JdbcUtils;
import com.baomidou.mybatisplus.extension.toolkit.SqlHelper;
import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** What the helper classes make of ordinary and odd input. */
public class HelperCalls implements Scenario {
    private static final List<String> NAMES = List.of(
            "a",
            "userName",
            "UserName",
            "user_name",
            "USER_NAME",
            "_a__b_",
            "userURL2x",
            "`a`",
            "a-b",
            "a/B",
            "é É",
            "1");

    private final Map<String, String> seen = new TreeMap<>();

    @Override
    public Object run(TestDatabase db) {
        each(
                "names",
                NAMES,
                name -> List.of(
                        StringUtils.isCamel(name),
                        StringUtils.isNotColumnName(name),
                        StringUtils.getTargetColumn(name),
                        StringUtils.containsUpperCase(name),
                        StringUtils.prefixToLower(name, 1),
                        StringUtils.replaceAllBlank(name),
                        StringUtils.toStringTrim(name),
                        StringUtils.endsWith(name, "e"),
                        StringUtils.matches("[a-z]+", name)));
        List<String> texts = new ArrayList<>(NAMES);
        texts.addAll(Arrays.asList(null, "", " \t"));
        each(
                "texts",
                texts,
                text -> Arrays.asList(
                        StringUtils.isBlank(text),
                        StringUtils.isNotBlank(text),
                        StringUtils.isEmpty(text),
                        StringUtils.isNotEmpty(text),
                        StringUtils.checkValNull(text),
                        StringUtils.camelToUnderline(text),
                        StringUtils.underlineToCamel(text),
                        StringUtils.firstToLowerCase(text),
                        StringUtils.isCapitalMode(text),
                        StringUtils.isMixedMode(text),
                        StringUtils.concatCapitalize("get", text),
                        StringUtils.equals(text, "a")));
        each(
                "objects",
                Arrays.asList(
                        null,
                        "",
                        " ",
                        0,
                        new int[0],
                        new Object[] {1},
                        List.of(),
                        Map.of(),
                        Optional.empty(),
                        Collections.emptyIterator()),
                value -> List.of(
                        ObjectUtils.isEmpty(value), ObjectUtils.isNotNull(1, value), ArrayUtils.isArray(value)));
        each(
                "collections",
                Arrays.<List<Integer>>asList(null, List.of(), List.of(3, 2, 1)),
                items -> List.of(
                        CollectionUtils.isEmpty(items),
                        CollectionUtils.isNotEmpty(items),
                        CollectionUtils.split(items, 2),
                        CollectionUtils.getCollection(Map.of(1, "a", 3, "c"), items)));
        each("counts", Arrays.asList(null, -2, 0, 1), SqlHelper::retBool);
        each(
                "sound",
                List.of(
                        "name",
                        "create_time desc, update_time",
                        "t.color",
                        "count(*)",
                        "`order`",
                        "field(kind, 'a')",
                        "selected_from"),
                SqlInjectionUtils::check);
        each(
                "suspect",
                List.of(
                        "a or 1=1",
                        "1or 1",
                        "' union x",
                        "a' --",
                        "a';",
                        "(select a from t)",
                        "drop table t",
                        "update t set a"),
                SqlInjectionUtils::check);
        each(
                "urls",
                List.of(
                        "mysql://h/d",
                        "p6spy:mariadb://h",
                        "h2:mem:x",
                        "postgresql://h",
                        "oracle:thin:@h",
                        "sqlserver://h;a=b",
                        "sqlserver2012://h",
                        "sqlite:x.db",
                        "hsqldb:mem:x",
                        "dm://h",
                        "kingbase8://h",
                        "TAOS-RS://h",
                        "opengauss://h",
                        "sap://h",
                        "unknown://h"),
                url -> JdbcUtils.getDbType("jdbc:" + url));
        each("assertions", Arrays.asList(null, " ", "a"), text -> {
            try {
                Assert.notEmpty(text, "no %s", "text");
                return "passed";
            } catch (MybatisPlusException e) {
                return e.getMessage();
            }
        });
        seen.put("constants", Constants.WRAPPER + StringPool.DOT + Constants.ENTITY + Constants.COMMA);
        return seen;
    }

    private <V> void each(String name, List<V> inputs, Function<V, Object> call) {
        seen.put(name, inputs.stream().map(call).toList().toString());
    }
}
