package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.baomidou.mybatisplus.test.autoconfigure.MybatisPlusTest;
import com.example.shop.catalog.StockNoteMapper;
import com.example.shop.model.StockNote;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@MybatisPlusTest
class SliceTest {
    @Autowired StockNoteMapper notes;

    @Test
    void aSliceHasTheMappersWithTheirSettings() {
        StockNote note = new StockNote().setBody("dust the shelves");
        notes.insert(note);

        assertThat(notes.selectById(note.getId()).getGone()).isEqualTo("N");
    }
}
