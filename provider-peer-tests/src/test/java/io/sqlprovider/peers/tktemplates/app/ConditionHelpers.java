package io.sqlprovider.peers.tktemplates.app;

import io.sqlprovider.peers.migrated.Scenario;
import io.sqlprovider.testkit.TestDatabase;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tk.mybatis.mapper.common.Mapper;
import tk.mybatis.mapper.entity.Example;
import tk.mybatis.mapper.entity.SqlsCriteria;
import tk.mybatis.mapper.weekend.Fn;
import tk.mybatis.mapper.weekend.SqlCriteriaHelper;
import tk.mybatis.mapper.weekend.WeekendSqlsUtils;

/** The condition that each method of the two helpers adds. */
public class ConditionHelpers implements Scenario {
    public interface Books extends Mapper<Book> {}

    @Override
    public Object run(TestDatabase db) throws ReflectiveOperationException {
        App.factory(db, Map.of(), Books.class);
        Set<String> seen = new TreeSet<>();
        for (Class<?> helper : List.of(SqlCriteriaHelper.class, WeekendSqlsUtils.class)) {
            for (Method method : helper.getMethods()) {
                if (method.getName().matches("(and|or)[A-Z].*")) {
                    // A static method ignores the receiver.
                    SqlsCriteria group =
                            (SqlsCriteria) method.invoke(SqlCriteriaHelper.custom(Book.class), argumentsOf(method));
                    Example.Criterion added = Example.builder(Book.class)
                            .where(group)
                            .build()
                            .getOredCriteria()
                            .get(0)
                            .getCriteria()
                            .get(0);
                    seen.add(helper.getSimpleName() + "." + method.getName() + "("
                            + method.getParameterTypes()[0].getSimpleName() + "/" + method.getParameterCount() + "): "
                            + App.seen(
                                    added.getAndOr(),
                                    added.getCondition().replace("  ", " "),
                                    added.getValue(),
                                    added.getSecondValue()));
                }
            }
        }
        return List.copyOf(seen);
    }

    private static Object[] argumentsOf(Method method) {
        Fn<Book, Object> getter = Book::getTitle;
        List<Object> arguments = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) {
            if (arguments.isEmpty()) {
                arguments.add(type == String.class ? "title" : getter);
            } else if (type == boolean.class) {
                arguments.set(1, null);
                arguments.add(true);
            } else {
                arguments.add(type == Iterable.class ? List.of("v") : "v" + arguments.size());
            }
        }
        return arguments.toArray();
    }
}
