package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.baomidou.mybatisplus.annotation.DbType;
import com.baomidou.mybatisplus.core.conditions.AbstractLambdaWrapper;
import com.baomidou.mybatisplus.core.conditions.AbstractWrapper;
import com.baomidou.mybatisplus.core.conditions.query.LambdaQueryWrapper;
import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.baomidou.mybatisplus.core.conditions.update.UpdateWrapper;
import com.baomidou.mybatisplus.core.toolkit.CollectionUtils;
import com.baomidou.mybatisplus.core.toolkit.IdWorker;
import com.baomidou.mybatisplus.core.toolkit.ObjectUtils;
import com.baomidou.mybatisplus.core.toolkit.StringPool;
import com.baomidou.mybatisplus.core.toolkit.StringUtils;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.core.toolkit.sql.SqlInjectionUtils;
import com.baomidou.mybatisplus.core.toolkit.support.SFunction;
import com.baomidou.mybatisplus.extension.conditions.query.LambdaQueryChainWrapper;
import com.baomidou.mybatisplus.extension.toolkit.JdbcUtils;
import com.example.shop.archive.ArchiveConfiguration;
import com.example.shop.model.Product;
import com.example.shop.service.Products;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class WrappersTest extends Stocked {
    @Autowired Products service;

    private static <W extends AbstractLambdaWrapper<Product, W>> W above(W wrapper, SFunction<Product, ?> column) {
        return wrapper.gt(column, 300);
    }

    private static <W extends AbstractWrapper<Product, String, W>> W fresh(W wrapper) {
        return wrapper.eq("`group`", "fresh");
    }

    @Test
    void conditionsNestAndCanBeSwitchedOff() {
        LambdaQueryWrapper<Product> query = Wrappers.<Product>lambdaQuery()
                .eq(false, Product::getName, "nothing")
                .nested(either -> either.likeRight(Product::getName, "a").or().in(Product::getId, 3, 4))
                .func(sorted -> sorted.orderByDesc(Product::getPriceCents))
                .last("limit 2");
        assertThat(names(products.selectList(query))).containsExactly("dates", "cheese");

        query.clear();
        assertThat(products.selectCount(query)).isEqualTo(5);
        assertThat(names(products.selectList(above(query, Product::getPriceCents)))).containsExactly("dates", "eggs");
    }

    @Test
    void aComparisonWithNullMatchesNothing() {
        assertThat(products.selectList(new QueryWrapper<Product>().eq("name", null))).isEmpty();
    }

    @Test
    void aWrapperTakesSqlAnEntityAndAChoiceOfColumns() {
        assertThat(products.selectMaps(
                        fresh(new QueryWrapper<>()).select("max(price_cents) top").apply("price_cents < {0}", 500)))
                .containsExactly(Map.of("TOP", 300));

        QueryWrapper<Product> byExample = new QueryWrapper<>();
        byExample.setEntity(new Product().setName("eggs").setOrigin(""));
        byExample.select(Product.class, column -> column.getColumn().equals("price_cents"));
        assertThat(products.selectOne(byExample)).extracting("id", "priceCents", "name").containsExactly(5L, 500, null);
    }

    @Test
    void wrappersUpdateAndDelete() {
        assertThat(products.update(null, fresh(new UpdateWrapper<>()).setSql("price_cents = price_cents + 1")))
                .isEqualTo(3);
        assertThat(products.delete(Wrappers.<Product>query().lt("price_cents", 102))).isOne();

        assertThat(stored("select sum(price_cents) from product where deleted = 0")).isEqualTo("[1402]");
    }

    @Test
    void ownStatementsTakeAWrapper() {
        assertThat(products.totalCents(fresh(new QueryWrapper<>()))).isEqualTo(900);
    }

    @Test
    void aServiceChainsQueriesAndUpdates() {
        assertThat(service.rename("bread", "buns")).isTrue();
        assertThat(service.lambdaUpdate().set(Product::getGroup, "dry").eq(Product::getId, 1).update()).isTrue();

        assertThat(service.namesInGroup("dry")).containsExactly("apple", "buns", "dates");
        assertThat(service.namesInGroup(StringPool.SPACE)).hasSize(5);
        assertThat(new LambdaQueryChainWrapper<>(products).eq(Product::getId, 2).one().getName()).isEqualTo("buns");
    }

    @Test
    void aServiceWritesBatches() {
        service.saveBatch(List.of(new Product().setName("figs"), new Product().setName("gin")));
        service.updateBatchById(List.of(new Product().setId(1L).setName("ale")));
        service.saveOrUpdateBatch(List.of(new Product().setId(2L).setName("beer"), new Product().setName("ham")));
        service.removeBatchByIds(List.of(3L, 4L));

        assertThat(service.namesInGroup(null)).containsExactly("ale", "beer", "eggs", "figs", "gin", "ham");
    }

    @Test
    void theHelpersAnswer() {
        assertThat(CollectionUtils.isNotEmpty(service.list())).isTrue();
        assertThat(ObjectUtils.isEmpty(service.getById(9))).isTrue();
        assertThat(StringUtils.camelToUnderline("priceCents")).isEqualTo("price_cents");
        assertThat(IdWorker.getId()).isLessThan(IdWorker.getId());
        assertThat(SqlInjectionUtils.check("name")).isFalse();
        assertThat(SqlInjectionUtils.check("name' or 1 = 1 --")).isTrue();
        assertThat(JdbcUtils.getDbType(ArchiveConfiguration.URL)).isEqualTo(DbType.H2);
    }
}
