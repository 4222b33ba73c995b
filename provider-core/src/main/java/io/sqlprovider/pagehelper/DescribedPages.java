package io.sqlprovider.pagehelper;

import io.sqlprovider.page.PagingSettings;
import io.sqlprovider.pagehelper.internal.PageArguments;
import java.util.Map;

/** Makes pages from the objects that describe them. */
final class DescribedPages {
    private DescribedPages() {}

    /** An object that lacks the default names is kept until a select brings the settings, which may give others. */
    static <E> Page<E> of(Object params) {
        Page<E> page = new Page<>();
        PageArguments values =
                new PageArguments(params, PagingSettings.defaults().params());
        if (values.hasPage() || params instanceof IPage) {
            read(values, page);
        } else {
            page.unread = params;
        }
        return page;
    }

    static void complete(Page<?> page, PagingSettings settings) {
        Object params = page.unread;
        if (params == null) {
            return;
        }
        page.unread = null;
        Map<String, String> names = settings.params();
        PageArguments values = new PageArguments(params, names);
        if (!values.hasPage()) {
            throw new PageException("The object given to startPage needs a " + names.get("pageNum") + " and a "
                    + names.get("pageSize") + ".");
        }
        read(values, page);
    }

    /** Leaves alone what the caller has set on the page meanwhile. */
    private static void read(PageArguments values, Page<?> page) {
        page.setOrderByOnly(!values.hasPage());
        if (values.hasPage()) {
            page.locate(number(values, "pageNum"), number(values, "pageSize"));
        }
        page.count(page.count != null ? page.count : values.flag("count"));
        page.setReasonable(page.getReasonable() != null ? page.getReasonable() : values.flag("reasonable"));
        page.setPageSizeZero(values.flag("pageSizeZero"));
        if (page.getOrderBy() == null) {
            page.setOrderBy(values.text("orderBy"));
        }
    }

    private static int number(PageArguments values, String key) {
        try {
            return Integer.parseInt(values.text(key));
        } catch (NumberFormatException e) {
            throw new PageException("The " + key + " of a page must be a whole number.", e);
        }
    }
}
