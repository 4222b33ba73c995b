package io.sqlprovider.internal.read.definition;

import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.host.PageTypes;
import io.sqlprovider.page.Page;
import io.sqlprovider.page.PageRequest;
import io.sqlprovider.page.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types of the package {@code page}. */
final class OwnPageTypes implements PageTypes {
    @Override
    public boolean isRequest(Class<?> type) {
        return type == PageRequest.class;
    }

    @Override
    public boolean isSort(Class<?> type) {
        return type == Sort.class;
    }

    @Override
    public boolean isPage(Class<?> type) {
        return type == Page.class;
    }

    @Override
    public boolean hasTotal(Class<?> pageType) {
        return true;
    }

    @Override
    public PageSpec read(Object argument) {
        return argument instanceof PageRequest request
                ? new PageSpec(request.offset(), request.size(), request.sort())
                : PageSpec.all((Sort) argument);
    }

    @Override
    public Object page(Class<?> pageType, Object request, List<@Nullable Object> content, long total) {
        return Page.of(content, (PageRequest) request, total);
    }
}
