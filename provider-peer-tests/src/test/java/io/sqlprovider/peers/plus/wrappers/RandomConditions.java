package io.sqlprovider.peers.plus.wrappers;

import com.baomidou.mybatisplus.core.conditions.AbstractWrapper;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Adds random conditions to a wrapper. It avoids what we treat differently on purpose: empty lists, and a wrapper or a
 * group whose conditions are all switched off.
 *
 * @param numbers the columns that hold numbers
 * @param name the column that holds text
 */
record RandomConditions<R>(Random random, List<R> numbers, R name) {
    <W extends AbstractWrapper<?, R, W>> void addTo(W wrapper, int depth) {
        int count = 1 + random.nextInt(4);
        int surelyOn = random.nextInt(count);
        for (int i = 0; i < count; i++) {
            if (random.nextInt(3) == 0) {
                wrapper.or(random.nextInt(5) > 0);
            }
            addOne(wrapper, i == surelyOn || random.nextInt(4) > 0, depth);
        }
        wrapper.or(random.nextInt(8) == 0);
    }

    private <W extends AbstractWrapper<?, R, W>> void addOne(W wrapper, boolean on, int depth) {
        R column = number();
        Integer value = random.nextInt(12) == 0 ? null : random.nextInt(6);
        int other = random.nextInt(6);
        String text = List.of("a", "an", "b", "nn", "", "_o", "'").get(random.nextInt(7));
        Consumer<W> group = inner -> addTo(inner, depth + 1);
        switch (random.nextInt(depth < 3 ? 38 : 28)) {
            case 0 -> wrapper.eq(on, column, value);
            case 1 -> wrapper.ne(on, column, value);
            case 2 -> wrapper.gt(on, column, value);
            case 3 -> wrapper.ge(on, column, value);
            case 4 -> wrapper.lt(on, column, value);
            case 5 -> wrapper.le(on, column, value);
            case 6 -> wrapper.between(on, column, value, other + 2);
            case 7 -> wrapper.notBetween(on, column, other, value);
            case 8 -> wrapper.like(on, name, text);
            case 9 -> wrapper.notLike(on, name, text);
            case 10 -> wrapper.likeLeft(on, name, text);
            case 11 -> wrapper.likeRight(on, name, text);
            case 12 -> wrapper.notLikeLeft(on, name, text);
            case 13 -> wrapper.notLikeRight(on, name, text);
            case 14 -> wrapper.isNull(on, column);
            case 15 -> wrapper.isNotNull(on, column);
            case 16 -> wrapper.in(on, column, Arrays.asList(value, other, 7));
            case 17 -> wrapper.notIn(on, column, value, other);
            case 18 -> wrapper.inSql(on, column, "select " + other);
            case 19 -> wrapper.notInSql(on, column, "1, " + other);
            case 20 -> wrapper.gtSql(on, column, "select 1").leSql(on, column, "select " + other);
            case 21 ->
                wrapper.geSql(on, column, "2").or().ltSql(on, column, "1").eqSql(on, column, "0");
            case 22 -> wrapper.apply(on, "age = {1} or dept_no = {0} or id = {1}", other, random.nextInt(9));
            case 23 -> wrapper.exists(on, "select 1 from (select 3 as n) three where n > {0}", other);
            case 24 -> wrapper.notExists(on, "select 1 from (select 3 as n) three where n > " + other);
            case 25 -> wrapper.allEq(on, Collections.singletonMap(column, value), true);
            case 26 -> wrapper.func(on, same -> same.ge(column, other));
            case 27 -> wrapper.eq(on, name, text);
            case 28, 29, 30 -> wrapper.and(on, group);
            case 31, 32, 33 -> wrapper.or(on, group);
            case 34, 35 -> wrapper.nested(on, group);
            default -> wrapper.not(on, group);
        }
    }

    R number() {
        return numbers.get(random.nextInt(numbers.size()));
    }
}
