package io.sqlprovider.plus.internal.paging;

import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.host.PageTypes;
import io.sqlprovider.plus.page.IPage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a mapper method return its {@link IPage} argument. {@link PageArgumentSource} does the paging. */
public final class PlusPageTypes implements PageTypes {

    @Override
    public boolean isRequest(Class<?> type) {
        return IPage.class.isAssignableFrom(type);
    }

    @Override
    public boolean isSort(Class<?> type) {
        return false;
    }

    @Override
    public boolean isPage(Class<?> type) {
        return isRequest(type);
    }

    @Override
    public boolean hasTotal(Class<?> pageType) {
        return true;
    }

    @Override
    public Class<?> genericPage(Class<?> pageType) {
        return IPage.class;
    }

    @Override
    public boolean isFilledInPlace() {
        return true;
    }

    @Override
    public PageSpec read(Object argument) {
        throw new UnsupportedOperationException("An IPage is read by its PageSource.");
    }

    @Override
    @SuppressWarnings("unchecked") // the return type says what the records are, whatever the argument declares
    public Object page(Class<?> pageType, Object request, List<@Nullable Object> content, long total) {
        ((IPage<Object>) request).setRecords(content);
        return request;
    }
}
