package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.baomidou.mybatisplus.autoconfigure.MybatisPlusProperties;
import com.baomidou.mybatisplus.core.MybatisConfiguration;
import com.baomidou.mybatisplus.core.metadata.OrderItem;
import com.baomidou.mybatisplus.core.toolkit.Wrappers;
import com.baomidou.mybatisplus.extension.plugins.pagination.Page;
import com.example.shop.archive.Receipt;
import com.example.shop.archive.ReceiptMapper;
import com.example.shop.model.Product;
import org.apache.ibatis.session.SqlSessionFactory;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.dao.DataAccessException;

class SetUpTest extends Stocked {
    @Autowired SqlSessionFactory sqlSessionFactory;
    @Autowired MybatisPlusProperties properties;
    @Autowired ReceiptMapper receipts;

    @Test
    void thePropertiesAndTheCustomizerReachTheFactory() {
        assertThat(sqlSessionFactory.getConfiguration()).isInstanceOf(MybatisConfiguration.class);
        assertThat(sqlSessionFactory.getConfiguration().getDefaultFetchSize()).isEqualTo(50);
        assertThat(sqlSessionFactory.getConfiguration().getDefaultStatementTimeout()).isEqualTo(30);
        assertThat(properties.getGlobalConfig().getDbConfig().getTablePrefix()).isEqualTo("t_");
        assertThat(properties.resolveMapperLocations()).hasSize(1);
    }

    @Test
    void aWriteToAWholeTableIsRefusedUnlessItIsExempt() {
        assertThatThrownBy(() -> products.delete(null)).isInstanceOf(DataAccessException.class);
        assertThatThrownBy(() -> products.update(new Product().setName("all"), Wrappers.emptyWrapper()))
                .isInstanceOf(DataAccessException.class);

        assertThat(products.selectCount(null)).isEqualTo(5);
        assertThat(products.purge()).isEqualTo(5);
    }

    @Test
    void theSecondFactoryHasItsOwnDatabaseSettingsAndInterceptors() {
        for (int cents = 1; cents <= 3; cents++) {
            receipts.insert(new Receipt().setTotalCents(cents));
        }
        Page<Receipt> page = receipts.selectPage(new Page<Receipt>(9, 50).addOrder(OrderItem.asc("total_cents")), null);

        assertThat(page.getRecords()).extracting(Receipt::getTotalCents).containsExactly(1, 2);
        assertThat(page.getRecords().get(0).getId()).hasSize(32);
        assertThat(page.getCurrent()).isOne();
        assertThat(receipts.delete(null)).isEqualTo(3);
    }
}
