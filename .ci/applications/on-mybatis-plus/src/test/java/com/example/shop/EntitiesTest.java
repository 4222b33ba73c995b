package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.baomidou.mybatisplus.core.conditions.query.QueryWrapper;
import com.example.shop.catalog.InvoiceMapper;
import com.example.shop.catalog.StockNoteMapper;
import com.example.shop.model.Grade;
import com.example.shop.model.Invoice;
import com.example.shop.model.Product;
import com.example.shop.model.Size;
import com.example.shop.model.StockNote;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class EntitiesTest extends Stocked {
    @Autowired StockNoteMapper notes;
    @Autowired InvoiceMapper invoices;

    @Test
    void anInsertStoresEnumValuesJsonAndFilledFields() {
        Product tea = new Product().setName("tea").setGrade(Grade.FINE).setSize(Size.LARGE).setOrigin("");
        products.insert(tea.setDetails(Map.of("grams", 50)).setCostCents(7).setLabel("no column"));

        assertThat(tea.getId()).isGreaterThan(1L << 60);
        assertThat(stored("select grade, size, details, origin, cost_cents, made_by from product where name = 'tea'"))
                .isEqualTo("[f, 20, {\"grams\":50}, unknown, 7, clerk]");
        assertThat(products.selectById(tea.getId()))
                .extracting("grade", "size", "details", "costCents", "changedAt")
                .containsExactly(Grade.FINE, Size.LARGE, Map.of("grams", 50), null, Stamps.NOW);
    }

    @Test
    void anUpdateFollowsEachColumnsStrategy() {
        products.updateById(new Product().setId(1L).setOffer("half price"));
        products.updateById(new Product().setId(1L).setPriceCents(1));

        assertThat(stored("select name, price_cents, offer, edits from product where id = 1"))
                .isEqualTo("[apple, 1, null, 2]");
        assertThat(products.selectById(1L).getChangedAt()).isEqualTo(Stamps.NOW.plusDays(1));
    }

    @Test
    void aStaleVersionUpdatesNothing() {
        Product first = new Product().setId(1L).setVersion(0).setName("pear");

        assertThat(products.updateById(first)).isOne();
        assertThat(products.updateById(new Product().setId(1L).setVersion(0).setName("plum"))).isZero();
        assertThat(first.getVersion()).isOne();
        assertThat(stored("select name, version from product where id = 1")).isEqualTo("[pear, 1]");
    }

    @Test
    void aDeleteOnlyFlagsTheRow() {
        assertThat(products.deleteById(1L)).isOne();
        assertThat(products.deleteBatchIds(List.of(2L, 3L))).isEqualTo(2);
        assertThat(products.deleteByMap(Map.of("name", "dates"))).isOne();

        assertThat(names(products.selectList(null))).containsExactly("eggs");
        assertThat(stored("select count(*) from product where deleted = 9")).isEqualTo("[4]");
    }

    @Test
    void theSettingsNameTheTableMakeTheKeyAndFlagTheRow() {
        StockNote note = new StockNote().setBody("low on eggs").setAuthor("");
        notes.insert(note);
        notes.updateById(new StockNote().setId(note.getId()).setBody("").setAuthor("Bo"));

        assertThat(note.getId()).isBetween(1L, 9L);
        assertThat(notes.selectCount(new QueryWrapper<>(new StockNote().setBody("")))).isOne();
        assertThat(notes.deleteById(note.getId())).isOne();
        assertThat(stored("select body, author, gone from t_stock_note")).isEqualTo("[low on eggs, Bo, Y]");
    }

    @Test
    void aSequenceNumbersTheInvoices() {
        Invoice invoice = new Invoice();
        invoices.insert(invoice);

        assertThat(invoice.getNumber()).isEqualTo(500);
        assertThat(stored("select invoice_no, customer from billing.invoice")).isEqualTo("[500, Ann]");
    }

    @Test
    void theMapperReadsInEveryShape() {
        QueryWrapper<Product> bread = new QueryWrapper<Product>().select("name").eq("id", 2);

        assertThat(names(products.selectBatchIds(List.of(1L, 5L)))).containsExactly("apple", "eggs");
        assertThat(names(products.selectByMap(Map.of("price_cents", 300)))).containsExactly("cheese");
        assertThat(products.selectOne(bread).getName()).isEqualTo("bread");
        assertThat(products.selectMaps(bread)).containsExactly(Map.of("NAME", "bread"));
        assertThat(products.<Object>selectObjs(bread)).containsExactly("bread");
        assertThat(products.exists(bread.eq("id", 3).select("*"))).isFalse();
    }
}
