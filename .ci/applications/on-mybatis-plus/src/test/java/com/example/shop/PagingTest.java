package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.baomidou.mybatisplus.core.metadata.IPage;
import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.baomidou.mybatisplus.extension.plugins.pagination.PageDTO;
import com.example.shop.model.Product;
import com.example.shop.model.ProductSearch;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.pagehelper.PageHelper;
import com.github.pagehelper.PageInfo;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PagingTest extends Stocked {
    @Autowired SqlLog log;

    @Test
    void theMapperReadsASortedPage() {
        Page<Product> page = products.selectPage(new PageDTO<Product>(2, 2).addOrder(OrderItem.desc("name")), null);

        assertThat(names(page.getRecords())).containsExactly("cheese", "bread");
        assertThat(page.getTotal()).isEqualTo(5);
    }

    @Test
    void aPageOfAnOwnStatementIsWrittenAsJson() throws Exception {
        IPage<String> page = products.names(new Page<>(2, 3), 200);

        assertThat(new ObjectMapper().writeValueAsString(page))
                .isEqualTo("{\"records\":[\"eggs\"],\"total\":4,\"size\":3,\"current\":2,\"pages\":2}");
    }

    @Test
    void aStatementThatReturnsAListSetsTheTotal() {
        Page<String> page = Page.of(1, 2);

        assertThat(products.namesWhere(page, Wrappers.<Product>query().gt("id", 1).orderByDesc("id")))
                .containsExactly("eggs", "dates");
        assertThat(page.getTotal()).isEqualTo(4);
    }

    @Test
    void mapperFilesAreFoundAndTakePagesAndWrappers() {
        IPage<Product> found = products.search(new ProductSearch(400));
        Page<Product> dry = products.matching(
                new Page<>(2, 1),
                Wrappers.lambdaQuery(Product.class).eq(Product::getGroup, "dry").orderByAsc(Product::getId));

        assertThat(found.convert(Product::getPriceCents).getRecords()).containsExactly(400, 500);
        assertThat(names(dry.getRecords())).containsExactly("dates");
        assertThat(dry.getPages()).isEqualTo(2);
    }

    @Test
    void pageHelperPagesTheSameMapper() {
        PageHelper.startPage(2, 2, "id");
        PageInfo<Product> page = new PageInfo<>(products.selectList(Wrappers.<Product>query().gt("id", 0)));

        assertThat(names(page.getList())).containsExactly("cheese", "dates");
        assertThat(page.getTotal()).isEqualTo(5);
    }

    @Test
    void aPluginSeesTheCountAndThePage() {
        log.sent.clear();
        products.selectPage(new Page<>(2, 2), null);

        assertThat(log.sent).hasSize(2);
        assertThat(log.sent.get(0)).contains("count(");
        assertThat(log.sent.get(1)).contains("offset");
    }
}
