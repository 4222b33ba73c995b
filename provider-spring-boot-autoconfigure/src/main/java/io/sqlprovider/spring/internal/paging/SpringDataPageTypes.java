package io.sqlprovider.spring.internal.paging;

import io.sqlprovider.internal.host.PageSpec;
import io.sqlprovider.internal.host.PageTypes;
import io.sqlprovider.page.Sort;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.SliceImpl;
import org.springframework.util.ClassUtils;

/** Spring Data's {@code Pageable}, {@code Sort}, {@code Page} and {@code Slice}. It also loads without that library. */
public final class SpringDataPageTypes implements PageTypes {
    private static final boolean PRESENT = ClassUtils.isPresent(
            "org.springframework.data.domain.Pageable", SpringDataPageTypes.class.getClassLoader());

    @Override
    public boolean isRequest(Class<?> type) {
        return PRESENT && Pageable.class.isAssignableFrom(type);
    }

    @Override
    public boolean isSort(Class<?> type) {
        return PRESENT && org.springframework.data.domain.Sort.class.isAssignableFrom(type);
    }

    @Override
    public boolean isPage(Class<?> type) {
        return PRESENT && (type == Page.class || type == Slice.class);
    }

    @Override
    public boolean hasTotal(Class<?> pageType) {
        return pageType == Page.class;
    }

    @Override
    public PageSpec read(Object argument) {
        return Conversions.read(argument);
    }

    @Override
    public Object page(Class<?> pageType, Object request, List<@Nullable Object> content, long total) {
        return Conversions.page(hasTotal(pageType), request, content, total);
    }

    /** A class of its own, since verifying it loads Spring Data's. */
    private static final class Conversions {
        static PageSpec read(Object argument) {
            if (!(argument instanceof Pageable pageable)) {
                return PageSpec.all(sortOf((org.springframework.data.domain.Sort) argument));
            }
            Sort sort = sortOf(pageable.getSort());
            return pageable.isPaged()
                    ? new PageSpec(pageable.getOffset(), pageable.getPageSize(), sort)
                    : PageSpec.all(sort);
        }

        private static Sort sortOf(org.springframework.data.domain.Sort sort) {
            return new Sort(sort.map(order -> new Sort.Order(
                            order.getProperty(),
                            order.isDescending(),
                            switch (order.getNullHandling()) {
                                case NATIVE -> Sort.Nulls.NATIVE;
                                case NULLS_FIRST -> Sort.Nulls.FIRST;
                                case NULLS_LAST -> Sort.Nulls.LAST;
                            },
                            order.isIgnoreCase()))
                    .toList());
        }

        static Object page(boolean withTotal, Object request, List<@Nullable Object> content, long total) {
            Pageable pageable = (Pageable) request;
            return withTotal
                    ? new PageImpl<>(content, pageable, total)
                    : new SliceImpl<>(
                            content,
                            pageable,
                            pageable.isPaged() && total > pageable.getOffset() + pageable.getPageSize());
        }
    }
}
